"""The three axes that a camera's keys turn it about, drawn clear of whatever is at the centre."""

from math import hypot
from typing import NamedTuple

import numpy as np

from quatlab.keys import TURNS
from quatlab.labs.camera import gimbal
from quatlab.labs.camera.cameras import EulerCamera
from quatlab.labs.camera.lock_roll_pitch import IN_LINE, Freedom
from quatlab.labs.camera.model import CameraModel, Kind
from quatlab.labs.camera.readout_text import axis_name, keys_of
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common.context import Context
from quatlab.rotation.arrays import Array
from quatlab.rotation.euler import axis_indices
from quatlab.scene import figures, text
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Item, Label
from quatlab.scene.palette import Palette
from quatlab.scene.strokes import SHAPE, Shape, Strokes, arrow, curved_arrow, dashed, segments
from quatlab.scene.text import Span, bold

REACH = 3.0
KEY_ARC_RADIUS = 0.44
_KEY_ARC_REACHES = (2.72, 3.36)
_UPRIGHT = 0.7  # the cosine past which an axis looks more upright than level
_MIN_FORESHORTENING = 0.55  # the least fraction of its length that an axis is taken to show
_KEY_ARC = 4.7  # radians

Key = tuple[int, int]  # its axis, and its direction


class Axle(NamedTuple):
    number: int  # 0, 1 or 2, for X, Y or Z
    direction: Array
    start: float  # its distance from the centre
    name: str
    angle: str  # that of its ring, if it has one


def axles_of(model: CameraModel, kind: Kind, clearance: float) -> list[Axle]:
    """A camera's three axles. With no gimbal, they start `clearance` from the centre."""
    rig, axles = model.rig(kind), []
    for index, direction in enumerate(rig.control_axes):
        start, angle = clearance, ""
        if isinstance(rig, EulerCamera):
            ring = list(axis_indices(rig.order)).index(index)
            start, angle = gimbal.RING_RADII[ring], text.angle(rig.angles[ring], 0)
        axles.append(Axle(index, direction, start, axis_name(model, kind, index), angle))
    return axles


def axle_arrow(state: CameraState, axle: Axle, context: Context) -> list[Item]:
    """An axle's arrow, labelled with its name and keys. It thickens while they turn it."""
    colour, tip = context.palette.axes[axle.number], axle.direction * REACH
    width = 9.0 if state.trails.lit_seconds[axle.number] > 0 else 4.0
    keys = Span(f"\nkeys {keys_of(axle.number, context)}", context.palette.muted)
    return [
        arrow(axle.direction * axle.start, tip, colour, width, head=0.3),
        Label([bold(f"{axle.name} {axle.angle}".strip(), colour), keys], tip),
    ]


def key_arcs(
    state: CameraState, axles: list[Axle], keys: list[Key], context: Context
) -> list[Item]:
    """For each of two keys, an arc of the turn that it makes.

    Two that make the same turn go next to one another on their one line. Any others go apart.
    """
    screen = screen_axes(state.view.degrees)
    axes = [axles[index].direction * sign for index, sign in keys]
    in_line = axes[0] @ axes[1] > IN_LINE
    # Each may go round either end of its axis. The upper or right-hand one is clear of the stand.
    ends = [axis if axis @ (2 * screen[1] + 3 * screen[0]) > 0 else -axis for axis in axes]
    if in_line:
        ends[1] = ends[1] * np.sign(ends[0] @ ends[1])
    elif (screen[:2] @ ends[0]) @ (screen[:2] @ ends[1]) > 0:
        ends[0] = -ends[0]
    # The labels go on opposite sides of the line.
    beside = screen[0] if abs(ends[0] @ screen[1]) > _UPRIGHT else screen[1]
    items: list[Item] = []
    for nth, ((index, sign), axis, end) in enumerate(zip(keys, axes, ends, strict=True)):
        colour, hub = context.palette.axes[index], end * _KEY_ARC_REACHES[nth if in_line else 0]
        rim = figures.arc_round_axis(axis, _KEY_ARC, state.view.degrees) * KEY_ARC_RADIUS + hub
        key = context.key_for(TURNS[index], sign)
        label = bold(f"{axles[index].name} axis\n{key} key", colour)
        side = -beside if nth and in_line else beside
        items += [
            curved_arrow(rim, colour, 8, head=0.36),
            Label(label, hub, hub - side, KEY_ARC_RADIUS),
        ]
        width = 10.0 if state.trails.lit_seconds[index] > 0 else 7.0
        start = axles[index].start
        for line in (np.outer([start, REACH + 0.6], end), np.outer([start, REACH], -end)):
            if nth and in_line:  # in dashes, so that both show
                items.append(_butt_ended(dashed(line, colour, width + 1, dash=0.24)))
            else:
                items.append(segments(line[0], line[1], colour, width))
    return items


def _butt_ended(strokes: Strokes) -> Strokes:
    """Squares off the strokes' ends in place. Round ends would close the gaps between dashes."""
    strokes.rows[:, SHAPE] = Shape.BUTT.value
    return strokes


def lost_direction(state: CameraState, free: Freedom, palette: Palette) -> list[Item]:
    """A dashed axis that no key turns about. Its label goes at the lower end."""
    right, up = screen_axes(state.view.degrees)[:2] @ free.lost
    length = REACH / max(hypot(right, up), _MIN_FORESHORTENING)  # to stick out of the rings
    tip = free.lost * (-length if up > 0 else length)
    label = "no key turns\nabout this axis" if free.locked else "hard to turn\nabout this axis"
    ends = (np.array([end / length * 1.3, end]) for end in (-tip, tip))
    return [
        *(dashed(end, palette.alert, 4, dash=0.04 * length) for end in ends),
        Label(bold(label, palette.alert), tip),
    ]
