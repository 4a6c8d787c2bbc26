"""The commands that open the window, and what they share with `render`."""

from argparse import Namespace
from typing import Any

from quatlab.cli import no_garbage_collection
from quatlab.errors import InputError
from quatlab.labs.registry import LABS
from quatlab.lessons.document import Document
from quatlab.lessons.player import LessonPosition
from quatlab.lessons.reading import BUILT_IN
from quatlab.shell.state.preferences import Preferences
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import WindowState
from quatlab.shell.state.workspace import Workspace


def session_for(args: Namespace) -> Session:
    session = _new_session(args)
    _open_lesson(session, args)
    return session


def _new_session(args: Namespace) -> Session:
    lab = (args.lab or "camera").lower()
    if lab not in LABS:
        raise InputError(f"there is no lab called {args.lab!r}. Choose from {', '.join(LABS)}")
    window = WindowState(full_screen=args.fullscreen)
    return Session(Preferences(**_preference_flags(args)), Workspace(lab), window=window)


def _preference_flags(args: Namespace) -> dict[str, Any]:
    flags = {name: getattr(args, name) for name in ("theme", "text_scale", "clicker")}
    return {name: value for name, value in flags.items() if value is not None}


def _open_lesson(session: Session, args: Namespace) -> None:
    name = args.command if args.file is None or args.file.is_file() else str(args.file)
    if (name in BUILT_IN or args.file) and args.lab:
        raise InputError("a lesson names its own labs, so leave out --lab")
    if name in BUILT_IN:
        session.resume(BUILT_IN[name])
    elif args.file:
        session.show(Document.open(args.file))
    if session.player and isinstance(args.step, int):
        if args.step > (count := len(session.player.lesson.steps)):
            lesson = args.file or name
            raise InputError(f"{lesson} has no step {args.step}. Choose from 1 to {count}")
        session.go_to(LessonPosition(args.step))


def open_window(args: Namespace) -> None:
    """Runs the app in a window, with the saved settings, which `render` does not use."""
    from quatlab.shell.storage.recovery import Recovery
    from quatlab.shell.storage.settings import Settings, config_folder

    session, folder = _new_session(args), config_folder()
    settings = Settings(session, folder, _preference_flags(args))
    recovery = Recovery(session, folder)
    _open_lesson(session, args)
    recovery.offer()
    with no_garbage_collection():
        from quatlab.shell.desktop.window import Window

        LABS[session.lab_name]  # looking it up imports it

    def autosave() -> None:
        recovery.save()
        settings.save()

    window = Window(session, args.size)
    try:
        window.run(autosave)
    finally:
        recovery.close()
        settings.save()
        window.close()
