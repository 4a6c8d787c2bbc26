import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quatlab.errors import InputError
from quatlab.labs.registry import LABS
from quatlab.lessons.document import save_step
from quatlab.lessons.lesson import Step
from quatlab.lessons.reading import load, read_lesson
from quatlab.lessons.saved_rotation import read_saved_rotation, write_rotation
from quatlab.notation.reader import read_rotation
from quatlab.rotation import Quaternion
from tests.checks import X, Y, turn

NUMBERS = st.floats(-1, 1) | st.sampled_from([0.0, 1.0, 1e-17, -3e-300])


def start_of(text):
    lesson = f'format = 2\n[[step]]\nlab = "slerp"\nstate.a = "{text}"'
    return read_lesson(lesson, Path("a.toml")).steps[0].state.model.a


@given(st.tuples(*[NUMBERS] * 4).filter(lambda xyzw: max(map(abs, xyzw)) > 1e-3))
def test_what_we_write_reads_back_exactly_and_as_earlier_releases_read_it(xyzw):
    q = Quaternion.from_xyzw(xyzw).normalized()
    assert read_saved_rotation(write_rotation(q)) == q
    for numbers in (xyzw, q.xyzw.round(6)):
        text = write_rotation(Quaternion.from_xyzw(numbers))
        assert read_saved_rotation(text) == read_rotation(text).rotation


def test_a_change_to_converts_reader_cannot_move_a_saved_scene(tmp_path, monkeypatch):
    state = LABS["slerp"].state.from_values(a=turn(X, 33), b=-turn(Y, 1e-7))
    save_step(path := tmp_path / "scene.toml", Step("slerp", state))
    other = read_rotation("90 deg about z")
    monkeypatch.setattr("quatlab.notation.reader.read_rotation", lambda *_: other)
    assert load(path).steps[0].state == state
    assert start_of("typed by hand") == other.rotation


def test_other_spellings_and_their_errors_come_from_converts_reader():
    assert start_of("w=0 x=1 y=0 z=0").xyzw.tolist() == [1, 0, 0, 0]
    with pytest.raises(InputError, match="zero quaternion"):
        start_of("x=0.0 y=0.0 z=0.0 w=0.0")
    with pytest.raises(InputError, match="step 1"):
        start_of("x=1e+999 y=0.0 z=0.0 w=0.0")


def test_reading_a_lesson_imports_no_imgui_or_opengl():
    program = (
        "import sys; from quatlab.lessons.reading import *; load(TOUR); load(PRACTICE);"
        "print(*sys.modules)"
    )
    modules = set(subprocess.check_output([sys.executable, "-c", program], text=True).split())
    assert {f"quatlab.labs.{name}" for name in LABS} <= modules
    assert not modules & {"imgui_bundle", "moderngl", "glfw"}
