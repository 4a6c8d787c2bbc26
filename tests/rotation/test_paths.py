import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation, Slerp

from quatlab.rotation import Quaternion, nlerp, slerp, slerp_naive
from quatlab.rotation.paths import lerp
from tests.checks import (
    X,
    Y,
    assert_components,
    assert_same_rotation,
    degrees_apart,
    random_rotations,
    rotations,
    turn,
)

ONE = Quaternion.identity()
T = np.linspace(0, 1, 1001)


def test_the_two_ways_to_270_degrees():
    b = turn(Y, 270)
    assert ONE.dot(b) == pytest.approx(-0.7071, abs=1e-4)
    assert_components(slerp_naive(ONE, b, 0.5), turn(Y, 135).xyzw)
    assert_components(slerp(ONE, b, 0.5), turn(Y, -45).xyzw)


def test_slerp_agrees_with_scipy():
    for a, b in zip(random_rotations(50, 1), random_rotations(50, 2), strict=True):
        assert_same_rotation(slerp(a, b, T), Slerp([0, 1], Rotation.from_quat([a.xyzw, b.xyzw]))(T))


@given(rotations, rotations, st.floats(0, 1))
def test_the_power_form_agrees_with_the_sine_form(a, b, t):
    assume(abs(a.dot(b)) < 0.9999)
    omega = np.arccos(a.dot(b))
    sines = (np.sin((1 - t) * omega) * a.xyzw + np.sin(t * omega) * b.xyzw) / np.sin(omega)
    assert_components(slerp_naive(a, b, t), sines, 1e-10)


def test_a_zero_dot_product_keeps_the_signs():
    for sign in (1, -1):
        b = Quaternion.from_xyzw([sign, 0, 0, 0])
        assert_components(slerp(ONE, b, 1), b.xyzw)


@given(rotations)
def test_from_q_to_minus_q(q):
    assert_components(slerp(q, -q, 0.3), q.xyzw, 1e-14)
    assert_components(slerp_naive(q, -q, 0.25), (q * turn(X, 90)).xyzw, 1e-14)


def test_nlerp_and_lerp_over_half_a_turn():
    b = turn(Y, 180)
    path = nlerp(ONE, b, T)
    assert degrees_apart(path, slerp(ONE, b, T)) == pytest.approx(8.15, abs=0.005)
    steps = path[:-1].angle_to(path[1:])
    assert steps[500] / steps[0] == pytest.approx(2, abs=0.01)
    assert lerp(ONE, b, 0.5).norm() ** 2 == pytest.approx(0.5)


def test_nlerp_takes_the_short_way():
    assert_components(nlerp(ONE, turn(Y, 270), 0.5), turn(Y, -45).xyzw)
