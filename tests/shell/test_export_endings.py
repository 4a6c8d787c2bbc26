"""However an export is ended, it leaves no process and no file."""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from tests.desktop import eventually, running

SIGNALS = [signal.SIGTERM, signal.SIGHUP, signal.SIGINT, signal.SIGKILL]
EXPORTING_WINDOW = """
import sys
from pathlib import Path
from quatlab.cli import main
from quatlab.shell.desktop.window import Window
from quatlab.shell.commands import export_commands

def run(window, remember, run=Window.run):
    session = window.app.session
    export_commands.request(session, Path("a.pdf"), (1920, 1080))

    def report():
        if session.export.progress and not told:
            told.append(print(session.export._process.pid, flush=True))
        session.window.quitting = Path("../quit").exists()

    told = []
    run(window, report)

Window.run = run
sys.exit(main(["tour"]))
"""


@pytest.fixture
def options(tmp_path):
    """For a program whose output and temporary files would all be in one folder."""
    (folder := tmp_path / "work").mkdir()
    return lambda env: {"cwd": folder, "env": env | {"TMPDIR": str(folder)}}


def is_running(pid):
    with suppress(FileNotFoundError, ProcessLookupError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    return False


@pytest.mark.parametrize(
    ("name", "number"),
    [
        *(("a.pdf", number) for number in SIGNALS),
        ("a.mp4", signal.SIGTERM),
        ("a.gif", signal.SIGHUP),
    ],
)
def test_a_signal_to_the_command(name, number, options, tmp_path):
    what = ["tour", "--step", "all"] if name == "a.pdf" else []
    command = [sys.executable, "-m", "quatlab", "render", *what, "-o", name]
    with running(command, stderr=subprocess.PIPE, **options(os.environ)) as process:
        eventually(lambda: re.search(rb" [1-9]\d*/", process.stderr.read1()), "the progress bar")
        process.send_signal(number)
        assert b"Traceback" not in process.communicate(timeout=60)[1]
    assert process.returncode == (130 if number == signal.SIGINT else -number)
    assert not list((tmp_path / "work").iterdir())


@pytest.mark.parametrize("number", [*SIGNALS, None])
def test_a_signal_to_the_window_or_quitting_it(number, display, options, tmp_path):
    env = display | {"QUATLAB_CONFIG_DIR": os.environ["QUATLAB_CONFIG_DIR"]}
    command = [sys.executable, "-c", EXPORTING_WINDOW]
    with running(command, stdout=subprocess.PIPE, **options(env)) as window:
        child = int(window.stdout.readline())
        try:
            assert is_running(child)
            window.send_signal(number) if number else (tmp_path / "quit").touch()
            window.wait(20)
            deadline = time.monotonic() + 3  # far less than the export would take
            eventually(lambda: not is_running(child) or time.monotonic() > deadline, "the child")
            assert not is_running(child)
        finally:
            if is_running(child):
                os.kill(child, signal.SIGKILL)
    assert not list((tmp_path / "work").iterdir())
