"""Partial repainting is for llvmpipe alone, and only until its back buffer first loses a frame."""

import subprocess
import sys
from types import SimpleNamespace

import moderngl
import pytest

from quatlab.render.back_buffer import BackBuffer
from quatlab.render.gl import Surface
from quatlab.shell.headless.offscreen import Offscreen
from tests.desktop import window_manager, x_server
from tests.repainting import Repainter
from tests.screen import lab_screen, session_with

BOTTOM_BAR = bytes([0x1A, 0x20, 0x2A])
OTHER_RENDERERS = [
    "zink (llvmpipe (LLVM 15.0.6, 256 bits))",
    "softpipe",
    "D3D12 (Microsoft Basic Render Driver)",
    "Apple M2",
]
WINDOW = """
import time
from quatlab.render import canvas
from quatlab.shell.desktop import window as module
from quatlab.shell.desktop.glfw_loader import glfw
from quatlab.shell.state.session import Session
from quatlab.shell.state.workspace import Workspace
from tests.repainting import Repainter

def open_window():
    global window, repainter
    session = Session(workspace=Workspace("slerp"))
    window = module.Window(session, (900, 600), vsync=False, catch_lab_errors=False)
    repainter = Repainter(window.app)

def partial_frames(count):
    shares = []
    for _ in range(count):
        glfw.poll_events()
        window.draw(0.01)
        shares.append(repainter.share_repainted)
    return sum(share < 1 for share in shares)
"""


class Driver:
    """A window's buffers, of which only the corner pixel is modelled."""

    def __init__(self, buffers=1):
        self.corners, self.size = [bytes(3)] * buffers, (800, 600)
        self.back_buffer = BackBuffer(lambda: self.corners[0], lambda: self.size)
        self.target = SimpleNamespace(use=lambda: None, clear=self.clear)

    def clear(self, *colour, viewport):
        self.corners[0] = bytes(round(255 * level) for level in colour[:3])

    def frames(self, count, flips=False, size=None):
        """Whether each was told that it could keep pixels."""
        surface, kept = Surface(self.target, size or self.size, 1), []
        for _ in range(count):
            kept.append(self.back_buffer.holds_last_frame(surface))
            if not kept[-1]:
                self.corners[0] = BOTTOM_BAR
            self.back_buffer.stamp(surface)
            if flips:
                self.corners.append(self.corners.pop(0))
        return kept


@pytest.mark.parametrize("buffers", [2, 3, 4])
def test_a_window_that_flips_its_buffers_is_always_repainted(buffers):
    assert not any(Driver(buffers).frames(20, flips=True))


def test_a_window_that_copies_is_trusted_and_its_stamp_stays_faint():
    driver = Driver()
    assert driver.frames(4) == [False, False, True, True]
    for _ in range(1100):
        assert driver.frames(1) == [True]
        assert max(abs(a - b) for a, b in zip(driver.corners[0], BOTTOM_BAR, strict=True)) < 8


@pytest.mark.parametrize("age", [1, 2, 8, 64, 300])
def test_one_swap_to_an_older_frame_of_the_same_picture_ends_the_trust_for_good(age):
    driver = Driver()
    driver.frames(10)
    older = driver.corners[0]
    assert all(driver.frames(age))
    driver.corners[0] = older
    assert not any(driver.frames(20))
    driver.size = 900, 700
    assert not any(driver.frames(20))


def test_a_resize_is_no_mismatch_whether_the_driver_hears_of_it_early_or_late():
    driver = Driver()
    driver.frames(5)
    old_size, driver.size, driver.corners = driver.size, (900, 700), [bytes(3)]
    assert driver.frames(1, size=old_size) + driver.frames(1) == [False, False]
    driver.corners = [bytes(3)]
    assert driver.frames(3) == [False, True, True]


@pytest.fixture
def no_comparing(monkeypatch):
    def forbid():
        for name in (
            "render.canvas.changed_part",
            "ui.backend.changes",
            "ui.draw_batches.Batch.__eq__",
        ):
            monkeypatch.setattr(f"quatlab.{name}", lambda *_, name=name: pytest.fail(name))
        monkeypatch.setattr(
            "quatlab.ui.draw_batches.Batch.bounding_box", lambda *_: pytest.fail("reach")
        )

    return forbid


@pytest.mark.parametrize("renderer", OTHER_RENDERERS)
def test_other_renderers_paint_the_same_picture_whole_and_compare_nothing(
    renderer, monkeypatch, no_comparing
):
    def played(screen):
        repainter = Repainter(screen.app)
        screen.keys("Space")
        screen.settle(5)
        return screen.picture().tobytes(), repainter.share_repainted

    with lab_screen("slerp") as screen:
        expected, share = played(screen)
        info = screen.ctx.info | {"GL_RENDERER": renderer}
    assert share < 1
    monkeypatch.setattr(moderngl.Context, "info", info)
    no_comparing()
    with lab_screen("slerp") as screen:
        assert played(screen) == (expected, 1)


def test_a_multisampled_frame_compares_nothing(no_comparing):
    no_comparing()
    with Offscreen(session_with("slerp"), (640, 400)) as export:
        assert len(export.still().getcolors(1 << 24)) > 100


def run(script, env):
    command = [sys.executable, "-c", WINDOW + script]
    return subprocess.check_output(command, env=env, text=True, timeout=120).split()


def test_the_real_window_stops_for_good_when_a_swap_hands_back_an_old_frame(display):
    script = """
open_window()
partial_frames(10)
print(partial_frames(5))
old = window._back_buffer._read_corner()
partial_frames(1)
window._window.fbo.clear(*(level / 255 for level in old[:3]), 1.0)
print(partial_frames(10))
glfw.set_window_size(window.handle, 1000, 700)
time.sleep(0.2)
print(partial_frames(15))
"""
    assert run(script, display) == ["5", "0", "0"]


def test_the_real_window_goes_on_repainting_in_part_after_resizes_and_full_screen():
    script = """
open_window()
for step in range(30):
    glfw.set_window_size(window.handle, 900 + 7 * step, 600 + 3 * step)
    partial_frames(step % 5)
for wanted in (True, False):
    window.app.session.window.full_screen = wanted
    partial_frames(20)
time.sleep(0.3)
partial_frames(8)
print(partial_frames(5))
"""
    with x_server("1600x900") as env, window_manager(env):
        assert run(script, env) == ["5"]


def test_the_real_window_reads_no_pixel_back_on_another_renderer(display):
    script = """
canvas.suits_partial_repaint = lambda _renderer: False
module.corner_reader = lambda _load: None
open_window()
print(partial_frames(10))
"""
    assert run(script, display) == ["0"]
