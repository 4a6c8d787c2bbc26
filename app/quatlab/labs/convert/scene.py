"""The rotation in 3D, how its text was read, and its two sets of Euler angles."""

from quatlab.keys import Action, key_for
from quatlab.labs.convert.state import ConvertState
from quatlab.rotation import Quaternion
from quatlab.rotation.euler import axis_indices, frame_of
from quatlab.rotation.text.conventions import TOLERANCE, Convention
from quatlab.rotation.text.outcome import ReadError
from quatlab.rotation.text.printing import euler_solutions, lock_relation
from quatlab.scene import figures, text
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Board, Rect, Scene, View
from quatlab.scene.text import Block, Grid, Span, Text, bold

_MOST_LISTED = 7


def scene(state: ConvertState, palette: Palette) -> Scene:
    left, right = Rect().columns(1, 1)
    upper, lower = right.rows(1, 1)
    model, before = left.rows(5, 2)
    unturned = [
        figures.posed(state.model, Quaternion.identity(), opacity=0.7),
        *figures.world_axes(palette, 1.1),
    ]
    tiles = [
        (model, _turned(state, palette)),
        (before, View("before", state.onlooker(1.2), unturned, bold("Before"))),
    ]
    if state.finder:
        return Scene(
            f"Which convention makes the angles {state.finder_angles[:40].strip()} this rotation?",
            [*tiles, (right, _matches(state, palette))],
        )
    boards = [(upper, _how_it_was_read(state, palette)), (lower, _euler(state, palette))]
    headline = (
        f"Paste a rotation from any tool with {key_for(Action.PASTE)}, or edit any of its numbers."
    )
    return Scene(headline, [*tiles, *boards])


def _turned(state: ConvertState, palette: Palette) -> View:
    q, items = state.target if state.finder else state.q, list(figures.world_axes(palette, 1.75))
    if q:
        items += figures.axis_and_angle(q, state.view_degrees, palette.accent, 2.0)
        items.append(figures.posed(state.model, q, 0.66))
    if state.finder:
        return View("target", state.onlooker(2.05), items, bold("The rotation to match"))
    title = [bold("After the turn"), Span("  drag to turn it", palette.muted)]
    return View("model", state.onlooker(2.05), items, title)


def _sentence(error: ReadError) -> str:
    message = str(error)
    return message[0].upper() + message[1:] + ("" if message.endswith("?") else ".")


def _how_it_was_read(state: ConvertState, palette: Palette) -> Board:
    reading = state.reading
    if not state.text.strip():
        examples = "90 deg about y", "XYZ 10 20 30", "w=0.5 x=0.5 y=0.5 z=0.5"
        return Board([bold("Type or paste, for example"), *examples])
    if isinstance(reading, ReadError):
        kept = Span("The rotation shown has not changed.", palette.muted)
        return Board([bold("Not read", palette.alert), _sentence(reading), kept])
    if reading.rotation != state.q:
        return Board(
            [bold("Edited"), Span("The rotation is no longer the one in the text.", palette.muted)]
        )
    title = (
        bold("Assumed: please check", palette.alert) if reading.assumed else bold("How it was read")
    )
    return Board([title, *reading.notes])


def _euler(state: ConvertState, palette: Palette) -> Board:
    seq, euler = state.sequence, euler_solutions(state.q, state.sequence)
    colours = [palette.axes[index] for index in axis_indices(seq)]

    def shown(angle: float) -> str:
        return text.fixed(angle) if state.radians else text.angle(angle)

    rows: list[list[Text]] = [["", *map(bold, seq, colours)]]
    for name, angles in (("one set", euler.first), ("another", euler.second)):
        cells = [shown(angle).rjust(7, text.FIGURE_SPACE) for angle in angles]
        rows.append([Span(name, palette.muted), *map(Span, cells, colours)])
    blocks: list[Block] = [
        bold(f"Euler angles {seq}" + (", in radians" if state.radians else "")),
        Span(frame_of(seq), palette.muted),
        Grid(rows),
    ]
    if euler.lock_sign:
        relation, value = lock_relation(euler), shown(euler.fixed)
        fixed = f" only the {relation} of the first and third is fixed, at {value}."
        blocks.append([bold("Gimbal lock:", palette.alert), fixed])
    return Board(blocks)


def _matches(state: ConvertState, palette: Palette) -> Board:
    found = state.conventions
    if isinstance(found, ReadError):
        return Board([bold("Not read", palette.alert), _sentence(found)])
    if not found:
        why = "Are they the same rotation, in frames of the same handedness?"
        return Board(
            [bold(f"No convention matches within {text.angle(TOLERANCE, 0)}.", palette.alert), why]
        )
    blocks: list[Block] = [
        bold("They match like this" if len(found) == 1 else f"They match in {len(found)} ways")
    ]
    blocks += [_describe(convention, palette) for convention in found[:_MOST_LISTED]]
    if len(found) > _MOST_LISTED:
        advice = "Three large, unequal angles narrow it down."
        blocks.append(Span(f"And {len(found) - _MOST_LISTED} more. {advice}", palette.muted))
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
    return [bold(convention.seq, palette.accent), "  " + ", ".join(details), off]
