"""The form that opens, saves or exports."""

import os
from pathlib import Path

from imgui_bundle import imgui

from quatlab.keys import Action
from quatlab.scene.text import bold
from quatlab.shell.commands import actions, export_commands, file_commands
from quatlab.shell.forms import file_lists, native_dialog
from quatlab.shell.state.notices_and_dialogs import FileForm, Notice, Purpose
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

_HEADINGS: dict[Purpose, tuple[str, str]] = {  # and what the main button says
    "open": ("Open a lesson", "Open"),
    "scene": ("Save this scene", "Save"),
    "save as": ("Save the lesson", "Save"),
    "export": ("Export", "Export"),
}
_EXPORTS = {
    ".png": ("Picture", "The stage as it is now, as a PNG."),
    ".gif": ("GIF", "This step in motion, for slides and web pages."),
    ".mp4": ("MP4", "This step in motion, as a video."),
    ".pdf": ("PDF", "The whole lesson, with a page for each step and each answer."),
}
_SIZES = {
    size: ("{}×{}".format(*size), "Its size in pixels.")
    for size in ((800, 450), (1280, 720), (1920, 1080))
}


class FormView:
    def __init__(self) -> None:
        self.dialog, self._folders = native_dialog.Dialog(), file_lists.FolderList()

    def close(self) -> None:
        self.dialog.close()
        self._folders.forget()

    def draw(self, session: Session, form: FileForm) -> None:
        heading, verb = _HEADINGS[form.purpose]
        text_layout.lay_out(bold(heading), theme.LARGE).place()
        if form.purpose == "export" and not _export_options(session, form):
            _cancel_button(session, widgets.free_width())
            return
        entered = self._name_field(form)
        if form.purpose == "scene":
            entered |= _words(form)
        appends = form.purpose == "scene" and os.path.isfile(form.path)  # noqa: PTH113
        if appends and _replace_button():
            file_commands.save_scene(session, form, append=False)
        width = widgets.item_width(3)
        label = "Add it as a new step" if appends else verb
        if widgets.button(label, "Key: Enter", 2 * width + 6, True) or entered:
            _submit(session, form, appends)
        imgui.same_line()
        _cancel_button(session, width)
        if picked := self._places(session, form):
            form.point_at(picked)
            if form.purpose == "open":
                file_commands.open_file(session, picked)

    def _name_field(self, form: FileForm) -> bool:
        opening = form.purpose == "open"
        widgets.note("Type its name, or drop it on the window." if opening else "File name")
        if form.wants_focus:
            imgui.set_keyboard_focus_here()
            form.wants_focus = False
        tip = "A name by itself is in the folder below."
        form.name = widgets.text_field("file", form.name, f"name{form.suffix}", tip)
        return widgets.entered()

    def _places(self, session: Session, form: FileForm) -> Path | None:
        tip = "Choose the file in the desktop's own dialog."
        if native_dialog.is_available() and widgets.button("Browse…", tip, widgets.free_width()):
            self.dialog.open(form)
        recent_files = session.preferences.recent_files if form.purpose == "open" else ()
        recent = file_lists.draw_recent(recent_files)
        listed = self._folders.draw(form)
        return recent or listed or self.dialog.picked()


def _cancel_button(session: Session, width: float) -> None:
    if widgets.button("Cancel", "Key: Esc", width):
        session.form = None


def _words(form: FileForm) -> bool:
    widgets.note("Words to show with it, if any")
    form.title = widgets.text_field("step title", form.title, "Title", "The step's title.")
    entered = widgets.entered()
    form.text = widgets.text_field("step text", form.text, "Text", "In Markdown.", lines=4)
    return entered


def _replace_button() -> bool:
    widgets.note("That file exists.")
    return widgets.button(
        "Replace the file", "It asks first, and keeps a backup.", widgets.free_width()
    )


def _export_options(session: Session, form: FileForm) -> bool:
    """Draws the choice of format and size. Returns whether there is such a thing to export."""
    typed = Path(form.name).suffix.lower()
    form.suffix = typed if typed in _EXPORTS else form.suffix
    if suffix := widgets.choice("kind", _EXPORTS, form.suffix):
        form.suffix = suffix
        if typed in _EXPORTS:
            form.name = form.name[: -len(typed)]
    widgets.note(_EXPORTS[form.suffix][1])
    if form.suffix in (".gif", ".mp4") and not export_commands.has_something_to_play(session):
        widgets.show("Nothing moves here yet. Record some motion first, and then export it.")
        if widgets.button(
            "● Record", "Then drive the lab, and press Stop.", widgets.free_width(), True
        ):
            actions.perform(session, Action.RECORD)
        return False
    size = widgets.choice("size", _SIZES, form.size, columns=3)
    form.size = size or form.size
    form.wants_focus |= bool(suffix or size)  # so that Enter still exports
    return True


def _submit(session: Session, form: FileForm, appends: bool) -> None:
    if not form.name.strip():
        session.notice = Notice("Type the name of a file first.", is_error=True)
    elif os.path.isdir(form.path):  # noqa: PTH112 - Path's can raise
        form.folder, form.name = form.path, ""
    elif form.purpose == "open":
        file_commands.open_file(session, form.path)
    elif form.purpose == "scene":
        file_commands.save_scene(session, form, appends)
    elif form.purpose == "save as":
        file_commands.save_lesson_as(session, form.path, form.then)
    else:
        export_commands.request(session, form.path.with_suffix(form.suffix), form.size)
    form.wants_focus = not session.prompt  # should the form stay open, it is to correct the name
