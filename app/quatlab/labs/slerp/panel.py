"""The slerp lab's controls and speed plot."""

from imgui_bundle import imgui

from quatlab.keys import Action
from quatlab.labs import controls
from quatlab.labs.journey import speed_range
from quatlab.labs.slerp.methods import METHODS, Name, colour_of, journey_of
from quatlab.labs.slerp.presets import PRESETS
from quatlab.labs.slerp.state import End, Mode, SlerpState
from quatlab.scene import text
from quatlab.scene.stage import Plot
from quatlab.ui import editors, theme, widgets

_MODES: dict[Mode, tuple[str, str]] = {
    "naive": ("Naive", controls.keyed(METHODS["naive"].tip, Action.SWITCH_PATH)),
    "shortest": ("Shortest path", controls.keyed(METHODS["shortest"].tip, Action.SWITCH_PATH)),
}
_ENDS: dict[End, tuple[str, str]] = {
    "a": ("Edit start a", "Edit a here, with the turn keys, or by dragging its ghost."),
    "b": ("Edit end b", "Edit b here, with the turn keys, or by dragging its ghost."),
}


def panel(state: SlerpState) -> None:
    palette = theme.palette()
    controls.timeline(state, "0 is the start a, and 1 is the end b.")
    colours = {mode: colour_of(mode, palette) for mode in _MODES}
    if mode := widgets.choice("mode", _MODES, state.mode, colours=colours):
        state.choose(mode)
    _measures(state)
    controls.scrubbing_plot(state, _speed_plot(state), 190)
    _shortcuts(state)
    if widgets.section("Race", "Run several methods side by side.", start_open=True):
        _entrants(state)
    if widgets.section("Start and end", "Edit a and b."):
        state.editing = widgets.switch("end", _ENDS, state.editing)
        state.place(editors.rotation_editor("end", state.edited, text.bold(state.editing)))
        state.marker = controls.marker_switch(state.marker)


def _measures(state: SlerpState) -> None:
    path = journey_of(state.mode, state.a, state.b)
    travelled = f"{text.angle(path.travelled_by(state.t), 0)} of {text.angle(path.total, 0)}"
    dot = text.fixed(state.a.dot(state.b), 4)
    widgets.show(
        text.line("a·b = ", text.bold(dot), "   gone ", text.bold(travelled)),
        text.quaternion_grid({"a": state.a, "b": state.b, "q": state.rotation}, theme.palette()),
        tip="A negative dot product means that b, as signed, is the long way from a.",
    )


def _speed_plot(state: SlerpState) -> Plot:
    names: list[Name] = state.shown if state.race else ["naive", "shortest"]
    series = [
        journey_of(name, state.a, state.b).speed_series(name, colour_of(name, theme.palette()))
        for name in names
    ]
    return Plot(text.bold("Speed, ° per unit t"), series, (0, 1), speed_range(series), "t", state.t)


def _shortcuts(state: SlerpState) -> None:
    width = widgets.share(3)
    if name := controls.presets(PRESETS, width):
        _, state.a, state.b, state.race, state.marker = PRESETS[name]
        if state.race and state.mode not in state.race:
            state.mode = state.other_mode
    imgui.same_line()
    if widgets.button("Negate b", "−b is the same pose, but a·b changes sign.", width):
        state.b = -state.b
    imgui.same_line()
    controls.reset_button(state, width)


def _entrants(state: SlerpState) -> None:
    width = widgets.share(3)
    for index, (name, method) in enumerate(METHODS.items()):
        if index % 3:
            imgui.same_line()
        racing, colour = name in state.race, colour_of(name, theme.palette())
        if widgets.button(f"{name}##race", method.tip, width, racing, colour):
            state.enter(name, not racing)
