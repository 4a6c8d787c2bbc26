"""What the double cover lab draws and says, against SciPy."""

from unittest.mock import patch

import numpy as np
import pytest
from imgui_bundle import imgui
from scipy.spatial.transform import Rotation

from quatlab.labs.cover.state import CoverState
from quatlab.scene.palette import DARK
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation, turn
from tests.screen import lab_screen, plain, printed

AXIS = np.array([0.6, 0, 0.8])
ANGLES = [100, 360, 500, 720]


def turned(degrees, **fields):
    return CoverState.from_values(t=degrees / 720, **{"axis": tuple(AXIS), **fields})


def halved(degrees):
    return np.array([np.cos(np.radians(degrees / 2)), np.sin(np.radians(degrees / 2)), 0])


@pytest.mark.parametrize("degrees", ANGLES)
def test_the_model_turns_on_its_axis_as_far_as_the_dial_says(degrees):
    view, flat = see.pane(turned(degrees), "turn"), see.pane(turned(degrees), "dial")
    assert_same_rotation(see.solid(view).rotation, turn(AXIS, degrees), 1e-9)
    ((tail, tip),) = see.arrows(view, DARK.axis)
    assert see.lines(view, DARK.axis)[-1, 1] @ AXIS < -0.9 and see.floor_height(view) < -0.9
    assert (see.direction(tip - tail), see.labels(view)["axis"]) == (
        pytest.approx(AXIS),
        pytest.approx(tip),
    )
    for dial, axis in ((view, AXIS), (flat, Z)):
        (path,) = see.curved_arrows(dial, DARK.angle)
        assert see.among(path[0], see.dots(dial, DARK.angle)) and (path @ axis).max() < 1e-9
        knob = see.labels(dial)[f"{degrees}°"]
        assert see.degrees_round(np.vstack([path, knob]), axis) == pytest.approx(degrees)
        assert see.among(knob, [*see.handles(dial).values()]) and see.among(
            knob, see.dots(dial, DARK.angle)
        )
        assert see.degrees_round(path, axis) == pytest.approx(degrees, abs=6)
        assert [words for words in see.labels(dial) if "°" in words] == [f"{degrees}°"]


@pytest.mark.parametrize("degrees", ANGLES)
def test_the_quaternion_goes_half_as_far_with_its_pose_beside_it(degrees):
    state = turned(degrees)
    view, point = see.pane(state, "circle"), halved(degrees)
    at = see.labels(view)
    assert at["q"] == pytest.approx(point) and see.among(point, see.dots(view, DARK.q))
    assert np.array([at["w = +1"], at["w = −1"], at["along the axis"]]) == pytest.approx(
        np.array([X, -X, Y]), abs=0.03
    )
    (path,) = see.curved_arrows(view, DARK.q)
    assert see.degrees_round(np.vstack([path, point]), Z) == pytest.approx(degrees / 2)
    assert see.direction(at[f"{degrees / 2:.0f}°"]) == pytest.approx(halved(degrees / 2))
    seen_from = see.view_frame(state.view.degrees)
    assert_same_rotation(seen_from * see.solid(view).rotation, turn(AXIS, degrees), 1e-9)
    assert see.direction(see.solid(view).place) == pytest.approx(point)
    for ghost in see.ghosts(view):
        assert_same_rotation(seen_from * ghost.rotation, Rotation.identity(), 1e-9)
        assert see.direction(ghost.place) == pytest.approx(X)
    assert len(see.ghosts(view)) == (degrees != 720)
    assert plain(view.caption).splitlines() == [
        f"(x, y, z) = sin(θ/2) × axis = {printed([point[1]], 2)} × axis",
        f"w = cos(θ/2) = {printed([point[0]], 2)}",
    ]
    assert "−q" not in at and see.among(-X, see.dots(view, DARK.text))
    both = see.pane(turned(degrees, unfolded=("twins",)), "circle")
    assert see.label_colour(view, f"{degrees / 2:.0f}°") == DARK.angle
    assert see.label_colour(both, "−q") == DARK.q
    assert see.lines(both, DARK.q)[-1, 1] == pytest.approx(-point)
    assert see.dots(both, DARK.background) == pytest.approx(np.array([-point]))  # its hollow
    twin = see.solids(both)[1]
    assert see.direction(twin.place) == pytest.approx(-point)
    assert_same_rotation(seen_from * twin.rotation, turn(AXIS, degrees), 1e-9)
    assert see.labels(see.pane(turned(degrees, unfolded=("twins",)), "circle"))[
        "−q"
    ] == pytest.approx(-point)


@pytest.mark.parametrize("degrees", ANGLES)
def test_the_twins_have_opposite_signs_and_one_pose(degrees):
    w, sine, _ = halved(degrees)
    for view, name, sign in zip(
        see.tiles(turned(degrees), "twins"), ("q", "−q"), (1, -1), strict=True
    ):
        assert (plain(view.title), view.caption) == (
            f"Turned by {name}",
            f"w = {printed([sign * w], 2)}",
        )
        assert_same_rotation(see.solid(view).rotation, turn(AXIS, degrees), 1e-9)
        assert see.colour_of(view.title) == DARK.q
    q, matrix = np.array([*AXIS * sine, w]), Rotation.from_rotvec(AXIS * degrees, True).as_matrix()
    lines = see.board(turned(degrees), "numbers").splitlines()
    assert lines[:5] == [
        "q = (sin(θ/2) × axis, cos(θ/2))",
        "x y z w",
        f"q {printed(q)}",
        f"−q {printed(-q)}",
        "(−q) v (−q)* = q v q*",
    ]
    assert lines[-3:] == [*map(printed, matrix)]


@pytest.mark.parametrize("degrees", [150, 200, 560])
def test_the_map_puts_q_and_minus_q_where_the_projection_takes_them(degrees):
    view, (w, sine, _) = (
        see.pane(turned(degrees, picture="projection"), "projection"),
        halved(degrees),
    )
    at = see.labels(view)
    for name, sign, colour in (("q", 1, DARK.q), ("−q", -1, DARK.q)):
        point = AXIS * sign * sine / (1 + sign * w)
        assert see.among(point, see.dots(view, colour)) and see.among(
            point, see.lines(view, colour)
        )
        assert (at[name], see.label_colour(view, name)) == (pytest.approx(point, abs=0.09), colour)
    for name, point in {"1": 0 * X, "i": X, "j": Y, "k": Z, "−i": -X, "−j": -Y, "−k": -Z}.items():
        assert at[name] == pytest.approx(point)
        assert see.among(point, see.dots(view, see.label_colour(view, name) or DARK.text))


def twist(view):
    """The degrees by which a straight belt's edge goes round it, from the wall to the cube."""
    return see.degrees_round(see.curves(view, DARK.text)[0], Z)


@pytest.mark.parametrize(
    ("degrees", "moved", "twists"),
    [(200, 0, (200, 200)), (500, 0, (360, 500)), (720, 0, (360, 720)), (720, 1, (-360, 0))],
)
def test_one_full_turn_stays_in_its_belt_and_two_come_out(degrees, moved, twists):
    views = see.tiles(turned(degrees, picture="belt", untwist=moved), "belts")
    assert [twist(view) for view in views] == pytest.approx(twists, abs=1e-6)
    angles = {"One full turn": min(degrees, 360), "Two full turns": degrees}
    for view, (name, angle) in zip(views, angles.items(), strict=True):
        assert plain(view.title) == f"{name}  cube at {angle}°"
        first, second = see.curves(view, DARK.text)
        assert np.linalg.norm(first - second, axis=1) == pytest.approx(0.52)
        assert_same_rotation(see.solid(view).rotation, turn(Z, angle), 1e-9)
        edge = see.curves(view, DARK.text)[0]
        assert edge[-1] == pytest.approx(see.solid(view).rotation.apply([0, -0.26, 0.42]))
        assert see.labels(view)["fixed end"][2] == edge[0][2]


@pytest.mark.parametrize("moved", [0, 0.3, 0.7, 1])
def test_the_loop_shrinks_on_its_sphere_and_the_open_path_cannot(moved):
    state = turned(720, picture="belt", untwist=moved)
    stuck, free = see.tiles(state, "loops")
    for view, end in ((stuck, -X), (free, X)):
        path = np.vstack([rows[:, 3:6] for rows in see.strokes(view, DARK.q) if rows[0, 10] == 6])
        assert see.dots(view, DARK.text) == pytest.approx(np.array([X, -X]))
        assert see.dots(view, DARK.q)[-2:] == pytest.approx(np.array([X, end]))
        assert np.linalg.norm(path, axis=1) == pytest.approx(1)
        assert (path[0], path[-1]) == (pytest.approx(X, abs=0.03), pytest.approx(end))
        assert (see.labels(view)["w = +1"], see.labels(view)["w = −1"]) == (
            pytest.approx(X),
            pytest.approx(-X),
        )
        assert len([r for r in see.strokes(view, DARK.q) if r[0, 10] == 2]) == np.ceil(6 * moved)
    assert np.linalg.norm(path - X, axis=1).max() == pytest.approx(2 * np.cos(np.pi * moved / 2))
    for view in see.tiles(state, "belts"):
        assert see.curves(view, DARK.text)[0][[0, -1]] == pytest.approx(
            np.array([(0, -0.26, 3), (0, -0.26, 0.42)])
        )


def test_the_headline_follows_the_dial():
    said = [see.headline(turned(degrees)) for degrees in (0, 360, 720)]
    assert ["half the" in said[0], "q = −1" in said[1], "q = +1" in said[2]] == [True] * 3


def test_each_knob_and_the_axis_are_dragged():
    with lab_screen("cover", unfolded=("dial",)) as screen:
        state = screen.session.state
        see.drag_point(screen, "dial", 0.85 * X, 0.85 * Y)
        assert state.model.t * 720 == pytest.approx(450, abs=2)
        see.drag_point(screen, "circle", halved(450), halved(300))
        assert state.model.t * 720 == pytest.approx(300, abs=4)
        knob = see.handles(see.pane(state, "turn"))["TURN", 0]
        see.drag_point(screen, "turn", knob, Rotation.from_rotvec(40 * Y, True).apply(knob))
        assert state.model.t * 720 == pytest.approx(340, abs=5)
        see.drag_point(screen, "turn", 1.7 * Y, 1.7 * see.direction([0.5, 1, 0.5]))
        assert state.model.axis == pytest.approx(see.direction([0.5, 1, 0.5]), abs=0.02)


def test_on_a_half_degree_the_slider_reads_as_the_picture_does():
    fields = {"picture": "belt", "t": 157.5 / 720 - 1e-15}
    with lab_screen("cover", **fields) as screen:
        assert "158°" in screen.text()
        with patch.object(imgui, "drag_float", wraps=imgui.drag_float) as field:
            screen.draw()
    assert field.call_args_list[0].args[1] == 158
