import random

import pytest
from imgui_bundle import imgui

from quatlab.labs.curves.model import MAX_KEYS
from quatlab.labs.registry import LABS
from quatlab.lessons.player import LessonPosition
from quatlab.lessons.reading import PRACTICE
from quatlab.shell.state.undo_history import MAX_CHANGES
from tests.checks import FORMAT_1, X, Y, assert_same_rotation, random_rotations, turn
from tests.screen import Screen, centre, lab_screen, session_with

KEYS = ["Up", "Shift+Left", "Q", ".", "R", "N", "C", "B", "F", "W", "G", "Space", "Page Down"]
LEAVING = {"Leave", "Done", "Edit", "Save##lesson", "✔ Saved##lesson", "Undo", "Redo", "Panel"}


def everything(session):
    labs = {name: state.copy() for name, state in session.workspace.states.items()}
    return labs, session.document and session.document.draft.text


def do_something(screen, chance):
    own = [n for n, box in screen.widgets().items() if 46 < box.y < 640 and n not in LEAVING]
    roll = chance.random()
    if roll < 0.45:
        screen.keys(chance.choice([*KEYS, *"1234567"]))
    elif roll < 0.85 and own:
        screen.click(chance.choice(own))
        imgui.get_io().add_input_characters_utf8(chance.choice(["1", "0.3", "word"]))
        screen.settle()
        screen.keys("Tab", "Esc", "Esc")
    elif screen.app.stage.views:
        x, y = centre(screen.app.stage.views[0][0])
        screen.drag((x, y), (x + chance.uniform(-80, 80), y + chance.uniform(-80, 80)))


def all_the_way(screen, key):
    for _ in range(2 * MAX_CHANGES):
        screen.app.key(key, True, frozenset({"Ctrl"}))


@pytest.mark.parametrize("seed", range(9))
def test_any_run_of_changes_undoes_to_where_it_began_and_redoes_to_where_it_ended(seed):
    chance, session = random.Random(seed), session_with(list(LABS)[seed % len(LABS)])
    with Screen(session, (640, 320)) as screen:
        if seed >= 6:
            session.open(FORMAT_1.with_name("format-2.toml"))
            screen.keys("Ctrl+E")
            screen.click("Duplicate")
            screen.keys("Ctrl+Z")
        began = everything(session)
        screen.keys("Shift+Up")
        for _ in range(30):
            do_something(screen, chance)
        screen.keys("Ctrl+R" if session.recorder else "Esc")
        ended = everything(session)
        assert ended != began
        all_the_way(screen, "Z")
        assert everything(session) == began
        all_the_way(screen, "Y")
        assert everything(session) == ended


def test_a_held_key_a_drag_and_a_spin_of_the_wheel_are_one_change_each():
    with lab_screen("camera") as screen:
        seen = [screen.session.state.copy()]
        screen.app.key("Left", True)
        screen.settle(20)
        screen.app.key("Left", False)
        seen.append(screen.session.state.copy())
        x, y = centre(screen.view_rect("lens"))
        screen.point(x, y)
        screen.button(True)
        for step in range(1, 6):
            screen.point(x + 9 * step, y)
        screen.button(False)
        seen.append(screen.session.state.copy())
        for _ in range(3):
            imgui.get_io().add_mouse_wheel_event(0, 1)
            screen.settle()
        for state in reversed(seen):
            assert screen.session.state.values != state.values
            screen.keys("Ctrl+Z")
            assert screen.session.state.values == state.values
        screen.keys("Ctrl+Z")
        assert "nothing to undo" in screen.text()
        screen.keys("Ctrl+Shift+Z")
        assert_same_rotation(screen.session.state.model.rotation, turn(Y, 20), 1e-9)


def test_sixteen_keyframes_survive_a_reset_and_the_tour():
    keys = tuple(random_rotations(MAX_KEYS)[index] for index in range(MAX_KEYS))
    with lab_screen("curves", keys=keys) as screen:
        before = screen.pixels()
        screen.keys("R", "2", "Ctrl+Z")
        assert (screen.pixels() == before).all()
        screen.click("Tour")
        screen.session.go_to(LessonPosition(36))
        screen.keys("3", "R")
        screen.click("Leave")
        screen.point(-1, -1)
        assert (screen.pixels() == before).all()
        screen.keys("Ctrl+Y")
        assert len(screen.session.state.model.keys) == 4


def test_playing_is_no_change_and_a_glide_is_one():
    with lab_screen("camera", outside=True) as screen:
        screen.keys("Shift+Up", "G")
        for _ in range(20):
            screen.draw(0.1)
        screen.keys("Ctrl+Z")
        assert_same_rotation(screen.session.state.model.rotation, turn(X, 15))


def test_the_history_is_bounded():
    with lab_screen("camera") as screen:
        for _ in range(MAX_CHANGES + 3):
            screen.app.key("Up", True, frozenset({"Shift"}))
        all_the_way(screen, "Z")
        assert_same_rotation(screen.session.state.model.rotation, turn(X, 45), 1e-9)


def test_show_me_and_undo_and_redo_solve_no_exercise():
    with Screen() as screen:
        screen.session.resume(PRACTICE)
        screen.keys("Up")
        screen.click("Show me")
        screen.settle(150)
        screen.keys("Ctrl+Z", "Ctrl+Y", "Ctrl+Z")
        assert "Not done in 1 press" in screen.text() and not screen.session.player.solved


def test_a_new_change_ends_what_could_be_redone():
    with lab_screen("camera") as screen:
        screen.keys("Shift+Up", "Ctrl+Z", "Shift+Left", "Ctrl+Y")
        assert "nothing to redo" in screen.text()
        assert_same_rotation(screen.session.state.model.rotation, turn(Y, 15))
