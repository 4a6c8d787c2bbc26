"""A draft and its file: what was last read or written, and whether either has changed since."""

import os
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Self

from quatlab.errors import InputError
from quatlab.files import decode, replacing
from quatlab.lessons.draft import Draft
from quatlab.lessons.lesson import MAX_BYTES, Step
from quatlab.lessons.reading import BUILT_IN, read_bytes, read_lesson
from quatlab.lessons.validation import within


@dataclass
class Document:
    draft: Draft
    saved: Draft | None  # as its file has it, or as it began
    path: Path | None = None  # None until it has a file of its own
    digest: str = ""  # of that file, as last read or written
    encoding: str = "utf-8"
    newline: str = "\n"
    reloads: int = 0  # how often someone else's version has been taken from the disk
    missing: bool = False  # whether its file had gone, when that was last checked

    @classmethod
    def open(cls, path: Path) -> Self:
        """Reads a lesson file. A built-in lesson opens as a copy, with no path."""
        document = cls.read(path)
        is_built_in = any(is_same_file(path, built_in) for built_in in BUILT_IN.values())
        return cls(document.draft, document.draft) if is_built_in else document

    @classmethod
    def read(cls, path: Path) -> Self:
        data = read_bytes(path)
        with within(str(path)):
            text, encoding = decode(data)
        draft = Draft.read(text, path)
        newline = "\r\n" if "\r\n" in text else "\n"
        return cls(draft, draft, path.absolute(), _digest(data), encoding, newline)

    @property
    def edited(self) -> bool:
        return self.draft != self.saved

    @property
    def unsaved(self) -> bool:
        """Whether closing it would lose anything: edits, or the last copy of a deleted file."""
        return self.edited or self.missing

    def digest_on_disk(self) -> str:
        """The hash of the file now: empty if it has gone, or the error if it is unreadable."""
        if not (self.path and os.path.exists(self.path)):  # noqa: PTH110 - Path's can raise
            return ""
        try:
            return _digest(read_bytes(self.path))
        except InputError as error:
            return str(error)

    def save(self, path: Path) -> None:
        """Writes the draft, but only if it would open again."""
        text = self.draft.text.replace("\n", self.newline)
        try:
            data = text.encode(self.encoding)
        except UnicodeEncodeError:  # Windows-1252 lacks most letters
            data = text.encode("utf-8-sig", "replace")
        if len(data) > MAX_BYTES:
            raise InputError(f"{path} would be over 1 MB. Split it into several lessons")
        try:
            read_lesson(text, path)
        except InputError as error:
            raise InputError(f"the file would not open again. {error}") from None
        with replacing(path) as scratch:
            scratch.write_bytes(data)
        self.saved, self.path, self.digest = self.draft, path.absolute(), _digest(data)
        self.missing = False


def save_step(path: Path, step: Step, append: bool = False) -> int:
    """Saves a scene as a new lesson, or at the end of one. Returns the step's number."""
    document = Document.read(path) if append else Document(Draft.for_step(step, path.stem), None)
    document.draft = document.draft.with_step_appended(step)
    document.save(path)
    return len(document.draft.sources)


def is_same_file(a: Path, b: Path) -> bool:
    return os.path.normcase(os.path.realpath(a)) == os.path.normcase(os.path.realpath(b))


def _digest(data: bytes) -> str:
    return sha256(data).hexdigest()
