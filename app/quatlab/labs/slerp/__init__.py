from quatlab.labs.lab import Lab
from quatlab.labs.slerp.panel import mode_switch, panel, timeline
from quatlab.labs.slerp.scene import scene
from quatlab.labs.slerp.state import SlerpState

LAB = Lab(
    "slerp",
    "Slerp",
    "There are two ways from one orientation to another, and the dot product picks the short one.",
    SlerpState,
    scene,
    panel,
    (timeline, mode_switch),
)
