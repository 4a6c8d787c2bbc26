"""Projects a mesh on the CPU, clipping it at the near and far planes as GL does."""

import numpy as np
from numpy.typing import NDArray

from quatlab.rotation.arrays import Array
from quatlab.scene.lettering import as_surfaces
from quatlab.scene.mesh import Mesh, triangles
from quatlab.scene.strokes import Strokes
from quatlab.scene.transforms import transformed


def project_points(matrix: Array, points: Array) -> Array:
    clip = transformed(matrix, points)
    return clip[..., :3] / clip[..., 3:]


def project_mesh(
    mesh: Mesh, to_view: Array, near: float, far: float, projection: Array
) -> Mesh | None:
    """Clips a mesh to the near and far planes, and projects it. None if nothing is left."""
    mesh = as_surfaces(mesh)
    corners = transformed(to_view, mesh.vertices[:, :3])[:, :3].reshape(-1, 3, 3)
    colours = mesh.vertices[::3, np.newaxis, 6:]
    rows = mesh.outline.rows.copy()
    lines = transformed(to_view, rows[:, :6].reshape(-1, 2, 3))[..., :3]
    for side, plane in ((-1, -near), (1, -far)):
        corners, kept = _clip_triangles(corners, side * (corners[..., 2] - plane))
        colours = colours[kept]
        lines, kept = _clip_lines(lines, side * (lines[..., 2] - plane))
        rows = rows[kept]
    if not len(corners):
        return None
    rows[:, :6] = project_points(projection, lines).reshape(-1, 6)
    return Mesh(triangles(project_points(projection, corners), colours), Strokes(rows))


def _clip_lines(lines: Array, inside: Array) -> tuple[Array, NDArray[np.intp]]:
    """Clips lines to where the signed distance `inside` > 0. Also returns which remain."""
    kept = np.flatnonzero(inside.max(axis=1) > 0)
    lines, inside = lines[kept], inside[kept]
    for line, end in zip(*np.nonzero(inside < 0), strict=True):
        fraction = inside[line, end] / (inside[line, end] - inside[line, 1 - end])
        lines[line, end] += (lines[line, 1 - end] - lines[line, end]) * fraction
    return lines, kept


def _clip_triangles(corners: Array, inside: Array) -> tuple[Array, NDArray[np.intp]]:
    """Clips triangles likewise. Also returns the triangle that each piece came from."""
    sources = np.flatnonzero(inside.min(axis=1) >= 0).tolist()
    pieces = list(corners[sources])
    for index in np.flatnonzero((inside.min(axis=1) < 0) & (inside.max(axis=1) > 0)):
        points, depths, outline = corners[index], inside[index], []
        for here, there in ((0, 1), (1, 2), (2, 0)):
            if depths[here] >= 0:
                outline.append(points[here])
            if depths[here] * depths[there] < 0:
                fraction = depths[here] / (depths[here] - depths[there])
                outline.append(points[here] + (points[there] - points[here]) * fraction)
        for last in range(2, len(outline)):
            pieces.append(np.array([outline[0], outline[last - 1], outline[last]]))
            sources.append(int(index))
    return np.reshape(pieces, (-1, 3, 3)), np.array(sources, int)
