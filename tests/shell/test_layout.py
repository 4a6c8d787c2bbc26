"""No text is cut off or drawn over other text, at the sizes that lecture rooms have."""

from itertools import combinations
from typing import get_args
from unittest.mock import patch

import pytest
from imgui_bundle import imgui

from quatlab.labs.algebra.model import Topic
from quatlab.labs.camera.cameras import Order
from quatlab.labs.common.context import Context
from quatlab.labs.registry import LABS
from quatlab.labs.slerp.methods import METHODS
from quatlab.lessons.reading import BUILT_IN, TOUR, load
from quatlab.scene.elements import Rect
from quatlab.scene.palette import DARK
from quatlab.shell.state.session import Session
from quatlab.ui.text_layout import LaidOut
from tests import seeing as see
from tests.checks import Y, turn
from tests.screen import MODES, Screen, session_with

ROOMS = [
    ((1024, 768), 1),
    ((1280, 720), 1),
    ((1920, 1080), 1),
    ((1280, 720), 1.5),
    ((1920, 1200), 2),
]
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
    ("convert", {"world_axes": "ENU:NED", "body_axes": "FLU:FRD"}),
    ("convert", {"inverse": True, "compare": "1 0 0 0"}),
    ("convert", {"text": "1 2 3"}),
    ("convert", {"text": "XYZ 10 90 30"}),
    ("pipeline", {"matrices": "model", "wrong_order": True}),
    ("pipeline", {"matrices": "gl", "editing": "lens", "t": 1}),
]


def faults(screen):
    """Draws a frame, and lists the text that does not show whole."""
    drawn, found, draw = [], [], LaidOut.draw

    def recording(laid_out, x, y):
        draw(laid_out, x, y)
        canvas, box = imgui.get_window_draw_list(), Rect(x, y, laid_out.width, laid_out.height)
        (left, top), (right, bottom) = canvas.get_clip_rect_min(), canvas.get_clip_rect_max()
        words = "".join(span.text for *_, span in laid_out.runs)
        window = imgui.internal.get_current_window().name
        is_large_code = screen.session.preferences.text_scale > 1 and any(
            s.code for *_, s in laid_out.runs
        )
        scrolls = imgui.get_scroll_max_y() > 0 and (
            window.startswith(("panel", "help", "contents")) or screen.scale > 2 or is_large_code
        )
        too_tall = not scrolls and (box.y < top - 2 or box.bottom > bottom + 2)
        if words and (box.x < left - 1 or box.right > right + 1 or too_tall):
            found.append(f"cut off: {words}")
        if words and top - 2 <= box.y and box.bottom <= bottom:
            drawn.append((box.inset(1, 2), words))

    screen.settle()
    with patch.object(LaidOut, "draw", recording):
        screen.draw()
    pairs = combinations(drawn, 2)
    return found + [f"overlap: {a[1]} / {b[1]}" for a, b in pairs if a[0].overlaps(b[0])]


@pytest.mark.parametrize(("size", "text_scale"), ROOMS)
def test_every_view_fits(size, text_scale):
    session, found = session_with(text_scale=text_scale), []
    with Screen(session, size) as screen:
        for lab, values in VIEWS:
            session.workspace.lab_name = lab
            session.workspace.replace_state(LABS[lab].state().with_values(values))
            found += [f"{lab} {values}: {fault}" for fault in faults(screen)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(("size", "text_scale"), ROOMS)
@pytest.mark.parametrize("lesson", BUILT_IN)
def test_every_step_of_a_built_in_lesson_fits(lesson, size, text_scale):
    session, found = session_with(text_scale=text_scale), []
    with Screen(session, size) as screen:
        session.start(load(BUILT_IN[lesson]))
        for position in session.player.positions:
            session.go_to(position)
            for seconds in (0, 60):
                session.advance(seconds)
                found += [f"{position}: {fault}" for fault in faults(screen)]
                if text_scale == 1 and set(session.state.shown_panes) - set(screen.app.stage.panes):
                    found.append(f"{position}: a pane has no room")
        for key in "LH":
            screen.keys(key)
            found += faults(screen)
    assert not found, "\n".join(found)


def test_a_window_that_is_too_small_is_noticed():
    with Screen(session_with("pipeline", text_scale=3), (640, 400)) as screen:
        assert faults(screen)


@pytest.mark.parametrize("size", [(1024, 768), (1280, 720)])
def test_every_pane_fits_unfolded_and_alone_and_so_does_every_section(size):
    session, found = Session(), []
    with Screen(session, size) as screen, patch.object(imgui, "collapsing_header", _always_open):
        for lab, values in MODES:
            session.workspace.lab_name, state = lab, LABS[lab].state.from_values(**values)
            choices = [{"unfolded": (name,)} for name in state.model.further_panes]
            for chosen in (
                *choices,
                *({"alone": name} for name in state.model.usual_panes + state.model.further_panes),
            ):
                session.workspace.replace_state(state.replace(**chosen))
                found += [f"{lab} {values} {chosen}: {fault}" for fault in faults(screen)]
    assert not found, "\n".join(found)


def _always_open(label, flags, header=imgui.collapsing_header):
    imgui.set_next_item_open("finder" not in label)
    return header(label, flags)


def test_no_label_is_dropped_from_a_main_picture():
    session = Session()
    locks = [
        ("camera", {"order": order, "side_by_side": True, **LOCKED}) for order in get_args(Order)
    ]
    with Screen(session) as screen:
        for lab, values in (
            *((lab, None) for lab in LABS),
            *locks,
            ("slerp", {"mode": "shortest"}),
            ("slerp", {"b": turn(Y, 180), "race": ("nlerp",)}),
        ):
            session.workspace.lab_name, kind = lab, LABS[lab].state
            session.workspace.replace_state(
                kind().with_values(values) if values else kind.at_launch()
            )
            drawn = [words for (_, words), _ in text_drawn(screen)]
            for view in session.lab.scene(session.state, Context(DARK)).panes[0].tiles:
                assert not {label.replace(" ", "") for label in see.labels(view)} - set(drawn)


def text_drawn(screen):
    """Each piece of text, by its region and its words without spaces, and its real size."""
    drawn, draw = [], LaidOut.draw

    def recording(laid_out, x, y):
        draw(laid_out, x, y)
        words = "".join("".join(span.text for *_, span in laid_out.runs).split())
        drawn.append(
            ((imgui.internal.get_current_window().name, words), laid_out.size * screen.scale)
        )

    screen.settle(2)
    with patch.object(LaidOut, "draw", recording):
        screen.draw()
    return drawn


@pytest.mark.parametrize("size", [(1024, 768), (1280, 720)])
def test_a_larger_text_scale_never_makes_any_text_smaller(size):
    session = Session()
    with Screen(session, size) as screen:
        for index, (lab, values) in enumerate([*MODES, *[(None, None)] * 3]):
            if lab:
                session.workspace.lab_name, state = lab, LABS[lab].state.from_values(**values)
                session.workspace.replace_state(
                    state.replace(unfolded=state.model.further_panes[-1:])
                )
            else:
                session.start(load(TOUR))
                session.go_to(session.player.positions[index])
            smallest = {}
            for session.preferences.text_scale in (0.75, 1, 1.1, 1.25, 1.5, 2, 3):
                drawn = text_drawn(screen)
                assert min(size for _, size in drawn) >= 20 * session.preferences.text_scale
                assert not [text for text, size in drawn if size < smallest.get(text, 0)]
                smallest |= dict(sorted(drawn, reverse=True))
