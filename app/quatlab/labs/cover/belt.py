"""The belt trick. Each point of a belt has an orientation, so a belt is a path of quaternions.

The belt's slices sit on nested spheres round the cube, each turned by its own quaternion, which is
why it never passes through itself.
"""

from math import cos, pi, sin, tau
from typing import NamedTuple

import numpy as np

from quatlab.labs.common.context import Context
from quatlab.labs.cover.model import CoverModel
from quatlab.labs.cover.state import CoverState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, text
from quatlab.scene.caching import cached
from quatlab.scene.camera import orbit_camera, orthographic_camera
from quatlab.scene.elements import Item, Label, Solid, View
from quatlab.scene.mesh import Mesh, MeshBuilder, quads_between
from quatlab.scene.palette import METAL, Palette, faded, rgb
from quatlab.scene.strokes import Depth, curve, dots
from quatlab.scene.text import Span, bold
from quatlab.scene.transforms import IDENTITY, X, Y, Z

WALL, CUBE = 3.0, 0.42  # how far each end is from the cube's centre
_ALONG = np.linspace(0, 1, 97)
_TWIST_FRACTION = _ALONG - 0.6 * np.sin(tau * _ALONG) / tau  # gentler at the held ends
_ACROSS = np.linspace(-0.26, 0.26, 4)
_FRONT, _BACK = rgb(0xFFD75E), rgb(0x76839A)
_LOOP_VIEW = (-14.0, 24.0)
_TRACE_TIMES = np.linspace(0, 1, 7)[:-1]  # the moments at which a loop leaves a trace


def twisted(angle: float, moved: float, along: Array) -> Quaternion:
    """The belt's quaternion at each place along it. The move tips one full turn's axis over.

    With two turns, the tipped one cancels the other. With one, it is only reversed.
    """
    tipped = [sin(pi * moved), 0, cos(pi * moved)]
    once = min(angle, tau)
    turn = Quaternion.from_axis_angle
    first = turn(tipped, once * along)
    second = turn(Z, (angle - once) * along)
    return first * second


class Belt(NamedTuple):
    """A belt twisted by `angle`, then `moved` round the cube, from 0 to 1, with both ends held."""

    angle: float
    moved: float

    @property
    def on_sphere(self) -> Array:
        """The belt's quaternions as points on an ordinary sphere, with w first.

        They fit because they use only three directions of the four.
        """
        q = frames(self)
        if self.angle <= tau:
            return np.column_stack([q.w, q.z, q.x])
        along = q.x * sin(pi * self.moved / 2) + q.z * cos(pi * self.moved / 2)
        return np.column_stack([q.w, along, -q.y])


def belts(model: CoverModel) -> tuple[Belt, Belt]:
    """The belt that stops at one full turn, and the belt that goes on to two."""
    return Belt(min(model.angle, tau), model.untwisted), Belt(model.angle, model.untwisted)


@cached(16)
def frames(belt: Belt) -> Quaternion:
    """The belt's orientations, from the fixed end to the cube."""
    return twisted(belt.angle, belt.moved, _TWIST_FRACTION)


@cached(2)
def rails(belt: Belt) -> Array:
    """Lines along the belt, from one edge to the other."""
    straight = np.outer(WALL + (CUBE - WALL) * _ALONG, Z) + _ACROSS[:, np.newaxis, np.newaxis] * Y
    return frames(belt).rotate(straight)


def belt_view(state: CoverState, belt: Belt, name: str, context: Context) -> View:
    view, palette = state.view, context.palette
    lines, size = rails(belt), CUBE if view.mesh == "cube" else CUBE * 0.8
    items: list[Item] = [
        *(curve(edge, palette.text, 2) for edge in (lines[0], lines[-1])),
        Solid(_ribbon(belt), IDENTITY),
        Solid(_wall(), IDENTITY),
        figures.posed(view.mesh, Quaternion.from_axis_angle(Z, belt.angle), size),
        Label(Span("fixed end", palette.muted), Z * WALL + 0.6 * Y, Z * WALL),
    ]
    around, above = view.degrees
    spread = sin(pi * belt.moved)  # it swings wide half way through the move
    centre, radius = (0, 0, 1.3 - 0.5 * spread), (1.5 + 0.9 * spread) / view.zoom
    camera = orbit_camera((around + 42, above - 6), radius, centre, widen=1.4 - 0.3 * spread)
    turned = Span(text.unbroken(f" cube at {text.angle(belt.angle, 0)}"), palette.angle)
    return View("belt", camera, items, [bold(name), " ", turned])


def loop_view(belt: Belt, palette: Palette) -> View:
    """The belt's path, with traces of where it has been."""
    points = belt.on_sphere
    items: list[Item] = [
        *figures.glass_ball(palette, _LOOP_VIEW, 1.0),
        *(
            curve(Belt(belt.angle, moved).on_sphere[::2], faded(palette.q, 0.5), 2, Depth.GLOBE)
            for moved in _TRACE_TIMES[belt.moved > _TRACE_TIMES]
        ),
        curve(points, palette.q, 6, Depth.GLOBE),
        dots([X, -X], palette.text, 9),
        dots(points[[0, -1]], palette.q, 16),
        Label(bold("w = +1"), X, X + Y, radius=0.08),
        Label(bold("w = −1"), -X, Y - X, radius=0.08),
    ]
    camera = orthographic_camera(1.5, 1.08, view_degrees=_LOOP_VIEW)
    return View("loop", camera, items, bold("Its quaternions"))


@cached(2)
def _ribbon(belt: Belt) -> Mesh:
    lines, builder = rails(belt), MeshBuilder()
    quads = np.concatenate([quads_between(lines[i], lines[i + 1]) for i in range(len(lines) - 1)])
    builder.surface(quads, _FRONT)
    builder.surface(quads[:, [0, 3, 2, 1]], _BACK)
    builder.lines(lines[0, [0, -1]], lines[-1, [0, -1]])
    return builder.build()


@cached(32)
def _wall() -> Mesh:
    builder = MeshBuilder()
    builder.box(Z * (WALL + 0.06), (0.16, 0.5, 0.06), METAL)
    return builder.build()
