"""Going full screen and back. GLFW also leaves by itself, when the projector is unplugged."""

from typing import Any

from quatlab.shell.desktop import monitors
from quatlab.shell.desktop.glfw_loader import glfw
from quatlab.shell.state.session import Session


class FullScreen:
    def __init__(self, handle: Any, session: Session) -> None:
        self._handle, self._session = handle, session
        self._windowed: monitors.Area | None = None  # where to go back to
        self._frame: tuple[int, ...] = (0, 0, 0, 0)
        self._one_screen = True

    @property
    def is_on(self) -> bool:
        return self._windowed is not None

    def sync(self, has_dialog: bool) -> bool:
        """Enters or leaves full screen to match the session. Returns whether it did either."""
        if self.is_on and not glfw.get_window_monitor(self._handle):
            self._session.window.full_screen = False
        # On one screen a file dialog would open behind it, so it steps aside meanwhile.
        wanted = self._session.window.full_screen and not (has_dialog and self._one_screen)
        if wanted == self.is_on:
            return False
        (self._enter if wanted else self._leave)()
        return True

    def monitors_changed(self) -> None:
        """Minimises on Alt+Tab only if there is one screen: on a second, slides must stay up."""
        self._one_screen = monitors.is_one_screen(monitors.screens())
        glfw.set_window_attrib(self._handle, glfw.AUTO_ICONIFY, self._one_screen)

    def _enter(self) -> None:
        if monitor := monitors.under(self._handle):
            self._windowed = monitors.area_of(self._handle)
            self._frame = glfw.get_window_frame_size(self._handle)
            self.monitors_changed()
            mode = glfw.get_video_mode(monitor)
            glfw.set_window_monitor(self._handle, monitor, 0, 0, *mode.size, mode.refresh_rate)
        else:
            self._session.window.full_screen = False

    def _leave(self) -> None:
        assert self._windowed
        place = monitors.on_screen(self._windowed, self._frame, monitors.work_areas())
        glfw.set_window_monitor(self._handle, None, *place, glfw.DONT_CARE)
        self._windowed = None
