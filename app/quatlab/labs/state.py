"""What the state of every lab has in common.

A state has no GL, imgui or clock in it. Its fields are what a lesson file saves, so their names
and opening values are part of that format. An angle that is a field is in degrees and has
`degrees` in its name. All other angles are in radians.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from math import radians
from typing import Annotated, Any, ClassVar, Self

import numpy as np
from msgspec import Meta

from quatlab.keys import TURNS, Action
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.text.outcome import Reading
from quatlab.rotation.text.reader import read_rotation
from quatlab.scene.camera import Camera, onlooker, viewpoint
from quatlab.scene.models import ModelName

DRAG_DEGREES_PER_PIXEL = 0.4
ZOOM_LIMITS = (0.4, 2.5)

Share = Annotated[float, Meta(ge=0, le=1)]
Degrees = Annotated[float, Meta(ge=-1e9, le=1e9)]
Viewpoint = tuple[Degrees, Annotated[float, Meta(ge=-90, le=90)]]
Zoom = Annotated[float, Meta(ge=ZOOM_LIMITS[0], le=ZOOM_LIMITS[1])]


@dataclass
class LabState(ABC):
    model: ModelName = "cube"
    view_degrees: Viewpoint = (30.0, 24.0)  # where the onlooker stands: around, and above
    zoom: Zoom = 1.0
    t: Share = 0.0
    playing: bool = False

    POSE: ClassVar[tuple[str, ...]] = ()  # the fields that R resets, besides the view and t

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
    def duration(self) -> float:
        """The seconds that t takes to play from 0 to 1."""
        return 4.0

    @property
    def moving(self) -> bool:
        return self.playing

    def with_values(self, values: dict[str, Any]) -> Self:
        """A copy with these fields changed, and any others that should follow from them."""
        return replace(self, **values)

    def turn(self, rotvec: Array) -> None:
        """Turns the edited rotation about the world's axes, which are the ones drawn."""
        self.place((Quaternion.from_rotvec(rotvec) * self.edited).normalized())

    def paste(self, text: str, form: str | None) -> Reading | None:
        """Returns how the text was read, unless the lab shows that itself."""
        reading = read_rotation(text, form)
        self.place(reading.rotation)
        return reading

    def move(self, push: Array) -> None:  # noqa: B027 - only a flying camera goes anywhere
        """`push` is how many seconds the move keys were held, along each axis."""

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
        for name in ("view_degrees", "zoom", "t", "playing", *self.POSE):
            setattr(self, name, getattr(opening, name))

    def drag(self, view: str, right: float, down: float) -> None:
        """Walks the onlooker round, so that the subject seems to follow the mouse."""
        around, above = self.view_degrees
        around = (around - right * DRAG_DEGREES_PER_PIXEL + 180) % 360 - 180
        self.view_degrees = around, min(max(above + down * DRAG_DEGREES_PER_PIXEL, -90.0), 90.0)

    def point_at(self, view: str, right: float, up: float) -> None:  # noqa: B027 - only dials do
        """Where the mouse is being held, in pixels from the middle of the view."""

    def dragged(self, q: Quaternion, right: float, down: float) -> Quaternion:
        """q, rolled like a ball under the mouse."""
        on_screen = np.array([down, right, 0]) * radians(DRAG_DEGREES_PER_PIXEL)
        step = Quaternion.from_rotvec(viewpoint(self.view_degrees).rotate(on_screen))
        return (step * q).normalized()

    def zoom_by(self, clicks: float) -> None:
        self.zoom = float(np.clip(self.zoom * 1.1 ** np.clip(clicks, -20, 20), *ZOOM_LIMITS))

    def onlooker(self, radius: float, widen: float = 1.0) -> Camera:
        return onlooker(self.view_degrees, radius / self.zoom, widen=widen)


def about(axis: tuple[float, float, float], degrees: float) -> Quaternion:
    """Shorthand for writing opening poses and presets."""
    return Quaternion.from_axis_angle(axis, radians(degrees))
