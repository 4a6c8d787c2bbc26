"""Saves the frame as a PNG under a name that is not yet taken."""

import os
from contextlib import suppress
from itertools import count
from pathlib import Path

from PIL import Image

from quatlab.errors import QuatlabError
from quatlab.files import replacing
from quatlab.render.gl import Surface
from quatlab.shell.export.signals import signals_deferred


def read_picture(surface: Surface) -> Image.Image:
    """Reads the surface's pixels into an image.

    It reads a copy: moderngl cannot read a multisampled frame, nor a window's without a GL error.
    """
    ctx = surface.target.ctx
    colours = ctx.renderbuffer(surface.size)
    copy = ctx.framebuffer(colours)
    ctx.copy_framebuffer(copy, surface.target)
    pixels = copy.read()
    copy.release()
    colours.release()
    return Image.frombytes("RGB", surface.size, pixels, "raw", "RGB", 0, -1)


@signals_deferred()
def save_screenshot(picture: Image.Image, lab: str) -> Path:
    """Saves a PNG in the working folder or, where that is read-only, the home folder."""
    causes = []
    for folder in (".", os.path.expanduser("~")):  # noqa: PTH111 - Path's can raise
        try:
            path = _reserve_name(Path(folder).absolute(), lab)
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


def _reserve_name(folder: Path, lab: str) -> Path:
    for number in count(1):
        with suppress(FileExistsError):
            path = folder / f"quatlab-{lab}-{number:03}.png"
            path.open("x").close()
            break
    return path
