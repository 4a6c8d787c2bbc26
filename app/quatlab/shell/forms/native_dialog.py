"""The desktop's own file dialog, where it has one. It runs beside the window."""

import os
import shutil
import sys
from functools import cache
from pathlib import Path
from typing import Any

from imgui_bundle import portable_file_dialogs as dialogs

from quatlab.shell.state.notices_and_dialogs import FileForm


@cache
def is_available() -> bool:
    helpers = ("zenity", "kdialog", "matedialog", "qarma")
    return sys.platform in ("win32", "darwin") or any(map(shutil.which, helpers))


def where_to_start(path: Path, platform: str) -> Path:
    """The dialog's first path. On macOS it is a folder, or all of it would fill the name box."""
    if platform != "darwin":
        return path
    return next(folder for folder in (path, *path.parents) if os.path.isdir(folder))  # noqa: PTH112


class Dialog:
    def __init__(self) -> None:
        self._dialog: Any = None

    @property
    def is_open(self) -> bool:
        return self._dialog is not None

    def open(self, form: FileForm) -> None:
        self.close()
        start = str(where_to_start(form.path.absolute(), sys.platform))
        filters = [f"{form.suffix} files", f"*{form.suffix}", "All files", "*"]
        if form.purpose == "open":
            self._dialog = dialogs.open_file("Open a lesson", start, filters)
        else:  # the form asks what to do about a file that exists
            self._dialog = dialogs.save_file("Save", start, filters, dialogs.opt.force_overwrite)

    def picked(self) -> Path | None:
        if not (self._dialog and self._dialog.ready(0)):
            return None
        name, self._dialog = "".join(self._dialog.result()), None  # a path, or a list of up to one
        return Path(name) if name else None

    def close(self) -> None:
        if self._dialog:
            self._dialog.kill()
        self._dialog = None
