"""A frame repaints only what has changed, and must look as if it had repainted everything."""

import random

import numpy as np
import pytest

from quatlab.lessons.reading import TOUR
from quatlab.render.canvas import Canvas
from quatlab.render.gl import Surface
from quatlab.scene.elements import Rect
from quatlab.scene.palette import DARK
from quatlab.shell.export.screenshot import read_picture
from quatlab.shell.headless.offscreen import Offscreen
from quatlab.shell.state.notices_and_dialogs import Notice
from tests.desktop import Desktop, eventually
from tests.repainting import Repainter
from tests.screen import MODES, Screen, centre, lab_screen, session_with, widget_rects

KEEPING_NOTHING = """
from quatlab.cli import main
from quatlab.render import canvas
canvas.suits_partial_repaint = lambda _renderer: False
main()
"""


@pytest.mark.parametrize(("lab", "fields"), MODES)
def test_a_moving_lab_leaves_nothing_stale(lab, fields):
    chance = random.Random(f"{lab} {fields}")
    size = chance.choice([(1280, 720), (1601, 903), (801, 517)])  # the last two at odd scales
    with lab_screen(lab, size, **fields) as screen:
        repainter = Repainter(screen.app)
        for key in ("Space", "Up", "Left"):
            screen.keys(key)
            screen.point(chance.uniform(0, 1000), chance.uniform(0, 600))
            screen.draw(0.4)
            screen.draw(0.05)
            assert not repainter.stale_pixels()


def test_menus_tips_and_steps_come_and_go_without_a_trace_in_any_frame():
    with Screen() as screen:
        repainter, draw = Repainter(screen.app), screen.draw
        menu = next(name for name in screen.widgets() if name.startswith("Menu"))

        def checked(seconds=0.0):
            draw(seconds)
            assert not repainter.stale_pixels()

        screen.draw = checked
        for act in (
            lambda: screen.click(menu),
            lambda: screen.keys("Esc"),
            lambda: (screen.point(*centre(screen.widgets()["Reset"])), screen.draw(0.5)),
            lambda: screen.point(300, 300),
            lambda: setattr(screen.session.preferences, "theme", "light"),
            lambda: setattr(screen.session, "notice", Notice("A line.")),
            lambda: setattr(screen.session, "notice", Notice("A line.\nThe bar grows.\nAgain.")),
            lambda: screen.keys("P"),
            lambda: screen.keys("H"),
            lambda: screen.keys("H", "2", "K"),
            lambda: screen.session.resume(TOUR),
            *[lambda: screen.keys("Page Down")] * 3,
        ):
            before = np.asarray(screen.picture())
            act()
            assert (screen.pixels() != before).any()


def test_a_bar_that_grows_gets_its_backdrop_though_no_text_changes():
    with Screen() as screen:
        surface, canvas = Surface(screen._target, screen.size, 1), Canvas(screen._target.ctx)
        for height in (40, 80):
            canvas.begin(surface, DARK, [Rect(0, 0, 1280, height)])
            canvas.clear_changed([])
        assert screen.picture().getpixel((5, 60)) == (0x1A, 0x20, 0x2A)


def test_a_multisampled_export_leaves_nothing_stale():
    with Offscreen(session := session_with("slerp"), (1280, 720)) as export:
        repainter, session.state.model.playing = Repainter(export.app), True
        for _ in range(6):
            export.draw(0.1)
        assert not repainter.stale_pixels()


def test_a_playing_lab_repaints_what_moves_and_little_else():
    with lab_screen("slerp", t=0.2) as screen:
        repainter = Repainter(screen.app)
        screen.keys("Space")
        before = screen.pixels()
        screen.draw(0.02)
        moved = (np.asarray(read_picture(repainter.surface)) != before).any(axis=2).mean()
        pictures = sum(rect.width * rect.height for rect, _ in screen.app.stage.views)
        assert 0 < moved < repainter.share_repainted < 0.4 * pictures / (1280 * 720)


def test_a_lab_at_rest_repaints_nothing():
    with lab_screen("camera") as screen:
        repainter = Repainter(screen.app)
        for _ in range(4):
            screen.draw()
        assert repainter.share_repainted == 0


def test_the_real_window_shows_what_one_that_keeps_nothing_does(display):
    reset = centre(widget_rects("slerp")["Reset"])

    def used(app):
        app.point(*reset)
        app.keys("space", "n", "h", "h", "k")
        app.xdotool("windowsize", "--sync", app.window, 1100, 700, "sleep", 0.3)
        app.keys("k", "space", "r")
        app.xdotool("mousemove", 1900, 1190, "sleep", 1)
        return app

    def picture(app):
        return np.asarray(app.screenshot()).astype(int)[:-1]  # the last row holds the stamp

    lab = "--lab", "slerp", "--size", "1280x720"
    with Desktop(display, *lab, start=("-c", KEEPING_NOTHING)) as app:
        expected = picture(used(app))
    with Desktop(display, *lab) as app:
        used(app)
        assert eventually(lambda: np.abs(picture(app) - expected).max() <= 2, "the same picture")
