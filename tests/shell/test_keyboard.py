import pytest
from imgui_bundle import imgui

from quatlab.keys import BINDINGS
from quatlab.shell.input.keyboard import Keyboard
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import HelpPage
from tests.checks import X, Y, Z, assert_same_rotation, turn
from tests.screen import Screen, lab_screen

NONE, SHIFT, CTRL = frozenset(), frozenset({"Shift"}), frozenset({"Ctrl"})


def at_identity():
    session = Session()
    session.state.controller.reset()
    return session


def held(keys, frames, camera="quaternion"):
    session = at_identity()
    session.state.model.camera = camera
    keyboard = Keyboard(session)
    for key in keys:
        keyboard.press(key, NONE)
    for _ in range(frames):
        keyboard.apply(1 / frames)
    return session.state.model.rotation


@pytest.mark.parametrize(
    ("key", "axis"),
    [
        ("Up", X),
        ("Down", -X),
        ("Left", Y),
        ("Right", -Y),
        ("Q", Z),
        ("E", -Z),
        ("Insert", Z),
        ("Page Up", -Z),
    ],
)
def test_a_key_held_for_a_second_turns_60_degrees(key, axis):
    assert_same_rotation(held([key], 30), turn(axis, 60))
    assert_same_rotation(held([key], 144), turn(axis, 60))


@pytest.mark.parametrize("camera", ["quaternion", "euler", "matrix"])
def test_keys_held_together_do_not_depend_on_the_frame_rate(camera):
    keys = ["Up", "Left", "E"]
    assert_same_rotation(held(keys, 30, camera), held(keys, 144, camera))


def test_a_tap_between_two_frames_counts_once():
    session = at_identity()
    keyboard = Keyboard(session)
    keyboard.press("Up", NONE)
    keyboard.release("Up")
    for _ in range(3):
        keyboard.apply(0.1)
    assert_same_rotation(session.state.model.rotation, turn(X, 6))


def test_only_the_clickers_key_and_a_choices_number_have_two_meanings():
    keys = [key for binding in BINDINGS.values() for key in binding.keys]
    assert {key for key in keys if keys.count(key) > 1} == {"Page Up", *"1234"}


def test_shortcuts_do_not_also_act_as_their_letter():
    with Screen() as screen:
        screen.keys("Ctrl+C", "Ctrl+Q", "Alt+Left")
        assert screen.session.window.quitting
        assert screen.session.state == Session().state


def test_losing_focus_releases_every_key_and_a_stall_does_not_jump():
    with Screen(at_identity()) as screen:
        screen.app.key("Up", True)
        screen.draw(5.0)
        screen.app.focus(False)
        screen.settle()
        assert_same_rotation(screen.session.state.model.rotation, turn(X, 6))
        assert not screen.app.keyboard.busy


def test_typing_moves_nothing_and_clicking_keeps_the_keys():
    with lab_screen("slerp") as screen:
        state = screen.session.state
        screen.click("t value")
        screen.keys("N", "1", "Left", "Space", "Esc")
        assert (screen.session.lab_name, state) == ("slerp", type(state)())
        screen.click("Shortest path##mode")
        screen.keys("Tab", "N", "Shift+Left")
        assert state.model.mode == "naive"
        assert_same_rotation(state.model.b, turn(Y, 285))


@pytest.mark.parametrize(
    ("junk", "t"), [("nan", 0.5), ("", 0.5), ("abc", 0.5), ("7", 1), ("0.1", 0.1)]
)
def test_what_is_typed_is_clamped_or_ignored(junk, t):
    with lab_screen("slerp") as screen:
        screen.type_into("t value", junk)
        assert screen.session.state.model.t == t


def test_escape_closes_one_thing_at_a_time_and_never_quits():
    with Screen() as screen:
        session = screen.session
        screen.keys("F11", "H")
        screen.click("Menu")
        assert "Light theme" in screen.widgets()
        screen.keys("Esc")
        assert "Light theme" not in screen.widgets() and session.overlay == HelpPage()
        screen.keys("Esc")
        assert session.window.full_screen and not session.overlay
        screen.keys("Esc", "Esc")
        assert not session.window.full_screen and not session.window.quitting


def test_the_menu_changes_theme_model_and_text_size():
    with Screen() as screen:
        for item in ("Light theme", "Aeroplane", "Larger text"):
            screen.click("Menu")
            screen.click(item)
        session = screen.session
        assert (
            session.preferences.theme,
            session.state.view.mesh,
            session.preferences.text_scale,
        ) == (
            "light",
            "aeroplane",
            1.1,
        )
        assert screen.pixels()[2, 2].min() > 230


def test_a_shortcut_counts_though_ctrl_comes_up_in_the_same_frame():
    with lab_screen("convert") as screen:
        screen.click("text")
        screen.app.key("", True, CTRL)
        screen.draw()
        for event in (("A", True, CTRL), ("", False, NONE), ("A", False, NONE)):
            screen.app.key(*event)
        screen.settle()
        screen.keys("Backspace")
        assert screen.session.state.model.text == ""


def test_on_macos_cmd_is_the_shortcut_key_in_fields_and_out(monkeypatch):
    monkeypatch.setattr("quatlab.shell.input.keyboard.COMMAND", "Super")
    with lab_screen("slerp") as screen:
        imgui.get_io().config_mac_osx_behaviors = True  # imgui then swaps Ctrl and Super itself
        imgui.set_clipboard_text("0.25")
        screen.click("t value")
        screen.keys("End", "Super+A", "Super+V", "Enter")
        assert screen.session.state.model.t == 0.25
        screen.keys("Ctrl+C")
        assert imgui.get_clipboard_text() == "0.25"
        screen.keys("Super+C")
        assert imgui.get_clipboard_text().startswith("x=")
