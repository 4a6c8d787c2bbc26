"""Round shapes: rings, rods and balls. Each vertex has a normal of its own, for smooth light."""

from math import pi, tau

import numpy as np

from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.geometry import perpendicular_basis
from quatlab.scene.mesh import Mesh
from quatlab.scene.palette import Colour
from quatlab.scene.strokes import NO_STROKES

_SIDES = 8


def round_mesh(*parts: Array) -> Mesh:
    return Mesh(np.concatenate(parts), NO_STROKES, smooth=True)


def hoop(
    u: Array, v: Array, radius: float, thickness: float, colour: Colour, span: tuple[float, float]
) -> Array:
    """A tube bent along u·cos θ + v·sin θ, for θ across `span`."""
    along = np.linspace(*span, 2 + int(abs(span[1] - span[0]) * 9))[:, np.newaxis, np.newaxis]
    round_tube = np.linspace(0, tau, _SIDES + 1)[:, np.newaxis]
    outward = np.cos(along) * u + np.sin(along) * v
    normals = np.cos(round_tube) * outward + np.sin(round_tube) * np.cross(u, v)
    return _tessellate(outward * radius + normals * thickness, normals, colour)


def rod(start: Numbers, end: Numbers, radius: float, colour: Colour) -> Array:
    """A cylinder with round ends: a capsule."""
    start, end = np.asarray(start, float), np.asarray(end, float)
    length = float(np.linalg.norm(end - start))
    axis = (end - start) / length if length else np.array([0.0, 1.0, 0.0])
    return _rounded_cylinder(start, axis, length, 0.0, radius, colour, _SIDES + 2)


def ball(centre: Numbers, radius: float, colour: Colour) -> Array:
    return rod(centre, centre, radius, colour)


def wheel(centre: Numbers, axis: Array, radius: float, thickness: float, colour: Colour) -> Array:
    """A disc with a rounded rim."""
    edge = thickness / 2
    return _rounded_cylinder(np.asarray(centre, float), axis, 0.0, radius - edge, edge, colour, 32)


def _rounded_cylinder(
    start: Array, axis: Array, length: float, flat: float, edge: float, colour: Colour, sides: int
) -> Array:
    """A cylinder whose ends are flat out to `flat`, and then rounded with a radius of `edge`."""
    quarter = np.linspace(0, pi / 2, 4)
    latitudes = np.concatenate([[-pi / 2], quarter - pi / 2, quarter, [pi / 2]])
    heights = np.repeat([0.0, length], 5)[:, np.newaxis, np.newaxis]
    widths = np.array([0, *[flat] * 8, 0])[:, np.newaxis, np.newaxis]
    u, v = perpendicular_basis(axis)
    longitudes = np.linspace(0, tau, sides + 1)[:, np.newaxis]
    outward = np.cos(longitudes) * u + np.sin(longitudes) * v
    tilt = latitudes[:, np.newaxis, np.newaxis]
    normals = np.cos(tilt) * outward + np.sin(tilt) * axis
    return _tessellate(start + heights * axis + widths * outward + edge * normals, normals, colour)


def _tessellate(points: Array, normals: Array, colour: Colour) -> Array:
    """Triangles over a grid of points, each wound anticlockwise as seen from outside."""
    grid = np.concatenate([points, normals, np.broadcast_to(colour, (*points.shape[:2], 4))], -1)
    a, b, c, d = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
    faces = np.concatenate([np.stack([a, b, c], 2), np.stack([a, c, d], 2)]).reshape(-1, 3, 10)
    corners = faces[..., :3]
    area = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    winding = (area * faces[..., 3:6].sum(axis=1)).sum(axis=1)
    faces[winding < 0] = faces[winding < 0, ::-1]
    return faces[np.abs(winding) > 1e-12].reshape(-1, 10)
