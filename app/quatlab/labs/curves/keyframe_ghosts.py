"""The keyframes on the globe: a handle on the curve for each, and its ghost to one side."""

import numpy as np

from quatlab.labs.common.context import Context
from quatlab.labs.common.pose_on_arm import ARM, PoseOnArm
from quatlab.labs.common.sampled_path import track
from quatlab.labs.curves.controller import CurvesHandle
from quatlab.labs.curves.model import CurvesModel
from quatlab.labs.curves.state import CurvesState
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, motion_cues
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Item, Label, Solid
from quatlab.scene.handles import Handle
from quatlab.scene.palette import faded
from quatlab.scene.strokes import NO_STROKES, Strokes, dots, segments
from quatlab.scene.text import bold

HALF_VIEW = ARM + 0.95  # fixed, so that the picture holds still while a keyframe is dragged
_FEW_KEYS = 6  # keyframes; with more, the mesh and its ghosts are drawn smaller
_ANGLE_OFFSETS = np.radians([0, *(side * step for step in range(10, 181, 10) for side in (1, -1))])
_DISTANCE_FACTORS = np.array([1, 1.25, 1.5, 2, 2.5])


def mesh_size(model: CurvesModel) -> float:
    return 0.35 if len(model.keys) <= _FEW_KEYS else 0.22


def keyframes(state: CurvesState, context: Context) -> tuple[list[Solid], Strokes, list[Item]]:
    """Draws the keyframes. Returns their ghosts, their lines to the curve, and everything else."""
    model, palette = state.model, context.palette
    on_arm, size = PoseOnArm(state.view.mesh, model.marker, palette), mesh_size(model)
    points = np.array([on_arm.at(key) for key in model.keys])
    places = _ghost_places(state, points)
    ghosts, leaders = [], NO_STROKES
    items: list[Item] = []
    for number, (key, point, place) in enumerate(zip(model.keys, points, places, strict=True), 1):
        chosen = number == model.selected
        colour = palette.text if chosen else palette.muted
        ghost = figures.posed(state.view.mesh, key, size, place)
        ghosts.append(ghost._replace(opacity=0.75 if chosen else 0.6))
        leaders += segments(point, place, faded(colour, 0.8), 2) + dots(point, palette.text, 15)
        items += [
            motion_cues.outline(ghost, colour, 2.5 if chosen else 1.6),
            Label(bold(str(number)), place, point, radius=1.4 * size),
            Handle(CurvesHandle.KEYFRAME, point, 0.6 * size, number),
            Handle(CurvesHandle.KEYFRAME_POSE, place, size * figures.MESH_RADIUS, number),
        ]
    return ghosts, leaders, items


def _ghost_places(state: CurvesState, points: Array) -> list[Array]:
    """Places each ghost as near its keyframe on screen as it can be, clear of the mesh's path.

    It is clear of the other ghosts too, and on the outer side of the curve if there is room.
    """
    model = state.model
    screen, reach = screen_axes(state.view.degrees)[:2], 3**0.5 * mesh_size(model)
    projected = points @ screen.T
    taken = track(model.sampled_path(model.curve), model.marker, ARM)[::2] @ screen.T
    places = []
    for point, at in zip(points, projected, strict=True):
        right, up = at - projected.mean(axis=0)
        angles = np.arctan2(up, right) + _ANGLE_OFFSETS
        ring = 2.1 * reach * np.column_stack([np.cos(angles), np.sin(angles)])
        candidates = at + np.multiply.outer(_DISTANCE_FACTORS, ring).reshape(-1, 2)
        candidates = np.clip(candidates, reach - HALF_VIEW, HALF_VIEW - reach)
        room = np.linalg.norm(candidates[:, np.newaxis] - taken, axis=2).min(axis=1)
        best = candidates[np.minimum(room, 2 * reach).argmax()]  # the first with room enough
        taken = np.vstack([taken, best])
        places.append(point + (best - at) @ screen)
    return places
