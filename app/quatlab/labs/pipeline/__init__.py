"""The Pipeline lab."""

from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab
from quatlab.labs.pipeline.controller import PipelineHandle
from quatlab.labs.pipeline.scene import PANES, scene
from quatlab.labs.pipeline.state import PipelineState

LAB = Lab(
    "pipeline",
    PipelineState,
    scene,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(TIMELINE_KEYS),
        "spaces": Control(),
        "drag": Control(handles=(PipelineHandle.CUBE, PipelineHandle.CAMERA)),
    },
)
