"""The lesson or saved scene that is open: its player, its file and its editor."""

from dataclasses import dataclass

from quatlab.lessons.document import Document
from quatlab.lessons.draft import Draft, StepSource
from quatlab.lessons.player import LessonPosition, Player
from quatlab.lessons.recording import Recorder
from quatlab.shell.state.notices_and_dialogs import Notice
from quatlab.shell.state.workspace import Workspace


@dataclass
class Editor:
    tab: str = "Words"
    recorder: Recorder | None = None
    recorded_step: int = 0
    recorded_lab: str = ""
    wants_focus: bool = False  # for the step's title
    open_move: int | None = None  # the index of the move whose fields are showing
    listed_visit: int = -1  # so that the list scrolls to a step only on arriving there


@dataclass
class OpenLesson:
    player: Player
    document: Document | None  # None if there is no text behind it to edit or save
    saved_workspace: Workspace | None = None  # to return to. A scene uses the user's own labs
    editor: Editor | None = None
    file_warning: Notice | None = None  # it shows for as long as its cause lasts

    @property
    def number(self) -> int:
        """The number of the step on show."""
        return self.player.position.number

    @property
    def file(self) -> Document:
        """The document, for commands that are offered only when there is one."""
        if not self.document:
            raise LookupError("this lesson has no text to edit")
        return self.document

    @property
    def draft(self) -> Draft:
        return self.file.draft

    @property
    def source(self) -> StepSource:
        """The text of the step on show."""
        return self.draft.source(self.number)

    def revise(self, draft: Draft) -> None:
        """Takes an edit to the lesson, and leaves the labs alone."""
        if draft is not self.draft:
            self.file.draft = draft
            self.player.revise(draft.lesson)
            if self.player.position not in self.player.positions:
                self.player.position = LessonPosition(min(self.number, len(draft.sources)))
