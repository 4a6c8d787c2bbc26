"""Draws the docs' pictures with `quatlab render`. Each is a lab as it opens, or a saved scene."""

from pathlib import Path
from tempfile import TemporaryDirectory

import tomli_w
from PIL import Image

from quatlab.cli import main
from scripts.drawing.icon import icon

FOLDER = Path("docs", "pictures")
BOTH_CAMERAS = {"side_by_side": True, "outside": True}
INTO_THE_LOCK = [
    {"wait": 0.4},
    {"turn": "Y", "degrees": 90, "seconds": 2},
    {"wait": 0.8},
    {"turn": "X", "degrees": -25, "seconds": 1.2},
    {"wait": 1},
]
GIMBAL = {"camera": "euler", "outside": True, "euler_degrees": [-20, -25, -25]}
RACE = {"mode": "shortest", "b": "180 deg about y", "race": ["shortest", "nlerp", "lerp"]}
SCENES = {
    "camera": ("camera", BOTH_CAMERAS | {"euler_degrees": [0, 90, 0]}),
    "gimbal": ("camera", GIMBAL | {"view_degrees": [28, 42]}),
    "race": ("slerp", RACE),
    "quaternion": (
        "algebra",
        {"topic": "parts", "a": "100 deg about 1 3 0", "view_degrees": [-12, 24]},
    ),
    "belt": ("cover", {"picture": "belt", "t": 1, "untwist": 1}),
}
AS_THEY_OPEN = ("slerp", "curves", "algebra", "cover", "convert", "pipeline")


def render(name: str, *arguments: str) -> None:
    if status := main(["render", *arguments, "-o", str(path := FOLDER / name)]):
        raise SystemExit(status)
    if path.suffix == ".png":
        Image.open(path).save(path, optimize=True)


def render_scene(name: str, *arguments: str, **step: object) -> None:
    with TemporaryDirectory() as folder:
        scene = Path(folder, "scene.toml")
        scene.write_text(tomli_w.dumps({"format": 1, "step": [step]}))
        render(name, str(scene), *arguments)


FOLDER.mkdir(parents=True, exist_ok=True)
for lab in AS_THEY_OPEN:
    render(f"{lab}.png", "--lab", lab)
for name, (lab, state) in SCENES.items():
    render_scene(f"{name}.png", lab=lab, state=state)
small = "--no-panel", "--size=720x468", "--fps=10"
render_scene("camera.gif", *small, lab="camera", state=BOTH_CAMERAS, motion=INTO_THE_LOCK)
render("tour.png", "tour", "--step=12", "--answer", "--theme=light")
render("practice.png", "practice", "--step=9")
icon().save(Path("assets", "icon.png"))
