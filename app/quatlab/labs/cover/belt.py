"""The belt trick. Each point of the belt has an orientation, so the belt is a path of quaternions.

The belt's slices sit on nested spheres round the cube, each turned by its own quaternion, which is
why it never passes through itself.
"""

from functools import cache, lru_cache
from math import cos, pi, sin, tau

import numpy as np

from quatlab.labs.cover.state import CoverState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures
from quatlab.scene.camera import onlooker
from quatlab.scene.mesh import Mesh, MeshBuilder, quads_between
from quatlab.scene.palette import METAL, Palette, rgb
from quatlab.scene.stage import Item, Label, Solid, View
from quatlab.scene.strokes import curve
from quatlab.scene.text import Span
from quatlab.scene.transforms import IDENTITY, Y, Z

WALL, CUBE = 3.0, 0.42  # how far each end is from the cube's centre
_ALONG = np.linspace(0, 1, 97)
_ACROSS = np.linspace(-0.26, 0.26, 4)
_FRONT, _BACK = rgb(0xFFD75E), rgb(0xA585F0)


@lru_cache(maxsize=2)
def frames(angle: float, untwist: float) -> Quaternion:
    """From the fixed end to the cube. Tipping one half of the twist over cancels the other half."""
    s = _ALONG - 0.6 * np.sin(tau * _ALONG) / tau  # gentler at the ends, where it is held
    tipped = [sin(pi * untwist), 0, cos(pi * untwist)]
    return Quaternion.from_axis_angle(tipped, angle / 2 * s) * Quaternion.from_axis_angle(
        Z, angle / 2 * s
    )


@lru_cache(maxsize=1)
def rails(angle: float, untwist: float) -> Array:
    """Lines along the belt, from one edge to the other."""
    straight = np.outer(WALL + (CUBE - WALL) * _ALONG, Z) + _ACROSS[:, np.newaxis, np.newaxis] * Y
    return frames(angle, untwist).rotate(straight)


def belt_view(state: CoverState, palette: Palette) -> View:
    lines = rails(state.angle, state.untwisted)
    items: list[Item] = [
        *(curve(edge, palette.text, 2) for edge in (lines[0], lines[-1])),
        Solid(_ribbon(state.angle, state.untwisted), IDENTITY),
        Solid(_wall(), IDENTITY),
        figures.posed(state.model, state.rotation, CUBE if state.model == "cube" else CUBE * 0.8),
        Label(Span("fixed end", palette.muted), Z * WALL - 0.6 * Y, Z * WALL),
    ]
    around, above = state.view_degrees
    camera = onlooker((around + 42, above - 6), 2.3 / state.zoom, (0, 0, 0.9), widen=1.15)
    return View("belt", camera, items)


@lru_cache(maxsize=1)
def _ribbon(angle: float, untwist: float) -> Mesh:
    lines, builder = rails(angle, untwist), MeshBuilder()
    quads = np.concatenate([quads_between(lines[i], lines[i + 1]) for i in range(len(lines) - 1)])
    builder.surface(quads, _FRONT)
    builder.surface(quads[:, [0, 3, 2, 1]], _BACK)
    builder.lines(lines[0, [0, -1]], lines[-1, [0, -1]])
    return builder.build()


@cache
def _wall() -> Mesh:
    builder = MeshBuilder()
    builder.box(Z * (WALL + 0.06), (0.12, 0.5, 0.06), METAL)
    return builder.build()
