"""Products as one turn after another: their order, their two readings, and undoing them."""

from dataclasses import replace
from functools import cache

import numpy as np

from quatlab.keys import Action, key_for
from quatlab.labs.algebra.routes import Route, journey_of
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.journey import marked_point, pointer, trail
from quatlab.rotation import Quaternion
from quatlab.scene import figures, text
from quatlab.scene.palette import Palette, mixed
from quatlab.scene.stage import Board, Item, Rect, Scene, Tile, View
from quatlab.scene.text import Grid, Span, Text, bold

_PLAY = f"Press {key_for(Action.PLAY)} to watch."


def order_scene(state: AlgebraState, palette: Palette) -> Scene:
    ab, ba = state.a * state.b, state.b * state.a
    apart = ab.angle_to(ba)
    verdict = bold(f"{text.angle(apart, 0)} apart", palette.alert)
    headline: Text = ["Order matters: the same two turns end ", verdict, f". {_PLAY}"]
    if apart < 1e-6:
        headline = "These two end at one pose in either order, which is rare. Change an axis."
    titles = [[bold("ab"), Span("  b first, then a")], [bold("ba"), Span("  a first, then b")]]
    numbers = text.quaternion_grid({"a": state.a, "b": state.b, "ab": ab, "ba": ba}, palette)
    lanes = _two_lanes(state, palette, headline, titles, [Board([numbers]), _ijk_table(palette)])
    return replace(lanes, finding=["the ends are ", verdict])


def routes_scene(state: AlgebraState, palette: Palette) -> Scene:
    headline = f"One product, read from either end, takes two routes to one pose. {_PLAY}"
    titles = [
        [bold("Fixed axes:"), Span(" b, then a")],
        [bold("Moving axes:"), Span(" a, then its own b")],
    ]
    fixed, moving = (route.pose(state.t) for route in state.routes)
    numbers = text.quaternion_grid(
        {"fixed": fixed, "moving": moving, "ab": state.a * state.b}, palette
    )
    gap = bold(f"{text.angle(fixed.angle_to(moving), 0)} apart now", palette.accent)
    why = Board([text.line("ab = (aba⁻¹)a"), "aba⁻¹ is b about an axis that a has moved.", gap])
    return _two_lanes(state, palette, headline, titles, [Board([numbers]), why])


def inverse_scene(state: AlgebraState, palette: Palette) -> Scene:
    a, b = state.a, state.b
    headline = (
        f"a⁻¹ undoes a, and a⁻¹b carries a to b. {_PLAY}\n"
        "The x, y and z of a⁻¹b are along a's own axes."
    )
    titles = [
        [bold("a⁻¹a = 1"), Span("  there and back")],
        [bold("a(a⁻¹b) = b"), Span("  from a to b")],
    ]
    undo = {"a": a, "a*": a.conjugate(), "a⁻¹a": a.inverse() * a}
    carry = {"a⁻¹b": a.difference(b), "a(a⁻¹b)": a * a.difference(b), "b": b}
    boards = [
        Board(
            [text.quaternion_grid(undo, palette), text.line("a⁻¹ = a* / |a|², and here |a| = 1")]
        ),
        Board(
            [
                text.quaternion_grid(carry, palette),
                text.line(
                    f"{text.angle(a.angle_to(b), 0)} apart",
                    "; as signed, the long way" * bool(a.dot(b) < 0),
                ),
            ]
        ),
    ]
    return _two_lanes(state, palette, headline, titles, boards)


def _two_lanes(
    state: AlgebraState,
    palette: Palette,
    headline: Text,
    titles: list[list[Span]],
    boards: list[Board],
) -> Scene:
    top, bottom = Rect().rows(5, 2)
    tiles: list[Tile] = [
        _lane(state, route, title, palette)
        for route, title in zip(state.routes, titles, strict=True)
    ]
    places = [*top.columns(1, 1), *bottom.columns(1, 1)]
    return Scene(headline, list(zip(places, [*tiles, *boards], strict=True)))


def _lane(state: AlgebraState, route: Route, title: Text, palette: Palette) -> View:
    q = route.pose(state.t)
    items: list[Item] = [
        figures.posed(state.model, q),
        trail(journey_of(route), state.marker, palette.muted, 2.5),
        pointer(marked_point(q, state.marker), palette.muted, palette),
    ]
    for index, turn in enumerate(route.turns):
        colour = palette.accent if turn.name == "a" else palette.extras[0]
        if 0 < state.t < 1 and index != route.under_way(state.t):
            colour = mixed(colour, palette.muted, 0.85)
        name = f"{('1st', '2nd')[index]}: {turn.name}," if len(route.turns) > 1 else f"{turn.name},"
        items += figures.axis_and_angle(
            route.as_seen(index), state.view_degrees, colour, 1.95, name
        )
    items += figures.corner_axes(palette, state.view_degrees, 2.05 / state.zoom)
    return View("lane", state.onlooker(2.05), items, title)


@cache
def _ijk_table(palette: Palette) -> Board:
    units = dict(zip("ijk1", Quaternion.from_xyzw(np.eye(4)), strict=True))
    colours = dict(zip("ijk1", (*palette.axes, None), strict=True))

    def named(q: Quaternion) -> Span:
        name = next(name for name, unit in units.items() if q.dot(unit))
        return Span(("  −" if q.dot(units[name]) < 0 else "  ") + name, colours[name])

    header: list[Text] = [Span("row first", palette.muted), *map(bold, "ijk", palette.axes)]
    rows: list[list[Text]] = [
        [bold(row, colours[row]), *(named(units[row] * units[column]) for column in "ijk")]
        for row in "ijk"
    ]
    return Board([Grid([header, *rows]), text.line("ij = k, but ji = −k")])
