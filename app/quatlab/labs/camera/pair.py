"""Two cameras, one that stores angles and one that composes turns, and which is in use."""

from dataclasses import dataclass
from typing import Any, Literal, Self

import numpy as np

from quatlab.labs.camera.cameras import (
    AnyCamera,
    EulerCamera,
    MatrixCamera,
    Order,
    QuaternionCamera,
    RebuiltQuaternionCamera,
    TurnAbout,
)
from quatlab.labs.common.state import Degrees, LabState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.caching import cached

Kind = Literal["quaternion", "euler", "rebuilt", "matrix"]
_SAME_POSE = 1e-12  # radians


def stores_angles(kind: Kind) -> bool:
    return kind in ("euler", "rebuilt")


@dataclass
class CameraPair(LabState):
    camera: Kind = "quaternion"
    other_camera: Kind = "euler"  # the one that C switches to
    side_by_side: bool = False
    order: Order = "XYZ"
    turn_about: TurnAbout = "own"
    orientation: Quaternion = Quaternion.identity()
    euler_degrees: tuple[Degrees, Degrees, Degrees] = (0.0, 0.0, 0.0)  # outermost first

    def __post_init__(self) -> None:
        self._matrix: tuple[Quaternion, Array] | None = None

    @property
    def pair(self) -> tuple[Kind, Kind]:
        """The camera that stores angles, and the one that composes turns."""
        kinds: tuple[Kind, ...] = self.camera, self.other_camera, "euler", "quaternion"
        return next(filter(stores_angles, kinds)), next(k for k in kinds if not stores_angles(k))

    @property
    def shown(self) -> tuple[Kind, ...]:
        return self.pair if self.side_by_side else (self.camera,)

    @property
    def rotation(self) -> Quaternion:
        return self.rig(self.camera).orientation

    @property
    def edited(self) -> Quaternion:
        return self.rotation

    def rig(self, kind: Kind) -> AnyCamera:
        if stores_angles(kind):
            return _angle_camera(kind, self.euler_degrees, self.order)
        if kind == "quaternion":
            return QuaternionCamera(self.orientation, self.turn_about)
        # The matrix camera keeps its own matrix, and `orientation` only mirrors it for saving.
        if self._matrix and self._matrix[0] is self.orientation:
            return MatrixCamera(self._matrix[1], self.turn_about)
        return MatrixCamera(self.orientation.to_matrix(), self.turn_about)

    def with_values(self, values: dict[str, Any]) -> Self:
        """A pose given for only one of the two cameras is meant for both."""
        state = super().with_values(values)
        if "orientation" in values and "euler_degrees" not in values:
            state._store_angles(state.orientation)
        if "euler_degrees" in values and "orientation" not in values:
            q = Quaternion.from_euler(state.order, np.radians(state.euler_degrees))
            state.orientation = q.aligned_with(self.orientation)
        return state

    def turn(self, rotvec: Array) -> None:
        for kind in self.shown:
            self._keep(self.rig(kind).turned(rotvec))

    def place(self, q: Quaternion) -> None:
        """Points both cameras this way. Stored angles that already do so are left alone."""
        self.orientation = q
        if self.rig("rebuilt").orientation.angle_to(q) > _SAME_POSE:
            self._store_angles(q)

    def choose(self, kind: Kind) -> None:
        angles, composing = self.pair
        self.camera, self.other_camera = kind, composing if stores_angles(kind) else angles

    def choose_order(self, order: Order) -> None:
        q = Quaternion.from_euler(self.order, np.radians(self.euler_degrees))
        self.order = order
        self._store_angles(q)

    def _store_angles(self, q: Quaternion) -> None:
        self._keep(EulerCamera(q.to_euler(self.order), self.order))

    def _keep(self, rig: AnyCamera) -> None:
        if isinstance(rig, EulerCamera):
            self.euler_degrees = tuple(np.degrees(rig.angles).tolist())
            return
        self.orientation = rig.orientation
        self._matrix = (self.orientation, rig.matrix) if isinstance(rig, MatrixCamera) else None


@cached(2)
def _angle_camera(kind: Kind, degrees: tuple[float, ...], order: Order) -> EulerCamera:
    rig = EulerCamera if kind == "euler" else RebuiltQuaternionCamera
    return rig(np.radians(degrees), order)
