"""What the state of every lab has in common.

A state has no GL, imgui or clock in it. Its fields are what a lesson file saves, so their names
and opening values are part of that format. An angle that is a field is in degrees and has
`degrees` in its name. All other angles are in radians.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from functools import cache
from math import radians
from operator import attrgetter
from types import MappingProxyType
from typing import Annotated, Any, ClassVar, NamedTuple, Self, cast

import numpy as np
from msgspec import Meta

from quatlab.keys import TURNS, Action, key_for
from quatlab.notation.outcome import Reading
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.camera import Camera, flat, orbit_camera, viewpoint
from quatlab.scene.handles import HandleDrag
from quatlab.scene.models import ModelName

DRAG_DEGREES_PER_PIXEL = 0.4
CODE = "code"  # the pane that every lab has
ZOOM_LIMITS = (0.4, 2.5)

Share = Annotated[float, Meta(ge=0, le=1)]
Degrees = Annotated[float, Meta(ge=-1e9, le=1e9)]
Viewpoint = tuple[Degrees, Annotated[float, Meta(ge=-90, le=90)]]
Zoom = Annotated[float, Meta(ge=ZOOM_LIMITS[0], le=ZOOM_LIMITS[1])]


class Measure(NamedTuple):
    value: float
    unit: str
    close_enough: float


@dataclass
class LabState(ABC):
    model: ModelName = "cube"
    view_degrees: Viewpoint = (30.0, 24.0)  # where the onlooker stands: around, and above
    zoom: Zoom = 1.0
    t: Share = 0.0
    playing: bool = False
    panes: tuple[str, ...] = ()  # those on show in place of the usual ones, if any
    unfolded: tuple[str, ...] = ()  # further panes that are on show
    alone: str = ""  # the pane that has the stage to itself, if any

    POSE: ClassVar[tuple[str, ...]] = ()  # the fields that R resets, besides the view and t
    LATER: ClassVar[tuple[str, ...]] = ()  # those that early releases lack: saved only if used

    # Not fields. One decides which pane gives way last, and one tells undo and Record of a key
    # whose work, like a glide's, has yet to show in any field.
    just_unfolded = ""
    just_pressed = cast(Action | None, None)
    # Nor is this: the letters that stand in for W A S D, Q and E in flight, on this keyboard.
    flight_letters = cast(Mapping[str, str], MappingProxyType({}))

    @classmethod
    def at_launch(cls) -> Self:
        """What the window opens on. Unlike the fields' opening values, it is free to change."""
        return cls()

    @property
    @abstractmethod
    def usual_panes(self) -> tuple[str, ...]:
        """The main picture, and at most two beside it."""

    @property
    @abstractmethod
    def further_panes(self) -> tuple[str, ...]:
        """Those that can be unfolded just now."""

    @property
    def available_panes(self) -> tuple[str, ...]:
        return *self.usual_panes, *self.further_panes, CODE

    @property
    def enlarged(self) -> bool:
        return bool(self.alone) and self.alone in self.available_panes

    @property
    def shown_panes(self) -> tuple[str, ...]:
        if self.enlarged:
            return (self.alone,)
        chosen = [name for name in self.panes if name in self.available_panes] or self.usual_panes
        further = [name for name in self.unfolded if name in self.available_panes]
        if CODE in further:  # it needs half of the stage
            chosen = chosen[:1]
        return tuple(dict.fromkeys([*chosen, *further]))

    def key_for(self, action: Action, number: int = 1) -> str:
        key = key_for(action, number)
        return self.flight_letters.get(key, key)

    def join_panes(self, names: tuple[str, ...]) -> None:
        """Shows these beside the panes that a step chose, or beside the usual ones."""
        if names:
            self.panes = tuple(dict.fromkeys((*(self.panes or self.usual_panes), *names)))

    def unfold(self, name: str, shown: bool) -> None:
        self.unfolded = (*(other for other in self.unfolded if other != name), *[name] * shown)
        self.panes = self.panes if shown else tuple(other for other in self.panes if other != name)
        self.alone, self.just_unfolded = "", name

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
    def actions(self) -> tuple[Action, ...]:
        """The keys that do something in this lab just now, the most useful first."""
        return (Action.PLAY, Action.SCRUB, *TURNS, Action.RESET)

    @property
    def measures(self) -> dict[str, Measure]:
        """What a lesson's goal can ask for, besides a pose."""
        return {}

    @property
    def duration(self) -> float:
        """The seconds that t takes to play from 0 to 1."""
        return 4.0

    @property
    def moving(self) -> bool:
        return self.playing

    @property
    def values(self) -> dict[str, Any]:
        """Every field, by name."""
        names, read = _fields(type(self))
        return dict(zip(names, read(self), strict=False))

    def with_values(self, values: dict[str, Any]) -> Self:
        """A copy with these fields changed, and any others that should follow from them."""
        return replace(self, **values)

    def turn(self, rotvec: Array) -> None:
        """Turns the edited rotation about the world's axes, which are the ones drawn."""
        self.place((Quaternion.from_rotvec(rotvec) * self.edited).normalized())

    def paste(self, text: str, form: str | None) -> Reading | None:
        """Returns how the text was read, unless the lab shows that itself."""
        from quatlab.notation.reader import read_rotation  # slow to load, so not at launch

        reading = read_rotation(text, form)
        self.place(reading.rotation)
        return reading

    def move(self, push: Array) -> None:  # noqa: B027 - only a flying camera goes anywhere
        """`push` is how many seconds the move keys were held, along each axis."""

    def press(self, action: Action) -> None:
        self.just_pressed = action
        self.perform(action)

    def perform(self, action: Action) -> None:
        if action is Action.RESET:
            self.reset()
        elif action is Action.PLAY:
            self.playing = not self.playing
            if self.playing and self.t >= 1:
                self.t = 0.0

    def advance(self, seconds: float) -> None:
        if self.playing:
            self.t = min(self.t + seconds / self.duration, 1.0)
            self.playing = self.t < 1

    def settle(self) -> None:  # noqa: B027 - only the camera glides
        """Ends at once whatever is moving for a moment only."""

    def scrub_to(self, t: float) -> None:
        self.t, self.playing = min(max(t, 0.0), 1.0), False

    def reset(self) -> None:
        opening = type(self)()
        for name in ("zoom", "t", "playing", *self.POSE):
            setattr(self, name, getattr(opening, name))
        self.view_degrees = self.at_launch().view_degrees

    def drag_view(self, view: str, right: float, down: float) -> None:
        """A drag that began on no handle."""
        self.orbit(right, down)

    def orbit(self, right: float, down: float) -> None:
        """Walks the onlooker round, so that the subject seems to follow the mouse."""
        around, above = self.view_degrees
        around -= right * DRAG_DEGREES_PER_PIXEL  # not wrapped, so that a recording can glide
        self.view_degrees = around, min(max(above + down * DRAG_DEGREES_PER_PIXEL, -90.0), 90.0)

    @abstractmethod
    def drag_handle(self, drag: HandleDrag) -> None:
        """Moves one of the scene's handles toward the pointer."""

    def dragged(self, q: Quaternion, right: float, down: float) -> Quaternion:
        """q, rolled like a ball under the mouse."""
        on_screen = np.array([down, right, 0]) * radians(DRAG_DEGREES_PER_PIXEL)
        step = Quaternion.from_rotvec(viewpoint(self.view_degrees).rotate(on_screen))
        return (step * q).normalized()

    def zoom_by(self, clicks: float) -> None:
        self.zoom = float(np.clip(self.zoom * 1.1 ** np.clip(clicks, -20, 20), *ZOOM_LIMITS))

    def orbit_camera(self, radius: float, widen: float = 1.0, lowered: float = 0.0) -> Camera:
        """`lowered` aims it under the centre, to take in the ground."""
        return orbit_camera(self.view_degrees, radius / self.zoom, (0, -lowered, 0), widen)

    def orthographic_camera(
        self, half_width: float, half_height: float, lowered: float = 0.0
    ) -> Camera:
        centre = (0, -lowered, 0)
        return flat(half_width / self.zoom, half_height / self.zoom, centre, self.view_degrees)


@cache
def _fields(kind: type) -> tuple[list[str], "attrgetter[Any]"]:
    names = [field.name for field in fields(kind)]
    return names, attrgetter(*names)


def with_axis_swung(q: Quaternion, drag: HandleDrag) -> Quaternion:
    """The same angle, about an axis that has followed the pointer."""
    swing = drag.swing()
    return (swing * q * swing.conjugate()).normalized()


def about(axis: tuple[float, float, float], degrees: float) -> Quaternion:
    """Shorthand for writing opening poses and presets."""
    return Quaternion.from_axis_angle(axis, radians(degrees))
