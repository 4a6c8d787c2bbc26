"""Tests label boxes against the solids, handles and lines that a view draws, in pixels.

Every test is by separating axes: two convex shapes overlap unless some direction parts them.
"""

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.scene.elements import Solid, View
from quatlab.scene.handles import Handle
from quatlab.scene.strokes import ALPHA, NO_STROKES, SHAPE, WIDTH, Shape, Strokes
from quatlab.ui.projection import ScreenProjection

BOLD_WIDTH, BOLD_OPACITY = 1.5, 0.55  # a thinner or fainter line is a guide, which may be covered
_HANDLE_RADIUS = 8  # pixels
_ANGLES = np.radians(np.arange(0, 360, 15))
_NORMALS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)])  # of the polygon round each solid
_ABS_NORMALS = np.abs(_NORMALS)
_HEAD_WIDTH = 0.32  # an arrowhead's usual half width, as a fraction of its length


class Obstacles:
    def __init__(self, view: View, screen_projection: ScreenProjection) -> None:
        self._solids = _solid_extents(view, screen_projection)
        self._lines = _line_boxes(view, screen_projection)

    def cost(self, centres: Array, halves: Array) -> Array:
        """For each box, how many pieces of bold line it covers; infinity if it touches a solid.

        A box is a row of `centres`, and the same row of `halves`, which is half of its size.
        """
        nearest = centres @ _NORMALS - halves @ _ABS_NORMALS
        on_solid = (nearest[:, np.newaxis] < self._solids).all(axis=2).any(axis=1)
        # Most pieces are far from most boxes, so the screen's own x and y are tried first.
        (x, y), (half_x, half_y) = centres.T, halves.T
        gaps = np.abs(x[:, np.newaxis] - self._lines[0]) - self._lines[2]
        box, line = np.nonzero(gaps < half_x[:, np.newaxis])
        line_x, line_y, _, line_half_y, cos, sin, half_l, half_w = self._lines[:, line]
        dx, dy, half_x, half_y = x[box] - line_x, y[box] - line_y, half_x[box], half_y[box]
        overlap = (
            (np.abs(dy) < half_y + line_half_y)
            & (np.abs(dx * cos + dy * sin) < half_x * np.abs(cos) + half_y * np.abs(sin) + half_l)
            & (np.abs(dy * cos - dx * sin) < half_x * np.abs(sin) + half_y * np.abs(cos) + half_w)
        )
        on_lines = np.bincount(box[overlap], minlength=len(centres))
        return np.where(on_solid, np.inf, on_lines)


def _solid_extents(view: View, screen_projection: ScreenProjection) -> Array:
    """For each solid and each point handle, how far its outline extends along each normal."""
    extents, handles = [np.empty((0, len(_ANGLES)))], []
    for item in view.items:
        if isinstance(item, Solid) and len(points := item.mesh.extreme_points):
            pixels, scales = screen_projection.project(
                points @ item.model[:3, :3].T + item.model[:3, 3]
            )
            if scales.all():  # one that reaches behind the eye is scenery, and has no outline
                extents.append((pixels @ _NORMALS).max(axis=0, keepdims=True))
        elif isinstance(item, Handle) and np.ndim(item.points) == 1:
            handles.append(item.points)
    if handles:
        pixels, scales = screen_projection.project(np.array(handles))
        extents.append(pixels[scales > 0] @ _NORMALS + _HANDLE_RADIUS)
    return np.concatenate(extents)


def _line_boxes(view: View, screen_projection: ScreenProjection) -> Array:
    """Each bold piece of stroke as a rectangle on screen, one to a column.

    The rows are its centre, its half size in x and y, its direction, and half its length and width.
    """
    drawn = [item.rows for item in view.items if isinstance(item, Strokes)]
    rows = np.concatenate([NO_STROKES.rows, *drawn])
    rows = rows[(rows[:, WIDTH] >= BOLD_WIDTH) & (rows[:, ALPHA] >= BOLD_OPACITY)]
    pixels, scales = screen_projection.project(rows[:, :6])
    if not scales.all():  # leave out those that reach behind the eye
        visible = scales.reshape(-1, 2).all(axis=1)
        rows, pixels, scales = rows[visible], pixels[visible.repeat(2)], scales[visible.repeat(2)]
    (x, y), (dx, dy) = (pixels[1::2] + pixels[::2]).T / 2, (pixels[1::2] - pixels[::2]).T / 2
    angle, half_w, span = np.arctan2(dy, dx), rows[:, WIDTH] / 2, rows[:, 3:6] - rows[:, :3]
    half_l = np.hypot(dx, dy) + np.where(rows[:, SHAPE] == Shape.ROUND.value, half_w, 0)
    head = _HEAD_WIDTH * np.sqrt(np.vecdot(span, span)) * scales[::2]
    half_w = np.where(rows[:, SHAPE] >= Shape.CONE.value, np.maximum(head, 1.7 * half_w), half_w)
    cos, sin = np.cos(angle), np.sin(angle)
    half_x = half_l * np.abs(cos) + half_w * np.abs(sin)
    half_y = half_l * np.abs(sin) + half_w * np.abs(cos)
    return np.array([x, y, half_x, half_y, cos, sin, half_l, half_w])
