"""The same three Euler angles, turned one by one about moving axes and about fixed axes."""

import numpy as np

from quatlab.labs.common.context import Context
from quatlab.labs.convert.state import ConvertState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.euler import axis_indices
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.camera import orthographic_camera, screen_axes
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.fills import fan
from quatlab.scene.geometry import arc
from quatlab.scene.palette import faded
from quatlab.scene.strokes import arrow, curve, segments
from quatlab.scene.text import Text, bold
from quatlab.scene.transforms import AXES

SIZE = 0.66
_AXIS_REACH, _IDLE_REACH = 1.75, 1.45
_END_ON = 0.85  # the cosine past which an idle axis would be only a blot on the lettering
_COLUMNS, _ROW = (-3.9, 0.0, 3.9), 2.5  # on screen; the rows are this far above and below


def frames_view(state: ConvertState, context: Context) -> View:
    """Two rows of poses, each drawn with the axis that it has just turned about."""
    model, view = state.model, state.view
    angles = model.q.to_euler(model.sequence)
    moving, first = _row(state, angles, True, context)
    fixed, second = _row(state, angles, False, context)
    items = [*moving, *fixed, *_angle_between(state, float(first.angle_to(second)), context)]
    listed = ", ".join(text.angle(angle, 0) for angle in angles)
    title: Text = [bold(listed, context.palette.angle), " in turn, about two kinds of axes"]
    centre = tuple((0.1 * screen_axes(view.degrees)[:2].sum(axis=0)).tolist())
    camera = orthographic_camera(5.8 / view.zoom, 4.95 / view.zoom, centre, view.degrees)
    return View("frames", camera, items, title)


def _row(
    state: ConvertState, angles: Array, moving: bool, context: Context
) -> tuple[list[Item], Quaternion]:
    """The drawings of one row, and the pose that it ends in."""
    sequence, palette = state.model.sequence, context.palette
    view_degrees, pose = state.view.degrees, Quaternion.identity()
    right, up, toward = screen_axes(view_degrees)
    middle = (_ROW if moving else -_ROW) * up
    name = f"Moving axes, {sequence.upper()}" if moving else f"Fixed axes, {sequence.lower()}"
    heading = middle + 1.95 * up - 5.6 * right
    items: list[Item] = [Label(bold(name), heading, heading - right)]
    for column, index, angle in zip(_COLUMNS, axis_indices(sequence), angles, strict=True):
        turn, at = Quaternion.from_axis_angle(AXES[index], angle), middle + column * right
        pose = pose * turn if moving else turn * pose
        axes = pose.rotate(AXES) if moving else AXES
        solid = figures.posed(state.view.mesh, pose, SIZE, at)
        items += [solid] if column == _COLUMNS[-1] else motion_cues.ghost(solid, palette.muted, 1.9)
        for idle in {0, 1, 2} - {index}:
            if abs(axes[idle] @ toward) > _END_ON:
                continue
            start = figures.clearance(axes[idle], view_degrees, SIZE, _IDLE_REACH)
            ends = at + np.outer([start, _IDLE_REACH], axes[idle])
            items.append(arrow(ends[0], ends[1], palette.axes[idle], 2, head=0.16))
        axis = axes[index]
        active = figures.axis_and_angle(axis, angle, view_degrees, palette, _AXIS_REACH, SIZE, at)
        whose = f"{'its' if moving else 'fixed'} {'XYZ'[index]}"
        words = [bold(f"{whose}: ", palette.axis), bold(text.angle(angle, 0), palette.angle)]
        items += [item for item in active if not isinstance(item, Label)]
        items.append(Label(words, at - (_AXIS_REACH - 0.15) * up, at))
    return items, pose


def _angle_between(state: ConvertState, angle: float, context: Context) -> list[Item]:
    """A wedge that faces the viewer, tied to the last pose of each row."""
    right, up, _ = screen_axes(state.view.degrees)
    apex, colour = (_COLUMNS[-1] + 0.7) * right - 0.4 * up, context.palette.angle
    rim = apex + 0.8 * arc(right, up, -angle / 2, angle / 2)
    near, far = _COLUMNS[-1] + 1.3, _COLUMNS[-1] + 1.75
    bracket = np.array([(near, _ROW), (far, _ROW), (far, -_ROW), (near, -_ROW)]) @ [right, up]
    return [
        curve(bracket, faded(colour, 0.5), 2),
        fan(apex, rim, faded(colour, 0.3)),
        segments(apex, rim[[0, -1]], colour, 2),
        curve(rim, colour, 4),
        Label(bold(f"{text.angle(angle, 0)} apart", colour), apex, apex + right),
    ]
