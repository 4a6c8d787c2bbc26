"""K shows the code that is really run, and follows the picture."""

import sys

import numpy as np
import pytest

from quatlab.labs.common.code_listing import Excerpt, listing
from quatlab.labs.common.context import Context
from quatlab.labs.registry import LABS
from quatlab.lessons.player import LessonPosition
from quatlab.lessons.reading import TOUR, load
from quatlab.scene import transforms
from quatlab.scene.palette import DARK
from quatlab.scene.text import Grid
from tests.checks import ROOT, clear_caches
from tests.screen import MODES, Screen, lab_screen, plain, session_with

ALL_MODES = [
    *MODES,
    *(
        ("camera", {"camera": kind, "turn_about": "upright"})
        for kind in ("quaternion", "matrix", "rebuilt")
    ),
    *(("curves", {"curve": curve}) for curve in ("piecewise", "bezier", "squad")),
    *(("pipeline", {"t": t}) for t in (0.5, 1.0)),
]


def board(lab, values):
    return LABS[lab].panes["code"].draw(LABS[lab].state.from_values(**values), Context(DARK))


def test_k_follows_the_camera_and_the_path():
    with lab_screen("camera") as screen:
        screen.keys("K")
        assert "labs/camera/turning.py" in screen.text() and "(q * step)" in screen.text()
        screen.keys("P")
        screen.click("Order, axes and flying")
        screen.click("World axes##turn about")
        assert "(step * q)" in screen.text() and "(q * step)" not in screen.text()
        screen.keys("P", "C")
        assert "angles + turn" in screen.text() and "r1 @ r2 @ r3" in screen.text()
        screen.keys("K")
        assert "def " not in screen.text()
        screen.keys("2", "K")
        assert "a * turn**t" in screen.text() and "aligned_with" not in screen.text()
        screen.keys("N")
        assert "▶ b = b.aligned_with(a)" in screen.text()


@pytest.mark.parametrize(("lab", "values"), ALL_MODES, ids=str)
def test_each_line_is_in_the_file_that_is_named_and_each_function_is_short_and_is_run(lab, values):
    names = set()
    for block in board(lab, values).blocks:
        if plain(block).endswith((".py", ".vert")):
            file = plain(block)
            source = (ROOT / ("app/quatlab" * file.endswith(".py")) / file).read_text("utf-8")
        elif isinstance(block, Grid):
            heading, *lines = plain(block).replace("▶", " ").split("\n")
            assert len(lines) <= 10 and all(line.strip() in source for line in lines)
            assert heading.partition("(")[0] in source
            names |= {heading[4:].partition("(")[0]} if file.endswith(".py") else set()
    state, called = LABS[lab].state.from_values(**values), set()
    state = state.with_values({"panes": (), "unfolded": state.model.further_panes})
    clear_caches()
    sys.setprofile(lambda frame, *_: called.add(frame.f_code.co_name))
    try:
        state.controller.turn(np.array([0.0123, 0.0456, 0]))
        state.model.near_miss = values.get("near_miss", False)
        state.update(**values)
        LABS[lab].scene(state, Context(DARK))
    finally:
        sys.setprofile(None)
    assert names <= called


def test_a_listing_is_read_from_the_source_and_coloured():
    def example(a: int, *, b: int = 1) -> int:
        """One sentence.

        And more.
        """
        return 2 * a + b  # why

    _, summary, code = listing([Excerpt(example)], DARK).blocks
    assert (summary, plain(code)) == (
        "One sentence.",
        "def example(a, b):\n    return 2 * a + b  # why",
    )
    colours = {span.text: span.colour for span in code.rows[1][0]}
    assert len({colours[text] for text in ("return", "2", "a", "# why")}) == 4


def test_the_formulas_that_stand_for_the_projections_are_right():
    x, y, z, near, far, aspect, f = 0.3, -0.7, -4.0, 1.5, 9.0, 1.6, 1 / np.tan(0.4)
    a, b = (far + near) / (near - far), 2 * far * near / (near - far)
    made = transforms.perspective(0.8, aspect, near, far) @ (x, y, z, 1)
    assert made == pytest.approx([f * x / aspect, f * y, a * z + b, -z])
    a, b = 2 / (near - far), (far + near) / (near - far)
    made = transforms.orthographic(2, 3, near, far) @ (x, y, z, 1)
    assert made == pytest.approx([x / 2, y / 3, a * z + b, 1])


@pytest.mark.parametrize("size", [(1280, 720), (1024, 768)])
def test_the_tour_shows_code_beside_its_picture(size):
    numbers = [n for n, step in enumerate(load(TOUR).steps, 1) if "code" in step.state.view.panes]
    with Screen(size=size) as screen:
        screen.session.resume(TOUR)
        for number, line in zip(numbers, ("q * step", "aligned_with", "gl_Position"), strict=True):
            screen.session.go_to(LessonPosition(number))
            assert line in screen.text() and screen.app.stage.views


def test_with_no_room_for_both_the_code_is_what_shows():
    with Screen(session_with(text_scale=2)) as screen:
        screen.keys("K")
        assert list(screen.app.stage.panes) == ["code"]
