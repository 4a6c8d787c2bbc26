"""What keys, drags and time do in the Camera lab."""

from enum import Enum, auto
from math import radians

import numpy as np

from quatlab.keys import TURNS, Action
from quatlab.labs.camera import near_miss
from quatlab.labs.camera.cameras import Order
from quatlab.labs.camera.glide_to_lock import Glide
from quatlab.labs.camera.model import WORLD_LIMIT, CameraModel, Kind, stores_angles
from quatlab.labs.camera.trails import CameraTrails
from quatlab.labs.camera.turn_history import Keys, TurnHistory
from quatlab.labs.common.controller import Controller
from quatlab.labs.common.view_settings import DRAG_DEGREES_PER_PIXEL, Viewpoint
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.handles import HandleDrag
from quatlab.scene.transforms import AXES

FLY_SPEED = 6.0
LIT_SECONDS = 0.35
LAUNCH_VIEW = (-33.0, 22.0)  # it sees the camera from the side, all the way to the lock


class CameraHandle(Enum):
    RING = auto()
    CAMERA = auto()


class CameraController(Controller):
    model: CameraModel
    trails: CameraTrails
    HOME_VIEW = (32.0, 18.0)

    # Keys

    @property
    def actions(self) -> tuple[Action, ...]:
        timeline = (Action.PLAY, Action.SCRUB) if self.model.near_miss else ()
        flight = (Action.MOVE,) if self.model.flying else ()
        modes = Action.SWITCH_CAMERA, Action.GLIDE, Action.SIDE_BY_SIDE, Action.RESET
        return (*timeline, *TURNS, *flight, *modes, Action.PITCH_UP, Action.FLY, Action.EXACT_STEP)

    def turn(self, rotvec: Array, keys: Keys | None = None) -> None:
        """Turns each camera that is on show in its own way, and adds the turn to its trail."""
        model, trails = self.model, self.trails
        self.show_near_miss(False)
        trails.glide, trails.last_turn = None, tuple(rotvec.tolist())
        trails.lit_seconds = tuple(LIT_SECONDS if angle else 0.0 for angle in rotvec)
        keys = tuple(np.sign(rotvec).tolist()) if keys is None else keys
        for kind in model.shown:
            rig = model.rig(kind)
            if rotvec.any():
                trails.histories.setdefault(kind, TurnHistory()).record(rig, rotvec, keys)
            model.store(rig.turned(rotvec))

    def move(self, push: Array) -> None:
        model = self.model
        for kind in model.shown:
            eye = model.eye(kind) + model.rig(kind).orientation.rotate(push * FLY_SPEED)
            model.set_eye(kind, np.clip(eye, -WORLD_LIMIT, WORLD_LIMIT))

    def perform(self, action: Action) -> None:
        model = self.model
        if action is Action.SWITCH_CAMERA:
            self.choose(model.pair[stores_angles(model.camera)])
        elif action is Action.SIDE_BY_SIDE:
            model.side_by_side, model.outside = len(model.shown) == 1, True
            self._sync_cameras()
        elif action is Action.GLIDE:
            if len(model.shown) == 1:
                self._sync_cameras()
            model.outside = True
            self._start_glide()
        elif action is Action.PITCH_UP:
            self._pitch_up()
        elif action is Action.FLY:
            self.show_near_miss(False)
            for kind in model.pair:  # flight begins from wherever the orbit had got to
                model.set_eye(kind, model.eye(kind))
            model.flying = not model.flying
        else:
            super().perform(action)

    def reset(self) -> None:
        super().reset()
        self.view.degrees = self._home_view
        self.trails.glide, self.trails.histories = None, {}

    def place(self, q: Quaternion) -> None:
        self.trails.glide, self.trails.histories = None, {}
        self.model.place(q)

    def choose(self, kind: Kind) -> None:
        """Changes camera without the view jumping."""
        model = self.model
        if len(model.shown) == 1:
            self._sync_cameras()
        angles, composing = model.pair
        model.camera, model.other_camera = kind, composing if stores_angles(kind) else angles

    def choose_order(self, order: Order) -> None:
        self.trails.glide = None
        self.model.set_order(order)

    def show_near_miss(self, shown: bool) -> None:
        model = self.model
        if shown:
            model.near_miss, model.t, model.playing, self.trails.glide = True, 0.0, True, None
        elif model.near_miss:
            self.place(model.rotation)

    def _sync_cameras(self) -> None:
        """Puts the other camera where the one in use is."""
        model = self.model
        model.position = model.euler_position = tuple(model.eye(model.camera).tolist())
        self.place(model.rotation)

    def _pitch_up(self) -> None:
        """Shows a level aeroplane with yaw, pitch and roll angles, and glides its nose up."""
        model = self.model
        if not stores_angles(model.camera):
            self.choose(model.pair[0])
        model.order, model.aeroplane, model.focus = "YXZ", True, "outside"
        self.place(Quaternion.identity())
        self._start_glide()

    def _start_glide(self) -> None:
        """Starts toward the lock. The orbit camera moves too, unless the user has placed it."""
        moves_view = self.view.degrees == self._home_view
        self.trails.glide = Glide.to_nearest_lock(self.model, self.view, moves_view)

    @property
    def _home_view(self) -> Viewpoint:
        return LAUNCH_VIEW if self.model.focus else self.HOME_VIEW

    # The mouse

    def drag_view(self, name: str, right: float, down: float) -> None:
        if name == "lens":
            self.turn(np.array([-down, -right, 0]) * radians(DRAG_DEGREES_PER_PIXEL / 2), keys=())
        else:
            super().drag_view(name, right, down)

    def drag_handle(self, drag: HandleDrag) -> None:
        """Turns through the same axes as the keys, so that the mouse meets the lock too."""
        model = self.model
        if drag.kind is CameraHandle.RING:
            axle = model.rig(model.pair[0]).control_axes[drag.number]
            self.turn(AXES[drag.number] * drag.turn_about(axle), keys=tuple(AXES[drag.number]))
            return
        rig = model.rig(model.shown[min(drag.number, len(model.shown) - 1)])
        jacobian = np.cross(rig.control_axes[:2], drag.point).T  # how X and Y move the point
        wanted = np.cross(drag.swing().to_rotvec(), drag.point)
        damping = 0.02 * (drag.point @ drag.point) * np.eye(2)  # or a dead key would spin wildly
        x, y = np.linalg.solve(jacobian.T @ jacobian + damping, jacobian.T @ wanted)
        self.turn(np.array([x, y, 0]), keys=())

    # Time

    @property
    def duration(self) -> float:
        return near_miss.SECONDS

    @property
    def moving(self) -> bool:
        return self.model.playing or self.trails.glide is not None or any(self.trails.lit_seconds)

    def advance(self, seconds: float) -> None:
        super().advance(seconds)
        trails = self.trails
        trails.lit_seconds = tuple(max(left - seconds, 0.0) for left in trails.lit_seconds)
        if trails.glide:
            trails.glide.advance(self.model, self.view, seconds)
            trails.glide = trails.glide if trails.glide.seconds_left else None

    def settle(self) -> None:
        trails = self.trails
        trails.lit_seconds = (0.0, 0.0, 0.0)
        if trails.glide:
            trails.glide.advance(self.model, self.view, trails.glide.seconds_left)
            trails.glide = None
