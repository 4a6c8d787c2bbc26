"""Recent files, and the contents of a folder, as lists to click."""

import os
from pathlib import Path

from imgui_bundle import imgui

from quatlab.scene.text import Span, Text
from quatlab.shell.state.notices_and_dialogs import FileForm
from quatlab.ui import theme, widgets

_MAX_ENTRIES = 500


def draw_recent(files: tuple[str, ...]) -> Path | None:
    """Lists the recent files, and returns the one that is clicked."""
    picked = None
    if files:
        widgets.heading("Recent")
    for path in map(Path, files):
        folder = Span(f"   {_printable(path.parent.name)}", theme.palette().muted)
        label: Text = [_printable(path.name), folder]
        if widgets.list_row(f"recent {_printable(path)}", label, _printable(path)):
            picked = path
    return picked


class FolderList:
    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self._listed: tuple[Path, str] | None = None

    def draw(self, form: FileForm) -> Path | None:
        """Lists the folder, and returns the file that is clicked. A click on a folder opens it."""
        if self._listed != (form.folder, form.suffix):
            self._listed = form.folder, form.suffix
            self._list(form.folder, form.suffix)
        widgets.heading("Folder")
        widgets.note(_printable(self._absolute))
        places = {"↑ Up": self._absolute.parent, "Home": Path(os.path.expanduser("~"))}  # noqa: PTH111
        options = {path: (name, _printable(path)) for name, path in places.items()}
        form.folder = widgets.choice("place", options, None) or form.folder
        picked = None
        for name, is_folder in self._entries:
            arrow, slash = ("▸ ", "/") if is_folder else ("", "")
            label: Text = [Span(arrow, theme.palette().muted), _printable(name) + slash]
            if not imgui.is_rect_visible((1, theme.BODY)):
                imgui.dummy((1, theme.BODY))
            elif widgets.list_row(f"entry {_printable(name)}", label):
                picked = self._absolute / name
                if is_folder:
                    form.folder, picked = picked, None
        if self._remark:
            widgets.note(self._remark)
        return picked

    def _list(self, folder: Path, suffix: str) -> None:
        self._absolute, found = folder, []
        try:
            self._absolute = Path(os.path.abspath(folder))  # noqa: PTH100 - it also resolves ..
            with os.scandir(folder) as entries:
                found = [(e.name, os.path.isdir(e)) for e in entries if e.name[0] != "."]  # noqa: PTH112
        except (OSError, ValueError) as error:
            self._remark = f"It cannot be listed: {getattr(error, 'strerror', error)}."
        else:
            found = [entry for entry in found if entry[1] or entry[0].lower().endswith(suffix)]
            self._remark = "" if found else f"It has no folders or {suffix} files."
            if len(found) > _MAX_ENTRIES:
                self._remark = f"These are the first {_MAX_ENTRIES}. Type the name of any other."
        self._entries = sorted(found, key=lambda entry: (entry[1], entry[0].lower()))[:_MAX_ENTRIES]


def _printable(name: Path | str) -> str:
    """A file's name with anything that is not valid Unicode replaced."""
    return str(name).encode("utf-8", "replace").decode()
