"""What the slerp lab draws and says, against SciPy."""

import re
from itertools import product

import numpy as np
import pytest
from scipy.linalg import polar
from scipy.spatial.transform import Rotation

from quatlab.labs.slerp.methods import METHODS
from quatlab.labs.slerp.state import SlerpState
from quatlab.scene.elements import Rect, Solid
from quatlab.scene.mesh_library import aeroplane
from quatlab.scene.palette import DARK
from quatlab.scene.strokes import Shape
from quatlab.ui.labels import place_labels
from quatlab.ui.projection import ScreenProjection
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation, on_circle, random_rotations, scipy_of, turn
from tests.screen import lab_screen, plain, printed

PAIRS = [
    (a, b * sign)
    for a, b in zip(random_rotations(3, 1), random_rotations(3, 2), strict=True)
    for sign in (1, -1)
]
MODES = {"naive": DARK.alert, "shortest": DARK.q}
ARM = 2.2


def way(a, b, mode):
    """The turn from a to b as a vector along its world axis, whose length may pass 180°."""
    short = (scipy_of(b) * scipy_of(a).inv()).as_rotvec()
    if mode == "shortest" or a.xyzw @ b.xyzw >= 0:
        return short
    return short * (1 - 2 * np.pi / np.linalg.norm(short))


def slerped(a, b, mode, t):
    return Rotation.from_rotvec(way(a, b, mode) * t) * scipy_of(a)


def lane_colour(lane):
    return lane.title.rows[0][0].colour


def bearing(point):
    return np.degrees(np.arctan2(point[1], point[0]))


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_the_model_travels_from_the_ghost_of_a_to_the_ghost_of_b(a, b, mode):
    state = SlerpState.from_values(a=a, b=b, mode=mode, t=0.3)
    view, arm = see.pane(state, "travel"), np.eye(3)["XYZ".index(state.model.arm)] * ARM
    model, labels = see.solid(view), see.labels(view)
    assert_same_rotation(model.rotation, slerped(a, b, mode, 0.3), 1e-9)
    assert model.place == pytest.approx(model.rotation.apply(arm)) == labels["q"]
    assert see.label_colour(view, "q") == DARK.q
    unlettered = see.pane(
        SlerpState.from_values(a=a, b=b, mode=mode, t=0.3, model="aeroplane"), "travel"
    )
    assert see.has_line(unlettered, MODES[mode], (0, 0, 0), model.place)
    for ghost, (name, end) in zip(
        see.ghosts(view), {"start a": a, "end b": b}.items(), strict=True
    ):
        assert_same_rotation(ghost.rotation, end, 1e-9)
        assert ghost.place == pytest.approx(scipy_of(end).apply(arm)) == labels[name]
        assert ghost.size == pytest.approx(model.size)
        colour = getattr(DARK, name[-1])
        assert see.label_colour(view, name) == colour
        corners = ghost.place + ghost.rotation.apply([*product((-1, 1), repeat=3)]) * ghost.size
        assert any(see.among(corner, see.lines(view, colour)) for corner in corners)
    total = np.degrees(np.linalg.norm(way(a, b, mode)))
    assert plain(view.title) == f"{mode.title()} slerp  {0.3 * total:.0f}° of {total:.0f}° so far"
    assert see.colour_of(view.title) == MODES[mode]


@pytest.mark.parametrize("in_use", MODES)
@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_each_way_is_drawn_from_a_to_b_with_its_angle_on_it(a, b, in_use):
    """With the aeroplane, since lines stop short of a cube."""
    view = see.pane(SlerpState.from_values(a=a, b=b, mode=in_use, model="aeroplane"), "travel")
    labels, widths = see.labels(view), {}
    for mode, colour in MODES.items():
        if mode != in_use and a.xyzw @ b.xyzw >= 0:
            assert not see.strokes(view, colour)
            continue
        turned, rows = way(a, b, mode), see.strokes(view, colour)[0]
        shaft = rows[(rows[:, 11] != Shape.HEAD) & (rows[:, :3] != rows[:, 3:6]).any(axis=1)]
        path = np.vstack([shaft[:, :3], shaft[-1, 3:6]])
        total = np.degrees(np.linalg.norm(turned))
        assert path[[0, -1]] == pytest.approx(np.array([labels["start a"], labels["end b"]]))
        assert see.degrees_round(path, turned) == pytest.approx(total)
        assert see.among(labels[f"{total:.0f}°"], path)
        assert see.label_colour(view, f"{total:.0f}°") == colour
        assert see.among(path[7], see.shaded(view, colour)[0])
        if mode == in_use:
            ticks = see.dots(view, colour)
            assert [see.degrees_round(ticks[n : n + 2], turned) for n in range(8)] == pytest.approx(
                [total / 8] * 8
            )
        heads = list(rows[rows[:, 11] == Shape.HEAD, :6].reshape(-1, 2, 3))
        assert heads and all(see.degrees_round(head, turned) > 0 for head in heads)
        widths[mode] = np.vstack(see.strokes(view, colour))[:, 10].max()
    (axis,) = see.strokes(view, DARK.axis)
    assert np.cross(axis[:, :3], way(a, b, in_use)) == pytest.approx(0, abs=1e-9)
    assert max(widths, key=widths.get) == in_use


@pytest.mark.parametrize("axis", [X, Y, Z])
@pytest.mark.parametrize("marker", "XYZ")
def test_the_ghosts_stand_apart_whatever_the_axis(axis, marker):
    first, second = see.ghosts(
        see.pane(SlerpState.from_values(b=turn(axis, 90), marker=marker), "travel")
    )
    assert np.linalg.norm(first.place - second.place) == pytest.approx(ARM * np.sqrt(2))
    if axis["XYZ".index(marker)] == 0:
        assert first.place == pytest.approx(np.eye(3)["XYZ".index(marker)] * ARM)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_the_circle_is_the_plane_of_a_and_b(a, b, mode):
    view, dot = (
        see.pane(SlerpState.from_values(a=a, b=b, mode=mode, t=0.3), "circle"),
        a.xyzw @ b.xyzw,
    )
    at = see.labels(view)
    assert at["a"] == pytest.approx(X)
    assert (at["b"][0], np.linalg.norm(at["b"])) == pytest.approx((dot, 1))
    assert ("−b" in at) == (dot < 0)
    if dot < 0:
        assert at["−b"] == pytest.approx(-at["b"])
        assert see.among(-at["b"], see.dots(view, DARK.b))
        assert see.among(-at["b"], see.lines(view, DARK.b))
        assert see.label_colour(view, "−b") == DARK.b
    end = -at["b"] if mode == "shortest" and dot < 0 else at["b"]
    assert at["q"] == pytest.approx(on_circle(0.3 * bearing(end)))
    assert see.among(at["q"], see.dots(view, DARK.q))
    assert [see.label_colour(view, name) for name in "abq"] == [DARK.a, DARK.b, DARK.q]
    for name, colour in MODES.items():
        goal = bearing(-at["b"] if name == "shortest" and dot < 0 else at["b"])
        for path in see.curved_arrows(view, colour):
            assert path[0] == pytest.approx(X)
            assert see.degrees_round(path, Z) == pytest.approx(goal, abs=4.5)
        assert len(see.curved_arrows(view, colour)) == (name == mode or dot < 0)
    tips = [see.direction(tip) for ink in (DARK.a, DARK.b) for _, tip in see.arrows(view, ink)]
    assert np.array(tips) == pytest.approx(np.array([X, at["b"]]))


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_the_dot_product_is_drawn_as_bs_shadow_on_a(a, b, mode):
    view, dot = see.pane(SlerpState.from_values(a=a, b=b, mode=mode), "circle"), a.xyzw @ b.xyzw
    assert see.has_line(view, DARK.muted, -X, X)
    assert see.has_line(view, DARK.b, (0, 0, 0), dot * X)
    assert see.labels(view)[f"a·b = {printed([dot], 2)}"] == pytest.approx(dot * X / 2)
    (dropped,) = [rows for rows in see.strokes(view, DARK.b) if rows[0, 10] == 2.5]
    assert dropped[[0, -1], [0, 3]] == pytest.approx([dot, dot])
    assert dropped[0, :3] == pytest.approx(see.labels(view)["b"])
    assert ("b and −b are the same pose" in plain(view.caption)) == (dot < 0)
    assert "half the model's" in plain(view.caption)


def test_negating_b_moves_it_across_the_circle():
    before, after = (
        see.labels(see.pane(SlerpState.from_values(b=turn(Y, d)), "circle")) for d in (270, -90)
    )
    assert 0 < bearing(before["arc = 270° ÷ 2"]) < 135
    assert before["b"] == pytest.approx(on_circle(135))
    assert after["b"] == pytest.approx(before["−b"])


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_the_formula_and_the_numbers(a, b, mode):
    state, dot = SlerpState.from_values(a=a, b=b, mode=mode, t=0.3), a.xyzw @ b.xyzw
    negated = mode == "shortest" and dot < 0
    omega, name = np.arccos(abs(dot) if negated else dot), "(−b)" if negated else "b"
    first, second = np.sin([0.7 * omega, 0.3 * omega]) / np.sin(omega)
    verdict = ", so use −b" if negated else ", the long way" if dot < 0 else ""
    assert see.board(state, "formula").splitlines() == [
        f"a·b = {printed([dot], 4)}{verdict}. Ω = {np.degrees(omega):.1f}°",
        f"q sin Ω = sin((1−t)Ω) a + sin(tΩ) {name}",
        f"q = {first:.3f} a + {second:.3f} {name}",
        f"This equals a(a⁻¹{name})ᵗ, as in the code.",
    ]
    q = first * a.xyzw + second * b.xyzw * (-1 if negated else 1)
    rows = f"x y z w\na {printed(a.xyzw)}\nb {printed(b.xyzw)}\nq {printed(q)}"
    assert see.board(state, "numbers") == rows
    assert see.colour_of(see.pane(state, "formula").blocks[0], printed([dot], 4)) == DARK.b
    ((letters,),) = see.pane(state, "formula").blocks[1].rows
    assert [see.colour_of(letters, n) for n in "qΩab"] == [DARK.q, DARK.angle, DARK.a, DARK.b]
    state.view.unfolded = ("formula",)
    mark = see.labels(see.pane(state, "circle"))["Ω"]
    assert abs(bearing(mark)) == pytest.approx(np.degrees(omega) / 2, abs=3)


def test_the_speed_plot_names_each_curve():
    plot = see.pane(SlerpState.from_values(t=0.3), "speed")
    assert [(s.name, s.colour) for s in plot.series] == list(MODES.items())
    assert [np.ptp(s.ys) for s in plot.series] == pytest.approx([0, 0], abs=1e-6)
    assert ([s.ys[0] for s in plot.series], plot.cursor) == (pytest.approx([270, 90]), 0.3)
    assert plot.series[0].xs[[0, -1]] == pytest.approx([0, 1], abs=0.01)


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_each_lane_shows_the_method_that_its_title_names(a, b):
    near = b.xyzw * np.sign(a.xyzw @ b.xyzw)
    chord = 0.7 * a.xyzw + 0.3 * near
    angles = [scipy_of(q).as_euler("XYZ") for q in (a, b)]
    vectors = [see.direction(q.xyzw[:3]) * 2 * np.arccos(q.w) for q in (a, b)]
    expected = {
        "Naive slerp": (slerped(a, b, "naive", 0.3), 1),
        "Shortest": (slerped(a, b, "shortest", 0.3), 1),
        "Nlerp": (scipy_of(chord), 1),
        "Plain lerp": (scipy_of(chord), chord @ chord),
        "Euler lerp": (Rotation.from_euler("XYZ", np.dot([0.7, 0.3], angles)), 1),
        "Axis-angle": (Rotation.from_rotvec(np.dot([0.7, 0.3], vectors)), 1),
    }
    state = SlerpState.from_values(a=a, b=b, t=0.3, race=tuple(METHODS)[:6], model="aeroplane")
    plane = aeroplane()
    lanes, arm = see.tiles(state, "race"), np.eye(3)["XYZ".index(state.model.arm)] * 1.6
    for lane, (title, (pose, size)) in zip(lanes, expected.items(), strict=True):
        assert plain(lane.title).startswith(title)
        assert_same_rotation(see.solid(lane, plane).rotation, pose, 1e-9)
        assert see.solid(lane, plane).size / see.solid(lanes[0], plane).size == pytest.approx(size)
        path = see.curves(lane, lane_colour(lane))[0]
        assert path[36] == pytest.approx(pose.apply(arm) * size)
        assert see.among(path[36], see.dots(lane, lane_colour(lane)))
        assert see.labels(lane)["a"] == pytest.approx(scipy_of(a).apply(arm)) == path[0]
        assert see.labels(lane)["b"] == pytest.approx(scipy_of(b).apply(arm)) == path[-1]
    corner = scipy_of(chord).apply(see.solid(lanes[0], plane).size * plane.outline.rows[0, :3])
    assert see.among(corner, see.lines(lanes[3], DARK.muted))  # the size that it ought to be
    assert f"size {chord @ chord:.2f}" in see.labels(lanes[3])
    assert len({lane_colour(lane) for lane in lanes}) == 6
    assert not {lane_colour(lane) for lane in lanes} & {DARK.a, DARK.b, DARK.axis, DARK.angle}


@pytest.mark.parametrize(("degrees", "end"), [(180, "b"), (120, "b"), (240, "−b")])
def test_equal_steps_on_the_chord_are_pushed_out_to_unequal_ones(degrees, end):
    view = see.pane(SlerpState.from_values(b=turn(Y, degrees), race=("nlerp",), t=0.25), "chord")
    at, omega = see.labels(view), min(degrees, 360 - degrees) / 2
    assert at["a"][0] < 0 and np.degrees(np.arccos(at["a"] @ at[end])) == pytest.approx(omega)
    pushed = []
    for t in (*np.linspace(0, 1, 7), 0.25):
        on_chord = (1 - t) * at["a"] + t * at[end]
        assert see.among(on_chord, see.dots(view, DARK.text))
        assert see.among(see.direction(on_chord), see.dots(view, DARK.extras[0]))
        steady = on_circle(bearing(at["a"]) - t * omega)
        assert see.has_line(view, DARK.q, steady, 1.1 * steady)
        pushed.append(bearing(on_chord))
    steps = see.items(view, see.Label)[2:]
    uneven = [(f"{-step:.0f}°", DARK.extras[0]) for step in np.diff(pushed[:7])]
    even = [(f"{omega / 6:.0f}°", DARK.q)] * 6
    assert [(plain(label.text), label.text.colour) for label in steps] == uneven + even
    for label, before, after in zip(steps[:6], pushed, pushed[1:], strict=False):
        assert before > bearing(label.point) > after
    middles = bearing(at["a"]) - omega * (np.arange(6) + 0.5) / 6
    assert [bearing(label.point) for label in steps[6:]] == pytest.approx(middles)
    names = {"Lerp": DARK.text, "nlerp": DARK.extras[0], "slerp": DARK.q}
    assert {name: see.colour_of(view.caption, name) for name in names} == names
    assert f"turns the model {omega / 3:.0f}°, twice the angle here" in plain(view.caption)


def test_equal_angles_read_the_same_in_every_lane():
    lanes = see.tiles(
        SlerpState.from_values(b=turn(Y, 5), race=("shortest", "nlerp", "lerp")), "race"
    )
    assert len({plain(lane.title)[-8:] for lane in lanes}) == 1


def test_the_ends_pane_shows_a_and_then_b():
    a, b = PAIRS[0]
    views = see.tiles(SlerpState.from_values(a=a, b=b), "ends")
    assert [plain(view.title) for view in views] == ["a start", "b end"]
    assert_same_rotation(
        Rotation.concatenate([see.solid(v).rotation for v in views]), [a.xyzw, b.xyzw]
    )


def test_the_headline_gives_each_way_its_own_angle_and_colour():
    state = SlerpState.from_values(b=turn(Y, 200))
    assert see.headline(state).startswith("Slerp turns from a to b. Here it goes 200° where 160°")
    assert "it turns 160° and not 200°" in see.headline(
        SlerpState.from_values(b=state.model.b, mode="shortest")
    )
    words = see.scene_of(state).headline
    assert (see.colour_of(words, "200°"), see.colour_of(words, "160°")) == tuple(MODES.values())
    assert "not negative, so both slerps travel 70°" in see.headline(
        SlerpState.from_values(b=turn(Y, 70))
    )


def round_y(degrees, radius=ARM):
    return scipy_of(turn(Y, degrees)).apply(Z * radius)


@pytest.mark.parametrize(("name", "start", "end"), [("a", 0, 30), ("b", 270, 240)])
def test_a_ghost_follows_the_mouse(name, start, end):
    with lab_screen("slerp") as screen:
        see.drag_point(screen, "travel", round_y(start), round_y(end))
        state = screen.session.state
        assert state.values[name].xyzw == pytest.approx(turn(Y, end).xyzw, abs=0.02)
        assert (state.model.editing, state.view.degrees) == (name, (20, 34))


def test_the_model_is_dragged_along_its_path_and_empty_space_turns_the_view():
    with lab_screen("slerp") as screen:
        state = screen.session.state
        see.drag_point(screen, "travel", round_y(135), round_y(81))
        assert state.model.t == pytest.approx(0.3, abs=0.005)
        x, y, *_ = screen.view_rect("travel")
        screen.drag((x + 20, y + 20), (x + 70, y + 30))
        assert state.view.degrees == pytest.approx((0, 38))


@pytest.mark.parametrize(
    ("mode", "degrees", "t"), [("naive", 45, 1 / 3), ("naive", 170, 1), ("shortest", -9, 0.2)]
)
def test_q_comes_to_a_press_on_the_circle(mode, degrees, t):
    with lab_screen("slerp", mode=mode) as screen:
        see.drag_point(screen, "circle", on_circle(degrees), on_circle(degrees))
        assert screen.session.state.model.t == pytest.approx(t, abs=0.01)


@pytest.mark.parametrize("held", [0, 180], ids=["b", "minus b"])
@pytest.mark.parametrize("degrees", [60, -100])
def test_b_is_dragged_round_the_circle(degrees, held):
    with lab_screen("slerp") as screen:
        see.drag_point(screen, "circle", on_circle(135 + held), on_circle(degrees + held))
        assert screen.session.state.model.b.xyzw == pytest.approx(
            turn(Y, 2 * degrees).xyzw, abs=0.02
        )


def test_the_races_knobs_are_dragged():
    with lab_screen("slerp", b=turn(Y, 120), race=("shortest", "nlerp")) as screen:
        state = screen.session.state
        see.drag_point(screen, "lane", round_y(60, 1.6), round_y(30, 1.6))
        assert state.model.t == pytest.approx(0.25, abs=0.03)
        see.drag_point(screen, "chord", (0.3, 0.5, 0), (0.25, 0.5, 0))
        assert state.model.t == pytest.approx(0.75, abs=0.01)


@pytest.mark.parametrize("size", [(1280, 720), (1024, 768), (800, 600)])
@pytest.mark.parametrize("count", range(2, 8))
def test_every_lane_of_a_race_is_drawn_at_one_scale(count, size):
    """Or a model would seem to shrink, as only those of plain lerp and matrix lerp should."""
    race = ("axis-angle", "nlerp", "lerp", "shortest", "euler", "naive", "matrix")[:count]
    with lab_screen("slerp", size, race=race, t=0.42, unfolded=("speed",) * (count > 4)) as screen:
        lengths = [
            np.linalg.norm(
                see.pixel_of(screen, "lane", Y, n) - see.pixel_of(screen, "lane", 0 * Y, n)
            )
            for n in range(count)
        ]
    assert lengths == pytest.approx([lengths[0]] * count, rel=1e-6)


def test_the_caption_cites_no_angles_where_none_are_drawn():
    view = see.pane(SlerpState.from_values(race=("lerp",)), "chord")
    assert list(see.labels(view)) == ["a", "−b"]
    assert plain(view.caption).endswith("Each step of slerp turns the model 15°.")


def blend(a, b, t):
    return (1 - t) * scipy_of(a).as_matrix() + t * scipy_of(b).as_matrix()


def nearest_rotation(matrix):
    return Rotation.from_matrix(polar(matrix)[0])


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_matrix_lerp_draws_the_blend_inside_the_outline_of_its_nearest_rotation(a, b):
    state = SlerpState.from_values(a=a, b=b, t=0.3, race=("shortest", "matrix"), model="aeroplane")
    rigid, lane = see.tiles(state, "race")
    size, matrix = see.solid(rigid, aeroplane()).size, blend(a, b, 0.3)
    assert see.items(lane, Solid)[0].model[:3, :3] == pytest.approx(size * matrix)
    assert f"volume {np.linalg.det(matrix):.2f}" in see.labels(lane)
    corner = nearest_rotation(matrix).apply(size * aeroplane().outline.rows[0, :3])
    assert see.among(corner, see.lines(lane, DARK.muted))
    arm = np.eye(3)["XYZ".index(state.model.arm)] * 1.6
    for t in np.linspace(0, 1, 9):
        assert see.among(blend(a, b, t) @ arm, see.dots(lane, lane_colour(lane)))
    assert see.handles(lane)["RACER", 6] == pytest.approx(matrix @ arm)
    assert np.cross(see.labels(lane)["axis"], way(a, b, "shortest")) == pytest.approx(0, abs=1e-9)

    def degrees(start, end):
        first, second = (nearest_rotation(blend(a, b, t)) for t in (start, end))
        return np.degrees((second * first.inv()).magnitude())

    assert plain(lane.title) == f"Matrix lerp\n{degrees(0, 0.3):.0f}° of {degrees(0, 1):.0f}°"
    series = see.pane(state, "speed").series[1]
    assert series.name == "matrix's nearest rotation"
    assert series.ys[30] == pytest.approx(120 * degrees(30 / 120, 31 / 120))
    assert "start + np.multiply.outer(t, end - start)" in see.board(state, "code")


def test_over_a_half_turn_the_blend_collapses_to_its_axis():
    with lab_screen("slerp", b=turn(X, 180), race=("matrix",), unfolded=("speed",)) as screen:
        state = screen.session.state
        assert "collapsed" in screen.text()
        assert "volume 0.00" in see.labels(lane := see.pane(state, "race"))
        assert np.linalg.matrix_rank(see.items(lane, Solid)[0].model[:3, :3], 1e-9) == 1
    for t, turned in ((0.499, 0), (0.501, 180)):
        state.model.t = t
        assert plain(see.pane(state, "race").title).endswith(f"\n{turned}° of 180°")


def test_one_click_shows_a_cube_that_has_shrunk_and_lost_its_right_angles():
    with lab_screen("slerp", t=0) as screen:
        screen.click("Why not blend the matrices?")
        assert "volume 0.25" in screen.text()  # cos²(120° / 2)
        _, lane = see.tiles(screen.session.state, "race")
    x, y, _ = map(see.direction, see.items(lane, Solid)[0].model[:3, :3].T)
    assert np.degrees(np.arccos(x @ y)) < 60


def test_every_racer_has_a_marker_in_the_speed_plot():
    with lab_screen("slerp", race=tuple(METHODS), alone="speed") as screen:
        assert len(set(re.findall("[●■▲◆▼◀▶]", screen.text().partition("Speed")[2][:130]))) == 7


@pytest.mark.parametrize("t", [0, 0.2, 0.5, 1])
@pytest.mark.parametrize(("a", "b"), [*PAIRS[:4], (turn(Y, 0), turn(Y, -140))])
def test_no_line_crosses_a_cube_and_nothing_is_cut_off(a, b, t):
    state = SlerpState.from_values(a=a, b=b, t=t, view_degrees=(-50, 44))
    view = see.pane(state, "travel")
    see.assert_lettering_clear(view, [DARK.q, DARK.alert, DARK.axis])
    see.assert_within_view(view)
    assert (
        view.camera
        is see.pane(SlerpState.from_values(a=a, b=b, view_degrees=(-50, 44)), "travel").camera
    )
    state.model.race = tuple(METHODS)
    for lane in see.tiles(state, "race"):
        see.assert_lettering_clear(lane, [lane_colour(lane)])
        see.assert_within_view(lane)


@pytest.mark.parametrize("t", [0.2, 0.5, 0.8])
def test_the_short_ways_angle_stays_outside_the_middle_of_its_path(t):
    view = see.pane(SlerpState.from_values(mode="shortest", t=t), "travel")
    assert see.labels(view)["90°"] == pytest.approx(round_y(-45))


@pytest.mark.parametrize("size", [(1280, 720), (1024, 768)])
def test_the_dot_products_label_touches_no_line(size):
    with lab_screen("slerp", size) as screen:
        rect, view = screen.app.stage.views[1]
        screen_projection = ScreenProjection(view.camera, rect)
        placed = place_labels(view, screen_projection, (20, 26))
        (box,) = [one.box for one in placed if "a·b" in plain(one.label.text)]
        for share in np.linspace(0, 1, 50):
            x, y = see.pixel_of(screen, "circle", share * on_circle(-45))
            assert not box.inset(-2, -2).overlaps(Rect(x, y, 0, 0))
