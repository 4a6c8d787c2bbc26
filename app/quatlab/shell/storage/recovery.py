"""Keeps a copy of unsaved edits, and offers it back after a crash.

Each running app locks its own copy. A copy that nobody has locked was left by one that died.
"""

import secrets
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import msgspec

from quatlab.errors import QuatlabError
from quatlab.files import replacing
from quatlab.lessons.document import Document
from quatlab.lessons.draft import Draft, StepSource
from quatlab.lessons.player import LessonPosition, Player
from quatlab.shell.state.notices_and_dialogs import Notice, Prompt
from quatlab.shell.state.session import Session

_ERRORS = (OSError, ValueError, LookupError, QuatlabError, msgspec.MsgspecError)


class _Copy(msgspec.Struct):
    head: str
    pages: list[str]  # each step's source, apart, as one may be half written
    tail: str
    name: str
    step: int
    path: str
    digest: str
    encoding: str
    newline: str


class Recovery:
    def __init__(self, session: Session, folder: Path) -> None:
        self._session, self._folder = session, folder / "unsaved"
        self._path = self._folder / f"{secrets.token_hex(6)}.json"
        self._lock: Any = None
        self._saved_draft: Draft | None = None

    def save(self) -> None:
        """Brings the copy up to date. If that fails it warns, and tries again at the next call."""
        session = self._session
        document, player = session.document, session.player
        draft = document.draft if document and document.unsaved else None
        if draft is not self._saved_draft:
            if document and draft and player:
                try:
                    self._write(_copy_of(document, player.position.number))
                except _ERRORS as error:
                    session.recovery_warning = session.recovery_warning or self._warning(error)
                    return
            else:
                with suppress(OSError):
                    self._path.unlink()
        self._saved_draft, session.recovery_warning = draft, None

    def _write(self, copy: _Copy) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        self._lock = self._lock or _acquire_lock(self._path)
        with replacing(self._path) as scratch:
            scratch.write_bytes(msgspec.json.encode(copy))

    def _warning(self, error: Exception) -> Notice:
        cause = getattr(error.__cause__ or error, "strerror", None) or error
        return Notice(
            f"Save soon: a crash would lose your edits. No copy can be kept in {self._folder}: "
            f"{cause}.",
            is_error=True,
        )

    def close(self) -> None:
        self.save()
        if self._lock:
            _unlock(self._lock)

    def offer(self) -> None:
        """Offers to restore the newest copy. Others wait for its discarding, or the next launch."""
        with suppress(OSError):
            for path in sorted(self._folder.glob("*.json"), key=lambda p: -p.stat().st_mtime):
                with suppress(*_ERRORS):
                    _unlock(_acquire_lock(path))
                    copy = msgspec.json.decode(path.read_bytes(), type=_Copy)
                    self._ask(path, _document_of(copy), copy.step)
                    return

    def _ask(self, path: Path, document: Document, step: int) -> None:
        self._session.prompt = Prompt(
            "Restore your unsaved edits?",
            f"Quatlab closed while you were editing “{document.draft.lesson.title}”.",
            {
                "Restore": partial(self._restore, path, document, step),
                "Discard them": partial(self._discard, path),
            },
            cancel_label="Ask me next time",
        )

    def _restore(self, path: Path, document: Document, step: int) -> None:
        session = self._session
        session.enter(document, Player(document.draft.lesson), editing=True)
        session.go_to(LessonPosition(min(max(step, 1), len(document.draft.sources))))
        session.notice = Notice("Your edits are back. They are not saved yet.")
        self.save()
        with suppress(OSError):
            if self._path.exists():
                path.unlink()

    def _discard(self, path: Path) -> None:
        with suppress(OSError):
            path.unlink()
            self.offer()


def _copy_of(document: Document, step: int) -> _Copy:
    draft = document.draft
    file = str(document.path or ""), document.digest, document.encoding, document.newline
    texts = [source.text for source in draft.sources]
    return _Copy(draft.head, texts, draft.tail, draft.name, step, *file)


def _document_of(copy: _Copy) -> Document:
    if not copy.pages:
        raise ValueError("it has no steps")
    version = Draft(copy.head, ()).version
    sources = tuple(StepSource.read(text, version) for text in copy.pages)
    file = Path(copy.path) if copy.path else None, copy.digest, copy.encoding, copy.newline
    return Document(Draft(copy.head, sources, copy.tail, copy.name), None, *file)


def _acquire_lock(path: Path) -> Any:
    """Locks a copy, and returns the lock. Raises TimeoutError if another app has it."""
    from filelock import FileLock  # slow to load, and most launches never need it

    lock = FileLock(path.with_suffix(".lock"), timeout=0)
    lock.acquire()
    return lock


def _unlock(lock: Any) -> None:
    lock.release()
    with suppress(OSError):
        Path(lock.lock_file).unlink()
