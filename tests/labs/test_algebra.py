import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.labs.algebra import LAB
from quatlab.labs.algebra.length import sandwich_matrix
from quatlab.labs.algebra.state import AlgebraState
from quatlab.rotation import Quaternion
from quatlab.scene.figures import MODEL_SIZE
from quatlab.scene.palette import DARK
from quatlab.scene.stage import Solid
from tests.checks import X, assert_same_rotation, random_rotations, scipy_of, turn
from tests.screen import lab_screen, printed, said_by, views

PAIRS = list(zip(random_rotations(5, 1), random_rotations(5, 2), strict=True))
TOPICS = ["order", "routes", "vector", "inverse", "power", "length", "drift"]


def drawn(state, view):
    """The 3×3 by which each such view turns and scales its model."""
    found = views(LAB.scene(state, DARK), view)
    solids = [next(item for item in one.items if isinstance(item, Solid)) for one in found]
    return [solid.model[:3, :3] / MODEL_SIZE for solid in solids]


def test_it_opens_on_two_products_120_degrees_apart():
    said = said_by(LAB, AlgebraState())
    assert "120° apart" in said
    assert "ab 0.500 0.500 0.500 0.500\nba 0.500 0.500 −0.500 0.500" in said
    assert "i −1 k −j j −k −1 i k j −i −1" in " ".join(said.split())


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_each_order_makes_its_first_turn_first(a, b):
    ma, mb = scipy_of(a).as_matrix(), scipy_of(b).as_matrix()
    np.testing.assert_allclose(drawn(AlgebraState(a=a, b=b, t=0.5), "lane"), [mb, ma], atol=1e-12)
    state = AlgebraState(a=a, b=b)
    np.testing.assert_allclose(drawn(state, "lane"), [ma @ mb, mb @ ma], atol=1e-12)
    apart = np.degrees(Rotation.from_matrix((ma @ mb).T @ mb @ ma).magnitude())
    assert f"{apart:.0f}° apart" in said_by(LAB, state)


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_fixed_and_moving_axes_take_two_routes_to_one_pose(a, b):
    ma, mb = scipy_of(a).as_matrix(), scipy_of(b).as_matrix()
    state = AlgebraState(topic="routes", a=a, b=b, t=0.5)
    np.testing.assert_allclose(drawn(state, "lane"), [mb, ma], atol=1e-12)
    np.testing.assert_allclose(
        state.routes[1].as_seen(1).to_rotvec(), ma @ scipy_of(b).as_rotvec(), atol=1e-12
    )
    state.t = 1
    np.testing.assert_allclose(drawn(state, "lane"), [ma @ mb] * 2, atol=1e-12)


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_the_inverse_undoes_and_the_difference_carries(a, b):
    state = AlgebraState(topic="inverse", a=a, b=b)
    np.testing.assert_allclose(drawn(state, "lane"), [np.eye(3), b.to_matrix()], atol=1e-12)
    carry = (scipy_of(a).inv() * scipy_of(b)).as_quat()
    assert f"a⁻¹b {printed(carry)}" in said_by(LAB, state)


@pytest.mark.parametrize(("a", "_"), PAIRS)
def test_the_sandwich_leaks_into_w_and_back(a, _):
    v = np.array([0.4, -1.1, 0.7])
    said = said_by(LAB, AlgebraState(topic="vector", a=a, vector=tuple(v)))
    u, w = a.xyzw[:3], a.w
    assert f"\na v {printed([*(w * v + np.cross(u, v)), -u @ v])}" in said
    assert f"a v a* {printed([*scipy_of(a).apply(v), 0])}" in said


@pytest.mark.parametrize("t", [0, 0.125, 0.5, 0.8, 1])
def test_a_power_multiplies_the_angle(t):
    axis, power = np.array([2, -1, 2]) / 3, 4 * t - 2
    state = AlgebraState(topic="power", a=turn(axis, 70), t=t)
    assert_same_rotation(state.rotation, Rotation.from_rotvec(axis * 70 * power, degrees=True))
    assert f"\nlog a {printed([*(axis * np.radians(35)), 0])}" in said_by(LAB, state)


@pytest.mark.parametrize("length", [0.3, 1, 1.4])
def test_the_sandwich_scales_by_the_length_squared(length):
    a = PAIRS[0][0]
    state, matrix = AlgebraState(topic="length", a=a, length=length), scipy_of(a).as_matrix()
    np.testing.assert_allclose(drawn(state, "sized"), [matrix * length**2, matrix], atol=1e-12)
    assert f"|q|² = {length**2:.2f}" in said_by(LAB, state)


def test_the_drift_is_what_rounding_really_does():
    """About one axis, quaternions multiply as complex numbers do."""
    state = AlgebraState(topic="drift", a=turn(X, 97), decimals=3)
    step, z, lengths = np.round(np.exp(1j * np.radians(97 / 20)), 3), 1, [1]
    for _ in range(100):
        z = np.round(z * step, 3)
        lengths.append(abs(z))
    np.testing.assert_allclose(state.drift(False).norm(), lengths, atol=2e-3)
    assert abs(lengths[-1] - 1) > 0.01
    assert np.abs(state.drift(True).norm() - 1).max() < 1e-3
    assert np.linalg.det(sandwich_matrix(state.rotation)) == pytest.approx(lengths[-1] ** 6, 0.02)


@pytest.mark.parametrize("a", [Quaternion.identity(), -Quaternion.identity(), turn(X, 180)])
def test_every_topic_draws_with_no_axis_and_no_vector(a):
    with lab_screen("algebra", a=a, b=-a, vector=(0, 0, 0)) as screen:
        for screen.session.state.topic in TOPICS:
            for screen.session.state.t in (0, 0.5, 1):
                screen.draw()
                assert "nan" not in said_by(LAB, screen.session.state)
