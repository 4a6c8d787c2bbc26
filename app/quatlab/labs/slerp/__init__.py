from quatlab.keys import Action
from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab
from quatlab.labs.slerp.panel import mode_switch, negate_button, panel, timeline
from quatlab.labs.slerp.scene import PANES, scene
from quatlab.labs.slerp.state import SlerpState

LAB = Lab(
    "slerp",
    SlerpState,
    scene,
    panel,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(timeline, TIMELINE_KEYS, ("model", "racer", "q", "chord")),
        "path": Control(mode_switch, (Action.SWITCH_PATH,)),
        "negate": Control(negate_button),
        "b": Control(handles=("b on the circle",)),
        "drag": Control(
            handles=("a", "b", "b on the circle", "−b on the circle", "roll a", "roll b")
        ),
    },
    essentials=("t", "path"),
)
