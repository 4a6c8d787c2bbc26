"""On a slow machine, many clicks and keys arrive between two frames. None may overtake another."""

from random import Random

import pytest
from imgui_bundle import imgui

from quatlab.lessons.reading import load
from quatlab.ui import imgui_context
from tests.checks import X, assert_same_rotation, turn
from tests.screen import Screen, centre, editor_places


class HastyUser:
    """Gives the app a frame only now and then, and each is a long one."""

    def __init__(self, screen, frames_an_event, seed):
        self.screen, self.input_router = screen, screen.app.input_router
        self.chance, self.random = frames_an_event, Random(seed)

    def send(self, event, *details):
        event(*details)
        if self.random.random() < self.chance:
            self.screen.draw(0.1)

    def click(self, place):
        self.send(self.input_router.point, *place)
        self.send(self.input_router.button, 0, True)
        self.send(self.input_router.button, 0, False)

    def press(self, chord, letter=""):
        *modifiers, key = chord.split("+")
        self.send(self.screen.app.key, key, True, frozenset(modifiers))
        if letter:
            self.send(self.input_router.character, ord(letter))
        self.send(self.screen.app.key, key, False)

    def keys(self, *chords):
        for chord in chords:
            self.press(chord)

    def type(self, text):
        for letter in text:
            self.press("Space" if letter == " " else letter.upper(), letter)

    def wait(self):
        for _ in range(2000):
            if not (self.input_router.busy or imgui_context.has_input_waiting()):
                return self.screen.settle()
            self.screen.draw(0.1)
        pytest.fail("the input was never worked off")


@pytest.mark.parametrize(("frames_an_event", "seed"), [(0, 0), (0.1, 1), (0.3, 2), (0.6, 3)])
def test_a_lesson_written_in_haste_is_the_one_meant(frames_an_event, seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    places = editor_places()
    with Screen() as screen:
        user = HastyUser(screen, frames_an_event, seed)
        user.keys("R", "Ctrl+E")
        user.click(places["title"])
        user.type("Helo")
        user.click(places["+ Add this scene"])
        user.type("Last")
        user.keys("Tab", "Tab")
        user.type("Where to?")
        user.keys("Esc", "Shift+Down")
        user.click(places["+ Add this scene"])
        user.type("Second")
        user.click(places["↑##step"])
        user.keys("Page Up")
        user.click(places["title"])
        user.keys("End", "Left")
        user.type("l")
        user.keys("Ctrl+S")
        user.type("mine")
        user.keys("Enter")
        user.wait()
    steps = load(tmp_path / "mine.toml").steps
    said = [(step.title, step.text, step.question) for step in steps]
    assert said == [("Hello", "", ""), ("Second", "", ""), ("Last", "", "Where to?")]
    assert_same_rotation(steps[1].state.model.rotation, turn(X, -15))


def test_a_key_after_a_click_goes_to_the_lab_that_was_clicked():
    with Screen() as screen:
        tab = next(box for name, box in screen.widgets().items() if "slerp" in name.lower())
        user = HastyUser(screen, 0, 0)
        user.click(centre(tab))
        user.keys("K")
        user.wait()
        assert "a * turn**t" in screen.text()


@pytest.mark.parametrize("seed", range(3))
def test_any_burst_of_input_is_worked_off_and_leaves_nothing_held(seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    places = list(editor_places().values())
    chords = ["Tab", "Enter", "Esc", "Left", "Up", "Page Down", "Ctrl+Z", "Ctrl+A"]
    with Screen() as screen:
        user = HastyUser(screen, 0.2, seed)
        user.keys("Ctrl+E")
        for _ in range(15):
            user.click(user.random.choice(places))
            user.type("qe")
            user.keys(*user.random.sample(chords, 2))
        user.wait()
        assert not screen.app.keyboard.busy
        assert not imgui.is_any_mouse_down()
