"""What keys, drags and time do in the Convert lab."""

from enum import Enum, auto

from quatlab.keys import TURNS, Action
from quatlab.labs.common.controller import Controller, with_axis_swung
from quatlab.labs.convert.model import LABELLED_EXAMPLE, ConvertModel
from quatlab.notation.reader import MAX_BYTES
from quatlab.notation.results import Reading
from quatlab.scene.handles import HandleDrag


class ConvertHandle(Enum):
    AXIS = auto()
    MESH = auto()


class ConvertController(Controller):
    model: ConvertModel
    HOME_VIEW = (66.0, 14.0)

    @property
    def actions(self) -> tuple[Action, ...]:
        return (Action.PASTE, Action.COPY, *TURNS, Action.RESET)

    def paste(self, text: str, form: str | None) -> None:
        """Stores the text, and its rotation if it can be read. Bad text stays, to be corrected."""
        model = self.model
        model.text, model.read_as, model.finder = text[: MAX_BYTES + 1], form or "", False
        if isinstance(model.reading, Reading):
            model.q = model.reading.rotation

    def reset(self) -> None:
        super().reset()
        self.model.text = LABELLED_EXAMPLE

    def drag_handle(self, drag: HandleDrag) -> None:
        model = self.model
        if drag.kind is ConvertHandle.AXIS:
            model.q = with_axis_swung(model.q, drag)
        else:
            model.q = self.view.trackball(model.q, drag.right, drag.down)
