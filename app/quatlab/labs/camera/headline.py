"""Says in a sentence what is happening to the cameras, or what to try."""

from math import degrees, radians

import numpy as np

from quatlab.keys import TURNS, Action, Direction, key_for
from quatlab.labs.camera import near_miss
from quatlab.labs.camera.glide_to_lock import nearest_lock
from quatlab.labs.camera.lock_roll_pitch import IN_LINE, Freedom, freedom, roll
from quatlab.labs.camera.model import CameraModel, Kind, stores_angles
from quatlab.labs.camera.readout_text import axis_name
from quatlab.labs.camera.state import CameraState
from quatlab.labs.camera.trail_lines import legs_of
from quatlab.labs.common.context import Context
from quatlab.scene import text
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import Z

_SWITCH, _GLIDE, _RESET = map(key_for, (Action.SWITCH_CAMERA, Action.GLIDE, Action.RESET))
_AT_THE_POLE = 0.05  # the cosine of a middle angle that is within 3° of the lock


def finding(model: CameraModel, context: Context) -> Text:
    if model.near_miss:
        return bold(f"peak {_peak(model)}", context.palette.alert)
    return bold(_gap(model)) if model.side_by_side else ""


def headline(state: CameraState, context: Context) -> Text:
    model = state.model
    if model.near_miss:
        return [
            f"The camera turns at a steady {text.angle(near_miss.SPEED, 0)} a second, ",
            f"passing {model.miss_degrees:g}° from the lock.\nTo keep up, its rings must reach ",
            bold(f"{_peak(model)}.", context.palette.alert),
        ]
    freedoms = [freedom(model.rig(kind).control_axes) for kind in model.shown]
    if model.side_by_side:
        return _comparison(state, freedoms, context)
    if freedoms[0].near_lock:
        why = "Mixing the world's axes with its own brings the lock back."
        cure = f"Press {_SWITCH} for the other camera." if stores_angles(model.camera) else why
        rolled_instead = _rolled_instead(state, model.camera, freedoms[0], context)
        second_line = f"{rolled_instead} {cure}".strip()
        return [*_lock_sentence(model, freedoms[0], context), f"\n{second_line}"]
    if stores_angles(model.camera):
        return _angles_advice(model, context)
    return _composing_advice(state, context)


def _peak(model: CameraModel) -> str:
    rates = near_miss.passage(model.order, radians(model.miss_degrees)).rates
    return f"{degrees(np.abs(rates).max()):.0f}° a second"


def _gap(model: CameraModel) -> str:
    left, right = (model.rig(kind).orientation for kind in model.pair)
    return f"{text.angle(left.angle_to(right), 2)} apart"


def _comparison(state: CameraState, freedoms: list[Freedom], context: Context) -> Text:
    model = state.model
    gap = bold(f"The cameras are {_gap(model)}.")
    if not (near := [free for free in freedoms if free.near_lock]):
        return [f"Both cameras get the same keys. Press {_GLIDE}, then turn them.\n", gap]
    where = " on the left" if freedoms[0].near_lock else " on the right"
    verdict = _lock_sentence(model, near[0], context, where)
    if len(near) > 1:
        return [*verdict, "\n", gap, " The right one has lost a freedom too."]
    if rolled_instead := _rolled_instead(state, model.pair[0], near[0], context):
        return [*verdict, f"\n{rolled_instead} ", gap]
    return [*verdict, "\n", gap]


def _rolled_instead(state: CameraState, kind: Kind, free: Freedom, context: Context) -> str:
    """A sentence, if a key that should pitch or yaw has just rolled a locked camera."""
    legs, rig = legs_of(state, kind), state.model.rig(kind)
    if not (free.locked and legs and (axis := legs[-1].axis) in (0, 1)):
        return ""
    if abs(rig.control_axes[axis] @ rig.orientation.rotate(Z)) < IN_LINE:
        return ""
    sign = int(legs[-1].keys[axis])
    key = context.key_for(TURNS[axis], sign)
    way = ("up", "left") if sign > 0 else ("down", "right")
    return f"{key} should point it {way[axis]}, but only rolls it."


def _angles_advice(model: CameraModel, context: Context) -> str:
    middle, lock = "XYZ".index(model.order[1]), nearest_lock(model.euler_degrees[1])
    key = context.key_for(TURNS[middle], 1 if lock > model.euler_degrees[1] else -1)
    name = axis_name(model, model.camera, middle)
    thing = "aeroplane" if model.aeroplane else "camera"
    return (
        f"This {thing} stores three angles, as if it hung in three rings.\n"
        f"Hold {key} until {name} reaches {text.fixed(lock, 0)}°, or press {_GLIDE}, "
        "and watch two axles line up."
    )


def _composing_advice(state: CameraState, context: Context) -> str:
    model = state.model
    if abs(np.cos(model.rotation.to_euler(model.order)[1])) < _AT_THE_POLE:
        return (
            f"Euler angles lock at this pose, but this camera is free.\nPress {_SWITCH} to compare."
        )
    if model.flying:
        letters = [context.key_for(Action.MOVE, way) for way in Direction]
        reset = "The Reset button" if _RESET in letters else _RESET
        fly = f"Fly with {' '.join(letters)} and look with the arrow keys."
        return f"{fly} {reset} brings the cube back."
    then = f"Then press {_SWITCH} to try Euler angles, and {_GLIDE} to see them lock."
    history = state.trails.histories.get(model.camera)
    has_rolled = abs(roll(model.rotation) or 0) > radians(0.5)
    if has_rolled and history and history.avoided_z and legs_of(state, model.camera):
        return f"The horizon has rolled, though you turned only about X and Y.\n{then}"
    subject = "the aeroplane" if model.aeroplane else f"your view of the {state.view.mesh}"
    return f"Hold the arrow keys, Q or E to turn {subject}.\n{then}"


def _lock_sentence(
    model: CameraModel, free: Freedom, context: Context, where: str = ""
) -> list[str | Span]:
    palette = context.palette
    verdict = bold(f"{'Gimbal lock' if free.locked else 'Near the lock'}{where}: ", palette.alert)
    if not free.twin_keys:
        return [verdict, "the three axes lie in or near one plane."]
    kind = model.shown[-1] if "right" in where else model.shown[0]
    first, second = (
        bold(f"{context.key_for(TURNS[i], sign)} ({axis_name(model, kind, i)})", palette.axes[i])
        for i, sign in free.twin_keys
    )
    alike = " make the same turn." if free.locked else " make almost the same turn."
    cause = ""
    if free.locked and stores_angles(kind) and not where:
        middle = axis_name(model, kind, "XYZ".index(model.order[1]))
        cause = f"at {middle} = {text.fixed(model.euler_degrees[1], 0)}°, "
    return [verdict, cause, first, " and ", second, alike]
