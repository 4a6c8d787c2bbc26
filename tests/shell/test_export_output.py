"""An export checks its output before it renders, and does not lose what it has rendered."""

import errno
import os
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import weakref
from io import BytesIO
from pathlib import Path
from types import SimpleNamespace

import pytest
from PIL import Image
from PIL.PdfParser import PdfParser

from quatlab.cli import main
from quatlab.shell.commands import export_commands
from quatlab.shell.export import pdf
from quatlab.shell.headless.offscreen import Offscreen
from tests.checks import FORMAT_1, quatlab
from tests.desktop import eventually
from tests.screen import lab_screen, session_with

SMALL = 320, 200
KINDS = ".png", ".gif", ".mp4", ".pdf"


def refuse(monkeypatch, method, number, applies):
    """Makes a method of Path fail as the system would, since root is never refused."""
    real = getattr(Path, method)

    def refusing(self, *arguments, **options):
        if path := applies(self, *arguments):
            raise OSError(number, os.strerror(number), str(path))
        return real(self, *arguments, **options)

    monkeypatch.setattr(Path, method, refusing)


def read_only_folder(path, monkeypatch):
    refuse(monkeypatch, "open", errno.EACCES, lambda file, *_: file.parent == path.parent and file)
    return f"the folder {path.parent} is read-only"


def read_only_file(path, monkeypatch):
    locked(path, monkeypatch)
    monkeypatch.setattr(os, "access", lambda file, _mode: Path(file) != path)
    return "the file is read-only"


def locked(path, monkeypatch):
    path.write_text("old")
    refuse(monkeypatch, "open", errno.EACCES, lambda file, *_: file == path and file)
    return "another program has it open"


def held_open(path, monkeypatch):
    """On Windows, such a file can still be opened, but not renamed or replaced."""
    path.write_text("old")
    for method in ("rename", "replace"):
        refuse(monkeypatch, method, errno.EACCES, lambda _file, to: to == path and to)
    return "another program has it open"


def missing_folder(path, _monkeypatch):
    path.parent.rmdir()
    return f"there is no folder {path.parent}"


def file_for_a_folder(path, _monkeypatch):
    path.parent.rmdir()
    path.parent.write_text("old")
    return f"{path.parent} is a file"


def folder_in_the_way(path, _monkeypatch):
    path.mkdir()
    return "a folder has that name"


def full_disk(_path, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(total=10**9, free=0))
    return "the disk is full"


def over_quota(path, monkeypatch):
    refuse(monkeypatch, "open", errno.EDQUOT, lambda file, *_: file.parent == path.parent and file)
    return "the disk is full"


OBSTACLES = [
    read_only_folder, read_only_file, locked, held_open, missing_folder, file_for_a_folder,
    folder_in_the_way, full_disk, over_quota,
]  # fmt: skip


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name in ("out", "temporary"):
        (tmp_path / name).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    return tmp_path / "out"


@pytest.fixture
def no_rendering(monkeypatch):
    monkeypatch.setattr(Offscreen, "__init__", lambda *_: pytest.fail("it began to render"))


def render(path, *flags):
    return main(["render", str(FORMAT_1), "--size", "320x200", "-o", str(path), *flags])


@pytest.mark.parametrize("kind", [*KINDS, "steps"])
@pytest.mark.parametrize("obstacle", OBSTACLES)
def test_the_command_names_the_cause_before_it_renders(
    obstacle, kind, folder, monkeypatch, capsys, no_rendering
):
    is_steps = kind == "steps"
    cause = obstacle(folder / ("a-08.png" if is_steps else f"a{kind}"), monkeypatch)
    before = sorted(folder.parent.rglob("*"))
    status = render(folder / "a.png", "--step", "all") if is_steps else render(folder / f"a{kind}")
    assert status == 1 and cause in capsys.readouterr().err
    assert sorted(folder.parent.rglob("*")) == before


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("obstacle", OBSTACLES)
def test_the_window_names_the_cause_before_it_asks_or_renders(obstacle, kind, folder, monkeypatch):
    cause = obstacle(path := folder / f"a{kind}", monkeypatch)
    export_commands.request(session := session_with("slerp"), path, SMALL)
    started = session.export or session.window.wanted_picture or session.prompt
    export_commands.cancel(session)
    assert not started and session.notice.is_error and cause in session.notice.text


def test_a_long_pdf_is_refused_where_only_a_short_one_has_room(folder, monkeypatch, capsys):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(total=10**9, free=8000))
    assert (render(folder / "a.pdf"), render(folder / "b.pdf", "--step", "all")) == (0, 1)
    assert "the disk is full" in capsys.readouterr().err


@pytest.mark.parametrize("kind", KINDS)
def test_running_out_of_room_while_rendering_blames_the_temporary_folder(kind, folder):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    flags = "--lab", "slerp", "--size", "640x400", "--fps", 5, "-o", folder / f"a{kind}"
    said = quatlab("render", *flags, status=1, preexec_fn=limit_files).stderr
    assert b"cannot write a temporary file: File too large" in said
    assert not list(folder.iterdir())


def test_a_pipe_is_not_replaced_by_a_picture(folder, capsys, no_rendering):
    os.mkfifo(path := folder / "a.png")
    assert render(path) == 1 and "not an ordinary file" in capsys.readouterr().err


@pytest.mark.parametrize("obstacle", [held_open, read_only_folder, missing_folder, over_quota])
def test_what_the_command_rendered_is_kept_if_its_place_is_lost_meanwhile(
    obstacle, folder, monkeypatch, capsys
):
    path, causes, still = folder / "a.pdf", [], Offscreen.still

    def obstructing(screen):
        if not causes:
            causes.append(obstacle(path, monkeypatch))
            if obstacle in (read_only_folder, over_quota):
                refuse(monkeypatch, "touch", errno.EACCES, lambda file, *_: file)
        return still(screen)

    monkeypatch.setattr(Offscreen, "still", obstructing)
    assert render(path) == 1
    (kept,) = (file for file in folder.parent.rglob("*") if file.is_file() and file != path)
    said = capsys.readouterr().err
    assert causes[0] in said and f"kept as {kept}" in said
    assert (kept.parent == folder) == (obstacle is held_open)
    with PdfParser(str(kept)) as handout:
        assert len(handout.pages) == 2


@pytest.mark.parametrize("kind", [".png", ".pdf"])
def test_what_the_window_rendered_is_kept_if_the_old_file_is_opened_meanwhile(
    kind, folder, monkeypatch
):
    with lab_screen("slerp") as screen:
        export_commands.request(screen.session, path := folder / f"a{kind}", SMALL)
        cause = held_open(path, monkeypatch)
        screen.draw()
        eventually(lambda: not export_commands.poll(screen.session), "the export")
        said = screen.session.notice.text
    assert cause in said and f"kept as {folder / f'a.new-1{kind}'}" in said
    assert sorted(file.name for file in folder.iterdir()) == [f"a.new-1{kind}", f"a{kind}"]
    assert path.read_text() == "old"


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP, signal.SIGINT])
def test_a_signal_during_the_last_copy_waits_until_the_file_is_whole(number, folder):
    script = f"""
import os, shutil, sys
from quatlab.cli import main
copy = shutil.copyfileobj
shutil.copyfileobj = lambda *files: (os.kill(os.getpid(), {int(number)}), copy(*files))
sys.exit(main(["render", "--size", "320x200", "-o", "a.png"]))
"""
    status = subprocess.run([sys.executable, "-c", script], cwd=folder, timeout=60).returncode
    assert status == (130 if number == signal.SIGINT else -number)
    assert [file.name for file in folder.iterdir()] == ["a.png"]
    assert Image.open(folder / "a.png").convert("RGB").size == SMALL


def test_ten_times_the_pages_make_ten_times_the_pdf(tmp_path):
    def size_of(count):
        lesson, path = tmp_path / "lesson.toml", tmp_path / "a.pdf"
        lesson.write_text("format = 1\n" + '[[step]]\nlab = "slerp"\ntitle = "A"\n' * count)
        assert (
            main(["render", str(lesson), "--step", "all", "--size", "64x40", "-o", str(path)]) == 0
        )
        with PdfParser(str(path)) as handout:
            assert len(handout.pages) == count
        return path.stat().st_size

    assert size_of(60) == pytest.approx(10 * size_of(6), rel=0.1)


def test_a_pdf_holds_one_page_at_a_time_and_is_no_smaller_than_foreseen():
    file, made, written = BytesIO(), [], []

    def pages():
        for _ in range(30):
            assert sum(page() is not None for page in made) <= 1
            written.append(file.tell())
            yield (page := Image.new("RGB", (1280, 720)))
            made.append(weakref.ref(page))

    pdf.write_pdf(file, pages(), 30, (1280, 720), "A title")
    assert written == sorted(set(written)) and len(written) == 30
    assert file.tell() > pdf.least_bytes(30, (1280, 720))
