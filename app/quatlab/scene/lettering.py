"""Lettering on a mesh's faces. Each bar of it is a convex polygon with three or four corners."""

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.scene.caching import cached
from quatlab.scene.mesh import Mesh, triangles
from quatlab.scene.palette import OUTLINE_COLOUR
from quatlab.scene.strokes import segments
from quatlab.scene.transforms import cross

_MARGIN = 0.07  # round a bar, for its soft edge


def patch(bar: Array) -> Array:
    """Triangles that cover a bar. A row is a position (3), and its distance inside each edge."""
    count = len(bar)
    edges = bar[np.arange(1, count + 1) % count] - bar
    inward = cross(cross(edges[0], edges[1]), edges)
    inward /= np.sqrt(np.vecdot(inward, inward))[:, np.newaxis]
    previous = inward[np.arange(-1, count - 1)]
    corners = bar - _MARGIN * (inward + previous) / (1 + np.vecdot(inward, previous))[:, np.newaxis]
    inside = corners @ inward.T - np.vecdot(bar, inward)
    rows = np.hstack([corners, inside[:, np.arange(4) % count]])
    return rows[[0, 1, 2, 0, 2, 3][: 3 * (count - 2)]]


@cached(4)
def as_surfaces(mesh: Mesh) -> Mesh:
    """The same mesh with its lettering as ordinary faces, which can be cut and bent."""
    faces = [triangles(bar[np.newaxis], OUTLINE_COLOUR) for bar in mesh.lettering]
    rims = [segments(bar, np.roll(bar, -1, axis=0), OUTLINE_COLOUR, 1.2) for bar in mesh.lettering]
    return Mesh(np.concatenate([mesh.vertices, *faces]), sum(rims, mesh.outline))
