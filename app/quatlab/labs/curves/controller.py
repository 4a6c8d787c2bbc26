"""What keys, drags and time do in the Curves lab."""

from enum import Enum, auto

from quatlab.keys import Action
from quatlab.labs.common.controller import Controller
from quatlab.labs.common.pose_on_arm import ARM
from quatlab.labs.common.sampled_path import track
from quatlab.labs.curves.model import CurvesModel
from quatlab.labs.curves.presets import TALL_ARCH
from quatlab.scene.figures import GLOBE
from quatlab.scene.handles import HandleDrag

LAUNCH_T, LAUNCH_VIEW = 0.54, (8.0, 24.0)


class CurvesHandle(Enum):
    KEYFRAME = auto()
    KEYFRAME_POSE = auto()
    MESH = auto()
    POINT = auto()


class CurvesController(Controller):
    model: CurvesModel
    HOME_VIEW = (20.0, 16.0)

    def press(self, action: Action) -> None:
        """Performs the user's action. Their R goes to the launch values, unlike a lesson's."""
        super().press(action)
        if action is Action.RESET:
            self.model.keys, self.model.t, self.view.degrees = TALL_ARCH, LAUNCH_T, LAUNCH_VIEW

    @property
    def duration(self) -> float:
        return 2.0 + self.model.legs

    def advance(self, seconds: float) -> None:
        model = self.model
        if model.loop and model.playing:
            model.t = (model.t + seconds / self.duration) % 1
        else:
            super().advance(seconds)

    def drag_handle(self, drag: HandleDrag) -> None:
        model = self.model
        if drag.kind is CurvesHandle.KEYFRAME:
            model.selected = drag.number
            model.place((drag.swing() * model.edited).normalized())
        elif drag.kind is CurvesHandle.KEYFRAME_POSE:
            model.selected = drag.number or model.selected  # a ghost has one, and its own pane none
            model.place(self.view.trackball(model.edited, drag.right, drag.down))
        else:
            path = model.sampled_path(model.curve)
            radius = ARM if drag.kind is CurvesHandle.MESH else GLOBE
            model.scrub_to(drag.fraction_along(track(path, model.marker, radius), model.t))
