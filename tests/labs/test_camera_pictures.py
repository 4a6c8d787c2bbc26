"""What the camera lab draws and says, against SciPy."""

import re
from itertools import product
from math import radians
from typing import get_args

import numpy as np
import pytest
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from quatlab.keys import Action
from quatlab.labs.camera.cameras import Order
from quatlab.labs.camera.gimbal import CRADLE_RADIUS, FOOT_HEIGHT, RING_RADII
from quatlab.labs.camera.model import Kind
from quatlab.labs.camera.state import CameraState
from quatlab.scene.elements import Solid
from quatlab.scene.mesh_library import face_colour, movie_camera
from quatlab.scene.palette import DARK, METAL
from quatlab.shell.state.session import Session
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation, scipy_of, turn
from tests.screen import lab_screen, plain, printed

ORDERS, KINDS, AXES = get_args(Order), get_args(Kind), np.eye(3)
ANGLES = (25.0, -40.0, 70.0)
KEYS = {"↑": X, "↓": -X, "←": Y, "→": -Y, "Q": Z, "E": -Z}
NAMES = {
    "quaternion": "Quaternion camera",
    "matrix": "Matrix camera",
    "euler": "Euler camera XYZ",
    "rebuilt": "q from Euler angles XYZ",
}


def posed(angles=ANGLES, **fields):
    return CameraState().with_values({"outside": True, "euler_degrees": angles, **fields})


def euler(order, angles):
    return Rotation.from_euler(order, angles, degrees=True)


def axles(order, angles):
    """For X, Y and Z, the axis of that ring's axle: each is carried by the rings outside it."""
    carriers = [euler(order, np.where(np.arange(3) < place, angles, 0)) for place in range(3)]
    return np.array([carriers[order.index(name)].apply(AXES[i]) for i, name in enumerate("XYZ")])


def round_parts(view):
    """The stand, and then the rings: each as its points in the world, and their paints."""
    found = [item for item in see.items(view, Solid) if item.mesh.smooth]
    return [(s.mesh.vertices[:, :3] @ s.model[:3, :3].T, s.mesh.vertices[:, 6:]) for s in found]


def painted(part, colour):
    points, paints = part
    return points[np.isclose(paints, colour).all(axis=1)]


def test_the_window_opens_level_on_three_faces_of_a_square_cube_and_reset_is_the_identity():
    state = Session().state
    lens = see.pane(state, "lens")
    assert_same_rotation(see.solid(lens).rotation, Rotation.identity())
    right, _, back = lens.camera.view[:3, :3]
    assert right[1] == pytest.approx(0, abs=1e-12)
    assert (np.abs(back) * 8 > 2).all() and back[1] > 0
    assert back @ see.view_frame(state.view.degrees).apply(Z) < np.cos(radians(40))
    state.controller.perform(Action.RESET)
    assert_same_rotation(state.model.rotation, Rotation.identity())


def test_pure_yaw_leaves_the_cube_upright():
    state = CameraState()
    for _ in range(16):
        state.controller.turn(Y * radians(15))
        view = see.pane(state, "lens")
        assert view.camera.view[:3, :3] @ see.solid(view).rotation.apply(Y) == pytest.approx(Y)
        assert set(see.labels(view)) <= set("XYZ")


@pytest.mark.parametrize("kind", KINDS)
def test_both_views_show_one_camera_looking_at_the_cube(kind):
    state, pose = posed(camera=kind), euler("XYZ", ANGLES)
    outside, lens = see.pane(state, "outside"), see.pane(state, "lens")
    body = see.solid(outside, movie_camera())
    assert_same_rotation(body.rotation, pose, 1e-9)
    if kind in ("euler", "rebuilt"):  # the one large thing at the gimbal's centre
        assert not (body.place.any() or see.solids(outside))
    else:
        assert see.direction(body.place) == pytest.approx(pose.apply(Z))
        assert_same_rotation(see.solid(outside).rotation, Rotation.identity())
        (beam,) = see.shaded(outside, DARK.text)
        assert 0 < (beam @ pose.apply(Z)).min() < (beam @ pose.apply(Z)).max() < 2.25
    assert lens.camera.view[:3, :3] == pytest.approx(pose.inv().as_matrix())
    assert lens.camera.view[:3, 3] == pytest.approx([0, 0, -5.6])
    assert (plain(outside.title), plain(lens.title)) == (
        f"{NAMES[kind]}  from outside",
        "What it sees",
    )
    assert len(round_parts(outside)) == (4 if kind in ("euler", "rebuilt") else 0)
    state.model.outside = False
    assert plain(see.pane(state, "lens").title) == f"{NAMES[kind]}  what it sees"


@pytest.mark.parametrize("kinds", [("euler", "quaternion"), ("rebuilt", "matrix")])
def test_side_by_side_each_picture_is_under_its_own_cameras_name(kinds):
    fields = {"side_by_side": True, "outside": True, "euler_degrees": (0, 90, 0)}
    with lab_screen(
        "camera", camera=kinds[1], other_camera=kinds[0], orientation=turn(X, 20), **fields
    ) as screen:
        drawn = screen.app.stage.views
    for kind, pose, volume, on_left in zip(
        kinds, (turn(Y, 90), turn(X, 20)), ("0.00", "1.00"), (True, False), strict=True
    ):
        side = {view.name: view for rect, view in drawn if (rect.x < 455) == on_left}
        assert plain(side["outside"].title).startswith(NAMES[kind])
        assert_same_rotation(see.solid(side["outside"], movie_camera()).rotation, pose, 1e-9)
        assert pytest.approx(scipy_of(pose).as_matrix()) == side["lens"].camera.view[:3, :3].T
        assert side["freedom"].meter.reading == volume


@pytest.mark.parametrize("order", ORDERS)
def test_each_ring_hangs_by_two_pins_from_the_one_outside_it(order):
    stand, *rings = round_parts(see.pane(posed(camera="euler", order=order), "outside"))
    holders = zip((stand, *rings[:2]), (CRADLE_RADIUS, *RING_RADII[:2]), strict=True)
    for name, ring, radius, (holder, reach) in zip(order, rings, RING_RADII, holders, strict=True):
        index = "XYZ".index(name)
        axle, hoop = axles(order, ANGLES)[index], painted(ring, face_colour(index, 1))
        held = see.handles(see.pane(posed(camera="euler", order=order), "outside"))["RING", index]
        assert see.among(radius * axle, held, 0.11) and see.among(hoop[len(hoop) // 4], held, 0.2)
        assert np.abs(np.linalg.norm(hoop, axis=1) - radius).max() < 0.15
        for side in (1, -1):
            assert see.among(side * reach * axle, painted(ring, METAL), 0.05)
            assert see.among(side * reach * axle, painted(holder, METAL), 0.13)
            assert see.among(side * radius * axle, hoop, 0.09)
    assert see.among(-CRADLE_RADIUS * Y, stand[0], 0.08)
    assert stand[0][:, 1].max() < (CRADLE_RADIUS if order[0] == "Y" else 0) + 0.13
    assert stand[0][:, 1].min() == pytest.approx(FOOT_HEIGHT)
    assert see.among(-(CRADLE_RADIUS + 0.05) * Y + 0.11 * X, stand[0], 0.02)  # the top of the stem
    body = see.solid(see.pane(posed(camera="euler", order=order), "outside"), movie_camera())
    reach = np.linalg.norm(movie_camera().vertices[:, :3] * body.size, axis=1).max()
    assert 0.8 * RING_RADII[2] < reach < RING_RADII[2] - 0.07  # it is large, and clears its ring
    bar = painted(rings[2], METAL)
    assert np.linalg.norm(np.cross(bar[-1], bar[len(bar) * 3 // 4])) < 0.2  # and a bar holds it


@pytest.mark.parametrize("order", ORDERS)
def test_at_rest_the_rings_are_open_and_a_half_turn_moves_a_rings_bead(order):
    def rings(angles):
        parts = round_parts(see.pane(posed(angles, camera="euler", order=order), "outside"))[1:]
        return [
            painted(r, face_colour("XYZ".index(n), 1)) for r, n in zip(parts, order, strict=True)
        ]

    def bead(ring, radius):
        return see.direction(ring[np.linalg.norm(ring, axis=1) > radius + 0.12].mean(axis=0))

    rest = rings((0, 0, 0))
    assert {int(np.ptp(ring, axis=0).argmin()) for ring in rest} == {0, 1, 2}
    for place, radius in enumerate(RING_RADII):
        turned = rings(tuple(180.0 * AXES[place]))[place]
        assert bead(turned, radius) @ bead(rest[place], radius) == pytest.approx(0, abs=0.02)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        *(({"camera": "euler", "order": order}, axles(order, ANGLES)) for order in ORDERS),
        ({}, euler("XYZ", ANGLES).apply(AXES)),
        ({"camera": "matrix", "turn_about": "world"}, AXES),
    ],
)
def test_the_arrows_and_the_box_are_the_axes_that_the_keys_turn_about(fields, expected):
    state = posed(**fields)
    outside, box = see.pane(state, "outside"), see.pane(state, "freedom")
    for axis, colour, letter, keys in zip(
        expected, DARK.axes, "XYZ", ("↑ ↓", "← →", "Q E"), strict=True
    ):
        name = f"{letter} keys {keys}"
        if order := fields.get("order"):
            name = f"{letter} {printed([ANGLES[order.index(letter)]], 0)}° keys {keys}"
        ((tail, tip),), ((corner, edge),) = see.arrows(outside, colour), see.arrows(box, colour)
        assert see.direction(tip - tail) == pytest.approx(axis) == edge - corner
        assert see.labels(outside)[name] == pytest.approx(tip)
        assert see.label_colour(outside, name) == colour
        assert corner == pytest.approx(-np.sum(expected, axis=0) / 2)
        assert see.among(corner, see.lines(box, DARK.text))
    volume = abs(np.linalg.det(expected))
    assert ConvexHull(see.lines(box, DARK.text).reshape(-1, 3)).volume == pytest.approx(volume)
    assert (box.meter.value, box.meter.reading) == (pytest.approx(volume), f"{volume:.2f}")


def key_arcs(view):
    """For each key that is named, the pieces of the arc that it is named at."""
    found = {}
    for words, point in see.labels(view).items():
        if named := re.fullmatch(r"(\w+) axis (.) key", words):
            index = np.abs(KEYS[named[2]]).argmax()
            assert named[1] in ("XYZ"[index], ("pitch", "yaw", "roll")[index])
            assert see.label_colour(view, words) == DARK.axes[index]
            (rows,) = [rows for rows in see.strokes(view, DARK.axes[index]) if rows[-1, 11] == 3]
            found[named[2]] = rows[:, :6].reshape(-1, 2, 3)
            assert see.among(point, found[named[2]], 0.5)
    return found


@pytest.mark.parametrize(("order", "middle"), [*product(ORDERS, (90, -90))])
def test_at_the_lock_two_keys_arcs_match_on_the_left_and_differ_on_the_right(order, middle):
    angles = (20.0, middle, -30.0)
    state = posed(angles, side_by_side=True, order=order)
    left, right = see.tiles(state, "outside")
    truths = axles(order, angles), euler(order, angles).apply(AXES)
    for view, truth in zip((left, right), truths, strict=True):
        arcs = key_arcs(view)
        assert len(arcs) == 2
        for key, pieces in arcs.items():
            for start, end in pieces:
                assert (end - start) @ (KEYS[key] @ truth) == pytest.approx(0, abs=1e-9)
                assert np.cross(start, end) @ (KEYS[key] @ truth) > 0
    inner, outer = key_arcs(left).values()
    shifts = (outer - inner).reshape(-1, 3)  # the same arc, a little further along the one axle
    assert np.cross(shifts, AXES["XYZ".index(order[0])]) == pytest.approx(0 * shifts, abs=1e-9)
    assert np.linalg.norm(shifts, axis=1).max() < 0.7
    first, second = key_arcs(right).values()
    assert not any(see.among(point, first, 1) for point in second.reshape(-1, 3))
    assert all(f"{key} (" in see.headline(state) for key in key_arcs(left))

    lost = see.labels(left)["no key turns about this axis"]
    assert truths[0] @ lost == pytest.approx([0, 0, 0], abs=1e-9)
    assert see.label_colour(left, "no key turns about this axis") == DARK.alert
    assert not see.strokes(right, DARK.alert)
    dashes = np.vstack(see.lines(left, DARK.alert))
    assert np.cross(dashes, lost) == pytest.approx(0 * dashes, abs=1e-9) and see.among(lost, dashes)
    flat, solid = see.tiles(state, "freedom")
    assert np.linalg.matrix_rank(see.lines(flat, DARK.alert).reshape(-1, 3), 1e-9) == 2
    edges = [
        tip - tail
        for i in ("XYZ".index(order[0]), "XYZ".index(order[2]))
        for tail, tip in see.arrows(flat, DARK.axes[i])
    ]
    assert edges[0] == pytest.approx(edges[1])
    assert ConvexHull(see.lines(solid, DARK.text).reshape(-1, 3)).volume == pytest.approx(1)


def test_away_from_the_lock_nothing_says_lock():
    state = posed((0, 70, 0), camera="euler")
    assert not key_arcs(view := see.pane(state, "outside")) and not see.strokes(view, DARK.alert)
    state = posed((0, 80, 0), camera="euler")
    assert "hard to turn about this axis" in see.labels(see.pane(state, "outside"))
    assert see.headline(state).startswith("Near the lock: ↑ (X) and Q (Z) make almost the same")


@pytest.mark.parametrize("order", ORDERS)
def test_the_glide_ends_where_no_axis_hides_another(order):
    state = CameraState.at_launch()
    state.controller.choose_order(order)
    state.controller.perform(Action.GLIDE)
    state.controller.settle()
    sight = see.view_frame(state.view.degrees).apply(Z)
    assert np.abs(scipy_of(state.model.rotation).inv().apply(sight)).min() > 0.25
    chosen = CameraState.from_values(view_degrees=(0, 0), order=order)
    chosen.controller.perform(Action.GLIDE)
    chosen.controller.settle()
    assert chosen.view.degrees == (0, 0)


@pytest.mark.parametrize("frames", [1, 90])
def test_turns_leave_a_fading_trail_and_a_ghost_where_each_began(frames):
    state, poses = CameraState.from_values(outside=True), [Rotation.identity()]
    for axis in (-X, Y, Z):
        for _ in range(frames):
            state.controller.turn(axis * radians(60) / frames)
        poses.append(poses[-1] * Rotation.from_rotvec(axis * 60, degrees=True))
    view, strengths = see.pane(state, "outside"), []
    for start, axis, colour in zip(poses, (-X, Y, Z), DARK.axes, strict=False):
        (trail,) = see.curved_arrows(view, colour)
        assert see.degrees_round(trail, start.apply(axis)) == pytest.approx(60)
        assert see.direction(trail[0]) @ start.apply(Z) > 0.8
        (rows,) = [rows for rows in see.strokes(view, colour) if rows[-1, 11] == 3]
        assert rows[0, 9] < rows[-2, 9]
        strengths.append(rows[-1, 9])
    assert strengths == sorted(set(strengths))
    for ghost, start in zip(see.ghosts(view, movie_camera()), poses[:3], strict=True):
        assert_same_rotation(ghost.rotation, start, 1e-9)
        assert see.direction(ghost.place) == pytest.approx(start.apply(Z))


@pytest.mark.parametrize(
    "jump",
    [lambda state: state.controller.reset(), lambda state: state.update(orientation=turn(Z, 5))],
)
def test_a_trail_goes_when_the_camera_is_put_somewhere_else(jump):
    state = CameraState.from_values(outside=True)
    state.controller.turn(Y)
    jump(state)
    assert not see.ghosts(see.pane(state, "outside"), movie_camera())


def test_at_the_lock_the_left_view_rolls_and_the_right_one_pitches():
    state = posed((0, 90, 0), side_by_side=True)
    state.controller.turn(-X * radians(15))
    left, right = see.tiles(state, "lens")
    assert (list(see.labels(left)), list(see.labels(right))) == (["roll −15°"], ["pitch −15°"])
    (arc,), ((tail, tip),) = see.curved_arrows(left, DARK.alert), see.arrows(right, DARK.text)
    assert see.degrees_round(arc, X) == pytest.approx(-15)
    assert arc[0][1] == pytest.approx(0, abs=1e-9)  # each begins on the horizon
    assert tail[1] == pytest.approx(5.6 * np.sin(radians(15)))
    assert (right.camera.view @ [*tip, 1])[1] == pytest.approx(0, abs=1e-9)
    assert "The cameras are 21.18° apart" in see.headline(state)


def test_the_cube_stands_on_a_floor_that_is_not_drawn_from_below():
    assert see.lines(see.pane(CameraState(), "lens"), DARK.muted)[..., 1] == pytest.approx(-1)
    assert not see.strokes(
        see.pane(CameraState.from_values(orientation=turn(X, 40)), "lens"), DARK.muted
    )


def test_nothing_is_drawn_over_the_scenery_in_flight():
    view = see.pane(posed((10, 0, 20), flying=True), "lens")
    assert not (see.labels(view) or see.strokes(view, DARK.text) or see.strokes(view, DARK.axes[0]))
    yaw_pitch_roll = euler("XYZ", (10, 0, 20)).as_euler("YXZ", degrees=True)
    assert see.squeezed(view.caption) == "pitch {1:.0f}° roll {2:.0f}°".format(*yaw_pitch_roll)


@pytest.mark.parametrize("order", ORDERS)
def test_the_two_sets_of_angles_are_drawn_side_by_side(order):
    views = see.tiles(posed((10, 20, 30), camera="euler", order=order), "twins")
    for view, angles in zip(views, [(10, 20, 30), (-170, 160, -150)], strict=True):
        said = " ".join(f"{name} {printed([a], 0)}°" for name, a in zip(order, angles, strict=True))
        assert see.squeezed(view.title) == said
        assert_same_rotation(
            see.solid(view, movie_camera()).rotation, euler(order, (10, 20, 30)), 1e-9
        )
        middle = [item for item in see.items(view, Solid) if item.mesh.smooth][2]
        assert_same_rotation(see.pose_of(middle).rotation, euler(order, (*angles[:2], 0)), 1e-9)


@pytest.mark.parametrize(
    ("kind", "source"),
    [("quaternion", "Angles worked out from it"), ("euler", "Its stored angles")],
)
def test_the_numbers(kind, source):
    pose = euler("ZXY", ANGLES)
    lines = see.board(posed(camera=kind, order="ZXY"), "numbers").splitlines()
    assert lines[1:] == [
        "x y z w",
        f"q {printed(pose.as_quat(canonical=True))}",
        f"axis {printed(see.direction(pose.as_rotvec()))}",
        f"angle {np.degrees(pose.magnitude()):.1f}°",
        source,
        "Z 25.0° X −40.0° Y 70.0°",
        "R =",
        *map(printed, pose.as_matrix()),
    ]


@pytest.mark.parametrize("order", ORDERS)
def test_the_near_misss_plots_follow_the_camera_that_is_drawn(order):
    def drawn(t):
        state = CameraState.from_values(order=order, near_miss=True, miss_degrees=10, t=t)
        return see.solid(see.pane(state, "outside"), movie_camera()).rotation.as_euler(order, True)

    state = CameraState.from_values(order=order, near_miss=True, miss_degrees=10, t=0.45)
    outside = see.pane(state, "outside")
    (trail,) = see.curved_arrows(outside, DARK.text)
    turned = euler(order, drawn(0.45)) * euler(order, drawn(0)).inv()
    assert turned.apply(trail[0]) == pytest.approx(trail[-1])
    rates = (drawn(0.4501) - drawn(0.4499)) / 0.0012
    for name, expected in (("angles", drawn(0.45)), ("rates", rates)):
        plot = see.pane(state, name)
        assert [(s.name, s.colour) for s in plot.series[:3]] == [
            (n, DARK.axes["XYZ".index(n)]) for n in order
        ]
        found = [np.interp(plot.cursor, s.xs, s.ys) for s in plot.series[:3]]
        assert found == pytest.approx(expected, abs=0.3)
    assert (plot.series[3].name, plot.series[3].ys) == ("the camera", pytest.approx(20, abs=1e-3))
    assert see.headline(state).endswith(
        "passing 10° from the lock. To keep up, its rings must reach 115° a second."
    )


@pytest.mark.parametrize("place", range(3))
def test_a_ring_is_turned_by_dragging_it(place):
    with lab_screen("camera", camera="euler", outside=True) as screen:
        held = (
            Rotation.from_rotvec(AXES[(place + 2) % 3] * -2.1).apply(AXES[place])
            * RING_RADII[place]
        )
        moved = Rotation.from_rotvec(AXES[place] * 20, degrees=True).apply(held)
        see.drag_point(screen, "outside", held, moved)
        assert screen.session.state.model.euler_degrees == pytest.approx(20 * AXES[place], abs=2.5)


def test_a_flying_camera_is_dragged_round_on_the_spot():
    with lab_screen("camera", outside=True, flying=True) as screen:
        back = np.array([0, 0, 0.7])
        wanted = euler("Y", [30]).apply(back).reshape(3)
        see.drag_point(screen, "outside", back, wanted, steps=8)
        drawn = see.solid(see.pane(screen.session.state, "outside"), movie_camera())
        assert drawn.place == pytest.approx((0, 0, 0))
        assert drawn.rotation.apply(back) == pytest.approx(wanted, abs=0.04)


def test_the_camera_is_dragged_round_the_cube():
    with lab_screen("camera", outside=True) as screen:
        state = screen.session.state
        held = see.solid(see.pane(state, "outside"), movie_camera()).place
        wanted = euler("YX", (25, -20)).apply(held.copy())
        see.drag_point(screen, "outside", held, wanted, steps=6)
        assert see.solid(see.pane(state, "outside"), movie_camera()).place == pytest.approx(
            wanted, abs=0.05
        )


@pytest.mark.parametrize(
    ("turns", "claims"),
    [
        ([X, Y], True),
        ([Z], False),
        ([Y, X], False),
        ([Z, X, Y, X, Y], False),
        ([Z, -Z, X, Y], True),
    ],
)
def test_the_headline_credits_a_roll_to_x_and_y_only_when_they_alone_made_it(turns, claims):
    state = CameraState()
    for axis in turns:
        state.controller.turn(axis * radians(30))
    assert ("you turned only about X and Y" in see.headline(state)) == claims


def test_by_itself_the_free_camera_shows_the_two_keys_that_would_lock():
    state = CameraState.from_values(outside=True, aeroplane=True)
    assert not key_arcs(see.pane(state, "outside"))
    state.controller.turn(Y * radians(90))
    assert "lock at this pose" in see.headline(posed((40, 90, 10)))
    assert set(key_arcs(see.pane(state, "outside"))) == {"↑", "Q"}
    assert see.headline(state).startswith("Euler angles lock at this pose, but this camera is free")


def test_a_lessons_live_number():
    said = [
        see.scene_of(s).finding
        for s in (
            CameraState.from_values(near_miss=True),
            CameraState.from_values(side_by_side=True, orientation=turn(X, 5)),
        )
    ]
    assert [(s.text, s.colour) for s in said] == [
        ("peak 229° a second", DARK.alert),
        ("5.00° apart", None),
    ]
