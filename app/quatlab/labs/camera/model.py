"""Two cameras, one that stores angles and one that composes turns, and which is in use."""

from dataclasses import dataclass, field
from math import radians
from typing import Annotated, Any, Literal, Self

import numpy as np
from msgspec import Meta

from quatlab.labs.camera import near_miss
from quatlab.labs.camera.cameras import (
    AnyCamera,
    EulerCamera,
    MatrixCamera,
    Order,
    QuaternionCamera,
    RebuiltQuaternionCamera,
    TurnAbout,
)
from quatlab.labs.camera.lock_roll_pitch import freedom
from quatlab.labs.common.model import Degrees, LabModel, Measure
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.caching import cached

Kind = Literal["quaternion", "euler", "rebuilt", "matrix"]
PaneName = Literal[
    "lens", "outside", "freedom", "stored", "numbers", "twins", "rates", "angles", "code"
]
Focus = Literal["lens", "outside", "freedom"]
ORBIT_DISTANCE = 8.0
WORLD_LIMIT = 60.0
MISS_LIMITS = (1.0, 30.0)
Coordinate = Annotated[float, Meta(ge=-WORLD_LIMIT, le=WORLD_LIMIT)]
Position = tuple[Coordinate, Coordinate, Coordinate]
_BESIDE: dict[Focus, PaneName] = {"lens": "outside", "outside": "lens", "freedom": "outside"}
_SAME_POSE = 1e-12  # radians


def stores_angles(kind: Kind) -> bool:
    return kind in ("euler", "rebuilt")


@dataclass
class CameraModel(LabModel):
    camera: Kind = "quaternion"
    other_camera: Kind = "euler"  # the one that C switches to
    side_by_side: bool = False
    order: Order = "XYZ"
    turn_about: TurnAbout = "own"
    orientation: Quaternion = Quaternion.identity()
    euler_degrees: tuple[Degrees, Degrees, Degrees] = (0.0, 0.0, 0.0)  # outermost first
    flying: bool = False
    position: Position = (0.0, 0.0, ORBIT_DISTANCE)
    euler_position: Position = (0.0, 0.0, ORBIT_DISTANCE)
    focus: Literal["", Focus] = ""  # the large picture; with none, `outside` decides the panes
    outside: bool = False
    aeroplane: bool = False  # the view from outside shows one, in the camera's place
    near_miss: bool = False
    miss_degrees: Annotated[float, Meta(ge=MISS_LIMITS[0], le=MISS_LIMITS[1])] = 5.0
    # The matrix camera's own nine numbers, and the `orientation` that is saved in their place.
    own_matrix: tuple[Quaternion, tuple[float, ...]] | None = field(default=None, init=False)

    PANE_NAME = PaneName
    RESET_FIELDS = ("orientation", "euler_degrees", "position", "euler_position")
    OPTIONAL_FIELDS = ("focus", "aeroplane")

    @property
    def usual_panes(self) -> tuple[PaneName, ...]:
        if self.near_miss:
            return "outside", "rates", "angles"
        if self.focus:
            alone = self.side_by_side or (self.aeroplane and self.focus == "outside")
            return (self.focus,) if alone else (self.focus, _BESIDE[self.focus])
        if not self.outside:
            return "lens", "freedom"
        return ("lens", "outside", "freedom") if self.flying else ("outside", "lens", "freedom")

    @property
    def further_panes(self) -> tuple[PaneName, ...]:
        names: list[PaneName] = ["lens", "outside", "freedom", "stored", "numbers"]
        if not (self.near_miss or self.side_by_side):
            names.append("twins")
        usual = self.usual_panes
        return tuple(name for name in names if name not in usual)

    @property
    def pair(self) -> tuple[Kind, Kind]:
        """The camera that stores angles, and the one that composes turns."""
        kinds: tuple[Kind, ...] = self.camera, self.other_camera, "euler", "quaternion"
        return next(filter(stores_angles, kinds)), next(k for k in kinds if not stores_angles(k))

    @property
    def shown(self) -> tuple[Kind, ...]:
        if self.near_miss:
            return self.pair[:1]
        return self.pair if self.side_by_side else (self.camera,)

    @property
    def orbiting(self) -> bool:
        return self.near_miss or not self.flying

    @property
    def rotation(self) -> Quaternion:
        if self.near_miss:
            return near_miss.pose(self.order, radians(self.miss_degrees), self.t)
        return self.rig(self.camera).orientation

    @property
    def edited(self) -> Quaternion:
        return self.rotation

    @property
    def measures(self) -> dict[str, Measure]:
        return {"freedom": Measure(freedom(self.rig(self.camera).control_axes).volume, "", 0.02)}

    def rig(self, kind: Kind) -> AnyCamera:
        """The camera of this kind, as the fields describe it."""
        if self.near_miss:
            return EulerCamera(self.rotation.to_euler(self.order), self.order)
        if stores_angles(kind):
            return _angle_camera(kind, self.euler_degrees, self.order)
        if kind == "quaternion":
            return QuaternionCamera(self.orientation, self.turn_about)
        if self.own_matrix and self.own_matrix[0] == self.orientation:
            return MatrixCamera(np.reshape(self.own_matrix[1], (3, 3)), self.turn_about)
        return MatrixCamera(self.orientation.to_matrix(), self.turn_about)

    def store(self, rig: AnyCamera) -> None:
        """Writes a camera back into the fields."""
        if isinstance(rig, EulerCamera):
            self.euler_degrees = tuple(np.degrees(rig.angles).tolist())
            return
        self.orientation, self.own_matrix = rig.orientation, None
        if isinstance(rig, MatrixCamera):
            self.own_matrix = self.orientation, tuple(rig.matrix.ravel().tolist())

    def eye(self, kind: Kind) -> Array:
        if self.orbiting:
            return self.rig(kind).orientation.to_matrix()[:, 2] * ORBIT_DISTANCE
        return np.array(self.euler_position if stores_angles(kind) else self.position)

    def set_eye(self, kind: Kind, eye: Array) -> None:
        setattr(self, "euler_position" if stores_angles(kind) else "position", tuple(eye.tolist()))

    def with_values(self, values: dict[str, Any]) -> Self:
        """A copy in which a pose or position given for only one camera applies to both."""
        model = super().with_values(values)
        if "orientation" in values and "euler_degrees" not in values:
            model._store_angles(model.orientation)
        if "euler_degrees" in values and "orientation" not in values:
            q = Quaternion.from_euler(model.order, np.radians(model.euler_degrees))
            model.orientation = q.aligned_with(self.orientation)
        if "position" in values and "euler_position" not in values:
            model.euler_position = model.position
        return model

    def place(self, q: Quaternion) -> None:
        """Points both cameras this way. Stored angles that already do so are left alone."""
        self.near_miss = self.playing = False
        self.orientation = q
        if self.rig("rebuilt").orientation.angle_to(q) > _SAME_POSE:
            self._store_angles(q)

    def set_order(self, order: Order) -> None:
        """Changes the Euler order, and the angles with it, so that the pose stays."""
        q = Quaternion.from_euler(self.order, np.radians(self.euler_degrees))
        self.order = order
        self._store_angles(q)

    def _store_angles(self, q: Quaternion) -> None:
        self.store(EulerCamera(q.to_euler(self.order), self.order))


@cached(2)
def _angle_camera(kind: Kind, degrees: tuple[float, ...], order: Order) -> EulerCamera:
    rig = EulerCamera if kind == "euler" else RebuiltQuaternionCamera
    return rig(np.radians(degrees), order)
