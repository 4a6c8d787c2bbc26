"""Saves the frame as a PNG under a name that is not yet taken."""

import os
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import moderngl

from quatlab.errors import QuatlabError
from quatlab.files import replacing

if TYPE_CHECKING:
    from PIL.Image import Image


def read_picture(frame: moderngl.Framebuffer, size: tuple[int, int]) -> "Image":
    from PIL import Image  # not needed to open the window, and slow to load

    return Image.frombytes("RGB", size, frame.read((0, 0, *size)), "raw", "RGB", 0, -1)


def save_screenshot(picture: "Image", lab: str) -> Path:
    """In the working folder or, where that is read-only, the home folder."""
    causes = []
    for folder in (".", os.path.expanduser("~")):  # noqa: PTH111 - Path's can raise
        try:
            path = _claim(Path(folder).absolute(), lab)
        except OSError as error:
            causes.append(error.strerror)
            continue
        try:
            with replacing(path) as scratch:
                picture.save(scratch, "PNG")
        except BaseException:
            path.unlink(missing_ok=True)
            raise
        return path
    raise QuatlabError(f"neither the working folder nor your home can be written to: {causes[0]}")


def _claim(folder: Path, lab: str) -> Path:
    for number in count(1):
        with suppress(FileExistsError):
            path = folder / f"quatlab-{lab}-{number:03}.png"
            path.open("x").close()
            break
    return path
