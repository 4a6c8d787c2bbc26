"""Quatlab's own figures, from the real window."""

import os
import sys
import threading
import time

from scripts.benchmarks.timing import SIZE, announce_first_frame, report, report_frames

# The heaviest view that each lab usually shows, and the key to hold if it does not play.
VIEWS = {
    "camera": ({"euler_degrees": (0.0, 85.0, 0.0)}, "Up"),  # both cameras, after B
    "slerp": ({"race": ("naive", "shortest", "nlerp", "lerp", "euler", "axis-angle")}, ""),
    "curves": ({"curve": "bezier"}, ""),
    "algebra": ({"topic": "routes"}, ""),
    "cover": ({"picture": "belt"}, ""),
    "convert": ({}, "Left"),
    "pipeline": ({}, ""),
}
TOUR_STEP = 33  # slerp's path and its circle, with the step's words and controls
QUIET_SECONDS = 5


def launch() -> None:
    from quatlab.cli import main, no_garbage_collection

    with no_garbage_collection():  # as when `main` imports it
        from quatlab.shell.desktop.window import Window

    def first_frame(window: Window, _remember: object) -> None:
        window.draw(0)
        window.ctx.finish()
        announce_first_frame()

    Window.run = first_frame
    main([])


def frames(lab: str, python_only: bool) -> None:
    import moderngl

    from quatlab.keys import Action
    from quatlab.lessons.player import LessonPosition
    from quatlab.lessons.reading import TOUR
    from quatlab.shell.desktop.glfw_loader import glfw
    from quatlab.shell.desktop.window import Window
    from quatlab.shell.state.session import Session
    from quatlab.shell.state.workspace import Workspace

    if python_only:  # leave out just the calls that a GPU would carry out
        moderngl.VertexArray.render = moderngl.Framebuffer.clear = lambda *_, **__: None
        glfw.swap_buffers = lambda _: None
    if lab == "tour":
        session, key = Session(), ""
        session.resume(TOUR)
        session.go_to(LessonPosition(TOUR_STEP))
    elif lab == "opening":
        session, key = Session(), "Up"
    else:
        session, (values, key) = Session(workspace=Workspace(lab)), VIEWS.get(lab, ({}, ""))
        if lab == "camera":
            session.state.controller.press(Action.SIDE_BY_SIDE)
        session.workspace.states[lab] = session.state.with_values(values)
    state = session.state
    window = Window(session, SIZE, vsync=False)
    if key:
        window.app.key(key, True)

    def frame(_index: int) -> None:
        if not key and not state.model.playing:
            state.model.scrub_to(0)
            state.model.playing = True
        glfw.poll_events()
        if key and not window.app.keyboard.busy:
            window.app.key(key, True)
        window.draw(1 / 60)
        window.ctx.finish()

    report_frames(frame)


def resting(minimised: bool) -> None:
    from quatlab.shell.desktop.glfw_loader import glfw
    from quatlab.shell.desktop.window import Window
    from quatlab.shell.state.session import Session
    from quatlab.shell.state.workspace import Workspace

    def watch() -> None:
        time.sleep(3)
        before = time.process_time()
        time.sleep(QUIET_SECONDS)
        report(percent=100 * (time.process_time() - before) / QUIET_SECONDS)
        os._exit(0)

    session = Session(workspace=Workspace("curves"))
    window = Window(session, SIZE)
    if minimised:  # while playing a loop, which would otherwise never stop
        session.state.model.loop = session.state.model.playing = True
        glfw.iconify_window(window.handle)
    threading.Thread(target=watch).start()
    window.run()


if __name__ == "__main__":
    what, *rest = sys.argv[1:]
    if what == "launch":
        launch()
    elif what in ("idle", "minimised"):
        resting(what == "minimised")
    else:
        frames(what, python_only=bool(rest))
