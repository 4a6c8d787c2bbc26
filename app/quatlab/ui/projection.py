"""Between a view's points and the stage's pixels."""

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
        """Each point's pixel, and the pixels that a unit covers there: 0 behind the eye."""
        seen = transformed(self._to_pixels, np.asarray(points, float).reshape(-1, 3))
        w = np.maximum(seen[:, 3], NOISE)
        return seen[:, :2] / w[:, np.newaxis], (w > NOISE) * (self._zoom / w)

    def under(self, pixel: Array, like: Array) -> tuple[Array, Array]:
        """The point at a pixel that is as far away as `like`, and the line of sight through it."""
        (x, y), seen = pixel, transformed(self._to_pixels, like)
        depth = seen[2] / seen[3]
        near, far = (
            point[:3] / point[3]
            for point in np.linalg.solve(self._to_pixels, [[x, x], [y, y], [depth, 1], [1, 1]]).T
        )
        return near, unit(far - near)


@cached(16)
def _viewport(area: Rect) -> Array:
    """Stretches x and y from −1…1 over the area, with y downward."""
    across, down = area.width / 2, area.height / 2
    matrix = IDENTITY.copy()
    matrix[:2] = (across, 0, 0, area.x + across), (0, -down, 0, area.y + down)
    return matrix
