"""Every number that the tour quotes, against the state that its step sets up."""

import re
from dataclasses import replace

import numpy as np
import pytest

from quatlab.labs.camera import near_miss
from quatlab.labs.camera.lock import freedom, roll
from quatlab.labs.cover import belt
from quatlab.labs.pipeline.trace import pipeline, trace
from quatlab.labs.slerp.methods import METHODS, journey_of
from quatlab.lessons.motion import Motion
from quatlab.lessons.reading import TOUR, load
from quatlab.rotation import Quaternion
from tests.checks import X, Y, Z, assert_same_rotation, degrees_apart, turn

STEPS = load(TOUR).steps


def meter(state):
    return freedom(state.rig(state.camera).control_axes).volume


def angle(q):
    return np.degrees(q.to_axis_angle()[1])


def travelled(state, name=None):
    return np.degrees(journey_of(name or state.mode, state.a, state.b).total)


def turns(step):
    return [move.degrees for move in step.motion if hasattr(move, "degrees")]


def box_at_the_end(step, end, volume):
    assert meter(end) == pytest.approx(volume)
    return turns(step)


def lock(step, start, end):
    axes = start.rig(start.camera).control_axes
    assert axes[0] @ axes[2] == pytest.approx(1)
    return []


def near(step, start, end):
    passage = near_miss.passage(start.order, np.radians(start.miss_degrees))
    nearest = np.pi / 2 - passage.angles[:, 1].max()
    return np.degrees([passage.true_speed.mean(), nearest, np.abs(passage.rates).max()])


def cure(step, start, end):
    assert_same_rotation(end.rig("euler").orientation, turn(Y, 90) * turn(Z, -15))  # a roll
    assert_same_rotation(end.rig("quaternion").orientation, turn(Y, 90) * turn(X, -15))
    return turns(step)


def rolled(step, start, end):
    assert_same_rotation(end.rotation, turn(Z, -90))
    return np.abs([*turns(step), np.degrees(roll(end.rotation))])


def two_sets(step, start, end):
    assert_same_rotation(start.rotation, end.rotation)
    return [*start.euler_degrees, *end.euler_degrees]


def whose(step, start, end):
    angles = np.degrees(start.q.to_euler("XYZ"))
    assert_same_rotation(end.q, Quaternion.from_euler("xyz", np.radians(angles)))
    return [*angles, degrees_apart(start.q, end.q)]


def untwisted(step, start, end):
    np.testing.assert_allclose(
        belt.rails(belt.Belt(end.angle, end.untwisted)), belt.rails(belt.Belt(0, 0)), atol=1e-12
    )
    stuck = replace(end, t=0.5)
    assert stuck.untwisted == 0
    return np.degrees([stuck.angle, end.angle])


def order(step, start, end):
    assert angle(end.a) == pytest.approx(angle(end.b))
    return [angle(end.a), degrees_apart(*(route.pose(end.t) for route in end.routes))]


def negated(step, start, end):
    assert end.b.dot(start.b) == pytest.approx(-1)
    return [travelled(start), travelled(end)]


def same_rotation(step, start, end):
    assert end.rotation.w == pytest.approx(1)
    return [np.degrees(end.angle)]


def straight(step, start, end):
    assert METHODS["lerp"].path(end.a, end.b, end.t).norm() ** 2 == pytest.approx(0.5)
    return [METHODS["nlerp"].path(end.a, end.b, end.t).norm()]


# For each step, its numbers in the order that it quotes them.
MEASURES = {
    "Turn the middle ring": lambda step, start, end: [end.euler_degrees[1], meter(end)],
    "Gimbal lock": lock,
    "Near is bad enough": near,
    "Add a quaternion": lambda step, start, end: box_at_the_end(step, end, 0),
    "The cure: compose turns": cure,
    "No quaternion at all": lambda step, start, end: box_at_the_end(step, end, 1),
    "Three quarter turns": rolled,
    "Turn every ring": two_sets,
    "Whose XYZ?": whose,
    "x, y and z are not angles": lambda step, start, end: [
        angle(end.rotation),
        np.degrees(np.arcsin(end.rotation.y)),
        end.rotation.y,
    ],
    "One full turn": lambda step, start, end: [
        start.rotation.w,
        angle(end.rotation),
        end.rotation.w,
    ],
    "−q is the same rotation": same_rotation,
    "A belt can tell": untwisted,
    "Order matters": order,
    "Slerp: from a to b": negated,
    "The dot product picks the way": lambda step, start, end: [
        end.a.dot(end.b),
        travelled(end, "naive"),
        travelled(end),
    ],
    "Why not a straight line?": straight,
    "From quaternion to pixel": lambda step, start, end: trace(pipeline(end), end.corner).pixel,
}


@pytest.mark.parametrize("step", STEPS, ids=lambda step: step.title)
def test_every_quoted_number(step):
    end = replace(step.state)
    Motion(end, step.motion).advance(1000)
    words = " ".join((step.title, step.text, step.question, step.answer)).replace("−", "-")
    quoted = re.findall(r"-?\d+(?:\.\d+)?", words)
    measured = MEASURES[step.title](step, step.state, end) if step.title in MEASURES else []
    decimals = [len(number.partition(".")[2]) for number in quoted]
    assert [f"{m:z.{d}f}" for m, d in zip(measured, decimals, strict=True)] == quoted
    assert not step.doubts
    assert step.motion
