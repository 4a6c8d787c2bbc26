"""The child process of an export from the window. `export/background_job.py` starts it."""

import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from threading import Thread
from typing import IO

from quatlab.errors import QuatlabError
from quatlab.shell.export.background_job import REPORT_PREFIX, ExportRequest
from quatlab.shell.export.delivery import spool_errors_explained


def main() -> int:
    request = ExportRequest(*json.loads(sys.stdin.buffer.readline()))
    # Both streams move out of the libraries' reach. One that printed would spoil the export, and
    # on Windows loading a DLL can hang while another thread is reading standard input.
    parent_pipe, spool = os.dup(0), os.dup(1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    Thread(target=_exit_with_parent, args=[parent_pipe], daemon=True).start()
    try:
        with spool_errors_explained(), os.fdopen(spool, "rb+") as file:
            _render(request, file)
    except Exception as error:
        kind = "" if isinstance(error, QuatlabError) else f"{type(error).__name__}: "
        _report(error=f"{kind}{error}".partition("\n")[0])
        return 1
    return 0


def _report(**message: object) -> None:
    """Sends the window a line of JSON. A library may have left its own line unfinished."""
    print(f"\n{REPORT_PREFIX}{json.dumps(message)}", file=sys.stderr, flush=True)


@contextmanager
def _progress(total: int, _unit: str) -> Iterator[Callable[[], object]]:
    done = count(1)
    yield lambda: _report(progress=next(done) / total)


def _exit_with_parent(pipe: int) -> None:
    try:
        os.read(pipe, 1)  # nothing more is sent, so this returns only when the pipe closes
    finally:
        os._exit(1)


def _render(request: ExportRequest, file: IO[bytes]) -> None:
    """Renders the request to a file. Imports come late, so the parent is watched as they load."""
    from quatlab.lessons.reading import read_lesson
    from quatlab.shell.headless import render_steps
    from quatlab.shell.headless.offscreen import Offscreen
    from quatlab.shell.state.preferences import Preferences
    from quatlab.shell.state.session import Session
    from quatlab.shell.state.window_state import WindowState

    preferences = Preferences(request.theme, request.text_scale)
    session = Session(preferences, window=WindowState(stage_only=True))
    session.start(read_lesson(request.lesson, Path("lesson.toml")))
    with Offscreen(session, (request.width, request.height)) as screen:
        if request.kind == ".pdf":
            positions = session.open_lesson.player.positions
            render_steps.write_handout(screen, positions, file, _progress)
        else:
            render_steps.write_clip(screen, request.step, file, request.kind, _progress)


if __name__ == "__main__":
    sys.exit(main())
