"""What each camera stores, and the step that the keys are applying to it, as words and numbers."""

from math import pi, tau
from typing import NamedTuple

import numpy as np

from quatlab.keys import TURNS
from quatlab.labs.camera.cameras import EulerCamera, MatrixCamera, RebuiltQuaternionCamera
from quatlab.labs.camera.model import CameraModel, Kind
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common.context import Context
from quatlab.rotation import Quaternion
from quatlab.rotation.euler import axis_indices, wrap
from quatlab.scene import text
from quatlab.scene.elements import Board
from quatlab.scene.figures import NO_TURN
from quatlab.scene.palette import Colour, Palette
from quatlab.scene.text import Block, Matrix, Span, Text, bold

_YAW_PITCH_ROLL = ("pitch", "yaw", "roll")  # about X, Y and Z, when Y is outermost


class Gauge(NamedTuple):
    """One stored number."""

    name: str
    reading: str
    level: float  # from −1 to 1
    colour: Colour
    keys: str = ""  # those that add to it


class Readout(NamedTuple):
    title: Text
    gauges: list[Gauge]
    matrix: Matrix | None  # in place of gauges
    rule: tuple[Text, str, Text]  # what comes before the step in the formula, the step, and after
    step: list[Text]  # two lines about the step being made; none while no key is held
    idle: list[Text]  # two lines for when there is no step


def readout(state: CameraState, kind: Kind, context: Context) -> Readout:
    model, palette = state.model, context.palette
    rig = model.rig(kind)
    if isinstance(rig, EulerCamera):
        return _angles(state, rig, context)
    if isinstance(rig, MatrixCamera):
        matrix = text.matrix_block("R =", rig.matrix, palette)
        rule = _product_rule(model, bold("R"))
        idle: list[Text] = [_step_explained(palette), "Its columns are the camera's axes."]
        title = _title(model, bold("a matrix"))
        return Readout(title, [], matrix, rule, _step(state, palette)[:1], idle)
    colours = *palette.axes, palette.text
    components = zip("xyzw", rig.orientation.xyzw.tolist(), colours, strict=True)
    gauges = [Gauge(name, text.padded(value), value, colour) for name, value, colour in components]
    q = bold("q", palette.q)
    idle = [_step_explained(palette), _as_a_turn(rig.orientation, q, palette)]
    rule = _product_rule(model, q)
    return Readout(_title(model, q), gauges, None, rule, _step(state, palette), idle)


def _step_explained(palette: Palette) -> Text:
    return Span("step: the small turn that a key makes", palette.muted)


def _as_a_turn(q: Quaternion, name: Span, palette: Palette) -> Text:
    axis, angle = q.to_axis_angle()
    if min(angle, tau - angle) < NO_TURN:
        return [name, Span(": no turn from the start", palette.muted)]
    about = ", ".join(text.fixed(value, 2) for value in axis)
    turned = Span(text.angle(angle, 0), palette.angle)
    return [name, ": ", turned, " about ", Span(f"({about})", palette.axis)]


def axis_name(model: CameraModel, kind: Kind, index: int) -> str:
    """X, Y or Z; or pitch, yaw or roll, for an aeroplane whose axes really are those."""
    has_rings = isinstance(model.rig(kind), EulerCamera)
    is_true = model.order == "YXZ" if has_rings else model.turn_about == "own"
    return _YAW_PITCH_ROLL[index] if model.aeroplane and is_true else "XYZ"[index]


def keys_of(index: int, context: Context) -> str:
    return f"{context.key_for(TURNS[index], 1)} {context.key_for(TURNS[index], -1)}"


def numbers_in_a_line(stored: Readout) -> list[str | Span]:
    if stored.matrix:
        rows = [text.joined(row, " ") for row in stored.matrix.rows]
        return text.joined(rows, ";  ")
    return [
        bold(text.unbroken(f"{gauge.name} {gauge.reading}") + "  ", gauge.colour)
        for gauge in stored.gauges
    ]


def one_line(state: CameraState, context: Context) -> Text:
    """The readout on one line, for a window with no room for the panel."""
    parts: list[str | Span] = []
    for kind in state.model.shown:
        stored = readout(state, kind, context)
        parts += [*numbers_in_a_line(stored), "   "]
        if len(state.model.shown) == 1:
            parts += _rule_in_a_line(stored, context.palette)
    return parts


def boards(state: CameraState, context: Context) -> list[Board]:
    found = []
    for kind in state.model.shown:
        stored = readout(state, kind, context)
        rows: list[list[Text]] = [
            [bold(gauge.name, gauge.colour), Span(gauge.reading, gauge.colour)]
            for gauge in stored.gauges
        ]
        rule = text.line(*_rule_in_a_line(stored, context.palette))
        blocks: list[Block] = [stored.title, stored.matrix or text.Grid(rows), rule]
        found.append(Board(blocks))
    return found


def _rule_in_a_line(stored: Readout, palette: Palette) -> list[str | Span]:
    before, step, after = stored.rule
    lit = bold(step, palette.text if stored.step else palette.muted)
    return [*text.parts_of(before), lit, *text.parts_of(after)]


def _product_rule(model: CameraModel, pose: Span) -> tuple[Text, str, Text]:
    if model.turn_about == "world":
        return [pose, " ← "], "step", [" · ", pose]
    if model.turn_about == "upright":
        return [pose, " ← yaw · ", pose, " · "], "step", ""
    return [pose, " ← ", pose, " · "], "step", ""


def _lit_axes(state: CameraState) -> list[int]:
    return [index for index, left in enumerate(state.trails.lit_seconds) if left > 0]


def _step(state: CameraState, palette: Palette) -> list[Text]:
    """The turn that was just multiplied in, and its quaternion."""
    turn, lit = np.array(state.trails.last_turn), _lit_axes(state)
    if state.model.turn_about == "upright" and 1 in lit:  # its yaw is a factor of its own
        turn, lit = turn * (1, 0, 1), [index for index in lit if index != 1]
        if not lit:
            yaw = text.angle(state.trails.last_turn[1])
            return [[f"yaw: {yaw} about ", bold("Y", palette.axes[1])]]
    if not lit:
        return []
    about: Text = [f"step: {text.angle(float(np.linalg.norm(turn)))} about a slanting axis"]
    if len(lit) == 1:
        name = bold("XYZ"[lit[0]], palette.axes[lit[0]])
        about = [f"step: {text.angle(turn[lit[0]])} about ", name]
    numbers = text.vector_cells(Quaternion.from_rotvec(turn).xyzw, palette)
    return [about, ["(", *text.joined(numbers, ", "), ")"]]


def _angles(state: CameraState, rig: EulerCamera, context: Context) -> Readout:
    model, palette = state.model, context.palette
    names = [axis_name(model, model.pair[0], index) for index in range(3)]
    gauges = []
    for index, angle in zip(axis_indices(rig.order), rig.angles.tolist(), strict=True):
        level, keys = float(wrap(angle)) / pi, keys_of(index, context)
        gauges.append(Gauge(names[index], text.angle(angle, 0), level, palette.axes[index], keys))
    lit = _lit_axes(state)
    changed = bold(names[lit[0]], palette.axes[lit[0]]) if len(lit) == 1 else bold("angle")
    steps: list[Text] = [
        [f"step: {text.angle(state.trails.last_turn[i])} on ", bold(names[i], palette.axes[i])]
        for i in lit[:2]
    ]
    adding: Text = [changed, " ← ", changed, " + "]
    idle: list[Text] = [Span("step: what a key adds to its angle", palette.muted)]
    if isinstance(rig, RebuiltQuaternionCamera):
        numbers = text.joined(text.vector_cells(rig.orientation.xyzw, palette, 2), ", ")
        idle.append([bold("q", palette.q), " = (", *numbers, ")"])
        steps = [steps[0], idle[1]] if steps else []
    return Readout(_title(model, bold("3 angles")), gauges, None, (adding, "step", ""), steps, idle)


def _title(model: CameraModel, stored: Span) -> Text:
    return [bold(f"The {'plane' if model.aeroplane else 'camera'}'s orientation: "), stored]
