"""Two rotations, a vector, and which piece of algebra is being watched."""

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
from msgspec import Meta
from numpy.typing import ArrayLike

from quatlab.labs.algebra.drift import PRODUCTS, drift
from quatlab.labs.algebra.routes import Route, Turn
from quatlab.labs.journey import Marker
from quatlab.labs.state import LabState, Share, Viewpoint, about
from quatlab.rotation import Quaternion

Topic = Literal["order", "routes", "vector", "inverse", "power", "length", "drift"]
Operand = Literal["a", "b"]
POWERS = (-2.0, 2.0)
LENGTHS = (0.3, 1.4)
VECTOR_LIMITS = (-2.0, 2.0)
Coordinate = Annotated[float, Meta(ge=VECTOR_LIMITS[0], le=VECTOR_LIMITS[1])]


@dataclass
class AlgebraState(LabState):
    view_degrees: Viewpoint = (38.0, 22.0)
    t: Share = 1.0
    topic: Topic = "order"
    a: Quaternion = about((1, 0, 0), 90)
    b: Quaternion = about((0, 1, 0), 90)
    editing: Operand = "a"
    vector: tuple[Coordinate, Coordinate, Coordinate] = (0.8, 0.0, -1.2)
    length: Annotated[float, Meta(ge=LENGTHS[0], le=LENGTHS[1])] = 1.3
    decimals: Annotated[int, Meta(ge=2, le=5)] = 2
    marker: Marker = "Z"

    POSE = ("a", "b", "vector", "length")

    @property
    def uses_b(self) -> bool:
        return self.topic in ("order", "routes", "inverse")

    @property
    def operand(self) -> Operand:
        return self.editing if self.uses_b else "a"

    @property
    def routes(self) -> tuple[Route, Route]:
        a, b = Turn("a", self.a), Turn("b", self.b)
        if self.topic == "inverse":
            carry = Turn("a⁻¹b", self.a.difference(self.b))
            return Route((a, Turn("a⁻¹", self.a.inverse()))), Route((carry,), True, start=self.a)
        return Route((b, a)), Route((a, b), moving_axes=self.topic == "routes")

    @property
    def power(self) -> float:
        return POWERS[0] + self.t * (POWERS[1] - POWERS[0])

    @property
    def scaled(self) -> Quaternion:
        return self.a * (1 + self.t * (self.length - 1))

    @property
    def products_done(self) -> int:
        return round(self.t * PRODUCTS)

    def drift(self, renormalise: bool) -> Quaternion:
        return drift(self.a**0.1, self.decimals, renormalise)

    def sandwich(self, t: ArrayLike) -> Quaternion:
        """v, with a brought in on the left up to t = ½, and then a* on the right."""
        v = Quaternion.from_xyzw([*self.vector, 0])
        left, right = (np.clip(np.multiply(t, 2) - done, 0, 1) for done in (0, 1))
        return self.a**left * v * (self.a**right).conjugate()

    @property
    def rotation(self) -> Quaternion:
        if self.uses_b:
            return self.routes[0].pose(self.t)
        if self.topic == "drift":
            return self.drift(renormalise=False)[self.products_done]
        return {"vector": self.a, "power": self.a**self.power, "length": self.scaled}[self.topic]

    @property
    def edited(self) -> Quaternion:
        return getattr(self, self.operand)

    def place(self, q: Quaternion) -> None:
        setattr(self, self.operand, q)
