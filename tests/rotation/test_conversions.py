import warnings
from math import pi

import numpy as np
import pytest
from hypothesis import given
from scipy.spatial.transform import Rotation

from quatlab.rotation import Quaternion, slerp
from quatlab.rotation.euler import SEQUENCES, other_solution
from tests.checks import (
    Y,
    assert_components,
    assert_same_rotation,
    cases,
    quaternions,
    random_rotations,
    scipy_of,
    turn,
)

HALF = np.sqrt(0.5)


@pytest.mark.parametrize(
    ("seq", "degrees", "xyzw"),
    [
        ("XYZ", (10, 20, 30), (0.127679, 0.144878, 0.268536, 0.943714)),
        ("XYZ", (190, 160, 210), (0.127679, 0.144878, 0.268536, 0.943714)),
        ("xyz", (10, 20, 30), (0.038135, 0.189308, 0.239298, 0.951549)),
        ("ZYX", (30, 20, 10), (0.038135, 0.189308, 0.239298, 0.951549)),
    ],
)
def test_worked_euler_values(seq, degrees, xyzw):
    assert_same_rotation(Quaternion.from_euler(seq, np.radians(degrees)), xyzw, 3e-6)


def test_there_are_24_sequences():
    assert len(set(SEQUENCES)) == 24


@pytest.mark.parametrize("seq", SEQUENCES)
def test_euler_agrees_with_scipy(seq):
    angles = np.random.default_rng(0).uniform(-7, 7, (300, 3))
    q = Quaternion.from_euler(seq, angles)
    assert_same_rotation(q, Rotation.from_euler(seq, angles))
    assert q.to_euler(seq) == pytest.approx(scipy_of(q).as_euler(seq), abs=1e-9)
    assert q[0].to_euler(seq) == pytest.approx(q.to_euler(seq)[0])
    other = other_solution(seq, q[0].to_euler(seq))
    assert_same_rotation(q[0], Rotation.from_euler(seq, other))
    assert abs(other[0] - q[0].to_euler(seq)[0]) == pytest.approx(pi)


@pytest.mark.parametrize("seq", SEQUENCES)
def test_euler_rebuilds_the_rotation_at_and_beside_the_lock(seq):
    angles = np.random.default_rng(1).uniform(-pi, pi, (50, 3))
    for lock in (0, pi) if seq[0] == seq[2] else (pi / 2, -pi / 2):
        for offset in [0, *(sign * 10.0**-power for power in range(3, 17) for sign in (1, -1))]:
            angles[:, 1] = lock + offset
            truth = Rotation.from_euler(seq, angles)
            found = Quaternion.from_xyzw(truth.as_quat()).to_euler(seq)
            assert_same_rotation(Rotation.from_euler(seq, found), truth)
            if offset == 0:
                assert not found[:, 2].any()
                with warnings.catch_warnings(action="ignore"):
                    assert found == pytest.approx(truth.as_euler(seq), abs=1e-7)


def test_worked_matrices():
    assert_same_rotation(
        Quaternion.from_matrix([[0, 1, 0], [1, 0, 0], [0, 0, -1]]), [HALF, HALF, 0, 0]
    )
    assert_same_rotation(Quaternion.from_matrix(np.diag([-1, -1, 1])), [0, 0, 1, 0])


def test_all_four_matrix_branches_agree_with_scipy():
    q = random_rotations(2000)
    assert set(np.abs(q.xyzw).argmax(axis=1)) == {0, 1, 2, 3}
    assert q.to_matrix() == pytest.approx(scipy_of(q).as_matrix(), abs=1e-14)
    assert_same_rotation(Quaternion.from_matrix(scipy_of(q).as_matrix()), q)


@pytest.mark.parametrize("angle", [0, 1e-15, 1e-9, pi - 1e-9, pi, pi + 1e-9, 2 * pi - 1e-9])
def test_conversions_near_zero_and_half_turns(angle):
    axes = np.random.default_rng(2).normal(size=(100, 3))
    truth = Rotation.from_rotvec(axes / np.linalg.norm(axes, axis=1, keepdims=True) * angle)
    q = Quaternion.from_axis_angle(axes, angle)
    assert_same_rotation(q, truth)
    assert_same_rotation(Quaternion.from_matrix(truth.as_matrix()), truth)
    assert_same_rotation(Rotation.from_rotvec(q.to_rotvec()), truth)
    assert q.to_axis_angle()[1] == pytest.approx(angle, abs=1e-14)


def test_matrices_rounded_to_two_decimals_snap_to_the_nearest_rotation():
    rounded = scipy_of(random_rotations(2000)).as_matrix().round(2)
    assert_same_rotation(Quaternion.from_matrix(rounded), Rotation.from_matrix(rounded))


@given(quaternions)
def test_round_trips(q):
    assert_components(Quaternion.from_axis_angle(*q.to_axis_angle()), q.normalized().xyzw, 1e-12)
    assert_same_rotation(Quaternion.from_rotvec(q.to_rotvec()), q)
    assert_same_rotation(Quaternion.from_matrix(q.to_matrix()), q)
    assert_same_rotation(Quaternion.from_euler("zxz", q.to_euler("zxz")), q)


def test_axis_angle_keeps_the_long_way_and_rotvec_takes_the_short():
    axis, angle = turn(Y, 270).to_axis_angle()
    assert (*axis, angle) == pytest.approx((0, 1, 0, 1.5 * pi))
    assert turn(Y, 270).to_rotvec() == pytest.approx([0, -pi / 2, 0])


def build(given):
    if "matrix" in given:
        return Quaternion.from_matrix(given["matrix"])
    if "euler" in given:
        return Quaternion.from_euler(given["euler"]["seq"], np.radians(given["euler"]["degrees"]))
    if "quat_xyzw" in given:
        return Quaternion.from_xyzw(given["quat_xyzw"]).normalized()
    a, b = Quaternion.from_xyzw(given["a_xyzw"]), Quaternion.from_xyzw(given["b_xyzw"])
    return slerp(a, b, given["t"])


@pytest.mark.parametrize("case", cases("hard-rotations.json"), ids=lambda case: case["what"])
def test_hard_rotations(case):
    if case["kind"] == "refuse":
        causes = "reflection", "orthonormal", "zero quaternion"
        cause = next(word for word in causes if word in case["expected"]["reason"])
        with pytest.raises(ValueError, match=cause):
            build(case["input"])
        return
    q = build(case["input"])
    assert_same_rotation(q, case["expected"]["quat_xyzw"])
    assert q.norm() == pytest.approx(1, abs=1e-14)
    if seq := case["input"].get("to_seq"):
        assert_same_rotation(Rotation.from_euler(seq, q.to_euler(seq)), q)


def test_long_arrays_convert_like_short_ones():
    q = random_rotations(10_001)
    np.testing.assert_allclose((q * 3.0).to_matrix(), scipy_of(q).as_matrix(), atol=1e-14)
    np.testing.assert_allclose(q.to_euler("ZYX"), scipy_of(q).as_euler("ZYX"), atol=1e-9)
