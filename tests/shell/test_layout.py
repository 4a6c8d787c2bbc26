"""No text is cut off or drawn over other text, at the sizes that lecture rooms have."""

from itertools import combinations
from unittest.mock import patch

import pytest
from imgui_bundle import imgui

from quatlab.labs.algebra.state import Topic
from quatlab.labs.registry import LABS
from quatlab.labs.slerp.methods import METHODS
from quatlab.lessons.reading import TOUR, load
from quatlab.scene.stage import Rect
from quatlab.shell.session import Session
from quatlab.ui.typeset import Setting
from tests.screen import Screen

ROOMS = [((1024, 768), 1), ((1280, 720), 1), ((1920, 1080), 1), ((1280, 720), 1.5)]
LOCKED = {"euler_degrees": (0, 90, 0), "outside": True}
VIEWS = [
    *((lab, {}) for lab in LABS),
    ("camera", {"camera": "rebuilt", **LOCKED}),
    ("camera", {"side_by_side": True, "flying": True, **LOCKED}),
    ("camera", {"near_miss": True}),
    ("slerp", {"race": tuple(METHODS)}),
    ("slerp", {"race": tuple(METHODS)[:4]}),
    ("curves", {"curve": "bezier", "loop": True}),
    *(("algebra", {"topic": topic}) for topic in Topic.__args__),
    ("cover", {"picture": "projection", "t": 0.3}),
    ("cover", {"picture": "belt"}),
    ("convert", {"finder": True}),
    ("convert", {"text": "1 2 3"}),
    ("convert", {"text": "XYZ 10 90 30"}),
    ("pipeline", {"matrices": "model", "wrong_order": True}),
    ("pipeline", {"matrices": "gl", "editing": "lens", "t": 1}),
]


def faults(screen):
    """Draws a frame, and lists the text that does not show whole."""
    drawn, found, draw = [], [], Setting.draw

    def recording(setting, x, y):
        draw(setting, x, y)
        canvas, box = imgui.get_window_draw_list(), Rect(x, y, setting.width, setting.height)
        (left, top), (right, bottom) = canvas.get_clip_rect_min(), canvas.get_clip_rect_max()
        words = "".join(span.text for *_, span in setting.runs)
        scrolls = (
            imgui.get_scroll_max_y() > 0 and "panel" in imgui.internal.get_current_window().name
        )
        too_tall = not scrolls and (box.y < top - 2 or box.bottom > bottom + 2)
        if words and (box.x < left - 1 or box.right > right + 1 or too_tall):
            found.append(f"cut off: {words}")
        if words and box.bottom <= bottom:
            drawn.append((box.inset(1, 2), words))

    screen.settle()
    with patch.object(Setting, "draw", recording):
        screen.draw()
    pairs = combinations(drawn, 2)
    return found + [f"overlap: {a[1]} / {b[1]}" for a, b in pairs if a[0].overlaps(b[0])]


@pytest.mark.parametrize(("size", "text_scale"), ROOMS)
def test_every_view_fits(size, text_scale):
    session, found = Session(text_scale=text_scale), []
    with Screen(session, size) as screen:
        for lab, values in VIEWS:
            session.lab_name = lab
            session.replace_state(LABS[lab].state().with_values(values))
            found += [f"{lab} {values}: {fault}" for fault in faults(screen)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(("size", "text_scale"), ROOMS)
def test_every_step_of_the_tour_fits(size, text_scale):
    session, found = Session(text_scale=text_scale), []
    with Screen(session, size) as screen:
        session.start(load(TOUR))
        for stop in session.player.stops:
            session.go_to(stop)
            for seconds in (0, 60):
                session.advance(seconds)
                found += [f"{stop}: {fault}" for fault in faults(screen)]
    assert not found, "\n".join(found)


def test_a_window_that_is_too_small_is_noticed():
    with Screen(Session("pipeline", text_scale=3), (1024, 640)) as screen:
        assert faults(screen)
