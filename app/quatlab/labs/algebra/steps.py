"""A route as a strip of pictures: the start, each turn with its axis, and where that leads."""

import numpy as np

from quatlab.labs.algebra.routes import Route, Turn, journey_of
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.apart import apart_view
from quatlab.labs.journey import marked_point, pointer, trail
from quatlab.rotation.arrays import Array
from quatlab.scene import evidence, figures
from quatlab.scene.camera import screen_axes
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Colour, Palette, mixed
from quatlab.scene.stage import Item, Label, View
from quatlab.scene.strokes import arrow
from quatlab.scene.text import Text, bold
from quatlab.scene.transforms import ORIGIN

SIZE, SPACING = 0.56, 2.9
_AXIS_REACH = 1.45


def colour_of(turn: Turn, palette: Palette) -> Colour:
    return palette.q if turn.name == "a" else palette.angle


def strip_view(state: AlgebraState, route: Route, title: Text, palette: Palette) -> View:
    """Each ghost is skewered on the turn that it is about to make. The solid one is at t."""
    right, count = screen_axes(state.view_degrees)[0], len(route.turns)
    stations = np.outer(np.arange(count + 1) - count / 2, right) * SPACING * 2 / count
    now = stations[0] + (stations[-1] - stations[0]) * state.t
    items: list[Item] = [
        *figures.standing(figures.posed(state.model, route.pose(state.t), SIZE, now), palette),
    ]
    for index, station in enumerate(stations):
        if index < state.t * count:
            pose = route.pose(index / count)
            items += evidence.ghost(
                figures.posed(state.model, pose, SIZE, station), palette.muted, 1.7
            )
    for index, turn in enumerate(route.turns):
        colour, middle = colour_of(turn, palette), stations[index : index + 2].mean(axis=0)
        start, tip = middle - 0.4 * right, middle + 0.55 * right
        items += [
            arrow(start, tip, colour, 7, head=0.36),
            Label(
                bold(turn.name, colour),
                middle,
                middle - screen_axes(state.view_degrees)[1],
                radius=0.1,
                large=True,
            ),
            *_turn(state, route, index, stations[index], _AXIS_REACH, "", colour),
        ]
    return View("steps", state.flat_onlooker(SPACING + 1.25, 1.6), items, title)


def paths_view(state: AlgebraState, route: Route, title: Text, palette: Palette) -> View:
    """The whole route about one centre, with the path of one of the model's axes."""
    q = route.pose(state.t)
    items: list[Item] = [
        figures.posed(state.model, q),
        trail(journey_of(route), state.marker, palette.muted, 2.5),
        pointer(marked_point(q, state.marker), palette.muted, palette),
    ]
    for index, turn in enumerate(route.turns):
        colour = colour_of(turn, palette)
        if 0 < state.t < 1 and index != route.under_way(state.t):
            colour = mixed(colour, palette.muted, 0.85)
        items += _turn(state, route, index, ORIGIN, 1.95, f"{turn.name},", colour)
    items += figures.corner_axes(palette, state.view_degrees, 2.05 / state.zoom)
    return View("path", state.onlooker(2.05), items, title)


def _turn(
    state: AlgebraState,
    route: Route,
    index: int,
    at: Array,
    reach: float,
    name: str,
    colour: Colour,
) -> list[Item]:
    """Its axis can be dragged, where it is a's or b's as given."""
    turn, seen = route.turns[index], route.as_seen(index)
    items = figures.axis_and_angle(seen, state.view_degrees, colour, reach, name, at)
    if items and turn.name in ("a", "b") and not (route.moving_axes and index):
        items.append(Handle(turn.name, at + seen.to_axis_angle()[0] * reach, pivot=at))
    return items


def gap_view(state: AlgebraState, palette: Palette) -> View:
    """Where the two orders end, and the turn that lies between."""
    ends = {"ab": state.a * state.b, "ba": state.b * state.a}
    return apart_view(state, ends, bold("The two ends"), palette)
