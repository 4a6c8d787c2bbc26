"""A view's drawn items, sorted by kind, and where on screen two frames of them differ."""

from collections.abc import Callable, Sequence
from math import ceil, dist, floor, isfinite
from typing import Any, NamedTuple, Self, TypeVar

import numpy as np

from quatlab.render.pixel_boxes import Box, min_and_max, overlap
from quatlab.rotation.arrays import NOISE, Array
from quatlab.scene.camera import Camera
from quatlab.scene.elements import Solid, View
from quatlab.scene.fills import Disc, Fill
from quatlab.scene.strokes import SHAPE, WIDTH, Shape, Strokes

Drawn = TypeVar("Drawn")

# The most that shaders/stroke.vert spreads an arrowhead past its ends. A line spreads ½ its width.
_HEAD_WIDTHS, _HEAD_LENGTHS = 0.85, 0.7
_SOFT_EDGE = 2  # pixels
_SQUARE = np.array([(1, 1, 1), (1, 1, -1), (1, -1, 1), (1, -1, -1)], float)


class Layers(NamedTuple):
    camera: Camera
    sky: bool
    discs: list[Disc]
    fills: list[Fill]
    solids: list[Solid]
    strokes: list[Strokes]

    @classmethod
    def of(cls, view: View) -> Self:
        kinds: dict[type, list[Any]] = {Disc: [], Fill: [], Solid: [], Strokes: []}
        for item in view.items:
            if type(item) in kinds:
                kinds[type(item)].append(item)
        return cls(view.camera, view.sky, *kinds.values())


def changed_part(old: Layers, new: Layers, box: Box, stroke_scale: float) -> Box | None:
    """The part of a view's box outside which the two have the same pixels."""
    if old.sky != new.sky or not _same_camera(old.camera, new.camera):
        return box
    discs = _differing(old.discs, new.discs, _same_disc)
    fills = _differing(old.fills, new.fills, _same_fill)
    solids = _differing(old.solids, new.solids, _same_solid)
    strokes = _differing_rows(old.strokes, new.strokes)
    points = [_SQUARE @ np.array(disc[:3]) for disc in discs]
    points += [fill.vertices[:, :3] for fill in fills]
    points += [solid.mesh.bounds @ solid.model[:3].T for solid in solids]
    widest, heads = max([solid.mesh.widest_line for solid in solids], default=0.0), []
    if strokes and len(rows := np.concatenate(strokes)):
        points.append(rows[:, :6].reshape(-1, 3))
        widest = max(widest, min_and_max(rows[:, WIDTH])[1])
        heads = rows[rows[:, SHAPE] >= Shape.CONE.value].tolist()
    if not points or not len(corners := np.concatenate(points)):
        return None
    margin = (_HEAD_WIDTHS if heads else 0.5) * widest * stroke_scale + _SOFT_EDGE
    return _bounds(corners, new.camera, box, margin, max(map(_overhang, heads), default=0.0))


def _differing(
    old: Sequence[Drawn], new: Sequence[Drawn], same: Callable[[Drawn, Drawn], bool]
) -> list[Drawn]:
    """The old and new items that differ. They are paired by position, as draw order matters."""
    pairs = zip(old, new, strict=False)
    changed = [item for a, b in pairs if a is not b and not same(a, b) for item in (a, b)]
    return [*changed, *old[len(new) :], *new[len(old) :]]


def _differing_rows(old: Sequence[Strokes], new: Sequence[Strokes]) -> list[Array]:
    """The pieces of each pair of strokes, without those that both begin with or both end with."""
    changed = [item.rows for item in (*old[len(new) :], *new[len(old) :])]
    for a, b in zip(old, new, strict=False):
        if a is not b and a.rows.tobytes() != b.rows.tobytes():
            head = _matching_rows(a.rows, b.rows)
            rest = a.rows[head:][::-1], b.rows[head:][::-1]
            tail = _matching_rows(*rest)
            changed += [rows[tail:] for rows in rest]
    return changed


def _matching_rows(a: Array, b: Array) -> int:
    """How many rows come before the first difference."""
    shared = min(len(a), len(b))
    differs = (a[:shared] != b[:shared]).any(axis=1)
    return int(differs.argmax()) if differs.any() else shared


def _same_camera(a: Camera, b: Camera) -> bool:
    return a is b or (a.lens == b.lens and a.view.tobytes() == b.view.tobytes())


def _same_disc(a: Disc, b: Disc) -> bool:
    return a.numbers == b.numbers


def _same_fill(a: Fill, b: Fill) -> bool:
    return a.layer is b.layer and a.vertices.tobytes() == b.vertices.tobytes()


def _same_solid(a: Solid, b: Solid) -> bool:
    return a.mesh is b.mesh and a.opacity == b.opacity and a.model.tobytes() == b.model.tobytes()


def _overhang(head: list[float]) -> float:
    """How far an arrowhead may reach past its ends, in world units.

    One that faces the viewer is given its whole length on screen, and so may reach further.
    """
    return dist(head[:3], head[3:6]) * (_HEAD_LENGTHS + (1 if head[SHAPE] == Shape.HEAD else 0))


def _bounds(points: Array, camera: Camera, box: Box, pixels: float, units: float) -> Box | None:
    """The points' bounding box on screen, with a margin of `pixels` plus `units` of the world."""
    x, y, width, height = box
    projection, to_clip = camera.lens.projection(width / height), camera.to_clip(width / height)
    clip = to_clip[:, :3] @ points.T + to_clip[:, 3:]
    nearest, _ = min_and_max(clip[3])
    if not nearest > NOISE:  # beside or behind the eye, a point has no place on screen
        return box
    (left, right), (bottom, top) = map(min_and_max, clip[:2] / clip[3])
    margin = pixels + units * float(projection[1, 1]) * height / 2 / nearest
    if not isfinite(left + bottom + right + top + margin):
        return box
    left, right = floor((left + 1) * width / 2 - margin), ceil((right + 1) * width / 2 + margin)
    bottom, top = floor((bottom + 1) * height / 2 - margin), ceil((top + 1) * height / 2 + margin)
    return overlap(box, (x + left, y + bottom, right - left, top - bottom))
