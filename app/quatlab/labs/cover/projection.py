"""All the unit quaternions at once, by stereographic projection from −1.

1 lands at the centre, the half turns on the unit sphere, and −1 at infinity in every direction.
"""

from math import tau

import numpy as np

from quatlab.labs.common.context import Context
from quatlab.labs.cover.dials import hollow_dot
from quatlab.labs.cover.state import CoverState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures
from quatlab.scene.caching import cached
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.geometry import arc, perpendicular_basis
from quatlab.scene.palette import Palette, faded
from quatlab.scene.strokes import Depth, arrow, curve, dashed, dots, segments
from quatlab.scene.text import Span, bold
from quatlab.scene.transforms import AXES, ORIGIN, X, Y, Z

EDGE = 2.1  # a point further out than this is shown as an arrow, on its way to infinity


def project(q: Quaternion) -> Array:
    """(x, y, z) / (1 + w). That is axis · tan(θ/4), which stays finite in floating point at −1."""
    axis, angle = q.to_axis_angle()
    return axis * np.tan(angle / 4)


def projection_view(state: CoverState, context: Context) -> View:
    model, palette = state.model, context.palette
    axis = model.direction
    landmarks = _landmarks(palette)
    items = [
        *(item for item in landmarks if not isinstance(item, Label)),
        *(dashed(ends, palette.q, 4) for ends in _path(axis, tau, model.angle + tau)),
        *(curve(ends, palette.q, 7) for ends in _path(axis, 0, model.angle)),
        *_marker(axis, -model.rotation, "−q", palette),
        *_marker(axis, model.rotation, "q", palette),
        *(item for item in landmarks if isinstance(item, Label)),
    ]
    title = bold("A map of every quaternion of length 1")
    caption = "The centre is no turn.\nEach point of the sphere is a turn of 180°."
    return View("projection", state.view.perspective(EDGE + 0.25), items, title, caption)


def _path(axis: Array, start: float, end: float) -> list[Array]:
    """The ends of the path's pieces: out to infinity at 360°, and back in from the other side."""
    pieces = []
    for centre in (0, 2 * tau):  # the angles at which the path passes through 1
        low, high = max(start - centre, -tau), min(end - centre, tau)
        if low < high:
            ends = np.clip(np.tan(np.array([low, high]) / 4), -EDGE, EDGE)
            pieces.append(np.outer(ends, axis))
    return pieces


def _marker(axis: Array, q: Quaternion, name: str, palette: Palette) -> list[Item]:
    along = float(project(q) @ axis) if q.w > -1 + 1e-9 else np.inf
    beside, colour = perpendicular_basis(axis)[1], palette.q
    if abs(along) <= EDGE:
        point = axis * along
        return [
            dots(point, colour, 20) if name == "q" else hollow_dot(point, palette),
            Label(bold(name, colour), point + 0.08 * beside, point, large=True),
        ]
    sides = [1, -1] if along == np.inf else [np.sign(along)]
    words = f"{name} = −1, at infinity" if along == np.inf else f"{name}, {abs(along):.1f} out"
    tips = [axis * side * (EDGE + 0.22) for side in sides]
    arrows = [arrow(tip * 0.8, tip, colour, 4, head=0.25) for tip in tips]
    return [*arrows, Label(bold(words, colour), tips[0] * 0.95 + 0.1 * beside, tips[0] * 0.95)]


@cached(32)
def _landmarks(palette: Palette) -> tuple[Item, ...]:
    items: list[Item] = [figures.globe(palette, 1.0), dots(ORIGIN, palette.text)]
    for height in (-0.87, -0.5, 0.5, 0.87):
        ring = arc(Z, X) * np.sqrt(1 - height**2) + height * Y
        items.append(curve(ring, faded(palette.muted, 0.4), 1.2, Depth.GLOBE))
    for axis, name, colour in zip(AXES, "ijk", palette.axes, strict=True):
        items += [
            segments(-EDGE * axis, EDGE * axis, faded(colour, 0.6), 1.5),
            dots([axis, -axis], colour, 10),
            Label(Span(name, colour, bold=True), axis, axis * 0.9 + 0.1 * X),
            Label(Span(f"−{name}", colour, bold=True), -axis, -axis * 0.9 + 0.1 * X),
        ]
    return (*items, Label(bold("1"), ORIGIN, X - Y))
