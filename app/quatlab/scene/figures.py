"""Drawings that several labs share: the model, axes, and a turn about an axis."""

from math import atan2, sqrt, tau

import numpy as np

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene import text
from quatlab.scene.caching import cached
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Item, Label, Solid
from quatlab.scene.fills import Disc, fan, ground
from quatlab.scene.geometry import arc, perpendicular_basis, unit
from quatlab.scene.mesh_library import MeshName, mesh_named
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.shadows import shadow
from quatlab.scene.strokes import Depth, Shape, Strokes, arrow, curve, curved_arrow, dots, segments
from quatlab.scene.transforms import AXES, ORIGIN, X, Y, Z, cross, model_matrix

MESH_SIZE = 0.58  # half the cube's side, where it is shown inside a globe
LARGE_MESH_SIZE = 0.7  # the same, where it stands alone
GLOBE = 1.6  # the radius at which trails are drawn round the model
MESH_RADIUS = 1.5  # how far a model sticks out on screen, as a multiple of its size
AXIS_REACH = 2.3  # of the axis through a model that stands alone
_FACING_VIEWER = 0.45  # the cosine past which the near side of an arc would lie over the model
NO_TURN = 1e-6  # radians from 0 or a full turn within which there is no axis to draw


def posed(name: MeshName, q: Quaternion, size: float = MESH_SIZE, at: Numbers = ORIGIN) -> Solid:
    return Solid(mesh_named(name), model_matrix(q, at, size))


def with_ground(solid: Solid, palette: Palette, size: float | None = None) -> list[Item]:
    """A model with ground under it, low enough for it to turn, and its shadow there.

    The ground suits a model of `size`, which is by default its own.
    """
    size = float(np.linalg.norm(solid.model[:3, 0])) if size is None else size
    foot = solid.model[:3, 3] - 1.8 * size * Y
    return [ground(palette, foot, 2.4 * size), shadow(solid, foot[1], palette), solid]


def handle_dot(point: Numbers, colour: Colour, palette: Palette, size: float = 17) -> Strokes:
    """A ringed dot, which marks a point that can be dragged."""
    return dots(point, palette.text, size + 5) + dots(point, colour, size)


@cached(16)
def world_axes(
    palette: Palette, length: float = GLOBE, origin: tuple[float, float, float] = (0, 0, 0)
) -> tuple[Item, ...]:
    tips = AXES * length + origin
    x, y, z = (
        arrow(origin, tip, colour, 2, head=0.06 * length + 0.06)
        for tip, colour in zip(tips, palette.axes, strict=True)
    )
    names = map(text.bold, "XYZ", palette.axes)
    return x + y + z, *(Label(name, tip, origin) for name, tip in zip(names, tips, strict=True))


def corner_axes(
    palette: Palette, view_degrees: tuple[float, float], radius: float, side: int = -1
) -> tuple[Item, ...]:
    """Small world axes, at the bottom left or right of an orbit camera's view of this radius."""
    corner = np.array([0.8 * side, -0.74, 0]) * radius @ screen_axes(view_degrees)
    return world_axes(palette, 0.17 * radius, tuple(corner.tolist()))


@cached(8)
def globe(palette: Palette, radius: float = GLOBE) -> Strokes:
    """Three great circles: just enough to suggest the sphere that trails lie on."""
    colour = faded(palette.muted, 0.4)
    xy, yz, zx = (
        curve(arc(u, v) * radius, colour, 1.2, Depth.GLOBE) for u, v in ((X, Y), (Y, Z), (Z, X))
    )
    return xy + yz + zx


@cached(8)
def glass_ball(
    palette: Palette, view_degrees: tuple[float, float], radius: float
) -> tuple[Item, ...]:
    """A sphere's outline, lightly filled."""
    right, up, _ = screen_axes(view_degrees)
    fill = Disc(ORIGIN, right * radius, up * radius, faded(palette.floor, 0.8), solid_to=0.995)
    return fill, curve(arc(right, up) * radius, palette.line, 2)


def floor(palette: Palette, height: float, reach: int = 6, cell: float = 1.0) -> Strokes:
    """A grid that fades with distance. It is only lines, so it hides nothing from below."""
    lines, steps = np.meshgrid(np.arange(-reach, reach + 1), np.arange(-reach, reach))
    along_z = np.column_stack([lines.ravel(), np.zeros(lines.size), steps.ravel()])
    starts = np.vstack([along_z, along_z[:, ::-1]])
    ends = starts + np.repeat([Z, X], lines.size, axis=0)
    opacity = 1 - np.linalg.norm(starts + ends, axis=1) / (2 * reach)
    colours = np.tile(palette.muted, (len(starts), 1))
    colours[:, 3] = 0.42 * opacity
    visible, lift = opacity > 0, height * Y
    starts, ends = starts[visible] * cell + lift, ends[visible] * cell + lift
    return segments(starts, ends, colours[visible], 1.2, shape=Shape.BUTT)


def arc_round_axis(axis: Array, radians: float, view_degrees: tuple[float, float]) -> Array:
    """A unit arc round an axis, by the right-hand rule. It ends where its head is seen side on."""
    u, v = perpendicular_basis(axis)
    toward = screen_axes(view_degrees)[2]
    end = atan2(v @ toward, u @ toward) + min(max(radians / 2, -0.6), 0.6)
    return arc(u, v, end - radians, end)


def clearance(
    direction: Array, view_degrees: tuple[float, float], size: float, reach: float
) -> float:
    """How far from a model's centre a line must start, to clear its lettering on screen.

    A line that points at the viewer never gets clear, so some of its `reach` is always left.
    """
    foreshortening = sqrt(max(1 - float(screen_axes(view_degrees)[2] @ direction) ** 2, 1e-9))
    return min(MESH_RADIUS * size / foreshortening, 0.68 * reach)


def axis_arrow(
    axis: Array,
    view_degrees: tuple[float, float],
    palette: Palette,
    reach: float,
    size: float,
    at: Array = ORIGIN,
) -> list[Item]:
    """An axis through a model of this size, in two pieces that stop at the model's outline."""
    clear = clearance(axis, view_degrees, size, reach)
    return [
        arrow(at + axis * clear, at + axis * reach, palette.axis, 4, head=0.11 * reach),
        segments(at - axis * clear, at - axis * (clear + 0.16 * reach), palette.axis, 4),
    ]


def axis_and_angle(
    axis: Array,
    radians: float | Array,
    view_degrees: tuple[float, float],
    palette: Palette,
    reach: float,
    size: float,
    at: Array = ORIGIN,
) -> list[Item]:
    """An axis through a model of this size, with the angle as a slice of a disc round it."""
    hub, rim = _angle_arc(axis, float(radians), view_degrees, reach)
    words = text.bold(text.angle(float(radians), 0), palette.angle)
    items = axis_arrow(axis, view_degrees, palette, reach, size, at)
    if abs(float(radians)) > NO_TURN:
        items += [
            fan(at + hub, at + rim, faded(palette.angle, 0.3)),
            segments(at + hub, at + rim[[0, -1]], faded(palette.angle, 0.7), 1.5),
            curved_arrow(at + rim, palette.angle, 4, head=0.13 * reach),
        ]
    return [*items, Label(words, at + rim[len(rim) // 2], at + hub)]


def _angle_arc(
    axis: Array, radians: float, view_degrees: tuple[float, float], reach: float
) -> tuple[Array, Array]:
    """The angle arc's centre and points. If the axis faces the viewer, it avoids the model."""
    hub, toward = axis * reach * 0.8, screen_axes(view_degrees)[2]
    lean = float(toward @ axis)
    if lean < _FACING_VIEWER:
        return hub, hub + arc_round_axis(axis, radians, view_degrees) * reach * 0.32
    outward = unit(lean * axis - toward, perpendicular_basis(axis)[0])
    return hub, hub + arc(outward, cross(axis, outward), -radians / 2, radians / 2) * reach * 0.42


def has_axis(q: Quaternion) -> bool:
    """Whether q has an axis to draw. ±1 has none."""
    radians = float(q.to_axis_angle()[1])
    return min(radians, tau - radians) > NO_TURN


def turned_mesh(
    name: MeshName, q: Quaternion, view_degrees: tuple[float, float], palette: Palette
) -> list[Item]:
    """A model turned by q, on its ground, with q's axis and angle."""
    items = with_ground(posed(name, q, LARGE_MESH_SIZE), palette)
    if has_axis(q):
        axis, angle = q.to_axis_angle()
        items += axis_and_angle(axis, angle, view_degrees, palette, AXIS_REACH, LARGE_MESH_SIZE)
        items.append(Label(text.bold("axis", palette.axis), axis * AXIS_REACH))
    return items
