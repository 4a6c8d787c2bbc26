"""The Slerp lab's state, and its default values."""

from dataclasses import dataclass, field

from quatlab.labs.common.state import LabState
from quatlab.labs.common.view_settings import ViewSettings
from quatlab.labs.slerp.controller import SlerpController
from quatlab.labs.slerp.model import SlerpModel


@dataclass(frozen=True)
class SlerpState(LabState):
    model: SlerpModel = field(default_factory=SlerpModel)
    view: ViewSettings = field(default_factory=lambda: ViewSettings((20.0, 34.0)))

    CONTROLLER = SlerpController
