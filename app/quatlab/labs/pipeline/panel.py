"""The slider through the spaces, and the cube, camera and lens that the matrices are made from."""

from imgui_bundle import imgui

from quatlab.labs.common import panel_widgets
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Panel
from quatlab.labs.pipeline import model as limits
from quatlab.labs.pipeline.model import (
    SPACE_TOLERANCE,
    SPACES,
    Matrices,
    PipelineModel,
    Sign,
    Subject,
)
from quatlab.labs.pipeline.scene import PANES
from quatlab.labs.pipeline.state import PipelineState
from quatlab.labs.pipeline.vertex_trace import pipeline, trace
from quatlab.scene import text
from quatlab.ui import rotation_fields, theme, widgets

_SPACES = {index: (name, f"Go to {name.lower()} space.") for index, name in enumerate(SPACES)}
_MATRICES: dict[Matrices, tuple[str, str]] = {
    "product": ("This step", "The one matrix that leads to the space on show."),
    "model": ("T, R, S", "What the model matrix is made of."),
    "gl": ("GL order", "The 16 numbers of P·V·M, as OpenGL receives them."),
}
_SUBJECTS: dict[Subject, tuple[str, str]] = {
    "cube": ("Cube", "Its position, scale and rotation make M."),
    "camera": ("Camera", "Its position and rotation. V is the inverse of that pose."),
    "lens": ("Lens", "The field of view, and the near and far planes, make P."),
}
_PROJECTIONS = {
    False: ("Perspective", "w is the distance ahead, so dividing by it shrinks what is far away."),
    True: ("Orthographic", "w stays 1, so distance does not change size."),
}


def timeline(state: PipelineState) -> None:
    panel_widgets.timeline(state, "From model space at 0 to clip space at 1.")


def spaces(state: PipelineState) -> None:
    model = state.model
    nearest = round(3 * model.t)
    at = nearest if abs(3 * model.t - nearest) < SPACE_TOLERANCE else None
    if (space := widgets.choice("space", _SPACES, at, len(_SPACES))) is not None:
        model.scrub_to(space / 3)


def panel(state: PipelineState, context: Context) -> None:
    model = state.model
    panel_widgets.reset_button(state, widgets.free_width())
    panel_widgets.pane_switches(state, PANES)
    if widgets.section("Cube, camera and lens", "Change what the matrices are made from."):
        model.editing = widgets.switch("subject", _SUBJECTS, model.editing)
        {"cube": _cube, "camera": _camera, "lens": _lens}[model.editing](model)
    if widgets.section("Matrices and corner", "Choose the matrices shown, and the corner traced."):
        model.matrices = widgets.switch("matrices", _MATRICES, model.matrices)
        _corner(model)


def _corner(model: PipelineModel) -> None:
    traced, palette = trace(pipeline(model), model.corner), theme.palette()
    widgets.row_label("corner", rotation_fields.LABEL_WIDTH)
    width = widgets.item_width(3)
    signs: list[Sign] = list(model.corner)
    for index, letter in enumerate("xyz"):
        label = f"{letter} = {'+' if signs[index] > 0 else '−'}1"
        tip = "Go to the opposite side of the cube."
        if widgets.button(label, tip, width, colour=palette.axes[index]):
            signs[index] = -1 if signs[index] > 0 else 1
        imgui.same_line()
    imgui.new_line()
    model.corner = signs[0], signs[1], signs[2]
    if traced.pixel:
        pixel = text.bold(str(traced.pixel), palette.extras[0])
        widgets.show(["lands on pixel ", pixel], tip="Counted from the top left of the screen.")
    else:
        widgets.show(text.bold("is clipped", palette.alert), tip=f"It is {traced.problem}.")


def _cube(model: PipelineModel) -> None:
    what = "the cube's position"
    model.position = rotation_fields.vector_fields("place", model.position, limits.POSITIONS, what)
    what = "the cube's scale"
    model.scale = rotation_fields.vector_fields("scale", model.scale, limits.SCALES, what)
    model.orientation = rotation_fields.rotation_editor("turn", model.orientation)
    tip = "Translate first and scale last, to see what goes wrong."
    model.wrong_order = widgets.checkbox("Wrong order: S·R·T", model.wrong_order, tip)


def _camera(model: PipelineModel) -> None:
    what = "the camera's position"
    model.camera_position = rotation_fields.vector_fields(
        "place", model.camera_position, limits.POSITIONS, what
    )
    model.camera_orientation = rotation_fields.rotation_editor("aim", model.camera_orientation)


def _lens(model: PipelineModel) -> None:
    model.orthographic = widgets.switch("projection", _PROJECTIONS, model.orthographic)
    if model.orthographic:
        tip = "The height of the box."
        model.height = widgets.slider("height", model.height, limits.HEIGHTS, tip)
    else:
        tip = "The field of view, from the bottom of the screen to the top."
        model.fov_degrees = widgets.slider("field", model.fov_degrees, limits.FOVS, tip, 0, "°")
    gap = f"The two planes stay {limits.MIN_DEPTH} apart, since P divides by their distance."
    near = widgets.slider("near", model.near, limits.NEARS, f"Nothing nearer is drawn. {gap}")
    if near != model.near:
        model.set_near(near)
    far = widgets.slider("far", model.far, limits.FARS, f"Nothing further is drawn. {gap}")
    if far != model.far:
        model.set_far(far)


PANEL = Panel(panel, {"t": timeline, "spaces": spaces}, essentials=("t", "spaces"))
