"""The slerp lab's panes, and its headline."""

from math import pi

from quatlab.keys import Action, key_for
from quatlab.labs.common.caching import cached_ignoring_t
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.labs.common.sampled_path import speed_plot
from quatlab.labs.slerp import path_view, race
from quatlab.labs.slerp.code import code
from quatlab.labs.slerp.great_circle import DEGENERATE, circle_view, formula, omega
from quatlab.labs.slerp.lerp_chord import chord_view
from quatlab.labs.slerp.methods import Name, colour_of, sampled_path_of
from quatlab.labs.slerp.model import PaneName
from quatlab.labs.slerp.state import SlerpState
from quatlab.scene import text
from quatlab.scene.elements import Board, Plot, Scene
from quatlab.scene.text import Grid, Text, bold

_FASTEST = 1200  # ° per unit of t; matrix lerp's speed has no bound as the turn nears 180°


def scene(state: SlerpState, context: Context) -> Scene:
    headline = _headline(state, context)
    if state.model.race:
        verb = "pause" if state.model.playing else "race"
        headline = [*text.parts_of(headline), f"\nPress {key_for(Action.PLAY)} to {verb}."]
    return build_scene(PANES, state, context, headline)


def _speed(state: SlerpState, context: Context) -> Plot:
    model = state.model
    names: list[Name] = model.racers or ["naive", "shortest"]
    series = [
        sampled_path_of(name, model.a, model.b).speed_series(
            "matrix's nearest rotation" if name == "matrix" else name,
            colour_of(name, context.palette),
        )
        for name in names
    ]
    plot = speed_plot(series, model.t)
    plot.y_range = 0, min(plot.y_range[1], _FASTEST)
    return plot


def _numbers(state: SlerpState, context: Context) -> Board:
    model, palette = state.model, context.palette
    rows = {"a": model.a, "b": model.b, "q": model.rotation}
    body: list[list[Text]] = [
        [bold(name, getattr(palette, name)), *text.vector_cells(q.xyzw, palette)]
        for name, q in rows.items()
    ]
    return Board([Grid([["", *text.component_header(palette)], *body])])


@cached_ignoring_t
def _headline(state: SlerpState, context: Context) -> Text:
    model, palette = state.model, context.palette
    key = key_for(Action.SWITCH_PATH)
    a, b = bold("a", palette.a), bold("b", palette.b)
    if omega(model.a, model.b) > pi - DEGENERATE:
        minus_a = bold("−a", palette.a)
        return (
            *(b, " = ", minus_a, " is the same pose, so the shortest path stays still. "),
            "The naive full turn has no axis of its own: we chose the model's X.",
        )
    if "matrix" in model.race:
        return (
            *("Blended matrices, (1−t)", bold("A", palette.a), " + t", bold("B", palette.b)),
            ", squash the model.",
        )
    if model.race:
        return "Dots mark equal steps of t, so they show the speed."
    naive, shortest = (
        text.angle(sampled_path_of(name, model.a, model.b).total, 0)
        for name in ("naive", "shortest")
    )
    if model.a.dot(model.b) >= 0:
        return (
            *("The dot product ", bold("a·b", palette.b)),
            f" is not negative, so both slerps travel {shortest}.\n",
            *("Drag ", b, " round the circle, or negate it, and they will differ."),
        )
    long_way, short_way = bold(naive, palette.alert), bold(shortest, palette.q)
    advice = f"\nDrag the model along its path, and press {key} to switch."
    if model.mode == "shortest":
        heading = "By heading for ", bold("−b", palette.b)
        return *heading, ", it turns ", short_way, " and not ", long_way, ".", advice
    opening = "Slerp turns from ", a, " to ", b, "."
    return *opening, " Here it goes ", long_way, " where ", short_way, " would do.", advice


PANES: dict[PaneName, PaneKind[SlerpState]] = {
    "travel": PaneKind("The journey", "The model on its way from a to b.", path_view.travel_view),
    "circle": PaneKind("Circle", "a, b and their dot product.", circle_view),
    "race": PaneKind("Race", "Each method that has been entered.", race.lanes),
    "chord": PaneKind("Straight line", "Slerp beside lerp, which cuts across.", chord_view),
    "formula": PaneKind("Formula", "Slerp's formula, with live numbers.", formula),
    "speed": PaneKind("Speed", "How fast the model turns, at each t.", _speed),
    "numbers": PaneKind("Numbers", "The components of a, b and q.", _numbers),
    "ends": PaneKind("a and b", "The two ends, to roll under the mouse.", path_view.ends),
    "code": code_pane(code),
}
