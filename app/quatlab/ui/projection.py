"""Converts between a view's 3D points and the stage's pixels."""

import numpy as np

from quatlab.rotation.arrays import NOISE, Array, Numbers
from quatlab.scene.caching import cached
from quatlab.scene.camera import Camera
from quatlab.scene.elements import Rect
from quatlab.scene.geometry import unit
from quatlab.scene.transforms import IDENTITY, transformed


class ScreenProjection:
    def __init__(self, camera: Camera, area: Rect) -> None:
        self.area = area
        projection = camera.lens.projection(area.width / area.height)
        self._zoom = projection[1, 1] * area.height / 2
        self._to_pixels = _viewport(area) @ camera.to_clip(area.width / area.height)

    def project(self, points: Numbers) -> tuple[Array, Array]:
        """Each point's pixel, and the pixels per world unit there: 0 behind the eye."""
        clip = transformed(self._to_pixels, np.asarray(points, float).reshape(-1, 3))
        w = np.maximum(clip[:, 3], NOISE)
        return clip[:, :2] / w[:, np.newaxis], np.where(w > NOISE, self._zoom / w, 0.0)

    def unproject(self, pixel: Array, like: Array) -> tuple[Array, Array]:
        """Unprojects a pixel: the point at the depth of `like`, and the ray's direction."""
        (x, y), clip = pixel, transformed(self._to_pixels, like)
        depth = clip[2] / clip[3]
        near, far = (
            point[:3] / point[3]
            for point in np.linalg.solve(self._to_pixels, [[x, x], [y, y], [depth, 1], [1, 1]]).T
        )
        return near, unit(far - near)


@cached(16)
def _viewport(area: Rect) -> Array:
    """The viewport matrix, which stretches x and y from −1…1 over the area, with y downward."""
    half_width, half_height = area.width / 2, area.height / 2
    matrix = IDENTITY.copy()
    matrix[:2] = (half_width, 0, 0, area.x + half_width), (0, -half_height, 0, area.y + half_height)
    return matrix
