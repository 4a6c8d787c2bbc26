from quatlab.labs.curves.panel import panel, timeline
from quatlab.labs.curves.scene import scene
from quatlab.labs.curves.state import CurvesState
from quatlab.labs.lab import Lab

LAB = Lab(
    "curves",
    "Curves",
    "Repeated slerps make smooth paths through many orientations.",
    CurvesState,
    scene,
    panel,
    (timeline,),
)
