"""Draws the docs' pictures with `quatlab render`. Each is a saved scene, named after its lab."""

from pathlib import Path
from tempfile import TemporaryDirectory

import tomli_w
from PIL import Image

from quatlab.cli import main
from scripts.drawing.icon import icon

FOLDER = Path("docs", "pictures")
BOTH_CAMERAS = {"side_by_side": True, "outside": True, "view_degrees": [36, -2]}
INTO_THE_LOCK = [
    {"wait": 0.4},
    {"turn": "Y", "degrees": 90, "seconds": 2},
    {"wait": 0.8},
    {"turn": "X", "degrees": -15, "seconds": 1.2},
    {"wait": 1},
]
STILLS = {
    "camera": BOTH_CAMERAS | {"euler_degrees": [-15, 90, 0], "orientation": "YXZ 90 -15 0"},
    "slerp": {},
    "curves": {"curve": "bezier"},
    "algebra": {},
    "cover": {"picture": "belt", "t": 1, "untwist": 0.3},
    "convert": {},
    "pipeline": {},
}


def render(name: str, *arguments: str) -> None:
    if status := main(["render", *arguments, "-o", str(path := FOLDER / name)]):
        raise SystemExit(status)
    if path.suffix == ".png":
        Image.open(path).save(path, optimize=True)


def render_scene(name: str, *arguments: str, **step: object) -> None:
    with TemporaryDirectory() as folder:
        scene = Path(folder, "scene.toml")
        scene.write_text(tomli_w.dumps({"format": 1, "step": [{"lab": Path(name).stem, **step}]}))
        render(name, str(scene), *arguments)


FOLDER.mkdir(parents=True, exist_ok=True)
for lab, state in STILLS.items():
    render_scene(f"{lab}.png", state=state)
small = "--no-panel", "--size=800x450", "--fps=12"
render_scene("camera.gif", *small, state=BOTH_CAMERAS, motion=INTO_THE_LOCK)
render("tour.png", "tour", "--step=12", "--answer", "--theme=light")
icon().save(Path("assets", "icon.png"))
