"""The pipeline's numbers: one step's matrix, all of them, and the traced corner."""

from math import ceil

from quatlab.labs.common.context import Context
from quatlab.labs.pipeline.model import SPACE_TOLERANCE
from quatlab.labs.pipeline.state import PipelineState
from quatlab.labs.pipeline.vertex_trace import pipeline, trace
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import text
from quatlab.scene.elements import Board
from quatlab.scene.palette import Palette
from quatlab.scene.text import Block, Grid, Span, Text, bold
from quatlab.scene.transforms import gl_order

_PURPOSES = {
    "T": "moves", "R": "rotates", "S": "scales",
    "M": "model to world", "V": "world to view", "P": "view to clip", "P·V·M": "model to clip",
}  # fmt: skip


def this_step(state: PipelineState, context: Context) -> Board:
    """The matrix that leads to the space on show, and the quaternion that is in it."""
    model, palette = state.model, context.palette
    step, matrices = ceil(3 * model.t - SPACE_TOLERANCE), pipeline(model)
    if step == 3:
        return _titled("P", matrices.projection, palette)
    if step == 2:
        whose, q = "The camera's quaternion", model.camera_orientation
        leads_to, name, matrix = "↓ V undoes its pose", "V =", matrices.view
    else:
        whose, q = "The cube's quaternion", model.orientation
        leads_to, name, matrix = "↓ becomes a matrix", "R =", q.to_matrix()
    blocks: list[Block] = [
        bold(whose),
        _quaternion(q, palette),
        Span(leads_to, palette.muted),
        text.matrix_block(name, matrix, palette, 2),
    ]
    if step == 1:
        blocks.append(["and goes into ", bold(f"M = {'·'.join(model.factors())}")])
    return Board(blocks)


def _quaternion(q: Quaternion, palette: Palette) -> Grid:
    cells = text.vector_cells(q.xyzw, palette, 2)
    return Grid([["", *text.component_header(palette)], [text.symbols("q =", palette), *cells]])


def _titled(name: str, matrix: Array, palette: Palette, purpose: str = "") -> Board:
    title = [bold(name), Span(f"  {purpose or _PURPOSES[name]}", palette.muted)]
    return Board([title, text.matrix_block("", matrix, palette, 2)])


def factors(state: PipelineState, context: Context) -> list[Board]:
    model, palette = state.model, context.palette
    parts = [_titled(name, matrix, palette) for name, matrix in model.factors().items()]
    whole = _titled(f"M = {'·'.join(model.factors())}", model.model_matrix(), palette, " ")
    return [*parts, whole]


def product(state: PipelineState, context: Context) -> list[Board]:
    model, view, projection = pipeline(state.model)
    matrices = {"P": projection, "V": view, "M": model, "P·V·M": projection @ view @ model}
    return [_titled(name, matrix, context.palette) for name, matrix in matrices.items()]


def gl_numbers(state: PipelineState, context: Context) -> Board:
    model, view, projection = pipeline(state.model)
    colours, whole = (*context.palette.axes, None), projection @ view @ model
    listed = [
        Span(text.fixed(n, 2) + (",  " if i < 15 else ""), colours[i // 4])
        for i, n in enumerate(gl_order(whole))
    ]
    matrix = text.matrix_block("P·V·M =", whole, context.palette, 2)
    return Board([matrix, bold("As GL receives it, by columns"), listed])


def corner(state: PipelineState, context: Context) -> Board:
    model, palette = state.model, context.palette
    traced = trace(pipeline(model), model.corner)
    rows: list[list[Text]] = [[bold("corner", palette.extras[0]), *text.component_header(palette)]]
    rows += [[name, *text.vector_cells(point, palette, 2)] for name, point in traced.points.items()]
    ndc = [] if traced.ndc is None else text.vector_cells(traced.ndc, palette, 2)
    rows.append(["÷ w", *ndc])
    return Board([Grid(rows)])
