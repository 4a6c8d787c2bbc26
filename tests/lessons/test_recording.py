"""What is recorded is short, readable, and plays back to where it ended."""

import random

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.labs.registry import LABS
from quatlab.lessons.player import Player
from quatlab.lessons.reading import read_lesson
from tests.checks import FORMAT_1, assert_same_rotation, numbers_in
from tests.screen import centre, lab_screen


def hold(screen, key, seconds):
    screen.app.key(key, True)
    for _ in range(round(seconds * 10)):
        screen.draw(0.1)
    screen.app.key(key, False)


def moves(screen):
    return screen.session.document.draft.source(1).table["motion"]


def replayed(screen, fps=25):
    player = Player(read_lesson(screen.session.document.draft.text, FORMAT_1))
    while player.moving or player.state.controller.moving:
        player.advance(1 / fps)
    return player.state


def test_held_and_tapped_keys_become_turns_and_presses():
    with lab_screen("camera") as screen:
        screen.keys("Ctrl+R")
        hold(screen, "Left", 1.5)
        screen.keys("C", "Shift+Down", "Shift+Down", "Ctrl+R")
        assert moves(screen) == [
            {"turn": "Y", "degrees": 90, "seconds": 1.5},
            {"press": "C"},
            {"turn": "X", "degrees": -30, "seconds": 0.2},
        ]
        assert "1. Turn 90° about Y, in 1.5 s" in screen.text()
        expected = Rotation.from_euler("XYZ", [-30, 90, 0], degrees=True)
        assert_same_rotation(replayed(screen).model.rotation, expected, 1e-6)


def test_a_slider_dragged_there_and_back_is_two_moves():
    with lab_screen("slerp", t=0.0) as screen:
        screen.keys("Ctrl+R")
        box = screen.widgets()["t"]
        screen.point(box.x + 1, centre(box)[1])
        screen.button(True)
        for share in [*np.linspace(0, 1, 12), *np.linspace(1, 0.5, 6)]:
            screen.point(box.x + share * box.width, centre(box)[1])
        screen.button(False)
        screen.keys("Ctrl+R")
        there, back = (move["to"] for move in moves(screen) if "to" in move)
        assert (there, back) == ({"t": 1}, {"t": pytest.approx(0.5, abs=0.05)})


def test_a_glide_that_is_stopped_early_still_arrives():
    with lab_screen("camera", camera="euler") as screen:
        screen.keys("Ctrl+R", "G", "Ctrl+R")
        assert [next(iter(move)) for move in moves(screen)] == ["press", "wait"]
        assert (
            replayed(screen).model.euler_degrees
            == screen.session.state.model.euler_degrees
            == (0, 90, 0)
        )


def test_recording_again_starts_where_the_step_does_and_nothing_recorded_changes_nothing():
    with lab_screen("convert") as screen:
        start = screen.session.state.model.q
        screen.keys("Ctrl+R", "Shift+Up", "Ctrl+R", "Ctrl+R")
        assert screen.session.state.model.q == start
        screen.keys("Esc")
        assert "Nothing moved" in screen.text() and len(moves(screen)) == 1


@pytest.mark.parametrize("count", [12, 90], ids=["a few things", "more than fit"])
@pytest.mark.parametrize("lab", LABS)
def test_anything_that_is_done_plays_back_to_the_same_end(lab, count):
    chance = random.Random(f"{lab}{count}")
    with lab_screen(lab, size=(400, 250)) as screen:
        screen.keys("Ctrl+R")
        for _ in range(count):
            if chance.random() < 0.2:
                x, y = centre(chance.choice(screen.app.stage.views)[0])
                screen.drag((x, y), (x + chance.uniform(-90, 90), y + chance.uniform(-60, 60)))
            else:
                keys = ["Up", "Left", "E", ".", ",", "Space", "N", "C", "G", "B", "F", "W", "R"]
                hold(screen, chance.choice(keys), chance.choice([0.1, 0.3]))
        screen.keys("Ctrl+R")
        assert 0 < len(moves(screen)) <= 50
        for name, value in replayed(screen, fps=7).values.items():
            ours = screen.session.state.values[name]
            if numbers_in(value):
                np.testing.assert_allclose(numbers_in(value), numbers_in(ours), atol=1e-4)
            else:
                assert value == ours
