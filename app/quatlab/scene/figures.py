"""Drawings that several labs share."""

from functools import lru_cache
from math import atan2, cos, sin, tau

import numpy as np

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import text
from quatlab.scene.camera import viewpoint
from quatlab.scene.models import ModelName, model
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.stage import Item, Label, Solid
from quatlab.scene.strokes import Depth, Shape, Strokes, arrow, curve, curved_arrow, segments
from quatlab.scene.transforms import AXES, ORIGIN, X, Y, Z, model_matrix

MODEL_SIZE = 0.58  # half the cube's side, where it is shown inside a globe
GLOBE = 1.6  # the radius at which trails are drawn round it


@lru_cache(maxsize=32)
def posed(name: ModelName, q: Quaternion, size: float = MODEL_SIZE, opacity: float = 1) -> Solid:
    return Solid(model(name), model_matrix(q, scale=size), opacity)


def arc(u: Array, v: Array, start: float = 0, end: float = tau) -> Array:
    """Points on u·cos θ + v·sin θ, close enough together to look round."""
    return _unit_arc(float(start), float(end)) @ np.array([u, v])


@lru_cache(maxsize=32)
def _unit_arc(start: float, end: float) -> Array:
    angles = np.linspace(start, end, 2 + int(abs(end - start) * 10))
    return np.array([np.cos(angles), np.sin(angles)]).T


def across(axis: Array) -> tuple[Array, Array]:
    """Two unit vectors with u × v = axis. They do not jump unless the axis passes through −Y."""
    x, y, z = axis.tolist()
    if y < -0.999999:
        return X, Z
    k = 1 / (1 + y)
    return np.array([-x * z * k, -z, 1 - z * z * k]), np.array([1 - x * x * k, -x, -x * z * k])


@lru_cache(maxsize=16)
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


@lru_cache(maxsize=8)
def corner_axes(
    palette: Palette, view_degrees: tuple[float, float], radius: float
) -> tuple[Item, ...]:
    """Small world axes, at the bottom left of an onlooker's view of this radius."""
    corner = viewpoint(view_degrees).rotate(np.array([-0.78, -0.7, 0]) * radius)
    return world_axes(palette, 0.2 * radius, tuple(corner.tolist()))


@lru_cache(maxsize=8)
def globe(palette: Palette, radius: float = GLOBE) -> Strokes:
    """Three great circles: just enough to suggest the sphere that trails lie on."""
    colour = faded(palette.muted, 0.4)
    xy, yz, zx = (
        curve(arc(u, v) * radius, colour, 1.2, Depth.GLOBE) for u, v in ((X, Y), (Y, Z), (Z, X))
    )
    return xy + yz + zx


@lru_cache(maxsize=8)
def floor(palette: Palette, height: float, reach: int = 6, cell: float = 1.0) -> Strokes:
    """A grid that fades with distance. It is only lines, so it hides nothing from below."""
    lines, steps = np.meshgrid(np.arange(-reach, reach + 1), np.arange(-reach, reach))
    along_z = np.column_stack([lines.ravel(), np.zeros(lines.size), steps.ravel()])
    starts = np.vstack([along_z, along_z[:, ::-1]])
    ends = starts + np.repeat([Z, X], lines.size, axis=0)
    strength = 1 - np.linalg.norm(starts + ends, axis=1) / (2 * reach)
    colours = np.tile(palette.muted, (len(starts), 1))
    colours[:, 3] = 0.6 * strength
    seen, lift = strength > 0, height * Y
    starts, ends = starts[seen] * cell + lift, ends[seen] * cell + lift
    return segments(starts, ends, colours[seen], 1.2, shape=Shape.BUTT)


def on_circle(angle: float) -> Array:
    return np.array([cos(angle), sin(angle), 0])


@lru_cache(maxsize=16)
def axis_and_angle(
    q: Quaternion, view_degrees: tuple[float, float], colour: Colour, reach: float, name: str = ""
) -> list[Item]:
    """q's axis, with an arc that curls round it by the right-hand rule. ±1 has no axis to draw."""
    axis, radians = q.to_axis_angle()
    if min(radians, tau - radians) < 1e-6:
        return []
    u, v = across(axis)
    # The arc ends nearest the onlooker, where its head is seen from the side.
    toward = _toward(view_degrees)
    end = atan2(v @ toward, u @ toward)
    hub = axis * reach * 0.76
    curl = arc(u, v, end - radians, end) * reach * 0.24 + hub
    words = text.bold(f"{name} {text.angle(radians, 0)}".strip(), colour)
    return [
        segments(hub, curl[[0, -1]], faded(colour, 0.6), 1.5),
        arrow(-axis * reach * 0.7, axis * reach, colour, 3.5, head=0.1 * reach),
        curved_arrow(curl, colour, 3, head=0.085 * reach),
        Label(words, axis * reach, ORIGIN, (hub, curl[0], curl[len(curl) // 2], curl[-1])),
    ]


@lru_cache(maxsize=2)
def _toward(view_degrees: tuple[float, float]) -> Array:
    return viewpoint(view_degrees).rotate(Z)
