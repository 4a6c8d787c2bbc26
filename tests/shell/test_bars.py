"""The top bar, the hints, tooltips, and the pages that cover the stage."""

import pytest
from imgui_bundle import imgui

from quatlab.labs.registry import TABS
from quatlab.lessons.player import LessonPosition
from quatlab.lessons.reading import BUILT_IN, TOUR
from tests.checks import FORMAT_1
from tests.screen import Screen, centre, session_with


def touring(size=(1280, 720), lesson=TOUR, **fields):
    session = session_with(**fields)
    session.open(lesson)
    return Screen(session, size)


def is_in_window(screen, box):
    width, height = (side / screen.scale for side in screen.size)
    return box.x >= 0 and box.y >= 0 and box.right <= width and box.bottom <= height


def test_a_lesson_shows_its_chapter_and_a_click_on_the_bar_goes_to_another():
    with touring() as screen:
        assert "tab slerp" not in screen.widgets()
        steps = screen.session.player.lesson.steps
        starts = [number for number, step in enumerate(steps, 1) if step.chapter]
        screen.click("progress 4")
        assert screen.session.player.position == LessonPosition(starts[3])
        assert f"{steps[starts[3] - 1].chapter} Chapter 4 of {len(starts)}" in screen.text()
        boxes, pixels = screen.widgets(), screen.pixels()
        middles = [centre(boxes[f"progress {count}"]) for count in range(1, len(starts) + 1)]
        filled = [pixels[round(y), round(x), 0] > 200 for x, y in middles]
        assert filled == [count < 3 for count in range(len(starts))]


def test_a_lesson_with_no_chapters_shows_its_title_and_a_segment_for_each_step():
    with touring(lesson=FORMAT_1) as screen:
        assert f"Labs {screen.session.player.lesson.title}" in screen.text()
        screen.click("progress 3")
        assert screen.session.player.position == LessonPosition(3)


def test_another_lab_has_the_tabs_and_a_way_back_to_the_step_as_it_was_left():
    with touring() as screen:
        screen.keys("Shift+Left")
        left = screen.session.state.values
        screen.click("Labs")
        screen.click("Pipeline")
        assert screen.session.lab_name == "pipeline" and "tab slerp" in screen.widgets()
        screen.click("◀ Lesson")
        assert screen.session.step and screen.session.state.values == left
        screen.keys("Ctrl+E")
        assert {"tab slerp", "Done"} <= set(screen.widgets())


@pytest.mark.parametrize("size", [(1024, 768), (1280, 720)])
@pytest.mark.parametrize("text_scale", [2, 2.5, 3])
def test_every_lab_can_be_clicked_at_a_large_text_scale(size, text_scale):
    with Screen(session_with(text_scale=text_scale), size) as screen:
        for name, tab in reversed(TABS.items()):
            target = f"tab {name}"
            if target not in screen.widgets():
                screen.click("Labs")
                target = tab.title
            assert is_in_window(screen, screen.widgets()[target])
            screen.click(target)
            assert screen.session.lab_name == name


@pytest.mark.parametrize("text_scale", [1, 1.5])
def test_the_hints_always_keep_code_and_help(text_scale):
    with Screen(session_with(text_scale=text_scale), (1024, 768)) as screen:
        for key in "1F234567":
            screen.keys(key)
            assert "K code H F1 help" in screen.text()
        screen.session.open(TOUR)
        assert "K code H F1 help" in screen.text()


def rest(screen):
    screen.draw(1)
    screen.draw(1)
    return screen.text()


@pytest.mark.parametrize(
    ("button", "tip", "use"),
    [
        ("▶##next", "Next. Key", lambda screen, _: screen.keys("Page Down")),
        ("##contents", "List the steps.", lambda screen, label: screen.click(label)),
    ],
)
def test_a_tooltip_goes_with_a_key_or_a_click_and_stays_away_as_the_steps_change(button, tip, use):
    with touring() as screen:
        ((label, box),) = [item for item in screen.widgets().items() if item[0].endswith(button)]
        screen.point(*centre(box))
        assert tip in rest(screen)
        use(screen, label)
        screen.session.go_to(LessonPosition(5))
        assert tip not in rest(screen)
        screen.point(*centre(screen.widgets()["Again"]))
        assert "afresh" in rest(screen)
        screen.point(*centre(box))
        assert tip in rest(screen)


@pytest.mark.parametrize("size", [(1024, 768), (1280, 720)])
@pytest.mark.parametrize("lesson", BUILT_IN)
def test_help_and_the_list_of_steps_show_their_last_rows_without_scrolling(size, lesson):
    with touring(size, BUILT_IN[lesson]) as screen:
        for key, page in (("L", "contents"), ("H", "help")):
            screen.keys(key)
            assert imgui.internal.find_window_by_name(page).scroll_max.y == 0, page
