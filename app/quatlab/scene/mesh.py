"""Solid shapes, built from flat polygons.

Each shape carries its outline as strokes. They give it the look of a drawing, and their smooth
edges hide the jagged ones of its triangles without the cost of multisampling.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

import numpy as np

from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.palette import OUTLINE_COLOUR, Colour
from quatlab.scene.strokes import WIDTH, Strokes, segments
from quatlab.scene.transforms import cross

_FEW_VERTICES = 1000
_DIRECTIONS = np.array([v for v in product(range(-3, 4), repeat=3) if 3 in map(abs, v)], float)


@dataclass(frozen=True, eq=False)
class Mesh:
    vertices: Array  # position (3), normal (3) and colour (4); three rows to a triangle
    outline: Strokes
    lettering: tuple[Array, ...] = ()  # see lettering.py
    smooth: bool = False  # round, and so lit pixel by pixel
    parts: tuple[Array, ...] = ()  # the corners of each convex piece, if it was built of several

    @property
    def convex_parts(self) -> tuple[Array, ...]:
        return self.parts or (self.extreme_points,)

    @cached_property
    def extreme_points(self) -> Array:
        """A few of the vertices, whose convex hull is nearly the mesh's."""
        points = self.vertices[:, :3]
        if self.smooth:
            return points[np.unique((points @ _DIRECTIONS.T).argmax(axis=0))]
        if len(points) > _FEW_VERTICES:
            return points[::5]  # such a mesh may be built anew for each frame
        return np.array(sorted({*map(tuple, points.tolist())})).reshape(-1, 3)

    @cached_property
    def bounds(self) -> Array:
        """The eight corners (x, y, z, 1) of the bounding box."""
        ends = self.outline.rows[:, :6].reshape(-1, 3)
        points = np.concatenate([self.vertices[:, :3], ends, *self.lettering]).T.copy()
        spans = zip(points.min(axis=1).tolist(), points.max(axis=1).tolist(), strict=True)
        return np.array([*product(*spans, [1.0])])

    @cached_property
    def widest_line(self) -> float:
        return float(self.outline.rows[:, WIDTH].max(initial=0))


def triangles(polygons: Array, colour: Numbers) -> Array:
    """Triangulates convex polygons whose corners run anticlockwise, seen from outside."""
    corners = polygons.shape[1]
    fan = [corner for last in range(2, corners) for corner in (0, last - 1, last)]
    normals = cross(polygons[:, 2] - polygons[:, 0], polygons[:, -1] - polygons[:, 1])
    vertices = np.empty((len(polygons), len(fan), 10))
    vertices[..., 0:3], vertices[..., 3:6] = polygons[:, fan], normals[:, np.newaxis]
    vertices[..., 6:10] = colour
    return vertices.reshape(-1, 10)


def quads_between(rail: Array, other: Array) -> Array:
    """The strip of quadrilaterals between two rows of points."""
    return np.stack([rail[:-1], rail[1:], other[1:], other[:-1]], axis=1)


class MeshBuilder:
    def __init__(self) -> None:
        self._vertices: list[Array] = []
        self._edges: list[Array] = []
        self._lettering: list[Array] = []
        self._parts: list[Array] = []

    def surface(self, polygons: Numbers, colour: Numbers) -> None:
        self._vertices.append(triangles(np.asarray(polygons, float), colour))

    def lines(self, starts: Numbers, ends: Numbers, width: float = 1.6) -> None:
        self._edges.append(segments(starts, ends, OUTLINE_COLOUR, width).rows)

    def polygon(self, corners: Numbers, colour: Colour, outline: float = 1.6) -> None:
        corners = np.asarray(corners, float)
        self.surface([corners], colour)
        self.lines(corners, np.roll(corners, -1, axis=0), outline)

    def letter(self, corners: Array) -> None:
        self._lettering.append(corners)

    def loft(self, sections: list[Array], colour: Colour, creased: bool = True) -> None:
        """Adds a closed body through convex cross-sections with equal numbers of corners."""
        first, last = sections[0], sections[-1]
        self._parts.append(np.concatenate(sections))
        area = np.cross(first, np.roll(first, -1, axis=0)).sum(axis=0)
        if area @ (last.mean(axis=0) - first.mean(axis=0)) < 0:
            sections = [section[::-1] for section in sections]
        self.polygon(sections[0][::-1], colour)
        self.polygon(sections[-1], colour)
        for near, far in pairwise(sections):
            self.surface(quads_between(*(np.vstack([s, s[:1]]) for s in (near, far))), colour)
            if creased:
                self.lines(near, far)

    def box(self, centre: Numbers, half_sizes: Numbers, colour: Colour) -> None:
        back = np.array([[-1, -1, -1], [1, -1, -1], [1, 1, -1], [-1, 1, -1]], float)
        self.loft([side * half_sizes + centre for side in (back, back * [1, 1, -1])], colour)

    def build(self) -> Mesh:
        outline = Strokes(np.concatenate(self._edges))
        vertices, lettering = np.concatenate(self._vertices), tuple(self._lettering)
        return Mesh(vertices, outline, lettering, parts=tuple(self._parts))
