"""Draws products as one turn after another: ab beside ba, fixed or moving axes, and inverses."""

from math import pi, tau

import numpy as np

from quatlab.keys import Action, key_for
from quatlab.labs.algebra.model import AlgebraModel
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.algebra.turn_strips import paths_view, strip_view
from quatlab.labs.common.context import Context
from quatlab.rotation import Quaternion
from quatlab.scene import text
from quatlab.scene.camera import orthographic_camera
from quatlab.scene.elements import Board, Item, Label, View
from quatlab.scene.figures import NO_TURN
from quatlab.scene.geometry import arc, on_circle
from quatlab.scene.palette import Palette
from quatlab.scene.strokes import curved_arrow, dots
from quatlab.scene.text import Grid, Span, Text, bold
from quatlab.scene.transforms import X, Y

_PLAY = f"Press {key_for(Action.PLAY)} to watch, or drag the tip of an axis."
_TITLES = {
    "order": (("ab", "b first, then a"), ("ba", "a first, then b")),
    "routes": (("Fixed axes", "b, then a"), ("Moving axes", "a, then b about its own axis")),
    "inverse": (("a⁻¹a = 1", "there and back"), ("a(a⁻¹b) = b", "from a to b")),
}


def _title(name: str, how: str, palette: Palette) -> Text:
    return [*text.symbols(name, palette, bold=True), *text.symbols(f"  {how}", palette)]


def strips(state: AlgebraState, context: Context) -> list[View]:
    return [
        strip_view(state, route, _title(name, how, context.palette), context)
        for route, (name, how) in zip(state.model.routes, _TITLES[state.model.topic], strict=True)
    ]


def paths(state: AlgebraState, context: Context) -> list[View]:
    return [
        paths_view(state, route, text.symbols(name, context.palette, bold=True), context)
        for route, (name, _) in zip(state.model.routes, _TITLES[state.model.topic], strict=True)
    ]


def finding(model: AlgebraModel, context: Context) -> Span:
    apart = (model.a * model.b).angle_to(model.b * model.a)
    return bold(f"{text.angle(apart, 0)} apart", context.palette.angle)


def headline(model: AlgebraModel, context: Context) -> Text:
    palette = context.palette
    if model.topic == "routes":
        words = "The product ab can be read from either end. Both ways lead to one pose."
        return [*text.symbols(words, palette), f"\n{_PLAY}"]
    if model.topic == "inverse":
        words = "a⁻¹ undoes a. The turn a⁻¹b, about the model's own axes, carries a to b."
        return [*text.symbols(words, palette), f"\n{_PLAY}"]
    if (model.a * model.b).angle_to(model.b * model.a) < NO_TURN:
        return "These two end at one pose in either order, which is rare. Change an axis."
    return ["Order matters: the same two turns end ", finding(model, context), f".\n{_PLAY}"]


def numbers(model: AlgebraModel) -> dict[str, Quaternion]:
    a, b = model.a, model.b
    if model.topic == "routes":
        fixed, moving = (route.pose(model.t) for route in model.routes)
        return {"fixed": fixed, "moving": moving, "ab": a * b}
    if model.topic == "inverse":
        undo = {"a": a, "a*": a.conjugate(), "a⁻¹a": a.inverse() * a}
        return undo | {"a⁻¹b": a.difference(b), "a(a⁻¹b)": a * a.difference(b), "b": b}
    return {"a": a, "b": b, "ab": a * b, "ba": b * a}


def formula(model: AlgebraModel, context: Context) -> Board:
    palette = context.palette
    if model.topic == "routes":
        fixed, moving = (route.pose(model.t) for route in model.routes)
        gap = bold(f"{text.angle(fixed.angle_to(moving), 0)} apart now", palette.angle)
        meaning = text.symbols("aba⁻¹ is b about an axis that a has moved.", palette)
        return Board([text.line(*text.symbols("ab = (aba⁻¹)a", palette)), meaning, gap])
    angle = Span(text.angle(model.a.angle_to(model.b), 0), palette.angle)
    apart = [*text.symbols("a and b are ", palette), angle, Span(" apart.")]
    if model.a.dot(model.b) < 0:
        apart += text.symbols(" a·b is negative, so a⁻¹b goes the long way.", palette)
    inverse = text.line(*text.symbols("a⁻¹ = a* / |a|²", palette))
    return Board([inverse, text.symbols("Here the length |a| is 1.", palette), apart])


def ijk_table(palette: Palette) -> Board:
    units = dict(zip("ijk1", Quaternion.from_xyzw(np.eye(4)), strict=True))
    colours = dict(zip("ijk1", (*palette.axes, None), strict=True))

    def product(left: str, right: str) -> list[Span]:
        q = units[left] * units[right]
        name = next(name for name, unit in units.items() if q.dot(unit))
        sign = "−" if q.dot(units[name]) < 0 else text.FIGURE_SPACE
        factors = [Span(left, colours[left]), Span(right, colours[right])]
        return [Span(" "), *factors, Span(" = "), bold(sign + name, colours[name])]

    return Board([Grid([[product(left, right) for right in "ijk"] for left in "ijk"])])


def cycle_view(state: AlgebraState, context: Context) -> View:
    """i, j and k in a ring: each times the next is the third."""
    palette = context.palette
    items: list[Item] = []
    for index, colour in enumerate(palette.axes):
        angle = pi / 2 - index * tau / 3
        rim = arc(X, Y, angle - 0.3, angle - tau / 3 + 0.3)
        first, second, third = (
            bold("ijk"[(index + n) % 3], palette.axes[(index + n) % 3]) for n in range(3)
        )
        items += [
            dots(on_circle(angle), colour, 26),
            curved_arrow(rim, palette.text, 5, head=0.2),
            Label(first, on_circle(angle), 2 * on_circle(angle), radius=0.12, large=True),
            Label([first, second, " = ", third], rim[len(rim) // 2], radius=0.06, large=True),
        ]
    caption = "Against the arrows, the sign is minus."
    return View("cycle", orthographic_camera(1.9, 1.5, (0, -0.15, 0)), items, caption=caption)
