"""Checks, every frame, that a window's back buffer still holds the frame before.

OpenGL does not promise that it does. llvmpipe usually swaps by copying the picture to the screen,
which leaves it where it was, but some of its window systems swap buffers whenever one is busy.
So each frame's number is stamped in the low bits of a corner pixel, and looked for after the swap.
"""

import ctypes
from collections.abc import Callable

from quatlab.render.gl import Surface

_STAMP_BITS = 3  # of each colour: 512 different stamps, all too faint to see
_STAMP_MASK = (1 << _STAMP_BITS) - 1
_FRAMES_TO_RESIZE = 2  # the driver may make its new buffers a swap later than the window changed
_GL_RGBA, _GL_UNSIGNED_BYTE = 0x1908, 0x1401


def corner_reader(load: Callable[[str], int]) -> Callable[[], bytes]:
    """Makes a reader of the bottom left pixel's RGB. moderngl's gives a GL error on a window."""
    read = ctypes.CFUNCTYPE(None, *[ctypes.c_int] * 6, ctypes.c_void_p)(load("glReadPixels"))
    pixel = ctypes.create_string_buffer(4)

    def corner() -> bytes:
        read(0, 0, 1, 1, _GL_RGBA, _GL_UNSIGNED_BYTE, pixel)
        return pixel.raw[:3]

    return corner


class BackBuffer:
    """Detects a lost frame. Call `holds_last_frame` before drawing, and `stamp` before swapping."""

    def __init__(
        self, read_corner: Callable[[], bytes], window_size: Callable[[], tuple[int, int]]
    ) -> None:
        self._read_corner, self._window_size = read_corner, window_size
        self._size, self._frames_at_size = (0, 0), 0
        self._frame_number, self._stamped = 0, b""
        self.has_failed = False  # once a frame has been lost, it is never trusted again

    def holds_last_frame(self, surface: Surface) -> bool:
        if surface.size != self._size:
            self._size, self._frames_at_size = surface.size, 0
        if self.has_failed or self._frames_at_size < _FRAMES_TO_RESIZE:
            return False
        surface.target.use()
        if self._read_corner() == self._stamped:
            return True
        # A resize empties any buffer, and the driver may learn of it before we do.
        self.has_failed = self._window_size() == self._size
        return False

    def stamp(self, surface: Surface) -> None:
        self._frames_at_size += 1
        self._frame_number += 1
        surface.target.use()
        self._stamped = bytes(
            (level & ~_STAMP_MASK) | ((self._frame_number >> channel * _STAMP_BITS) & _STAMP_MASK)
            for channel, level in enumerate(self._read_corner())
        )
        red, green, blue = (level / 255 for level in self._stamped)
        surface.target.depth_mask = False
        surface.target.clear(red, green, blue, 1.0, viewport=(0, 0, 1, 1))
