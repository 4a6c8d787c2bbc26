"""A camera seen from outside: going round the cube, or turning on the spot, in rings or free."""

import numpy as np

from quatlab.labs.camera import control_axes, gimbal
from quatlab.labs.camera.axis_box import freedom_inset
from quatlab.labs.camera.cameras import AnyCamera, EulerCamera
from quatlab.labs.camera.controller import CameraHandle
from quatlab.labs.camera.lock_roll_pitch import freedom
from quatlab.labs.camera.model import CameraModel, Kind, stores_angles
from quatlab.labs.camera.state import CameraState
from quatlab.labs.camera.trail_lines import legs_of, trail_lines
from quatlab.labs.common.context import Context
from quatlab.rotation import Quaternion
from quatlab.scene import figures, motion_cues
from quatlab.scene.caching import cached
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Item, Solid, View
from quatlab.scene.fills import filled_quads, ground
from quatlab.scene.handles import Handle
from quatlab.scene.mesh_library import MeshName, airliner, movie_camera
from quatlab.scene.palette import Palette, faded
from quatlab.scene.shadows import shadow
from quatlab.scene.strokes import segments
from quatlab.scene.transforms import Y, Z, model_matrix, transformed

ORBIT_RADIUS = 2.25
_ORBITING_SIZE, _CUBE_SIZE = 0.72, 0.56
_CAMERA_SIZE, _AEROPLANE_SIZE = 1.22, 0.84  # on the spot: as large as the inner ring allows
_BEHIND_AND_ABOVE = np.array([(0, 0, ORBIT_RADIUS + 0.65), (0, 0.9, ORBIT_RADIUS + 0.2)])
_AHEAD_AND_ABOVE = np.array([(0, 0, -1.42), (0, 1.3, -0.3)])
_SQUARE = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)], float)
_LENS, _FAR = _SQUARE * (0.28, 0.22, 0) - 0.8 * Z, _SQUARE * (0.72, 0.6, 0) - 2.1 * Z
_FRUSTUM_SIDES = np.array(
    [(0, 3, 7, 4), (1, 0, 4, 5), (2, 1, 5, 6), (3, 2, 6, 7)]
)  # of those eight corners


def outside_view(state: CameraState, kind: Kind, context: Context) -> View:
    """The camera in orbit or, where only its orientation matters, turning on the spot."""
    model = state.model
    orbits = model.orbiting and not (stores_angles(kind) or model.side_by_side or model.aeroplane)
    return (_in_orbit if orbits else _on_the_spot)(state, kind, context)


def mounted_body(model: CameraModel, rig: AnyCamera, palette: Palette) -> list[Item]:
    """The camera or the aeroplane on the spot, with its gimbal if it has one."""
    body = _centred_body(model.aeroplane, rig.orientation)
    if isinstance(rig, EulerCamera):
        return [body, *gimbal.mechanism(rig)]
    floor = gimbal.FOOT_HEIGHT
    return [ground(palette, floor * Y, 2.0), shadow(body, floor, palette, slanted=False), body]


def _in_orbit(state: CameraState, kind: Kind, context: Context) -> View:
    """The camera circling the cube. A small pane shows only the axes being turned about."""
    model, palette = state.model, context.palette
    body, is_large = _orbiting_body(model.rig(kind).orientation), state.shown_panes[0] == "outside"
    lens, far = (transformed(body.model, corners)[:, :3] for corners in (_LENS, _FAR))
    legs = legs_of(state, kind)
    items: list[Item] = [
        *_cube_on_its_ground(state.view.mesh, palette),
        body,
        filled_quads(np.concatenate([lens, far])[_FRUSTUM_SIDES], faded(palette.text, 0.07)),
        segments(lens, far, faded(palette.text, 0.35), 1.2),
        Handle(CameraHandle.CAMERA, body.model[:3, 3], 0.75 * _ORBITING_SIZE),
        *trail_lines(legs, _BEHIND_AND_ABOVE, palette),
    ]
    for axle in control_axes.axles_of(model, kind, 1.8 * _CUBE_SIZE):
        if is_large or state.trails.lit_seconds[axle.number] > 0:
            items += control_axes.axle_arrow(state, axle, context)
    for leg in legs if is_large else ():
        items += motion_cues.ghost(_orbiting_body(leg.poses[0]), palette.muted, 0.6)
    camera = state.view.orthographic(*((3.5, 3.3) if is_large else (2.95, 2.95)))
    view = View("outside", camera, items)
    view.goal = lambda q: motion_cues.goal(_orbiting_body(q), palette)
    return view


def _on_the_spot(state: CameraState, kind: Kind, context: Context) -> View:
    model, palette = state.model, context.palette
    rig, compared = model.rig(kind), _compared_keys(model, kind)
    free, axles = freedom(rig.control_axes), control_axes.axles_of(model, kind, 1.2)
    items = control_axes.key_arcs(state, axles, compared, context) if compared else []
    if free.near_lock:
        items += control_axes.lost_direction(state, free, palette)
    for axle in axles:
        if axle.number not in dict(compared):
            items += control_axes.axle_arrow(state, axle, context)
    items += mounted_body(model, rig, palette)
    if model.near_miss or not isinstance(rig, EulerCamera):  # rings show the turn already
        items += trail_lines(legs_of(state, kind), _AHEAD_AND_ABOVE, palette)
    # It is dragged by its back, since its middle goes nowhere.
    back = rig.orientation.rotate(0.7 * Z)
    items.append(Handle(CameraHandle.CAMERA, back, 0.7, model.shown.index(kind)))
    if isinstance(rig, EulerCamera):
        items += gimbal.ring_handles(rig)
    # Room is reserved for the box all the time, so that the picture does not jump when it appears.
    has_inset = model.focus and not (model.near_miss or "freedom" in state.shown_panes)
    is_wide = len(state.shown_panes) == len(model.shown) == 1
    room_below = 0.55 if has_inset and not is_wide else 0.0
    if has_inset and (compared or free.near_lock):
        corner = np.array([-3.75, -1.7, 0] if is_wide else [-2.5, -3.6, 0])
        centre = corner @ screen_axes(state.view.degrees)
        items += freedom_inset(state, rig.control_axes, centre, is_wide, palette)
    half_width = 4.7 if has_inset and is_wide else _half_width(state)
    camera = state.view.orthographic(half_width, 3.45 + room_below, lowered=room_below - 0.12)
    view = View("outside", camera, items)
    view.goal = lambda q: motion_cues.goal(_centred_body(model.aeroplane, q), palette)
    return view


def _half_width(state: CameraState) -> float:
    """Half the view's width, with room for the key arcs round the outer ring's axle."""
    across = abs(screen_axes(state.view.degrees)[0, "XYZ".index(state.model.order[0])])
    return max(3.3, 3.6 * float(across) + 0.3)


@cached(4)
def _cube_on_its_ground(mesh: MeshName, palette: Palette) -> tuple[Item, ...]:
    cube = figures.posed(mesh, Quaternion.identity(), _CUBE_SIZE)
    return ground(palette, -_CUBE_SIZE * Y, 2.85), shadow(cube, -_CUBE_SIZE, palette), cube


@cached(8)
def _orbiting_body(q: Quaternion) -> Solid:
    return Solid(movie_camera(), model_matrix(q, q.rotate(ORBIT_RADIUS * Z), _ORBITING_SIZE))


def _centred_body(is_aeroplane: bool, q: Quaternion) -> Solid:
    if is_aeroplane:
        return Solid(airliner(), model_matrix(q, scale=_AEROPLANE_SIZE))
    return Solid(movie_camera(), model_matrix(q, scale=_CAMERA_SIZE))


def _compared_keys(model: CameraModel, kind: Kind) -> list[control_axes.Key]:
    """The two keys that make one turn near the lock: this camera's, or else the stored angles'."""
    free = freedom(model.rig(kind).control_axes)
    if not free.near_lock:
        angles = model.rig(model.pair[0])
        if model.pair[0] not in model.shown:
            angles = EulerCamera(model.rotation.to_euler(model.order), model.order)
        free = freedom(angles.control_axes)
    return [] if model.near_miss else free.twin_keys
