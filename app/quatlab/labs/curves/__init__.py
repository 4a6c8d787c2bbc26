from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab
from quatlab.labs.curves.panel import loop_and_signs, panel, timeline
from quatlab.labs.curves.scene import PANES, scene
from quatlab.labs.curves.state import CurvesState

LAB = Lab(
    "curves",
    CurvesState,
    scene,
    panel,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(timeline, TIMELINE_KEYS, ("model", "point")),
        "signs": Control(loop_and_signs),
        "drag": Control(handles=("keyframe", "roll")),
    },
    essentials=("t",),
)
