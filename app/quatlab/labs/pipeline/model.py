"""A cube, a camera and a lens, and the matrices that follow from them."""

from dataclasses import dataclass
from math import radians, tan
from typing import Annotated, Literal

import numpy as np
from msgspec import Meta

from quatlab.labs.common.model import LabModel, UnitInterval, about
from quatlab.rotation import Quaternion, slerp
from quatlab.rotation.arrays import Array
from quatlab.scene import transforms
from quatlab.scene.camera import Lens

SPACES = ("Model", "World", "View", "Clip")
SCREEN = (640, 480)
ASPECT = SCREEN[0] / SCREEN[1]
POSITIONS, SCALES, FOVS, HEIGHTS = (-10.0, 10.0), (0.0, 3.0), (10.0, 120.0), (1.0, 12.0)
NEARS, FARS, MIN_DEPTH = (0.1, 19.9), (0.2, 20.0), 0.1

PaneName = Literal["outside", "screen", "step", "factors", "gl", "product", "corner", "code"]
Subject = Literal["cube", "camera", "lens"]
Matrices = Literal["model", "product", "gl"]
Coordinate = Annotated[float, Meta(ge=POSITIONS[0], le=POSITIONS[1])]
Factor = Annotated[float, Meta(ge=SCALES[0], le=SCALES[1])]
Sign = Literal[-1, 1]
_MATRIX_PANES: dict[Matrices, PaneName] = {"product": "step", "model": "factors", "gl": "gl"}
SPACE_TOLERANCE = 0.02  # of the way to the next, within which a space is named as reached


@dataclass
class PipelineModel(LabModel):
    t: UnitInterval = 1 / 3  # the spaces are at 0, ⅓, ⅔ and 1
    position: tuple[Coordinate, Coordinate, Coordinate] = (0.6, 0.4, -1.0)
    orientation: Quaternion = about((0, 1, 0), -30)
    scale: tuple[Factor, Factor, Factor] = (1.1, 0.7, 0.7)
    wrong_order: bool = False
    camera_position: tuple[Coordinate, Coordinate, Coordinate] = (1.5, 2.0, 4.0)
    camera_orientation: Quaternion = about((0, 1, 0), 10) * about((1, 0, 0), -18)
    fov_degrees: Annotated[float, Meta(ge=FOVS[0], le=FOVS[1])] = 36.0
    near: Annotated[float, Meta(ge=NEARS[0], le=NEARS[1])] = 3.0
    far: Annotated[float, Meta(ge=FARS[0], le=FARS[1])] = 7.5
    orthographic: bool = False
    height: Annotated[float, Meta(ge=HEIGHTS[0], le=HEIGHTS[1])] = 3.5
    corner: tuple[Sign, Sign, Sign] = (1, 1, 1)
    editing: Subject = "cube"
    matrices: Matrices = "product"

    PANE_NAME = PaneName
    RESET_FIELDS = (
        "position", "orientation", "scale", "camera_position", "camera_orientation",
        "fov_degrees", "near", "far", "height",
    )  # fmt: skip

    def __post_init__(self) -> None:
        if self.far - self.near < MIN_DEPTH - 1e-9:
            far, near = self.far, self.near
            raise ValueError(f"far ({far:g}) must be at least {MIN_DEPTH} beyond near ({near:g})")

    @property
    def usual_panes(self) -> tuple[PaneName, ...]:
        return "outside", "screen", _MATRIX_PANES[self.matrices]

    @property
    def further_panes(self) -> tuple[PaneName, ...]:
        return "corner", "product"

    def factors(self, fraction: float = 1.0) -> dict[str, Array]:
        """T, R and S in the order that they multiply, each part of the way from the identity."""
        factors = {
            "T": transforms.translation(np.multiply(self.position, fraction)),
            "R": transforms.rotation(partial_turn(self.orientation, fraction)),
            "S": transforms.scaling(1 + np.subtract(self.scale, 1) * fraction),
        }
        return dict(reversed(factors.items())) if self.wrong_order else factors

    def model_matrix(self, fraction: float = 1.0) -> Array:
        first, second, third = self.factors(fraction).values()
        return first @ second @ third

    def view_matrix(self, fraction: float = 1.0) -> Array:
        orientation = partial_turn(self.camera_orientation, fraction)
        return transforms.view_matrix(orientation, np.multiply(self.camera_position, fraction))

    @property
    def lens(self) -> Lens:
        half = self.height / 2 if self.orthographic else tan(radians(self.fov_degrees) / 2)
        return Lens(half * ASPECT, half, self.near, self.far, self.orthographic)

    @property
    def rotation(self) -> Quaternion:
        return self.edited

    @property
    def edited(self) -> Quaternion:
        return self.orientation if self.editing == "cube" else self.camera_orientation

    def place(self, q: Quaternion) -> None:
        setattr(self, "orientation" if self.editing == "cube" else "camera_orientation", q)

    def set_near(self, near: float) -> None:
        """Sets the near plane and pushes the far one along, since P divides by far − near."""
        self.near, self.far = near, min(max(self.far, round(near + MIN_DEPTH, 9)), FARS[1])

    def set_far(self, far: float) -> None:
        self.far, self.near = far, max(min(self.near, round(far - MIN_DEPTH, 9)), NEARS[0])


def partial_turn(q: Quaternion, fraction: float) -> Quaternion:
    return q if fraction == 1 else slerp(Quaternion.identity(), q, fraction)
