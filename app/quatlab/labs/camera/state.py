"""The camera lab's state: the pair of cameras, and what the keys and the mouse do to it."""

from dataclasses import dataclass
from math import radians
from typing import Annotated, Literal, Self

import numpy as np
from msgspec import Meta

from quatlab.keys import TURNS, Action
from quatlab.labs.camera import near_miss
from quatlab.labs.camera.cameras import AnyCamera, EulerCamera, Order
from quatlab.labs.camera.flight import FlyingPair
from quatlab.labs.camera.glide_to_lock import Glide
from quatlab.labs.camera.lock_measures import freedom
from quatlab.labs.camera.pair import Kind, stores_angles
from quatlab.labs.camera.turn_history import Keys, TurnHistory
from quatlab.labs.common.state import DRAG_DEGREES_PER_PIXEL, Measure, Viewpoint, about
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.handles import HandleDrag
from quatlab.scene.transforms import AXES

PaneName = Literal[
    "lens", "outside", "freedom", "stored", "numbers", "twins", "rates", "angles", "code"
]
Focus = Literal["lens", "outside", "freedom"]
MISS_LIMITS = (1.0, 30.0)
LIT_SECONDS = 0.35
_LAUNCH_VIEW = (-33.0, 22.0)  # it sees the camera from the side, all the way to the lock
_BESIDE: dict[Focus, PaneName] = {"lens": "outside", "outside": "lens", "freedom": "outside"}


@dataclass
class CameraState(FlyingPair):
    view_degrees: Viewpoint = (32.0, 18.0)
    panes: tuple[PaneName, ...] = ()
    unfolded: tuple[PaneName, ...] = ()
    alone: Literal["", PaneName] = ""
    focus: Literal["", Focus] = ""  # the large picture; with none, `outside` decides the panes
    outside: bool = False
    aeroplane: bool = False  # the view from outside shows one, in the camera's place
    near_miss: bool = False
    miss_degrees: Annotated[float, Meta(ge=MISS_LIMITS[0], le=MISS_LIMITS[1])] = 5.0

    POSE = ("orientation", "euler_degrees", "position", "euler_position")
    LATER = ("focus", "aeroplane")

    def __post_init__(self) -> None:
        super().__post_init__()
        # These belong to the moment, so they are not fields and are not saved.
        self.glide: Glide | None = None
        self.lit_left = [0.0, 0.0, 0.0]  # seconds for which each axis stays lit
        self.last_turn = np.zeros(3)  # the rotation vector of the last step
        self.histories: dict[Kind, TurnHistory] = {}

    @classmethod
    def at_launch(cls) -> Self:
        """Level, and looking down on three faces of the cube."""
        pose = about((0, 1, 0), 33) * about((1, 0, 0), -25)
        state = cls(view_degrees=_LAUNCH_VIEW, focus="lens", outside=True)
        return state.with_values({"orientation": pose})

    # What follows from the fields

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
    def shown(self) -> tuple[Kind, ...]:
        return self.pair[:1] if self.near_miss else super().shown

    @property
    def orbiting(self) -> bool:
        return self.near_miss or super().orbiting

    def rig(self, kind: Kind) -> AnyCamera:
        if self.near_miss:
            return EulerCamera(self.rotation.to_euler(self.order), self.order)
        return super().rig(kind)

    @property
    def rotation(self) -> Quaternion:
        if self.near_miss:
            return near_miss.pose(self.order, radians(self.miss_degrees), self.t)
        return super().rotation

    @property
    def actions(self) -> tuple[Action, ...]:
        timeline = (Action.PLAY, Action.SCRUB) if self.near_miss else ()
        flight = (Action.MOVE,) if self.flying else ()
        modes = Action.SWITCH_CAMERA, Action.GLIDE, Action.SIDE_BY_SIDE, Action.RESET
        return (*timeline, *TURNS, *flight, *modes, Action.PITCH_UP, Action.FLY, Action.EXACT_STEP)

    @property
    def measures(self) -> dict[str, Measure]:
        return {"freedom": Measure(freedom(self.rig(self.camera).control_axes).volume, "", 0.02)}

    @property
    def duration(self) -> float:
        return near_miss.SECONDS

    @property
    def moving(self) -> bool:
        return self.playing or self.glide is not None or any(self.lit_left)

    # Input

    def turn(self, rotvec: Array, keys: Keys | None = None) -> None:
        self.show_near_miss(False)
        self.glide = None
        self.lit_left = [LIT_SECONDS if angle else 0.0 for angle in rotvec]
        self.last_turn = rotvec
        keys = tuple(np.sign(rotvec).tolist()) if keys is None else keys
        for kind in self.shown if rotvec.any() else ():
            self.histories.setdefault(kind, TurnHistory()).record(self.rig(kind), rotvec, keys)
        super().turn(rotvec)

    def drag_view(self, view: str, right: float, down: float) -> None:
        if view == "lens":
            self.turn(np.array([-down, -right, 0]) * radians(DRAG_DEGREES_PER_PIXEL / 2), keys=())
        else:
            super().drag_view(view, right, down)

    def drag_handle(self, drag: HandleDrag) -> None:
        """The mouse works the same controls as the keys, so it locks too."""
        if drag.name == "ring":
            axle = self.rig(self.pair[0]).control_axes[drag.number]
            self.turn(AXES[drag.number] * drag.turn_about(axle), keys=tuple(AXES[drag.number]))
            return
        rig = self.rig(self.shown[min(drag.number, len(self.shown) - 1)])
        moves = np.cross(rig.control_axes[:2], drag.point).T  # of the camera, for X and for Y
        wanted = np.cross(drag.swing().to_rotvec(), drag.point)
        damping = 0.02 * (drag.point @ drag.point) * np.eye(2)  # or a dead key would spin wildly
        x, y = np.linalg.solve(moves.T @ moves + damping, moves.T @ wanted)
        self.turn(np.array([x, y, 0]), keys=())

    def place(self, q: Quaternion) -> None:
        self.near_miss = self.playing = False
        self.glide, self.histories = None, {}
        super().place(q)

    def choose(self, kind: Kind) -> None:
        """Changes camera without the view jumping."""
        if len(self.shown) == 1:
            self.bring_together()
        super().choose(kind)

    def choose_order(self, order: Order) -> None:
        self.glide = None
        super().choose_order(order)

    def show_near_miss(self, shown: bool) -> None:
        if shown:
            self.near_miss, self.glide, self.t, self.playing = True, None, 0.0, True
        elif self.near_miss:
            self.place(self.rotation)

    def perform(self, action: Action) -> None:
        if action is Action.SWITCH_CAMERA:
            self.choose(self.pair[stores_angles(self.camera)])
        elif action is Action.SIDE_BY_SIDE:
            self.side_by_side, self.outside = len(self.shown) == 1, True
            self.bring_together()
        elif action is Action.GLIDE:
            if len(self.shown) == 1:
                self.bring_together()
            self.glide, self.outside = self._new_glide(), True
        elif action is Action.PITCH_UP:
            self._pitch_up()
        elif action is Action.FLY:
            self.show_near_miss(False)
            self.switch_flight()
        else:
            super().perform(action)

    def _pitch_up(self) -> None:
        """Hangs a level aeroplane in yaw, pitch and roll, and pulls its nose straight up."""
        if not stores_angles(self.camera):
            self.choose(self.pair[0])
        self.order, self.aeroplane, self.focus = "YXZ", True, "outside"
        self.place(Quaternion.identity())
        self.glide = self._new_glide()

    def _new_glide(self) -> Glide:
        """It may move the viewpoint, unless the user has chosen one."""
        return Glide(self, walks_round=self.view_degrees == self._opening_view)

    @property
    def _opening_view(self) -> Viewpoint:
        return _LAUNCH_VIEW if self.focus else CameraState.view_degrees

    def advance(self, seconds: float) -> None:
        super().advance(seconds)
        self.lit_left = [max(left - seconds, 0.0) for left in self.lit_left]
        if self.glide:
            self.glide.advance(seconds)
            self.glide = self.glide if self.glide.seconds_left else None

    def settle(self) -> None:
        self.lit_left = [0.0, 0.0, 0.0]
        if self.glide:
            self.glide.advance(self.glide.seconds_left)
            self.glide = None

    def reset(self) -> None:
        super().reset()
        self.view_degrees = self._opening_view
        self.glide, self.histories = None, {}
