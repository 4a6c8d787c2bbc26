"""In a wide window a step's words stand beside the picture, and no pane or word is lost to that."""

from unittest.mock import patch

import pytest
from imgui_bundle import imgui

from quatlab.labs.common.context import Context
from quatlab.labs.registry import LABS
from quatlab.lessons.lesson import MAX_LETTERS, Lesson, Step
from quatlab.lessons.reading import BUILT_IN, load
from quatlab.scene.palette import DARK
from quatlab.shell.words_column import WordsColumn
from tests.checks import FORMAT_1
from tests.screen import Screen, centre, plain, session_with
from tests.shell.test_layout import faults

ASKING = FORMAT_1.with_name("format-2.toml")
FIXTURES = [FORMAT_1, FORMAT_1.with_name("format-1-tour.toml"), ASKING]


def showing(lesson, size=(1280, 720), **fields):
    session = session_with(**fields)
    session.start(lesson)
    return Screen(session, size)


@pytest.mark.parametrize("size", [(1280, 720), (1920, 1080)])
def test_the_picture_has_the_full_height_and_the_rest_is_stacked_at_its_left(size):
    with showing(load(ASKING), size) as screen:
        picture, boxes = screen.app.stage.panes["travel"], screen.widgets()
        assert (picture.y, picture.bottom, picture.right) == (46, 720 - 38, 1280)
        column = [boxes[name] for name in ("choice 1", "choice 2", "choice 3", "t", "Negate b")]
        assert all(box.right < picture.x for box in column)
        assert sorted(column, key=lambda box: box.y) == column
        assert len({(box.x, box.width) for box in column[:3]}) == 1 and column[0].height >= 40


@pytest.mark.parametrize(
    ("size", "text_scale", "keys"),
    [
        ((1024, 768), 1, []),
        ((1280, 720), 1.5, []),
        ((1280, 720), 1, ["P"]),
        ((1280, 720), 1, ["K"]),
    ],
)
def test_with_less_width_the_words_stay_on_top(size, text_scale, keys):
    with showing(load(ASKING), size, text_scale=text_scale) as screen:
        screen.keys(*keys)
        picture = screen.app.stage.panes["travel"]
        assert picture.x == 0 and picture.y > screen.widgets()["choice 3"].bottom


def test_nothing_in_the_column_moves_when_a_reply_appears():
    with showing(load(ASKING)) as screen:

        def places():
            return [screen.widgets()[name] for name in ("choice 1", "choice 3", "t")]

        before = places()
        for key in "12":
            screen.keys(key)
            screen.session.advance(5)
            assert places() == before


@pytest.mark.parametrize("path", [*BUILT_IN.values(), *FIXTURES], ids=lambda path: path.stem)
def test_no_pane_is_lost_to_the_column_and_no_column_scrolls(path):
    with showing(load(path), show_panel=False) as screen:
        session = screen.session
        for position in session.player.positions:
            session.go_to(position)
            session.advance(60)
            screen.settle(2)
            stage = set(screen.app.stage.panes)
            column = imgui.internal.find_window_by_name(f"lesson column {position.number}")
            assert not (column and column.scroll_max.y), position
            if stage != set(session.state.shown_panes):
                with patch.object(WordsColumn, "arrange", lambda _self, _session, on_top: on_top):
                    screen.draw()
                assert set(screen.app.stage.panes) <= stage, position


def test_the_labs_finding_shows_in_the_column_unless_the_step_names_its_controls():
    state = LABS["algebra"].state.from_values(t=0.4)
    steps = Step("algebra", state, "Open"), Step("algebra", state, "Named", controls=())
    with showing(Lesson("", steps), show_panel=False) as screen:
        from_lab = LABS["algebra"].scene(state, Context(DARK)).finding
        finding = " ".join(plain(from_lab).split())
        assert all(pane.x > 0 for pane in screen.app.stage.panes.values())
        assert finding and f"Open {finding}" in screen.text()
        screen.keys("Page Down")
        assert f"Named {finding}" not in screen.text()


@pytest.mark.parametrize("letters", [200, 1500, MAX_LETTERS])
def test_a_printed_page_loses_no_words(letters):
    words = "turn " * (letters // 5)
    step = Step("slerp", LABS["slerp"].state(), "Long", words, words, words, controls=())
    with showing(Lesson("", (step,)), stage_only=True) as screen:
        screen.session.go_to(screen.session.player.positions[-1])
        assert not [fault for fault in faults(screen) if "turn turn" in fault]
        assert (screen.app.stage.panes["travel"].x > 0) == (letters == 200)


def test_a_picture_keeps_still_under_a_drag_that_changes_its_caption():
    step = Step(
        "slerp", LABS["slerp"].state.from_values(panes=("travel", "circle")), "Drag", controls=()
    )
    with showing(Lesson("", (step,))) as screen:
        before = screen.view_rect("circle")
        screen.point(*centre(before))
        screen.button(True)
        screen.session.state.model.b = -screen.session.state.model.b
        screen.settle()
        assert screen.view_rect("circle") == before
        screen.button(False)
        assert screen.view_rect("circle") != before
