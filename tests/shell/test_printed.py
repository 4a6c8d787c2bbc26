"""With no panel, a picture has nothing to press and asks nothing of its reader."""

import re

import numpy as np
import pytest
from imgui_bundle import imgui

from quatlab.labs.registry import LABS
from quatlab.lessons.player import LessonPosition
from quatlab.lessons.reading import PRACTICE, TOUR, read_lesson
from quatlab.scene.palette import DARK
from quatlab.shell.headless import render_steps
from tests.checks import ROOT
from tests.screen import MODES, Screen, lab_screen, session_with

REQUESTS = r"(?i)\b(please|press|drag|paste|hold|click|type|try|fly with|ctrl|reset)\b"
WITH_ADVICE = [
    *((lab, {}) for lab in LABS),
    ("camera", {"camera": "euler", "euler_degrees": (0.0, 90.0, 0.0)}),
    ("camera", {"camera": "quaternion"}),
    ("camera", {"camera": "quaternion", "flying": True}),
    ("cover", {"t": 0.5}),
    ("cover", {"picture": "belt", "t": 0.5}),
    ("cover", {"picture": "belt", "t": 1.0}),
    ("convert", {"text": ""}),
    ("convert", {"text": "90 deg about y", "times": "0 0.6 0 0.8"}),
]


@pytest.fixture
def page():
    with Screen(session_with(stage_only=True)) as screen:
        yield screen


@pytest.mark.parametrize(("lab", "fields"), MODES + WITH_ADVICE)
def test_a_lab_says_what_is_shown_and_gives_no_instructions(lab, fields):
    with lab_screen(lab, **fields) as screen:
        screen.session.window.stage_only = True
        said = screen.text()
    assert said and not re.search(REQUESTS, said), said


def test_the_rest_of_a_headline_stays():
    with lab_screen("algebra", topic="plane") as screen:
        screen.session.window.stage_only = True
        assert re.search(r"turns by θ\.\s*A quaternion does this in three", screen.text())


def test_an_assumption_is_still_stated():
    with lab_screen("convert") as screen:
        screen.session.window.stage_only = True
        said = screen.text()
        assert "Ambiguous: the text can be read in more than one way" in said
        assert "Read with an assumption" in said
        assert " ".join(screen.session.state.model.reading.notes[0].split()) in said


def test_an_exercise_keeps_its_distance_and_loses_its_buttons_and_count(page):
    page.session.resume(PRACTICE)
    for position in page.session.player.positions:
        render_steps.still(page, position)
        assert all(name.startswith("view") for name in page.widgets())
        said = page.text()
        assert re.search("to go|other sign", said)
        assert not re.search("Show me|Start again|Hint|Presses", said)


def test_choices_are_a_list_and_not_buttons(page):
    page.session.resume(TOUR)
    render_steps.still(
        page, next(position for position in page.session.player.positions if position.revealed)
    )
    page.session.go_to(LessonPosition(page.session.player.position.number))
    box = page.widgets()["choice 1"]
    corner = page.pixels()[round(box.y + 4), round(box.right - 8)]
    assert corner == pytest.approx(np.multiply(DARK.panel[:3], 255), abs=1)
    assert page.session.step.choices[0].text in page.text()


def test_long_words_shrink_to_fit_a_page_that_cannot_scroll(page):
    text = "A quaternion turns a vector. " * 130
    page.session.start(read_lesson(f'format = 1\n[[step]]\nlab = "slerp"\ntext = "{text}"', ROOT))
    page.settle()
    assert not imgui.internal.find_window_by_name("lesson step 1").scrollbar_y
