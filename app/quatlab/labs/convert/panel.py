"""The text box, and the rotation in every notation, each of them editable."""

from imgui_bundle import imgui

from quatlab.labs import controls
from quatlab.labs.convert.scene import PANES
from quatlab.labs.convert.state import ConvertState
from quatlab.rotation.euler import SEQUENCES, frame_of
from quatlab.rotation.text.outcome import FORMS, ReadError
from quatlab.rotation.text.printing import HANDEDNESS, TOOLS, as_code
from quatlab.ui import editors, widgets

_FORM_TIPS = {
    "xyzw": "A quaternion with its scalar last, as in SciPy, ROS, Unity and three.js.",
    "wxyz": "A quaternion with its scalar first, as in Blender, GLM and MATLAB.",
    "rows": "A matrix, row after row.",
    "columns": "A matrix, column after column, as in OpenGL.",
    "axis-angle": "The axis's x, y and z, and then the angle.",
    "rotvec": "The axis times the angle.",
} | {seq: f"Euler angles, {frame_of(seq)}." for seq in SEQUENCES}
_FORMS = {"": ("Detect", "Tell the form from the text.")} | {f: (f, _FORM_TIPS[f]) for f in FORMS}
_SEQUENCES = {seq: _FORMS[seq] for seq in SEQUENCES}
_UNITS = {
    False: ("deg", "Show angles in degrees."),
    True: ("rad", "Show angles in radians. In the text, write rad."),
}


def panel(state: ConvertState) -> None:
    if not state.finder:  # which has a rotation of its own
        _text_box(state)
        _copy_as(state)
        controls.pane_switches(state, PANES)
        if widgets.section("Edit the numbers", "Type or drag any notation's numbers."):
            _notations(state)
    imgui.set_next_item_open(state.finder)
    state.finder = widgets.section(
        "Convention finder", "Find how angles match a quaternion or matrix."
    )
    if state.finder:
        tip = "Three angles, in any unit and order."
        widgets.row_label("angles", editors.LABEL_WIDTH)
        state.finder_angles = widgets.text_field("angles", state.finder_angles, "Three angles", tip)
        tip = "The quaternion or matrix that the angles are meant to match."
        widgets.row_label("match", editors.LABEL_WIDTH)
        state.finder_target = widgets.text_field(
            "target", state.finder_target, "A quaternion or matrix", tip, 3
        )


def _notations(state: ConvertState) -> None:
    q = editors.component_fields("convert", state.q, "xyzw")
    q = editors.component_fields("convert", q, "wxyz")
    q = editors.matrix_fields("convert", q)
    q = editors.axis_angle_fields("convert", q, state.radians)
    q = editors.rotvec_fields("convert", q, state.radians)
    state.q = editors.euler_fields("convert", q, state.sequence, state.radians)
    widgets.row_label("", editors.LABEL_WIDTH)
    tip = "Upper case turns about the moving axes, lower case about the fixed ones."
    state.sequence = widgets.select("sequence", _SEQUENCES, state.sequence, tip, widgets.share(3))
    imgui.same_line()
    state.radians = widgets.switch("unit", _UNITS, state.radians)


def _text_box(state: ConvertState) -> None:
    tip = "A quaternion, matrix, axis and angle, or Euler angles, as any tool prints them."
    typed = widgets.text_field("text", state.text, "Paste or type a rotation", tip, lines=3)
    if typed != state.text:
        state.paste(typed, None)
    reading = state.reading
    offers = reading.choices if isinstance(reading, ReadError) else reading.alternatives
    widgets.row_label("read as", editors.LABEL_WIDTH)
    shown = state.read_as or ("…" if isinstance(reading, ReadError) else reading.read_as)
    width = widgets.share(len(offers[:3]) + 1)
    form = widgets.dropdown("form", _FORMS, shown, "Say what the numbers are.", width)
    for offer in offers[:3]:
        imgui.same_line()
        if widgets.button(f"{offer}?", _FORM_TIPS[offer], width):
            form = offer
    if form is not None:
        state.paste(state.text, form)


def _copy_as(state: ConvertState) -> None:
    width = widgets.share(2)
    tools = {tool: (tool, f"{as_code(state.q, tool)}\n{HANDEDNESS}") for tool in TOOLS}
    if tool := widgets.dropdown(
        "copy as", tools, "Copy as", f"A line of code. {HANDEDNESS}", width
    ):
        widgets.copy(as_code(state.q, tool), HANDEDNESS)
    imgui.same_line()
    controls.reset_button(state, width)
