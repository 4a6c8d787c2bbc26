"""Follows the open file, so that a text editor can be used beside the app."""

from quatlab.shell.commands import file_commands, unsaved_scene
from quatlab.shell.state.messages import Notice
from quatlab.shell.state.session import Session


class FileWatcher:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._seen = ""
        self._answered: tuple[str, bool] | None = None

    def poll(self) -> bool:
        """Call it a few times a second. Returns whether there is something new to draw."""
        session, lesson, document = self._session, self._session.lesson, self._session.document
        on_show = session.in_lesson or session.step
        is_busy = session.recorder or session.prompt
        if not (lesson and document and document.path and on_show) or is_busy:
            return False
        before, self._seen = self._seen, document.digest_on_disk()
        if self._seen == document.digest:
            had_warning, lesson.file_warning, self._answered = lesson.file_warning, None, None
            document.missing = False
            return had_warning is not None
        # It must be the same twice running, or it may be only half written.
        if self._seen != before or self._answered == (self._seen, _has_edits(session)):
            return False
        name, document.missing = document.path.name, not self._seen
        if document.missing:
            text = f"{name} has been moved or deleted. Saving will ask what to do."
            lesson.file_warning = Notice(text, is_error=True)
        elif _has_edits(session):
            lesson.file_warning = Notice(f"{name} has changed on disk. Saving will ask what to do.")
        else:
            file_commands.reload(session, document.path)
        self._answered = self._seen, _has_edits(session)
        return True


def _has_edits(session: Session) -> bool:
    """Whether a reload would lose anything, in the lesson or on the editor's stage."""
    return bool(session.document and session.document.edited) or unsaved_scene.is_step_changed(
        session
    )
