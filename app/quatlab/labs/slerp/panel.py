"""The slerp lab's controls."""

from imgui_bundle import imgui

from quatlab.keys import Action
from quatlab.labs.common import panel_widgets
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Panel
from quatlab.labs.common.panel_widgets import with_key
from quatlab.labs.slerp.methods import METHODS, Name, colour_of
from quatlab.labs.slerp.model import End, Mode, SlerpModel
from quatlab.labs.slerp.presets import BLEND_THE_MATRICES, PRESETS
from quatlab.labs.slerp.scene import PANES
from quatlab.labs.slerp.state import SlerpState
from quatlab.scene import text
from quatlab.ui import rotation_fields, theme, widgets

_MODES: dict[Mode, tuple[str, str]] = {
    "naive": ("Naive", with_key(METHODS["naive"].tip, Action.SWITCH_PATH)),
    "shortest": ("Shortest path", with_key(METHODS["shortest"].tip, Action.SWITCH_PATH)),
}
_ENDS: dict[End, tuple[str, str]] = {
    "a": ("Edit start a", "Edit a here, with the turn keys, or by dragging its ghost."),
    "b": ("Edit end b", "Edit b here, with the turn keys, or by dragging its ghost."),
}
_RIVALS: dict[Name, str] = {
    "nlerp": "Nlerp",
    "lerp": "Plain lerp",
    "matrix": "Matrix lerp",
    "euler": "Euler lerp",
    "axis-angle": "Axis-angle",
}


def timeline(state: SlerpState) -> None:
    panel_widgets.timeline(state, "0 is the start a, and 1 is the end b.")


def mode_switch(state: SlerpState) -> None:
    colours = {mode: colour_of(mode, theme.palette()) for mode in _MODES}
    if mode := widgets.choice("mode", _MODES, state.model.mode, 2, colours):
        state.model.choose(mode)


def negate_button(state: SlerpState, width: float = 0) -> None:
    if widgets.button("Negate b", "−b is the same pose, but a·b changes sign.", width):
        state.model.b = -state.model.b


def panel(state: SlerpState, context: Context) -> None:
    model = state.model
    _shortcuts(state)
    if model.race:  # once, so that the section does not fold up under the mouse as the race ends
        imgui.set_next_item_open(True, imgui.Cond_.once)
    # It comes before the panes' switches, whose number changes with the race.
    if widgets.section("Race", "Run other methods beside slerp."):
        _race(model)
    panel_widgets.pane_switches(state, PANES)
    if widgets.section("Start and end", "Edit a and b."):
        colours = {end: getattr(theme.palette(), end) for end in _ENDS}
        model.editing = widgets.switch("end", _ENDS, model.editing, colours=colours)
        name = text.bold(model.editing, colours[model.editing])
        model.place(rotation_fields.rotation_editor("end", model.edited, name))
        model.marker = panel_widgets.marker_switch(model.marker)


def _shortcuts(state: SlerpState) -> None:
    width = widgets.item_width(3)
    if name := panel_widgets.presets(PRESETS, width):
        _load_preset(state, name)
    imgui.same_line()
    negate_button(state, width)
    imgui.same_line()
    panel_widgets.reset_button(state, width)
    if widgets.button(BLEND_THE_MATRICES, PRESETS[BLEND_THE_MATRICES].tip, widgets.free_width()):
        _load_preset(state, BLEND_THE_MATRICES)


def _load_preset(state: SlerpState, name: str) -> None:
    model = state.model
    _, model.a, model.b, model.race, model.marker, view_degrees = PRESETS[name]
    if model.race and model.mode not in model.race:
        model.mode = model.other_mode
    if view_degrees:
        state.view.degrees = view_degrees
        model.scrub_to(0.5)


def _race(model: SlerpModel) -> None:
    palette = theme.palette()
    options = {name: (label, METHODS[name].tip) for name, label in _RIVALS.items()}
    options[model.other_mode] = "Other slerp", "Naive and shortest slerp, side by side."
    colours = {name: colour_of(name, palette) for name in options}
    if name := widgets.toggles("race", options, model.race, 3, colours):
        model.enter(name, name not in model.race)
    colour = None if model.race else palette.muted
    if widgets.button("End the race", "Back to one slerp.", widgets.free_width(), colour=colour):
        model.race = ()


PANEL = Panel(
    panel, {"t": timeline, "path": mode_switch, "negate": negate_button}, essentials=("t", "path")
)
