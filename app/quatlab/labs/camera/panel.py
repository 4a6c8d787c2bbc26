"""The camera lab's controls."""

from math import radians
from typing import get_args

import numpy as np
from imgui_bundle import imgui

from quatlab.keys import DIRECTIONS, STEP_DEGREES, Action, Direction
from quatlab.labs.camera.cameras import Order, TurnAbout
from quatlab.labs.camera.model import MISS_LIMITS, Focus, Kind
from quatlab.labs.camera.readout_panel import draw_readout
from quatlab.labs.camera.readout_text import one_line
from quatlab.labs.camera.scene import PANES
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common import panel_widgets
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Panel
from quatlab.scene.text import Span
from quatlab.scene.transforms import AXES
from quatlab.ui import theme, widgets

_KINDS: dict[Kind, tuple[str, str]] = {
    "quaternion": ("Quaternion", "The keys multiply a quaternion by small turns."),
    "euler": ("Euler angles", "The keys add to three stored angles."),
    "matrix": ("Matrix", "The keys multiply a matrix by small turns. It does not lock either."),
    "rebuilt": ("Angles → q", "The keys add to three angles, and q is made from those. It locks."),
}
_LISTED_AS: dict[Kind, str] = {
    "quaternion": "Quaternion",
    "euler": "Euler angles",
    "matrix": "Rotation matrix",
    "rebuilt": "Quaternion made from Euler angles",
}
_FOCUSES: dict[Focus, tuple[str, str]] = {
    "lens": ("Its view", "Make what the camera sees the large picture."),
    "outside": ("Outside", "Make the camera, seen from outside, the large picture."),
    "freedom": ("Axis box", "A box on the keys' three axes. It goes flat at gimbal lock."),
}
_SHORT_NAMES: dict[Kind, str] = {"euler": "Euler", "rebuilt": "Angles"}
_MORE_WIDTH, _ROOM_FOR_WHOLE_NAMES = 26, 320
_ORDERS: dict[Order, tuple[str, str]] = {
    order: (order, f"About the moving axes, {order[0]} outermost. It locks at {order[1]} = ±90°.")
    for order in get_args(Order)
}
_ORDERS["YXZ"] = ("YXZ", "Yaw, pitch, roll: the first-person camera. It locks looking straight up.")
_TURN_ABOUT: dict[TurnAbout, tuple[str, str]] = {
    "own": ("Own axes", "Post-multiply: q = q * step. Pitch and then yaw can make a roll."),
    "world": ("World axes", "Pre-multiply: q = step * q."),
    "upright": ("Upright", "Yaw about the world's up; pitch and roll about the camera's own axes."),
}
_SECONDS_PER_CLICK = 0.2  # of flight


def camera_switch(state: CameraState) -> None:
    """Draws the buttons that choose the camera, and a menu of the two rarer kinds."""
    model, controller = state.model, state.controller
    angles, composing = model.pair
    row = widgets.item_width(4) * 4 - _MORE_WIDTH
    is_tight = widgets.free_width() < _ROOM_FOR_WHOLE_NAMES
    fractions = (0.47, 0.33) if is_tight else (0.39, 0.41)
    for kind, fraction in zip((composing, angles), fractions, strict=True):
        label, tip = _KINDS[kind]
        label, width = _SHORT_NAMES.get(kind, label) if is_tight else label, fraction * row
        tip = panel_widgets.with_key(tip, Action.SWITCH_CAMERA)
        if widgets.button(f"{label}##camera", tip, width, model.shown == (kind,)):
            controller.show_near_miss(False)
            controller.choose(kind)
            if model.side_by_side:
                controller.perform(Action.SIDE_BY_SIDE)
        imgui.same_line()
    tip, both = "Side by side, fed the same keys.", len(model.shown) > 1
    panel_widgets.action_button(state, Action.SIDE_BY_SIDE, "Both", tip, 0.2 * row, both)
    imgui.same_line()
    if widgets.button("▾##more cameras", "Two more kinds of camera.", _MORE_WIDTH):
        imgui.open_popup("more cameras")
    if imgui.begin_popup("more cameras"):
        for kind, name in _LISTED_AS.items():
            if kind not in model.pair and imgui.selectable(name, False)[0]:
                controller.show_near_miss(False)
                controller.choose(kind)
            widgets.tooltip("" if kind in model.pair else _KINDS[kind][1])
        imgui.end_popup()


def lock_and_reset(state: CameraState) -> None:
    width, tip = widgets.item_width(2) * 1.2, "Go to where Euler angles lock."
    panel_widgets.action_button(state, Action.GLIDE, "Go to gimbal lock", tip, width)
    imgui.same_line()
    panel_widgets.reset_button(state, widgets.free_width())


def panel(state: CameraState, context: Context) -> None:
    model = state.model
    draw_readout(state, context)
    panel_widgets.turn_buttons(
        context,
        lambda index, sign: state.controller.turn(AXES[index] * sign * radians(STEP_DEGREES)),
        STEP_DEGREES,
    )
    large = state.shown_panes[0]
    widgets.row_label(Span("Large:", theme.palette().muted), 0)
    if focus := widgets.choice("focus", _FOCUSES, large if large in _FOCUSES else None, 3):
        state.controller.show_near_miss(False)
        model.focus, state.view.panes, state.view.alone = focus, (), ""
    width, tip = widgets.item_width(2), "The lock that pilots and gamers meet."
    panel_widgets.action_button(state, Action.PITCH_UP, "Pitch straight up", tip, width)
    imgui.same_line()
    tip = "From outside, show an aeroplane in place of the camera."
    if widgets.button("Show aeroplane", tip, width, model.aeroplane):
        model.aeroplane = not model.aeroplane
        model.focus = "outside" if model.aeroplane else "lens"
    imgui.dummy((0, 2))
    if widgets.section("More pictures", "Numbers, code, and further views."):
        panel_widgets.pane_toggles(state, PANES)
    if widgets.section("Near the lock", "A steady turn that just misses it.", model.near_miss):
        _near_miss(state)
    if widgets.section("Order, axes and flying", "The Euler order, and how the keys move it."):
        _order_and_axes(state)
        _flying(state)


def timeline(state: CameraState) -> None:
    panel_widgets.timeline(state, "How far through the turn past the lock.")


def _flying(state: CameraState) -> None:
    tip, width = "Fly freely, or go round the cube.", widgets.free_width()
    panel_widgets.action_button(state, Action.FLY, "Fly", tip, width, state.model.flying)
    if state.model.flying:
        tip = "Move along the camera's own axis."
        moves = {
            way: (way.name.capitalize(), panel_widgets.with_key(tip, Action.MOVE, way))
            for way in Direction
        }
        if way := widgets.choice("move", moves, None):
            state.controller.move(np.multiply(DIRECTIONS[way], _SECONDS_PER_CLICK))


def _order_and_axes(state: CameraState) -> None:
    model = state.model
    widgets.note("Euler angles: the order of the rings")
    if order := widgets.choice("order", _ORDERS, model.order):
        state.controller.choose_order(order)
    widgets.note("Quaternion: the keys turn it about")
    model.turn_about = widgets.switch("turn about", _TURN_ABOUT, model.turn_about)


def _near_miss(state: CameraState) -> None:
    model = state.model
    tip = "Turn steadily past the lock, and plot what the three angles must do."
    if widgets.button("Turn past the lock", tip, widgets.free_width(), model.near_miss):
        state.controller.show_near_miss(not model.near_miss)
    if model.near_miss:
        timeline(state)
        tip = "How near the turn comes to the lock."
        model.miss_degrees = widgets.slider("miss", model.miss_degrees, MISS_LIMITS, tip, 1, "°")


PANEL = Panel(
    panel,
    {"camera": camera_switch, "lock": lock_and_reset, "t": timeline},
    essentials=("camera", "lock"),
    readout=one_line,
)
