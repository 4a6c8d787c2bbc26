"""`quatlab doctor`: tries everything that a lecture needs, and gives the cure for what fails."""

import os
import platform
import sys
from collections.abc import Callable, Iterator
from importlib import import_module, metadata
from importlib.util import find_spec
from typing import Literal, NamedTuple

from quatlab import __version__
from quatlab.errors import QuatlabError, explain_import_error

_LIBRARIES = {
    "imgui-bundle": "imgui_bundle",  # before glfw, which then uses its copy of GLFW
    **{name: name.replace("-", "_") for name in ("glfw", "moderngl", "moderngl-window", "numpy")},
    **{
        name: name
        for name in ("msgspec", "pyrr", "pygments", "tomlkit", "platformdirs", "filelock")
    },
    "pillow": "PIL.Image",
}
_REPORT_IT = "Update the graphics driver. If it still fails, this is a bug in Quatlab"


class Line(NamedTuple):
    verdict: Literal["ok", "note", "FAIL"]
    text: str


def doctor() -> None:
    checks: dict[str, Callable[[], Iterator[Line]]] = {
        "Versions": _versions,
        "Window": _window,
        "Labs, drawn off screen": _labs,
        "Files": _files,
    }
    failures = 0
    for heading, check in checks.items():
        print(heading)
        for line in _catching_errors(check):
            print(f"  {line.verdict:5} {line.text}", flush=True)
            failures += line.verdict == "FAIL"
    if failures:
        raise QuatlabError(f"{failures} of these checks failed. Each says what to do")
    print("All is well.")


def _catching_errors(check: Callable[[], Iterator[Line]]) -> Iterator[Line]:
    try:
        yield from check()
    except QuatlabError as error:
        yield Line("FAIL", str(error))
    except ImportError:
        yield Line("FAIL", "not tried: mend the library above first")
    except Exception as error:
        yield Line("FAIL", f"{type(error).__name__}: {error}. {_REPORT_IT}")


def _versions() -> Iterator[Line]:
    system = f"{platform.system()} {platform.release()} on {platform.machine()}"
    yield Line("ok", f"Quatlab {__version__}, Python {platform.python_version()}, {system}")
    loaded = []
    for name, module in _LIBRARIES.items():
        try:
            import_module(module)
            loaded.append(f"{name} {metadata.version(name)}")
        except (ImportError, OSError) as error:
            yield Line("FAIL", f"{name}: {explain_import_error(error, sys.platform)}")
    yield Line("ok", ", ".join(loaded))


def _window() -> Iterator[Line]:
    from quatlab.shell.desktop import monitors
    from quatlab.shell.desktop.glfw_loader import glfw
    from quatlab.shell.desktop.window import Window
    from quatlab.shell.state.session import Session

    window = Window(Session(), (640, 400), catch_lab_errors=False)
    try:
        window.draw(0)
        yield _renderer("A window opens", window.ctx.info)
        for monitor, area in zip(glfw.get_monitors(), monitors.screens(), strict=True):
            name, scale = glfw.get_monitor_name(monitor), glfw.get_monitor_content_scale(monitor)[0]
            size = f"{area[2]}×{area[3]} at ({area[0]}, {area[1]}), scale {scale:g}"
            yield Line("ok", f"Monitor {name.decode(errors='replace')}: {size}")
    finally:
        window.close()


def _renderer(lead: str, info: dict[str, str]) -> Line:
    from quatlab.render.multisampling import is_gpu

    summary = f"{lead}, with {info['GL_RENDERER']}, OpenGL {info['GL_VERSION']}"
    if is_gpu(info["GL_RENDERER"]):
        return Line("ok", f"{summary}. That is a GPU")
    advice = "If this machine has one, install its driver"
    return Line("note", f"{summary}. That is not a GPU: it works, but more slowly. {advice}")


def _labs() -> Iterator[Line]:
    from quatlab.labs.registry import LABS
    from quatlab.shell.headless.offscreen import Offscreen
    from quatlab.shell.state.session import Session

    with Offscreen(session := Session(), (1280, 720), catch_lab_errors=True) as screen:
        yield _renderer("Pictures can be made", screen.ctx.info)
        for name, lab in LABS.items():
            session.workspace.lab_name = name
            picture, error = screen.still(), screen.ctx.error
            boxes = [(r.x, r.y, r.right, r.bottom) for r, _ in screen.app.stage.views]
            is_blank = not boxes or picture.crop(boxes[0]).getcolors(maxcolors=8)
            fault = session.workspace.failures.get(name) or error.replace("GL_NO_ERROR", "")
            if fault or is_blank:
                yield Line("FAIL", f"{lab.title}: {fault or 'its picture is blank'}. {_REPORT_IT}")
            else:
                yield Line("ok", lab.title)


def _files() -> Iterator[Line]:
    from quatlab.lessons.reading import BUILT_IN, load
    from quatlab.shell.export.clips import NO_VIDEO
    from quatlab.shell.storage.settings import config_folder

    for name, path in BUILT_IN.items():
        yield Line("ok", f"The {name} opens, with {len(load(path).steps)} steps")
    folder = config_folder()
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    if nearest.is_dir() and os.access(nearest, os.W_OK):
        yield Line("ok", f"Settings are kept in {folder}")
    else:
        lost = "so nothing is remembered. Set QUATLAB_CONFIG_DIR to a folder that can"
        yield Line("note", f"{folder} cannot be written, {lost}")
    yield Line("ok", "MP4 can be exported") if find_spec("av") else Line("note", NO_VIDEO)
