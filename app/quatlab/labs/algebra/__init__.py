"""The Algebra lab."""

from quatlab.labs.algebra.controller import AlgebraHandle
from quatlab.labs.algebra.scene import PANES, scene
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.lab import TIMELINE_KEYS, TURN_KEYS, Control, Lab

LAB = Lab(
    "algebra",
    AlgebraState,
    scene,
    PANES,
    controls={
        "turns": TURN_KEYS,
        "t": Control(TIMELINE_KEYS, (AlgebraHandle.POWER,)),
        "numbers": Control(handles=(AlgebraHandle.COMPONENT,)),
        "drag": Control(
            handles=(
                AlgebraHandle.AXIS_OF_A,
                AlgebraHandle.AXIS_OF_B,
                AlgebraHandle.VECTOR,
                AlgebraHandle.ANGLE,
                AlgebraHandle.HALF_ANGLE,
                AlgebraHandle.COMPLEX_ANGLE,
            )
        ),
    },
)
