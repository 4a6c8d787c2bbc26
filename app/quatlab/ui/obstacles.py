"""What a view draws, in pixels, for labels to keep off."""

from math import ceil

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.scene.handles import Handle
from quatlab.scene.stage import Solid, View
from quatlab.scene.strokes import ALPHA, SHAPE, WIDTH, Shape, Strokes
from quatlab.ui.projector import Projector

BOLD_WIDTH, BOLD_OPACITY = 1.5, 0.55  # a thinner or fainter line is a guide, which may be covered
_CELL = 3  # pixels to each side of a cell of the grid that lines are marked on
_KNOB_RADIUS = 8  # pixels
_ANGLES = np.radians(np.arange(0, 360, 15))
_NORMALS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)])  # of the polygon round each solid
_MOST_SAMPLES = 400  # along one line, which may run far out of the view


class Obstacles:
    """Boxes are given as arrays whose last axis is left, top, right and bottom."""

    def __init__(self, view: View, projector: Projector) -> None:
        self._area = projector.area
        self._reaches = _solid_reaches(view, projector)
        self._ink = _summed_ink(view, projector)

    def hit_solids(self, boxes: Array) -> Array:
        """Whether each box touches a solid: it does unless some direction separates the two."""
        centres, halves = (
            (boxes[..., 2:] + boxes[..., :2]) / 2,
            (boxes[..., 2:] - boxes[..., :2]) / 2,
        )
        nearest = centres @ _NORMALS - halves @ np.abs(_NORMALS)
        return (nearest[..., np.newaxis, :] < self._reaches).all(axis=-1).any(axis=-1)

    def ink_under(self, boxes: Array) -> Array:
        """How many cells of bold line each box covers."""
        (x, y, _, _), (rows, columns) = self._area, self._ink.shape
        cells = ((boxes - (x, y, x, y)) / _CELL).astype(int) + np.array([0, 0, 1, 1])
        left, top, right, bottom = np.moveaxis(
            np.clip(cells, 0, (columns - 1, rows - 1) * 2), -1, 0
        )
        ink = self._ink
        return ink[bottom, right] - ink[top, right] - ink[bottom, left] + ink[top, left]


def _solid_reaches(view: View, projector: Projector) -> Array:
    """For each solid and each knob, how far its outline reaches along each of the normals."""
    reaches, knobs = [np.empty((0, len(_ANGLES)))], []
    for item in view.items:
        if isinstance(item, Solid) and len(points := item.mesh.extreme_points):
            pixels, scales = projector.project(points @ item.model[:3, :3].T + item.model[:3, 3])
            if scales.all():  # one that reaches behind the eye is scenery, and has no outline
                reaches.append((pixels @ _NORMALS).max(axis=0, keepdims=True))
        elif isinstance(item, Handle) and np.ndim(item.points) == 1:
            knobs.append(item.points)
    if knobs:
        pixels, scales = projector.project(np.array(knobs))
        reaches.append(pixels[scales > 0] @ _NORMALS + _KNOB_RADIUS)
    return np.concatenate(reaches)


def _summed_ink(view: View, projector: Projector) -> Array:
    """A summed-area table of the cells that bold strokes pass through."""
    x, y, width, height = projector.area
    grid = np.zeros((ceil(height / _CELL) + 2, ceil(width / _CELL) + 2))
    drawn = [item.rows for item in view.items if isinstance(item, Strokes)]
    if not drawn:
        return grid
    rows = np.concatenate(drawn)
    rows = rows[(rows[:, WIDTH] >= BOLD_WIDTH) & (rows[:, ALPHA] >= BOLD_OPACITY)]
    points = (_points_along(rows, projector) - (x, y)) / _CELL
    columns, lines = points[((points >= 0) & (points < (width / _CELL, height / _CELL))).all(1)].T
    grid[lines.astype(int) + 1, columns.astype(int) + 1] = 1
    return grid.cumsum(axis=0).cumsum(axis=1)


def _points_along(rows: Array, projector: Projector) -> Array:
    """Points about a cell apart, down the middle and both edges of each piece of stroke."""
    pixels, scales = projector.project(rows[:, :6])
    seen = scales.reshape(-1, 2).all(axis=1)
    rows, starts, spans = rows[seen], pixels[::2][seen], (pixels[1::2] - pixels[::2])[seen]
    lengths = np.hypot(*spans.T)
    along = np.where(lengths[:, np.newaxis] > 1e-6, spans, (1, 0))
    along /= np.hypot(*along.T)[:, np.newaxis]
    halves = rows[:, WIDTH] / 2
    # shaders/stroke.vert makes an arrowhead this wide.
    head = 0.4 * np.linalg.norm(rows[:, 3:6] - rows[:, :3], axis=1) * scales[::2][seen]
    is_head = rows[:, SHAPE] >= Shape.CONE.value
    halves = np.where(is_head, np.maximum(head, 1.7 * halves), halves)
    caps = np.where(rows[:, SHAPE] == Shape.ROUND.value, halves, 0)
    counts = np.minimum((lengths + 2 * caps) / _CELL, _MOST_SAMPLES).astype(int) + 2
    piece = np.repeat(np.arange(len(rows)), counts)
    share = (np.arange(len(piece)) - (counts.cumsum() - counts)[piece]) / (counts - 1)[piece]
    distances = share * (lengths + 2 * caps)[piece] - caps[piece]
    middles = starts[piece] + along[piece] * distances[:, np.newaxis]
    widths = halves[piece] * np.where(is_head[piece], 1 - share, 1)
    across = along[piece, ::-1] * (1, -1) * widths[:, np.newaxis]
    return np.concatenate([middles, middles + across, middles - across])
