"""Why the angle is halved. Four dimensions split into two flat discs, and q turns both.

On the left q turns each by θ/2. On the right q* turns one on by θ/2, and the other back.
"""

from math import atan2, hypot

import numpy as np

from quatlab.labs.algebra.model import AlgebraModel
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.context import Context
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import text
from quatlab.scene.camera import orthographic_camera
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.fills import fan
from quatlab.scene.geometry import arc, on_circle, perpendicular_basis, unit
from quatlab.scene.palette import faded
from quatlab.scene.strokes import arrow, curve, curved_arrow, segments
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN, X, Y

FIRST_ARC, SECOND_ARC = 0.42, 0.8  # their radii
_MIN_LENGTH = 1e-6
_SHORTEST_ARC = 0.02  # radians


def headline(model: AlgebraModel, context: Context) -> Text:
    return text.symbols(
        "Multiplying by q turns both discs by half the angle. Then q* turns\n"
        "one disc on, and the other back. So v turns by the whole angle, and w stays 0.",
        context.palette,
    )


def discs(state: AlgebraState, context: Context) -> list[View]:
    model, palette = state.model, context.palette
    axis, _ = model.a.to_axis_angle()
    v = np.array(model.vector)
    sideways = unit(v - (v @ axis) * axis, perpendicular_basis(axis)[0])
    crosswise = np.array([[*sideways, 0], [*np.cross(axis, sideways), 0]])
    lengthwise = np.array([[0, 0, 0, 1], [*axis, 0]])
    titles = "The part of v across the axis", "The part along the axis, and w"
    first, second = (
        _disc(model, directions, text.symbols(title, palette, bold=True), context)
        for directions, title in zip((crosswise, lengthwise), titles, strict=True)
    )
    second.items = [
        *second.items,
        Label(Span("w"), X, radius=0.03),
        Label(Span("axis", palette.axis), 0.7 * Y, 0.7 * Y - X, radius=0.03),
    ]
    return [first, second]


def _disc(model: AlgebraModel, directions: Array, title: Text, context: Context) -> View:
    """One plane of the four dimensions, scaled so that v's part in it has length 1.

    `directions` are the plane's right and up, as x, y, z, w.
    """
    palette = context.palette
    items: list[Item] = [
        fan(ORIGIN, arc(X, Y), palette.floor),
        curve(arc(X, Y), faded(palette.muted, 0.6), 2),
        segments([-X, -Y], [X, Y], faded(palette.muted, 0.4), 1.5),
    ]
    view = View("disc", orthographic_camera(1.36, 1.24), items, title)
    if hypot(*directions @ model.sandwich(0.0).xyzw) < _MIN_LENGTH:
        view.caption = "This v has no such part."
        return view
    start, middle, now = _angles_in_disc(model, directions)
    legs = (start, middle, FIRST_ARC), (middle, now, SECOND_ARC)
    for begins, ends, radius in legs:
        if abs(ends - begins) > _SHORTEST_ARC:
            rim = arc(X, Y, begins, ends) * radius
            turned = ("+" if ends > begins else "") + text.angle(ends - begins, 0)
            label = Label(bold(turned, palette.angle), rim[len(rim) // 2])
            items += [curved_arrow(rim, palette.angle, 6, head=0.15), label]
    terms = {"v": (start, palette.text, 8.0)}
    if model.t > 0:
        terms["q v"] = middle, palette.q, 2.5
    if model.t > 0.5:
        terms["q v q*"] = now, palette.q, 5.0
    names: dict[str, Text] = {}
    for name, (angle, colour, width) in terms.items():
        items.append(arrow(ORIGIN, on_circle(angle), colour, width, head=0.1 + width / 90))
        if name == "q v q*" and np.allclose(on_circle(now), on_circle(start), atol=0.02):
            names["v"] = [bold("v"), " and ", bold(name, colour)]
        else:
            names[name] = bold(name, colour)
    items += [Label(words, on_circle(terms[name][0]), large=True) for name, words in names.items()]
    return view


def _angles_in_disc(model: AlgebraModel, directions: Array) -> tuple[float, float, float]:
    """v's direction in the disc at first, after q, and now. The angles are not wrapped at 180°."""
    after_q = min(model.t, 0.5)
    times = np.concatenate([np.linspace(0, after_q, 5), np.linspace(after_q, model.t, 5)])
    path: Quaternion = model.sandwich(times)
    angles = np.unwrap([atan2(up, right) for right, up in path.xyzw @ directions.T]).tolist()
    return angles[0], angles[4], angles[-1]
