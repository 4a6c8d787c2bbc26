import os
import re
import signal
import subprocess
import sys
from io import BytesIO

import av
import numpy as np
import pytest
from PIL import Image, ImageSequence
from PIL.PdfParser import PdfParser

from quatlab import __version__
from quatlab.cli import main
from quatlab.scene.palette import DARK
from tests.checks import FORMAT_1, quatlab
from tests.desktop import eventually, running, x_server

NO_DISPLAY = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}


def render(*arguments, **options):
    return quatlab("render", *arguments, env=NO_DISPLAY, **options)


def pixels(picture):
    return np.asarray(picture.convert("RGB")).astype(int)


def test_a_4k_png_with_and_without_the_panel(tmp_path):
    path = tmp_path / "é 1.png"
    for flags, corner in (([], DARK.panel), (["--no-panel"], DARK.background)):
        render("--lab", "slerp", "--size", "3840x2160", "-o", path, *flags)
        picture = pixels(Image.open(path))
        assert picture.shape == (2160, 3840, 3)
        assert picture[-1, -1] == pytest.approx(np.multiply(corner[:3], 255), abs=1)


def test_a_whole_lesson_as_numbered_pngs(tmp_path):
    render(FORMAT_1, "--step", "all", "--size", "640x400", "-o", tmp_path / "s.png")
    names = ["s-01.png", "s-01_reveal.png", *(f"s-0{number}.png" for number in range(2, 9))]
    assert sorted(path.name for path in tmp_path.iterdir()) == names
    assert len({path.read_bytes() for path in tmp_path.iterdir()}) == len(names)
    render(FORMAT_1, "--answer", "--size", "640x400", "-o", tmp_path / "one.png")
    one, question, answer = (
        pixels(Image.open(tmp_path / name)) for name in ("one.png", *names[:2])
    )
    assert np.abs(one - answer).mean() < 0.05 < np.abs(one - question).mean()


@pytest.mark.parametrize(("step", "count"), [("all", 10), ("1", 2)])
def test_a_handout_has_each_question_before_its_answer(step, count, tmp_path):
    lesson, size = FORMAT_1.with_name("format-2.toml"), ("--size", "640x400")
    render(lesson, "--step", step, *size, "-o", tmp_path / "é.pdf")
    render(lesson, "--step", "all", *size, "-o", tmp_path / "s.png")
    with PdfParser(tmp_path / "é.pdf") as pdf:
        images = [pdf.read_indirect(page)[b"Resources"][b"XObject"][b"image"] for page in pdf.pages]
        pages = [pixels(Image.open(BytesIO(pdf.read_indirect(image).buf))) for image in images]
    stills = [pixels(Image.open(path)) for path in sorted(tmp_path.glob("*.png"))]
    likest = [int(np.argmin([np.abs(page - still).mean() for still in stills])) for page in pages]
    assert likest == list(range(count))


def test_the_exercises_can_be_rendered(tmp_path):
    render("practice", "--step", 9, "-o", tmp_path / "a.png")
    gold = np.abs(pixels(Image.open(tmp_path / "a.png")) - np.multiply(DARK.accent[:3], 255))
    assert (gold.max(axis=2)[300:640] < 3).sum() > 300


def test_a_gif_loops_on_a_fixed_clock(tmp_path):
    for name in ("a.gif", "b.gif"):
        result = render("--lab", "slerp", "--size", "320x200", "--fps", 6, "-o", tmp_path / name)
    assert b"100%" in result.stderr
    assert (tmp_path / "a.gif").read_bytes() == (tmp_path / "b.gif").read_bytes()
    gif = Image.open(tmp_path / "a.gif")
    assert (gif.info["loop"], gif.n_frames > 20) == (0, True)
    total = sum(frame.info["duration"] for frame in ImageSequence.Iterator(gif))
    assert total == pytest.approx(5000, abs=200)  # four seconds of play, and a pause


def test_an_mp4_ends_on_the_still_picture(tmp_path):
    step = "tour", "--step", 26, "--answer", "--size", "481x301", "--no-panel"
    render(*step, "--fps", 5, "-o", tmp_path / "a.mp4")
    render(*step, "-o", tmp_path / "a.png")
    with av.open(tmp_path / "a.mp4") as movie:
        frames = [pixels(frame.to_image())[:301, :481] for frame in movie.decode(video=0)]
    still = pixels(Image.open(tmp_path / "a.png"))
    assert len(frames) == pytest.approx(30, abs=1)
    assert np.abs(frames[-1] - still).mean() < 3 < np.abs(frames[12] - still).mean()


@pytest.mark.parametrize("name", ["clip.gif", "clip.mp4"])
def test_ctrl_c_leaves_the_old_file_and_nothing_else(name, tmp_path):
    (path := tmp_path / name).write_text("old")
    command = [sys.executable, "-m", "quatlab", "render", "-o", path]
    with running(command, stderr=subprocess.PIPE) as process:
        eventually(lambda: re.search(rb" [1-9]\d*/", process.stderr.read1()), "the progress bar")
        process.send_signal(signal.SIGINT)
        assert b"Traceback" not in process.communicate(timeout=60)[1]
    assert process.returncode == 130
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("render -o a.jpg", 2, ".png, .pdf, .gif or .mp4"),
        ("render --lab slrep -o a.png", 2, "slerp"),
        ("render --step 2 -o a.png", 2, "needs a lesson"),
        ("render tour --step 99 -o a.png", 2, "no step 99"),
        ("practice --step 99", 2, "practice has no step 99. Choose from 1 to 13"),
        ("tour --step all", 2, "give its number"),
        ("render tour --step 0 -o a.png", 2, "count from 1"),
        ("render tour --step all -o a.gif", 2, "one step"),
        ("render tour --lab slerp -o a.png", 2, "leave out --lab"),
        ("render --size 3840x2160 -o a.gif", 2, "MB of memory"),
        ("render --size 0x9 -o a.png", 2, "not a size"),
        ("render -o nowhere/a.png", 1, "there is no folder"),
        ("open missing.toml", 2, "missing.toml"),
        ("--text-scale nan", 2, "from 0.5 to 3"),
        ("tour", 1, "no display"),
    ],
)
def test_failures_name_the_cause(arguments, status, message, tmp_path):
    result = quatlab(*arguments.split(), status=status, env=NO_DISPLAY, cwd=tmp_path)
    assert message in result.stderr.decode()
    assert not list(tmp_path.iterdir())


def test_without_opengl_it_says_what_to_install(tmp_path):
    with x_server("640x480") as env:
        old = env | {"MESA_GL_VERSION_OVERRIDE": "2.1"}
        for arguments in ([], ["render", "-o", tmp_path / "a.png"]):
            assert b"OpenGL 3.3" in quatlab(*arguments, status=1, env=old).stderr


def test_without_the_video_extra_it_says_how_to_install_it(monkeypatch, capsys, tmp_path):
    monkeypatch.setitem(sys.modules, "av", None)
    assert main(["render", "-o", str(tmp_path / "a.mp4")]) == 1
    assert '".[video]"' in capsys.readouterr().err


def test_help_and_version():
    assert __version__.encode() in quatlab("--version").stdout
    assert all(
        word in quatlab("--help").stdout for word in (b"tour", b"practice", b"open", b"render")
    )
