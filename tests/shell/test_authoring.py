"""End to end: a lesson written in the real window."""

import time

from quatlab.lessons.reading import load
from tests.checks import X, Y, assert_same_rotation, degrees_apart, turn
from tests.desktop import Desktop, eventually, window_manager, x_server
from tests.screen import editor_places


def test_writing_saving_and_playing_a_lesson(display, tmp_path):
    places, path = editor_places(), tmp_path / "mine.toml"
    with Desktop(display, cwd=tmp_path) as app:
        app.keys("r", "ctrl+e")
        app.click(*places["title"])
        app.type("Helo")
        app.click(*places["+ Add this scene"])
        app.type("Look left\t\tWhere does it end?\tAt the left.")
        app.keys("Escape")
        app.click(*places["● Record"])
        app.copied()  # by when it has caught up, so that it sees the key held
        app.hold("Left", 0.5)
        app.keys("shift+Up", "ctrl+r")
        recorded = app.copied()
        app.keys("r", "shift+Down")
        app.click(*places["+ Add this scene"])
        app.type("Look down")
        app.click(*places["↑##step"])
        app.keys("Prior")
        app.click(*places["title"])
        app.keys("End", "Left")
        app.type("l")
        app.keys("ctrl+s")
        app.type("mine")
        app.keys("Return")
        eventually(path.exists, "the lesson")
        app.keys("ctrl+q")
        assert app.process.wait(10) == 0
    steps = load(path).steps
    assert [step.title for step in steps] == ["Hello", "Look down", "Look left"]
    assert (steps[2].question, steps[2].answer) == ("Where does it end?", "At the left.")
    assert degrees_apart(recorded, turn(Y, 0)) > 20
    with Desktop(display, "open", path) as app:
        app.keys("Next")
        assert_same_rotation(app.copied(), turn(X, -15), 1e-8)
        app.keys("Next")
        assert_same_rotation(app.copied(), turn(X, 0), 1e-8)
        app.keys("Next")
        eventually(lambda: degrees_apart(app.copied(), recorded) < 1e-3, "the end of the motion")


def test_closing_asks_and_a_crash_gives_the_edits_back(tmp_path, config_folder):
    places, path = editor_places(), tmp_path / "talk.toml"
    path.write_text('format = 2\n[[step]]\nlab = "slerp"\ntitle = "Old"\n')
    with x_server() as env, window_manager(env):
        with Desktop(env, "open", path) as app:
            app.keys("ctrl+e")
            app.click(*places["title"])
            app.type(" and new")
            app.keys("alt+F4")
            copies = config_folder / "unsaved"
            eventually(
                lambda: any("Old and new" in p.read_text() for p in copies.glob("*.json")), "a copy"
            )
            time.sleep(1)
            assert app.process.poll() is None
        with Desktop(env) as app:
            app.keys("Return", "alt+F4")
            time.sleep(0.4)
            app.keys("Return")
            assert app.process.wait(10) == 0
    assert load(path).steps[0].title == "Old and new"
    assert not list(copies.glob("*.json"))
