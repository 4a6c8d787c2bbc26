"""The Camera lab's state, and its default values."""

from dataclasses import dataclass, field
from typing import Self

from quatlab.labs.camera.controller import LAUNCH_VIEW, CameraController
from quatlab.labs.camera.model import CameraModel
from quatlab.labs.camera.trails import CameraTrails
from quatlab.labs.common.model import about
from quatlab.labs.common.state import LabState
from quatlab.labs.common.view_settings import ViewSettings


@dataclass(frozen=True)
class CameraState(LabState):
    model: CameraModel = field(default_factory=CameraModel)
    view: ViewSettings = field(default_factory=lambda: ViewSettings((32.0, 18.0)))
    trails: CameraTrails = field(default_factory=CameraTrails)

    CONTROLLER = CameraController

    @classmethod
    def at_launch(cls) -> Self:
        """A level camera that looks down on three faces of the cube."""
        pose = about((0, 1, 0), 33) * about((1, 0, 0), -25)
        state = cls.from_values(view_degrees=LAUNCH_VIEW, focus="lens", outside=True)
        return state.with_values({"orientation": pose})

    @property
    def controller(self) -> CameraController:
        return CameraController(self.model, self.view, self.trails)
