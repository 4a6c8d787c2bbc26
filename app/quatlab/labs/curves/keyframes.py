"""The keyframes on the globe: a knob on the curve for each, and its ghost standing to one side."""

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
_ROOMY = 6  # keyframes; with more, the model and its ghosts are drawn smaller
_SWINGS = np.radians([0, *(side * step for step in range(10, 181, 10) for side in (1, -1))])
_STRETCHES = np.array([1, 1.25, 1.5, 2, 2.5])


def model_size(model: CurvesModel) -> float:
    return 0.35 if len(model.keys) <= _ROOMY else 0.22


def keyframes(state: CurvesState, context: Context) -> tuple[list[Solid], Strokes, list[Item]]:
    """The ghosts, the lines that tie them to the curve, and their knobs, numbers and handles."""
    model, palette = state.model, context.palette
    on_arm, size = PoseOnArm(state.view.mesh, model.marker, palette), model_size(model)
    points = np.array([on_arm.at(key) for key in model.keys])
    places = _ghost_places(state, points)
    ghosts, ties = [], NO_STROKES
    items: list[Item] = []
    for number, (key, point, place) in enumerate(zip(model.keys, points, places, strict=True), 1):
        chosen = number == model.selected
        ink, ghost = (
            palette.text if chosen else palette.muted,
            figures.posed(state.view.mesh, key, size, place),
        )
        ghosts.append(ghost._replace(opacity=0.75 if chosen else 0.6))
        ties += segments(point, place, faded(ink, 0.8), 2) + dots(point, palette.text, 15)
        items += [
            motion_cues.outline(ghost, ink, 2.5 if chosen else 1.6),
            Label(bold(str(number)), place, point, radius=1.4 * size),
            Handle(CurvesHandle.KEYFRAME, point, 0.6 * size, number),
            Handle(CurvesHandle.KEYFRAME_POSE, place, size * figures.MODEL_REACH, number),
        ]
    return ghosts, ties, items


def _ghost_places(state: CurvesState, points: Array) -> list[Array]:
    """On screen, each is as near its keyframe as it can be while clear of the passing model.

    It is clear of the other ghosts too, and on the outer side of the curve if there is room.
    """
    model = state.model
    screen, reach = screen_axes(state.view.degrees)[:2], 3**0.5 * model_size(model)
    seen = points @ screen.T
    taken = track(model.sampled_path(model.curve), model.marker, ARM)[::2] @ screen.T
    places = []
    for point, at, (right, up) in zip(points, seen, seen - seen.mean(axis=0), strict=True):
        bearings = np.arctan2(up, right) + _SWINGS
        ring = 2.1 * reach * np.column_stack([np.cos(bearings), np.sin(bearings)])
        spots = at + np.multiply.outer(_STRETCHES, ring).reshape(-1, 2)
        spots = np.clip(spots, reach - HALF_VIEW, HALF_VIEW - reach)
        room = np.linalg.norm(spots[:, np.newaxis] - taken, axis=2).min(axis=1)
        best = spots[np.minimum(room, 2 * reach).argmax()]  # the first with room enough
        taken = np.vstack([taken, best])
        places.append(point + (best - at) @ screen)
    return places
