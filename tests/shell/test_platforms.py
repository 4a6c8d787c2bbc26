"""Decisions for machines that cannot be run here, and the projector as far as it can be."""

import subprocess
import sys

import pytest

from quatlab.errors import explain_import_error
from quatlab.shell.desktop.monitors import is_one_screen, on_screen
from quatlab.shell.forms.native_dialog import where_to_start
from quatlab.shell.layout import window_scale
from scripts.wheels import missing_wheel
from tests.desktop import Desktop, eventually, window_manager, x_server
from tests.screen import Screen, centre

LAPTOP, PROJECTOR = (0, 0, 1440, 900), (1440, 0, 1024, 768)
FRAME = (1, 30, 1, 1)


def test_a_mirrored_projector_is_no_second_screen():
    assert is_one_screen([LAPTOP]) and is_one_screen([LAPTOP, (0, 0, 1024, 768)])
    assert not is_one_screen([LAPTOP, PROJECTOR])


def test_a_window_comes_back_on_a_screen_that_is_still_there():
    window = 1500, 40, 900, 700
    assert on_screen(window, FRAME, [LAPTOP, PROJECTOR]) == window
    assert on_screen(window, FRAME, [LAPTOP]) == (539, 40, 900, 700)
    assert on_screen((-900, -50, 1600, 1000), FRAME, [LAPTOP]) == (1, 30, 1438, 869)


@pytest.mark.parametrize(
    ("size", "desktop", "scale"),
    [((1280, 800), 2, 1.25), ((1024, 768), 2, 1), ((2560, 1440), 2, 2), ((1920, 1080), 1, 1.5)],
)
def test_the_desktops_scale_never_crowds_the_stage_out(size, desktop, scale):
    assert window_scale(size, desktop) == scale


def test_macos_is_given_a_folder_to_browse(tmp_path):
    assert where_to_start(path := tmp_path / "new" / "talk.toml", "darwin") == tmp_path
    assert where_to_start(path, "linux") == path


def test_a_missing_windows_runtime_is_named():
    error = ImportError("DLL load failed while importing _imgui_bundle")
    assert "Visual C++ Redistributable" in explain_import_error(error, "win32")
    assert "Visual" not in explain_import_error(ImportError("No module named 'x'"), "win32")


@pytest.mark.parametrize(
    ("machine", "missing"),
    [
        (("Linux", "x86_64", "", (3, 11)), ""),
        (("Windows", "AMD64", "", (3, 14)), ""),
        (("Darwin", "arm64", "14.2", (3, 12)), ""),
        (("Darwin", "arm64", "13.6", (3, 12)), "imgui-bundle"),
        (("Darwin", "x86_64", "15.0", (3, 12)), "imgui-bundle"),
        (("Linux", "aarch64", "", (3, 11)), "moderngl"),
    ],
)
def test_a_source_build_is_foreseen(machine, missing):
    assert missing_wheel(*machine).partition(" ")[0] == missing


def is_showing(app):
    return app.window in app.xdotool("search", "--onlyvisible", "--name", "^Quatlab$")


def test_f5_enters_full_screen_and_on_one_screen_it_gives_way_to_another_window():
    with x_server("1600x900") as env, window_manager(env), Desktop(env) as app:
        windowed = app.geometry()
        app.keys("F5", "F5")
        eventually(lambda: app.geometry()[2:] == (1600, 900), "full screen")
        with app.other_window() as window:
            app.xdotool("windowactivate", window)
            eventually(lambda: not is_showing(app), "it to give way")
        app.activate()
        eventually(lambda: app.geometry()[2:] == (1600, 900), "full screen again")
        app.keys("Escape")
        eventually(lambda: app.geometry() == windowed, "the window back in its place")


def test_full_screen_steps_aside_for_a_file_dialog(tmp_path, monkeypatch):
    dialog, done = tmp_path / "zenity", tmp_path / "done"
    dialog.write_text(
        f"#!/bin/sh\nwhile [ ! -e '{done}' ] && [ -d '{tmp_path}' ]; do sleep 0.1; done\n"
    )
    dialog.chmod(0o755)
    monkeypatch.setattr("quatlab.shell.forms.native_dialog.is_available", lambda: True)
    with Screen() as screen:
        screen.keys("Ctrl+O")
        x, y = centre(screen.widgets()["Browse…"])
    with x_server("1920x1080") as env, window_manager(env):
        env["PATH"] = f"{tmp_path}:{env['PATH']}"
        with Desktop(env, "--fullscreen") as app:
            try:
                eventually(lambda: app.geometry()[2] == 1920, "full screen")
                app.keys("ctrl+o")
                app.click(1.5 * x, 1.5 * y)
                eventually(lambda: app.geometry()[2] == 1280, "a window")
            finally:
                done.touch()
            eventually(lambda: app.geometry()[2] == 1920, "full screen again")


def test_when_glfw_leaves_full_screen_by_itself_the_window_comes_back_and_f11_works():
    script = """
from quatlab.shell.desktop import monitors
from quatlab.shell.desktop.glfw_loader import glfw
from quatlab.shell.desktop.window import Window
from quatlab.shell.state.session import Session
import time
def settle():
    for _ in range(15):
        time.sleep(0.03), glfw.poll_events(), window.draw(0)
    print(session.window.full_screen, *monitors.area_of(window.handle))
window = Window(session := Session(), (800, 600))
glfw.set_window_pos(window.handle, 700, 250)
settle()
window.app.key("F11", True)
settle()
monitors.work_areas = lambda: [(0, 0, 1000, 700)]  # as GLFW does when a monitor is unplugged
glfw.set_window_monitor(window.handle, None, 0, 0, 1600, 900, 0)
settle()
window.app.key("F11", True)
settle()
"""
    with x_server("1600x900") as env, window_manager(env):
        lines = subprocess.check_output(
            [sys.executable, "-c", script], env=env, text=True, timeout=60
        )
    _, full, back, again = (line.split() for line in lines.splitlines())
    assert full == again == ["True", "0", "0", "1600", "900"]
    x, y, *size = map(int, back[1:])
    assert (back[0], size) == ("False", [800, 600]) and x <= 200 + 5 and y <= 100 + 25
