"""The controls that work on any lab's state."""

from collections.abc import Callable, Mapping
from typing import Any, get_args

from imgui_bundle import imgui

from quatlab.keys import TURNS, Action, key_for
from quatlab.labs.common.context import Context
from quatlab.labs.common.model import CODE
from quatlab.labs.common.panes import Panes
from quatlab.labs.common.sampled_path import Marker
from quatlab.labs.common.state import LabState
from quatlab.ui import rotation_fields, theme, widgets


def with_key(tip: str, action: Action, number: int = 1) -> str:
    return f"{tip} Key: {key_for(action, number)}"


def action_button(
    state: LabState, action: Action, label: str, tip: str, width: float, chosen: bool = False
) -> None:
    if widgets.button(label, with_key(tip, action), width, chosen):
        state.controller.press(action)


def reset_button(state: LabState, width: float) -> None:
    action_button(state, Action.RESET, "Reset", "Back to the opening pose. Modes stay.", width)


def timeline(
    state: LabState,
    tip: str,
    label: str = "t",
    span: tuple[float, float] = (0, 1),
    unit: str = "",
    decimals: int = 2,
) -> None:
    """Draws the play button and a slider for t, which shows 0 to 1 as `span`."""
    model = state.model
    action_button(state, Action.PLAY, "❚❚" if model.playing else "▶", "Play or pause.", 40)
    imgui.same_line()
    low, high = span
    shown = low + model.t * (high - low)
    edited = widgets.slider(label, shown, span, tip, decimals, unit, label_width=12)
    if edited != shown:
        model.scrub_to((edited - low) / (high - low))


def turn_buttons(
    context: Context, turn: Callable[[int, int], None], degrees: float, modifier: str = "Shift and "
) -> None:
    """Draws a button for each turn key. A click calls `turn` with its axis and direction."""
    width = widgets.item_width(6)
    for index, action in enumerate(TURNS):
        for sign, symbol in ((1, "+"), (-1, "−")):
            letter, key = "XYZ"[index], context.key_for(action, sign)
            tip = f"Turn {symbol}{degrees:g}° about {letter}. Key: {modifier}{key}"
            if (index, sign) != (0, 1):
                imgui.same_line()
            if widgets.button(f"{letter} {symbol}", tip, width, colour=theme.palette().axes[index]):
                turn(index, sign)


def pane_switches(state: LabState, panes: Panes[Any]) -> None:
    widgets.heading("Also show")
    pane_toggles(state, panes)


def pane_toggles(state: LabState, panes: Panes[Any]) -> None:
    """Draws a toggle for each pane that can be unfolded."""
    model, chosen = state.model, state.view.panes
    hidden = [name for name in model.usual_panes if chosen and name not in chosen]
    names = *hidden, *model.further_panes, CODE
    options = {name: (panes[name].title, panes[name].tip) for name in names}
    shown = state.shown_panes
    if name := widgets.toggles("pane", options, shown):
        state.controller.unfold(name, name not in shown)
    imgui.dummy((0, 6))


def marker_switch(marker: Marker) -> Marker:
    tip = "Draw the path of the model's +{} axis."
    options = {axis: (f"+{axis}", tip.format(axis)) for axis in get_args(Marker)}
    widgets.row_label("follow", rotation_fields.LABEL_WIDTH)
    colours = dict(zip(options, theme.palette().axes, strict=True))
    return widgets.switch("marker", options, marker, colours=colours)


def presets(choices: Mapping[str, Any], width: float) -> str | None:
    """Draws a dropdown of presets, each with a `tip`. Returns the name picked, if any."""
    options = {name: (name, preset.tip) for name, preset in choices.items()}
    tip = "Examples that each make a point."
    return widgets.dropdown("presets", options, "Presets", tip, width)
