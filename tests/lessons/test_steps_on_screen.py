"""A step shows only what it needs, its choices can be picked, and any step can be jumped to."""

import pytest

from quatlab.cli.arguments import parse
from quatlab.cli.open_window import session_for
from quatlab.lessons.player import LessonPosition
from quatlab.shell.bars.glossary import GLOSSARY
from quatlab.shell.state.session import Session
from tests.checks import FORMAT_1
from tests.screen import Screen


@pytest.fixture
def asking():
    session = Session()
    session.open(FORMAT_1.with_name("format-2.toml"))
    with Screen(session) as screen:
        yield screen


def test_a_step_has_only_its_own_panes_and_controls_until_p_brings_the_panel(asking):
    assert {name: rect.width for name, rect in asking.app.stage.panes.items()} == {"travel": 740}
    assert {"t", "Naive##mode", "Negate b"} <= set(
        asking.widgets()
    ) and "Reset" not in asking.widgets()
    asking.keys("P")
    asking.click("Circle##pane")
    assert list(asking.app.stage.panes) == ["travel", "circle"]
    asking.keys("P", "Page Down", "Page Down")
    assert "Reset" in asking.widgets()  # this step names nothing, so it has the whole panel


@pytest.mark.parametrize("pick", [Screen.keys, lambda screen, key: screen.click(f"choice {key}")])
def test_a_wrong_choice_gets_its_feedback_and_the_right_one_starts_the_answer(asking, pick):
    pick(asking, "1")
    assert "Not so. Look at the sign." in asking.text() and "✘" in asking.text()
    assert (asking.session.lab_name, list(asking.app.stage.panes)) == ("slerp", ["travel"])
    pick(asking, "3")
    assert "Not so. Try another." in asking.text()
    pick(asking, "2")
    assert "Right. Yes." in asking.text() and "The long way." not in asking.text()
    assert list(asking.app.stage.panes)[:3] == ["travel", "circle", "formula"]
    asking.session.advance(1)
    assert "Right. Yes. The long way." in asking.text()


def test_a_clicker_reveals_the_answer_and_marks_the_right_choice(asking):
    assert "✔" not in asking.text()
    asking.keys("4", "Page Down")
    asking.session.advance(1)
    assert "1 Short ✔ Long 3 Neither Answer: The long way." in asking.text()
    asking.keys("5", "2")
    assert asking.session.lab_name == "slerp" and "Which way?" in asking.text()


def test_l_lists_the_chapters_and_jumps_by_click_or_by_key():
    with Screen() as screen:
        screen.keys("L")
        assert screen.app.stage.views
        screen.click("Tour")
        screen.keys("L")
        assert "What a quaternion is 5 First, in a plane" in screen.text()
        screen.click("step 27")
        assert "One full turn" in screen.text() and "q and −q Chapter 6 of 9" in screen.text()
        screen.keys("L", "Down", "Down", "Up", "Enter")
        assert screen.session.player.position == LessonPosition(28)
        screen.keys("L", "Shift+Left", "Esc", "1")
        assert list(screen.app.stage.panes) == ["outside", "lens", "freedom"]
        screen.keys("5")
        assert screen.session.state.model.axis == (0, 1, 0)
        assert screen.app.stage.views and screen.session.player.position == LessonPosition(28)


def test_the_tour_and_practice_buttons_resume():
    with Screen() as screen:
        screen.click("Tour")
        screen.keys("Page Down", "Page Down")
        screen.click("Practice")
        screen.keys("Q", "Page Down")
        screen.click("Leave")
        assert screen.app.stage.panes.keys() == {"lens", "outside"}
        screen.click("Tour")
        assert "Use your right hand" in screen.text()
        screen.click("Practice")
        assert (screen.session.player.position, screen.session.player.solved) == (
            LessonPosition(2),
            {1: 1},
        )


@pytest.mark.parametrize("command", [["tour"], ["practice"], ["open", str(FORMAT_1)]])
def test_step_n_begins_there(command):
    assert session_for(parse([*command, "--step", "4"])).player.position == LessonPosition(4)


def test_help_has_a_glossary():
    with Screen() as screen:
        screen.keys("H")
        screen.click("Glossary")
        assert all(f"{word}. {meaning}" in screen.text() for word, meaning in GLOSSARY.items())
