"""Reloads the open file when it changes, so that a text editor can be used beside the app."""

from quatlab.shell.commands import file_commands, unsaved_scene
from quatlab.shell.state.notices_and_dialogs import Notice
from quatlab.shell.state.session import Session


class FileWatcher:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._last_digest = ""
        self._handled: tuple[str, bool] | None = None

    def poll(self) -> bool:
        """Checks the file; call it a few times a second. Returns whether to draw again."""
        session, lesson, document = self._session, self._session.lesson, self._session.document
        on_show = session.in_lesson or session.step
        is_busy = session.recorder or session.prompt
        if not (lesson and document and document.path and on_show) or is_busy:
            return False
        before, self._last_digest = self._last_digest, document.digest_on_disk()
        if self._last_digest == document.digest:
            had_warning, lesson.file_warning, self._handled = lesson.file_warning, None, None
            document.missing = False
            return had_warning is not None
        # It must be the same twice running, or it may be only half written.
        if self._last_digest != before or self._handled == (before, _has_edits(session)):
            return False
        name, document.missing = document.path.name, not self._last_digest
        if document.missing:
            text = f"{name} has been moved or deleted. Saving will ask what to do."
            lesson.file_warning = Notice(text, is_error=True)
        elif _has_edits(session):
            lesson.file_warning = Notice(f"{name} has changed on disk. Saving will ask what to do.")
        else:
            file_commands.reload(session, document.path)
        self._handled = self._last_digest, _has_edits(session)
        return True


def _has_edits(session: Session) -> bool:
    """Whether a reload would lose anything, in the lesson or on the editor's stage."""
    document = session.document
    return bool(document and document.edited) or unsaved_scene.is_step_changed(session)
