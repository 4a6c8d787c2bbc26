"""What keys, drags and time do in the Algebra lab."""

from enum import Enum, auto
from math import atan2, degrees, tau

import numpy as np

from quatlab.labs.algebra.model import POWERS, VECTOR_LIMITS, AlgebraModel
from quatlab.labs.common.controller import Controller, with_axis_swung
from quatlab.labs.common.model import about
from quatlab.scene.handles import HandleDrag


class AlgebraHandle(Enum):
    AXIS_OF_A = auto()
    AXIS_OF_B = auto()
    VECTOR = auto()
    COMPONENT = auto()
    ANGLE = auto()
    HALF_ANGLE = auto()
    COMPLEX_ANGLE = auto()
    POWER = auto()


_ANGLES = AlgebraHandle.ANGLE, AlgebraHandle.HALF_ANGLE, AlgebraHandle.COMPLEX_ANGLE


class AlgebraController(Controller):
    model: AlgebraModel
    HOME_VIEW = (38.0, 22.0)

    def drag_handle(self, drag: HandleDrag) -> None:
        model = self.model
        if drag.kind is AlgebraHandle.VECTOR:
            x, y, z = np.clip(drag.swing().rotate(model.vector), *VECTOR_LIMITS).tolist()
            model.vector = x, y, z
        elif drag.kind is AlgebraHandle.COMPONENT:
            model.set_component(drag.number, float(np.clip(round(drag.aim[0], 2), -1, 1)))
        elif drag.kind in _ANGLES:
            self._set_angle(drag)
        elif drag.kind is AlgebraHandle.POWER:
            track = (model.a ** (np.linspace(*POWERS, 161) - model.power)).rotate(drag.point)
            model.scrub_to(drag.fraction_along(track, model.t))
        else:
            model.editing = "a" if drag.kind is AlgebraHandle.AXIS_OF_A else "b"
            model.place(with_axis_swung(model.edited, drag))

    def _set_angle(self, drag: HandleDrag) -> None:
        axis, angle = self.model.axis_and_angle
        if drag.kind is AlgebraHandle.ANGLE:
            angle += drag.turn_about(axis)
        elif drag.kind is AlgebraHandle.HALF_ANGLE:
            angle = 2 * atan2(max(drag.aim[1], 0), drag.aim[0])
        else:
            angle = atan2(drag.aim[1], drag.aim[0]) % tau
        # Never quite 0° or 360°, where the axis would be forgotten.
        self.model.a = about(tuple(axis.tolist()), min(max(round(degrees(angle)), 0.01), 359.99))
        self.model.scrub_to(1)
