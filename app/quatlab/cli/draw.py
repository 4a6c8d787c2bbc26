"""The commands that draw: the app itself, and `render`."""

from argparse import Namespace

from quatlab.errors import InputError
from quatlab.files import replacing
from quatlab.labs.registry import LABS
from quatlab.shell.session import Session


def draw(args: Namespace) -> None:
    if args.lab and args.lab not in LABS:
        raise InputError(f"there is no lab called {args.lab!r}. Choose from {', '.join(LABS)}")
    session = Session(args.lab or "camera", args.theme, args.text_scale, args.fullscreen)
    if args.command == "render":
        from quatlab.shell.offscreen import Offscreen

        with replacing(args.output) as scratch, Offscreen(session, args.size) as screen:
            screen.still().save(scratch, "PNG")
    else:
        from quatlab.shell.window import run_window

        run_window(session, args.size)
