from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab
from quatlab.labs.cover.panel import panel, stops, timeline
from quatlab.labs.cover.scene import PANES, scene
from quatlab.labs.cover.state import CoverState

LAB = Lab(
    "cover",
    CoverState,
    scene,
    panel,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(timeline, TIMELINE_KEYS, ("turn", "dial", "q")),
        "stops": Control(stops),
        "drag": Control(handles=("axis",)),
    },
    essentials=("t", "stops"),
)
