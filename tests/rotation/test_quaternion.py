import copy
import pickle
import subprocess
import sys
from math import inf, nan, pi

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quatlab.rotation import Quaternion, nlerp, slerp
from tests.checks import (
    X,
    Y,
    Z,
    assert_components,
    assert_same_rotation,
    quaternions,
    random_rotations,
    rotations,
    scipy_of,
    turn,
)

ONE = Quaternion.identity()
ZERO = Quaternion.from_xyzw([0, 0, 0, 0])


def test_hamiltons_rule():
    i, j, k, _ = Quaternion.from_xyzw(np.eye(4))
    assert i * i == j * j == k * k == i * j * k == -ONE
    assert (i * j, j * k, k * i, j * i) == (k, i, j, -k)


def test_order_matters():
    xy, yx = turn(X, 90) * turn(Y, 90), turn(Y, 90) * turn(X, 90)
    assert_components(xy, [0.5, 0.5, 0.5, 0.5])
    assert_components(yx, [0.5, 0.5, -0.5, 0.5])
    assert np.degrees(xy.angle_to(yx)) == pytest.approx(120)


def test_turns_are_active_and_right_handed():
    assert turn(Z, 90).rotate([1, 0, 0]) == pytest.approx(Y)


def test_sign_length_and_order_are_kept():
    q = Quaternion.from_wxyz([-4, 1, 2, 3])
    assert (q.xyzw.tolist(), q.wxyz.tolist()) == ([1, 2, 3, -4], [-4, 1, 2, 3])


def test_arrays_agree_with_scipy():
    a, b = random_rotations(500, 1), random_rotations(500, 2)
    vectors = np.random.default_rng(3).normal(size=(500, 3))
    assert_same_rotation(a * b, scipy_of(a) * scipy_of(b))
    assert_same_rotation(a.difference(b), scipy_of(a).inv() * scipy_of(b))
    assert (a * 3.0).rotate(vectors) == pytest.approx(scipy_of(a).apply(vectors))
    assert a.angle_to(b) == pytest.approx((scipy_of(a).inv() * scipy_of(b)).magnitude())


@given(quaternions, quaternions, quaternions)
def test_laws_of_the_algebra(a, b, c):
    assert_components((a * b) * c, (a * (b * c)).xyzw, 1e-12)
    assert_components(a * (b + c), (a * b + a * c).xyzw, 1e-12)
    assert_components((a * b).conjugate(), (b.conjugate() * a.conjugate()).xyzw, 1e-12)
    assert_components(a * a.inverse(), ONE.xyzw, 1e-12)
    assert_components(a * a.difference(b), b.xyzw, 1e-12)
    assert (a * b).norm() == pytest.approx(a.norm() * b.norm())


@given(quaternions)
def test_exp_undoes_log_and_powers_are_products(q):
    assert_components(q.log().exp(), q.xyzw, 1e-12)
    assert_components(q**3, (q * q * q).xyzw, 1e-11)
    assert_components(q**0.5 * q**0.5, q.xyzw, 1e-12)
    assert_components((q**-1) * q, ONE.xyzw, 1e-12)


@given(rotations, st.floats(-3, 3))
def test_a_power_is_exp_of_a_multiple_of_log(q, t):
    assert_components(q**t, (q.log() * t).exp().xyzw, 1e-12)


def test_plus_and_minus_one():
    assert ONE**0.3 == ONE
    assert ONE.log() == ZERO
    assert_components((-ONE).log(), [pi, 0, 0, 0])
    assert_components((-ONE) ** 0.5, [1, 0, 0, 0])


def test_tiny_turns_survive():
    assert ONE.angle_to(Quaternion.from_axis_angle(Y, 1e-13)) == pytest.approx(1e-13, abs=0)
    assert Quaternion.from_rotvec([0, 1e-200, 0]).to_rotvec()[1] == pytest.approx(1e-200, abs=0)


@pytest.mark.parametrize("size", [1e-200, 1e200])
@pytest.mark.parametrize("shape", [(4,), (2, 4)])
def test_extreme_lengths_normalise(size, shape):
    q = Quaternion.from_xyzw(np.full(shape, size))
    assert_components(q.normalized(), np.full(shape, 0.5))
    assert_components(q * q.inverse(), np.broadcast_to(ONE.xyzw, shape))


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (ZERO.normalized, "zero"),
        (ZERO.inverse, "zero"),
        (ZERO.log, "zero"),
        (ZERO.to_matrix, "zero"),
        (ZERO.to_axis_angle, "zero"),
        (lambda: ZERO.to_euler("XYZ"), "zero"),
        (lambda: Quaternion.from_xyzw([[0, 0, 0, 1], [0, 0, 0, 0]]).normalized(), "zero"),
        (lambda: Quaternion.from_axis_angle([0, 0, 0], 1), "zero axis"),
        (lambda: Quaternion.from_xyzw([0, nan, 0, 1]), "NaN"),
        (lambda: Quaternion.from_axis_angle(X, inf), "infinity"),
        (lambda: Quaternion.from_euler("XYZ", [0, nan, 0]), "NaN"),
        (lambda: Quaternion.from_matrix(np.full((3, 3), nan)), "NaN"),
        (lambda: ONE * nan, "NaN"),
        (lambda: ONE**inf, "infinity"),
        (lambda: ONE.rotate([nan, 0, 0]), "NaN"),
        (lambda: slerp(ONE, ONE, nan), "NaN"),
        (lambda: nlerp(ONE, ZERO, 0.5), "zero"),
        (lambda: Quaternion.from_xyzw([1, 2, 3]), "4 numbers"),
        (lambda: Quaternion.from_matrix(np.eye(4)), "3×3"),
        (lambda: ONE.to_euler("XyZ"), "not an Euler sequence"),
        (lambda: Quaternion.from_euler("XXY", [0, 0, 0]), "not an Euler sequence"),
    ],
)
def test_bad_input_names_its_cause(attempt, cause):
    with pytest.raises(ValueError, match=cause):
        attempt()


def test_zero_axis_with_zero_angle_is_the_identity():
    assert Quaternion.from_axis_angle([0, 0, 0], 0) == ONE


def test_it_is_an_immutable_value():
    source = np.eye(4)
    q = Quaternion.from_xyzw(source)
    source[0, 0] = q.xyzw[0, 0] = 9
    assert q.x[0] == 1
    with pytest.raises(ValueError, match="read-only"):
        q.x[0] = 9
    with pytest.raises(AttributeError):
        q.w = 0
    assert pickle.loads(pickle.dumps(q)) == copy.deepcopy(q) == q
    assert len({ONE, Quaternion.from_wxyz([1, 0, -0.0, 0]), -ONE}) == 2


def test_numbers_and_arrays_scale_from_either_side():
    assert np.float64(2) * ONE == ONE * 2 == ONE + ONE
    assert (np.array([1, 2]) * ONE).w.tolist() == [1, 2]


def test_importing_the_library_loads_no_graphics():
    code = "import sys, quatlab.rotation; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "numpy" in loaded
    assert not {"moderngl", "imgui_bundle", "glfw", "pyrr", "scipy"} & set(loaded)
