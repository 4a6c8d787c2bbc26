from quatlab.keys import Action
from quatlab.labs.camera.panel import camera_switch, lock_and_reset, panel, timeline
from quatlab.labs.camera.readout import one_line
from quatlab.labs.camera.scene import PANES, scene
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab

LAB = Lab(
    "camera",
    CameraState,
    scene,
    panel,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "camera": Control(camera_switch, (Action.SWITCH_CAMERA, Action.SIDE_BY_SIDE)),
        "lock": Control(lock_and_reset, (Action.GLIDE,)),
        "t": Control(timeline, TIMELINE_KEYS),
        "drag": Control(handles=("ring", "camera")),
    },
    essentials=("camera", "lock"),
    readout=one_line,
)
