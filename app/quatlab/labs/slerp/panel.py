"""The slerp lab's controls."""

from imgui_bundle import imgui

from quatlab.keys import Action
from quatlab.labs import controls
from quatlab.labs.slerp.methods import METHODS, colour_of
from quatlab.labs.slerp.presets import PRESETS
from quatlab.labs.slerp.scene import PANES
from quatlab.labs.slerp.state import End, Mode, SlerpState
from quatlab.scene import text
from quatlab.ui import editors, theme, widgets

_MODES: dict[Mode, tuple[str, str]] = {
    "naive": ("Naive", controls.keyed(METHODS["naive"].tip, Action.SWITCH_PATH)),
    "shortest": ("Shortest path", controls.keyed(METHODS["shortest"].tip, Action.SWITCH_PATH)),
}
_ENDS: dict[End, tuple[str, str]] = {
    "a": ("Edit start a", "Edit a here, with the turn keys, or by dragging its ghost."),
    "b": ("Edit end b", "Edit b here, with the turn keys, or by dragging its ghost."),
}


def timeline(state: SlerpState) -> None:
    controls.timeline(state, "0 is the start a, and 1 is the end b.")


def mode_switch(state: SlerpState) -> None:
    colours = {mode: colour_of(mode, theme.palette()) for mode in _MODES}
    if mode := widgets.choice("mode", _MODES, state.mode, 2, colours):
        state.choose(mode)


def negate_button(state: SlerpState, width: float = 0) -> None:
    if widgets.button("Negate b", "−b is the same pose, but a·b changes sign.", width):
        state.b = -state.b


def panel(state: SlerpState) -> None:
    _shortcuts(state)
    controls.pane_switches(state, PANES)
    if widgets.section("Race", "Run several methods side by side.", start_open=bool(state.race)):
        _entrants(state)
    if widgets.section("Start and end", "Edit a and b."):
        state.editing = widgets.switch("end", _ENDS, state.editing)
        state.place(editors.rotation_editor("end", state.edited, text.bold(state.editing)))
        state.marker = controls.marker_switch(state.marker)


def _shortcuts(state: SlerpState) -> None:
    width = widgets.share(3)
    if name := controls.presets(PRESETS, width):
        _, state.a, state.b, state.race, state.marker = PRESETS[name]
        if state.race and state.mode not in state.race:
            state.mode = state.other_mode
    imgui.same_line()
    negate_button(state, width)
    imgui.same_line()
    controls.reset_button(state, width)


def _entrants(state: SlerpState) -> None:
    options = {name: (name, method.tip) for name, method in METHODS.items()}
    colours = {name: colour_of(name, theme.palette()) for name in METHODS}
    if name := widgets.toggles("race", options, state.race, 3, colours):
        state.enter(name, name not in state.race)
    if state.race and widgets.button("End the race", "Back to one slerp.", widgets.room()):
        state.race = ()
