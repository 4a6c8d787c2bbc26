from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab
from quatlab.labs.pipeline.panel import panel, spaces, timeline
from quatlab.labs.pipeline.scene import PANES, scene
from quatlab.labs.pipeline.state import PipelineState

LAB = Lab(
    "pipeline",
    PipelineState,
    scene,
    panel,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(timeline, TIMELINE_KEYS),
        "spaces": Control(spaces),
        "drag": Control(handles=("cube", "camera")),
    },
    essentials=("t", "spaces"),
)
