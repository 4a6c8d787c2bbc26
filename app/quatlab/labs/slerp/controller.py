"""What keys, drags and time do in the Slerp lab."""

from enum import Enum, auto
from math import atan2, pi

import numpy as np

from quatlab.keys import Action
from quatlab.labs.common.controller import Controller
from quatlab.labs.slerp.methods import METHODS
from quatlab.labs.slerp.model import SlerpModel, largest_sign
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import NOISE
from quatlab.rotation.euler import wrap
from quatlab.scene.handles import HandleDrag


class SlerpHandle(Enum):
    A = auto()
    B = auto()
    POSE_OF_A = auto()
    POSE_OF_B = auto()
    MESH = auto()
    RACER = auto()
    CHORD = auto()
    Q = auto()
    B_ON_CIRCLE = auto()
    MINUS_B_ON_CIRCLE = auto()


class SlerpController(Controller):
    model: SlerpModel
    HOME_VIEW = (-22.0, 40.0)  # with the short way in front, clear of both ghosts

    @property
    def actions(self) -> tuple[Action, ...]:
        return (Action.SWITCH_PATH, *super().actions)

    def perform(self, action: Action) -> None:
        if action is Action.SWITCH_PATH:
            self.model.choose(self.model.other_mode)
        else:
            super().perform(action)

    def drag_handle(self, drag: HandleDrag) -> None:
        model = self.model
        bearing = atan2(drag.aim[1], drag.aim[0])  # in the flat diagrams
        match drag.kind:
            case SlerpHandle.A | SlerpHandle.B:
                model.editing = "a" if drag.kind is SlerpHandle.A else "b"
                model.marker = model.arm
                model.place((drag.swing() * model.edited).normalized())
            case SlerpHandle.POSE_OF_A | SlerpHandle.POSE_OF_B:
                model.editing = "a" if drag.kind is SlerpHandle.POSE_OF_A else "b"
                model.place(self.view.trackball(model.edited, drag.right, drag.down))
            case SlerpHandle.MESH:
                model.scrub_to(drag.fraction_along(model.track(model.mode), model.t))
            case SlerpHandle.RACER:
                lane = model.lane_track(list(METHODS)[drag.number])
                model.scrub_to(drag.fraction_along(lane, model.t))
            case SlerpHandle.CHORD:
                model.scrub_to(drag.fraction_along(model.chord, model.t))
            case SlerpHandle.Q if abs(sweep := model.sweep(model.mode)) > NOISE:
                model.scrub_to(0.5 + float(wrap(bearing - sweep / 2)) / sweep)
            case SlerpHandle.B_ON_CIRCLE | SlerpHandle.MINUS_B_ON_CIRCLE:
                axis, _ = model.a.difference(model.b).to_axis_angle()
                is_b = drag.kind is SlerpHandle.B_ON_CIRCLE
                bearing = float(wrap(bearing if is_b else bearing + pi))
                # Never quite on a or −a, where the axis would be forgotten.
                half = np.copysign(np.clip(abs(bearing), 1e-4, pi - 1e-4), bearing)
                model.b = model.a * Quaternion.from_axis_angle(axis * largest_sign(axis), 2 * half)
