"""Notices, prompts and file forms: what the app tells the user, and asks of them."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Literal, Self

Purpose = Literal["open", "scene", "save as", "export"]


@dataclass
class Notice:
    """A message in place of the key hints. It stays until the next key or click."""

    text: str
    is_error: bool = False
    choices: dict[str, Callable[[], object]] = field(default_factory=dict)
    serial: int = field(default_factory=count().__next__, compare=False)  # the newest is shown


@dataclass
class Prompt:
    """A question that holds everything else up. Enter takes the first choice, and Esc none."""

    title: str
    text: str
    choices: dict[str, Callable[[], object]]
    cancel_label: str = "Cancel"

    @classmethod
    def to_replace(cls, path: Path, replace: Callable[[], object]) -> Self:
        text = "A file of that name exists. It will be kept beside the new one, as a backup."
        return cls(f"Replace {path.name}?", text, {"Replace it": replace})


@dataclass
class FileForm:
    """What has been typed so far, on the way to opening, saving or exporting."""

    purpose: Purpose
    name: str = ""
    folder: Path = Path()
    title: str = ""
    text: str = ""
    suffix: str = ".toml"
    size: tuple[int, int] = (1280, 720)
    then: Callable[[], object] | None = None  # what was waiting for the save
    wants_focus: bool = True  # or what is typed next would go to the lab

    @property
    def path(self) -> Path:
        """The typed path, with the suffix if it needs one, and without Windows' copied quotes."""
        name = os.path.expanduser(self.name.strip().strip('"'))  # noqa: PTH111 - Path's can raise
        path = self.folder / name
        is_whole = os.path.lexists(path) or path.suffix.lower() == self.suffix or not path.name
        return path if is_whole else path.with_name(path.name + self.suffix)

    def point_at(self, path: Path) -> None:
        self.folder, self.name = path.parent, path.name
