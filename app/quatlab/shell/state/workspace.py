"""The labs: each one's state, which is on show, and their undo history."""

from dataclasses import dataclass, field

from quatlab.labs.common.state import LabState
from quatlab.shell.state.lab_states import LabStates
from quatlab.shell.state.undo_history import UndoHistory
from quatlab.ui import imgui_context, widget_memory


@dataclass
class Workspace:
    lab_name: str = "camera"
    states: LabStates = field(default_factory=LabStates)
    history: UndoHistory = field(default_factory=UndoHistory)
    failures: dict[str, str] = field(default_factory=dict)  # the error that stopped each lab

    @property
    def has_failed(self) -> bool:
        """Whether the lab on show has been stopped by an error."""
        return self.lab_name in self.failures

    def copy(self) -> "Workspace":
        """The same labs, with a history of their own. A lab that has failed stays stopped."""
        return Workspace(self.lab_name, self.states.copy(), failures=self.failures)

    def replace_state(self, state: LabState) -> None:
        """Gives the lab on show a new state, and ends any typing that was meant for the old."""
        self.states[self.lab_name] = state
        self.failures.pop(self.lab_name, None)
        widget_memory.current().typing.clear()
        imgui_context.leave_field()
