"""The slider through the spaces, and the cube, camera and lens that the matrices are made from."""

from imgui_bundle import imgui

from quatlab.labs.common import panel_widgets
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Panel
from quatlab.labs.pipeline import model as limits
from quatlab.labs.pipeline.model import AT_A_SPACE, SPACES, Matrices, Sign, Subject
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
    at = nearest if abs(3 * model.t - nearest) < AT_A_SPACE else None
    if (space := widgets.choice("space", _SPACES, at, len(_SPACES))) is not None:
        model.scrub_to(space / 3)


def panel(state: PipelineState, context: Context) -> None:
    model = state.model
    panel_widgets.reset_button(state, widgets.free_width())
    panel_widgets.pane_switches(state, PANES)
    if widgets.section("Cube, camera and lens", "Change what the matrices are made from."):
        model.editing = widgets.switch("subject", _SUBJECTS, model.editing)
        {"cube": _cube, "camera": _camera, "lens": _lens}[model.editing](state)
    if widgets.section("Matrices and corner", "Choose the matrices shown, and the corner traced."):
        model.matrices = widgets.switch("matrices", _MATRICES, model.matrices)
        _corner(state)


def _corner(state: PipelineState) -> None:
    model = state.model
    traced, palette = trace(pipeline(model), model.corner), theme.palette()
    widgets.row_label("corner", rotation_fields.LABEL_WIDTH)
    width = widgets.item_width(3)
    signs: list[Sign] = list(model.corner)
    for index, letter in enumerate("xyz"):
        label = f"{letter} = {'+' if signs[index] > 0 else '−'}1"
        if widgets.button(
            label, "Go to the opposite side of the cube.", width, colour=palette.axes[index]
        ):
            signs[index] = -1 if signs[index] > 0 else 1
        imgui.same_line()
    imgui.new_line()
    model.corner = signs[0], signs[1], signs[2]
    if traced.pixel:
        widgets.show(
            ["lands on pixel ", text.bold(str(traced.pixel), palette.extras[0])],
            tip="Counted from the top left of the screen.",
        )
    else:
        widgets.show(text.bold("is clipped", palette.alert), tip=f"It is {traced.problem}.")


def _cube(state: PipelineState) -> None:
    model = state.model
    model.position = rotation_fields.vector_fields(
        "place", model.position, limits.REACH, "the cube's position"
    )
    model.scale = rotation_fields.vector_fields(
        "scale", model.scale, limits.SCALES, "the cube's scale"
    )
    model.orientation = rotation_fields.rotation_editor("turn", model.orientation)
    tip = "Translate first and scale last, to see what goes wrong."
    model.wrong_order = widgets.checkbox("Wrong order: S·R·T", model.wrong_order, tip)


def _camera(state: PipelineState) -> None:
    model = state.model
    what = "the camera's position"
    model.camera_position = rotation_fields.vector_fields(
        "place", model.camera_position, limits.REACH, what
    )
    model.camera_orientation = rotation_fields.rotation_editor("aim", model.camera_orientation)


def _lens(state: PipelineState) -> None:
    model = state.model
    model.orthographic = widgets.switch("projection", _PROJECTIONS, model.orthographic)
    if model.orthographic:
        model.height = widgets.slider(
            "height", model.height, limits.HEIGHTS, "The height of the box."
        )
    else:
        tip = "The field of view, from the bottom of the screen to the top."
        model.fov_degrees = widgets.slider("field", model.fov_degrees, limits.FOVS, tip, 0, "°")
    gap = f"The two planes stay {limits.THINNEST} apart, since P divides by their distance."
    if (
        near := widgets.slider("near", model.near, limits.NEARS, f"Nothing nearer is drawn. {gap}")
    ) != model.near:
        model.set_near(near)
    if (
        far := widgets.slider("far", model.far, limits.FARS, f"Nothing further is drawn. {gap}")
    ) != model.far:
        model.set_far(far)


PANEL = Panel(panel, {"t": timeline, "spaces": spaces}, essentials=("t", "spaces"))
