"""The text box, and the rotation in every notation, each of them editable."""

from imgui_bundle import imgui

from quatlab.labs.common import panel_widgets
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Panel
from quatlab.labs.convert.model import ConvertModel
from quatlab.labs.convert.operation_panes import in_words
from quatlab.labs.convert.scene import PANES
from quatlab.labs.convert.state import ConvertState
from quatlab.notation.printing import SAME_AXES, as_code
from quatlab.notation.results import FORMS, ReadError
from quatlab.notation.tools import TOOLS
from quatlab.rotation.axes import NAMED_AXES, is_left_handed
from quatlab.rotation.euler import SEQUENCES, frame_of
from quatlab.ui import rotation_fields, widgets

_FORM_TIPS = {
    "xyzw": "A quaternion with its scalar last, as in SciPy, ROS, Unity and three.js.",
    "wxyz": "A quaternion with its scalar first, as in Blender, GLM and MATLAB.",
    "rows": "A matrix, row after row.",
    "columns": "A matrix, column after column, as in OpenGL.",
    "axis-angle": "The axis's x, y and z, and then the angle.",
    "rotvec": "The axis times the angle.",
} | {seq: f"Euler angles, {frame_of(seq)}." for seq in SEQUENCES}
_FORMS = (
    {"": ("Detect", "Tell the form from the text.")}
    | {form: (form, _FORM_TIPS[form]) for form in FORMS[:6]}
    | {key: (tool.name, f"As in {tool.formats[0].example}") for key, tool in TOOLS.items()}
    | {seq: (seq, _FORM_TIPS[seq]) for seq in SEQUENCES}
)
_AXES = {"": ("as it is", "Do not change the axes.")} | {
    name: (name, f"{', '.join(in_words(name))}.{' Left-handed.' if is_left_handed(name) else ''}")
    for name in (*NAMED_AXES, "ENU", "NED", "FRD")
    if name != "threejs"  # another spelling of three.js
}
_SEQUENCES = {seq: _FORMS[seq] for seq in SEQUENCES}
_UNITS = {
    False: ("deg", "Show angles in degrees."),
    True: ("rad", "Show angles in radians. In the text, write rad."),
}


def panel(state: ConvertState, context: Context) -> None:
    model = state.model
    if not model.finder:  # which has a rotation of its own
        _text_box(state)
        _copy_as(state)
        changes = bool(model.world_axes or model.body_axes)
        if widgets.section("Change the axes", "From one tool's axes to another's.", changes):
            _axes(model)
        others = bool(model.inverse or model.others)
        if widgets.section("Invert, multiply, compare", "Work with a second rotation.", others):
            _operations(model)
        panel_widgets.pane_switches(state, PANES)
        if widgets.section("Edit the numbers", "Type or drag any notation's numbers."):
            _notations(model)
    imgui.set_next_item_open(model.finder)
    tip = "Find how angles match a quaternion or matrix."
    model.finder = widgets.section("Convention finder", tip)
    if model.finder:
        tip = "Three angles, in any unit and order."
        widgets.row_label("angles", rotation_fields.LABEL_WIDTH)
        model.finder_angles = widgets.text_field("angles", model.finder_angles, "Three angles", tip)
        tip = "The quaternion or matrix that the angles are meant to match."
        widgets.row_label("match", rotation_fields.LABEL_WIDTH)
        hint = "A quaternion or matrix"
        model.finder_target = widgets.text_field("target", model.finder_target, hint, tip, 3)
        panel_widgets.pane_switches(state, PANES)


def _axes(model: ConvertModel) -> None:
    both = _axis_change("both", model.world_axes if model.world_axes == model.body_axes else "")
    if both is not None:
        model.world_axes = model.body_axes = both
    widgets.note("Or change one set alone:")
    if (world := _axis_change("world", model.world_axes)) is not None:
        model.world_axes = world
    if (body := _axis_change("body", model.body_axes)) is not None:
        model.body_axes = body


def _axis_change(name: str, change: str) -> str | None:
    """Draws dropdowns for the old axes and the new. Returns the change if either is picked."""
    old, _, new = change.partition(":")
    widgets.row_label(name, rotation_fields.LABEL_WIDTH)
    width = widgets.item_width(2, widgets.free_width() - 24)
    tip = "The axes that it is in."
    picked_old = widgets.dropdown(f"{name} from", _AXES, old or "from", tip, width)
    imgui.same_line()
    widgets.row_label("→", 18)
    tip = "The axes that you want."
    picked_new = widgets.dropdown(f"{name} to", _AXES, new or "to", tip, width)
    if picked_old is None and picked_new is None:
        return None
    picked = picked_old or picked_new
    return (picked and f"{picked_old or old or picked}:{picked_new or new or picked}") or ""


def _operations(model: ConvertModel) -> None:
    tip = "The turn that undoes this one."
    if widgets.button("Inverse", tip, widgets.free_width(), model.inverse):
        model.inverse = not model.inverse
    widgets.row_label("times", 72)
    tip = "This × that. The second rotation acts first."
    model.times = widgets.text_field("times", model.times, "90 deg about y", tip)
    widgets.row_label("compare", 72)
    tip = "Another rotation, to hold the result against."
    model.compare = widgets.text_field("compare", model.compare, "Another rotation", tip)


def _notations(model: ConvertModel) -> None:
    q = rotation_fields.component_fields("convert", model.q, "xyzw")
    q = rotation_fields.component_fields("convert", q, "wxyz")
    q = rotation_fields.matrix_fields("convert", q)
    q = rotation_fields.axis_angle_fields("convert", q, model.radians)
    q = rotation_fields.rotvec_fields("convert", q, model.radians)
    model.q = rotation_fields.euler_fields("convert", q, model.sequence, model.radians)
    widgets.row_label("", rotation_fields.LABEL_WIDTH)
    tip = "Upper case turns about the moving axes, lower case about the fixed ones."
    width = widgets.item_width(3)
    model.sequence = widgets.select("sequence", _SEQUENCES, model.sequence, tip, width)
    imgui.same_line()
    model.radians = widgets.switch("unit", _UNITS, model.radians)


def _text_box(state: ConvertState) -> None:
    model = state.model
    tip = "A quaternion, matrix, axis and angle, or Euler angles, as any tool prints them."
    typed = widgets.text_field("text", model.text, "Paste or type a rotation", tip, lines=3)
    if typed != model.text:
        state.controller.paste(typed, None)
    reading = model.reading
    offers = reading.choices if isinstance(reading, ReadError) else reading.alternatives
    widgets.row_label("read as", rotation_fields.LABEL_WIDTH)
    shown = model.read_as or ("…" if isinstance(reading, ReadError) else reading.read_as)
    width = widgets.item_width(len(offers[:3]) + 1)
    form = widgets.dropdown("form", _FORMS, shown, "Say what the numbers are.", width)
    for offer in offers[:3]:
        imgui.same_line()
        if widgets.button(f"{offer}?", _FORM_TIPS[offer], width):
            form = offer
    if form is not None:
        state.controller.paste(model.text, form)


def _copy_as(state: ConvertState) -> None:
    model, width = state.model, widgets.item_width(2)
    tools = {key: (tool.name, SAME_AXES) for key, tool in TOOLS.items() if tool.prints}
    if key := widgets.dropdown("copy as", tools, "Copy as", "A line of code for a tool.", width):
        widgets.copy(as_code(model.result, TOOLS[key]), "" if model.world_axes else SAME_AXES)
    imgui.same_line()
    panel_widgets.reset_button(state, width)


PANEL = Panel(panel, {})
