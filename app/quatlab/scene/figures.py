"""Drawings that several labs share: the model, axes, and a turn about an axis."""

from math import atan2, tau

import numpy as np

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene import text
from quatlab.scene.caching import kept
from quatlab.scene.camera import screen_axes
from quatlab.scene.geometry import across, arc
from quatlab.scene.models import ModelName, model
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.shadows import shadow
from quatlab.scene.stage import Item, Label, Solid
from quatlab.scene.strokes import Depth, Shape, Strokes, arrow, curve, curved_arrow, dots, segments
from quatlab.scene.transforms import AXES, ORIGIN, X, Y, Z, model_matrix
from quatlab.scene.washes import Disc, fan, ground

MODEL_SIZE = 0.58  # half the cube's side, where it is shown inside a globe
GLOBE = 1.6  # the radius at which trails are drawn round it
MODEL_REACH = 1.5  # how far a model sticks out on screen, as a multiple of its size
AXIS_REACH = 2.1  # of the axis through a model that stands alone
NO_TURN = 1e-6  # radians from 0 or a full turn within which there is no axis to draw


def posed(name: ModelName, q: Quaternion, size: float = MODEL_SIZE, at: Numbers = ORIGIN) -> Solid:
    return Solid(model(name), model_matrix(q, at, size))


def standing(solid: Solid, palette: Palette, size: float | None = None) -> list[Item]:
    """A model with ground under it, low enough for it to turn, and its shadow there.

    The ground suits a model of `size`, which is by default its own.
    """
    size = float(np.linalg.norm(solid.model[:3, 0])) if size is None else size
    foot = solid.model[:3, 3] - 1.8 * size * Y
    return [ground(palette, foot, 2.4 * size), shadow(solid, foot[1], palette), solid]


def knob(point: Numbers, colour: Colour, palette: Palette, size: float = 17) -> Strokes:
    """The look of a point that can be dragged."""
    return dots(point, palette.text, size + 5) + dots(point, colour, size)


@kept(16)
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
    """Small world axes, at the bottom left or right of an onlooker's view of this radius."""
    corner = np.array([0.8 * side, -0.74, 0]) * radius @ screen_axes(view_degrees)
    return world_axes(palette, 0.17 * radius, tuple(corner.tolist()))


@kept(8)
def globe(palette: Palette, radius: float = GLOBE) -> Strokes:
    """Three great circles: just enough to suggest the sphere that trails lie on."""
    colour = faded(palette.muted, 0.4)
    xy, yz, zx = (
        curve(arc(u, v) * radius, colour, 1.2, Depth.GLOBE) for u, v in ((X, Y), (Y, Z), (Z, X))
    )
    return xy + yz + zx


@kept(8)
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
    strength = 1 - np.linalg.norm(starts + ends, axis=1) / (2 * reach)
    colours = np.tile(palette.muted, (len(starts), 1))
    colours[:, 3] = 0.42 * strength
    seen, lift = strength > 0, height * Y
    starts, ends = starts[seen] * cell + lift, ends[seen] * cell + lift
    return segments(starts, ends, colours[seen], 1.2, shape=Shape.BUTT)


def curl(axis: Array, radians: float, view_degrees: tuple[float, float]) -> Array:
    """A unit arc round an axis, by the right-hand rule. It ends where its head is seen side on."""
    u, v = across(axis)
    toward = screen_axes(view_degrees)[2]
    end = atan2(v @ toward, u @ toward) + min(radians / 2, 0.6)
    return arc(u, v, end - radians, end)


def axis_and_angle(
    q: Quaternion,
    view_degrees: tuple[float, float],
    colour: Colour,
    reach: float,
    name: str = "",
    at: Array = ORIGIN,
) -> list[Item]:
    """q's axis, with its angle as a slice of a disc round it. ±1 has no axis to draw."""
    axis, radians = q.to_axis_angle()
    if min(radians, tau - radians) < NO_TURN:
        return []
    hub, tip = at + axis * reach * 0.76, at + axis * reach
    rim = curl(axis, float(radians), view_degrees) * reach * 0.34 + hub
    words = text.bold(f"{name} {text.angle(radians, 0)}".strip(), colour)
    return [
        fan(hub, rim, faded(colour, 0.3)),
        segments(hub, rim[[0, -1]], faded(colour, 0.7), 1.5),
        arrow(at - axis * reach * 0.7, tip, colour, 4, head=0.1 * reach),
        curved_arrow(rim, colour, 4, head=0.14 * reach),
        Label(words, tip, at),
    ]


def turned_model(
    name: ModelName, q: Quaternion, view_degrees: tuple[float, float], palette: Palette
) -> list[Item]:
    """On its ground, with q's axis and angle, and the world's axes."""
    return [
        *standing(posed(name, q), palette),
        *axis_and_angle(q, view_degrees, palette.q, AXIS_REACH),
        *world_axes(palette, 1.8),
    ]
