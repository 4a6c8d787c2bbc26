"""The trail of a camera's last few turns, seen from outside."""

from math import radians

import numpy as np

from quatlab.labs.camera import near_miss
from quatlab.labs.camera.model import Kind
from quatlab.labs.camera.state import CameraState
from quatlab.labs.camera.turn_history import Leg, TurnHistory
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import motion_cues
from quatlab.scene.elements import Item
from quatlab.scene.palette import Palette, faded


def legs_of(state: CameraState, kind: Kind) -> list[Leg]:
    """The camera's last few turns, oldest first."""
    model = state.model
    if not model.near_miss:
        history = state.trails.histories.get(kind, TurnHistory())
        return history.leading_to(model.rig(kind).orientation)
    so_far = near_miss.pose(model.order, radians(model.miss_degrees), np.linspace(0, model.t, 25))
    return [Leg((), list(so_far))] if model.t else []


def trail_lines(legs: list[Leg], followed: Array, palette: Palette) -> list[Item]:
    """Draws each turn in its key's colour, the older ones fainter.

    `followed` holds two points of the camera: one on its line of sight, and one above that. A roll
    leaves the first where it is, so then the trail is of the second.
    """
    items: list[Item] = []
    for age, leg in enumerate(reversed(legs)):
        colour = palette.text if leg.axis is None else palette.axes[leg.axis]
        poses = Quaternion.from_xyzw([(q.x, q.y, q.z, q.w) for q in leg.poses]).to_matrix()
        both = poses @ followed.T
        first_moves, second_moves = np.ptp(both, axis=0).max(axis=0)
        points = both[..., 0 if first_moves > 0.5 * second_moves else 1]
        items.append(motion_cues.trail(points, faded(colour, 0.88**age), 6, 0.26))
    return items
