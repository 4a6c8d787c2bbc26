"""Writes pictures as the pages of a PDF, in one pass and with one page in memory."""

from collections.abc import Iterator
from typing import IO

from PIL import Image

_PAGE_INCHES = 11.69  # the long side of A4
_PIXELS_PER_BYTE = 50  # even a blank page's JPEG is no denser than this


def least_bytes(pages: int, size: tuple[int, int]) -> int:
    """A lower bound on the size of the PDF."""
    return pages * size[0] * size[1] // _PIXELS_PER_BYTE


def write_pdf(
    file: IO[bytes], pages: Iterator[Image.Image], count: int, size: tuple[int, int], title: str
) -> None:
    _LazyFrames(pages, count, size).save(
        file,
        "PDF",
        save_all=True,
        title=title,
        resolution=size[0] / _PAGE_INCHES,
        quality=92,
        subsampling=0,
    )


class _LazyFrames(Image.Image):
    """A multi-frame image that takes each frame from an iterator as Pillow seeks to it.

    Pillow's other ways to write many pages do not scale: `append_images` holds them all in memory,
    and `append` rewrites every earlier page's entry for each new one.
    """

    def __init__(self, frames: Iterator[Image.Image], count: int, size: tuple[int, int]) -> None:
        super().__init__()
        self._mode, self._size, self.im = "RGB", size, Image.new("RGB", size).im
        self.n_frames, self._frames, self._frame = count, frames, -1

    def seek(self, frame: int) -> None:
        while self._frame < frame:
            if (picture := next(self._frames, None)) is None:
                raise EOFError
            self.paste(picture)
            self._frame += 1

    def tell(self) -> int:
        return max(self._frame, 0)
