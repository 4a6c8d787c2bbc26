"""Changes lab, theme and size in the real window, and prints what it holds. Usage: FRAMES"""

import ctypes
import gc
import json
import sys
from itertools import cycle
from pathlib import Path

from quatlab.lessons.reading import TOUR, load
from quatlab.shell.desktop.glfw_loader import glfw
from quatlab.shell.desktop.window import Window
from quatlab.shell.state.session import Session

SIZES = [(640, 480), (1024, 768), (300, 200), (800, 600)]
FRAMES_A_STOP = 10
SAMPLES = 5


def megabytes():
    gc.collect()
    ctypes.CDLL(None).malloc_trim(0)  # or what is free, but not yet given back, would count
    return int(Path("/proc/self/statm").read_text().split()[1]) * 4096 / 2**20


def gl_objects(frames):
    """Asks the driver about every name that it can have given out."""
    kinds = "Buffer", "VertexArray", "Texture", "Program", "Framebuffer", "Renderbuffer"
    asking = ctypes.CFUNCTYPE(ctypes.c_bool, ctypes.c_uint)
    exists = [asking(glfw.get_proc_address(f"glIs{kind}")) for kind in kinds]
    return sum(sum(map(ask, range(1, 4 * frames + 1000))) for ask in exists)


def main(frames):
    session = Session()
    window = Window(session, SIZES[0], vsync=False, catch_lab_errors=False)
    session.start(load(TOUR))
    positions, sizes = cycle(session.player.positions), cycle(SIZES)
    themes, scales = cycle(["dark", "light"]), cycle([1, 1.5, 1])

    def show(stop, size, theme, scale):
        session.go_to(stop)
        session.preferences.theme, session.preferences.text_scale = theme, scale
        glfw.set_window_size(window.handle, *size)
        glfw.get_window_size(window.handle)
        for _ in range(FRAMES_A_STOP):
            glfw.poll_events()
            session.advance(0.4)
            window.draw(1 / 60)

    samples = []
    for _ in range(SAMPLES):
        for _ in range(frames // SAMPLES // FRAMES_A_STOP):
            show(next(positions), next(sizes), next(themes), next(scales))
        show(session.player.positions[0], SIZES[0], "dark", 1)
        samples.append((megabytes(), gl_objects(frames)))
    print(json.dumps(samples))


if __name__ == "__main__":
    main(int(sys.argv[1]))
