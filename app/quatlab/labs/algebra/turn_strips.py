"""A route as a strip of pictures: the start, each turn with its axis, and where that leads."""

from math import ceil

import numpy as np

from quatlab.labs.algebra.controller import AlgebraHandle
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.algebra.turn_sequence import NamedTurn, Route, sampled_path_of
from quatlab.labs.common.context import Context
from quatlab.labs.common.difference_view import difference_view
from quatlab.labs.common.sampled_path import marked_point, pointer, trail
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.strokes import arrow, dashed
from quatlab.scene.text import Text, bold
from quatlab.scene.transforms import ORIGIN

SIZE, SPACING = 0.62, 3.25
AXIS_REACH, PATH_AXIS_REACH = 1.75, 2.0


def colour_of(turn: NamedTurn, palette: Palette) -> Colour:
    """A turn's colour: a's for a and a⁻¹, b's for b, and the text's for a product."""
    return {"a": palette.a, "a⁻¹": palette.a, "b": palette.b}.get(turn.name, palette.text)


def strip_view(state: AlgebraState, route: Route, title: Text, context: Context) -> View:
    """A row of meshes: the start, and one for each turn. The solid one is the pose at t."""
    model, palette = state.model, context.palette
    (right, up, _), count = screen_axes(state.view.degrees), len(route.turns)
    positions = np.outer((np.arange(count + 1) / count - 0.5) * 2 * SPACING - 0.3, right) - 0.3 * up
    mesh, reached = state.view.mesh, ceil(model.t * count)
    items: list[Item] = [figures.posed(mesh, route.pose(model.t), SIZE, positions[reached])]
    for index, position in enumerate(positions[:reached]):
        before = figures.posed(mesh, route.pose(index / count), SIZE, position)
        items += motion_cues.ghost(before, palette.muted, 1.7)
    for position in positions[reached + 1 :]:  # still to come
        waiting = figures.posed(mesh, route.pose(model.t), SIZE, position)
        items.append(motion_cues.outline(waiting, faded(palette.muted, 0.45)))
    for index, turn in enumerate(route.turns):
        middle = positions[index : index + 2].mean(axis=0) + 1.05 * up
        name, colour = text.symbols(turn.name, palette, bold=True), colour_of(turn, palette)
        items += [
            arrow(middle - 0.5 * right, middle + 0.5 * right, colour, 7, head=0.36),
            Label(name, middle, middle - up, radius=0.1, large=True),
            *_turn_axis(state, route, index, positions[index + 1], AXIS_REACH, context),
        ]
    return View("steps", state.view.orthographic(SPACING + 1.5, 1.75), items, title)


def paths_view(state: AlgebraState, route: Route, title: Text, context: Context) -> View:
    """The whole route about one centre, with the path of one of the mesh's axes."""
    model, palette = state.model, context.palette
    q = route.pose(model.t)
    items: list[Item] = [
        figures.posed(state.view.mesh, q, SIZE),
        trail(sampled_path_of(route), model.marker, palette.muted, 2.5),
        pointer(marked_point(q, model.marker), palette.muted, palette),
    ]
    for index, turn in enumerate(route.turns):
        if drawn := _turn_axis(state, route, index, ORIGIN, PATH_AXIS_REACH, context):
            tip = route.in_world(index).to_axis_angle()[0] * PATH_AXIS_REACH
            if 0 < model.t < 1 and index != route.index_at(model.t):
                waiting = dashed([0.5 * tip, tip], faded(palette.axis, 0.5), 2)
                drawn = [waiting, *(item for item in drawn if isinstance(item, Handle))]
            items += [Label(text.symbols(turn.name, palette, bold=True), tip), *drawn]
    items += figures.corner_axes(palette, state.view.degrees, 2.2 / state.view.zoom)
    return View("path", state.view.perspective(2.2), items, title)


def _turn_axis(
    state: AlgebraState, route: Route, index: int, at: Array, reach: float, context: Context
) -> list[Item]:
    """One turn's axis and angle, with a handle if it is a's or b's own, unmoved axis."""
    turn, in_world = route.turns[index], route.in_world(index)
    if not figures.has_axis(in_world):
        return []
    axis, angle = in_world.to_axis_angle()
    palette = context.palette
    items = figures.axis_and_angle(axis, angle, state.view.degrees, palette, reach, SIZE, at)
    if turn.name in ("a", "b") and not (route.moving_axes and index):
        kind = AlgebraHandle.AXIS_OF_A if turn.name == "a" else AlgebraHandle.AXIS_OF_B
        items.append(Handle(kind, at + axis * reach, pivot=at))
    return items


def gap_view(state: AlgebraState, context: Context) -> View:
    """Where the two orders end, and the turn that lies between."""
    model = state.model
    ends = {"ab": model.a * model.b, "ba": model.b * model.a}
    return difference_view(state, ends, bold("The two ends"), context)
