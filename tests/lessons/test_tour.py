"""Every number and claim in the built-in lessons, against what their steps draw."""

import re

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.labs.pipeline.vertex_trace import pipeline, trace
from quatlab.lessons.markdown import paragraphs
from quatlab.lessons.motion import Motion
from quatlab.lessons.reading import PRACTICE, TOUR, load
from quatlab.scene.figures import MESH_SIZE
from quatlab.scene.mesh_library import movie_camera
from quatlab.scene.palette import DARK
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation, degrees_apart, scipy_of, turn
from tests.screen import plain

STEPS = load(TOUR).steps
ONE = Rotation.identity()


def ended(step):
    end = step.state.copy()
    Motion(end, step.motion).advance(1000)
    return end


def said(source):
    return " ".join(map(plain, paragraphs(source, DARK)))


def numbers_in(words):
    return re.findall(r"-?\d+(?:\.\d+)?", said(words).replace("−", "-"))


def angle(q):
    return np.degrees(2 * np.arctan2(np.linalg.norm(q.xyzw[:3]), q.w))


def turns(step):
    return [move.degrees for move in step.motion if hasattr(move, "degrees")]


def volume(state, index=0):
    return see.tiles(state, "freedom")[index].meter.value


def camera(state, index=0):
    return see.solid(see.tiles(state, "outside")[index], movie_camera()).rotation


def travelled(state):
    return float(re.search(r"of (\d+)°", plain(see.pane(state, "travel").title))[1])


def disc_turns(state):
    views = see.tiles(state, "discs")
    said = [[plain(label.text) for label in see.items(view, see.Label)] for view in views]
    return [[float(numbers_in(words)[0]) for words in disc if "°" in words] for disc in said]


def sizes(state):
    return [see.solid(view).size / MESH_SIZE for view in see.tiles(state, "sizes")]


CLAIMS = {}


def claim(*titles):
    """The function checks a step's claim, and returns its numbers in the order that they come."""
    return lambda check: CLAIMS.update(dict.fromkeys(titles, check))


@claim("Two keys, one turn", "Compose turns, and keep no angles")
def _(step, start, end):
    assert [volume(end, 0), volume(end, 1)] == pytest.approx([0, 1])
    assert {"X axis ↑ key", "Z axis Q key"} <= set(see.labels(see.tiles(end, "outside")[0]))
    assert_same_rotation(camera(end, 0), camera(end, 1), 1e-9)
    return []


@claim("Use your right hand")
def _(step, start, end):
    assert see.solid(see.pane(end, "axis")).rotation.apply([Z, Y]) == pytest.approx(
        np.array([-Y, Z])
    )
    return [angle(end.model.rotation)]


@claim("One turn after another")
def _(step, start, end):
    assert_same_rotation(end.model.q, scipy_of(turn(X, 90)) * scipy_of(turn(Y, 90)), 1e-9)
    return [*turns(step), angle(end.model.q), angle(end.model.q)]


@claim("One axis, and half the angle")
def _(step, start, end):
    return [np.linalg.norm(end.model.rotation.xyzw)]


@claim("First, in a plane")
def _(step, start, end):
    """The drawn flag, multiplied by the drawn i, shows what multiplying by i twice does."""
    number, flag = see.tiles(end.replace(a=turn(Z, 90)), "plane")
    one, i = (complex(*see.labels(number)[name][:2]) for name in "1i")
    pole = complex(*see.curves(flag, DARK.extras[1])[0][2, :2])
    assert pole / abs(pole) == pytest.approx(i)
    return [one.real, (i * pole / abs(pole)).real]


@claim("How to multiply them")
def _(step, start, end):
    table = see.board(end, "ijk")
    assert "ij = k" in table and "ji = −k" in table
    return {float(square.replace("−", "-")) for _, square in re.findall(r"(.)\1 = (\S+)", table)}


@claim("Four numbers for a turn")
def _(step, start, end):
    q = end.model.rotation
    return [angle(q), angle(q) / 2, q.y, angle(q) / 2, q.w]


@claim("Read the four numbers")
def _(step, start, end):
    before, q = start.model.rotation, end.model.rotation
    return [before.y, before.w, angle(q), q.y, angle(q) / 2, q.y, angle(q) / 2, q.w]


@claim("Change one number")
def _(step, start, end):
    dragged = start.copy()
    dragged.model.set_component(0, end.model.a.x)
    assert dragged.model.a.xyzw == pytest.approx(
        end.model.a.xyzw
    ) and end.model.a.y == pytest.approx(end.model.a.w)
    return [
        (end.model.a.xyzw**2).sum(),
        end.model.a.norm(),
        end.model.a.x,
        start.model.a.y,
        end.model.a.y,
    ]


@claim("Multiply on both sides")
def _(step, start, end):
    at = see.labels(see.pane(end, "vector"))
    assert at["q v q*"] == pytest.approx(scipy_of(end.model.a).apply(end.model.vector))
    assert abs(end.model.sandwich(0.5).w) > 0.1
    return [see.degrees_round(np.array([at["v"], at["q v q*"]]), Y), end.model.sandwich(0.0).w]


@claim("What q does by itself")
def _(step, start, end):
    (left,), (right,) = disc_turns(end)
    return [angle(end.model.a), left, right]


@claim("Then the other side")
def _(step, start, end):
    left, right = disc_turns(end)
    assert sum(right) == 0
    return [left[1], -right[1], sum(left)]


@claim("Stretch the quaternion")
def _(step, start, end):
    length, (size, cured) = end.model.rotation.norm(), sizes(end)
    assert cured == pytest.approx(1)
    return [length, size, length, length, size]


@claim("Turn the middle ring")
def _(step, start, end):
    return [volume(start), end.model.euler_degrees[1], volume(end)]


@claim("Gimbal lock")
def _(step, start, end):
    assert_same_rotation(camera(end), camera(start) * scipy_of(turn(Z, 30)), 1e-9)
    assert volume(end) == pytest.approx(0)
    return []


@claim("A near miss")
def _(step, start, end):
    *rings, steady = see.pane(end, "rates").series
    peaks = [np.abs(series.ys).max() for series in rings]
    assert min(peaks[0], peaks[2]) > 10 * steady.ys.mean()
    return [steady.ys.mean(), 90 - camera(end).as_euler("XYZ", True)[1], max(peaks)]


@claim("Turn every ring")
def _(step, start, end):
    apart = degrees_apart(camera(start), camera(end))
    return [*start.model.euler_degrees, *end.model.euler_degrees, apart, apart]


@claim("The same three numbers")
def _(step, start, end):
    angles = scipy_of(start.model.q).as_euler("XYZ", True)
    apart = degrees_apart(*(pose.rotation for pose in see.solids(see.pane(end, "frames"))))
    return [*angles, apart]


@claim("Add a quaternion", "Try it with a matrix")
def _(step, start, end):
    assert volume(end) == pytest.approx({"rebuilt": 0, "matrix": 1}[end.model.camera])
    return turns(step)


@claim("Keep the pose, and no angles")
def _(step, start, end):
    left, right = (see.labels(view) for view in see.tiles(end, "lens"))
    assert (list(left), list(right)) == (["roll −15°"], ["pitch −15°"])
    return [-turns(step)[1]]


@claim("Swap two turns")
def _(step, start, end):
    apart = degrees_apart(*(see.solid(view).rotation for view in see.tiles(end, "steps")))
    return [angle(end.model.a), angle(end.model.b), apart, apart]


@claim("Down, left and up")
def _(step, start, end):
    assert camera(end).apply(Z) == pytest.approx(camera(start).apply(Z))
    assert np.sign(turns(step)).tolist() == [-1, 1, 1]
    return [*np.abs(turns(step)), degrees_apart(camera(end), ONE)]


@claim("A hundred products")
def _(step, start, end):
    assert sizes(end)[0] > 1.5 and sizes(end)[1] == pytest.approx(1, abs=0.02)
    return [end.model.products_done, end.model.decimals, end.model.rotation.norm()]


@claim("One full turn")
def _(step, start, end):
    return [np.degrees(end.model.angle), end.model.rotation.w, end.model.rotation.w]


@claim("Negate all four numbers")
def _(step, start, end):
    assert_same_rotation(*(see.solid(view).rotation for view in see.tiles(end, "twins")), 1e-9)
    return []


@claim("Two belts")
def _(step, start, end):
    def twists(state):
        return [
            see.degrees_round(see.curves(v, DARK.text)[0], Z) for v in see.tiles(state, "belts")
        ]

    assert twists(end) == pytest.approx([-360, 0], abs=1e-6)
    return twists(start)


@claim("A belt is a path of quaternions")
def _(step, start, end):
    stuck, free = (see.dots(view, DARK.q)[-2:] for view in see.tiles(end, "loops"))
    assert free[0] == pytest.approx(free[1])
    return stuck[:, 0]


@claim("Negate the end")
def _(step, start, end):
    assert end.model.b.xyzw == pytest.approx(-start.model.b.xyzw)
    return [
        travelled(start),
        travelled(end),
        travelled(end),
        travelled(end.replace(mode="shortest")),
    ]


@claim("The dot product picks the way")
def _(step, start, end):
    assert travelled(end) < 180 < travelled(end.replace(mode="naive"))
    return [end.model.a.xyzw @ end.model.b.xyzw]


@claim("Why not a straight line?")
def _(step, start, end):
    steady, normalised, straight = (see.solid(view).size for view in see.tiles(end, "race"))
    assert normalised == pytest.approx(steady)
    steps = [
        float(plain(label.text)[:-1]) for label in see.items(see.pane(end, "chord"), see.Label)[2:]
    ]
    (even,) = set(steps[6:])
    return [straight / steady, min(steps[:6]), max(steps[:6]), even]


@claim("The camera's turn")
def _(step, start, end):
    assert see.solid(see.pane(start, "outside"), movie_camera()).rotation.apply(-Z)[1] < -0.2
    body = see.solid(see.pane(end, "outside"), movie_camera())
    assert_same_rotation(body.rotation, ONE, 1e-6)
    return []


@claim("Onto the screen")
def _(step, start, end):
    return trace(pipeline(end.model), end.model.corner).pixel


# The exercises. Each `end` is where "Show me" leaves it.


@claim("Which way?")
def _(step, start, end):
    assert scipy_of(end.model.q).apply(X) == pytest.approx(Y)
    return [step.goal.step_degrees]


@claim("Put two turns in order")
def _(step, start, end):
    assert scipy_of(end.model.q).apply(Z) == pytest.approx(X)
    other = scipy_of(turn(Y, 90)) * scipy_of(turn(X, 90))
    return [*turns(step), degrees_apart(other, end.model.q)]


@claim("Undo two turns")
def _(step, start, end):
    assert_same_rotation(start.model.q, scipy_of(turn(X, 90)) * scipy_of(turn(Z, 90)), 1e-9)
    return np.negative(turns(step))


@claim("A quarter turn")
def _(step, start, end):
    return [
        end.model.a.norm(),
        angle(end.model.a),
        angle(end.model.a) / 2,
        end.model.a.y,
        angle(end.model.a) / 2,
        end.model.a.w,
    ]


@claim("A half turn")
def _(step, start, end):
    return [angle(end.model.a), angle(end.model.a) / 2, abs(end.model.a.x), end.model.a.w]


@claim("Undo a turn")
def _(step, start, end):
    assert_same_rotation(scipy_of(end.model.a) * scipy_of(start.model.a), ONE, 1e-9)
    assert end.model.a.xyzw == pytest.approx(start.model.a.xyzw * (1, 1, -1, 1))
    assert_same_rotation(end.model.a, Rotation.from_quat(start.model.a.xyzw * (1, 1, 1, -1)), 1e-9)
    return [angle(start.model.a)]


@claim("The other quaternion")
def _(step, start, end):
    assert end.model.a.xyzw == pytest.approx(-start.model.a.xyzw)
    return [angle(end.model.a)]


@claim("Lock it")
def _(step, start, end):
    return [step.goal.step_degrees, abs(end.model.euler_degrees[1])]


@claim("So near, with three angles")
def _(step, start, end):
    assert volume(start) == pytest.approx(0) and camera(end).apply(-Z)[1] > 0
    apart, (outer, inner, _) = degrees_apart(camera(start), camera(end)), np.abs(turns(step))
    assert outer == inner
    return [step.goal.step_degrees, apart, np.abs(turns(step)).sum() / 15, apart, outer]


@claim("So near, with a quaternion")
def _(step, start, end):
    return [degrees_apart(camera(start), camera(end)), turns(step)[0] / step.goal.step_degrees]


@claim("Go the short way")
def _(step, start, end):
    assert (
        end.model.b.xyzw == pytest.approx(-start.model.b.xyzw)
        and end.model.a.xyzw @ end.model.b.xyzw > 0
    )
    return [travelled(start), travelled(end)]


@claim("Stop on the way")
def _(step, start, end):
    return [
        travelled(end),
        angle(end.model.rotation),
        end.model.t,
        angle(end.model.rotation),
        travelled(end),
    ]


@claim("All the way round")
def _(step, start, end):
    assert end.model.rotation.xyzw == pytest.approx(-turn(Y, 90).xyzw)
    return [start.model.rotation.w, angle(-end.model.rotation), np.degrees(end.model.angle)]


@pytest.mark.parametrize("step", STEPS + load(PRACTICE).steps, ids=lambda step: step.title)
def test_every_quoted_number(step):
    """A wrong choice may quote any number but the right one's. No feedback or hint quotes any."""
    right = [choice.text for choice in step.choices if choice.right]
    quoted = numbers_in(" ".join((step.title, step.text, step.question, *right, step.answer)))
    measured = CLAIMS[step.title](step, step.state, ended(step)) if step.title in CLAIMS else []
    decimals = [len(number.partition(".")[2]) for number in quoted]
    assert [f"{m:z.{d}f}" for m, d in zip(measured, decimals, strict=True)] == quoted
    asides = [choice.feedback for choice in step.choices] + [step.goal.hint if step.goal else ""]
    assert not numbers_in(" ".join(asides))
    assert len({choice.text for choice in step.choices}) == len(step.choices)
    assert not step.guesses


def test_every_claim_belongs_to_one_step_so_that_renaming_a_step_drops_none():
    titles = [step.title for step in STEPS + load(PRACTICE).steps]
    assert {title: titles.count(title) for title in CLAIMS} == dict.fromkeys(CLAIMS, 1)


def test_the_tour_is_in_chapters_and_its_questions_are_not_all_alike():
    questions = [step for step in STEPS if step.question]
    assert len(STEPS) >= 24 and STEPS[0].chapter and len(questions) >= 15
    assert all(choice.feedback or choice.right for step in questions for choice in step.choices)
    assert all(sum(choice.right for choice in step.choices) == 1 for step in questions)
    assert all(step.state.view.panes and len(step.controls) <= 2 for step in STEPS)


def on_show(step, state):
    """The words in a step's pictures."""
    found = []
    for tile in see.scene_of(state).tiles:
        found += [
            getattr(tile, "title", ""),
            getattr(tile, "caption", ""),
            *getattr(tile, "blocks", ()),
        ]
        found += (
            [*see.labels(tile)]
            if hasattr(tile, "items")
            else [s.name for s in getattr(tile, "series", ())]
        )
    return " ".join(map(plain, found))


@pytest.mark.parametrize(
    ("term", "title"),
    [
        (r"\bpose", "One turn after another"),
        ("θ", "First, in a plane"),
        (r"\bw\b", "Four numbers for a turn"),
        (r"\bunit\b", "Change one number"),
        (r"q\*", "Multiply on both sides"),
        ("normalis", "Stretch the quaternion"),
        ("gimbal|axle", "Three rings"),
        (r"\block|\broll", "Gimbal lock"),
        ("compos|pitch", "Keep the pose, and no angles"),
        ("−q", "Negate all four numbers"),
        ("slerp|naive", "From one pose to another"),
        ("a·b|dot product", "The dot product picks the way"),
        (r"\bn?lerp", "Why not a straight line?"),
        ("keyframe|catmull|piecewise", "Through many poses"),
        ("clip space", "Onto the screen"),
    ],
)
def test_no_term_comes_before_the_step_that_explains_it(term, title):
    for step in STEPS:
        asides = [words for choice in step.choices for words in (choice.text, choice.feedback)]
        words = " ".join(map(said, (step.title, step.text, step.question, step.answer, *asides)))
        pictures = on_show(step, step.state) + on_show(step, ended(step))
        if re.search(term, f"{words} {pictures}", re.IGNORECASE):
            assert step.title == title and re.search(term, words, re.IGNORECASE)
            break
    else:
        pytest.fail(f"{term} is never used")
