"""Each exercise, solved and failed with real keys and clicks in the real window, and offscreen."""

import re
from itertools import permutations, product

import numpy as np
import pytest
from imgui_bundle import imgui
from scipy.spatial.transform import Rotation

from quatlab.labs.algebra.unit_length_editing import ComponentEntry
from quatlab.lessons.player import LessonPosition
from quatlab.lessons.reading import PRACTICE, load
from quatlab.scene.mesh_library import movie_camera
from quatlab.scene.palette import DARK
from quatlab.shell.state.session import Session
from tests import seeing as see
from tests.checks import X, Y, assert_same_rotation, on_circle, scipy_of, turn
from tests.desktop import Desktop, eventually
from tests.screen import Screen, centre

STEPS = load(PRACTICE).steps
NUMBER = {step.title: number for number, step in enumerate(STEPS, 1)}
THIRTEEN = ["Up"] * 6 + ["E"] * 6 + ["Right"]


# For each exercise, a wrong attempt and a right one. A move is a key, a field and what to type in
# it, or a view and two points to drag between.
ATTEMPTS = {
    "Which way?": (["E"], ["Q"]),
    "Put two turns in order": (["Up", "Left"], ["Left", "Up"]),
    "Undo two turns": (["E", "Down"], ["Down", "E"]),
    "A quarter turn": ([("number 1", "1")], [("bars", (0, 0.5, 0), (0.70, 0.5, 0))]),
    "A half turn": ([("number 3", "0")], [("number 0", "1")]),
    "Undo a turn": ([("number 2", "0")], [("number 2", "-0.5")]),
    "The other quaternion": (
        [("number 1", "-0.71")],
        [("number 1", "-0.71"), ("number 3", "-0.71")],
    ),
    "Lock it": (["Left"] * 6, ["Down"] * 6),
    "So near, with three angles": (["Up"], THIRTEEN),
    "So near, with a quaternion": (["Q"], ["Up"]),
    "Go the short way": (
        [("circle", on_circle(125), on_circle(55))],
        [("circle", on_circle(125), on_circle(-55))],
    ),
    "Stop on the way": ([("t value", "0.5")], [("t value", "0.3")]),
    "All the way round": ([("θ value", "90")], [("θ value", "450")]),
}


def practising(title):
    session = Session()
    session.resume(PRACTICE)
    session.go_to(LessonPosition(NUMBER[title]))
    return Screen(session)


def make(screen, moves):
    for move in moves:
        if isinstance(move, str):
            screen.keys(move)
        elif len(move) == 2:
            screen.type_into(*move)
        else:
            see.drag_point(screen, *move)
    screen.settle(30)


def test_there_are_at_least_ten_and_each_is_tried():
    assert list(ATTEMPTS) == list(NUMBER) and len(ATTEMPTS) >= 10
    assert all(step.goal.hint and step.answer and step.motion for step in STEPS)


@pytest.mark.parametrize("title", ATTEMPTS)
def test_a_wrong_attempt_is_not_accepted_and_a_right_one_is(title):
    (wrong, right), step = ATTEMPTS[title], STEPS[NUMBER[title] - 1]
    answer = see.squeezed(step.answer)[:12]
    with practising(title) as screen:
        make(screen, wrong)
        assert screen.session.state.values != step.state.values
        verdict = r"Not done in {} press" if step.goal.most else r"(to go|other sign) Presses: {}\b"
        assert re.search(verdict.format(len(wrong)), screen.text())
        assert "Solved" not in screen.text() and answer not in screen.text()
        screen.keys("R")
        assert screen.session.state == step.state
        make(screen, right)
        assert f"Solved in {len(right)} press" in screen.text() and answer in screen.text()
        assert step.goal.best in (0, len(right))


def test_all_are_solved_in_the_real_window_and_the_end_says_so(display):
    script = []
    for title, (_, right) in ATTEMPTS.items():
        with practising(title) as screen:
            for move in right:
                if isinstance(move, str):
                    script.append(lambda app, key=move: app.keys(key if key[1:] else key.lower()))
                elif len(move) == 2:
                    field, typed = centre(screen.widgets()[move[0]]), move[1]
                    script.append(
                        lambda app, f=field, t=typed: (
                            app.click(*f),
                            app.type(t),
                            app.keys("Return"),
                        )
                    )
                else:
                    ends = [see.pixel_of(screen, move[0], point) for point in move[1:]]
                    script.append(lambda app, ends=ends: app.drag(*ends))
        script.append(lambda app: (app.xdotool("sleep", 0.5), app.keys("Next")))
    with practising(STEPS[-1].title) as screen:
        screen.session.player.solved = {
            NUMBER[title]: len(right) for title, (_, right) in ATTEMPTS.items()
        }
        screen.keys("Page Down")
        assert "You have solved 13 of 13." in screen.text()
        expected = screen.pixels()[46:400]
    with Desktop(display, "practice") as app:
        for act in script:
            act(app)
        app.point(1270, 660)

        def shows_them_all():
            picture = np.asarray(app.screenshot()).astype(int)[46:400]
            return (np.abs(picture - expected).max(axis=2) > 60).sum() < 20

        assert eventually(shows_them_all, "the list of what was solved")


def test_no_fewer_than_thirteen_steps_take_the_euler_camera_to_its_goal():
    goal = scipy_of(STEPS[NUMBER["So near, with three angles"] - 1].goal.pose)
    steps = np.array(list(product(range(-12, 13), repeat=3)))
    poses = Rotation.from_euler("XYZ", steps * 15 + (0, 90, 0), degrees=True)
    near = np.degrees((poses.inv() * goal).magnitude()) <= 2
    assert np.abs(steps[near]).sum(axis=1).min() == 13


def test_the_goal_is_drawn_as_a_ghost_with_the_distance_left():
    goal = scipy_of(turn(Y, 90)) * scipy_of(turn(X, 15))
    with practising("So near, with a quaternion") as screen:
        assert "15° to go Presses: 0" in screen.text()
        screen.keys("Down")
        assert "30° to go Presses: 1" in screen.text()
        outside, lens = (view for _, view in screen.app.stage.views)
        ghost = see.ghosts(outside, movie_camera())[0]
        assert_same_rotation(ghost.rotation, goal, 1e-9)
        assert see.labels(outside)["goal"] == pytest.approx(ghost.place)
        _, y, z = (
            see.lines(lens, DARK.q)[:10, 0] @ lens.camera.view[:3, :3].T + lens.camera.view[:3, 3]
        ).T
        assert y / -z == pytest.approx(-np.tan(np.radians(15)), abs=1e-3)
    with practising("Put two turns in order") as screen:
        ((_, view),) = screen.app.stage.views
        assert_same_rotation(see.ghosts(view)[0].rotation, turn((1, 1, 1), 120), 1e-9)


@pytest.mark.parametrize(
    "title", ["So near, with three angles", "Go the short way", "A quarter turn"]
)
def test_whatever_would_solve_it_is_off(title):
    step = STEPS[NUMBER[title] - 1]
    with practising(title) as screen:
        imgui.set_clipboard_text("x={} y={} z={} w={}".format(*step.goal.pose.xyzw))
        screen.keys("C", "B", "G", "F", "N", "Space", "Ctrl+V", "P")
        if "turns" not in step.controls:
            screen.keys("Shift+Left", "Up")
        assert "Reset" not in screen.widgets() and "Panel" not in screen.widgets()
        offered = {name for _, view in screen.app.stage.views for name, _ in see.handles(view)}
        assert offered <= {"COMPONENT", "B_ON_CIRCLE"}
        x, y = centre(screen.app.stage.views[step.lab == "camera"][0])
        screen.drag((x, y), (x + 30, y + 30))
        assert (
            screen.session.state.with_values({"view_degrees": step.state.view.degrees})
            == step.state
        )
        screen.keys("Esc")
        assert "Presses: 0" in screen.text()


def test_too_many_presses_do_not_count_even_if_they_arrive():
    with practising("Which way?") as screen:
        screen.keys("E", "E", "E")
        assert "Not done in 1 press. Start again." in screen.text()
        assert not screen.session.player.solved
        screen.click("Start again")
        screen.click("Z +")
        assert "Solved in 1 press best possible: 1" in screen.text()


@pytest.mark.parametrize("typed", ["0.7", "0.71"])
def test_w_may_be_typed_first(typed):
    with practising("A quarter turn") as screen:
        make(screen, [("number 3", typed), ("number 1", typed)])
        assert "Solved in 2 presses" in screen.text()


@pytest.mark.parametrize("wanted", [(0.5, -0.5, 0.5, 0.5), (0.18, 0.37, -0.55, 0.73), (0, 1, 0, 0)])
def test_four_numbers_typed_in_any_order_are_the_four_that_result(wanted):
    for order, q in product(permutations(range(4)), [turn(X, 0), turn((1, 2, 3), 200)]):
        typing = ComponentEntry()
        for index in order:
            q = typing.enter(q, index, wanted[index])
            assert q.xyzw[index] == wanted[index] and q.xyzw @ q.xyzw == pytest.approx(1)
        assert q.xyzw == pytest.approx(wanted, abs=0.01)


def test_the_status_keeps_up_with_the_picture():
    with practising("Go the short way") as screen:
        assert "Right pose, other sign" in screen.text()
    with practising("Lock it") as screen:
        assert "Freedom: 1.00 to go" in screen.text()
    with practising("Which way?") as screen:
        screen.keys("Q", "Up")
        assert "Solved in 1 press and moved since" in screen.text()
        assert "Hint" not in screen.widgets()
        screen.click("Show me")
        screen.session.advance(9)
        screen.keys("Up")
        assert "90° to go" in screen.text() and "one way" not in screen.text()


def test_a_visit_to_another_lab_says_how_to_return_and_loses_nothing():
    with practising("Undo two turns") as screen:
        screen.keys("Down", "3")
        assert "Press 6 to return" in screen.text()
        screen.keys("6", "E")
        assert "Solved in 2 presses" in screen.text()


def test_sweeping_past_the_goal_is_not_reaching_it():
    with practising("A quarter turn") as screen:
        see.drag_point(screen, "bars", (0, 0.5, 0), (1, 0.5, 0), steps=50)
        assert "90° to go Presses: 1" in screen.text()


def test_a_hint_and_show_me_help_but_do_not_solve():
    with practising("Undo two turns") as screen:
        assert "made last" not in screen.text()
        screen.click("Hint")
        assert "Hint: Which turn was made last?" in screen.text()
        screen.click("Show me")
        assert "socks" not in screen.text()
        screen.session.advance(9)
        assert_same_rotation(screen.session.state.model.rotation, Rotation.identity(), 1e-9)
        assert "This is one way." in screen.text() and "socks" in screen.text()
        screen.keys("Page Up", "Page Up", "Left", "Up", "L")
        listed = screen.text()
        assert "solved 1 of 13" in listed and "Undo two turns shown" in listed
        assert "in order ✔ 2 presses (best 2)" in listed and "Which way? not solved yet" in listed
