"""Renders an export in a child process, so that the window stays alive and can cancel it.

The child reads its request from standard input, and exits when that pipe closes. It writes the
export to standard output, which is a nameless temporary file. So neither process nor file can
outlast the window, even if the window is killed. It reports on standard error.
"""

import json
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from threading import Thread
from typing import NamedTuple

from quatlab.errors import QuatlabError
from quatlab.shell.export.delivery import deliver, spool_errors_explained

_WORKER = "-P", "-m", "quatlab.shell.headless.worker"  # -P: import nothing from the working folder
REPORT_PREFIX = "quatlab-report "  # then {"progress": 0.5} or {"error": "…"}


class ExportRequest(NamedTuple):
    """What the child is to render."""

    lesson: str  # in TOML
    step: int  # of a clip. A PDF has them all
    kind: str  # .pdf, .gif or .mp4
    width: int
    height: int
    theme: str
    text_scale: float


class ExportJob:
    def __init__(self, request: ExportRequest, target: Path) -> None:
        """Starts the child. `target` is touched only once that has finished."""
        self.target, self.progress, self._error = target, 0.0, ""
        with spool_errors_explained():
            self._spool = TemporaryFile()  # noqa: SIM115 - `close` closes it
        self._process = subprocess.Popen(
            [sys.executable, *_WORKER],
            stdin=subprocess.PIPE,
            stdout=self._spool,
            stderr=subprocess.PIPE,
        )
        self._pipe_thread = Thread(target=self._communicate, args=[request], daemon=True)
        self._pipe_thread.start()

    def poll(self) -> str | None:
        """Delivers a finished export and returns the message. Raises QuatlabError on failure."""
        if (status := self._process.poll()) is None:
            return None
        self._pipe_thread.join()
        if status:
            raise QuatlabError(self._error or f"it stopped with status {status}")
        return deliver(self._spool, self.target, back_up=True)

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        assert self._process.stdin and self._process.stderr
        with suppress(OSError):  # the request may not all have been read
            self._process.stdin.close()
        self._pipe_thread.join()
        self._process.stderr.close()
        self._spool.close()

    def _communicate(self, request: ExportRequest) -> None:
        """Sends the request and reads the reports. Either can block, so this has its own thread."""
        assert self._process.stdin and self._process.stderr
        with suppress(OSError, ValueError):  # it has ended or been cancelled already
            self._process.stdin.write(json.dumps(request).encode() + b"\n")
            self._process.stdin.flush()
        for line in self._process.stderr:
            with suppress(ValueError):  # a library's own output, or a line cut short
                message = json.loads(line.partition(REPORT_PREFIX.encode())[2])
                self.progress = message.get("progress", self.progress)
                self._error = message.get("error", self._error)
