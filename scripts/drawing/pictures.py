"""Draws the docs' pictures with `quatlab render`. Each is a lab as it opens, or a saved scene."""

from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

from quatlab.cli import main
from quatlab.labs.registry import LABS
from quatlab.labs.slerp.presets import BLEND_THE_MATRICES, PRESETS
from quatlab.lessons.player import LessonPosition
from quatlab.lessons.reading import TOUR
from quatlab.lessons.state_diff import to_toml_value
from quatlab.lessons.toml_editing import write_step
from quatlab.shell.commands.editor_commands import open_editor
from quatlab.shell.headless.offscreen import Offscreen
from quatlab.shell.layout import DESIGN_SIZE
from quatlab.shell.state.session import Session
from scripts.drawing.icon import icon

FOLDER = Path("docs", "pictures")
BOTH_CAMERAS = {"side_by_side": True, "focus": "lens", "view_degrees": [-38, 24]}
INTO_THE_LOCK = [
    {"wait": 0.4},
    {"turn": "Y", "degrees": 90, "seconds": 2},
    {"wait": 0.8},
    {"turn": "X", "degrees": -25, "seconds": 1.2},
    {"wait": 1},
]
STRAIGHT_UP = {"camera": "euler", "order": "YXZ", "euler_degrees": [0, 90, 0], "aeroplane": True}
RACE = {"mode": "shortest", "b": "180 deg about y", "race": ["shortest", "nlerp", "lerp"]}
_, A, B, RACERS, MARKER, VIEW = PRESETS[BLEND_THE_MATRICES]
MATRICES = {
    "mode": "shortest",
    "a": to_toml_value(A),
    "b": to_toml_value(B),
    "race": to_toml_value(RACERS),
}
MATRICES |= {"marker": MARKER, "view_degrees": to_toml_value(VIEW)}
UNITY_TO_ROS = dict.fromkeys(("world_axes", "body_axes"), "unity:ros")
SCENES = {
    "camera": ("camera", BOTH_CAMERAS | {"euler_degrees": [0, 90, 0], "focus": "outside"}),
    "gimbal": ("camera", STRAIGHT_UP | {"focus": "outside", "view_degrees": [-38, 30]}),
    "race": ("slerp", RACE),
    "matrices": ("slerp", MATRICES),
    "quaternion": (
        "algebra",
        {"topic": "parts", "a": "100 deg about 1 3 0", "view_degrees": [-12, 24]},
    ),
    "axes": ("convert", {"text": "45 deg about y"} | UNITY_TO_ROS),
    "belt": ("cover", {"picture": "belt", "t": 1, "untwist": 1}),
}
AS_THEY_OPEN = [name for name in LABS if name not in SCENES]


def render(name: str, *arguments: str) -> None:
    if status := main(["render", *arguments, "-o", str(path := FOLDER / name)]):
        raise SystemExit(status)
    if path.suffix == ".png":
        save_small(Image.open(path), path)


def save_small(picture: Image.Image, path: Path) -> None:
    """Six bits of each colour are enough for a manual, and compress much better."""
    picture.point(lambda level: level & 0b11111100 | level >> 6).save(path, optimize=True)


def draw_editor() -> None:
    session = Session()
    session.resume(TOUR)
    session.go_to(LessonPosition(3))
    open_editor(session)
    with Offscreen(session, DESIGN_SIZE) as screen:
        save_small(screen.still(), FOLDER / "editor.png")


def render_scene(name: str, *arguments: str, **step: object) -> None:
    with TemporaryDirectory() as folder:
        scene = Path(folder, "scene.toml")
        scene.write_text("format = 1\n" + write_step(step))
        render(name, str(scene), *arguments)


FOLDER.mkdir(parents=True, exist_ok=True)
for lab in AS_THEY_OPEN:
    render(f"{lab}.png", "--lab", lab)
render("opening.png", "--lab", "camera")
for name, (lab, state) in SCENES.items():
    render_scene(f"{name}.png", lab=lab, state=state)
small = "--no-panel", "--size=640x416", "--fps=10"
render_scene("camera.gif", *small, lab="camera", state=BOTH_CAMERAS, motion=INTO_THE_LOCK)
render("tour.png", "tour", "--step=12", "--answer", "--theme=light")
render("code.png", "tour", "--step=34")
render("practice.png", "practice", "--step=9")
draw_editor()
icon().save(Path("assets", "icon.png"))
