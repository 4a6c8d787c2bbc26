"""The camera lab's controls and live numbers."""

from math import radians
from typing import get_args

import numpy as np
from imgui_bundle import imgui

from quatlab.keys import STEP_DEGREES, TURNS, Action, key_for
from quatlab.labs import controls
from quatlab.labs.camera.cameras import EulerCamera, Order, TurnAbout
from quatlab.labs.camera.state import MISS_LIMITS, CameraState, Kind
from quatlab.rotation.euler import axis_indices
from quatlab.scene import text
from quatlab.scene.text import Grid, Span, Text
from quatlab.scene.transforms import AXES
from quatlab.ui import theme, widgets

_KINDS: dict[Kind, tuple[str, str]] = {
    "quaternion": ("Quaternion", "Each frame, multiply a quaternion by a small turn."),
    "euler": ("Euler angles", "The keys add to three stored angles."),
    "matrix": ("Matrix", "Each frame, multiply a matrix by a small turn. It does not lock either."),
    "rebuilt": (
        "Rebuilt quaternion",
        "A quaternion made afresh from three stored angles. It locks.",
    ),
}
_ORDERS: dict[Order, tuple[str, str]] = {
    order: (order, f"About the moving axes, {order[0]} outermost. It locks at {order[1]} = ±90°.")
    for order in get_args(Order)
}
_ORDERS["YXZ"] = ("YXZ", "Yaw, pitch, roll: the first-person camera. It locks looking straight up.")
_TURN_ABOUT: dict[TurnAbout, tuple[str, str]] = {
    "own": ("Own axes", "Post-multiply: q = q * step. Pitch and yaw add up to roll."),
    "world": ("World axes", "Pre-multiply: q = step * q."),
    "upright": ("Upright", "Yaw about the world's up; pitch and roll about the camera's own axes."),
}
_MOVES = {"Forward": -3, "Left": -1, "Back": 3, "Right": 1}


def panel(state: CameraState) -> None:
    angles, composing = state.pair
    switch = {
        kind: (_KINDS[kind][0], controls.keyed(_KINDS[kind][1], Action.SWITCH_CAMERA))
        for kind in (composing, angles)
    }
    if kind := widgets.choice("camera", switch, _described(state)):
        state.choose(kind)
    _turn_buttons(state)
    _mode_buttons(state)
    _readout(state)
    if widgets.section("More cameras", "Other camera models, Euler orders and axes."):
        _more_cameras(state)
    if widgets.section("The cost of getting near", "A steady turn past the lock.", state.near_miss):
        _near_miss(state)


def _described(state: CameraState) -> Kind:
    return state.shown[0] if state.near_miss else state.camera


def _turn_buttons(state: CameraState) -> None:
    width = widgets.share(6)
    for index, action in enumerate(TURNS):
        for sign, symbol in ((1, "+"), (-1, "−")):
            letter = "XYZ"[index]
            keys = f"Keys: Shift and {key_for(action, sign)}"
            tip = f"Turn {symbol}{STEP_DEGREES}° about {letter}. {keys}"
            if widgets.button(f"{letter} {symbol}", tip, width, colour=theme.palette().axes[index]):
                state.turn(AXES[index] * sign * radians(STEP_DEGREES))
            imgui.same_line()
    imgui.new_line()


def _mode_buttons(state: CameraState) -> None:
    width = widgets.share(2)
    controls.action_button(
        state, Action.GLIDE, "Glide to the lock", "Go to where Euler angles lock.", width
    )
    imgui.same_line()
    controls.reset_button(state, width)
    width = widgets.share(3)
    tip = "Both cameras, fed the same keys."
    controls.action_button(
        state, Action.SIDE_BY_SIDE, "Side by side", tip, width, state.side_by_side
    )
    imgui.same_line()
    if widgets.button("Outside", "Also show the camera from outside.", width, state.outside):
        state.outside = not state.outside
    imgui.same_line()
    controls.action_button(
        state, Action.FLY, "Fly", "Fly freely, or orbit the cube.", width, state.flying
    )
    if state.flying:
        moves = {
            along: (name, controls.keyed("Move along the camera's own axis.", Action.MOVE, along))
            for name, along in _MOVES.items()
        }
        if along := widgets.choice("move", moves, None):
            state.move(AXES[abs(along) - 1] * np.sign(along) * 0.2)


def _readout(state: CameraState) -> None:
    palette = theme.palette()
    rig, q = state.rig(_described(state)), state.rotation
    axis, angle = q.to_axis_angle()
    side = "left" if isinstance(rig, EulerCamera) else "right"
    widgets.heading(
        f"Quaternion of the {side} camera"
        if len(state.shown) > 1
        else "Quaternion, camera to world"
    )
    rows: list[list[Text]] = [
        ["", *text.component_header(palette)],
        ["q", *text.vector_cells(q.xyzw, palette)],
        ["axis", *text.vector_cells(axis, palette)] if angle > 1e-9 else ["axis", "any"],
        ["angle", text.angle(angle)],
    ]
    widgets.show(Grid(rows), tip="q = (axis · sin(angle / 2), cos(angle / 2))")

    stored = isinstance(rig, EulerCamera)
    angles = rig.angles if isinstance(rig, EulerCamera) else q.to_euler(state.order)
    widgets.heading(f"Euler angles {state.order}, " + ("as stored" if stored else "read off it"))
    cells = [
        Span(f"{'XYZ'[index]} {text.angle(value).ljust(8, text.FIGURE_SPACE)}", palette.axes[index])
        for index, value in zip(axis_indices(state.order), angles, strict=True)
    ]
    widgets.show(
        text.line(*cells), tip="Intrinsic: each turn is about an axis moved by those before."
    )
    widgets.heading("Matrix")
    tip = "The columns are the camera's own X, Y and Z. The view matrix uses the transpose."
    widgets.show(text.matrix_block("R =", q.to_matrix(), palette), tip=tip)
    imgui.spacing()


def _more_cameras(state: CameraState) -> None:
    groups: dict[str, tuple[Kind, Kind]] = {
        "Compose small turns": ("quaternion", "matrix"),
        "Store three angles": ("euler", "rebuilt"),
    }
    for title, kinds in groups.items():
        widgets.note(title)
        current = next(kind for kind in state.pair if kind in kinds)
        if kind := widgets.choice(title, {kind: _KINDS[kind] for kind in kinds}, current):
            state.choose(kind)
        if "quaternion" in kinds:
            state.turn_about = widgets.switch("turn about", _TURN_ABOUT, state.turn_about)
        elif order := widgets.choice("order", _ORDERS, state.order):
            state.choose_order(order)


def _near_miss(state: CameraState) -> None:
    tip = "Turn steadily past the lock, and plot what the three angles must do."
    if widgets.button("Fly past the lock", tip, widgets.room(), state.near_miss):
        state.show_near_miss(not state.near_miss)
    if state.near_miss:
        controls.timeline(state, "How far through the turn.")
        tip = "How near the turn comes to the lock."
        state.miss_degrees = widgets.slider("miss", state.miss_degrees, MISS_LIMITS, tip, 1, "°")
