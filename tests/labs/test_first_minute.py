"""The opening screen, and the few keys that a newcomer presses first."""

from itertools import product
from pathlib import Path

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.labs.camera.state import CameraState
from quatlab.lessons.reading import read_lesson
from quatlab.scene.mesh_library import airliner, movie_camera
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation
from tests.screen import Screen, printed, session_with


@pytest.fixture
def screen():
    with Screen() as screen:
        yield screen


def drawn_pose(screen):
    lens = next(view for _, view in screen.app.stage.views if view.name == "lens")
    return Rotation.from_matrix(lens.camera.view[:3, :3].T)


def on_stage(screen):
    return [view.name for _, view in screen.app.stage.views]


def wait(screen, seconds):
    screen.session.advance(seconds)
    screen.settle()


def test_it_opens_on_a_cube_half_the_windows_height_and_one_small_view(screen):
    assert on_stage(screen) == ["lens", "outside"]
    assert screen.view_rect("outside").width < 0.7 * screen.view_rect("lens").width
    heights = [see.pixel_of(screen, "lens", corner)[1] for corner in product((-1, 1), repeat=3)]
    assert 0.45 < np.ptp(heights) / 720 < 0.6
    assert not see.ghosts(screen.app.stage.views[1][1], movie_camera())
    assert "volume" not in screen.text()


@pytest.mark.parametrize("text_scale", [1, 2])
def test_the_four_numbers_are_in_sight_and_are_the_pose_that_is_drawn(text_scale):
    with Screen(session_with(text_scale=text_scale)) as screen:
        for key in ("Shift+Up", "Shift+Q", "P" if text_scale == 1 else "Shift+Left"):
            screen.keys(key)
            numbers = printed(drawn_pose(screen).as_quat(canonical=True)).split()
            assert "x {} y {} z {} w {}".format(*numbers) in screen.text()
            assert "q ← q · step" in screen.text()


def test_at_rest_q_is_also_given_as_an_axis_and_an_angle(screen):
    turn = drawn_pose(screen).as_rotvec(degrees=True)
    axis = printed(see.direction(turn), 2).replace(" ", ", ")
    assert f"q: {np.linalg.norm(turn):.0f}° about ({axis})" in screen.text()


def test_the_step_lights_up_while_a_key_is_held_and_is_what_was_multiplied_in(screen):
    def white_in_the_formula():
        return (screen.pixels()[285:325, 940:1260].min(axis=2) > 220).sum()

    at_rest = white_in_the_formula()
    screen.app.key("Left", True)
    screen.draw(0.05)
    before = drawn_pose(screen)
    screen.draw(0.1)
    step = before.inv() * drawn_pose(screen)
    screen.app.key("Left", False)
    assert white_in_the_formula() > at_rest + 800
    numbers = printed(step.as_quat(canonical=True)).replace(" ", ", ")
    assert f"step:6.0°aboutY({numbers})".replace(" ", "") in screen.text().replace(" ", "")
    wait(screen, 1)
    assert white_in_the_formula() == at_rest


@pytest.mark.parametrize(
    ("about", "rule"), [("world", "q ← step · q"), ("upright", "q ← yaw · q · step")]
)
def test_the_formula_follows_the_axes_that_are_turned_about(screen, about, rule):
    screen.session.state.model.turn_about = about
    assert rule in screen.text()


def test_after_c_it_stores_three_angles_and_each_key_adds_to_one(screen):
    screen.keys("R", "C", "Shift+Left", "Shift+Left", "Shift+E")
    assert "X ↑ ↓ 0° Y ← → 30° Z Q E −15° Z ← Z + step step: −15.0° on Z" in screen.text()
    assert_same_rotation(drawn_pose(screen), Rotation.from_euler("XYZ", [0, 30, -15], True), 1e-9)
    assert screen.view_rect("outside").width >= screen.view_rect("lens").width


def test_the_lock_says_what_has_gone_wrong_and_only_then_shows_the_box(screen):
    screen.keys("R", "C")
    assert "volume" not in screen.text()
    place = screen.view_rect("outside")
    screen.keys("G")
    wait(screen, 2)
    before = drawn_pose(screen)
    screen.keys("Shift+Up")
    assert drawn_pose(screen).apply(Z) == pytest.approx(before.apply(Z))
    for words in ("at Y = 90°", "↑ should point it up, but only rolls", "roll15°", "volume 0.00"):
        assert words in screen.text()
    assert screen.view_rect("outside") == place


def test_side_by_side_is_one_pair_of_large_pictures_with_a_switch(screen):
    screen.keys("B")
    places = screen.widgets()
    for button, name in (("Outside", "outside"), ("Axis box", "freedom"), ("Its view", "lens")):
        screen.click(f"{button}##focus")
        assert on_stage(screen) == [name, name]
        assert min(min(rect[2:]) for rect, _ in screen.app.stage.views) > 440
        assert screen.widgets()[f"{button}##focus"] == places[f"{button}##focus"]


def test_one_click_pitches_an_aeroplane_straight_up_into_the_lock(screen):
    screen.click("Pitch straight up")
    wait(screen, 2)
    plane = see.solid(screen.app.stage.views[0][1], airliner())
    vertices = airliner().vertices[:, :3]
    nose = vertices[np.linalg.norm(vertices[:, :2], axis=1) < 0.04].mean(axis=0)
    assert plane.rotation.apply(see.direction(nose)) == pytest.approx(Y, abs=1e-3)
    assert "at pitch = 90°, ← (yaw) and E (roll) make the same turn" in screen.text()
    assert CameraState.at_launch().model.order == "XYZ"


def test_pitching_up_can_be_recorded(screen):
    screen.keys("Ctrl+R", "U")
    screen.settle(100)
    screen.keys("Ctrl+R")
    assert "Press U" in screen.text() and "Change" not in screen.text()
    assert screen.session.state.model.rotation.rotate(Y) == pytest.approx(np.cross(X, Y))


@pytest.mark.parametrize("both", [False, True])
def test_there_is_one_choice_of_camera_and_only_the_one_on_show_is_filled_in(screen, both):
    screen.keys(*["B"] * both)
    screen.click("▾##more cameras")
    screen.click("Rotation matrix")
    cameras = [label for label in screen.widgets() if label.endswith("##camera")]
    assert cameras == ["Matrix##camera", "Euler angles##camera"]
    assert screen.is_filled("Both") == both != screen.is_filled("Matrix##camera")
    columns = " ".join(map(printed, drawn_pose(screen).as_matrix().T))
    assert columns.replace(" ", "") in screen.text().replace(" ", "")


@pytest.mark.parametrize(
    ("state", "panes"),
    [
        ("", ("lens", "freedom")),
        ("outside = true", ("outside", "lens", "freedom")),
        ("outside = true, side_by_side = true", ("outside", "lens", "freedom")),
    ],
)
def test_a_lesson_that_gives_no_focus_keeps_the_panes_that_it_relied_on(state, panes):
    text = f'format = 1\n[[step]]\nlab = "camera"\ntitle = "Old"\nstate = {{ {state} }}'
    assert read_lesson(text, Path("old.toml")).steps[0].state.shown_panes == panes
