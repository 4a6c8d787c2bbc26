"""The Convert lab's state, and its default values."""

from dataclasses import dataclass, field
from typing import Self

from quatlab.labs.common.state import LabState
from quatlab.labs.common.view_settings import ViewSettings
from quatlab.labs.convert.controller import ConvertController
from quatlab.labs.convert.model import LABELLED_EXAMPLE, ConvertModel


@dataclass(frozen=True)
class ConvertState(LabState):
    model: ConvertModel = field(default_factory=ConvertModel)
    view: ViewSettings = field(default_factory=lambda: ViewSettings((66.0, 14.0)))

    CONTROLLER = ConvertController

    @classmethod
    def at_launch(cls) -> Self:
        return cls.from_values(text=LABELLED_EXAMPLE)
