"""The Camera lab's recent history: the glide under way, the last step, and the last few turns."""

from dataclasses import dataclass, field

from quatlab.labs.camera.glide_to_lock import Glide
from quatlab.labs.camera.model import Kind
from quatlab.labs.camera.turn_history import TurnHistory
from quatlab.labs.common.trails import Trails


@dataclass
class CameraTrails(Trails):
    glide: Glide | None = None
    last_turn: tuple[float, ...] = (0.0, 0.0, 0.0)  # the rotation vector of the last step
    lit_seconds: tuple[float, ...] = (0.0, 0.0, 0.0)  # for which each axis stays highlighted
    histories: dict[Kind, TurnHistory] = field(default_factory=dict)
