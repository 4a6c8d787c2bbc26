"""The labs, in the order of their tabs and number keys. Each is a folder that defines `LAB`."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from quatlab.labs.common.lab import Lab, Panel


class Tab(NamedTuple):
    """What is shown of a lab before it has been imported."""

    title: str
    idea: str


TABS = {
    "camera": Tab("Camera", "Three stored angles lock; composing small turns does not."),
    "slerp": Tab(
        "Slerp",
        "There are two ways from one orientation to another, "
        "and the dot product picks the short one.",
    ),
    "curves": Tab("Curves", "Repeated slerps make smooth paths through many orientations."),
    "algebra": Tab(
        "Algebra", "Products, inverses and powers of quaternions are things you can watch."
    ),
    "cover": Tab(
        "Double cover",
        "q and −q are one rotation: a full turn takes the quaternion half way round.",
    ),
    "convert": Tab("Convert", "One rotation in every notation."),
    "pipeline": Tab("Pipeline", "How a quaternion becomes pixels: model, view, projection."),
}


class _LazyLabs(Mapping[str, "Lab[Any]"]):
    """Imports each lab when it is first looked up, so that the launch pays for only one."""

    def __getitem__(self, name: str) -> "Lab[Any]":
        if name not in TABS:
            raise KeyError(name)
        lab: Lab[Any] = import_module(f"quatlab.labs.{name}").LAB
        return lab

    def __contains__(self, name: object) -> bool:
        return name in TABS

    def __iter__(self) -> Iterator[str]:
        return iter(TABS)

    def __len__(self) -> int:
        return len(TABS)


LABS = _LazyLabs()


def panel_of(name: str) -> "Panel[Any]":
    """Imports a lab's widgets, which need imgui. The rest of the lab does not."""
    panel: Panel[Any] = import_module(f"quatlab.labs.{name}.panel").PANEL
    return panel
