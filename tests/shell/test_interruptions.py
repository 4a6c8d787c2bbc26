"""End to end, under a window manager: whatever interrupts it, it carries on where it was."""

import signal
import time

import pytest

from quatlab.shell.desktop.monitors import most_overlapped
from tests.checks import X, assert_same_rotation, degrees_apart, turn
from tests.desktop import Desktop, eventually, window_manager, x_server
from tests.screen import centre, widget_rects


@pytest.fixture(scope="module")
def desktop():
    with x_server("1920x1080") as env, window_manager(env):
        yield env


def assert_at_rest(app):
    before = app.copied()
    time.sleep(0.4)
    assert app.copied() == before


def test_full_screen_and_back(desktop):
    x, y = centre(widget_rects("camera")["X +"])
    with Desktop(desktop) as app:
        windowed = app.geometry()
        app.xdotool("keydown", "Up", "key", "F11")
        eventually(lambda: app.geometry()[2:] == (1920, 1080), "full screen")
        app.xdotool("keyup", "Up")
        assert_at_rest(app)
        app.keys("r")
        app.click(1.5 * x, 1.5 * y)
        app.keys("Escape", "Escape")  # the first closes the notice of the copy, if it is up
        eventually(lambda: app.geometry() == windowed, "the window back in its place")
        assert_same_rotation(app.copied(), turn(X, 15), 1e-8)


def test_losing_focus_releases_a_held_key(desktop):
    with Desktop(desktop) as app:
        with app.other_window() as window:
            app.activate()
            app.keys("r")
            app.xdotool("keydown", "Up", "sleep", 0.3, "windowactivate", "--sync", window)
            app.xdotool("keyup", "Up")
        app.activate()
        assert degrees_apart(app.copied(), turn(X, 0)) > 1
        assert_at_rest(app)


def test_minimising_pauses_what_is_playing(desktop):
    with Desktop(desktop, "--lab", "cover") as app:
        app.keys("space")
        app.xdotool("windowminimize", "--sync", app.window)
        time.sleep(4.5)  # long enough to play to the end, at q = 1
        app.activate()
        app.keys("space")
        assert app.copied()[3] < 0.5
        assert_at_rest(app)


def test_a_stall_with_a_key_held_makes_no_jump(desktop):
    with Desktop(desktop) as app:
        app.keys("r")
        app.xdotool("keydown", "Up", "sleep", 0.2)
        app.process.send_signal(signal.SIGSTOP)
        time.sleep(3)  # worth 180°
        app.process.send_signal(signal.SIGCONT)
        app.xdotool("sleep", 0.2, "keyup", "Up")
        assert 1 < degrees_apart(app.copied(), turn(X, 0)) < 90
        assert_at_rest(app)


@pytest.mark.parametrize("seconds_idle", [0, 1.5])
def test_ctrl_c_in_the_terminal_ends_it_quietly(desktop, seconds_idle):
    with Desktop(desktop, "tour" if not seconds_idle else "--lab=slerp") as app:
        time.sleep(seconds_idle)
        app.process.send_signal(signal.SIGINT)
        assert app.process.wait(10) == 130


def test_the_window_shrinks_to_fit_a_small_projector():
    with x_server("1024x768") as env, window_manager(env), Desktop(env) as app:
        eventually(lambda: 1000 < app.geometry()[2] <= 1024, "a narrower window")


def test_full_screen_takes_the_monitor_that_holds_most_of_the_window():
    laptop, screen_projection = (0, 0, 1920, 1080), (1920, 0, 1024, 768)
    assert most_overlapped((100, 100, 1280, 720), [laptop, screen_projection]) == 0
    assert most_overlapped((1700, 20, 1280, 720), [laptop, screen_projection]) == 1
