"""What the convert lab draws, says and copies, against SciPy."""

import re
from itertools import product

import numpy as np
import pytest
from imgui_bundle import imgui
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from quatlab.keys import Action
from quatlab.labs.convert.state import ConvertState
from quatlab.scene.palette import DARK
from quatlab.shell.commands.actions import perform
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation, degrees_apart, scipy_of, turn
from tests.screen import lab_screen, plain, printed, said_by, session_with

AXIS = np.array([2, -1, 2]) / 3
Q = turn(AXIS, 70)


def test_it_opens_with_nothing_assumed_and_so_does_reset():
    session = session_with("convert")
    for _ in range(2):
        assert "check" not in said_by(session.lab, session.state)
        assert see.board(session.state, "reading").startswith("How it was read")
        session.state.controller.paste("0 0 0.6 0.8", None)
        assert see.headline(session.state).startswith("Please check")
        assert see.board(session.state, "reading").startswith("Assumed")
        session.state.controller.paste("junk", None)
        assert see.headline(session.state).startswith("The text was not read")
        cause = str(session.state.model.reading)
        assert see.board(session.state, "reading").lower().startswith(f"not read\n{cause.lower()}")
        perform(session, Action.RESET)


def test_the_model_is_turned_about_the_axis_that_is_drawn_and_its_ghost_is_not():
    view = see.pane(ConvertState.from_values(q=Q), "turn")
    assert_same_rotation(see.solid(view).rotation, Q, 1e-9)
    see.assert_axis_and_angle(view, AXIS, 70)
    (ghost,) = see.ghosts(view)
    assert_same_rotation(ghost.rotation, Rotation.identity())
    assert see.labels(view)["unturned"] == pytest.approx(ghost.place)
    assert not see.arrows(view, DARK.muted)  # which would suggest a move
    (goal,) = [see.pose_of(item) for item in view.goal(Q) if isinstance(item, see.Solid)]
    assert [ghost.size, goal.size] == pytest.approx([see.solid(view).size] * 2)
    for axis, name, colour in zip((X, Y, Z), "XYZ", DARK.axes, strict=True):
        ((tail, tip),) = see.arrows(view, colour)
        assert see.direction(tip - tail) == pytest.approx(axis)
        assert see.labels(view)[name] == pytest.approx(tip)


@pytest.mark.parametrize("axis", [X, Y, Z])
def test_the_axis_does_not_cross_the_lettering_of_the_face_that_it_leaves(axis):
    state = ConvertState.from_values(q=turn(axis, 40), view_degrees=(38, 22))
    view, on_screen = see.pane(state, "turn"), see.view_frame(state.view.degrees).inv()
    ((tail, _),), model = see.arrows(view, DARK.axis), see.solid(view)
    corners = model.rotation.apply(list(product((-model.size, model.size), repeat=3)))
    outline = ConvexHull(on_screen.apply(corners)[:, :2]).equations
    assert (outline @ [*on_screen.apply(tail)[:2], 1]).max() > -0.05 * model.size


@pytest.mark.parametrize("sequence", ["XYZ", "zxy", "ZYZ"])
@pytest.mark.parametrize("radians", [False, True])
def test_every_notation_on_the_board_is_the_one_rotation(sequence, radians):
    pose = scipy_of(Q)
    angles = pose.as_euler(sequence, degrees=not radians)
    shown = [printed([angle], 3) if radians else printed([angle], 1) + "°" for angle in angles]
    state = ConvertState.from_values(q=Q, sequence=sequence, radians=radians)
    heading = f"Euler angles {sequence}" + ", in radians" * radians
    assert see.board(state, "notations").splitlines() == [
        "Quaternion", "x y z w", printed(pose.as_quat()),
        "Axis and angle " + ("1.222 rad" if radians else "70.0°"), printed(AXIS),
        heading,
        " ".join(f"{letter} {angle}" for letter, angle in zip(sequence, shown, strict=True)),
        "Matrix", *map(printed, pose.as_matrix()),
    ]  # fmt: skip
    title, frame, letters, first, second = see.board(state, "euler").splitlines()
    assert (title, letters, first) == (heading, " ".join(sequence), "one set " + " ".join(shown))
    assert frame.endswith("moving axes" if sequence.isupper() else "fixed axes")
    other = [float(n.strip("°").replace("−", "-")) for n in second.split()[1:]]
    assert_same_rotation(Rotation.from_euler(sequence, other, not radians), pose, 3e-3)
    assert other != pytest.approx(angles, abs=1)


@pytest.mark.parametrize(
    ("sequence", "angles"), [("XYZ", (90, 0, 45)), ("xyz", (90, 0, 45)), ("ZYX", (-40, 25, 110))]
)
def test_the_same_angles_turn_two_rows_of_poses_about_moving_and_fixed_axes(sequence, angles):
    text = " ".join([sequence, *map(str, angles)])
    state = ConvertState().with_values({"text": text, "sequence": sequence})
    view, ends = see.pane(state, "frames"), []
    right, up = see.view_frame(state.view.degrees).apply([X, Y])
    for seq, whose, side in ((sequence.upper(), "its", 1), (sequence.lower(), "fixed", -1)):
        row = [
            pose for pose in (*see.ghosts(view), *see.solids(view)) if pose.place @ up * side > 0
        ]
        assert len(row) == 3 and np.diff([pose.place @ right for pose in row]).min() > 0
        for count, (pose, letter, angle) in enumerate(
            zip(row, sequence.upper(), angles, strict=True), 1
        ):
            expected = Rotation.from_euler(seq, [*angles[:count], 0, 0][:3], True)
            assert_same_rotation(pose.rotation, expected, 1e-9)
            axis = np.eye(3)["XYZ".index(letter)]
            axis = expected.apply(axis) if whose == "its" else axis
            assert any(
                np.allclose(tip, pose.place + 1.75 * axis) for _, tip in see.arrows(view, DARK.axis)
            )
            if angle:
                see.assert_axis_and_angle(view, axis, angle, pose.place, labelled=False)
            under = see.labels(view)[f"{whose} {letter}: {printed([angle], 0)}°"]
            assert see.direction(under - pose.place) == pytest.approx(-up)
        ends.append(expected)
    apart = degrees_apart(*ends)
    assert f"{apart:.0f}° apart" in see.labels(view)
    wedge = see.shaded(view, DARK.angle)[-1]
    assert see.degrees_round(wedge[[1, -1]], np.cross(right, up), wedge[0]) == pytest.approx(apart)


def test_the_two_rows_take_the_main_pictures_place_and_leave_the_reading_in_sight():
    panes = see.scene_of(ConvertState.from_values(unfolded=("frames",))).panes
    assert [pane.name for pane in panes] == ["frames", "notations", "reading"]


def test_a_comparison_draws_the_turn_from_one_to_the_other():
    view = see.pane(ConvertState.from_values(q=Q, compare="90 deg about y"), "apart")
    see.assert_turn_between(view, {"this one": scipy_of(Q), "the other": scipy_of(turn(Y, 90))})


@pytest.mark.parametrize(("angles", "verdict"), [("30 20 10", "matches"), ("77 20 10", "no match")])
def test_the_finders_angles_do_not_move_the_rotation_to_match(angles, verdict):
    numbers = [0.9515, 0.0381, 0.1893, 0.2393]
    first, second = see.tiles(
        ConvertState.from_values(finder=True, finder_angles=angles), "targets"
    )
    assert (plain(first.title), plain(second.title)) == (
        "Read as xyzw  no match",
        f"Read as wxyz  {verdict}",
    )
    assert_same_rotation(see.solid(first).rotation, numbers, 1e-9)
    assert_same_rotation(see.solid(second).rotation, np.roll(numbers, -1), 1e-9)


def test_the_axis_and_the_model_are_dragged():
    with lab_screen("convert", q=turn(Y, 60), view_degrees=(0, 0)) as screen:
        state = screen.session.state
        see.drag_point(screen, "turn", 2.3 * Y, 2.3 * see.direction([1, 2, 1]))
        assert state.model.q.xyzw == pytest.approx(turn([1, 2, 1], 60).xyzw, abs=0.01)
        before, (x, y) = scipy_of(state.model.q), see.pixel_of(screen, "turn", (0, 0, 0))
        screen.drag((x, y), (x, y + 50))
        assert_same_rotation(state.model.q, scipy_of(turn(X, 20)) * before, 1e-9)


@pytest.mark.parametrize(
    ("lab", "fields", "expected"),
    [
        ("camera", {"orientation": Q}, Q),
        ("camera", {"camera": "euler", "euler_degrees": (0, 40, 0), "orientation": Q}, turn(Y, 40)),
        ("slerp", {"t": 0.2}, turn(Y, 54)),
        (
            "curves",
            {"keys": (turn(X, 10), turn(X, 50)), "curve": "piecewise", "t": 0.25},
            turn(X, 20),
        ),
        ("algebra", {"a": Q, "b": turn(Y, 30)}, scipy_of(Q) * scipy_of(turn(Y, 30))),
        ("algebra", {"a": Q, "topic": "power", "t": 0.625}, turn(AXIS, 35)),
        ("cover", {"t": 0.625}, turn(Y, 450)),
        ("convert", {"q": Q}, Q),
        ("pipeline", {"orientation": Q}, Q),
        ("pipeline", {"camera_orientation": Q, "editing": "camera"}, Q),
    ],
)
def test_what_is_copied_is_the_pose_on_show_with_its_sign(lab, fields, expected):
    with lab_screen(lab, **fields) as screen:
        screen.keys("Ctrl+C")
        copied = re.fullmatch(r"x=(\S+) y=(\S+) z=(\S+) w=(\S+)", imgui.get_clipboard_text())
    xyzw = expected.as_quat() if isinstance(expected, Rotation) else expected.xyzw
    assert [*map(float, copied.groups())] == pytest.approx(xyzw, abs=1e-8)
