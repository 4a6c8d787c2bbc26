"""The settings file. Nothing that is wrong with it may stop the app."""

import json
import os
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal

import msgspec
import platformdirs
from msgspec import Meta

from quatlab.errors import QuatlabError
from quatlab.files import decode, replacing
from quatlab.scene.mesh_library import MeshName
from quatlab.shell.state.preferences import MAX_RECENT_FILES
from quatlab.shell.state.session import Session

_Side = Annotated[int, Meta(ge=200, le=16384)]
_FileName = Annotated[str, Meta(pattern=r"\A[^\x00\ud800-\udfff]+\Z")]
_FIELD_TYPES: dict[str, Any] = {  # each is a field of Preferences
    "theme": Literal["dark", "light"],
    "text_scale": Annotated[float, Meta(ge=0.5, le=3)],
    "model": MeshName,
    "window_size": tuple[_Side, _Side],
    "clicker": Literal["page", "arrows"],
    "recent_files": Annotated[tuple[_FileName, ...], Meta(max_length=MAX_RECENT_FILES)],
}


def config_folder() -> Path:
    chosen = os.environ.get("QUATLAB_CONFIG_DIR")
    return Path(chosen) if chosen else platformdirs.user_config_path("quatlab", appauthor=False)


class Settings:
    def __init__(self, session: Session, folder: Path, flagged: Collection[str] = ()) -> None:
        """Loads the saved preferences into the session, except those that a flag has set."""
        self._preferences, self._path = session.preferences, folder / "settings.json"
        for name, value in self._read().items():
            if name in _FIELD_TYPES and name not in flagged:
                with suppress(ValueError, msgspec.MsgspecError):
                    setattr(session.preferences, name, msgspec.convert(value, _FIELD_TYPES[name]))
        session.choose_mesh(session.preferences.model)
        self._saved = self._values()

    def save(self) -> None:
        """Writes only what has been changed in the app, so that a flag lasts for one launch."""
        old, self._saved = self._saved, self._values()
        if changed := {name: value for name, value in self._saved.items() if value != old[name]}:
            text = json.dumps(self._read() | changed, indent=2)
            with suppress(OSError, QuatlabError):
                self._path.parent.mkdir(parents=True, exist_ok=True)
                with replacing(self._path) as scratch:
                    scratch.write_text(text + "\n", "utf-8")

    def _values(self) -> dict[str, Any]:
        return {name: getattr(self._preferences, name) for name in _FIELD_TYPES}

    def _read(self) -> dict[str, Any]:
        with suppress(OSError, ValueError, RecursionError, QuatlabError):
            if self._path.is_file():
                written = json.loads(decode(self._path.read_bytes())[0])
                return written if isinstance(written, dict) else {}
        return {}
