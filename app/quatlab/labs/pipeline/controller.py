"""What keys, drags and time do in the Pipeline lab."""

from enum import Enum, auto

import numpy as np

from quatlab.labs.common.controller import Controller
from quatlab.labs.common.model import about
from quatlab.labs.common.view_settings import DRAG_DEGREES_PER_PIXEL
from quatlab.labs.pipeline.model import PipelineModel, partial_turn
from quatlab.scene.handles import HandleDrag


class PipelineHandle(Enum):
    CUBE = auto()
    CAMERA = auto()


class PipelineController(Controller):
    model: PipelineModel
    HOME_VIEW = (78.0, 20.0)  # from where three of the cube's faces show

    @property
    def duration(self) -> float:
        return 7.5

    def drag_view(self, name: str, right: float, down: float) -> None:
        if name != "screen":
            super().drag_view(name, right, down)

    def drag_handle(self, drag: HandleDrag) -> None:
        """Yaws and pitches the camera, or turns the cube like a trackball in the current space."""
        model = self.model
        if drag.kind is PipelineHandle.CAMERA:
            yaw, pitch = (DRAG_DEGREES_PER_PIXEL / 2 * moved for moved in (-drag.right, -drag.down))
            aimed = about((0, 1, 0), yaw) * model.camera_orientation * about((1, 0, 0), pitch)
            model.editing, model.camera_orientation = "camera", aimed.normalized()
            return
        seen_from = partial_turn(model.camera_orientation, float(np.clip(3 * model.t - 1, 0, 1)))
        seen = self.view.trackball(seen_from.conjugate() * model.orientation, drag.right, drag.down)
        model.editing, model.orientation = "cube", (seen_from * seen).normalized()
