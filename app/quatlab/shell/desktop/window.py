"""The real window: opens it, passes its events on, and draws only while something is happening."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from imgui_bundle import imgui
from PIL import Image

from quatlab.errors import QuatlabError
from quatlab.render.back_buffer import BackBuffer, corner_reader
from quatlab.render.gl import Surface, flusher
from quatlab.render.multisampling import Multisampler, is_gpu
from quatlab.resources import resource
from quatlab.shell.app import App
from quatlab.shell.commands import file_commands
from quatlab.shell.desktop import key_names, monitors
from quatlab.shell.desktop.full_screen import FullScreen
from quatlab.shell.desktop.glfw_loader import GlfwWindow, glfw
from quatlab.shell.graphics_errors import NO_DISPLAY, NO_OPENGL
from quatlab.shell.layout import DESIGN_SIZE, window_scale
from quatlab.shell.state.keyboard_layout import KeyboardLayout
from quatlab.shell.state.session import Session
from quatlab.ui import imgui_context

SETTLE_SECONDS = 0.6  # how long to go on drawing after an event, for tooltips to appear
IDLE_WAIT_SECONDS = 0.25  # Python sees Ctrl+C in the terminal only between waits
POLL_SECONDS = 0.24  # between polls of the open file, and saves of the settings


class Window:
    def __init__(
        self,
        session: Session,
        size: tuple[int, int] | None = None,
        vsync: bool = True,
        catch_lab_errors: bool = True,
    ) -> None:
        """Opens the window. With no size given it takes the last, shrunk to fit the screen."""
        self._window = _open(size or session.preferences.window_size or DESIGN_SIZE, vsync)
        self.handle = self._window._window  # moderngl-window has no public name for it
        self.ctx = self._window.ctx
        if not size:
            monitors.keep_on_screen(self.handle)
        self.app = App(self.ctx, session, catch_lab_errors, flush=flusher(glfw.get_proc_address))
        has_gpu = is_gpu(self.ctx.info["GL_RENDERER"])
        self._multisampler = Multisampler(self.ctx) if has_gpu else None
        self._back_buffer = BackBuffer(corner_reader(glfw.get_proc_address), self._pixel_size)
        self._may_draw, self._was_interrupted = True, False
        self._drawn_size, self._drawn_at = (0, 0), 0.0
        self._hand, self._shows_hand = glfw.create_standard_cursor(glfw.HAND_CURSOR), False
        self._awake_until = time.perf_counter() + SETTLE_SECONDS
        self._full_screen = FullScreen(self.handle, session)
        self._pressed: dict[int, str] = {}
        self._read_keyboard_layout()
        self._mouse_scale = 1.0
        self._metrics: tuple[tuple[int, int], int, float] | None = None
        self._frame_seconds = 1 / monitors.fastest_refresh_rate()
        self._size = glfw.get_window_size(self.handle)
        self._listen()

    def run(self, autosave: Callable[[], None] = lambda: None) -> None:
        has_icon = False
        last = next_poll = time.perf_counter()
        while not self.app.session.window.quitting:
            if self._was_interrupted:
                raise KeyboardInterrupt
            if time.perf_counter() > next_poll:
                next_poll = time.perf_counter() + POLL_SECONDS
                autosave()
                if self.app.poll_background():
                    self._wake(IDLE_WAIT_SECONDS / 5)
            if self._can_sleep():
                glfw.wait_events_timeout(IDLE_WAIT_SECONDS)
                last = time.perf_counter() - self._frame_seconds  # time asleep moves nothing
                continue
            now = time.perf_counter()
            self.draw(now - last)
            last = now
            if not has_icon:  # the first frame need not wait for it
                glfw.set_window_icon(self.handle, 1, _icon())
                has_icon = True
            # Virtual machines and remote desktops often ignore vsync, so keep the pace ourselves.
            time.sleep(max(now + 0.9 * self._frame_seconds - time.perf_counter(), 0))
            glfw.poll_events()

    def draw(self, seconds: float) -> None:
        with self._no_reentry():
            if self._full_screen.sync(self.app.has_dialog):
                self._metrics = None
            self._draw_frame(seconds)

    def close(self) -> None:
        self._may_draw = False
        self.app.close()
        self._window.destroy()

    @contextmanager
    def _no_reentry(self) -> Iterator[None]:
        """Blocks refreshes, which Windows and macOS ask for inside other calls, even mid-frame."""
        could_draw, self._may_draw = self._may_draw, False
        try:
            yield
        finally:
            self._may_draw = could_draw

    def _draw_frame(self, seconds: float) -> None:
        size, points_wide, desktop_scale = self._metrics = self._metrics or self._measure()
        if min(size) < 1:
            return
        scale = window_scale(size, desktop_scale) * self.app.session.preferences.text_scale
        # macOS and Wayland measure the mouse in points; Windows and X11 in real pixels.
        self._mouse_scale = size[0] / max(points_wide, 1) / scale
        was_moving = self.app.moving
        self._paint(size, scale, seconds)
        self._update_cursor()
        glfw.swap_buffers(self.handle)
        self._drawn_size, self._drawn_at = size, time.perf_counter()
        if was_moving or imgui_context.has_input_waiting():
            self._wake()

    def _paint(self, size: tuple[int, int], scale: float, seconds: float) -> None:
        if self._multisampler:
            self.app.frame(Surface(self._multisampler.target(size), size, scale), seconds)
            self._multisampler.show(self._window.fbo)
            return
        surface = Surface(self._window.fbo, size, scale)
        canvas = self.app.canvas
        if canvas.allows_partial_repaint and not self._back_buffer.holds_last_frame(surface):
            canvas.invalidate()
            canvas.allows_partial_repaint = not self._back_buffer.has_failed
        self.app.frame(surface, seconds)
        if canvas.allows_partial_repaint:
            self._back_buffer.stamp(surface)

    def _update_cursor(self) -> None:
        """Shows a hand cursor over what can be dragged."""
        wants_hand = imgui.get_mouse_cursor() == imgui.MouseCursor_.hand.value
        if wants_hand != self._shows_hand:
            glfw.set_cursor(self.handle, self._hand if wants_hand else None)
            self._shows_hand = wants_hand

    def _measure(self) -> tuple[tuple[int, int], int, float]:
        """Size in pixels, width in points and desktop scale. Cached, as each query blocks."""
        size, points = self._pixel_size(), glfw.get_window_size(self.handle)
        return size, points[0], glfw.get_window_content_scale(self.handle)[0]

    def _pixel_size(self) -> tuple[int, int]:
        return glfw.get_framebuffer_size(self.handle)

    def _can_sleep(self) -> bool:
        if self._is_minimised():
            return True
        return not self.app.moving and time.perf_counter() > self._awake_until

    def _wake(self, seconds: float = SETTLE_SECONDS) -> None:
        self._awake_until = max(self._awake_until, time.perf_counter() + seconds)

    def _listen(self) -> None:
        """Replaces moderngl-window's callbacks, which quit on Esc and drop the Cmd key."""
        listeners: dict[Any, Any] = {
            glfw.set_key_callback: self._on_key,
            glfw.set_char_callback: self.app.input_router.character,
            glfw.set_cursor_pos_callback: self._on_mouse_move,
            glfw.set_cursor_enter_callback: self._on_mouse_enter,
            glfw.set_mouse_button_callback: self._on_mouse_button,
            glfw.set_scroll_callback: self.app.input_router.wheel,
            glfw.set_window_focus_callback: lambda focused: self.app.focus(bool(focused)),
            glfw.set_drop_callback: lambda paths: self._on_drop(Path(paths[0])),
            glfw.set_window_close_callback: self._on_close,
            glfw.set_window_size_callback: self._on_resize,
            glfw.set_framebuffer_size_callback: lambda *_event: None,
            glfw.set_window_content_scale_callback: lambda *_event: None,
            glfw.set_window_refresh_callback: self._on_refresh,
            glfw.set_window_iconify_callback: lambda *_event: None,
        }
        for register, listener in listeners.items():

            def callback(_window: Any, *event: Any, listener: Any = listener) -> None:
                self._wake()
                self._metrics = None
                listener(*event)

            register(self.handle, callback)
        glfw.set_monitor_callback(self._on_monitors)
        glfw.set_input_mode(self.handle, glfw.LOCK_KEY_MODS, True)  # or it hides Num Lock
        platform = imgui.get_platform_io()
        platform.platform_get_clipboard_text_fn = lambda _context: _clipboard_text()
        platform.platform_set_clipboard_text_fn = lambda _context, text: glfw.set_clipboard_string(
            None, text
        )

    def _on_refresh(self) -> None:
        """Draws a frame. Windows and macOS hold up the main loop while an edge is being dragged."""
        if not self._may_draw or self._was_interrupted:
            return
        is_fresh = time.perf_counter() < self._drawn_at + self._frame_seconds
        if is_fresh and self._pixel_size() == self._drawn_size:
            return  # X11 asks once for each uncovered rectangle
        try:
            with self._no_reentry():
                self._draw_frame(0.0)
        except KeyboardInterrupt:  # it cannot pass through GLFW, so the main loop raises it
            self._was_interrupted = True

    def _on_monitors(self, *_event: Any) -> None:
        self._full_screen.monitors_changed()
        self._metrics = None
        self._wake()

    def _on_close(self) -> None:
        glfw.set_window_should_close(self.handle, False)
        if self._is_minimised():
            glfw.restore_window(self.handle)  # or a question would go unseen
        file_commands.quit_app(self.app.session)

    def _on_drop(self, path: Path) -> None:
        if not self.app.session.prompt:
            file_commands.open_file(self.app.session, path)

    def _on_resize(self, width: int, height: int) -> None:
        """Saves the size less the desktop's scale, which GLFW applies at launch outside macOS."""
        is_full_screen = self.app.session.window.full_screen or self._full_screen.is_on
        if (width, height) != self._size and not is_full_screen:
            in_pixels = glfw.get_framebuffer_size(self.handle)[0] == width
            scale = glfw.get_window_content_scale(self.handle)[0] if in_pixels else 1
            self._size = width, height
            self.app.session.preferences.window_size = round(width / scale), round(height / scale)

    def _is_minimised(self) -> bool:
        return bool(glfw.get_window_attrib(self.handle, glfw.ICONIFIED))

    def _on_key(self, key: int, _scancode: int, action: int, bits: int) -> None:
        """Passes a key event on. A key is released under the name that it was pressed with."""
        if action == glfw.PRESS:
            self._read_keyboard_layout()
            is_latin = self.app.session.window.keyboard_layout.is_latin
            self._pressed[key] = key_names.key_name(key, key_names.printed_on(key), is_latin, bits)
        if action != glfw.REPEAT:
            down, name = action == glfw.PRESS, self._pressed.get(key, "")
            modifiers = key_names.modifier_names(bits, key, down)
            self.app.key(name, down, modifiers, key_names.place_name(key))

    def _read_keyboard_layout(self) -> None:
        """Reads the layout afresh, as GLFW does not say when the user switches to another."""
        self.app.session.window.keyboard_layout = KeyboardLayout(key_names.layout_letters())

    def _on_mouse_move(self, x: float, y: float) -> None:
        self.app.input_router.point(x * self._mouse_scale, y * self._mouse_scale)

    def _on_mouse_enter(self, entered: int) -> None:
        if entered:
            self._on_mouse_move(*glfw.get_cursor_pos(self.handle))
        elif not imgui.is_any_mouse_down():
            self.app.input_router.point(-imgui.FLT_MAX, -imgui.FLT_MAX)

    def _on_mouse_button(self, button: int, action: int, _modifiers: int) -> None:
        if button <= glfw.MOUSE_BUTTON_MIDDLE:
            self.app.input_router.button(button, action == glfw.PRESS)


def _open(size: tuple[int, int], vsync: bool) -> Any:
    glfw.ERROR_REPORTING = "raise"
    try:
        glfw.init()
    except glfw.GLFWError as error:
        raise QuatlabError(NO_DISPLAY) from error
    try:
        window = GlfwWindow(title="Quatlab", size=size, gl_version=(3, 3), vsync=vsync)
    except Exception as error:  # the drivers, glfw and glcontext each raise their own kind
        glfw.terminate()
        raise QuatlabError(NO_OPENGL.format(cause=error)) from error
    # From here on its errors are harmless: an empty clipboard, or a position on Wayland.
    glfw.ERROR_REPORTING = "ignore"
    return window


def _icon() -> Image.Image:
    return Image.open(resource("assets", "icon.png"))


def _clipboard_text() -> str:
    return (glfw.get_clipboard_string(None) or b"").decode("utf-8", "replace")
