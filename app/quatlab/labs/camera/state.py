"""Two cameras, one that stores angles and one that composes turns, and the keys that drive them."""

from dataclasses import dataclass
from functools import lru_cache
from math import radians
from typing import Annotated, Any, Literal, Self

import numpy as np
from msgspec import Meta

from quatlab.keys import TURNS, Action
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
from quatlab.labs.state import DRAG_DEGREES_PER_PIXEL, Degrees, LabState, Viewpoint
from quatlab.rotation import Quaternion, slerp
from quatlab.rotation.arrays import Array

Kind = Literal["quaternion", "euler", "rebuilt", "matrix"]
ORBIT_DISTANCE = 8.0
FLY_SPEED = 6.0
WORLD_LIMIT = 60.0
MISS_LIMITS = (1.0, 30.0)
GLIDE_SECONDS = 1.5
LIT_SECONDS = 0.35

Coordinate = Annotated[float, Meta(ge=-WORLD_LIMIT, le=WORLD_LIMIT)]
Position = tuple[Coordinate, Coordinate, Coordinate]


def stores_angles(kind: Kind) -> bool:
    return kind in ("euler", "rebuilt")


@dataclass
class CameraState(LabState):
    view_degrees: Viewpoint = (32.0, 18.0)
    camera: Kind = "quaternion"
    other_camera: Kind = "euler"  # the one that C switches to
    side_by_side: bool = False
    outside: bool = False
    order: Order = "XYZ"
    turn_about: TurnAbout = "own"
    orientation: Quaternion = Quaternion.identity()
    euler_degrees: tuple[Degrees, Degrees, Degrees] = (0.0, 0.0, 0.0)  # outermost first
    flying: bool = False
    position: Position = (0.0, 0.0, ORBIT_DISTANCE)
    euler_position: Position = (0.0, 0.0, ORBIT_DISTANCE)
    near_miss: bool = False
    miss_degrees: Annotated[float, Meta(ge=MISS_LIMITS[0], le=MISS_LIMITS[1])] = 5.0

    POSE = ("orientation", "euler_degrees", "position", "euler_position")

    def __post_init__(self) -> None:
        # These pass too quickly to be worth saving, so they are not fields.
        self.glide_left = 0.0
        self.lit_left = [0.0, 0.0, 0.0]  # seconds for which each axis stays lit
        self._matrix: tuple[Quaternion, Array] | None = None

    # What follows from the fields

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

    def rig(self, kind: Kind) -> AnyCamera:
        if stores_angles(kind):
            rig = EulerCamera if kind == "euler" else RebuiltQuaternionCamera
            if self.near_miss:
                return rig(self.rotation.to_euler(self.order), self.order)
            return _angle_camera(rig, self.euler_degrees, self.order)
        if kind == "quaternion":
            return QuaternionCamera(self.orientation, self.turn_about)
        # The matrix camera keeps its own matrix, and `orientation` only mirrors it for saving.
        if self._matrix and self._matrix[0] is self.orientation:
            return MatrixCamera(self._matrix[1], self.turn_about)
        return MatrixCamera(self.orientation.to_matrix(), self.turn_about)

    def eye(self, kind: Kind, orientation: Quaternion) -> Array:
        if self.flying and not self.near_miss:
            return np.array(self.euler_position if stores_angles(kind) else self.position)
        return orientation.rotate([0, 0, ORBIT_DISTANCE])

    @property
    def nearest_lock(self) -> float:
        """The middle angle at which the stored angles lock, in degrees."""
        return 90 + 180 * float(np.floor(self.euler_degrees[1] / 180 + 1e-9))

    @property
    def rotation(self) -> Quaternion:
        if self.near_miss:
            return near_miss.pose(self.order, radians(self.miss_degrees), self.t)
        return self.rig(self.camera).orientation

    @property
    def edited(self) -> Quaternion:
        return self.rotation

    @property
    def actions(self) -> tuple[Action, ...]:
        timeline = (Action.PLAY, Action.SCRUB) if self.near_miss else ()
        flight = (Action.MOVE,) if self.flying else ()
        modes = Action.SWITCH_CAMERA, Action.GLIDE, Action.SIDE_BY_SIDE, Action.FLY
        return (*timeline, *TURNS, *flight, *modes, Action.RESET, Action.EXACT_STEP)

    @property
    def duration(self) -> float:
        return near_miss.SECONDS

    @property
    def moving(self) -> bool:
        return self.playing or self.glide_left > 0 or any(self.lit_left)

    def with_values(self, values: dict[str, Any]) -> Self:
        """A pose given for only one of the two cameras is meant for both."""
        state = super().with_values(values)
        if "orientation" in values and "euler_degrees" not in values:
            state._keep(EulerCamera(state.orientation.to_euler(state.order), state.order))
        if "euler_degrees" in values and "orientation" not in values:
            q = Quaternion.from_euler(state.order, np.radians(state.euler_degrees))
            state.orientation = q.aligned_with(self.orientation)
        if "position" in values and "euler_position" not in values:
            state.euler_position = state.position
        return state

    # Input

    def turn(self, rotvec: Array) -> None:
        self.show_near_miss(False)
        self.glide_left = 0.0
        self.lit_left = [LIT_SECONDS if angle else 0.0 for angle in rotvec]
        for kind in self.shown:
            self._keep(self.rig(kind).turned(rotvec))

    def move(self, push: Array) -> None:
        for kind in self.shown:
            q = self.rig(kind).orientation
            eye = self.eye(kind, q) + q.rotate(push * FLY_SPEED)
            self._stand(kind, np.clip(eye, -WORLD_LIMIT, WORLD_LIMIT))

    def drag(self, view: str, right: float, down: float) -> None:
        if view == "outside":
            super().drag(view, right, down)
        else:
            self.turn(np.array([-down, -right, 0]) * radians(DRAG_DEGREES_PER_PIXEL / 2))

    def place(self, q: Quaternion) -> None:
        """Points both cameras this way. Stored angles that already do so are left alone."""
        self.near_miss = self.playing = False
        self.glide_left, self.orientation = 0.0, q
        if self.rig("rebuilt").orientation.angle_to(q) > 1e-12:
            self._keep(EulerCamera(q.to_euler(self.order), self.order))

    def choose(self, kind: Kind) -> None:
        """Changes camera without the view jumping."""
        if not self.side_by_side or self.near_miss:
            self._bring_together()
        angles, composing = self.pair
        self.camera, self.other_camera = kind, composing if stores_angles(kind) else angles

    def choose_order(self, order: Order) -> None:
        q = Quaternion.from_euler(self.order, np.radians(self.euler_degrees))
        self.order, self.glide_left = order, 0.0
        self._keep(EulerCamera(q.to_euler(order), order))

    def show_near_miss(self, shown: bool) -> None:
        if shown:
            self.near_miss, self.glide_left, self.t, self.playing = True, 0.0, 0.0, True
        elif self.near_miss:
            self.place(self.rotation)

    def perform(self, action: Action) -> None:
        if action is Action.SWITCH_CAMERA:
            self.choose(self.pair[stores_angles(self.camera)])
        elif action is Action.SIDE_BY_SIDE:
            self._bring_together()
            self.side_by_side = self.outside = not self.side_by_side
        elif action is Action.GLIDE:
            if not self.side_by_side or self.near_miss:
                self._bring_together()
            self.glide_left, self.outside = GLIDE_SECONDS, True
        elif action is Action.FLY:
            self.show_near_miss(False)
            for kind in self.pair:
                self._stand(kind, self.eye(kind, self.rig(kind).orientation))
            self.flying = not self.flying
        else:
            super().perform(action)

    def advance(self, seconds: float) -> None:
        super().advance(seconds)
        self.lit_left = [max(left - seconds, 0.0) for left in self.lit_left]
        if self.glide_left > 0:
            self._glide(seconds)

    def settle(self) -> None:
        self.lit_left = [0.0, 0.0, 0.0]
        if self.glide_left > 0:
            self._glide(self.glide_left)

    def reset(self) -> None:
        super().reset()
        self.glide_left = 0.0

    def _glide(self, seconds: float) -> None:
        """Takes both cameras to the nearest pose at which the middle angle is ±90°."""
        before = _eased(self.glide_left / GLIDE_SECONDS)
        self.glide_left = max(self.glide_left - seconds, 0.0)
        kept = _eased(self.glide_left / GLIDE_SECONDS) / before  # of the way still to go
        first, middle, third = self.euler_degrees
        lock = self.nearest_lock
        self.euler_degrees = first, lock + (middle - lock) * kept, third
        locked = Quaternion.from_euler(self.order, np.radians([first, lock, third]))
        self.orientation = slerp(self.orientation, locked, 1 - kept)

    def _bring_together(self) -> None:
        q = self.rotation
        self.position = self.euler_position = tuple(self.eye(self.camera, q).tolist())
        self.place(q)

    def _keep(self, rig: AnyCamera) -> None:
        if isinstance(rig, EulerCamera):
            self.euler_degrees = tuple(np.degrees(rig.angles).tolist())
            return
        self.orientation = rig.orientation
        self._matrix = (self.orientation, rig.matrix) if isinstance(rig, MatrixCamera) else None

    def _stand(self, kind: Kind, eye: Array) -> None:
        setattr(self, "euler_position" if stores_angles(kind) else "position", tuple(eye.tolist()))


@lru_cache(maxsize=2)
def _angle_camera(rig: type[EulerCamera], degrees: tuple[float, ...], order: Order) -> EulerCamera:
    return rig(np.radians(degrees), order)


def _eased(share: float) -> float:
    return share * share * (3 - 2 * share)
