"""The command line. Bad input exits 2 and any other failure 1, each with a message."""

import codecs
import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from quatlab.errors import QuatlabError, explain_import_error

_BUG_ADVICE = "This is a bug in Quatlab. To see where, run it again with QUATLAB_DEBUG=1 set"
_ASCII = {"−": "-", "°": " deg", "×": "x", "·": "*", "…": "...", "π": "pi"}


def main(argv: list[str] | None = None) -> int:
    codecs.register_error("plain", _in_ascii)
    for stream in (sys.stdout, sys.stderr):
        with suppress(AttributeError):
            stream.reconfigure(errors="plain")  # type: ignore[union-attr]
    try:
        try:
            _run(sys.argv[1:] if argv is None else argv)
        finally:
            sys.stdout.flush()  # a closed pipe shows only now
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
        message = f"{type(error).__name__}: {error}. {_BUG_ADVICE}"
        if isinstance(error, ImportError):
            message = explain_import_error(error, sys.platform)
        print(f"quatlab: {message}", file=sys.stderr)
        return 1
    return 0


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """Codec error handler: substitutes ASCII for signs that Windows pipes and old consoles lack."""
    assert isinstance(error, UnicodeEncodeError)
    return _ASCII.get(error.object[error.start], "?"), error.start + 1


def _run(argv: list[str]) -> None:
    """Parses the arguments and runs the command.

    Imports come late, so that Ctrl+C during them is quiet and converting loads no graphics.
    """
    with no_garbage_collection():
        from quatlab.cli.arguments import parse

    args = parse(argv)
    if args.command == "convert":
        from quatlab.cli.convert import convert

        convert(args)
    elif args.command == "render":
        from quatlab.cli.render import render

        render(args)
    elif args.command == "doctor":
        from quatlab.cli.doctor import doctor

        doctor()
    else:
        with no_garbage_collection():
            from quatlab.cli.open_window import open_window

        open_window(args)


@contextmanager
def no_garbage_collection() -> Iterator[None]:
    """Pauses the collector during imports, where it would take about a tenth of the launch."""
    gc.disable()
    yield
    gc.freeze()
    gc.enable()
