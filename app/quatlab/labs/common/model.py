"""The base of every lab's model: its mathematical fields, and what follows from them.

The fields are what a lesson file saves, so their names and default values are part of that format.
An angle that is a field is in degrees and has `degrees` in its name. All others are in radians.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from math import radians
from typing import Annotated, Any, ClassVar, NamedTuple, Self

from msgspec import Meta

from quatlab.rotation import Quaternion

CODE = "code"  # the pane that every lab has
UnitInterval = Annotated[float, Meta(ge=0, le=1)]
Degrees = Annotated[float, Meta(ge=-1e9, le=1e9)]


class Measure(NamedTuple):
    value: float
    unit: str
    tolerance: float


@dataclass
class LabModel(ABC):
    t: UnitInterval = 0.0
    playing: bool = False

    PANE_NAME: ClassVar[Any]  # the Literal type of its panes' names
    RESET_FIELDS: ClassVar[tuple[str, ...]] = ()  # those that R resets, besides t
    OPTIONAL_FIELDS: ClassVar[tuple[str, ...]] = ()  # early releases lack these: saved only if used

    @property
    @abstractmethod
    def rotation(self) -> Quaternion:
        """The rotation on show: the one that is copied."""

    @property
    @abstractmethod
    def edited(self) -> Quaternion:
        """The rotation that the turn keys change."""

    @abstractmethod
    def place(self, q: Quaternion) -> None:
        """Replaces the edited rotation."""

    @property
    @abstractmethod
    def usual_panes(self) -> tuple[str, ...]:
        """The main picture, and at most two beside it."""

    @property
    @abstractmethod
    def further_panes(self) -> tuple[str, ...]:
        """The panes that can be unfolded just now."""

    @property
    def available_panes(self) -> tuple[str, ...]:
        return *self.usual_panes, *self.further_panes, CODE

    @property
    def measures(self) -> dict[str, Measure]:
        """What a lesson's goal can ask for, besides a pose."""
        return {}

    def with_values(self, values: dict[str, Any]) -> Self:
        """A copy with these fields changed, and any others that should follow from them."""
        return replace(self, **values)

    def scrub_to(self, t: float) -> None:
        self.t, self.playing = min(max(t, 0.0), 1.0), False


def about(axis: tuple[float, float, float], degrees: float) -> Quaternion:
    """A rotation about an axis, in degrees, for default poses and presets."""
    return Quaternion.from_axis_angle(axis, radians(degrees))
