"""Puts a mesh through a projection on the CPU, cutting it at the near and far planes as GL does."""

import numpy as np
from numpy.typing import NDArray

from quatlab.rotation.arrays import Array
from quatlab.scene.lettering import as_surfaces
from quatlab.scene.mesh import Mesh, triangles
from quatlab.scene.strokes import Strokes
from quatlab.scene.transforms import transformed


def divided(matrix: Array, points: Array) -> Array:
    clip = transformed(matrix, points)
    return clip[..., :3] / clip[..., 3:]


def warped(mesh: Mesh, to_view: Array, near: float, far: float, warp: Array) -> Mesh | None:
    """None if nothing is left between the planes."""
    mesh = as_surfaces(mesh)
    corners = transformed(to_view, mesh.vertices[:, :3])[:, :3].reshape(-1, 3, 3)
    colours = mesh.vertices[::3, np.newaxis, 6:]
    rows = mesh.outline.rows.copy()
    lines = transformed(to_view, rows[:, :6].reshape(-1, 2, 3))[..., :3]
    for side, plane in ((-1, -near), (1, -far)):
        corners, kept = _cut_triangles(corners, side * (corners[..., 2] - plane))
        colours = colours[kept]
        lines, kept = _cut_lines(lines, side * (lines[..., 2] - plane))
        rows = rows[kept]
    if not len(corners):
        return None
    rows[:, :6] = divided(warp, lines).reshape(-1, 6)
    return Mesh(triangles(divided(warp, corners), colours), Strokes(rows))


def _cut_lines(lines: Array, inside: Array) -> tuple[Array, NDArray[np.intp]]:
    """`inside` is each end's distance on the kept side. Also returns which lines remain."""
    kept = np.flatnonzero(inside.max(axis=1) > 0)
    lines, inside = lines[kept], inside[kept]
    for line, end in zip(*np.nonzero(inside < 0), strict=True):
        share = inside[line, end] / (inside[line, end] - inside[line, 1 - end])
        lines[line, end] += (lines[line, 1 - end] - lines[line, end]) * share
    return lines, kept


def _cut_triangles(corners: Array, inside: Array) -> tuple[Array, NDArray[np.intp]]:
    """Also returns the triangle that each piece came from."""
    sources = np.flatnonzero(inside.min(axis=1) >= 0).tolist()
    pieces = list(corners[sources])
    for index in np.flatnonzero((inside.min(axis=1) < 0) & (inside.max(axis=1) > 0)):
        points, depths, outline = corners[index], inside[index], []
        for here, there in ((0, 1), (1, 2), (2, 0)):
            if depths[here] >= 0:
                outline.append(points[here])
            if depths[here] * depths[there] < 0:
                share = depths[here] / (depths[here] - depths[there])
                outline.append(points[here] + (points[there] - points[here]) * share)
        for last in range(2, len(outline)):
            pieces.append(np.array([outline[0], outline[last - 1], outline[last]]))
            sources.append(int(index))
    return np.reshape(pieces, (-1, 3, 3)), np.array(sources, int)
