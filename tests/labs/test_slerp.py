import numpy as np
import pytest
from imgui_bundle import imgui

from quatlab.keys import Action
from quatlab.labs.common.context import Context
from quatlab.labs.slerp import LAB
from quatlab.labs.slerp.methods import METHODS, sampled_path_of
from quatlab.labs.slerp.presets import PRESETS
from quatlab.labs.slerp.state import SlerpState
from quatlab.rotation import Quaternion
from quatlab.scene.palette import DARK
from quatlab.scene.strokes import Strokes
from tests.checks import X, Y, assert_components, assert_same_rotation, random_rotations, turn
from tests.screen import Screen, centre, lab_screen, said_by, session_with, views

ONE = Quaternion.identity()


def test_it_opens_on_the_long_way_round():
    state = SlerpState()
    assert "a·b = −0.7071, the long way" in said_by(LAB, state)
    assert "135° of 270°" in said_by(LAB, state)
    state.controller.perform(Action.SWITCH_PATH)
    assert "45° of 90°" in said_by(LAB, state)
    assert_components(state.model.rotation, turn(Y, -45).xyzw)


def test_negating_b_keeps_the_pose_and_switches_the_naive_side():
    with lab_screen("slerp") as screen:
        screen.click("Negate b")
        state = screen.session.state
        assert_same_rotation(state.model.b, turn(Y, 270))
        assert "a·b = 0.7071" in said_by(LAB, state)
        assert_same_rotation(state.model.rotation, turn(Y, -45))


@pytest.mark.parametrize("name", METHODS)
def test_every_method_joins_the_two_ends(name):
    for a, b in zip(random_rotations(10, 3), random_rotations(10, 4), strict=True):
        path = sampled_path_of(name, a, b)
        assert_same_rotation(path.poses[[0, -1]], [a.xyzw, b.xyzw], 1e-11)
        assert path.total >= a.angle_to(b) - 1e-9


def test_over_half_a_turn_lerp_halves_the_model_and_nlerp_doubles_its_speed():
    state = SlerpState.from_values(b=turn(Y, 180), race=("lerp",))
    assert "size 0.50" in said_by(LAB, state)
    speeds = sampled_path_of("nlerp", ONE, state.model.b).speed_series("", DARK.text).ys
    assert speeds.max() / speeds[0] == pytest.approx(2, abs=0.02)
    assert sampled_path_of("naive", ONE, state.model.b).speed_series(
        "", DARK.text
    ).ys == pytest.approx(180)


def test_a_race_begins_with_the_slerp_in_use_and_ends_with_its_last_rival():
    with lab_screen("slerp") as screen:
        screen.click("Race")
        screen.click("Nlerp##race")
        assert screen.session.state.model.racers == ["naive", "nlerp"]
        screen.click("Shortest path##mode")
        assert screen.session.state.model.racers == ["shortest", "nlerp"]
        screen.click("Nlerp##race")
        assert list(screen.app.stage.panes) == ["travel", "circle"]


def test_it_asks_for_a_race_only_while_none_is_running():
    assert "Press Space to race" in said_by(LAB, SlerpState.from_values(race=("nlerp",)))
    assert "to race" not in said_by(LAB, SlerpState.from_values(race=("nlerp",), playing=True))


def test_the_euler_preset_really_swings_wide():
    _, a, b, *_ = PRESETS["Euler lerp swings wide"]
    assert sampled_path_of("euler", a, b).total > 2.5 * sampled_path_of("shortest", a, b).total


@pytest.mark.parametrize("preset", PRESETS.values(), ids=PRESETS)
@pytest.mark.parametrize("t", [0, 0.5, 1])
def test_no_preset_shows_nan(preset, t):
    for mode in ("naive", "shortest"):
        state = SlerpState.from_values(a=preset.a, b=preset.b, t=t, race=tuple(METHODS), mode=mode)
        assert "nan" not in said_by(LAB, state)
        for view in views(LAB.scene(state, Context(DARK)), "lane") + views(
            LAB.scene(state.replace(race=()), Context(DARK)), "travel"
        ):
            assert all(np.isfinite(i.rows).all() for i in view.items if isinstance(i, Strokes))


def test_from_q_to_minus_q_it_says_which_axis_it_chose():
    state = SlerpState.from_values(a=turn(Y, 60), b=-turn(Y, 60), t=0.25)
    assert "we chose the model's X" in said_by(LAB, state)
    assert_same_rotation(state.model.rotation, turn(Y, 60) * turn(X, 90))


def test_trails_are_not_recomputed_as_t_moves():
    state = SlerpState.from_values(race=tuple(METHODS))
    LAB.scene(state, Context(DARK))
    computed = sampled_path_of.cache_info().misses
    state.model.t = 0.7
    LAB.scene(state, Context(DARK))
    assert sampled_path_of.cache_info().misses == computed


def test_playing_stops_at_the_end_and_starts_again():
    state = SlerpState()
    state.controller.perform(Action.PLAY)
    state.controller.advance(1)
    assert state.model.t == pytest.approx(0.75)
    state.controller.advance(9)
    assert (state.model.t, state.controller.moving) == (1, False)
    state.controller.perform(Action.PLAY)
    assert (state.model.t, state.controller.moving) == (0, True)


def test_dragging_a_ghost_turns_that_end():
    with lab_screen("slerp", view_degrees=(0, 0), alone="ends") as screen:
        x, y = centre(screen.view_rect("a"))
        screen.drag((x, y), (x + 50, y))
        assert_same_rotation(screen.session.state.model.a, turn(Y, 20))


def test_the_plots_cursor_can_be_dragged():
    with lab_screen("slerp") as screen:
        screen.click("Speed##pane")
        x, y = centre(screen.app.stage.panes["speed"])
        screen.drag((x, y), (1279, y))
        assert screen.session.state.model.t == 1


def test_the_ends_can_be_typed_in_every_form():
    with lab_screen("slerp", size=(1280, 1000)) as screen:
        state = screen.session.state
        screen.click("Start and end")
        screen.type_into("angle##end value", "200")
        assert_components(state.model.b, turn(Y, 200).xyzw)
        screen.click("x y z w##end")
        screen.type_into("end xyzw 3", "0")
        assert_components(state.model.b, [0, 1, 0, 0])
        screen.click("Euler##end")
        screen.type_into("end euler 1", "30")
        assert state.model.b.to_euler("XYZ")[1] == pytest.approx(np.radians(30))
        screen.click("Axis##end")


def test_every_racer_that_is_clicked_runs_and_no_button_moves():
    with lab_screen("slerp") as screen:
        screen.keys("N")
        screen.click("Race")
        before = screen.widgets()
        rivals = [label for label in before if label.endswith("##race")]
        assert not [
            label for label in rivals if "naive" in label.lower() or "short" in label.lower()
        ]
        for label in rivals:
            screen.click(label)
            after = screen.widgets()
            assert all(after[name] == before[name] for name in (*rivals, "End the race"))
        assert [view.name for _, view in screen.app.stage.views] == ["lane"] * 7
        screen.click("End the race")
        assert list(screen.app.stage.panes) == ["travel", "circle"]


@pytest.mark.parametrize("text_scale", [1, 1.5, 2])
def test_t_and_the_switch_are_always_in_sight(text_scale):
    with Screen(session_with("slerp", text_scale=text_scale), (1024, 500)) as screen:
        before = screen.widgets()
        if text_scale == 1:
            screen.click("Race")
            screen.click("Start and end")
            screen.point(900, 300)
            imgui.get_io().add_mouse_wheel_event(0, -50)
            screen.settle()
            assert screen.widgets()["Start and end"] != before["Start and end"]
        assert screen.widgets()["t"] == before["t"]
        screen.click("Shortest path##mode")
        screen.type_into("t value", "0.2")
        assert_components(screen.session.state.model.rotation, turn(Y, -18).xyzw)
