"""The Convert lab."""

from quatlab.labs.common.lab import TURN_KEYS, Control, Lab
from quatlab.labs.convert.controller import ConvertHandle
from quatlab.labs.convert.scene import PANES, scene
from quatlab.labs.convert.state import ConvertState

LAB = Lab(
    "convert",
    ConvertState,
    scene,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "drag": Control(handles=(ConvertHandle.AXIS, ConvertHandle.MESH)),
    },
)
