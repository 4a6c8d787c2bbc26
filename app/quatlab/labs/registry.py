"""The labs, in the order of their tabs and number keys."""

from typing import Any

from quatlab.labs import algebra, camera, convert, cover, curves, pipeline, slerp
from quatlab.labs.lab import Lab

_IN_ORDER: list[Lab[Any]] = [
    camera.LAB,
    slerp.LAB,
    curves.LAB,
    algebra.LAB,
    cover.LAB,
    convert.LAB,
    pipeline.LAB,
]
LABS = {lab.name: lab for lab in _IN_ORDER}
