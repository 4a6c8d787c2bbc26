"""What a camera sees: the cube on its floor, its own tilt, and landmarks to fly among."""

from functools import partial
from math import cos, radians, sin, tan

import numpy as np

from quatlab.labs.camera.lock_roll_pitch import freedom, pitch, roll
from quatlab.labs.camera.model import ORBIT_DISTANCE, CameraModel, Kind
from quatlab.labs.camera.state import CameraState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.caching import cached
from quatlab.scene.camera import Camera, Lens
from quatlab.scene.elements import Item, Label, Solid, View
from quatlab.scene.fills import fan
from quatlab.scene.geometry import arc, unit
from quatlab.scene.mesh import Mesh, MeshBuilder
from quatlab.scene.mesh_library import MeshName, face_colour
from quatlab.scene.palette import METAL, Palette, faded, rgb
from quatlab.scene.shadows import shadow
from quatlab.scene.strokes import Depth, arrow, curved_arrow, dashed
from quatlab.scene.transforms import AXES, IDENTITY, X, Y, Z, cross, view_matrix

FLOOR_HEIGHT = -1.0
CLOSE_UP_DISTANCE = 5.6
HALF_FOV = radians(22)
_MIN_HALF_WIDTH = 0.36  # as a slope; the cube's corners reach 0.33
_HALF_WIDTH_WITH_MARKS = 0.5
_MARKS_DISTANCE = 40.0
_MIN_MARKED = radians(0.5)


def lens_view(state: CameraState, kind: Kind, palette: Palette) -> View:
    model = state.model
    q, eye = model.rig(kind).orientation, _eye(model, kind)
    items = [*_world(state.view.mesh, palette, model.flying, bool(eye[1] > FLOOR_HEIGHT))]
    caption, has_pitch = "", _marks_pitch(state)
    if model.flying:  # where marks would hide the scenery
        rolled = roll(q)
        caption = f"pitch {text.angle(pitch(q), 0)}"
        caption += "" if rolled is None else f"     roll {text.angle(rolled, 0)}"
    else:
        items += _tilt_marks(state, kind, eye, has_pitch, palette)
    half_width = _HALF_WIDTH_WITH_MARKS if has_pitch else _MIN_HALF_WIDTH
    lens = Lens(half_width / state.view.zoom, tan(HALF_FOV) / state.view.zoom, near=0.2)
    goal = partial(_goal_marks, state, kind, palette)
    return View("lens", Camera(view_matrix(q, eye), lens), items, "", caption, sky=True, goal=goal)


def _eye(model: CameraModel, kind: Kind) -> Array:
    """The camera's position. An orbit is drawn from closer in, so the cube fills the view."""
    return model.eye(kind) * (CLOSE_UP_DISTANCE / ORBIT_DISTANCE if model.orbiting else 1)


def _marks_pitch(state: CameraState) -> bool:
    """Whether pitch is marked as well as roll: side by side, or in panes a lesson chose."""
    return state.model.side_by_side or bool(state.view.panes)


def _goal_marks(state: CameraState, kind: Kind, palette: Palette, pose: Quaternion) -> list[Item]:
    """Draws where the horizon and the cube would be if the camera had this pose."""
    model = state.model
    moved = model.rig(kind).orientation * pose.conjugate()
    ahead = unit(pose.rotate(-Z) * (1, 0, 1)) * _MARKS_DISTANCE
    horizon = _eye(model, kind) + moved.rotate(arc(ahead, cross(Y, ahead), -0.9, 0.9))
    label_at = horizon[len(horizon) * 2 // 3]
    items: list[Item] = [
        dashed(horizon, palette.q, 3.5, dash=1),
        Label(text.bold("the goal's\nhorizon", palette.q), label_at, label_at + moved.rotate(Y)),
    ]
    if model.orbiting:
        items.append(motion_cues.outline(figures.posed(state.view.mesh, moved, 1.0), palette.q, 3))
    return items


def _tilt_marks(
    state: CameraState, kind: Kind, eye: Array, has_pitch: bool, palette: Palette
) -> list[Item]:
    """Draws the camera's roll and pitch, from the horizon to a line across the middle."""
    rig = state.model.rig(kind)
    rolled, pitched = roll(rig.orientation), pitch(rig.orientation)
    if rolled is None:  # looking straight up or down
        return []
    right, up, back = rig.orientation.to_matrix().T
    centre, large = eye - back * _MARKS_DISTANCE, state.shown_panes[0] == "lens"
    half_width = _HALF_WIDTH_WITH_MARKS if has_pitch else _MIN_HALF_WIDTH
    reach = _MARKS_DISTANCE * half_width / state.view.zoom
    items: list[Item] = []
    if abs(rolled) >= _MIN_MARKED:
        rim = centre + arc(right, up, -rolled, 0) * reach * 0.93
        colour = palette.alert if freedom(rig.control_axes).locked else palette.text
        label = text.bold(f"roll\n{text.angle(rolled, 0)}", colour)
        items += [
            fan(centre, rim, faded(colour, 0.2)),
            curved_arrow(rim, colour, 5, head=0.08 * reach),
            Label(label, rim[-1], rim[-1] + np.sign(-rolled) * up, large=large and has_pitch),
        ]
    if abs(pitched) >= _MIN_MARKED and has_pitch:
        level = right * cos(rolled) - up * sin(rolled)
        drop = np.clip(-tan(pitched) * _MARKS_DISTANCE, -reach, reach) * cross(back, level)
        end = centre + level * reach * 0.85
        label = text.bold(f"pitch\n{text.angle(pitched, 0)}")
        items += [
            arrow(end + drop, end, palette.text, 4, Depth.ON_TOP, head=0.1 * reach),
            Label(label, end, end + drop, large=large),
        ]
    if items:
        ends = centre + np.outer([-0.95, 0.95], right) * reach
        items.append(dashed(ends, faded(palette.text, 0.8), 2, dash=reach / 16))
    return items


@cached(8)
def _world(mesh: MeshName, palette: Palette, flying: bool, from_above: bool) -> tuple[Item, ...]:
    """The scenery. From below the floor is left out, or it would be a grid in the sky."""
    subject = figures.posed(mesh, Quaternion.identity(), 1.0)
    floor: list[Item] = [
        shadow(subject, FLOOR_HEIGHT, palette),
        figures.floor(palette, FLOOR_HEIGHT, *((10, 3.0) if flying else (4, 1.7))),
    ]
    items = [*floor, subject] if from_above else [subject]
    return (*items, Solid(_landmarks(), IDENTITY)) if flying else tuple(items)


def _landmarks() -> Mesh:
    """A tower on each of ±X and ±Z in that side's colour, and trees between. All point up."""
    builder = MeshBuilder()
    square = np.array([X + Z, X - Z, -X - Z, -X + Z])
    for axis in (0, 2):
        for sign in (1, -1):
            foot = sign * 24 * AXES[axis] + FLOOR_HEIGHT * Y
            builder.box(foot + 3 * Y, (1, 3, 1), METAL)
            roof = [foot + 6 * Y + square * 1.6, foot + 9.5 * Y + square * 0.02]
            builder.loft(roof, face_colour(axis, sign))
    for index, bearing in enumerate(np.radians(np.arange(11.25, 360, 22.5))):
        distance, height = 13 + 5 * (index % 3), 2.6 + 0.7 * (index % 4)
        foot = distance * (np.cos(bearing) * X + np.sin(bearing) * Z) + FLOOR_HEIGHT * Y
        builder.box(foot + 0.4 * Y, (0.18, 0.4, 0.18), rgb(0xA58B6B))
        crown = [foot + 0.8 * Y + square * 0.9, foot + height * Y + square * 0.02]
        builder.loft(crown, rgb(0x7FA37A))
    return builder.build()
