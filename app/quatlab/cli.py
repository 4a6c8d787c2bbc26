"""The command line. Graphics are imported only by the commands that draw."""

import argparse
import re
import sys
from pathlib import Path

from quatlab import __version__
from quatlab.errors import InputError, QuatlabError
from quatlab.files import replacing


def main(argv: list[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    try:
        _run(args)
    except QuatlabError as error:
        print(f"quatlab: {error}", file=sys.stderr)
        return error.exit_code
    return 0


def _run(args: argparse.Namespace) -> None:
    from quatlab.labs.registry import LABS
    from quatlab.shell.session import Session

    if args.lab not in LABS:
        raise InputError(f"there is no lab called {args.lab!r}. Choose from {', '.join(LABS)}")
    session = Session(args.lab, args.theme, args.text_scale, args.fullscreen)
    if args.command == "render":
        from quatlab.shell.offscreen import Offscreen

        with replacing(args.output) as scratch, Offscreen(session, args.size) as screen:
            screen.still().save(scratch, "PNG")
    else:
        from quatlab.shell.window import run_window

        run_window(session, args.size)


def _size(text: str) -> tuple[int, int]:
    if not (match := re.fullmatch(r"(\d{1,4})[xX×](\d{1,4})", text)):
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 1280x720")
    return int(match[1]), int(match[2])


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="quatlab")
    parser.add_argument("--version", action="version", version=f"quatlab {__version__}")
    parser.add_argument("command", nargs="?", choices=["render"])
    parser.add_argument("--lab", default="camera")
    parser.add_argument("--size", type=_size, default=(1280, 720))
    parser.add_argument("--fullscreen", action="store_true")
    parser.add_argument("--theme", choices=["dark", "light"], default="dark")
    parser.add_argument("--text-scale", type=float, default=1.0)
    parser.add_argument("-o", "--output", type=Path)
    return parser
