"""Encodes frames as a GIF or an MP4."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from typing import IO

import numpy as np
from PIL import Image

from quatlab.errors import InputError, QuatlabError
from quatlab.shell.export.signals import signals_deferred

MAX_GIF_PIXELS = 600_000_000  # Pillow holds every frame in memory, at a byte a pixel
NO_VIDEO = (
    "MP4 needs the video extra. Install Quatlab again with [video] after its path, as in "
    'pip install ".[video]" (scripts/run uses .venv/bin/pip)'
)
_BT709 = 1  # how HD players assume that colour is encoded


def check_gif_fits(frames: int, size: tuple[int, int]) -> None:
    pixels = frames * size[0] * size[1]
    if pixels > MAX_GIF_PIXELS:
        raise InputError(
            f"a GIF of {frames} frames at {size[0]}x{size[1]} needs {pixels // 10**6} MB of "
            f"memory, and the limit is {MAX_GIF_PIXELS // 10**6} MB. "
            "Use a smaller --size or --fps, or write an .mp4"
        )


def check_mp4_works() -> None:
    if not find_spec("av"):
        raise QuatlabError(NO_VIDEO)


def write_gif(
    file: IO[bytes],
    frames: Iterable[Image.Image],
    samples: list[Image.Image],
    length: int,
    fps: int,
) -> None:
    """Writes a GIF. One palette, from the samples, serves every frame, so that none flickers."""
    seen = Image.fromarray(np.vstack([np.asarray(sample)[::2, ::2] for sample in samples]))
    palette = seen.quantize(255, Image.Quantize.FASTOCTREE)
    indexed = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    ends = np.rint(np.arange(length + 1) * 100 / fps) * 10  # a GIF counts in hundredths
    durations = np.diff(ends).astype(int).tolist()
    next(indexed).save(
        file, "GIF", save_all=True, append_images=indexed, duration=durations, loop=0
    )


def write_mp4(
    file: IO[bytes], frames: Iterable[Image.Image], size: tuple[int, int], fps: int
) -> None:
    """Writes an MP4, frame by frame. Players need even sides, so an odd one gains a pixel."""
    import av

    with _write_errors_unwrapped(), av.open(file, "w", format="mp4") as movie:
        stream = movie.add_stream("libx264", fps, {"crf": "18", "preset": "fast"})
        stream.width, stream.height = (side + side % 2 for side in size)
        stream.pix_fmt = "yuv420p"
        stream.codec_context.colorspace = _BT709
        for frame in frames:
            padding = (0, size[1] % 2), (0, size[0] % 2), (0, 0)
            pixels = av.VideoFrame.from_ndarray(np.pad(np.asarray(frame), padding, "edge"), "rgb24")
            packets = stream.encode(pixels.reformat(format="yuv420p", dst_colorspace=_BT709))
            with signals_deferred():  # PyAV would swallow a Ctrl+C that came while it wrote
                movie.mux(packets)
        movie.mux(stream.encode())


@contextmanager
def _write_errors_unwrapped() -> Iterator[None]:
    """Re-raises a failed write's OSError, which the error from closing the movie would hide."""
    try:
        yield
    except Exception as error:
        if isinstance(error.__context__, OSError):
            raise error.__context__ from None
        raise
