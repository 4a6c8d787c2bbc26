from quatlab.labs.algebra.panel import four_numbers, panel, timeline
from quatlab.labs.algebra.scene import PANES, scene
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab

LAB = Lab(
    "algebra",
    AlgebraState,
    scene,
    panel,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(timeline, TIMELINE_KEYS, ("power",)),
        "numbers": Control(four_numbers, handles=("number",)),
        "drag": Control(handles=("a", "b", "v", "angle", "half angle", "flat angle")),
    },
    essentials=("t",),
)
