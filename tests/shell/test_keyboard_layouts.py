"""Other people's keyboards and clickers, in the real window. Keys are pressed by their place."""

import subprocess
import time
import tomllib
from contextlib import contextmanager

import numpy as np
import pytest

from quatlab.lessons.player import LessonPosition
from quatlab.shell.desktop.glfw_loader import glfw
from quatlab.shell.desktop.key_names import key_name
from quatlab.shell.state.keyboard_layout import KeyboardLayout
from tests.checks import X, Y, Z, assert_same_rotation, turn
from tests.desktop import Desktop, eventually, x_server
from tests.screen import Screen, lab_screen, session_with

# X11's code for the key at each place of a US keyboard.
ROWS = {10: "1234567890-=", 24: "qwertyuiop[]", 38: "asdfghjkl;'", 52: "zxcvbnm,./"}
CODES = {place: first + index for first, row in ROWS.items() for index, place in enumerate(row)}
KEYPAD_3, NUM_LOCK = 89, 77
# For each layout, the places that have these printed on them.
PRINTED = {
    "fr": {"Q": "a", "R": "r", "F": "f", "S": "s", ".": "shift+,", ",": "m", "-": "6", "+": "="},
    "de": {"Q": "q", "R": "r", "F": "f", "S": "s", ".": ".", ",": ",", "-": "/", "+": "]"},
    "ch": {"Q": "q", "R": "r", "F": "f", "S": "s", ".": ".", ",": ",", "-": "/", "+": "shift+1"},
    "us dvorak": {"Q": "x", "R": "o", "F": "y", "S": ";", ".": "e", ",": "w", "-": "'", "+": "]"},
    "ru": {"Q": "q", "R": "r", "F": "f", "S": "s", ".": "/", ",": ",", "-": "-", "+": "="},
}
TWO_STEPS = "format = 2\n" + "".join(
    f'[[step]]\nlab = "convert"\ntitle = "A"\nstate.q = "{degrees} deg about x"\n'
    for degrees in (10, 20)
)


def chord(text):
    *modifiers, place = text.split("+")
    return "+".join([*modifiers, str(CODES[place])])


@contextmanager
def keyboard(layout, *arguments, **options):
    with x_server("1280x800") as env:
        subprocess.run(["setxkbmap", *layout.split()], env=env, check=True)
        with Desktop(env, *arguments, **options) as app:
            app.copy_key = chord("ctrl+i" if "dvorak" in layout else "ctrl+c")
            yield app


@pytest.mark.parametrize("layout", PRINTED)
def test_letters_and_symbols_go_by_print_and_flying_by_place(layout, tmp_path, config_folder):
    key = PRINTED[layout]
    with keyboard(layout, cwd=tmp_path) as app:
        app.keys(chord(key["R"]), chord(f"shift+{key['Q']}"))
        assert_same_rotation(app.copied(), turn(Z, 15), 1e-8)

        app.keys(chord(key["R"]), chord(key["F"]))
        for place in "wd":
            app.hold(chord(place), 0.3)
        assert_same_rotation(app.copied(), turn(Z, 0), 1e-8)
        app.keys(chord(f"ctrl+{key['S']}"))
        time.sleep(0.4)
        app.keys("Return")
        eventually((scene := tmp_path / "lesson.toml").exists, "the scene")
        x, _, z = tomllib.loads(scene.read_text())["step"][0]["state"]["position"]
        assert x > 0.5 and z < 7.5

        app.keys(chord("5"))  # whose q is at −1, with y falling as t grows
        app.hold(chord(key["."]), 0.3)
        assert (later := app.copied()[1]) < -0.1
        app.hold(chord(key[","]), 0.4)
        assert app.copied()[1] > later + 0.1

        settings = config_folder / "settings.json"
        for symbol, scale in (("-", "0.9"), ("+", "1.0")):
            app.keys(chord(f"ctrl+{key[symbol]}"))
            eventually(lambda s=scale: f'"text_scale": {s}' in settings.read_text(), symbol)
        if key["Q"] != "q":
            app.keys(chord("ctrl+q"))
            assert np.isfinite(app.copied()).all()


@pytest.mark.parametrize(
    ("letters", "hints"),
    [
        ({"W": "Z", "A": "Q", "Q": "A", "Z": "W"}, "A E about Z Z Q S D move"),
        ({"W": ",", "S": "O", "D": "E", "Q": "'", "E": "."}, "Q . about Z , A O E move"),
        (
            dict(zip("QWERTYASDFGZXCVB", "ЙЦУКЕНФЫВАПЯЧСМИ", strict=True)),
            "Й У about Z Ц Ф Ы В move С other camera",
        ),
    ],
    ids=["AZERTY", "Dvorak", "Russian"],
)
def test_the_hints_show_the_users_own_letters(letters, hints):
    with lab_screen("camera", flying=True) as screen:
        screen.session.window.keyboard_layout = KeyboardLayout(letters)
        assert hints in screen.text()


@pytest.mark.parametrize(
    ("letters", "flying", "said"),
    [
        ({"W": "Z", "A": "Q", "Q": "A", "Z": "W"}, True, ["Fly with Z Q S D", "Zkeys A E"]),
        ({"W": "Z", "A": "Q", "Q": "A", "Z": "W"}, False, ["Zkeys Q E"]),
        ({"S": "R", "D": "S", "R": "P"}, True, ["Fly with W A R S", "The Reset button brings"]),
    ],
    ids=["AZERTY", "AZERTY in orbit", "Colemak"],
)
def test_the_picture_names_the_users_own_letters(letters, flying, said):
    with lab_screen("camera", flying=flying, outside=True, alone="outside") as screen:
        screen.session.window.keyboard_layout = KeyboardLayout(letters)
        assert [words for words in said if words not in screen.text()] == []


def test_in_flight_on_azerty_the_key_that_the_hint_names_rolls():
    with lab_screen("camera", flying=True) as screen:
        screen.session.window.keyboard_layout = KeyboardLayout(
            {"W": "Z", "A": "Q", "Q": "A", "Z": "W"}
        )
        screen.app.key("A", True, frozenset({"Shift"}), place="Q")
        assert_same_rotation(screen.session.state.model.rotation, turn(Z, 15))


def test_the_keypad_obeys_num_lock_and_a_laptop_or_clicker_can_step(tmp_path):
    (lesson := tmp_path / "talk.toml").write_text(TWO_STEPS)
    with keyboard("us", "open", lesson, "--clicker", "arrows") as app:
        for key, degrees in (
            (KEYPAD_3, 20),
            ("Left", 10),
            ("Right", 20),
            ("BackSpace", 10),
            ("Return", 20),
        ):
            app.keys(key)
            assert_same_rotation(app.copied(), turn(X, degrees), 1e-8)
        app.keys("shift+Left")
        assert_same_rotation(app.copied(), turn(Y, 15) * turn(X, 20), 1e-8)
        app.keys(NUM_LOCK, KEYPAD_3)
        assert_same_rotation(app.copied(), session_with("curves").state.model.rotation, 1e-8)


def test_a_macs_keypad_always_types_digits_and_other_plus_keys_are_found():
    assert key_name(glfw.KEY_KP_3, "", True, 0, "darwin") == "3"
    assert key_name(glfw.KEY_KP_3, "", True, 0, "win32") == "Page Down"
    assert key_name(glfw.KEY_1, "+", True, glfw.MOD_CONTROL) == "+"  # Czech
    assert key_name(glfw.KEY_1, "+", True, 0) == "1"
    assert key_name(glfw.KEY_3, "3", True, glfw.MOD_CONTROL | glfw.MOD_SHIFT) == "+"  # Hungarian


def test_the_right_arrow_in_a_lesson_offers_the_clicker_mode_once():
    with Screen() as screen:
        screen.keys("Right")
        screen.click("Tour")
        assert "clicker" not in screen.text()
        screen.keys("Right")
        assert "Was that your clicker?" in screen.text()
        screen.keys("Right")
        assert "clicker" not in screen.text()
        screen.session.window.clicker_offered = False
        screen.keys("Right")
        screen.click("Let ← and → step the lesson")
        screen.keys("Right")
        assert (
            screen.session.player.position == LessonPosition(2)
            and "→ ← next, back" in screen.text()
        )
