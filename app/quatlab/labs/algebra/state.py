"""The Algebra lab's state, and its default values."""

from dataclasses import dataclass, field

from quatlab.labs.algebra.controller import AlgebraController
from quatlab.labs.algebra.model import AlgebraModel
from quatlab.labs.common.state import LabState
from quatlab.labs.common.view_settings import ViewSettings


@dataclass(frozen=True)
class AlgebraState(LabState):
    model: AlgebraModel = field(default_factory=AlgebraModel)
    view: ViewSettings = field(default_factory=lambda: ViewSettings((38.0, 22.0)))

    CONTROLLER = AlgebraController
