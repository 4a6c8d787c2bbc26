"""End to end: the real window under Xvfb, real keys and real drags."""

import subprocess
import time
from pathlib import Path

import numpy as np
import pytest

from quatlab.scene.palette import DARK
from tests.checks import X, Y, assert_same_rotation, degrees_apart, turn
from tests.desktop import Desktop, eventually, x_server
from tests.screen import centre, widget_rects

TO_THE_LOCK = ["r", *["shift+Left"] * 6]
SAME_TURN = (0.092296, 0.701057, 0.092296, 0.701057)


def count(picture, colour):
    return (np.abs(np.asarray(picture) - np.multiply(colour[:3], 255)).max(axis=2) < 3).sum()


def test_euler_locks_and_the_quaternion_camera_does_not(display):
    with Desktop(display) as app:

        def after(key):
            app.keys(*TO_THE_LOCK, key)
            return app.copied()

        assert degrees_apart(after("shift+Up"), after("shift+q")) == pytest.approx(21.18, abs=0.005)
        app.keys("c")
        assert_same_rotation(after("shift+Up"), SAME_TURN, 3e-6)
        assert_same_rotation(after("shift+q"), SAME_TURN, 3e-6)


def test_side_by_side_feeds_both_cameras(display):
    with Desktop(display) as app:
        app.keys("b", *TO_THE_LOCK, "shift+Up")
        quaternion = app.copied()
        app.keys("c")
        assert degrees_apart(quaternion, app.copied()) == pytest.approx(21.18, abs=0.005)
        picture = app.screenshot()
        assert count(picture.crop((0, 110, 458, 680)), DARK.alert) > 300
        assert count(picture.crop((462, 110, 920, 680)), DARK.alert) == 0


def test_holding_a_key_and_dragging_turn_the_camera(display):
    with Desktop(display) as app:
        app.keys("r")
        time.sleep(1.5)  # it falls asleep, and the time asleep must not count
        app.hold("Up", 1)
        x, y, z, w = app.copied()
        assert (y, z) == (0, 0)
        assert 30 < np.degrees(2 * np.arctan2(x, w)) < 80
        app.keys("r")
        app.drag((400, 280), (300, 280))
        assert_same_rotation(app.copied(), turn(Y, 20), 1e-6)


def test_dragging_the_slider_and_switching_modes(display):
    slider = widget_rects("slerp")["t"]
    middle = centre(slider)
    with Desktop(display) as app:
        app.keys("2")
        app.drag(middle, (slider.right + 30, middle[1]))
        assert app.copied() == pytest.approx(turn(Y, 270).xyzw, abs=1e-8)
        app.drag((slider.x + 20, middle[1]), middle)
        assert app.copied() == pytest.approx(turn(Y, 135).xyzw, abs=1e-8)
        app.keys("n")
        assert app.copied() == pytest.approx(turn(Y, -45).xyzw, abs=1e-8)


def test_typing_and_pasting_into_a_field(display):
    field = centre(widget_rects("slerp")["t value"])
    with Desktop(display, "--lab", "slerp") as app:
        app.click(*field)
        app.type("0.1")  # the 1 must not change lab
        app.keys("Return")
        assert_same_rotation(app.copied(), turn(Y, 27), 1e-8)
        app.set_clipboard("0.2")
        app.click(*field)
        app.keys("ctrl+a", "ctrl+v", "Return")
        assert_same_rotation(app.copied(), turn(Y, 54), 1e-8)


def test_resizing_keeps_the_panel_at_the_edge_and_ctrl_q_quits(display):
    button = centre(widget_rects("camera")["X +"])
    with Desktop(display) as app:
        app.xdotool("windowsize", "--sync", app.window, 1400, 760)
        time.sleep(0.5)
        app.keys("r")
        app.click(button[0] + 120, button[1])
        assert_same_rotation(app.copied(), turn(X, 15), 1e-8)
        app.keys("Escape", "Escape")
        assert app.process.poll() is None
        app.keys("ctrl+q")
        assert app.process.wait(10) == 0


def test_a_2x_display_doubles_the_layout_and_the_mouse_follows():
    x, y = centre(widget_rects("camera")["X +"])
    with x_server("2600x1500") as env:
        # This is what `xrdb` does, and how an X11 desktop announces its scale.
        resource = ["-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", "Xft.dpi: 192\n"]
        subprocess.run(["xprop", "-root", *resource], env=env, check=True)
        with Desktop(env) as app:
            assert app.geometry()[2:] == (2560, 1440)
            app.keys("r")
            app.click(2 * x, 2 * y)
            assert_same_rotation(app.copied(), turn(X, 15), 1e-8)


def test_it_sleeps_when_nothing_moves(display):
    def ticks():
        fields = Path(f"/proc/{app.process.pid}/stat").read_text().rpartition(")")[2].split()
        return int(fields[11]) + int(fields[12])

    def quiet_second():
        before = ticks()
        time.sleep(1)
        return ticks() - before <= 2

    with Desktop(display) as app:
        app.keys("shift+Up")
        assert eventually(quiet_second, "the app to fall asleep")
