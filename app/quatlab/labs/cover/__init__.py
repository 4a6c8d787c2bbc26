from quatlab.labs.cover.panel import panel, stops, timeline
from quatlab.labs.cover.scene import scene
from quatlab.labs.cover.state import CoverState
from quatlab.labs.lab import Lab

LAB = Lab(
    "cover",
    "Double cover",
    "q and −q are one rotation: a full turn takes the quaternion half way round.",
    CoverState,
    scene,
    panel,
    (timeline, stops),
)
