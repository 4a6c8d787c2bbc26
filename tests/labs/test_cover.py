import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.keys import Action
from quatlab.labs.common.context import Context
from quatlab.labs.cover import LAB, belt
from quatlab.labs.cover.projection import project
from quatlab.labs.cover.state import CoverState
from quatlab.scene.palette import DARK
from quatlab.scene.strokes import Strokes
from tests.checks import Z, assert_components, assert_same_rotation, random_rotations
from tests.screen import said_by, views

TWO_TURNS = 4 * np.pi


def test_one_turn_gives_minus_one_and_two_give_one():
    assert_components(CoverState().model.rotation, (0, 0, 0, -1))
    assert "q = −1" in said_by(LAB, CoverState())
    assert_components(CoverState.from_values(t=1).model.rotation, (0, 0, 0, 1))


def test_the_projection_is_stereographic():
    for q in random_rotations(50):
        np.testing.assert_allclose(project(q), q.xyzw[:3] / (1 + q.w), rtol=1e-9)


@pytest.mark.parametrize("t", [0, 0.49, 0.5 - 1e-9, 0.5, 0.5 + 1e-9, 1])
def test_a_point_at_infinity_stays_in_the_picture(t):
    (view,) = views(
        LAB.scene(CoverState.from_values(picture="projection", t=t), Context(DARK)), "projection"
    )
    rows = np.concatenate([item.rows for item in view.items if isinstance(item, Strokes)])
    assert np.abs(rows[:, :6]).max() < 2.5


def test_the_belt_follows_the_formula_with_both_ends_held():
    flat = belt.rails(belt.Belt(0, 0))
    for u in np.linspace(0, 1, 21):
        rails = belt.rails(belt.Belt(TWO_TURNS, u))
        np.testing.assert_allclose(rails[:, [0, -1]], flat[:, [0, -1]], atol=1e-12)
        tipped = Rotation.from_rotvec(np.pi * np.array([np.sin(np.pi * u), 0, np.cos(np.pi * u)]))
        assert_same_rotation(
            belt.frames(belt.Belt(TWO_TURNS, u))[48],
            tipped * Rotation.from_rotvec(np.pi * Z),
        )
    np.testing.assert_allclose(belt.rails(belt.Belt(TWO_TURNS, 1)), flat, atol=1e-12)


@pytest.mark.parametrize("t", [0.1, 0.5, 0.77, 1])
def test_the_belt_twists_as_far_as_the_dial(t):
    state = CoverState.from_values(picture="belt", t=t)
    rails, flat = (
        belt.rails(belt.Belt(state.model.angle, 0)),
        belt.rails(belt.Belt(0, 0)),
    )
    np.testing.assert_allclose(rails[:, 0], flat[:, 0], atol=1e-12)
    np.testing.assert_allclose(rails[:, -1], state.model.rotation.rotate(flat[:, -1]), atol=1e-12)
    twist = np.unwrap(np.arctan2(-rails[-1, :, 0], rails[-1, :, 1]))
    assert twist[-1] == pytest.approx(t * TWO_TURNS)


def test_only_two_turns_untwist():
    state = CoverState.from_values(picture="belt", untwist=1)
    assert state.model.untwisted == 0
    assert "cannot be untwisted" in said_by(LAB, state)
    state.controller.perform(Action.PLAY)
    for _ in range(200):
        state.controller.advance(0.1)
    assert (state.model.t, state.model.untwisted, state.model.playing) == (1, 1, False)
