"""The Pipeline lab's state, and its default values."""

from dataclasses import dataclass, field

from quatlab.labs.common.state import LabState
from quatlab.labs.common.view_settings import ViewSettings
from quatlab.labs.pipeline.controller import PipelineController
from quatlab.labs.pipeline.model import PipelineModel


@dataclass(frozen=True)
class PipelineState(LabState):
    model: PipelineModel = field(default_factory=PipelineModel)
    view: ViewSettings = field(default_factory=lambda: ViewSettings((62.0, 24.0)))

    CONTROLLER = PipelineController
