from quatlab.labs.lab import Lab
from quatlab.labs.pipeline.panel import panel, spaces, timeline
from quatlab.labs.pipeline.scene import scene
from quatlab.labs.pipeline.state import PipelineState

LAB = Lab(
    "pipeline",
    "Pipeline",
    "How a quaternion becomes pixels: model, view, projection.",
    PipelineState,
    scene,
    panel,
    (timeline, spaces),
)
