from math import radians
from typing import get_args

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.keys import Action
from quatlab.labs.camera import LAB, near_miss
from quatlab.labs.camera.cameras import Order, QuaternionCamera
from quatlab.labs.camera.lock_roll_pitch import freedom, roll
from quatlab.labs.camera.model import Kind
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common.context import Context
from quatlab.rotation import Quaternion
from quatlab.scene.palette import DARK
from quatlab.scene.strokes import Shape, Strokes
from tests.checks import X, Y, Z, assert_same_rotation, degrees_apart, scipy_of, turn
from tests.screen import centre, lab_screen, said_by, views

ORDERS, KINDS = get_args(Order), get_args(Kind)
SAME_TURN = (0.092296, 0.701057, 0.092296, 0.701057)


def driven(*turns, **fields):
    state = CameraState.from_values(**fields)
    for axis, degrees in turns:
        state.controller.turn(axis * radians(degrees))
    return state


def wandered(seed, **fields):
    turns = np.random.default_rng(seed).uniform(-90, 90, (6, 3))
    return driven(*[(vector, 1) for vector in turns], **fields)


def meter(state):
    return [view.meter.value for view in views(LAB.scene(state, Context(DARK)), "freedom")]


def glide(state):
    state.controller.perform(Action.GLIDE)
    while state.controller.moving:
        state.controller.advance(1 / 60)


@pytest.mark.parametrize("kind", ["euler", "rebuilt"])
def test_stored_angles_lock(kind):
    for axis in (X, Z):
        assert_same_rotation(
            driven((Y, 90), (axis, 15), camera=kind).model.rotation, SAME_TURN, 3e-6
        )


@pytest.mark.parametrize("kind", ["quaternion", "matrix"])
def test_composed_turns_do_not_lock(kind):
    by_x, by_z = (driven((Y, 90), (axis, 15), camera=kind).model.rotation for axis in (X, Z))
    assert_same_rotation(by_x, (0.092296, 0.701057, -0.092296, 0.701057), 3e-6)
    assert degrees_apart(by_x, by_z) == pytest.approx(21.18, abs=0.005)


def test_a_million_steps_leave_unit_length():
    camera, step = QuaternionCamera(Quaternion.identity(), "own"), np.array([0.011, -0.017, 0.005])
    for _ in range(1_000_000):
        camera = camera.turned(step)
    assert camera.orientation.norm() == pytest.approx(1, abs=1e-15)
    assert_same_rotation(camera.orientation, Rotation.from_rotvec(step * 1_000_000), 1e-8)


def test_the_matrix_camera_stays_orthonormal():
    state = driven(*[(np.array([0.7, -1.1, 0.3]), 1)] * 5000, camera="matrix")
    matrix = state.model.rig("matrix").matrix
    assert matrix.T @ matrix == pytest.approx(np.eye(3), abs=1e-14)


def test_euler_angles_are_not_clamped():
    assert driven((Y, 100), (Y, 300), camera="euler").model.euler_degrees == pytest.approx(
        (0, 400, 0)
    )


@pytest.mark.parametrize("flying", [False, True])
@pytest.mark.parametrize("kind", KINDS)
def test_the_view_does_not_jump_on_any_switch(kind, flying):
    state = wandered(1, camera=kind)
    if flying:
        state.controller.perform(Action.FLY)
        state.controller.move(np.array([0.3, 0, -0.5]))

    def view():
        return views(LAB.scene(state, Context(DARK)), "lens")[0].camera.view

    before = view()
    for action in (Action.SWITCH_CAMERA, Action.SIDE_BY_SIDE, Action.SWITCH_CAMERA):
        state.controller.perform(action)
        assert view() == pytest.approx(before)
        state.controller.choose_order("ZXY")
        assert view() == pytest.approx(before)


@pytest.mark.parametrize("order", ORDERS)
def test_the_meter_is_the_cosine_of_the_middle_angle(order):
    for middle in (0, 60, 85, 90, -90, 135, 270):
        state = CameraState.from_values(
            camera="euler", order=order, euler_degrees=(33, middle, -71)
        )
        assert meter(state) == pytest.approx([abs(np.cos(radians(middle)))], abs=1e-12)


@pytest.mark.parametrize("about", ["own", "world"])
@pytest.mark.parametrize("kind", ["quaternion", "matrix"])
def test_the_meter_stays_at_one_for_composed_turns(kind, about):
    for seed in range(5):
        assert meter(wandered(seed, camera=kind, turn_about=about)) == pytest.approx([1])
    assert meter(driven((Y, 90), camera=kind, turn_about=about)) == pytest.approx([1])


def test_the_upright_camera_admits_that_it_locks_looking_straight_up():
    state = driven((Y, 40), (X, 90), turn_about="upright")
    assert meter(state) == pytest.approx([0], abs=1e-12)
    assert "Gimbal lock: ← (Y) and Q (Z) make" not in said_by(LAB, state)
    assert "Gimbal lock: ← (Y) and E (Z) make" in said_by(LAB, state)


def axis_really_turned(state, key):
    before = scipy_of(state.model.rotation)
    state.controller.turn(key * 1e-6)
    return (scipy_of(state.model.rotation) * before.inv()).as_rotvec() / 1e-6


@pytest.mark.parametrize("about", ["own", "world", "upright"])
@pytest.mark.parametrize("kind", KINDS)
def test_control_axes_are_what_the_keys_turn_about(kind, about):
    state = wandered(3, camera=kind, turn_about=about)
    for key, axis in zip(np.eye(3), state.model.rig(kind).control_axes, strict=True):
        assert axis_really_turned(state, key) == pytest.approx(axis, abs=1e-5)


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("middle", [20, -20])
def test_gliding_reaches_the_lock_and_names_two_keys_that_agree(order, middle):
    state = CameraState.from_values(camera="euler", order=order, euler_degrees=(10, middle, 30))
    glide(state)
    assert state.model.euler_degrees == pytest.approx((10, np.sign(middle) * 90, 30))
    keys = {"↑": X, "↓": -X, "←": Y, "→": -Y, "Q": Z, "E": -Z}
    sentence = said_by(LAB, state).splitlines()[0].split()
    first, second = (axis_really_turned(state, keys[word]) for word in sentence if word in keys)
    assert first == pytest.approx(second, abs=1e-5)
    axes = state.model.rig("euler").control_axes
    assert axes @ freedom(axes).lost == pytest.approx([0, 0, 0], abs=1e-5)


def test_the_first_person_order_locks_looking_straight_up():
    state = CameraState.from_values(camera="euler", order="YXZ")
    glide(state)
    assert state.model.rotation.rotate(-Z) == pytest.approx(Y)


def test_side_by_side_shows_the_angle_between_the_cameras():
    state = driven((X, 20))
    state.controller.perform(Action.SIDE_BY_SIDE)
    assert "0.00° apart" in said_by(LAB, state)
    glide(state)
    state.controller.turn(X * radians(15))
    assert "21.18° apart" in said_by(LAB, state)
    assert meter(state) == pytest.approx([0, 1], abs=1e-12)


def test_a_key_lights_its_axis_for_a_moment():
    def widest(state, colour):
        items = views(LAB.scene(state, Context(DARK)), "outside")[0].items
        rows = np.vstack([item.rows for item in items if isinstance(item, Strokes)])
        cones = rows[rows[:, 11] == Shape.CONE]
        return cones[(cones[:, 6:9] == colour[:3]).all(axis=1), 10].max()

    state = driven((Y, 5), camera="euler", outside=True)
    assert widest(state, DARK.axes[1]) > 2 * widest(state, DARK.axes[0])
    state.controller.advance(1)
    assert widest(state, DARK.axes[1]) == widest(state, DARK.axes[0])


def test_pitch_and_yaw_make_roll_except_when_upright():
    turns = (X, 90), (Y, 90), (X, -90)
    assert_same_rotation(driven(*turns).model.rotation, turn(Z, 90))
    assert "roll\n90°" in said_by(LAB, driven(*turns))
    assert roll(
        driven((X, 30), (Y, 50), (X, 10), turn_about="upright").model.rotation
    ) == pytest.approx(0)
    assert_same_rotation(
        driven((X, 30), (Y, 50), turn_about="world").model.rotation, turn(Y, 50) * turn(X, 30)
    )


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("miss", [1, 5, 30])
def test_rates_spike_near_the_lock_while_the_true_speed_is_flat(order, miss):
    passage = near_miss.passage(order, radians(miss))
    assert np.degrees(passage.true_speed) == pytest.approx(20, rel=1e-5)
    assert np.degrees(passage.angles[:, 1]).max() == pytest.approx(90 - miss)
    peak = 20 / np.sin(radians(miss))
    assert np.degrees(np.abs(passage.rates)).max() == pytest.approx(peak, rel=1e-4)
    state = CameraState.from_values(order=order, near_miss=True, miss_degrees=miss, t=0.5)
    assert f"{peak:.0f}° a second" in said_by(LAB, state)
    assert state.model.rig("euler").angles[1] == pytest.approx(radians(90 - miss))


def test_flying_moves_along_the_cameras_own_axes_and_reset_returns():
    state = CameraState()
    state.controller.perform(Action.FLY)
    state.controller.turn(Y * radians(90))
    state.controller.move(-Z)
    assert state.model.position == pytest.approx((-6, 0, 8))
    state.controller.perform(Action.RESET)
    assert state.values == CameraState.from_values(flying=True).values


def test_dragging_goes_through_the_camera_model_so_it_locks_too():
    with lab_screen("camera", camera="euler", euler_degrees=(0, 90, 0)) as screen:
        x, y = centre(screen.view_rect("lens"))
        screen.drag((x, y), (x, y - 75))
        assert_same_rotation(screen.session.state.model.rotation, SAME_TURN, 3e-6)


@pytest.mark.parametrize(
    ("middle", "advice"),
    [(0, "← until Y reaches 90°"), (120, "→ until Y reaches 90°"), (-30, "→ until Y reaches −90°")],
)
def test_the_advice_leads_to_the_nearest_lock(middle, advice):
    assert advice in said_by(
        LAB, CameraState.from_values(camera="euler", euler_degrees=(0, middle, 0))
    )


def test_side_by_side_says_which_camera_is_locked():
    both = {"side_by_side": True, "turn_about": "upright", "orientation": turn(X, 90)}
    assert "lock on the right" in said_by(LAB, CameraState.from_values(**both))
    assert "freedom too" in said_by(LAB, CameraState.from_values(**both, euler_degrees=(0, 90, 0)))
