"""While an edge is dragged on Windows or macOS, only the refresh callback gets to run."""

import subprocess
import sys

WINDOW = """
import time
from quatlab.shell.desktop.glfw_loader import glfw
from quatlab.shell.desktop.window import Window
from quatlab.shell.state.session import Session

callbacks, register = [], glfw.set_window_refresh_callback
glfw.set_window_refresh_callback = lambda *both: (callbacks.append(both[1]), register(*both))
window = Window(Session(), (800, 600), vsync=False, catch_lab_errors=False)
window.draw(0)
sizes, frame = [], window.app.frame
during_frame = lambda: None

def recording(surface, seconds):
    sizes.append(surface.size)
    during_frame()
    frame(surface, seconds)

def refresh(pause=0.1):
    time.sleep(pause)
    callbacks[-1](window.handle)

window.app.frame = recording
"""


def printed_by(script, display):
    command = [sys.executable, "-c", WINDOW + script]
    return subprocess.check_output(command, env=display, text=True, timeout=60).strip()


def test_a_refresh_draws_at_the_new_size_and_a_burst_of_them_draws_once(display):
    script = """
window._frame_seconds = 60
for width in (900, 950):
    glfw.set_window_size(window.handle, width, 600)
    refresh(), refresh(0), refresh(0)
print(sizes)
"""
    assert printed_by(script, display) == "[(900, 600), (950, 600)]"


def test_a_refresh_draws_nothing_inside_a_frame_or_after_closing(display):
    script = """
during_frame = refresh
window.draw(0)
refresh()
window.close()
refresh()
print(len(sizes))
"""
    assert printed_by(script, display) == "2"


def test_ctrl_c_during_a_refresh_reaches_the_main_loop(display):
    script = """
def during_frame():
    raise KeyboardInterrupt

refresh()
try:
    window.run()
except KeyboardInterrupt:
    print(len(sizes))
"""
    assert printed_by(script, display) == "1"
