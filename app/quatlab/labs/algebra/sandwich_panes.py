"""Rotating a vector: each side of q v q* does half the turn, and q* brings w back to 0."""

import numpy as np

from quatlab.labs.algebra.controller import AlgebraHandle
from quatlab.labs.algebra.model import AlgebraModel
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.context import Context
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, text
from quatlab.scene.camera import orthographic_camera, screen_axes
from quatlab.scene.elements import Item, Label, Plot, Series, View
from quatlab.scene.fills import fan
from quatlab.scene.geometry import arc
from quatlab.scene.handles import Handle
from quatlab.scene.palette import faded
from quatlab.scene.strokes import Shape, arrow, curve, curved_arrow, dashed, dots, segments
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN

_T = np.linspace(0, 1, 61)
# As multiples of v's length, which no drag changes, so that the camera holds still.
AXIS_REACH, GAUGE_PLACE, GAUGE_SCALE = 1.15, 1.5, 0.9
_SHORTEST_PART = 0.12


def vector_view(state: AlgebraState, context: Context) -> View:
    model, palette = state.model, context.palette
    view_degrees, zoom = state.view.degrees, state.view.zoom
    v, half, now = (model.sandwich(t).xyzw[:3] for t in (0.0, 0.5, model.t))
    size, axis = max(float(np.linalg.norm(v)), 0.2), model.a.to_axis_angle()[0]
    head, tip = 0.13 * size, axis * AXIS_REACH * size
    items: list[Item] = [
        arrow(-0.5 * tip, tip, palette.axis, 3, head=0.1 * size),
        Label(bold("axis", palette.axis), tip),
        arrow(ORIGIN, v, palette.text, 7, head=head),
        Label(bold("v"), v, large=True),
        *_parts_and_angle(model, size, context),
        *_w_gauge(state, size, context),
        Handle(AlgebraHandle.VECTOR, v),
        Handle(AlgebraHandle.AXIS_OF_A, tip),
    ]
    if model.t >= 0.5:
        items += [
            arrow(ORIGIN, half, palette.q, 2.5, head=0.7 * head),
            Label(bold("q v", palette.q), half),
        ]
    if model.t not in (0, 0.5):
        items.append(arrow(ORIGIN, now, palette.q, 7, head=head))
    if model.t == 1:
        items.append(Label(bold("q v q*", palette.q), now, large=True))
    items += figures.corner_axes(palette, view_degrees, 0.9 * size / zoom)
    centre = tuple((0.46 * size * screen_axes(view_degrees)[0]).tolist())
    reach = size / zoom
    camera = orthographic_camera(1.54 * reach, 1.2 * reach, centre, view_degrees)
    return View("vector", camera, items, caption="An arrow shows x, y and z. The gauge shows w.")


def _parts_and_angle(model: AlgebraModel, size: float, context: Context) -> list[Item]:
    """Draws v's parts along and across the axis, and the arc that the second turns through."""
    palette = context.palette
    (axis, angle), v = model.axis_and_angle, np.array(model.vector)
    centre: Array = axis * (axis @ v)
    across, onward = v - centre, np.cross(axis, v)
    circle = centre + arc(across, onward)
    items: list[Item] = [
        fan(centre, circle, faded(palette.muted, 0.08)),
        curve(circle, faded(palette.muted, 0.5), 1.5),
        dots(centre, palette.text, 10),
    ]
    for name, start, end, side in (
        ("along", ORIGIN, centre, across),
        ("across", centre, v, onward),
    ):
        if np.linalg.norm(end - start) > _SHORTEST_PART * size:
            middle = (start + end) / 2
            items += [
                dashed([start, end], palette.text, 5, dash=0.035 * size),
                Label(Span(name), middle, middle + side),
            ]
    if angle > figures.NO_TURN and np.linalg.norm(across) > _SHORTEST_PART * size:
        rim, colour = centre + arc(across, onward, 0, angle), palette.angle
        items += [
            fan(centre, rim, faded(colour, 0.25)),
            segments(centre, rim[-1], colour, 2),
            curved_arrow(rim, colour, 4, head=0.12 * size),
            Label(bold(text.angle(angle, 0), colour), rim[3 * len(rim) // 4], centre, large=True),
        ]
    return items


def _w_gauge(state: AlgebraState, size: float, context: Context) -> list[Item]:
    """An upright scale beside the arrows. A mark stays at q v's w, to show where it has been."""
    model, palette = state.model, context.palette
    right, up, _ = screen_axes(state.view.degrees)
    zero, tick, up = GAUGE_PLACE * size * right, 0.06 * size * right, GAUGE_SCALE * up
    w, at_half = (float(model.sandwich(t).w) for t in (model.t, 0.5))
    top = zero + size * up
    items: list[Item] = [
        segments(zero - size * up, top, palette.line, 6),
        segments(zero - tick, zero + tick, palette.muted, 2),
        segments(zero, zero + w * up, palette.text, 12, shape=Shape.BUTT),
        dots(zero + w * up, palette.text, 16),
        Label(bold(f"w = {text.padded(w, 2)}"), top, zero),
        Label(Span("0", palette.muted), zero + tick, zero),
    ]
    if model.t >= 0.5 and abs(at_half) > _SHORTEST_PART * size:
        mark = zero + at_half * up
        items += [
            dashed([zero, mark], palette.q, 3, dash=0.025 * size),
            segments(mark - tick, mark + tick, palette.q, 3),
            Label(Span(f"at q v\n{text.fixed(at_half, 2)}", palette.q), mark + tick, mark),
        ]
    return items


def w_plot(state: AlgebraState, context: Context) -> Plot:
    model = state.model
    size = max(model.sandwich(0.0).norm(), 0.2)
    series = Series("w", _T, model.sandwich(_T).w, context.palette.text)
    return Plot(bold("The fourth number"), [series], (0, 1), (-size, size), "t", model.t, [0.5])


def numbers(model: AlgebraModel) -> dict[str, Quaternion]:
    terms = {"v": 0.0, "q v": 0.5, "q v q*": 1.0}
    return {"q": model.a} | {name: model.sandwich(t) for name, t in terms.items()}


def headline(model: AlgebraModel, context: Context) -> Text:
    palette = context.palette
    if np.abs(model.sandwich(_T).w).max() < text.READS_AS_ZERO:
        words = "Here w stays 0. It changes only if q turns, and v leans along q's axis."
        return text.symbols(words, palette)
    if abs(model.sandwich(0.5).w) < text.READS_AS_ZERO:
        words = "A full turn makes q = −1, so q v = −v has w = 0. On the way there, w is not 0."
        return text.symbols(words, palette)
    return [
        *text.symbols("Multiplying the vector v by q turns it half way,", palette),
        " and gives it a w that is not 0.\n",
        *text.symbols("Then q*, which is q turned backward,", palette),
        " finishes the turn and brings w back to 0.",
    ]
