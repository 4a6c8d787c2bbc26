"""What the measured programs share. Each runs by itself, and prints one line of JSON."""

import json
import resource
import time
from collections.abc import Callable

SIZE = (1280, 720)
WARM_UP, FRAMES = 60, 480


def report(**figures: object) -> None:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(json.dumps({"megabytes": peak, **figures}), flush=True)


def announce_first_frame() -> None:
    report(at=time.time())


def report_frames(frame: Callable[[int], None], count: int = FRAMES) -> None:
    milliseconds = []
    for index in range(WARM_UP + count):
        started = time.perf_counter()
        frame(index)
        milliseconds.append(1000 * (time.perf_counter() - started))
    ordered = sorted(milliseconds[WARM_UP:])
    report(median=ordered[count // 2], worst=ordered[count * 99 // 100 - 1])
