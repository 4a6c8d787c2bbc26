"""Odd terminals and folders."""

import os
import subprocess
import sys

import pytest
from PIL import Image

from tests.checks import FORMAT_1, quatlab
from tests.desktop import Desktop, eventually

READ_ONLY = "/proc"  # even for root
SMALL = "--size", "320x200"


@pytest.mark.parametrize(
    "arguments",
    [["convert", "0 0 0 1"], ["--help"], ["render", FORMAT_1, "--step=all", *SMALL, "-o", "s.png"]],
)
def test_a_closed_pipe_is_quiet(arguments, tmp_path):
    read, write = os.pipe()
    os.close(read)
    env = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    command = [sys.executable, "-m", "quatlab", *arguments]
    result = subprocess.run(command, stdout=write, stderr=subprocess.PIPE, cwd=tmp_path, env=env)
    os.close(write)
    assert result.returncode == 1
    assert b"Error" not in result.stderr


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp1252"])
def test_an_old_console_keeps_every_sign(encoding):
    env = os.environ | {"PYTHONIOENCODING": encoding}
    printed = quatlab("convert", "-90 deg about y", env=env).stdout.decode(encoding)
    assert "-0.707" in printed
    assert "?" not in printed
    complaint = quatlab("convert", "0 0 0 1", "--euler", "−π", env=env, status=2).stderr.decode(
        encoding
    )
    assert "'-" in complaint
    assert "?" not in complaint


def test_paths_with_spaces_and_accents(tmp_path):
    (folder := tmp_path / "Leçon über 3").mkdir()
    (folder / "mön fichier.toml").write_bytes(FORMAT_1.read_bytes())
    for name in ("é 1.png", "é 1.gif", "é 1.mp4"):
        quatlab("render", "mön fichier.toml", *SMALL, "--fps", 2, "-o", name, cwd=folder)
        assert (folder / name).stat().st_size > 1000


def test_in_a_read_only_folder_render_says_so():
    result = quatlab("render", *SMALL, "-o", "a.png", cwd=READ_ONLY, status=1)
    assert b"cannot write a.png" in result.stderr


def test_in_a_read_only_folder_a_screenshot_goes_home(display, tmp_path):
    with Desktop(display | {"HOME": str(tmp_path)}, cwd=READ_ONLY) as app:
        app.keys("F12")
        shot = tmp_path / "quatlab-camera-001.png"
        eventually(lambda: shot.exists() and shot.stat().st_size, "the screenshot")
        assert Image.open(shot).size == (1280, 720)
