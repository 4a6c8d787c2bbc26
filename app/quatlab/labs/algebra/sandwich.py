"""Rotating a vector: each side of a v a* does half the turn, and a* undoes the leak into w."""

from functools import lru_cache

import numpy as np

from quatlab.labs.algebra.state import AlgebraState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, text
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.stage import Board, Item, Label, Plot, Rect, Scene, Series, View
from quatlab.scene.strokes import arrow, curve, dashed, segments
from quatlab.scene.text import bold
from quatlab.scene.transforms import ORIGIN

_T = np.linspace(0, 1, 61)


def vector_scene(state: AlgebraState, palette: Palette) -> Scene:
    v, half, whole, now = (state.sandwich(t) for t in (0.0, 0.5, 1.0, state.t))
    size = max(v.norm(), 0.2)
    path, cone = _cone(state.a, state.vector, palette)
    stages: list[tuple[str, Quaternion, Colour]] = [
        ("v", v, palette.text),
        ("a v", half, palette.alert),
        ("a v a*", whole, palette.accent),
    ]
    items = [
        *cone,
        *figures.axis_and_angle(state.a, state.view_degrees, palette.muted, 1.25 * size, "a,"),
    ]
    for name, q, colour in stages:
        tip = q.xyzw[:3]
        items += [arrow(ORIGIN, tip, colour, 4.5, head=0.14 * size), Label(bold(name, colour), tip)]
    if 0 < state.t < 1:
        items.append(arrow(ORIGIN, now.xyzw[:3], palette.extras[1], 4.5, head=0.14 * size))
    items += figures.corner_axes(palette, state.view_degrees, 1.1 * size / state.zoom)
    view = View(
        "vector",
        state.onlooker(1.15 * size),
        items,
        caption="Arrows show x, y and z. The plot shows w.",
    )

    leak = Series("w", _T, path.w, palette.alert)
    plot = Plot(bold("The scalar part"), [leak], (0, 1), (-size, size), "t", state.t, [0.5])
    rows = {"a": state.a} | {name: q for name, q, _ in stages}
    headline = (
        "a v goes half way round the axis, but part of v leaks into w.\n"
        "Then a* finishes the turn, and undoes the leak."
    )
    if np.abs(path.w).max() < 5e-4:
        headline = "a v leaks into w only when a turns, and v leans along its axis. Change a or v."
    elif abs(half.w) < 5e-4:
        headline = (
            "A full turn makes a = −1, so a v = −v is pure. On the way there, v leaks into w."
        )
    left, right = Rect().columns(8, 7)
    upper, lower = right.rows(1, 1)
    board = Board([text.quaternion_grid(rows, palette), "A vector is a pure quaternion: w = 0."])
    return Scene(headline, [(left, view), (upper, board), (lower, plot)])


@lru_cache(maxsize=2)
def _cone(
    a: Quaternion, vector: tuple[float, float, float], palette: Palette
) -> tuple[Quaternion, list[Item]]:
    """The path of the sandwich, and the cone that v sweeps about a's axis."""
    axis, _ = a.to_axis_angle()
    v: Array = np.array(vector)
    size, hub = max(float(np.linalg.norm(v)), 0.2), axis * (axis @ v)
    swept = (a**_T).rotate(v)
    path = AlgebraState(a=a, vector=vector).sandwich(_T)
    return path, [
        segments(ORIGIN, swept[::3], faded(palette.accent, 0.35), 1.5),
        curve(figures.arc(v - hub, np.cross(axis, v)) + hub, faded(palette.muted, 0.7), 1.5),
        curve(swept, palette.accent, 3),
        dashed(path.xyzw[:, :3], palette.alert, 2, dash=0.035 * size),
    ]
