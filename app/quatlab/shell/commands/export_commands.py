"""Starts, polls and cancels an export from the window."""

import os
from functools import partial
from io import BytesIO
from pathlib import Path

from PIL.Image import Image

from quatlab.errors import InputError, QuatlabError
from quatlab.keys import Action
from quatlab.lessons.draft import Draft
from quatlab.shell.export import pdf
from quatlab.shell.export.background_job import ExportJob, ExportRequest
from quatlab.shell.export.clips import check_mp4_works
from quatlab.shell.export.delivery import deliver
from quatlab.shell.export.output_checks import check_writable, kind_of
from quatlab.shell.state.notices_and_dialogs import Notice, Prompt
from quatlab.shell.state.session import Session


def has_something_to_play(session: Session) -> bool:
    step = session.player.step if session.player and session.in_lesson else None
    return (
        bool(step and step.motion)
        or Action.PLAY in (step.state if step else session.state).controller.actions
    )


def request(session: Session, path: Path, size: tuple[int, int]) -> None:
    """Starts an export, having asked before it replaces a file."""
    try:
        check_writable(path)
    except QuatlabError as error:
        _failed(session, error)
        return
    if os.path.lexists(path):
        session.prompt = Prompt.to_replace(path, partial(_start, session, path, size))
    else:
        _start(session, path, size)


def _start(session: Session, path: Path, size: tuple[int, int]) -> None:
    try:
        kind = kind_of(path)
        if kind == ".png":
            check_writable(path)  # again, as the question may have been up for a while
            session.window.wanted_picture = path, size
        else:
            session.export = _job(session, path, kind, size)
    except (QuatlabError, OSError) as error:
        _failed(session, error)
    else:
        session.form = session.notice = None


def _job(session: Session, path: Path, kind: str, size: tuple[int, int]) -> ExportJob:
    """Starts a background export of the lesson or scene as it is on screen, saved or not."""
    if session.export:
        raise InputError(f"{session.export.target.name} is still being made. Wait, or cancel it")
    if kind == ".mp4":
        check_mp4_works()
    if session.in_lesson and session.document and session.player:
        draft, number = session.document.draft, session.player.position.number
    else:
        draft, number = Draft.of_scene(session.lab_name, session.state), 1
    pages = len(draft.sources) if kind == ".pdf" else 0
    check_writable(path, least_bytes=pdf.least_bytes(pages, size))
    style = session.preferences.theme, session.preferences.text_scale
    return ExportJob(ExportRequest(draft.text, number, kind, *size, *style), path.absolute())


def save_picture(session: Session, picture: Image, path: Path) -> None:
    picture.save(png := BytesIO(), "PNG")
    try:
        session.notice = Notice(deliver(png, path, back_up=True))
    except QuatlabError as error:
        _failed(session, error)


def poll(session: Session) -> bool:
    """Polls any export, and reports its end. Returns whether there is something new to draw."""
    if not (job := session.export):
        return False
    try:
        if (message := job.poll()) is None:
            return True
        session.notice = Notice(message)
    except (QuatlabError, OSError) as error:
        _failed(session, error)
    cancel(session)
    return True


def cancel(session: Session) -> None:
    if session.export:
        session.export.close()
        session.export = None


def _failed(session: Session, error: Exception) -> None:
    session.notice = Notice(f"Not exported: {error}", is_error=True)
