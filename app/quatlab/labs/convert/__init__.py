from quatlab.labs.common.lab import TURN_KEYS, Control, Lab
from quatlab.labs.convert.panel import panel
from quatlab.labs.convert.scene import PANES, scene
from quatlab.labs.convert.state import ConvertState

LAB = Lab(
    "convert",
    ConvertState,
    scene,
    panel,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "drag": Control(handles=("axis", "model")),
    },
)
