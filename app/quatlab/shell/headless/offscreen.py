"""The whole app, drawn into memory with no display."""

import sys
from typing import Any, Self

from moderngl_window.context.headless.window import Window as HeadlessWindow
from PIL import Image

from quatlab.errors import QuatlabError
from quatlab.render.gl import Surface
from quatlab.render.multisampling import SAMPLES, MultisampledBuffer
from quatlab.shell.app import FRAMES_TO_SETTLE, App
from quatlab.shell.export.screenshot import read_picture
from quatlab.shell.graphics_errors import NO_OPENGL
from quatlab.shell.layout import picture_scale
from quatlab.shell.state.session import Session


class Offscreen:
    def __init__(
        self,
        session: Session,
        size: tuple[int, int],
        samples: int = SAMPLES,
        catch_lab_errors: bool = False,
    ) -> None:
        self.size = size
        self._window = _open()
        self.ctx = ctx = self._window.ctx
        self._target = MultisampledBuffer(ctx, size, samples).framebuffer
        self.app = App(ctx, session, catch_lab_errors)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.app.close()
        self._window.destroy()

    @property
    def scale(self) -> float:
        return picture_scale(self.size) * self.app.session.preferences.text_scale

    def draw(self, seconds: float = 0.0) -> None:
        self.app.frame(Surface(self._target, self.size, self.scale), seconds)

    def picture(self) -> Image.Image:
        """The frame last drawn."""
        return read_picture(Surface(self._target, self.size, self.scale))

    def still(self) -> Image.Image:
        """Draws until the layout has settled, and returns the picture."""
        for _ in range(FRAMES_TO_SETTLE):
            self.draw()
        return self.picture()


def _open() -> Any:
    """Opens a GL context. On Linux it tries EGL, which needs no display, and then GLX."""
    errors = []
    for backend in ("egl", None) if sys.platform == "linux" else (None,):
        try:
            return HeadlessWindow(size=(1, 1), gl_version=(3, 3), backend=backend)
        except Exception as error:  # glcontext raises plain Exception
            errors.append(error)
    raise QuatlabError(NO_OPENGL.format(cause=errors[0])) from errors[0]
