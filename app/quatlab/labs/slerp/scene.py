"""The slerp lab's panes, and its headline."""

from math import pi

from quatlab.keys import Action, key_for
from quatlab.labs.journey import speed_plot
from quatlab.labs.panes import PaneKind, code_pane, staged
from quatlab.labs.slerp import travel
from quatlab.labs.slerp.chord import chord_view
from quatlab.labs.slerp.circle import DEGENERATE, circle_view, formula, omega
from quatlab.labs.slerp.code import code
from quatlab.labs.slerp.methods import Name, colour_of, journey_of
from quatlab.labs.slerp.state import PaneName, SlerpState
from quatlab.labs.timeless import timeless
from quatlab.scene import text
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Board, Plot, Scene
from quatlab.scene.text import Text, bold


def scene(state: SlerpState, palette: Palette) -> Scene:
    return staged(PANES, state, palette, _headline(state, palette))


def _speed(state: SlerpState, palette: Palette) -> Plot:
    names: list[Name] = state.racers or ["naive", "shortest"]
    series = [
        journey_of(name, state.a, state.b).speed_series(name, colour_of(name, palette))
        for name in names
    ]
    return speed_plot(series, state.t)


def _numbers(state: SlerpState, palette: Palette) -> Board:
    return Board([text.quaternion_grid({"a": state.a, "b": state.b, "q": state.rotation}, palette)])


@timeless
def _headline(state: SlerpState, palette: Palette) -> Text:
    key = key_for(Action.SWITCH_PATH)
    if omega(state.a, state.b) > pi - DEGENERATE:
        return (
            "b = −a is the same pose, so the shortest path stays still. "
            "The naive full turn has no axis of its own: we chose the model's X."
        )
    if state.race:
        play = key_for(Action.PLAY)
        return (
            f"Press {play} to race.\nDots mark equal steps of t, so uneven dots mean uneven speed."
        )
    naive, shortest = (
        text.angle(journey_of(name, state.a, state.b).total, 0) for name in ("naive", "shortest")
    )
    if state.a.dot(state.b) >= 0:
        return (
            f"The dot product a·b is not negative, so both slerps travel {shortest}.\n"
            "Drag b round the circle, or negate it, and they will differ."
        )
    long_way, short_way = bold(naive, palette.alert), bold(shortest, palette.q)
    advice = f"\nDrag the model along its path, and press {key} to switch."
    if state.mode == "shortest":
        return "By heading for −b, it turns ", short_way, " and not ", long_way, ".", advice
    return (
        "Slerp turns from a to b. Here it goes ",
        long_way,
        " where ",
        short_way,
        " would do.",
        advice,
    )


PANES: dict[PaneName, PaneKind[SlerpState]] = {
    "travel": PaneKind("The journey", "The model on its way from a to b.", travel.travel_view),
    "circle": PaneKind("Circle", "a, b and their dot product.", circle_view),
    "race": PaneKind("Race", "Each method that has been entered.", travel.lanes),
    "chord": PaneKind("Straight line", "Slerp beside lerp, which cuts across.", chord_view),
    "formula": PaneKind("Formula", "Slerp's formula, with live numbers.", formula),
    "speed": PaneKind("Speed", "How fast the model turns, at each t.", _speed),
    "numbers": PaneKind("Numbers", "The components of a, b and q.", _numbers),
    "ends": PaneKind("a and b", "The two ends, to roll under the mouse.", travel.ends),
    "code": code_pane(code),
}
