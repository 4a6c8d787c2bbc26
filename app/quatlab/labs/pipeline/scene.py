"""The pipeline lab's stage: outside, the screen, the traced corner, and the matrices."""

from quatlab.keys import Action, key_for
from quatlab.labs.pipeline.outside import corner_mark, outside_view
from quatlab.labs.pipeline.state import ASPECT, SCREEN, PipelineState
from quatlab.labs.pipeline.trace import Pipeline, Trace, pipeline, trace
from quatlab.rotation.arrays import Array
from quatlab.scene import text
from quatlab.scene.camera import Camera
from quatlab.scene.models import cube
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Board, Item, Rect, Scene, Solid, View
from quatlab.scene.text import Grid, Span, Text, bold
from quatlab.scene.transforms import gl_order

_JOBS = {
    "T": "translates", "R": "rotates", "S": "scales",
    "M": "model to world", "V": "world to view", "P": "view to clip", "P·V·M": "model to clip",
}  # fmt: skip
_STAGES = (
    "In model space the cube is its own: corners at ±1.",
    "M scales, rotates and moves the cube into the world.",
    "V moves the world so that the camera is at the origin, looking along −z.",
    "P, and dividing by w, squeeze the frustum to ±1 each way, and reverse z.",
)
_ORTHOGRAPHIC = "P scales the box in view to ±1 each way, and reverses z. Here w stays 1."


def scene(state: PipelineState, palette: Palette) -> Scene:
    matrices = pipeline(state)
    traced = trace(matrices, state.corner)
    top, bottom = Rect().rows(3, 1)
    outside, right = top.columns(3, 2)
    screen, numbers = right.rows(8, 5)
    boards = _matrix_boards(state, matrices, palette)
    return Scene(
        _headline(state, traced, palette),
        [
            (outside, outside_view(state, matrices, traced, palette)),
            (screen, _screen(state, matrices, traced, palette)),
            (numbers, _trace_board(traced, palette)),
            *zip(bottom.columns(*[1] * len(boards)), boards, strict=True),
        ],
    )


def _screen(state: PipelineState, matrices: Pipeline, traced: Trace, palette: Palette) -> View:
    """Drawn by the real pipeline, with the very matrices that are on show."""
    items: list[Item] = [Solid(cube(), matrices.model)]
    if traced.pixel:
        items.append(corner_mark(traced.points["world"][:3]))
    title = [bold("The screen"), Span(f"  {SCREEN[0]} × {SCREEN[1]}  ", palette.muted)]
    if traced.pixel:
        title.append(bold(f"● {traced.pixel}", palette.accent))
    return View("screen", Camera(matrices.view, state.lens), items, title, aspect=ASPECT)


def _trace_board(traced: Trace, palette: Palette) -> Board:
    rows: list[list[Text]] = [[bold("corner", palette.accent), *text.component_header(palette)]]
    rows += [[name, *text.vector_cells(point, palette, 2)] for name, point in traced.points.items()]
    rows.append(
        ["÷ w"] if traced.ndc is None else ["÷ w", *text.vector_cells(traced.ndc, palette, 2)]
    )
    return Board([Grid(rows)])


def _matrix_boards(state: PipelineState, matrices: Pipeline, palette: Palette) -> list[Board]:
    def board(name: str, matrix: Array) -> Board:
        title = [bold(name), Span(f"  {_JOBS[name]}", palette.muted)]
        return Board([title, text.matrix_block("", matrix, palette, 2)])

    model, view, projection = matrices
    if state.matrices == "model":
        return [board(name, matrix) for name, matrix in state.factors().items()]
    if state.matrices == "product":
        return [board("P", projection), board("V", view), board("M", model)]
    colours = (*palette.axes, None)
    product = projection @ view @ model
    numbers = gl_order(product)
    listed = [
        Span(text.fixed(n, 2) + (",  " if i < 15 else ""), colours[i // 4])
        for i, n in enumerate(numbers)
    ]
    return [board("P·V·M", product), Board([bold("As GL receives it, by columns"), listed])]


def _headline(state: PipelineState, traced: Trace, palette: Palette) -> Text:
    if min(state.scale) == 0:
        return [bold("A zero scale", palette.alert), " flattens the cube, and M has no inverse."]
    if state.wrong_order:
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
    if state.far - state.near < 0.5:
        return "Near and far are almost together, so only a thin slice of the world is drawn."
    advice = f"Press {key_for(Action.PLAY)}, or drag the slider, to go from space to space."
    space = round(3 * state.t)
    return f"{_ORTHOGRAPHIC if space == 3 and state.orthographic else _STAGES[space]}\n{advice}"
