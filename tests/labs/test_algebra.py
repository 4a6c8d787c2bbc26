import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.labs.algebra import LAB
from quatlab.labs.algebra.length_panes import sandwich_matrix
from quatlab.labs.algebra.state import AlgebraState
from quatlab.rotation import Quaternion
from tests.checks import X, assert_same_rotation, random_rotations, scipy_of, turn
from tests.screen import lab_screen, printed, said_by

PAIRS = list(zip(random_rotations(5, 1), random_rotations(5, 2), strict=True))
TOPICS = [
    "plane",
    "parts",
    "half",
    "order",
    "routes",
    "vector",
    "inverse",
    "power",
    "length",
    "drift",
]


def test_it_opens_on_two_products_120_degrees_apart():
    said = said_by(LAB, AlgebraState())
    assert "120° apart" in said
    assert "ab 0.500 0.500 0.500 0.500\nba 0.500 0.500 −0.500 0.500" in said


@pytest.mark.parametrize(("a", "_"), PAIRS)
def test_the_sandwich_leaks_into_w_and_back(a, _):
    v = np.array([0.4, -1.1, 0.7])
    said = said_by(LAB, AlgebraState.from_values(topic="vector", a=a, vector=tuple(v)))
    u, w = a.xyzw[:3], a.w
    assert f"\nq v {printed([*(w * v + np.cross(u, v)), -u @ v])}" in said
    assert f"q v q* {printed([*scipy_of(a).apply(v), 0])}" in said


@pytest.mark.parametrize("t", [0, 0.125, 0.5, 0.8, 1])
def test_a_power_multiplies_the_angle(t):
    axis, power = np.array([2, -1, 2]) / 3, 4 * t - 2
    state = AlgebraState.from_values(topic="power", a=turn(axis, 70), t=t)
    assert_same_rotation(
        state.model.rotation, Rotation.from_rotvec(axis * 70 * power, degrees=True)
    )
    assert f"\nlog a {printed([*(axis * np.radians(35)), 0])}" in said_by(LAB, state)


def test_the_drift_is_what_rounding_really_does():
    """About one axis, quaternions multiply as complex numbers do."""
    state = AlgebraState.from_values(topic="drift", a=turn(X, 97), decimals=3)
    step, z, lengths = np.round(np.exp(1j * np.radians(97 / 20)), 3), 1, [1]
    for _ in range(100):
        z = np.round(z * step, 3)
        lengths.append(abs(z))
    np.testing.assert_allclose(state.model.drift(False).norm(), lengths, atol=2e-3)
    assert abs(lengths[-1] - 1) > 0.01
    assert np.abs(state.model.drift(True).norm() - 1).max() < 1e-3
    assert np.linalg.det(sandwich_matrix(state.model.rotation)) == pytest.approx(
        lengths[-1] ** 6, 0.02
    )


@pytest.mark.parametrize("a", [Quaternion.identity(), -Quaternion.identity(), turn(X, 180)])
def test_every_topic_draws_with_no_axis_and_no_vector(a):
    with lab_screen("algebra", a=a, b=-a, vector=(0, 0, 0), unfolded=("paths",)) as screen:
        for screen.session.state.model.topic in TOPICS:
            for screen.session.state.model.t in (0, 0.5, 1):
                screen.draw()
                assert "nan" not in said_by(LAB, screen.session.state)
