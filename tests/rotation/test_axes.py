from itertools import permutations, product

import numpy as np
import pytest

from quatlab.rotation import axes_matrix, change_axes
from tests.checks import Y, Z, assert_components, random_rotations, scipy_of, turn

DIRECTIONS = dict(
    zip(
        "RLUDFB", [(1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0), (0, 0, -1), (0, 0, 1)], strict=True
    )
)
ALL = ["".join(ways) for pairs in permutations(["RL", "UD", "FB"]) for ways in product(*pairs)]


def coordinates(old, new):
    return np.array(
        [[np.dot(DIRECTIONS[row], DIRECTIONS[column]) for column in old] for row in new]
    )


def test_every_change_of_axes_is_cw_r_cb_transposed_or_a_mirror():
    chance, q = np.random.default_rng(0), random_rotations(3)
    for _ in range(600):
        world = tuple(chance.choice(ALL, 2))
        body = world if chance.random() < 0.3 else tuple(chance.choice(ALL, 2))
        expected = coordinates(*world) @ scipy_of(q).as_matrix() @ coordinates(*body).T
        if np.linalg.det(expected[0]) < 0:
            with pytest.raises(ValueError, match="mirror"):
                change_axes(q, world, body)
        else:
            np.testing.assert_allclose(
                change_axes(q, world, body).to_matrix(), expected, atol=1e-14
            )


def test_turning_right_in_unity_is_negative_about_z_in_ros_and_keeps_its_sign():
    change = "unity", "ROS"
    assert_components(change_axes(turn(Y, 270), change, change), turn(Z, -270).xyzw, 1e-15)


def test_names_and_compass_letters():
    assert (axes_matrix("ENU", "ned") == [[0, 1, 0], [1, 0, 0], [0, 0, -1]]).all()
    names = {
        "opengl": "RUB",
        "opencv": "RDF",
        "ros": "FLU",
        "blender": "RFU",
        "unity": "RUF",
        "unreal": "FRU",
    }
    for name, letters in names.items():
        assert (axes_matrix(name, letters) == np.eye(3)).all()
    for wrong in ("RRU", "RU", "maya", "RLU", ""):
        with pytest.raises(ValueError, match="not a set of axes"):
            axes_matrix(wrong, "ros")
