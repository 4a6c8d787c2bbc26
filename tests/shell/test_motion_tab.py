"""Changing and deleting a step's moves in the editor."""

import numpy as np
import pytest

from quatlab.labs.registry import LABS
from quatlab.lessons.reading import load
from quatlab.lessons.state_diff import to_toml_value
from quatlab.lessons.toml_editing import write_step
from quatlab.shell.commands.unsaved_scene import end_of
from tests.checks import X, Y, assert_same_rotation, turn
from tests.screen import Screen

TALK = """format = 2
[[step]]
lab = "slerp"
title = "One"
state = { b = "0 deg about y" }
motion = [
    { Turn = "y", degrees = -30 },  # slowly
    { wait = 1 },
    { to = { t = 0.75, b = "90 deg about x" }, seconds = 3 },
    { press = "N" },
]
"""


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "talk.toml").write_text(TALK)
    return path


@pytest.fixture
def screen(path):
    with Screen(size=(1280, 900)) as screen:
        screen.session.open(path)
        screen.keys("Ctrl+E")
        screen.click("Motion##editor tab")
        yield screen


def saved_moves(screen, path):
    screen.keys("Ctrl+S")
    return load(path).steps[0].motion


def test_each_move_says_what_it_does(screen):
    assert (
        "1. Turn −30° about Y, in 0.5 s 2. Wait 1 s "
        "3. Change t to 0.75 and b to 90° about (1, 0, 0), in 3 s 4. Press N"
    ) in screen.text()


def test_a_turns_axis_angle_and_seconds_can_be_changed(screen, path):
    screen.click("move 1")
    screen.click("X##move axis")
    screen.type_into("move angle", "45")
    screen.type_into("move seconds", "2.5")
    move = saved_moves(screen, path)[0]
    assert (move.axis, move.degrees, move.seconds) == (0, 45, 2.5)
    assert "# slowly" in path.read_text()


def test_a_changes_targets_and_a_wait_can_be_changed(screen, path):
    screen.click("move 3")
    screen.type_into("move t", "0.25")
    screen.type_into("angle##move b value", "120")
    screen.click("move 2")
    screen.type_into("move seconds", "4")
    assert saved_moves(screen, path)[1].seconds == 4
    end = end_of(load(path).steps[0])
    assert end.model.t == 0.25
    assert_same_rotation(end.model.b, turn(X, 120), 1e-5)


def test_a_change_can_take_its_target_from_the_scene(screen, path):
    screen.keys("Shift+Left")
    screen.click("move 3")
    screen.click("Use this scene")
    assert_same_rotation(saved_moves(screen, path)[2].values["b"], turn(Y, 15), 1e-5)
    assert_same_rotation(load(path).steps[0].state.model.b, turn(Y, 0))


def test_a_move_can_be_deleted_and_brought_back(screen, path):
    screen.click("move 2")
    screen.click("Delete this move")
    np.testing.assert_allclose([move.seconds for move in saved_moves(screen, path)], [0.5, 3, 0])
    screen.keys("Ctrl+Z")
    assert "2. Wait 1 s" in screen.text()


@pytest.mark.parametrize("lab", LABS)
def test_opening_a_move_of_any_field_changes_nothing(lab, path):
    targets = {name: to_toml_value(value) for name, value in LABS[lab].state().values.items()}
    path.write_text("format = 2\n" + write_step({"lab": lab, "motion": [{"to": targets}]}))
    with Screen() as screen:
        screen.session.open(path)
        screen.keys("Ctrl+E")
        screen.click("Motion##editor tab")
        screen.session.editor.open_move = 0
        assert "Change model to cube and view to (" in screen.text() and "✔ Saved" in screen.text()
