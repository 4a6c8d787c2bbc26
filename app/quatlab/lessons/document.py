"""A draft and its file: what was last read or written, and whether either has changed since."""

import os
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Self

from quatlab.errors import InputError
from quatlab.files import decode
from quatlab.lessons.draft import Draft
from quatlab.lessons.reading import BUILT_IN, read_bytes
from quatlab.lessons.validation import within
from quatlab.lessons.writing import write_lesson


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
        """A built-in lesson opens as a copy."""
        data = read_bytes(path)
        with within(str(path)):
            text, encoding = decode(data)
        draft = Draft.read(text, path)
        if any(is_same_file(path, built_in) for built_in in BUILT_IN.values()):
            return cls(draft, draft)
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
        """Empty if the file has gone."""
        if not (self.path and os.path.exists(self.path)):  # noqa: PTH110 - Path's can raise
            return ""
        try:
            return _digest(read_bytes(self.path))
        except InputError as error:
            return str(error)

    def save(self, path: Path) -> None:
        data = write_lesson(path, self.draft.text.replace("\n", self.newline), self.encoding)
        self.saved, self.path, self.digest = self.draft, path.absolute(), _digest(data)
        self.missing = False


def is_same_file(a: Path, b: Path) -> bool:
    return os.path.normcase(os.path.realpath(a)) == os.path.normcase(os.path.realpath(b))


def _digest(data: bytes) -> str:
    return sha256(data).hexdigest()
