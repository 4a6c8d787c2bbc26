from math import radians

import pytest

from quatlab.scene import transforms
from quatlab.scene.transforms import transformed
from tests.checks import Y, Z, turn


def test_a_model_is_scaled_then_rotated_then_moved():
    model = transforms.model_matrix(turn(Z, 90), (10, 20, 30), (2, 3, 4))
    assert transformed(model, [1, 1, 1]) == pytest.approx([7, 22, 34, 1])


def test_a_camera_sees_what_is_ahead_along_minus_z():
    view = transforms.view_matrix(turn(Y, 90), (5, 1, 0))
    assert transformed(view, [0, 1, -2]) == pytest.approx([2, 0, -5, 1])


def test_projections_take_the_frustums_corners_to_the_unit_box():
    perspective = transforms.perspective(radians(90), 2, 1, 10)
    assert transformed(perspective, [2, 1, -1]) == pytest.approx([1, 1, -1, 1])
    assert transformed(perspective, [-20, 10, -10]) == pytest.approx([-10, 10, 10, 10])
    assert transformed(transforms.orthographic(4, 2, 1, 10), [4, -2, -10]) == pytest.approx(
        [1, -1, 1, 1]
    )


def test_gl_receives_the_translation_last():
    assert transforms.gl_order(transforms.translation((7, 8, 9)))[12:].tolist() == [7, 8, 9, 1]
