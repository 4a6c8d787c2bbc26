"""The Double cover lab."""

from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab
from quatlab.labs.cover.controller import CoverHandle
from quatlab.labs.cover.scene import PANES, scene
from quatlab.labs.cover.state import CoverState

LAB = Lab(
    "cover",
    CoverState,
    scene,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(TIMELINE_KEYS, (CoverHandle.TURN, CoverHandle.DIAL, CoverHandle.Q)),
        "stops": Control(),
        "drag": Control(handles=(CoverHandle.AXIS,)),
    },
)
