"""What the curves lab draws and says, against SciPy and `splines`."""

from functools import partial
from itertools import combinations, pairwise

import numpy as np
import pytest
from scipy.spatial import Delaunay
from scipy.spatial.transform import Rotation, Slerp
from splines.quaternion import CatmullRom, Squad, UnitQuaternion

from quatlab.keys import Action
from quatlab.labs.curves.model import CURVES
from quatlab.labs.curves.state import CurvesState
from quatlab.scene.elements import Solid
from quatlab.scene.palette import DARK
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation, scipy_of, turn
from tests.screen import lab_screen, plain, printed

KEYS = turn((1, 2, 0), -30), turn((3, 1, 1), -50), turn((-1, 2, 1), 70), turn((0, 1, 0.3), 100)
TITLES = {
    "piecewise": "Piecewise slerp",
    "bezier": "Bézier",
    "catmull-rom": "Catmull-Rom",
    "squad": "Squad",
}


def between(a, b, t):
    return Slerp([0, 1], Rotation.concatenate([a, b]))(t)


def levels(points, t):
    found = [list(points)]
    while len(found[-1]) > 1:
        found.append([between(a, b, t) for a, b in pairwise(found[-1])])
    return found


def expected(curve, t):
    """On the middle leg, where the ends' conventions do not matter."""
    keys = [scipy_of(key) for key in KEYS]
    if curve == "bezier":
        return levels(keys, t)[-1][0]
    if curve == "piecewise":
        return between(keys[1], keys[2], 3 * t - 1)
    units = [UnitQuaternion.from_unit_xyzw(key.xyzw) for key in KEYS]
    spline = CatmullRom(units, endconditions="closed") if curve == "catmull-rom" else Squad(units)
    return Rotation.from_quat(spline.evaluate(3 * t).xyzw)


@pytest.mark.parametrize("curve", CURVES)
def test_the_model_rides_its_curve_past_a_numbered_ghost_of_each_keyframe(curve):
    view = see.pane(CurvesState.from_values(keys=KEYS, curve=curve, t=0.45, marker="X"), "curve")
    model = see.solid(view)
    assert_same_rotation(model.rotation, expected(curve, 0.45), 1e-9)
    assert model.place == pytest.approx(model.rotation.apply(2.2 * X))
    state = CurvesState.from_values(keys=KEYS, curve=curve, t=0.45, marker="X", model="aeroplane")
    (path,) = see.curves(see.pane(state, "curve"), DARK.q)  # lines stop short of a cube
    assert see.among(model.place, path, 0.03)
    for number, (ghost, key) in enumerate(zip(see.ghosts(view), KEYS, strict=True), 1):
        assert_same_rotation(ghost.rotation, key, 1e-9)
        point = scipy_of(key).apply(2.2 * X)
        assert see.labels(view)[str(number)] == pytest.approx(ghost.place)
        assert see.handles(view)["KEYFRAME", number] == pytest.approx(point)
        assert see.among(point, path) == (curve != "bezier" or number in (1, 4))
        assert ghost.size == pytest.approx(model.size)
        ink = DARK.text if number == 1 else DARK.muted
        assert see.has_line(see.pane(state, "curve"), ink, point, ghost.place)
    assert plain(view.title).startswith(f"{TITLES[curve]}  ")


def test_the_title_counts_the_degrees_travelled():
    keys = turn(Y, 0), turn(Y, 30), turn(Y, 130)
    view = see.pane(CurvesState.from_values(keys=keys, curve="piecewise", t=0.75), "curve")
    assert plain(view.title) == "Piecewise slerp  80° of 130° so far"
    plot = see.pane(CurvesState.from_values(keys=keys, t=0.75), "speed")
    assert [(s.name, s.colour) for s in plot.series] == [
        ("Catmull-Rom", DARK.q),
        ("piecewise", DARK.muted),
    ]
    assert (plot.series[1].ys[[0, -1]], plot.marks, plot.cursor) == (
        pytest.approx([60, 200]),
        [0.5],
        0.75,
    )


@pytest.mark.parametrize("curve", CURVES)
def test_the_construction_ends_on_the_pose(curve):
    view = see.pane(CurvesState.from_values(keys=KEYS, curve=curve, t=0.45), "slerps")
    now = expected(curve, 0.45).apply(1.6 * Z)
    assert see.dots(view, DARK.q) == pytest.approx(np.array([now]))
    last = {"piecewise": DARK.muted, "squad": DARK.extras[0]}.get(curve, DARK.extras[1])
    assert see.among(now, see.lines(view, last), 0.08)
    numbers = (1, 2, 3, 4) if curve == "bezier" else (2, 3)
    assert see.labels(view) == {
        str(n): pytest.approx(scipy_of(KEYS[n - 1]).apply(1.6 * Z)) for n in numbers
    }
    assert see.among(now, see.curves(view, DARK.q)[0], 0.03)
    counts = {"piecewise": "", "squad": "2 slerps, then 1 slerp"}
    assert plain(view.caption) == counts.get(curve, "3 slerps, then 2 slerps, then 1 slerp")
    assert curve == "piecewise" or see.colour_of(view.caption, "1 slerp") == last


def test_the_large_construction_names_its_helpers():
    keys = [scipy_of(key) for key in KEYS]
    legs = [(a.inv() * b).as_rotvec() for a, b in pairwise(keys)]
    helper = keys[2] * Rotation.from_rotvec((legs[1] + legs[2]) / 6).inv()
    view = see.pane(CurvesState.from_values(keys=KEYS, t=0.45, alone="slerps"), "slerps")
    assert see.labels(view)["helper"] == pytest.approx(helper.apply(1.6 * Z))


@pytest.mark.parametrize("curve", ["bezier", "catmull-rom"])
def test_each_level_of_the_construction_joins_points_on_the_one_before(curve):
    keys, t = [scipy_of(key) for key in KEYS], 0.45
    if curve == "catmull-rom":
        legs = [(a.inv() * b).as_rotvec() for a, b in pairwise(keys)]
        leaving, arriving = (Rotation.from_rotvec((a + b) / 6) for a, b in pairwise(legs))
        keys, t = [keys[1], keys[1] * leaving, keys[2] * arriving.inv(), keys[2]], 0.35
    view = see.pane(CurvesState.from_values(keys=KEYS, curve=curve, t=0.45), "slerps")
    for level, colour in zip(levels(keys, t), (DARK.muted, *DARK.extras[:2]), strict=False):
        points = Rotation.concatenate(level).apply(1.6 * Z)
        assert all(see.among(point, see.dots(view, colour)) for point in points)
        assert all(see.among(point, points) for point in see.dots(view, colour))


@pytest.mark.parametrize(
    ("t", "numbers"), [(0.1, ["1", "2"]), (0.6, ["3", "4"]), (0.9, ["4", "1"])]
)
def test_the_construction_names_the_keyframes_that_t_is_between(t, numbers):
    assert list(see.labels(see.pane(CurvesState.from_values(t=t, loop=True), "slerps"))) == numbers


def test_the_chosen_keyframe_has_its_own_pane_and_numbers():
    state = CurvesState.from_values(keys=KEYS, selected=3, curve="piecewise", t=1 / 3)
    view = see.pane(state, "keyframe")
    assert_same_rotation(see.solid(view).rotation, KEYS[2], 1e-9)
    assert plain(view.title) == "Keyframe 3"
    assert (
        see.board(state, "numbers")
        == f"x y z w\nno. 3 {printed(KEYS[2].xyzw)}\nat t {printed(KEYS[1].xyzw)}"
    )


@pytest.mark.parametrize(("view", "radius"), [("curve", 2.2), ("slerps", 1.6)])
def test_a_numbered_keyframe_follows_the_mouse(view, radius):
    with lab_screen("curves", t=0.5) as screen:
        state = screen.session.state
        others, held = state.model.keys[:2], scipy_of(state.model.keys[2]).apply(radius * Z)
        wanted = scipy_of(turn(X, 15)).apply(held)
        see.drag_point(screen, view, held, wanted)
        assert scipy_of(state.model.keys[2]).apply(radius * Z) == pytest.approx(wanted, abs=0.03)
        assert (state.model.selected, state.model.keys[:2], state.view.degrees) == (
            3,
            others,
            (20, 16),
        )


def test_the_model_is_dragged_along_the_curve():
    with lab_screen("curves", keys=KEYS, t=0.45) as screen:
        see.drag_point(
            screen, "curve", *(expected("catmull-rom", t).apply(2.2 * Z) for t in (0.45, 0.6))
        )
        assert screen.session.state.model.t == pytest.approx(0.6, abs=0.01)


@pytest.mark.parametrize("selected", [1, 2, 4])
def test_added_keyframes_do_not_pile_up(selected):
    state = CurvesState.from_values(selected=selected)
    for _ in range(12):
        state.model.add_key()
    view = see.pane(state, "curve")
    places = [see.handles(view)["KEYFRAME", number] for number in range(1, 17)]
    assert min(np.linalg.norm(a - b) for a, b in combinations(places, 2)) > 0.9
    seen = [(view.camera.view @ [*ghost.place, 1])[:2] for ghost in see.ghosts(view)]
    assert min(np.linalg.norm(a - b) for a, b in combinations(seen, 2)) > 2 * see.solid(view).size


@pytest.mark.parametrize("opening", [CurvesState, CurvesState.at_launch])
def test_the_passing_model_hides_no_keyframe_and_no_line_crosses_a_cube(opening):
    state = opening()
    for state.model.t in np.linspace(0, 1, 13).tolist():
        view = see.pane(state, "curve")
        model, *ghosts = map(partial(see.silhouette, view), see.items(view, Solid))
        for ghost in ghosts:
            assert (Delaunay(model).find_simplex(ghost) < 0).all()
            assert (Delaunay(ghost).find_simplex(model) < 0).all()
        see.assert_lettering_clear(view, [DARK.q])
        see.assert_within_view(view)


def test_the_opening_construction_is_far_from_flat_and_reset_brings_it_back():
    state = CurvesState.from_values(keys=KEYS)
    state.controller.perform(Action.RESET)  # as a lesson's motion does
    assert state == CurvesState()
    state.controller.press(Action.RESET)
    assert state.values == CurvesState.at_launch().values
    view = see.pane(state, "slerps")
    seen = see.dots(view, DARK.muted) @ view.camera.view[:2, :3].T
    along, across = np.linalg.svd(seen - seen.mean(axis=0), compute_uv=False)
    assert across > 0.35 * along


def test_a_ghost_rolls_under_the_mouse():
    with lab_screen("curves", view_degrees=(0, 0)) as screen:
        state = screen.session.state
        before, place = state.model.keys[2], see.ghosts(see.pane(state, "curve"))[2].place
        x, y = see.pixel_of(screen, "curve", place).round()
        screen.drag((x, y), (x + 25, y))
        assert state.model.selected == 3
        assert_same_rotation(state.model.keys[2], scipy_of(turn(Y, 10)) * scipy_of(before))
