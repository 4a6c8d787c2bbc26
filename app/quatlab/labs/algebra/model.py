"""Two rotations, a vector, and which piece of algebra is being watched."""

from dataclasses import dataclass
from math import degrees
from typing import Annotated, Literal

import numpy as np
from msgspec import Meta
from numpy.typing import ArrayLike

from quatlab.labs.algebra.drift import PRODUCTS, drift
from quatlab.labs.algebra.turn_sequence import NamedTurn, Route
from quatlab.labs.algebra.unit_length_editing import ComponentEntry, with_component
from quatlab.labs.common.model import LabModel, UnitInterval, about
from quatlab.labs.common.pose_on_arm import marker_that_moves
from quatlab.labs.common.sampled_path import Marker
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array

Topic = Literal[
    "plane", "parts", "half", "order", "routes", "vector", "inverse", "power", "length", "drift"
]
PaneName = Literal[
    "plane",
    "skewer",
    "axis",
    "bars",
    "triangle",
    "discs",
    "steps",
    "gap",
    "paths",
    "vector",
    "w",
    "power",
    "sizes",
    "lengths",
    "formula",
    "numbers",
    "ijk",
    "cycle",
    "size",
    "code",
]
Operand = Literal["a", "b"]
POWERS = (-2.0, 2.0)
LENGTHS = (0.3, 1.4)
VECTOR_LIMITS = (-2.0, 2.0)
Coordinate = Annotated[float, Meta(ge=VECTOR_LIMITS[0], le=VECTOR_LIMITS[1])]

# For each topic, its usual panes and its further ones.
_PANES: dict[Topic, tuple[tuple[PaneName, ...], tuple[PaneName, ...]]] = {
    "plane": (("plane",), ()),
    "parts": (("skewer", "bars", "triangle"), ("axis",)),
    "half": (("discs",), ("vector", "w", "numbers")),
    "order": (("steps", "gap"), ("paths", "numbers", "ijk", "cycle")),
    "routes": (("steps",), ("paths", "formula", "numbers")),
    "inverse": (("steps",), ("paths", "formula", "numbers")),
    "vector": (("vector", "w"), ("numbers",)),
    "power": (("power",), ("formula", "numbers")),
    "length": (("sizes",), ("numbers", "size")),
    "drift": (("sizes", "lengths"), ("numbers", "size")),
}


@dataclass
class AlgebraModel(LabModel):
    t: UnitInterval = 1.0
    topic: Topic = "order"
    a: Quaternion = about((1, 0, 0), 90)
    b: Quaternion = about((0, 1, 0), 90)
    editing: Operand = "a"
    vector: tuple[Coordinate, Coordinate, Coordinate] = (0.8, 0.0, -1.2)
    length: Annotated[float, Meta(ge=LENGTHS[0], le=LENGTHS[1])] = 1.3
    decimals: Annotated[int, Meta(ge=2, le=5)] = 2
    marker: Marker = "Z"

    PANE_NAME = PaneName
    RESET_FIELDS = ("a", "b", "vector", "length")

    @property
    def usual_panes(self) -> tuple[PaneName, ...]:
        return _PANES[self.topic][0]

    @property
    def further_panes(self) -> tuple[PaneName, ...]:
        return _PANES[self.topic][1]

    @property
    def uses_b(self) -> bool:
        return self.topic in ("order", "routes", "inverse")

    @property
    def operand(self) -> Operand:
        return self.editing if self.uses_b else "a"

    @property
    def routes(self) -> tuple[Route, Route]:
        a, b = NamedTurn("a", self.a), NamedTurn("b", self.b)
        if self.topic == "inverse":
            a_to_b = NamedTurn("a⁻¹b", self.a.difference(self.b))
            undo = NamedTurn("a⁻¹", self.a.inverse())
            return Route((a, undo)), Route((a_to_b,), moving_axes=True, start=self.a)
        return Route((b, a)), Route((a, b), moving_axes=self.topic == "routes")

    @property
    def power(self) -> float:
        return POWERS[0] + self.t * (POWERS[1] - POWERS[0])

    @property
    def arm(self) -> Marker:
        """The axis of the mesh whose path shows a's powers."""
        return marker_that_moves(self.marker, Quaternion.identity(), self.a)

    @property
    def axis_and_angle(self) -> tuple[Array, float]:
        """The axis of a, and its angle times t."""
        axis, angle = self.a.to_axis_angle()
        return axis, float(angle) * self.t

    @property
    def scaled(self) -> Quaternion:
        return self.a * (1 + self.t * (self.length - 1))

    @property
    def products_done(self) -> int:
        return round(self.t * PRODUCTS)

    def drift(self, renormalise: bool) -> Quaternion:
        return drift(self.a**0.1, self.decimals, renormalise)

    def sandwich(self, t: ArrayLike) -> Quaternion:
        """a v a*, part done: a multiplies on the left up to t = ½, and then a* on the right."""
        v = Quaternion.from_xyzw([*self.vector, 0])
        left, right = (np.clip(np.multiply(t, 2) - done, 0, 1) for done in (0, 1))
        return self.a**left * v * (self.a**right).conjugate()

    @property
    def rotation(self) -> Quaternion:
        if self.uses_b:
            return self.routes[0].pose(self.t)
        if self.topic == "drift":
            return self.drift(renormalise=False)[self.products_done]
        if self.topic == "plane":
            return about((0, 0, 1), degrees(self.axis_and_angle[1]))
        if self.topic == "parts":
            return self.a if self.t == 1 else self.a**self.t
        return {"power": self.a**self.power, "length": self.scaled}.get(self.topic, self.a)

    @property
    def displayed_quaternion(self) -> Quaternion:
        return self.rotation if self.topic == "parts" else self.a

    @property
    def edited(self) -> Quaternion:
        return getattr(self, self.operand)

    def place(self, q: Quaternion) -> None:
        setattr(self, self.operand, q)

    def set_component(self, index: int, value: float, typing: ComponentEntry | None = None) -> None:
        """Sets one of a's x, y, z and w. With `typing`, those typed just before stay fixed."""
        q = self.displayed_quaternion
        self.a = typing.enter(q, index, value) if typing else with_component(q.xyzw, index, value)
        self.scrub_to(1)
