"""The shadow that a solid casts on level ground."""

from collections.abc import Iterable

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.scene.elements import Solid
from quatlab.scene.fills import Fill, Layer
from quatlab.scene.palette import Palette

_SLANT = np.array([-0.25, 0.4])  # x and z toward the sun, for each unit of y: see shaders/mesh.vert
_PENUMBRA = 0.16  # as a fraction of the solid's size
_Point = list[float]


def shadow(solid: Solid, floor: float, palette: Palette, slanted: bool = True) -> Fill:
    """A solid's shadow on the floor: an opaque, soft-edged polygon for each convex part.

    Unless it is `slanted` away from the sun, it lies straight below.
    """
    slant = _SLANT if slanted else np.zeros(2)
    blur = _PENUMBRA * float(np.linalg.norm(solid.model[:3, 0]))
    pieces = [np.empty((0, 3))]
    for part in solid.mesh.convex_parts:
        corners = part @ solid.model[:3, :3].T + solid.model[:3, 3]
        outline = convex_hull((corners[:, ::2] - np.outer(corners[:, 1] - floor, slant)).tolist())
        if len(outline) > 2:
            pieces.append(_soft_polygon(np.array(outline[::-1]), blur))
    x, z, opacity = np.concatenate(pieces).T
    vertices = np.empty((len(x), 7))
    vertices[:] = 0, floor, 0, *palette.shadow
    vertices[:, 0], vertices[:, 2], vertices[:, 6] = x, z, opacity
    return Fill(vertices, Layer.GROUND)


def convex_hull(points: Iterable[_Point]) -> list[_Point]:
    """The corners of the convex hull, anticlockwise, by Andrew's monotone chain."""
    # Rounded, or noise would sort points that are one above the other in any order.
    ordered, hull = sorted([round(x, 9), round(y, 9)] for x, y in points), []
    for sweep in (ordered, ordered[::-1]):
        chain: list[_Point] = []
        for x, y in sweep:
            while len(chain) > 1:
                (x0, y0), (x1, y1) = chain[-2:]
                if (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 1e-9:
                    break
                chain.pop()
            chain.append([x, y])
        hull += chain[:-1]
    return hull


def _soft_polygon(outline: Array, blur: float) -> Array:
    """Triangles whose rows are x, z and opacity: a solid fan, and a fringe that fades out."""
    count, centre = len(outline), outline.mean(axis=0)
    current = np.arange(count)
    following = (current + 1) % count
    edges = outline[following] - outline
    normals = edges[:, ::-1] * (-1, 1) / np.hypot(*edges.T)[:, np.newaxis]
    outward = normals + normals[current - 1]
    outward *= blur / np.maximum(np.hypot(*outward.T), 1e-9)[:, np.newaxis]
    points = np.ones((2 * count + 1, 3))
    points[:count, :2], points[count:-1, :2], points[-1, :2] = outline, outline + outward, centre
    points[count:-1, 2] = 0
    hub, rim, next_rim = np.full(count, -1), current + count, following + count
    corners = hub, current, following, current, rim, next_rim, current, next_rim, following
    return points[np.array(corners).T.ravel()]
