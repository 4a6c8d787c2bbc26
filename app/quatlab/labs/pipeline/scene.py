"""The pipeline lab's panes, and its headline."""

from quatlab.keys import Action, key_for
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.labs.pipeline import matrix_boards
from quatlab.labs.pipeline.code import code
from quatlab.labs.pipeline.external_view import corner_mark, outside_view
from quatlab.labs.pipeline.model import ASPECT, SCREEN, PaneName, PipelineModel
from quatlab.labs.pipeline.state import PipelineState
from quatlab.labs.pipeline.vertex_trace import pipeline, trace
from quatlab.scene.camera import Camera
from quatlab.scene.elements import Item, Scene, Solid, View
from quatlab.scene.mesh_library import cube
from quatlab.scene.text import Span, Text, bold

_SPACE_HEADLINES = (
    "In model space the cube has not been placed yet: its corners are at ±1.",
    "The matrix M scales (S), rotates (R) and moves (T) the cube into the world.",
    "V moves the world so that the camera is at the origin, looking along −z.",
    "P, and dividing by w, squeeze all that is in view to ±1 each way, and reverse z.",
)
_ORTHOGRAPHIC = "P scales the box in view to ±1 each way, and reverses z. Here w stays 1."
_THIN_SLICE = 0.5


def scene(state: PipelineState, context: Context) -> Scene:
    return build_scene(PANES, state, context, _headline(state.model, context))


def _screen(state: PipelineState, context: Context) -> View:
    """The camera's picture, drawn by the real pipeline with the matrices that are on show."""
    model, palette = state.model, context.palette
    matrices = pipeline(model)
    traced = trace(matrices, model.corner)
    items: list[Item] = [Solid(cube(), matrices.model)]
    title = [bold("The screen"), Span(f"  {SCREEN[0]}\u00a0×\u00a0{SCREEN[1]}", palette.muted)]
    if traced.pixel:
        items.append(corner_mark(traced.points["world"][:3]))
    caption = bold(f"● pixel {traced.pixel}", palette.extras[0]) if traced.pixel else "no pixel"
    return View("screen", Camera(matrices.view, model.lens), items, title, caption, aspect=ASPECT)


def _headline(model: PipelineModel, context: Context) -> Text:
    palette = context.palette
    traced = trace(pipeline(model), model.corner)
    if min(model.scale) == 0:
        return [bold("A zero scale", palette.alert), " flattens the cube, and M has no inverse."]
    if model.wrong_order:
        return [
            bold("S·R·T is the wrong order:", palette.alert),
            " R swings the moved cube round the origin,\n"
            "and S then stretches it along the world's axes, which can shear it.",
        ]
    if traced.problem:
        return [
            "The traced corner is ",
            bold(traced.problem, palette.alert),
            ", so it is clipped and has no pixel.",
        ]
    if model.far - model.near < _THIN_SLICE:
        return "Near and far are almost together, so only a thin slice of the world is drawn."
    advice = f"Press {key_for(Action.PLAY)}, or drag the slider, to go from space to space."
    space = round(3 * model.t)
    idea = _ORTHOGRAPHIC if space == 3 and model.orthographic else _SPACE_HEADLINES[space]
    return f"{idea}\n{advice}"


PANES: dict[PaneName, PaneKind[PipelineState]] = {
    "outside": PaneKind("From outside", "The cube, and what the camera can see.", outside_view),
    "screen": PaneKind("The screen", "What is drawn in the end.", _screen),
    "step": PaneKind("This step", "The matrix that leads to this space.", matrix_boards.this_step),
    "factors": PaneKind("T, R, S", "What M is made of.", matrix_boards.factors, wide=True),
    "gl": PaneKind(
        "GL order", "The 16 numbers, as OpenGL receives them.", matrix_boards.gl_numbers
    ),
    "product": PaneKind(
        "All the matrices", "P, V, M and their product.", matrix_boards.product, wide=True
    ),
    "corner": PaneKind(
        "The corner", "The marked corner's numbers in each space.", matrix_boards.corner
    ),
    "code": code_pane(code),
}
