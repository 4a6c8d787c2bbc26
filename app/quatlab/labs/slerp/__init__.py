"""The Slerp lab."""

from quatlab.keys import Action
from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab
from quatlab.labs.slerp.controller import SlerpHandle
from quatlab.labs.slerp.scene import PANES, scene
from quatlab.labs.slerp.state import SlerpState

LAB = Lab(
    "slerp",
    SlerpState,
    scene,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(
            TIMELINE_KEYS, (SlerpHandle.MESH, SlerpHandle.RACER, SlerpHandle.Q, SlerpHandle.CHORD)
        ),
        "path": Control((Action.SWITCH_PATH,)),
        "negate": Control(),
        "b": Control(handles=(SlerpHandle.B_ON_CIRCLE,)),
        "drag": Control(
            handles=(
                SlerpHandle.A,
                SlerpHandle.B,
                SlerpHandle.B_ON_CIRCLE,
                SlerpHandle.MINUS_B_ON_CIRCLE,
                SlerpHandle.POSE_OF_A,
                SlerpHandle.POSE_OF_B,
            )
        ),
    },
)
