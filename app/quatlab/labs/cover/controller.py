"""What keys, drags and time do in the Double cover lab."""

from enum import Enum, auto
from math import atan2

import numpy as np

from quatlab.keys import Action
from quatlab.labs.common.controller import Controller
from quatlab.labs.cover.model import CoverModel
from quatlab.rotation.euler import wrap
from quatlab.scene.handles import HandleDrag

_UNTWIST_SECONDS = 5.0


class CoverHandle(Enum):
    AXIS = auto()
    TURN = auto()
    DIAL = auto()
    Q = auto()


class CoverController(Controller):
    model: CoverModel
    HOME_VIEW = (30.0, 20.0)

    @property
    def actions(self) -> tuple[Action, ...]:
        if self.model.picture == "belt":
            return Action.PLAY, Action.SCRUB, Action.RESET
        return super().actions

    @property
    def duration(self) -> float:
        return 8.0

    def perform(self, action: Action) -> None:
        model = self.model
        if action is Action.PLAY and self._can_untwist():
            model.playing = not model.playing
        else:
            super().perform(action)
            model.untwist = model.untwisted

    def advance(self, seconds: float) -> None:
        """Plays t, and with the belt goes on from 720° into the untwisting."""
        model = self.model
        if model.playing and self._can_untwist():
            model.untwist = min(model.untwist + seconds / _UNTWIST_SECONDS, 1.0)
            model.playing = model.untwist < 1
        elif model.playing:
            super().advance(seconds)
            model.playing = model.playing or self._can_untwist()

    def drag_handle(self, drag: HandleDrag) -> None:
        model = self.model
        if drag.kind is CoverHandle.AXIS:
            model.axis = tuple(np.clip(drag.swing().rotate(model.direction), -1, 1).tolist())
            return
        if drag.kind is CoverHandle.TURN:
            change = drag.turn_about(model.direction)
        else:  # a flat dial, or the circle, which goes round at half the speed
            gearing = 1 if drag.kind is CoverHandle.DIAL else 2
            change = gearing * float(wrap(atan2(drag.aim[1], drag.aim[0]) - model.angle / gearing))
        model.scrub_to(round(np.degrees(model.angle + change)) / 720)

    def _can_untwist(self) -> bool:
        return self.model.picture == "belt" and self.model.t == 1 and self.model.untwist < 1
