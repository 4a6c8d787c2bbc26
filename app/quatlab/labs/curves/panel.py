"""The curves lab's controls: the curve, and the list of keyframes."""

from collections.abc import Callable

from imgui_bundle import imgui

from quatlab.labs.common import panel_widgets
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Panel
from quatlab.labs.curves.model import MAX_KEYS, MIN_KEYS, Curve, CurvesModel
from quatlab.labs.curves.presets import PRESETS
from quatlab.labs.curves.scene import PANES, TITLES
from quatlab.labs.curves.state import CurvesState
from quatlab.scene import text
from quatlab.ui import rotation_fields, theme, widgets

_TIPS: dict[Curve, str] = {
    "piecewise": "One slerp from each keyframe to the next.",
    "bezier": "Slerps of slerps over all the keyframes. It meets only the first and the last.",
    "catmull-rom": "From each keyframe to the next, a Bézier curve steered by two helper points.",
    "squad": "The direct slerp, bent toward a slerp between two helper points.",
}
_CURVES = {curve: (TITLES[curve], tip) for curve, tip in _TIPS.items()}


def timeline(state: CurvesState) -> None:
    panel_widgets.timeline(state, "From the first keyframe at 0 to the last at 1.")


def panel(state: CurvesState, context: Context) -> None:
    model = state.model
    model.curve = widgets.switch("curve", _CURVES, model.curve, columns=2)
    if name := panel_widgets.presets(PRESETS, width := widgets.item_width(2)):
        _, model.keys, model.loop = PRESETS[name]
        model.selected = 1
    imgui.same_line()
    panel_widgets.reset_button(state, width)
    panel_widgets.pane_switches(state, PANES)
    if widgets.section("Keyframes", "Add, remove, reorder and edit them."):
        _keyframes(model)
    if widgets.section("Loop and signs", "Close the curve, or leave the signs as they are."):
        loop_and_signs(state)


def loop_and_signs(state: CurvesState) -> None:
    model = state.model
    model.loop = widgets.checkbox("Loop", model.loop, "Return to the first keyframe.")
    imgui.same_line(0, 24)
    tip = "Negate a keyframe when that brings it nearer to the one before: the short way."
    model.align = widgets.checkbox("Align signs", model.align, tip)


def _keyframes(model: CurvesModel) -> None:
    _key_buttons(model)
    numbers = {n: (str(n), f"Select keyframe {n}.") for n in range(1, len(model.keys) + 1)}
    model.selected = widgets.switch("key", numbers, model.selected, columns=8)
    title = text.bold(f"no. {model.selected}")
    model.place(rotation_fields.rotation_editor("key", model.edited, title))
    model.marker = panel_widgets.marker_switch(model.marker)


def _key_buttons(model: CurvesModel) -> None:
    count, selected = len(model.keys), model.selected
    add_tip = f"A new keyframe after this one, up to {MAX_KEYS}."
    delete_tip = f"Remove this keyframe. A curve needs at least {MIN_KEYS}."
    negate_tip = "Negate this keyframe: the same pose, the other sign."
    buttons: list[tuple[str, str, bool, Callable[[], None]]] = [
        ("Add", add_tip, count < MAX_KEYS, model.add_key),
        ("Delete", delete_tip, count > MIN_KEYS, model.remove_key),
        ("◀", "Move this keyframe earlier.", selected > 1, lambda: model.shift_key(-1)),
        ("▶##later", "Move this keyframe later.", selected < count, lambda: model.shift_key(1)),
        ("−q", negate_tip, True, lambda: model.place(-model.edited)),
    ]
    width = widgets.item_width(len(buttons))
    for label, tip, possible, act in buttons:
        if widgets.button(label, tip, width, colour=None if possible else theme.palette().muted):
            act()
        imgui.same_line()
    imgui.new_line()


PANEL = Panel(panel, {"t": timeline, "signs": loop_and_signs}, essentials=("t",))
