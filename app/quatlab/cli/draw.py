"""The commands that open the window, and what they share with `render`."""

from argparse import Namespace

from quatlab.errors import InputError
from quatlab.labs.registry import LABS
from quatlab.lessons.reading import TOUR, load
from quatlab.shell.session import Session


def session_for(args: Namespace) -> Session:
    lab = (args.lab or "camera").lower()
    if lab not in LABS:
        raise InputError(f"there is no lab called {args.lab!r}. Choose from {', '.join(LABS)}")
    session = Session(lab, args.theme, args.text_scale, args.fullscreen)
    names_tour = str(args.file) == "tour" and not args.file.is_file()
    if path := TOUR if args.command == "tour" or names_tour else args.file:
        if args.lab:
            raise InputError("a lesson names its own labs, so leave out --lab")
        session.start(load(path))
    return session


def open_window(args: Namespace) -> None:
    session = session_for(args)
    from quatlab.shell.window import run_window

    run_window(session, args.size)
