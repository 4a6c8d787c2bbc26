"""Cameras: the view and projection matrices, V and P."""

from dataclasses import dataclass
from math import atan, radians, tan

import numpy as np

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import transforms
from quatlab.scene.caching import cached


@dataclass(frozen=True)
class Lens:
    """A projection that shows at least `half_width` by `half_height` each side of the centre.

    That holds in a tile of any shape. In perspective they are tangents of half angles.
    """

    half_width: float
    half_height: float
    near: float = 0.5
    far: float = 200.0
    orthographic: bool = False

    @cached(64)
    def projection(self, aspect: float) -> Array:
        height = max(self.half_height, self.half_width / aspect)
        if self.orthographic:
            return transforms.orthographic(height * aspect, height, self.near, self.far)
        return transforms.perspective(2 * atan(height), aspect, self.near, self.far)


@dataclass(frozen=True, eq=False)
class Camera:
    view: Array
    lens: Lens

    def to_clip(self, aspect: float) -> Array:
        """The matrix P · V, from world space to clip space."""
        return self.lens.projection(aspect) @ self.view


def viewpoint(view_degrees: tuple[float, float]) -> Quaternion:
    """The orientation of an orbit camera that is this far round from +Z, and this far up."""
    around, above = view_degrees
    return Quaternion.from_euler("YXZ", np.radians([around, -above, 0]))


@cached(32)
def orbit_camera(
    view_degrees: tuple[float, float],
    radius: float,
    centre: tuple[float, float, float] = (0, 0, 0),
    widen: float = 1.0,
) -> Camera:
    """A camera that frames a ball. Its long lens keeps perspective from disguising a turn."""
    slope = tan(radians(12))
    distance = radius / slope
    orientation = viewpoint(view_degrees)
    view = transforms.view_matrix(orientation, orientation.rotate([0, 0, distance]) + centre)
    return Camera(view, Lens(slope * widen, slope, near=distance / 10, far=distance * 10))


@cached(32)
def orthographic_camera(
    half_width: float,
    half_height: float,
    centre: tuple[float, float, float] = (0, 0, 0),
    view_degrees: tuple[float, float] = (0, 0),
) -> Camera:
    """An orthographic camera: for diagrams in the XY plane, and for comparing poses."""
    view = transforms.view_matrix(viewpoint(view_degrees), centre)
    return Camera(view, Lens(half_width, half_height, -200, 200, orthographic=True))


@cached(8)
def screen_axes(view_degrees: tuple[float, float]) -> Array:
    """The camera's axes in world space, as rows: right, up, and toward the camera."""
    return viewpoint(view_degrees).to_matrix().T


def camera_to_fit(
    points: Array, view_degrees: tuple[float, float], margin: float, zoom: float = 1.0
) -> Camera:
    """An orthographic camera that the points just fill, with `margin` to spare on each side."""
    screen = screen_axes(view_degrees)[:2]
    projected = points @ screen.T
    low, high = projected.min(axis=0), projected.max(axis=0)
    half_width, half_height = (((high - low) / 2 + margin) / zoom).tolist()
    return orthographic_camera(
        half_width, half_height, tuple(((low + high) / 2 @ screen).tolist()), view_degrees
    )
