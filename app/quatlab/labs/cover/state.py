"""The Double cover lab's state, and its default values."""

from dataclasses import dataclass, field

from quatlab.labs.common.state import LabState
from quatlab.labs.common.view_settings import ViewSettings
from quatlab.labs.cover.controller import CoverController
from quatlab.labs.cover.model import CoverModel


@dataclass(frozen=True)
class CoverState(LabState):
    model: CoverModel = field(default_factory=CoverModel)
    view: ViewSettings = field(default_factory=lambda: ViewSettings((30.0, 20.0)))

    CONTROLLER = CoverController
