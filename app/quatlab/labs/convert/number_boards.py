"""The convert lab's boards: the notations, how the text was read, and the finder's results."""

from quatlab.labs.common.context import Context
from quatlab.labs.convert.model import ConvertModel
from quatlab.labs.convert.state import ConvertState
from quatlab.notation.convention_finder import TOLERANCE, Convention
from quatlab.notation.printing import lock_relation
from quatlab.notation.results import ReadError
from quatlab.rotation.arrays import NOISE
from quatlab.rotation.euler import axis_indices, frame_of
from quatlab.rotation.solutions import EulerSolutions, euler_solutions
from quatlab.scene import text
from quatlab.scene.elements import Board
from quatlab.scene.palette import Palette
from quatlab.scene.text import Block, Grid, Span, Text, bold

_MAX_LISTED = 5


def notations(state: ConvertState, context: Context) -> Board:
    model, palette = state.model, context.palette
    seq, euler = model.sequence, euler_solutions(model.result, model.sequence)
    axis, angle = model.result.to_axis_angle()
    turned = bold(_format_angle(model, angle) + (" rad" if model.radians else ""), palette.angle)
    angles = [
        Span(f"{letter} {_format_angle(model, value)}  ", palette.axes[index])
        for letter, index, value in zip(seq, axis_indices(seq), euler.first, strict=True)
    ]
    components = text.vector_cells(model.result.xyzw, palette)
    blocks: list[Block] = [
        bold("Quaternion", palette.q),
        Grid([["", *text.component_header(palette)], ["", *components]]),
        [bold("Axis", palette.axis), bold(" and "), bold("angle  ", palette.angle), turned],
        Grid([["", *text.vector_cells(axis, palette)]]) if angle > NOISE else "any axis",
        bold(f"Euler angles {seq}" + (", in radians" if model.radians else "")),
        text.line("  ", *angles),
        *_lock_warning(model, euler, context),
        bold("Matrix"),
        text.matrix_block("", model.result.to_matrix(), palette),
    ]
    return Board(blocks)


def _format_angle(model: ConvertModel, angle: float) -> str:
    return text.fixed(angle) if model.radians else text.angle(angle)


def _lock_warning(model: ConvertModel, euler: EulerSolutions, context: Context) -> list[Block]:
    if not euler.lock_sign:
        return []
    relation, value = lock_relation(euler), _format_angle(model, euler.fixed)
    fixed = f" only the {relation} of the first and third is fixed, at {value}."
    return [[bold("Gimbal lock:", context.palette.alert), fixed]]


def sentence(error: ReadError | str) -> str:
    message = str(error)
    return message[0].upper() + message[1:] + ("" if message.endswith("?") else ".")


def how_it_was_read(state: ConvertState, context: Context) -> Board:
    model, palette = state.model, context.palette
    reading = model.reading
    if not model.text.strip():
        examples = "90 deg about y", "XYZ 10 20 30", "w=0.5 x=0.5 y=0.5 z=0.5"
        return Board([bold("Type or paste, for example"), *examples])
    if isinstance(reading, ReadError):
        note = Span("The rotation shown has not changed.", palette.muted)
        return Board([bold("Not read", palette.alert), sentence(reading), note])
    if reading.rotation != model.q:
        note = Span("The rotation is no longer the one in the text.", palette.muted)
        return Board([bold("Edited"), note])
    if reading.assumed:
        return Board([bold("Assumed: please check", palette.alert), *reading.notes])
    return Board([bold("How it was read"), *reading.notes])


def euler_sets(state: ConvertState, context: Context) -> Board:
    model, palette = state.model, context.palette
    seq, euler = model.sequence, euler_solutions(model.result, model.sequence)
    colours = [palette.axes[index] for index in axis_indices(seq)]
    rows: list[list[Text]] = [["", *map(bold, seq, colours)]]
    for name, angles in (("one set", euler.first), ("another", euler.second)):
        cells = [_format_angle(model, angle).rjust(7, text.FIGURE_SPACE) for angle in angles]
        rows.append([Span(name, palette.muted), *map(Span, cells, colours)])
    title = bold(f"Euler angles {seq}" + (", in radians" if model.radians else ""))
    return Board([title, Span(frame_of(seq), palette.muted), Grid(rows)])


def matches(state: ConvertState, context: Context) -> Board:
    palette = context.palette
    found = state.model.conventions
    if isinstance(found, ReadError):
        return Board([bold("Not read", palette.alert), sentence(found)])
    if not found:
        why = "Are they the same rotation, in frames of the same handedness?"
        title = bold(f"No convention matches within {text.angle(TOLERANCE, 0)}.", palette.alert)
        return Board([title, why])
    title = bold("They match like this" if len(found) == 1 else f"They match in {len(found)} ways")
    blocks: list[Block] = [title]
    blocks += [_describe(convention, palette) for convention in found[:_MAX_LISTED]]
    if len(found) > _MAX_LISTED:
        advice = "Three large, unequal angles narrow it down."
        blocks.append(Span(f"And {len(found) - _MAX_LISTED} more. {advice}", palette.muted))
    return Board(blocks)


def _describe(convention: Convention, palette: Palette) -> Text:
    is_matrix = convention.read_as in ("rows", "columns")
    details = [
        "intrinsic" if convention.seq.isupper() else "extrinsic",
        convention.unit,
        *(["angles listed as x, y, z"] if convention.listed_as_xyz else []),
        f"read by {convention.read_as}" if is_matrix else f"read as {convention.read_as}",
        *(["transposed" if is_matrix else "inverted"] if convention.inverse else []),
    ]
    off = Span(f"  off\u00a0by\u00a0{text.angle(convention.error, 2)}", palette.muted)
    return [bold(convention.seq), "  " + ", ".join(details), off]
