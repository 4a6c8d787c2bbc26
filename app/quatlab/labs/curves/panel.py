"""The curves lab's controls: the curve, and the list of keys."""

from collections.abc import Callable

from imgui_bundle import imgui

from quatlab.labs import controls
from quatlab.labs.curves.presets import PRESETS
from quatlab.labs.curves.scene import TITLES
from quatlab.labs.curves.state import FEWEST_KEYS, MOST_KEYS, Curve, CurvesState
from quatlab.scene import text
from quatlab.ui import editors, theme, widgets

_TIPS: dict[Curve, str] = {
    "piecewise": "One slerp from each key to the next.",
    "bezier": "De Casteljau's construction. It meets only the first and last keys.",
    "catmull-rom": "A cubic Bézier on each leg, with handles that line up at the keys.",
    "squad": "slerp(slerp(keys), slerp(helpers), 2u(1 − u)) on each leg.",
}
_CURVES = {curve: (TITLES[curve], tip) for curve, tip in _TIPS.items()}


def panel(state: CurvesState) -> None:
    controls.timeline(state, "From the first key at 0 to the last at 1.")
    state.curve = widgets.switch("curve", _CURVES, state.curve, columns=2)
    state.loop = widgets.checkbox("Loop", state.loop, "Return to the first key.")
    imgui.same_line(0, 24)
    tip = "Negate a key when that brings it nearer to the one before, so every leg is short."
    state.align = widgets.checkbox("Align signs", state.align, tip)
    if name := controls.presets(PRESETS, widgets.share(2)):
        _, state.keys, state.loop = PRESETS[name]
        state.selected = 1
    width = widgets.share(2)
    imgui.same_line()
    controls.reset_button(state, width)

    widgets.heading("Keys")
    _key_buttons(state)
    numbers = {n: (str(n), f"Select key {n}.") for n in range(1, len(state.keys) + 1)}
    state.selected = widgets.switch("key", numbers, state.selected, columns=8)
    state.place(editors.rotation_editor("key", state.edited, text.bold(f"key {state.selected}")))
    rows = {"key": state.edited, "q": state.rotation}
    widgets.show(
        text.quaternion_grid(rows, theme.palette()), tip="The selected key, and the pose at t."
    )
    state.marker = controls.marker_switch(state.marker)


def _key_buttons(state: CurvesState) -> None:
    count = len(state.keys)
    buttons: list[tuple[str, str, bool, Callable[[], None]]] = [
        ("Add", f"A new key after this one, up to {MOST_KEYS}.", count < MOST_KEYS, state.add_key),
        (
            "Delete",
            f"Remove this key. A curve needs at least {FEWEST_KEYS}.",
            count > FEWEST_KEYS,
            state.remove_key,
        ),
        ("◀", "Move this key earlier.", state.selected > 1, lambda: state.shift_key(-1)),
        ("▶##later", "Move this key later.", state.selected < count, lambda: state.shift_key(1)),
        (
            "−q",
            "Negate this key: the same pose, the other sign.",
            True,
            lambda: state.place(-state.edited),
        ),
    ]
    width = widgets.share(len(buttons))
    for label, tip, possible, act in buttons:
        if widgets.button(label, tip, width, colour=None if possible else theme.palette().muted):
            act()
        imgui.same_line()
    imgui.new_line()
