"""The command line. Bad input exits 2 and any other failure 1, each with a message."""

import os
import sys
from contextlib import suppress

from quatlab.cli.arguments import parse
from quatlab.errors import QuatlabError

_A_BUG = "This is a bug in Quatlab. To see where, run it again with QUATLAB_DEBUG=1 set"


def main(argv: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        with suppress(AttributeError):  # an old Windows console has no ° or ×
            stream.reconfigure(errors="replace")  # type: ignore[union-attr]
    try:
        _run(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
    except QuatlabError as error:
        print(f"quatlab: {error}", file=sys.stderr)
        return error.exit_code
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or exit would flush again
        return 1
    except Exception as error:
        if os.environ.get("QUATLAB_DEBUG"):
            raise
        print(f"quatlab: {type(error).__name__}: {error}. {_A_BUG}", file=sys.stderr)
        return 1
    return 0


def _run(argv: list[str]) -> None:
    args = parse(argv)
    if args.command == "convert":  # imported late, so that converting loads no graphics
        from quatlab.cli.convert import convert

        convert(args)
    elif args.command == "render":
        from quatlab.cli.render import render

        render(args)
    else:
        from quatlab.cli.draw import open_window

        open_window(args)
