"""The base of every lab's controller: what keys, drags, pasted text and time do to its state."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from quatlab.keys import TURNS, Action
from quatlab.labs.common.model import LabModel
from quatlab.labs.common.trails import Trails
from quatlab.labs.common.view_settings import Viewpoint, ViewSettings
from quatlab.notation.results import Reading
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.handles import HandleDrag


@dataclass
class Controller(ABC):
    """Changes a lab's model, view settings and trails in place. It holds nothing else."""

    model: LabModel
    view: ViewSettings
    trails: Trails

    HOME_VIEW: ClassVar[Viewpoint]  # where R puts the orbit camera

    # Keys

    @property
    def actions(self) -> tuple[Action, ...]:
        """The keys that do something in this lab just now, the most useful first."""
        return (Action.PLAY, Action.SCRUB, *TURNS, Action.RESET)

    def press(self, action: Action) -> None:
        """Performs an action for the user, and notes it for undo and Record."""
        self.trails.last_pressed = action
        self.perform(action)

    def perform(self, action: Action) -> None:
        model = self.model
        if action is Action.RESET:
            self.reset()
        elif action is Action.PLAY:
            model.playing = not model.playing
            if model.playing and model.t >= 1:
                model.t = 0.0

    def reset(self) -> None:
        defaults = type(self.model)()
        for name in ("t", "playing", *self.model.RESET_FIELDS):
            setattr(self.model, name, getattr(defaults, name))
        self.view.degrees, self.view.zoom = self.HOME_VIEW, 1.0

    def turn(self, rotvec: Array) -> None:
        """Turns the edited rotation about the world's axes, which are the ones drawn."""
        self.place((Quaternion.from_rotvec(rotvec) * self.model.edited).normalized())

    def move(self, push: Array) -> None:  # noqa: B027 - only a flying camera goes anywhere
        """Moves the camera. `push` is how many seconds the move keys were held, along each axis."""

    def place(self, q: Quaternion) -> None:
        self.model.place(q)

    def paste(self, text: str, form: str | None) -> Reading | None:
        """Places the rotation in the text. Returns how it was read, unless the lab shows that."""
        from quatlab.notation.reader import read_rotation  # slow to load, so not at launch

        reading = read_rotation(text, form)
        self.place(reading.rotation)
        return reading

    # Panes

    def unfold(self, name: str, shown: bool) -> None:
        """Shows or hides one pane."""
        view = self.view
        view.unfolded = tuple(other for other in view.unfolded if other != name)
        if shown:
            view.unfolded += (name,)
        else:
            view.panes = tuple(other for other in view.panes if other != name)
        view.alone, self.trails.last_unfolded = "", name

    def add_panes(self, names: tuple[str, ...]) -> None:
        """Shows these beside the panes that a step chose, or beside the usual ones."""
        if names:
            chosen = self.view.panes or self.model.usual_panes
            self.view.panes = tuple(dict.fromkeys((*chosen, *names)))

    # The mouse

    def drag_view(self, name: str, right: float, down: float) -> None:
        """Follows a drag that began on no handle, in the 3D view of this name."""
        self.view.orbit(right, down)

    @abstractmethod
    def drag_handle(self, drag: HandleDrag) -> None:
        """Moves one of the scene's handles toward the pointer."""

    # Time

    @property
    def duration(self) -> float:
        """The seconds that t takes to play from 0 to 1."""
        return 4.0

    @property
    def moving(self) -> bool:
        return self.model.playing

    def advance(self, seconds: float) -> None:
        if self.model.playing:
            self.model.t = min(self.model.t + seconds / self.duration, 1.0)
            self.model.playing = self.model.t < 1

    def settle(self) -> None:  # noqa: B027 - only the camera glides
        """Skips to the end of any short animation."""


def with_axis_swung(q: Quaternion, drag: HandleDrag) -> Quaternion:
    """A rotation by q's angle, about an axis that has followed the pointer."""
    swing = drag.swing()
    return (swing * q * swing.conjugate()).normalized()
