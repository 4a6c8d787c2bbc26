"""The Curves lab's state, and its default values."""

from dataclasses import dataclass, field
from typing import Self

from quatlab.labs.common.state import LabState
from quatlab.labs.common.view_settings import ViewSettings
from quatlab.labs.curves.controller import LAUNCH_T, LAUNCH_VIEW, CurvesController
from quatlab.labs.curves.model import CurvesModel
from quatlab.labs.curves.presets import TALL_ARCH


@dataclass(frozen=True)
class CurvesState(LabState):
    model: CurvesModel = field(default_factory=CurvesModel)
    view: ViewSettings = field(default_factory=lambda: ViewSettings((20.0, 16.0)))

    CONTROLLER = CurvesController

    @classmethod
    def at_launch(cls) -> Self:
        return cls.from_values(t=LAUNCH_T, keys=TALL_ARCH, view_degrees=LAUNCH_VIEW)
