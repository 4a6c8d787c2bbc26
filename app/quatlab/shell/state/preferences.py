"""The user's choices that last from one launch to the next. Field names are the file's keys."""

from dataclasses import dataclass
from pathlib import Path

from quatlab.scene.mesh_library import MeshName

MAX_RECENT_FILES = 8


@dataclass
class Preferences:
    theme: str = "dark"
    text_scale: float = 1.0
    model: MeshName = "cube"
    clicker: str = "page"  # or "arrows", for one that sends ← and →
    window_size: tuple[int, int] | None = None
    recent_files: tuple[str, ...] = ()

    def remember_file(self, path: Path) -> None:
        files = dict.fromkeys((str(path.absolute()), *self.recent_files))
        self.recent_files = tuple(files)[:MAX_RECENT_FILES]
