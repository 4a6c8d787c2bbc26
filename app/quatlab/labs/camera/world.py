"""What a camera sees: the cube over its floor, and landmarks to fly among."""

from functools import cache
from math import radians, tan

import numpy as np

from quatlab.labs.camera.lock import roll
from quatlab.labs.camera.state import CameraState, Kind
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, text
from quatlab.scene.camera import Camera, Lens
from quatlab.scene.mesh import Mesh, MeshBuilder
from quatlab.scene.models import paint
from quatlab.scene.palette import METAL, Palette, rgb
from quatlab.scene.stage import Item, Label, Solid, View
from quatlab.scene.strokes import arrow, curve, dashed
from quatlab.scene.transforms import AXES, IDENTITY, X, Y, Z, view_matrix

CUBE_POSE = Quaternion.from_euler("XYZ", np.radians([24, -35, 0]))  # shows +X, +Y and +Z
FLOOR_HEIGHT = -1.8
HALF_FOV = radians(22)


def own_view(state: CameraState, kind: Kind, q: Quaternion, palette: Palette) -> View:
    eye = state.eye(kind, q)
    slope = tan(HALF_FOV) / state.zoom
    camera = Camera(view_matrix(q, eye), Lens(slope, slope, near=0.2))
    ground = [item for item in _ground(palette, state.flying) if not _hidden_label(item, eye)]
    return View("own", camera, [figures.posed(state.model, CUBE_POSE, 1.0), *ground], sky=True)


def _hidden_label(item: Item, eye: Array) -> bool:
    """A label is drawn on top, so that of a tip behind the cube would seem to name a face."""
    if not isinstance(item, Label):
        return False
    sight = item.point - eye
    # How far along the line of sight it passes nearest to the cube's centre.
    share = -(eye @ sight) / max(float(sight @ sight), 1e-9)
    nearest = eye + share * sight
    return bool(0 < share < 1 and nearest @ nearest < 1.3**2)


def roll_marks(q: Quaternion, eye: Array, zoom: float, palette: Palette) -> list[Item]:
    """The camera's own level line against the horizon's, drawn far off behind the cube."""
    angle = roll(q)
    if angle is None or abs(angle) < radians(0.5):
        return []
    right, up, back = q.to_matrix().T
    distance = 40.0
    centre, reach = eye - back * distance, distance * tan(HALF_FOV) / zoom * 0.85
    sweep = figures.arc(right, up, 0, -angle) * reach
    name = text.bold(f"roll {text.angle(angle, 0)}", palette.accent)
    return [
        Label(name, centre + sweep[len(sweep) // 2], centre),
        dashed(centre + np.outer([-1.1, 1.1], sweep[0]), palette.accent, 2, dash=reach / 20),
        curve(centre + np.outer([-1.1, 1.1], sweep[-1]), palette.accent, 2),
        curve(centre + sweep, palette.accent, 3),
    ]


@cache
def _ground(palette: Palette, flying: bool) -> list[Item]:
    origin = FLOOR_HEIGHT * Y
    items: list[Item] = [figures.floor(palette, FLOOR_HEIGHT, *((10, 3.0) if flying else (7, 1.0)))]
    for axis, length, name, colour in zip(AXES, (2.8, 4.1, 2.2), "XYZ", palette.axes, strict=True):
        tip = origin + axis * length
        items += [
            arrow(origin, tip, colour, 3, head=0.28),
            Label(text.bold(name, colour), tip, origin),
        ]
    return [*items, Solid(_landmarks(), IDENTITY)] if flying else items


@cache
def _landmarks() -> Mesh:
    """A tower on each of ±X and ±Z in that side's colour, and trees between. All point up."""
    builder = MeshBuilder()
    square = np.array([X + Z, X - Z, -X - Z, -X + Z])
    for axis in (0, 2):
        for sign in (1, -1):
            foot = sign * 24 * AXES[axis] + FLOOR_HEIGHT * Y
            builder.box(foot + 3 * Y, (1, 3, 1), METAL)
            roof = [foot + 6 * Y + square * 1.6, foot + 9.5 * Y + square * 0.02]
            builder.loft(roof, paint(axis, sign))
    for index, bearing in enumerate(np.radians(np.arange(11.25, 360, 22.5))):
        distance, height = 13 + 5 * (index % 3), 2.6 + 0.7 * (index % 4)
        foot = distance * (np.cos(bearing) * X + np.sin(bearing) * Z) + FLOOR_HEIGHT * Y
        builder.box(foot + 0.4 * Y, (0.18, 0.4, 0.18), rgb(0xA58B6B))
        crown = [foot + 0.8 * Y + square * 0.9, foot + height * Y + square * 0.02]
        builder.loft(crown, rgb(0x7FA37A))
    return builder.build()
