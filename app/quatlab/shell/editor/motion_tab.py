"""The editor's list of a step's moves. Each can be changed or deleted."""

from math import degrees
from typing import Any

from imgui_bundle import imgui
from msgspec import inspect as kinds

from quatlab.errors import InputError
from quatlab.keys import BINDINGS, look_up
from quatlab.labs.common.state import LabState
from quatlab.lessons.move_schema import MAX_DEGREES, MAX_SECONDS, seconds_of
from quatlab.lessons.state_diff import to_toml_value
from quatlab.lessons.toml_editing import Table
from quatlab.lessons.validation import read_state
from quatlab.rotation import Quaternion
from quatlab.shell.commands import editor_commands
from quatlab.shell.state.open_lesson import Editor
from quatlab.shell.state.session import Session
from quatlab.ui import rotation_fields, theme, widgets

_LABEL_WIDTH = 76
_AXES = {axis: (axis, f"Turn about {axis}.") for axis in "XYZ"}
_WIDEST_RANGE = (-1e9, 1e9)


def draw_motion_tab(session: Session, editor: Editor) -> None:
    source = session.open_lesson.source
    moves: list[Table] = source.table.get("motion", [])  # as written, so a faulty one is listed too
    if not moves:
        widgets.note("This step has no motion. Press Record, drive the lab, and press Stop.")
        return
    widgets.note("Click a move to change or delete it.")
    for index, move in enumerate(moves):
        is_open, words = index == editor.open_move, describe_move(move, source.step.state)
        if widgets.list_row(f"move {index + 1}", words, "", is_open, f"{index + 1}."):
            editor.open_move = None if is_open else index
        if is_open:
            _draw_open_move(session, editor, moves, index)
    if widgets.button("Remove the motion", "The step will stand still.", widgets.free_width()):
        _replace_moves(session, [], keep_scene=True)


def describe_move(move: Table, state: LabState) -> str:
    seconds = f"{round(seconds_of(move), 2):g} s"
    if "turn" in move:
        return f"Turn {_number(move['degrees'], 1)}° about {_axis_of(move)}, in {seconds}"
    if "press" in move:
        key = move["press"].strip().capitalize()
        found = look_up(key)
        return f"Press {key}: {BINDINGS[found[0]].hint}" if found else f"Press {key}"
    if "to" in move:
        changes = [
            f"{_label(name)} to {_describe_value(value, _unit(name))}"
            for name, value in _targets(move, state).items()
        ]
        duration = f", in {seconds}" if seconds_of(move) else ""
        return f"Change {' and '.join(changes) or 'nothing'}{duration}"
    return f"Wait {seconds}"


def _describe_value(value: Any, unit: str) -> str:
    match value:
        case bool():
            return "on" if value else "off"
        case Quaternion():
            axis, angle = value.to_axis_angle()
            about = f" about {_describe_value(tuple(axis.tolist()), '')}" if angle else ""
            return f"{_number(degrees(angle), 1)}°{about}"
        case float():
            return _number(value, 1 if unit else 2) + unit
        case (Quaternion(), *_):
            return f"{len(value)} poses"
        case (_, *_):
            return f"({', '.join(_describe_value(item, unit) for item in value)})"
    return "none" if value in ("", ()) else str(value)


def _draw_open_move(session: Session, editor: Editor, moves: list[Table], index: int) -> None:
    move, state = moves[index], session.open_lesson.source.step.state
    before, after = moves[:index], moves[index + 1 :]
    imgui.push_id(index)
    if (edited := _move_fields(move, state)) != move:
        editor_commands.set_values(session, motion=[*before, edited, *after])
    tip = "Set up the scene first. The move then ends there."
    can_use_scene = "to" in move and session.step
    if can_use_scene and widgets.button("Use this scene", tip, widgets.item_width(2)):
        targets = {name: to_toml_value(session.state.values[name], True) for name in move["to"]}
        _replace_moves(session, [*before, move | {"to": targets}, *after], keep_scene=False)
    if can_use_scene:
        imgui.same_line()
    if widgets.button("Delete this move", "Undo brings it back.", widgets.free_width()):
        editor.open_move = None
        _replace_moves(session, [*before, *after], keep_scene=True)
    imgui.dummy((0, 4))
    imgui.pop_id()


def _replace_moves(session: Session, moves: list[Table], keep_scene: bool) -> None:
    number, values = session.open_lesson.number, {"motion": moves or None}
    editor_commands.rearrange(
        session, lambda draft: draft.with_values(number, values), number, keep_scene
    )


def _move_fields(move: Table, state: LabState) -> Table:
    """Draws a field for each of the move's values, and returns the move as they leave it."""
    edited = dict(move)
    if "turn" in move:
        widgets.row_label("about", _LABEL_WIDTH)
        colours = dict(zip(_AXES, theme.palette().axes, strict=True))
        if axis := widgets.choice("move axis", _AXES, _axis_of(move), colours=colours):
            edited["turn"] = axis
        limits, tip = (-MAX_DEGREES, MAX_DEGREES), "How far it turns."
        edited["degrees"] = _number_field("angle", move["degrees"], limits, tip, "°")
    for name, value in _targets(move, state).items():
        if (target := _target_field(name, value, state.field_types()[name])) != value:
            edited["to"] = edited["to"] | {name: to_toml_value(target, rounded=True)}
    if "press" not in move:
        seconds = _number_field("seconds", seconds_of(move), (0, MAX_SECONDS), "How long it takes.")
        if seconds != seconds_of(move):
            edited["wait" if "wait" in move else "seconds"] = round(seconds, 2)
    return edited


def _target_field(name: str, value: Any, hint: Any) -> Any:
    """Draws the widget that suits a field's type. Lists and text are set by "Use this scene"."""
    label, tip, kind = _label(name), "Where the move ends.", kinds.type_info(hint)
    match kind:
        case kinds.BoolType():
            return widgets.checkbox(label, value, tip)
        case kinds.FloatType() | kinds.IntType():
            number = _number_field(label, value, _limits(kind), tip, _unit(name))
            return round(number) if isinstance(kind, kinds.IntType) else number
        case kinds.LiteralType():
            widgets.row_label(label, _LABEL_WIDTH)
            options = {choice: (str(choice), "") for choice in kind.values}
            return widgets.select(f"move {label}", options, value, tip)
        case kinds.TupleType() if all(isinstance(item, float) for item in value):
            widgets.row_label(label, _LABEL_WIDTH)
            unit, width, numbers = _unit(name), widgets.item_width(len(value)), []
            for place, (item, item_kind) in enumerate(zip(value, kind.item_types, strict=True)):
                if place:
                    imgui.same_line()
                field = f"move {label} {place}", item, _limits(item_kind), tip, width
                numbers.append(widgets.number(*field, 1 if unit else 2, unit))
            return tuple(numbers)
    if isinstance(value, Quaternion):
        widgets.note(label)
        return rotation_fields.axis_angle_fields(f"move {label}", value)
    return value


def _number_field(
    label: str, value: float, limits: tuple[float, float], tip: str, unit: str = ""
) -> float:
    widgets.row_label(label, _LABEL_WIDTH)
    return widgets.number(
        f"move {label}", value, limits, tip, widgets.free_width(), 1 if unit else 2, unit
    )


def _targets(move: Table, state: LabState) -> dict[str, Any]:
    try:
        return read_state(move.get("to", {}), state, [])
    except InputError:  # the step's own remark says what is wrong
        return {}


def _limits(kind: kinds.Type) -> tuple[float, float]:
    low, high = getattr(kind, "ge", None), getattr(kind, "le", None)
    return _WIDEST_RANGE if low is None or high is None else (low, high)


def _axis_of(move: Table) -> str:
    return move["turn"].strip().upper()


def _label(name: str) -> str:
    return name.removesuffix("_degrees").replace("_", " ")


def _unit(name: str) -> str:
    return "°" if "degrees" in name else ""


def _number(value: float, decimals: int) -> str:
    return f"{round(value, decimals) + 0.0:g}".replace("-", "−")
