"""The choice of topic, and the rotations that it works on."""

from imgui_bundle import imgui

from quatlab.labs.algebra.drift import PRODUCTS
from quatlab.labs.algebra.model import LENGTHS, POWERS, VECTOR_LIMITS, AlgebraModel, Operand, Topic
from quatlab.labs.algebra.scene import PANES
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.algebra.unit_length_editing import ComponentEntry
from quatlab.labs.common import panel_widgets
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Panel
from quatlab.scene import text
from quatlab.ui import rotation_fields, theme, widget_memory, widgets

_TOPICS: dict[Topic, tuple[str, str]] = {
    "plane": ("In a plane", "How a complex number turns the plane."),
    "parts": ("What it is", "A quaternion's four numbers, and the turn that they stand for."),
    "vector": ("Vector", "How q v q* rotates a vector."),
    "half": ("Why half", "Why a quaternion holds half of its angle."),
    "order": ("Order", "ab beside ba."),
    "routes": ("Two routes", "ab about fixed axes, and about moving axes."),
    "inverse": ("Inverse", "Undoing a turn, and the turn from a to b."),
    "power": ("Powers", "aᵗ, through log and exp."),
    "length": ("Length", "What a quaternion does when its length is not 1."),
    "drift": ("Drift", "How rounding changes the length over many products."),
}
_OPERANDS: dict[Operand, tuple[str, str]] = {
    "a": ("Edit a", "Edit a here, or with the turn keys."),
    "b": ("Edit b", "Edit b here, or with the turn keys."),
}
_DECIMALS = {
    n: (str(n), f"Round the step, and every result, to {n} decimals.") for n in range(2, 6)
}


def timeline(state: AlgebraState) -> None:
    if state.model.topic == "power":
        panel_widgets.timeline(state, "The power.", span=POWERS)
    elif state.model.topic == "drift":
        tip = "How many products have been done."
        panel_widgets.timeline(state, tip, "n", (0, PRODUCTS), decimals=0)
    else:
        panel_widgets.timeline(state, "How far the animation has got.")


def four_numbers(state: AlgebraState) -> None:
    colours = (*theme.palette().axes, None)
    shown = state.model.displayed_quaternion.xyzw.tolist()
    letters: text.Text = [*map(text.Span, ("x ", "y ", "z ", "w"), colours)]
    widgets.row_label(letters, rotation_fields.LABEL_WIDTH)
    tips = [f"Set {letter}. The others give way, so that the length stays 1." for letter in "xyzw"]
    for index, value in enumerate(widgets.numbers("number", shown, (-1, 1), tips, colours)):
        if value != shown[index]:
            typing = widget_memory.current().typing.setdefault("four numbers", ComponentEntry())
            state.model.set_component(
                index, value, typing if imgui.get_io().want_text_input else None
            )


def panel(state: AlgebraState, context: Context) -> None:
    model = state.model
    model.topic = widgets.switch("topic", _TOPICS, model.topic, columns=3)
    if model.topic == "drift":
        widgets.row_label("decimals", 76)
        model.decimals = widgets.switch("decimals", _DECIMALS, model.decimals)
    if model.topic == "parts":
        four_numbers(state)
    if model.topic in ("vector", "half"):
        model.vector = rotation_fields.vector_fields("v", model.vector, VECTOR_LIMITS, "the vector")
    if model.topic == "length":
        shown = model.scaled.norm()
        length = widgets.slider("|q|", shown, LENGTHS, "q is a, scaled to this length.")
        if length != shown:
            model.length = length
            model.scrub_to(1)
    panel_widgets.reset_button(state, widgets.free_width())
    panel_widgets.pane_switches(state, PANES)
    if widgets.section("The turns", "Edit the rotations that are used."):
        _operands(model)


def _operands(model: AlgebraModel) -> None:
    if model.uses_b:
        model.editing = widgets.switch("operand", _OPERANDS, model.editing)
    name = model.operand if model.uses_b or model.topic in ("power", "drift") else "q"
    title = text.symbols(name, theme.palette(), bold=True)
    model.place(rotation_fields.rotation_editor("operand", model.edited, title))
    if model.uses_b or model.topic == "power":
        model.marker = panel_widgets.marker_switch(model.marker)


PANEL = Panel(panel, {"t": timeline, "numbers": four_numbers}, essentials=("t",))
