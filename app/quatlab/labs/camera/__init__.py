"""The Camera lab."""

from quatlab.keys import Action
from quatlab.labs.camera.controller import CameraHandle
from quatlab.labs.camera.scene import PANES, scene
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab

LAB = Lab(
    "camera",
    CameraState,
    scene,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "camera": Control((Action.SWITCH_CAMERA, Action.SIDE_BY_SIDE)),
        "lock": Control((Action.GLIDE,)),
        "t": Control(TIMELINE_KEYS),
        "drag": Control(handles=(CameraHandle.RING, CameraHandle.CAMERA)),
    },
)
