"""Opening, saving and leaving. Whatever would lose work asks first."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path

from quatlab.errors import InputError, QuatlabError
from quatlab.files import backup_remark, keep_backup
from quatlab.keys import Action, key_for
from quatlab.lessons.document import Document, is_same_file, save_step
from quatlab.lessons.lesson import Step
from quatlab.lessons.player import LessonPosition
from quatlab.shell.commands import editor_commands, unsaved_scene
from quatlab.shell.state.notices_and_dialogs import FileForm, Notice, Prompt, Purpose
from quatlab.shell.state.session import Session
from quatlab.ui import imgui_context

Then = Callable[[], object]


def show_form(session: Session, purpose: Purpose, then: Then | None = None) -> None:
    """Opens a file form, which still holds whatever was typed in it before."""
    editor_commands.stop_recording(session)
    form = session.forms.setdefault(purpose, FileForm(purpose))
    own_file = session.document.path if session.document else None
    if purpose == "save as" and own_file:
        form.point_at(own_file)
    elif purpose == "open" and session.preferences.recent_files and not form.name:
        form.point_at(Path(session.preferences.recent_files[0]))
    elif purpose == "export" and not form.name:
        form.name = own_file.stem if own_file else f"quatlab-{session.lab_name}"
        form.suffix = ".png"
    elif purpose != "open" and not form.name:
        form.name = "lesson.toml"
    form.then, form.wants_focus = then, True
    imgui_context.leave_field()
    session.form, session.overlay = form, None


def after_saving(session: Session, then: Then) -> None:
    """Calls `then`, having first offered to save any edits, or the only copy of a lesson."""
    editor_commands.after_resolving_scene(session, partial(_offer_to_save, session, then))


def _offer_to_save(session: Session, then: Then) -> None:
    document = session.document
    if document and document.path and not document.digest_on_disk():
        session.prompt = _missing_file_prompt(session, document.path, then)
        session.prompt.choices["Don't save"] = then
    elif document and document.edited:
        session.prompt = Prompt(
            "Save your changes?",
            f"“{document.draft.lesson.title}” has edits that are not saved.",
            {"Save": partial(_save_lesson, session, False, then), "Don't save": then},
        )
    else:
        then()


def _missing_file_prompt(session: Session, path: Path, then: Then | None) -> Prompt:
    return Prompt(
        "Save the lesson again?",
        f"{path.name} has been moved or deleted, so this may be the only copy.",
        {
            "Save": partial(_write_lesson, session, path, then),
            "Save as…": partial(show_form, session, "save as", then),
        },
    )


def open_file(session: Session, path: Path) -> None:
    try:
        Document.open(path)  # there is no need to ask if it will not open anyway
    except InputError as error:
        session.notice = Notice(f"Not opened: {error}", is_error=True)
    else:
        session.forms.pop("open", None)
        after_saving(session, partial(session.open, path))


def quit_app(session: Session) -> None:
    def go() -> None:
        session.leave()
        session.window.quitting = True

    if session.export:
        text = f"{session.export.target.name} is not finished, and would not be written."
        choices: dict[str, Then] = {"Quit anyway": partial(after_saving, session, go)}
        session.prompt = Prompt("Quit during the export?", text, choices)
    else:
        after_saving(session, go)


def save(session: Session, elsewhere: bool) -> None:
    editor_commands.stop_recording(session)
    if not (session.in_lesson and session.document):
        show_form(session, "scene")
    elif session.editor and not unsaved_scene.scene_is_stored(session):
        if lab := unsaved_scene.lab_with_unstored_scene(session):
            session.workspace.lab_name = lab
        save_now = partial(_save_lesson, session, elsewhere)
        editor_commands.ask_about_the_scene(session, save_now, "Save without it")
    elif session.editor or elsewhere or session.document.unsaved:
        _save_lesson(session, elsewhere)
    else:
        editor_commands.open_editor(session)
        session.notice = Notice(f"Change this step, and then press {key_for(Action.SAVE)} again.")


def _save_lesson(session: Session, elsewhere: bool, then: Then | None = None) -> None:
    if _report_unfinished_step(session):
        return
    if (path := session.open_lesson.file.path) and not elsewhere:
        save_lesson_as(session, path, then)
    else:
        show_form(session, "save as", then)


def _report_unfinished_step(session: Session) -> bool:
    """Goes to the first step that cannot be saved, if there is one, and says why."""
    for number, source in enumerate(session.open_lesson.draft.sources, 1):
        if source.problem:
            if not session.editor:
                editor_commands.open_editor(session)
            session.go_to(LessonPosition(number))
            problem = editor_commands.problem_with(source)
            session.notice = Notice(f"Not saved. Step {number}: {problem}.", is_error=True)
            return True
    return False


def save_lesson_as(session: Session, path: Path, then: Then | None = None) -> None:
    document = session.open_lesson.file
    replace = partial(_write_lesson, session, path, then, keep_old=True)
    if not (document.path and is_same_file(path, document.path)):
        if _exists(path):
            session.prompt = Prompt.to_replace(path, replace)
        else:
            _write_lesson(session, path, then)
    elif (on_disk := document.digest_on_disk()) == document.digest:
        _write_lesson(session, path, then)
    elif on_disk:
        session.prompt = Prompt(
            f"{path.name} has been changed by something else",
            "It is no longer as it was when you opened it. If you replace it, "
            "that other version is kept as a backup.",
            {
                "Save as…": partial(show_form, session, "save as", then),
                "Replace it": replace,
                "Open that version": partial(reload, session, document.path),
            },
        )
    elif session.form:  # the name has just been typed, so there is nothing to ask
        _write_lesson(session, path, then)
    else:
        session.prompt = _missing_file_prompt(session, path, then)


def _write_lesson(session: Session, path: Path, then: Then | None, keep_old: bool = False) -> None:
    document = session.open_lesson.file

    def write() -> str:
        document.save(path)
        session.preferences.remember_file(path)
        session.open_lesson.file_warning = None
        return f"Saved {path.absolute()}"

    # A file may have appeared there while a question was being answered.
    is_another = _exists(path) and (keep_old or document.digest_on_disk() != document.digest)
    if not _report_unfinished_step(session):
        _write(session, write, then, path if is_another else None)


def save_scene(session: Session, form: FileForm, append: bool) -> None:
    path, step = form.path, Step(session.lab_name, session.state, form.title, form.text)

    def write() -> str:
        number = save_step(path, step, append)
        session.preferences.remember_file(path)
        form.title = form.text = ""
        if session.lesson:  # a scene that was open is no longer what is being worked on
            session.lesson.document = None
        return f"Saved as step {number} of {path.absolute()}"

    if not append and _exists(path):
        session.prompt = Prompt.to_replace(path, partial(_write, session, write, None, path))
    else:
        _write(session, write)


def _exists(path: Path) -> bool:
    """Whether there is a file to replace. A link whose target has gone does not count."""
    return os.path.exists(path)  # noqa: PTH110 - Path's can raise


def _write(
    session: Session, write: Callable[[], str], then: Then | None = None, old: Path | None = None
) -> None:
    backup = None
    try:
        backup = keep_backup(old) if old else None
        message = write()
    except QuatlabError as error:
        if backup:
            backup.unlink(missing_ok=True)  # the old file is still there
        session.notice = Notice(f"Not saved: {error}", is_error=True)
        return
    session.notice, session.form = Notice(message + backup_remark(backup)), None
    if then:
        then()


def reload(session: Session, path: Path) -> None:
    """Reloads the file, and stays on the step. In a lesson, that can be undone."""
    lesson = session.open_lesson
    document, player = lesson.file, lesson.player
    try:
        fresh = Document.open(path)
    except InputError as error:
        text = f"This is the last version that opened. {error}"
        lesson.file_warning = Notice(text, is_error=True)
        return
    lesson.file_warning = session.notice = None
    imgui_context.leave_field()  # or it would write its old text back
    if not session.in_lesson:
        session.show(fresh)
        return
    position, source, sources = player.position, lesson.source, fresh.draft.sources
    lesson.revise(fresh.draft)
    lesson.document, fresh.reloads = fresh, document.reloads + 1
    places = [n for n, other in enumerate(sources, 1) if other.text.strip() == source.text.strip()]
    if places:  # the step is as it was, though others may have come before it
        nearest = min(places, key=lambda n: abs(n - position.number))
        player.position = position._replace(number=nearest)
    else:
        session.go_to(player.position)
    session.notice = session.notice or Notice(f"Reloaded {path.name}")
