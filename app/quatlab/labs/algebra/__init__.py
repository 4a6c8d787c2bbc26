from quatlab.labs.algebra.panel import panel, timeline
from quatlab.labs.algebra.scene import scene
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.lab import Lab

LAB = Lab(
    "algebra",
    "Algebra",
    "Products, inverses and powers of quaternions are things you can watch.",
    AlgebraState,
    scene,
    panel,
    (timeline,),
)
