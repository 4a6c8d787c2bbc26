"""Between a view's points and the stage's pixels."""

import numpy as np

from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.camera import Camera
from quatlab.scene.geometry import unit
from quatlab.scene.stage import Rect
from quatlab.scene.transforms import transformed


class Projector:
    def __init__(self, camera: Camera, area: Rect) -> None:
        self.area = area
        projection = camera.lens.projection(area.width / area.height)
        self._to_clip = projection @ camera.view
        self._zoom = projection[1, 1] * area.height / 2
        self._half = np.array([area.width, -area.height]) / 2
        self._centre = np.array([area.x + area.width / 2, area.y + area.height / 2])

    def project(self, points: Numbers) -> tuple[Array, Array]:
        """Each point's pixel, and the pixels that a unit covers there: 0 behind the eye."""
        clip = transformed(self._to_clip, np.reshape(points, (-1, 3)))
        w = np.maximum(clip[:, 3], 1e-9)
        pixels = self._centre + clip[:, :2] / w[:, np.newaxis] * self._half
        return pixels, np.where(clip[:, 3] > 1e-9, self._zoom / w, 0.0)

    def under(self, pixel: Array, like: Array) -> tuple[Array, Array]:
        """The point at a pixel that is as far away as `like`, and the line of sight through it."""
        clip = transformed(self._to_clip, like)
        x, y = (pixel - self._centre) / self._half
        depth = clip[2] / clip[3]
        near, far = (
            point[:3] / point[3]
            for point in np.linalg.solve(self._to_clip, [[x, x], [y, y], [depth, 1], [1, 1]]).T
        )
        return near, unit(far - near)
