"""The Curves lab."""

from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab
from quatlab.labs.curves.controller import CurvesHandle
from quatlab.labs.curves.scene import PANES, scene
from quatlab.labs.curves.state import CurvesState

LAB = Lab(
    "curves",
    CurvesState,
    scene,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(TIMELINE_KEYS, (CurvesHandle.MESH, CurvesHandle.POINT)),
        "signs": Control(),
        "drag": Control(handles=(CurvesHandle.KEYFRAME, CurvesHandle.KEYFRAME_POSE)),
    },
)
