"""What the measured programs share. Each runs by itself, and prints lines of JSON."""

import json
import resource
import sys
import time
from collections.abc import Callable
from itertools import chain, count

SIZE = (1280, 720)
WARM_UP = 60


def report(**figures: object) -> None:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(json.dumps({"megabytes": peak, **figures}), flush=True)


def announce_first_frame() -> None:
    report(at=time.time())


def report_frames(frame: Callable[[int], None]) -> None:
    """Draws as many frames as each line of its input asks for, so that programs can take turns."""
    indices = count()

    def timed() -> float:
        started = time.perf_counter()
        frame(next(indices))
        return 1000 * (time.perf_counter() - started)

    for frames in chain([WARM_UP], map(int, sys.stdin)):
        report(milliseconds=[timed() for _ in range(frames)])
