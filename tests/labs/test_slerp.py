import numpy as np
import pytest

from quatlab.keys import Action
from quatlab.labs.slerp import LAB
from quatlab.labs.slerp.methods import METHODS, journey_of
from quatlab.labs.slerp.presets import PRESETS
from quatlab.labs.slerp.state import SlerpState
from quatlab.rotation import Quaternion
from quatlab.scene.palette import DARK
from quatlab.scene.stage import Solid
from quatlab.scene.strokes import Strokes
from tests.checks import X, Y, assert_components, assert_same_rotation, random_rotations, turn
from tests.screen import centre, lab_screen, said_by, views

ONE = Quaternion.identity()


def test_it_opens_on_the_long_way_round():
    state = SlerpState()
    assert "a·b = −0.7071, the long way" in said_by(LAB, state)
    assert "135° of 270°" in said_by(LAB, state)
    state.perform(Action.SWITCH_PATH)
    assert "45° of 90°" in said_by(LAB, state)
    assert_components(state.rotation, turn(Y, -45).xyzw)


def test_negating_b_keeps_the_pose_and_switches_the_naive_side():
    with lab_screen("slerp") as screen:
        screen.click("Negate b")
        state = screen.session.state
        assert_same_rotation(state.b, turn(Y, 270))
        assert "a·b = 0.7071" in said_by(LAB, state)
        assert_same_rotation(state.rotation, turn(Y, -45))


@pytest.mark.parametrize("mode", ["naive", "shortest"])
def test_the_formulas_live_weights_rebuild_the_pose(mode):
    for a, b in zip(random_rotations(20, 1), random_rotations(20, 2), strict=True):
        state = SlerpState(a=a, b=b, t=0.3, mode=mode)
        _, _, first, _, _, second, name = said_by(LAB, state).splitlines()[-1].split()
        rebuilt = a * float(first) + (b if name == "b" else -b) * float(second)
        assert_components(rebuilt, state.rotation.xyzw, 2e-3)


@pytest.mark.parametrize("name", METHODS)
def test_every_method_joins_the_two_ends(name):
    for a, b in zip(random_rotations(10, 3), random_rotations(10, 4), strict=True):
        path = journey_of(name, a, b)
        assert_same_rotation(path.poses[[0, -1]], [a.xyzw, b.xyzw], 1e-11)
        assert path.total >= a.angle_to(b) - 1e-9


def test_over_half_a_turn_lerp_halves_the_model_and_nlerp_doubles_its_speed():
    state = SlerpState(b=turn(Y, 180), race=("lerp",))
    model = next(i for i in views(LAB.scene(state, DARK), "lane")[0].items if isinstance(i, Solid))
    full = next(i for i in views(LAB.scene(state, DARK), "a")[0].items if isinstance(i, Solid))
    assert np.linalg.norm(model.model[:, 0]) == pytest.approx(np.linalg.norm(full.model[:, 0]) / 2)
    assert "size 0.50" in said_by(LAB, state)
    speeds = journey_of("nlerp", ONE, state.b).speed_series("", DARK.text).ys
    assert speeds.max() / speeds[0] == pytest.approx(2, abs=0.02)
    assert journey_of("naive", ONE, state.b).speed_series("", DARK.text).ys == pytest.approx(180)


def test_the_euler_preset_really_swings_wide():
    _, a, b, *_ = PRESETS["Euler lerp swings wide"]
    assert journey_of("euler", a, b).total > 2.5 * journey_of("shortest", a, b).total


@pytest.mark.parametrize("preset", PRESETS.values(), ids=PRESETS)
@pytest.mark.parametrize("t", [0, 0.5, 1])
def test_no_preset_shows_nan(preset, t):
    for mode in ("naive", "shortest"):
        state = SlerpState(a=preset.a, b=preset.b, t=t, race=tuple(METHODS), mode=mode)
        assert "nan" not in said_by(LAB, state)
        for view in views(LAB.scene(state, DARK), "lane") + views(LAB.scene(state, DARK), "circle"):
            assert all(np.isfinite(i.rows).all() for i in view.items if isinstance(i, Strokes))


def test_from_q_to_minus_q_it_says_which_axis_it_chose():
    state = SlerpState(a=turn(Y, 60), b=-turn(Y, 60), t=0.25)
    assert "we chose the model's X" in said_by(LAB, state)
    assert_same_rotation(state.rotation, turn(Y, 60) * turn(X, 90))


def test_trails_are_not_recomputed_as_t_moves():
    state = SlerpState(race=tuple(METHODS))
    LAB.scene(state, DARK)
    computed = journey_of.cache_info().misses
    state.t = 0.7
    LAB.scene(state, DARK)
    assert journey_of.cache_info().misses == computed


def test_playing_stops_at_the_end_and_starts_again():
    state = SlerpState()
    state.perform(Action.PLAY)
    state.advance(1)
    assert state.t == pytest.approx(0.75)
    state.advance(9)
    assert (state.t, state.moving) == (1, False)
    state.perform(Action.PLAY)
    assert (state.t, state.moving) == (0, True)


def test_dragging_a_ghost_turns_that_end():
    with lab_screen("slerp", view_degrees=(0, 0)) as screen:
        x, y = centre(screen.view_rect("a"))
        screen.drag((x, y), (x + 50, y))
        assert_same_rotation(screen.session.state.a, turn(Y, 20))


def test_the_plots_cursor_can_be_dragged():
    with lab_screen("slerp") as screen:
        above = screen.widgets()["Negate b"]
        screen.drag((above.x, above.y - 80), (1279, above.y - 80))
        assert screen.session.state.t == 1


def test_the_ends_can_be_typed_in_every_form():
    with lab_screen("slerp", size=(1280, 1000)) as screen:
        state = screen.session.state
        screen.click("Start and end")
        screen.type_into("angle##end value", "200")
        assert_components(state.b, turn(Y, 200).xyzw)
        screen.click("x y z w##end")
        screen.type_into("end xyzw 3", "0")
        assert_components(state.b, [0, 1, 0, 0])
        screen.click("Euler XYZ##end")
        screen.type_into("end euler 1", "30")
        assert state.b.to_euler("XYZ")[1] == pytest.approx(np.radians(30))
        screen.click("Axis, angle##end")


@pytest.mark.parametrize(
    ("mode", "degrees", "t"), [("naive", 45, 1 / 3), ("naive", 170, 1), ("shortest", -9, 0.2)]
)
def test_q_follows_the_mouse_round_the_circle(mode, degrees, t):
    state = SlerpState(mode=mode)
    state.point_at("circle", np.cos(np.radians(degrees)), np.sin(np.radians(degrees)))
    assert state.t == pytest.approx(t)
