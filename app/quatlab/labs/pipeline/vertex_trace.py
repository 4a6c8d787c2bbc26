"""Follows one corner of the cube from model space to its pixel."""

from typing import NamedTuple

import numpy as np

from quatlab.labs.pipeline.model import ASPECT, SCREEN, PipelineModel
from quatlab.rotation.arrays import Array

_MIN_W = 1e-6  # the least w that is safe to divide by


class Pipeline(NamedTuple):
    model: Array
    view: Array
    projection: Array


class Trace(NamedTuple):
    points: dict[str, Array]  # x, y, z, w in each space
    ndc: Array | None  # clip / w, where w is positive
    pixel: tuple[int, int] | None  # from the top left, if the corner is on the screen
    problem: str  # why it is not


def pipeline(model: PipelineModel) -> Pipeline:
    return Pipeline(model.model_matrix(), model.view_matrix(), model.lens.projection(ASPECT))


def trace(matrices: Pipeline, corner: tuple[int, int, int]) -> Trace:
    model = np.array([*corner, 1.0])
    world = matrices.model @ model
    view = matrices.view @ world
    clip = matrices.projection @ view
    points = {"model": model, "world": world, "view": view, "clip": clip}
    if clip[3] < _MIN_W:
        return Trace(points, None, None, "behind the camera, where w ≤ 0")
    x, y, z = ndc = clip[:3] / clip[3]
    if abs(z) > 1:
        problem = "nearer than the near plane" if z < 0 else "beyond the far plane"
        return Trace(points, ndc, None, problem)
    if max(abs(x), abs(y)) >= 1:
        return Trace(points, ndc, None, "off the side of the screen")
    return Trace(points, ndc, (int((1 + x) / 2 * SCREEN[0]), int((1 - y) / 2 * SCREEN[1])), "")
