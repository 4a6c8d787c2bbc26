"""A lab's state: its model, view settings and trails, and the flat form that lessons save.

A state holds no GL, imgui or clock. Equal states draw equal scenes.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from operator import attrgetter
from types import MappingProxyType
from typing import Any, ClassVar, Literal, Self, get_type_hints

from quatlab.labs.common.controller import Controller
from quatlab.labs.common.model import LabModel
from quatlab.labs.common.trails import Trails
from quatlab.labs.common.view_settings import ViewSettings
from quatlab.scene.caching import cached

# Where the names that every lab saves are found. The model's own fields follow these.
_SHARED_PATHS = {
    "model": "view.mesh",
    "view_degrees": "view.degrees",
    "zoom": "view.zoom",
    "t": "model.t",
    "playing": "model.playing",
    "panes": "view.panes",
    "unfolded": "view.unfolded",
    "alone": "view.alone",
}


@dataclass(frozen=True)
class LabState:
    """A model, view settings and trails. Each lab's subclass gives their types and defaults."""

    model: LabModel
    view: ViewSettings
    trails: Trails = field(default_factory=Trails)

    CONTROLLER: ClassVar[type[Controller]]

    @classmethod
    def from_values(cls, **values: Any) -> Self:
        """The lab's default state, with these saved values in place of the defaults."""
        return cls().replace(**values)  # type: ignore[call-arg]

    @classmethod
    def at_launch(cls) -> Self:
        """The state that the window opens on. Unlike the defaults, no lesson depends on it."""
        return cls.from_values(view_degrees=cls.CONTROLLER.HOME_VIEW)

    @classmethod
    def field_types(cls) -> Mapping[str, Any]:
        """The type and limits of each saved value."""
        return _field_types(cls)

    @property
    def controller(self) -> Controller:
        return self.CONTROLLER(self.model, self.view, self.trails)

    @property
    def shown_panes(self) -> tuple[str, ...]:
        return self.view.shown_panes(self.model)

    @property
    def values(self) -> dict[str, Any]:
        """Everything that is saved, under the names that a lesson file uses."""
        paths, read = _saved_paths(type(self))
        return dict(zip(paths, read(self), strict=False))

    def copy(self) -> Self:
        """A copy with empty trails."""
        return self.replace()

    def replace(self, **values: Any) -> Self:
        """A copy with exactly these values changed. Raises ValueError if they conflict."""
        model, view = _split(values)
        return type(self)(replace(self.model, **model), replace(self.view, **view))

    def with_values(self, values: dict[str, Any]) -> Self:
        """A copy with these values changed, and any others that should follow from them."""
        model, view = _split(values)
        return type(self)(self.model.with_values(model), replace(self.view, **view))

    def update(self, **values: Any) -> None:
        """Like `replace`, but in place, so that the trails stay."""
        self.replace(**values)  # which checks them
        for part, changes in zip((self.model, self.view), _split(values), strict=True):
            vars(part).update(changes)


@cached(32)
def _field_types(state: type[LabState]) -> Mapping[str, Any]:
    model = type(state.from_values().model)
    hints = {
        f"{part}.{name}": hint
        for part, kind in (("model", model), ("view", ViewSettings))
        for name, hint in get_type_hints(kind, include_extras=True).items()
    }
    pane: Any = model.PANE_NAME
    panes = tuple[pane, ...]
    types = {name: hints[path] for name, path in _saved_paths(state)[0].items()}
    return MappingProxyType(types | {"panes": panes, "unfolded": panes, "alone": Literal["", pane]})


@cached(32)
def _saved_paths(state: type[LabState]) -> tuple[Mapping[str, str], "attrgetter[Any]"]:
    own = (each.name for each in fields(state.from_values().model) if each.init)
    paths = _SHARED_PATHS | {name: f"model.{name}" for name in own}
    return MappingProxyType(paths), attrgetter(*paths.values())


def _split(values: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Sorts saved values into the model's fields and the view's."""
    parts: dict[str, dict[str, Any]] = {"model": {}, "view": {}}
    for name, value in values.items():
        part, _, attribute = _SHARED_PATHS.get(name, f"model.{name}").partition(".")
        parts[part][attribute] = value
    return parts["model"], parts["view"]
