"""Clips lines to the outside of solids' silhouettes, so that none crosses their lettering."""

from collections.abc import Iterable

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.scene.caching import cached
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Solid
from quatlab.scene.mesh import Mesh
from quatlab.scene.shadows import convex_hull
from quatlab.scene.strokes import SHAPE, Shape, Strokes

_INSET = 0.96  # of a solid's size: lines run right up to its edge, and its own outline survives


def clipped(
    strokes: Strokes, solids: Iterable[Solid], view_degrees: tuple[float, float]
) -> Strokes:
    """The parts that an orthographic camera sees outside every lettered solid."""
    rows = strokes.rows
    for solid in solids:
        if solid.mesh.lettering and (
            planes := _silhouette(solid.mesh, solid.model.tobytes(), view_degrees)
        ):
            rows = _outside(rows, *planes)
    return Strokes(rows)


@cached(32)
def _silhouette(
    mesh: Mesh, matrix: bytes, view_degrees: tuple[float, float]
) -> tuple[Array, Array] | None:
    """The normals and offsets of the planes that bound a solid, seen along the line of sight."""
    model, screen = np.frombuffer(matrix).reshape(4, 4), screen_axes(view_degrees)[:2]
    corners = _INSET * mesh.extreme_points @ model[:3, :3].T
    hull = np.array(convex_hull(((corners + model[:3, 3]) @ screen.T).tolist()))
    if len(hull) < 3:  # a collapsed solid has no inside
        return None
    outward = (np.roll(hull, -1, axis=0) - hull)[:, ::-1] * (1, -1)
    return (outward @ screen).T, np.vecdot(outward, hull)


def _outside(rows: Array, normals: Array, offsets: Array) -> Array:
    """Cyrus–Beck clipping against a convex silhouette, keeping what it would throw away."""
    start, end = rows[:, :3] @ normals - offsets, rows[:, 3:6] @ normals - offsets
    is_beside = ((start > 0) & (end > 0)).any(axis=1)
    if is_beside.all():
        return rows
    crossing = start / np.where(start == end, 1, start - end)
    enters = np.where(start > 0, crossing, 0).max(axis=1)
    leaves = np.where(end > 0, crossing, 1).min(axis=1)
    misses = is_beside | (enters >= leaves)
    span = rows[:, 3:6] - rows[:, :3]
    pieces = np.stack([rows, rows], axis=1)  # before the polygon, and after it
    pieces[~misses, 0, 3:6] = (rows[:, :3] + span * enters[:, np.newaxis])[~misses]
    pieces[:, 1, :3] += span * leaves[:, np.newaxis]
    is_line = rows[:, SHAPE] < Shape.CONE.value  # an arrowhead is shown whole or not at all
    before, after = misses | (is_line & (enters > 0)), ~misses & is_line & (leaves < 1)
    return pieces[np.column_stack([before, after])]
