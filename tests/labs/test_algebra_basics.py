"""The pictures that say what a quaternion is, and why it holds half its angle."""

from unittest.mock import patch

import numpy as np
import pytest

from quatlab.labs.algebra.four_numbers_panes import REACH, ROWS
from quatlab.labs.algebra.state import AlgebraState
from quatlab.rotation import Quaternion
from quatlab.scene.palette import DARK
from quatlab.ui.labels import place_labels
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation, on_circle, scipy_of, turn
from tests.screen import centre, lab_screen, plain, printed

AXIS = np.array([2, -1, 2]) / 3
VIOLET, CYAN = DARK.angle, DARK.axis
TURNS = [(AXIS, 70, 1), (Z, 200, 0.5), (-Y, 290, 1)]


@pytest.mark.parametrize("degrees", [35, 250])
def test_a_complex_number_turns_the_flag_by_its_own_angle(degrees):
    number, flag = see.tiles(
        AlgebraState.from_values(topic="plane", a=turn(AXIS, degrees)), "plane"
    )
    cosine, sine, _ = point = on_circle(degrees)
    assert (
        plain(number.title)
        == f"The number  {printed([cosine], 2)} {'+−'[int(sine < 0)]} {abs(sine):.2f} i"
    )
    assert see.has_line(number, DARK.text, 0 * X, cosine * X)
    assert see.arrows(number, DARK.q) == [(pytest.approx(cosine * X), pytest.approx(point))]
    at = see.labels(number)
    expected = [cosine * X / 2, cosine * X + sine * Y / 2, X, Y]
    assert np.array([at[name] for name in ("cos θ", "sin θ", "1", "i")]) == pytest.approx(
        np.array(expected)
    )
    (before,), (after,) = see.curves(flag, DARK.muted), see.curves(flag, DARK.extras[1])
    assert after == pytest.approx(scipy_of(turn(Z, degrees)).apply(before))
    for view in (number, flag):
        assert see.degrees_round(see.curved_arrows(view, VIOLET)[0], Z) == pytest.approx(degrees)
    assert f"θ = {degrees}°" in see.labels(flag)


@pytest.mark.parametrize(("axis", "whole", "t"), TURNS)
def test_the_skewer_the_bars_and_the_triangle_show_one_quaternion(axis, whole, t):
    state, degrees = AlgebraState.from_values(topic="parts", a=turn(axis, whole), t=t), whole * t
    w, sine, _ = on_circle(degrees / 2)
    view = see.pane(state, "skewer")
    assert_same_rotation(see.solid(view).rotation, turn(axis, degrees), 1e-9)
    assert see.arrows(view, CYAN)[0][1] == pytest.approx(axis * REACH) == see.labels(view)["axis"]
    ((zero, one),) = see.arrows(view, CYAN)  # which stands for a length of 1
    assert see.arrows(view, DARK.q) == [
        (pytest.approx(zero), pytest.approx(zero + sine * (one - zero)))
    ]
    assert [ghost.size for ghost in see.ghosts(view)] == [pytest.approx(see.solid(view).size)]
    assert see.direction(see.labels(view)["(x, y, z)"]) == pytest.approx(axis)
    (arc,), knob = see.curved_arrows(view, VIOLET), see.handles(view)["ANGLE", 0]
    assert see.degrees_round(np.vstack([arc, knob]), axis) == pytest.approx(degrees)
    assert see.degrees_round(
        np.array([arc[0], see.labels(view)[f"{degrees:.0f}°"]]), axis
    ) == pytest.approx(degrees / 2, abs=4)
    assert not see.arrows(see.pane(state, "axis"), DARK.q)

    bars, left = see.pane(state, "bars"), -1
    said = [(plain(label.text), label.point[1]) for label in see.items(bars, see.Label)]
    for name, value, colour, row in zip(
        "xyzw", (*axis * sine, w), (*DARK.axes, DARK.text), ROWS, strict=True
    ):
        assert {(name, row), (printed([value], 2), row)} <= set(said)
        assert see.among(row * Y + value * X, see.dots(bars, colour))
        if abs(value) > 1e-9:
            assert see.has_line(bars, colour, row * Y, row * Y + value * X)
            assert see.has_line(bars, colour, (left, -1, 0), (left := left + 2 * value**2, -1, 0))

    triangle = see.pane(state, "triangle")
    assert see.has_line(triangle, DARK.text, 0 * X, w * X)
    assert see.arrows(triangle, DARK.q) == [(pytest.approx(w * X), pytest.approx((w, sine, 0)))]
    assert list(see.labels(triangle)) == [
        f"w = {printed([w], 2)}",
        f"{sine:.2f}",
        f"{degrees / 2:.0f}°",
    ]


@pytest.mark.parametrize(
    ("before", "index", "value", "after"),
    [
        ((0, 0.6, 0, 0.8), 0, 0.6, (0.6, 0.48, 0, 0.64)),
        ((0.5, -0.5, 0.5, -0.5), 3, -1, (0, 0, 0, -1)),
        ((0, 0, 0, 1), 3, 0.8, (0.6, 0, 0, 0.8)),
        ((0, 1, 0, 0), 1, -0.6, (0, -0.6, 0, 0.8)),
    ],
)
def test_the_other_numbers_give_way(before, index, value, after):
    with lab_screen("algebra", topic="parts", a=Quaternion.from_xyzw(before)) as screen:
        screen.type_into(f"number {index}", str(value))
        assert screen.session.state.model.rotation.xyzw == pytest.approx(after, abs=1e-7)


def test_the_axis_the_angle_and_the_numbers_are_dragged():
    with lab_screen("algebra", topic="parts", a=turn(Y, 40)) as screen:
        state, tilted = screen.session.state, see.direction([0.3, 1, 0.5])
        knob = see.handles(see.pane(state, "skewer"))["ANGLE", 0]
        see.drag_point(screen, "axis", knob, scipy_of(turn(Y, 30)).apply(knob))
        assert state.model.a.xyzw == pytest.approx(turn(Y, 70).xyzw, abs=0.02)
        see.drag_point(screen, "triangle", on_circle(35), on_circle(60))
        see.drag_point(screen, "axis", REACH * Y, REACH * tilted)
        assert state.model.a.xyzw == pytest.approx(turn(tilted, 120).xyzw, abs=0.03)
        see.drag_point(screen, "bars", (state.model.a.w, ROWS[3], 0), (-1.2, ROWS[3], 0))
        assert state.model.a.w == -1
    with lab_screen("algebra", topic="plane") as screen:
        see.drag_point(screen, "number", on_circle(90), on_circle(220))
        assert screen.session.state.model.rotation.xyzw == pytest.approx(
            turn(Z, 220).xyzw, abs=0.01
        )


@pytest.mark.parametrize("size", [(1024, 768), (1280, 720), (900, 640)])
@pytest.mark.parametrize("a", [turn(X, 180), turn(Y, 0), turn(-AXIS, 300)])
def test_the_numbers_are_level_with_their_sliders_and_the_sum_is_clear_of_its_bar(a, size):
    placed = {}

    def recording(view, screen_projection, sizes):
        placed[view.name] = place_labels(view, screen_projection, sizes), screen_projection
        return placed[view.name][0]

    with (
        patch("quatlab.ui.labels.place_labels", recording),
        lab_screen("algebra", size, topic="parts", a=a),
    ):
        labels, screen_projection = placed["bars"]
    *sliders, bar = screen_projection.project(np.outer([*ROWS, -1], Y))[0][:, 1]
    for row, slider in zip(ROWS, sliders, strict=True):
        middles = [centre(one.box)[1] for one in labels if one.label.point[1] == row]
        assert middles == pytest.approx([slider, slider], abs=1)
    (total,) = [one.box for one in labels if plain(one.label.text).endswith("= 1")]
    assert total.y >= bar + 11  # half the bar's thickness


@pytest.mark.parametrize("along", [0.7, -0.7])
@pytest.mark.parametrize(("degrees", "t"), [(70, 0.25), (70, 1), (300, 0.75)])
def test_q_turns_both_discs_and_its_conjugate_turns_one_on_and_one_back(degrees, t, along):
    vector = tuple((np.array([1, 2, 0]) / 2 + along * AXIS).tolist())
    views = see.tiles(
        AlgebraState.from_values(topic="half", a=turn(AXIS, degrees), vector=vector, t=t), "discs"
    )
    first, second = degrees * min(t, 0.5), degrees * max(t - 0.5, 0)
    starts, titles = (0, np.sign(along) * 90), ("across the axis", "along the axis")
    for view, start, sign, title in zip(views, starts, (1, -1), titles, strict=True):
        assert title in plain(view.title)
        terms = [("v", DARK.text, 0, 0), ("q v", DARK.q, 0, first)]
        terms += [("q v q*", DARK.q, first, sign * second)] * (t > 0.5)
        for name, colour, earlier, turned in terms:
            tip = on_circle(start + earlier + turned)
            assert see.arrows(view, colour)[name == "q v q*"][1] == pytest.approx(tip)
            home = t == 1 and sign < 0 and name != "q v"
            assert see.labels(view)["v and q v q*" if home else name] == pytest.approx(tip)
            if turned:
                arc = see.curved_arrows(view, VIOLET)[name == "q v q*"]
                assert see.direction(arc[0]) == pytest.approx(on_circle(start + earlier))
                assert see.degrees_round(arc, Z) == pytest.approx(turned)
                words = ("+" if turned > 0 else "−") + f"{abs(turned):.0f}°"
                assert (words, VIOLET) in [
                    (plain(i.text), see.colour_of(i.text)) for i in see.items(view, see.Label)
                ]
    assert (see.labels(views[1])["w"], see.direction(see.labels(views[1])["axis"])) == (
        pytest.approx(X),
        pytest.approx(Y),
    )


def test_a_disc_that_holds_none_of_v_says_so():
    across, along = see.tiles(AlgebraState.from_values(topic="half", vector=(0, 1, 0)), "discs")
    assert see.arrows(across, DARK.text) and not across.caption
    assert not see.arrows(along, DARK.text) and along.caption == "This v has no such part."
