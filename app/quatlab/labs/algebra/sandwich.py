"""Rotating a vector: each side of q v q* does half the turn, and q* brings w back to 0."""

import numpy as np

from quatlab.labs.algebra.state import AlgebraState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, text
from quatlab.scene.caching import kept
from quatlab.scene.geometry import arc
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.stage import Item, Label, Plot, Series, View
from quatlab.scene.strokes import arrow, curve, dashed
from quatlab.scene.text import Text, bold
from quatlab.scene.transforms import ORIGIN
from quatlab.scene.washes import fan

_T = np.linspace(0, 1, 61)


def vector_view(state: AlgebraState, palette: Palette) -> View:
    v, half, whole, now = (state.sandwich(t) for t in (0.0, 0.5, 1.0, state.t))
    size = max(v.norm(), 0.2)
    cone = _cone(state.a, state.vector, palette)
    stages: list[tuple[str, Quaternion, Colour]] = [
        ("v", v, palette.text),
        ("q v", half, palette.alert),
        ("q v q*", whole, palette.q),
    ]
    items = [
        *cone,
        *figures.axis_and_angle(state.a, state.view_degrees, palette.muted, 1.25 * size, "q,"),
    ]
    for name, q, colour in stages[: 1 + int(2 * state.t)]:
        tip = q.xyzw[:3]
        items += [
            arrow(ORIGIN, tip, colour, 6, head=0.14 * size),
            Label(bold(name, colour), tip, large=True),
        ]
    if state.t not in (0, 0.5, 1):
        items.append(arrow(ORIGIN, now.xyzw[:3], palette.axis, 4.5, head=0.14 * size))
    items += figures.corner_axes(palette, state.view_degrees, 1.1 * size / state.zoom)
    items += [Handle("v", v.xyzw[:3]), Handle("a", state.a.to_axis_angle()[0] * 1.25 * size)]
    caption = "An arrow shows only x, y and z."
    return View("vector", state.onlooker(1.2 * size), items, caption=caption)


def w_plot(state: AlgebraState, palette: Palette) -> Plot:
    size = max(state.sandwich(0.0).norm(), 0.2)
    series = Series("w", _T, state.sandwich(_T).w, palette.alert)
    return Plot(bold("The fourth number"), [series], (0, 1), (-size, size), "t", state.t, [0.5])


def numbers(state: AlgebraState) -> dict[str, Quaternion]:
    stages = {"v": 0.0, "q v": 0.5, "q v q*": 1.0}
    return {"q": state.a} | {name: state.sandwich(t) for name, t in stages.items()}


def headline(state: AlgebraState, palette: Palette) -> Text:
    if np.abs(state.sandwich(_T).w).max() < text.READS_AS_ZERO:
        return "Here w stays 0. It changes only if q turns, and v leans along q's axis."
    if abs(state.sandwich(0.5).w) < text.READS_AS_ZERO:
        return "A full turn makes q = −1, so q v = −v has w = 0. On the way there, w is not 0."
    return (
        "Multiplying the vector v by q turns it half way, and gives it a w that is not 0.\n"
        "Then q*, which is q turned backward, finishes the turn and brings w back to 0."
    )


@kept(2)
def _cone(a: Quaternion, vector: tuple[float, float, float], palette: Palette) -> tuple[Item, ...]:
    """The path of the sandwich, and the cone that v sweeps about a's axis."""
    axis, _ = a.to_axis_angle()
    v: Array = np.array(vector)
    size, hub = max(float(np.linalg.norm(v)), 0.2), axis * (axis @ v)
    swept = (a**_T).rotate(v)
    path = AlgebraState(a=a, vector=vector).sandwich(_T)
    return (
        fan(ORIGIN, swept, faded(palette.q, 0.18)),
        curve(arc(v - hub, np.cross(axis, v)) + hub, faded(palette.muted, 0.7), 1.5),
        curve(swept, palette.q, 3),
        Label(
            bold(text.angle(a.to_axis_angle()[1], 0), palette.q),
            swept[3 * len(swept) // 4],
            hub,
        ),
        dashed(path.xyzw[:, :3], palette.alert, 2, dash=0.035 * size),
    )
