"""What the algebra lab draws and says, against SciPy."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.labs.algebra.sandwich_panes import GAUGE_SCALE
from quatlab.labs.algebra.state import AlgebraState
from quatlab.scene.figures import MESH_SIZE
from quatlab.scene.palette import DARK, WHITE
from tests import seeing as see
from tests.checks import X, Y, Z, assert_same_rotation, degrees_apart, scipy_of, turn
from tests.screen import lab_screen, plain, printed

PAIRS = [(turn(X, 90), turn(Y, 90)), (turn((2, -1, 2), 70), turn((0, 3, 4), 125))]
ONE, A_COLOUR, B_COLOUR = Rotation.identity(), DARK.a, DARK.b


def product(*rotations):
    """As x, y, z, w, with the sign that multiplying gives."""
    result = ONE
    for rotation in rotations:
        result = result * rotation
    return printed(result.as_quat())


def routes(topic, a, b):
    """For each row: its title, its poses, and its turns' names and rotations in the world."""
    a, b = scipy_of(a), scipy_of(b)
    b_first = [ONE, b, a * b], [("b", b), ("a", a)]
    return {
        "order": [
            ("ab b first, then a", *b_first),
            ("ba a first, then b", [ONE, a, b * a], [("a", a), ("b", b)]),
        ],
        "routes": [
            ("Fixed axes b, then a", *b_first),
            (
                "Moving axes a, then b about its own axis",
                [ONE, a, a * b],
                [("a", a), ("b", a * b * a.inv())],
            ),
        ],
        "inverse": [
            ("a⁻¹a = 1 there and back", [ONE, a, ONE], [("a", a), ("a⁻¹", a.inv())]),
            ("a(a⁻¹b) = b from a to b", [a, b], [("a⁻¹b", b * a.inv())]),
        ],
    }[topic]


def axis_and_degrees(rotation):
    return see.direction(rotation.as_rotvec()), np.degrees(rotation.magnitude())


@pytest.mark.parametrize("topic", ["order", "routes", "inverse"])
@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_each_strip_goes_from_left_to_right_through_the_turns_that_its_title_names(a, b, topic):
    state = AlgebraState.from_values(topic=topic, a=a, b=b)
    right = see.view_frame(state.view.degrees).apply(X)
    for view, (title, poses, turns) in zip(
        see.tiles(state, "steps"), routes(topic, a, b), strict=True
    ):
        assert see.squeezed(view.title) == title
        drawn = [*see.ghosts(view), see.solid(view)]
        for found, pose in zip(drawn, poses, strict=True):
            assert_same_rotation(found.rotation, pose, 1e-9)
        for (name, rotation), before, after in zip(turns, drawn, drawn[1:], strict=False):
            colour = {"b": B_COLOUR, "a⁻¹b": DARK.text}.get(name, A_COLOUR)
            assert before.place @ right < see.labels(view)[name] @ right < after.place @ right
            assert see.label_colour(view, name) == (B_COLOUR if name == "b" else A_COLOUR)
            assert any(
                np.allclose(see.direction(tip - tail), right)
                for tail, tip in see.arrows(view, colour)
            )
            see.assert_axis_and_angle(view, *axis_and_degrees(rotation), at=after.place)
            if (held := see.handles(view).get((f"AXIS_OF_{name.upper()}", 0))) is not None:
                assert see.direction(held - after.place) == pytest.approx(
                    axis_and_degrees(rotation)[0]
                )


@pytest.mark.parametrize("topic", ["order", "routes"])
@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_part_way_the_model_has_made_its_first_turn_and_half_of_its_second(a, b, topic):
    state = AlgebraState.from_values(topic=topic, a=a, b=b, t=0.75, marker="X")
    rows = zip(
        see.tiles(state, "steps"), see.tiles(state, "paths"), routes(topic, a, b), strict=True
    )
    for strip, path, (title, poses, turns) in rows:
        pose = Rotation.from_rotvec(turns[1][1].as_rotvec() / 2) * poses[1]
        for view in (strip, path):
            assert_same_rotation(see.solid(view).rotation, pose, 1e-9)
        first, second = (ghost.place for ghost in see.ghosts(strip))
        assert see.solid(strip).place == pytest.approx(second + (second - first))  # on the spot
        assert title.startswith(plain(path.title) + " ")
        rows = see.strokes(path, DARK.muted)[0]
        trail = np.vstack([rows[0, :3], rows[:, 3:6]])
        assert trail[[0, 48, 72, 96]] == pytest.approx(
            Rotation.concatenate([*poses[:2], pose, poses[2]]).apply(1.6 * X)
        )
        axis, degrees = axis_and_degrees(turns[1][1])
        see.assert_axis_and_angle(path, axis, degrees)
        assert see.direction(see.labels(path)[turns[1][0]]) == pytest.approx(axis)


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_the_angle_between_the_two_ends_is_drawn(a, b):
    state = AlgebraState.from_values(a=a, b=b)
    a, b = scipy_of(a), scipy_of(b)
    see.assert_turn_between(see.pane(state, "gap"), {"ab": a * b, "ba": b * a})
    assert f"end {degrees_apart(a * b, b * a):.0f}° apart" in see.headline(state)
    assert plain(see.scene_of(state).finding) == f"{degrees_apart(a * b, b * a):.0f}° apart"


def test_the_ring_of_i_j_and_k_runs_the_way_that_the_products_are_positive():
    view = see.pane(AlgebraState(), "cycle")
    at = see.labels(view)
    for arrow, said in zip(
        see.curved_arrows(view, DARK.text), ("ij = k", "jk = i", "ki = j"), strict=True
    ):
        assert see.among(at[said], arrow)
        assert arrow[[0, -1]] == pytest.approx(np.array([at[said[0]], at[said[1]]]), abs=0.31)


def test_turns_that_commute_are_said_to():
    assert "one pose in either order" in see.headline(AlgebraState.from_values(b=turn(X, 30)))
    assert "one pose in either order" in see.headline(
        AlgebraState.from_values(a=turn(X, 180), b=turn(Y, 180))
    )


def test_the_products_boards():
    a, b = map(scipy_of, PAIRS[1])
    fields = dict(zip("ab", PAIRS[1], strict=True))

    def said(topic, name, t=1):
        return see.board(AlgebraState.from_values(topic=topic, t=t, **fields), name).splitlines()

    assert said("order", "numbers")[1:] == [
        f"a {product(a)}", f"b {product(b)}", f"ab {product(a, b)}", f"ba {product(b, a)}",
    ]  # fmt: skip
    assert said("routes", "numbers", 0.5)[1:] == [
        f"fixed {product(b)}",
        f"moving {product(a)}",
        f"ab {product(a, b)}",
    ]
    assert said("routes", "formula", 0.5)[::2] == [
        "ab = (aba⁻¹)a",
        f"{degrees_apart(a, b):.0f}° apart now",
    ]
    assert said("routes", "numbers")[1:3] == [f"fixed {product(a, b)}", f"moving {product(a, b)}"]
    halves = [Rotation.from_rotvec(r.as_rotvec() / 2) for r in (a, b)]
    assert said("routes", "formula", 0.25)[2] == f"{degrees_apart(*halves):.0f}° apart now"
    assert said("inverse", "numbers")[1:] == [
        f"a {product(a)}", f"a* {printed(PAIRS[1][0].xyzw * (-1, -1, -1, 1))}", f"a⁻¹a {product()}",
        f"a⁻¹b {product(a.inv(), b)}", f"a(a⁻¹b) {product(b)}", f"b {product(b)}",
    ]  # fmt: skip
    assert said("inverse", "formula")[::2] == [
        "a⁻¹ = a* / |a|²",
        f"a and b are {degrees_apart(a, b):.0f}° apart.",
    ]
    assert "long way" in see.board(
        AlgebraState.from_values(topic="inverse", b=turn(Y, 270)), "formula"
    )
    assert said("order", "ijk") == [
        "ii = −1 ij = k ik = −j", "ji = −k jj = −1 jk = i", "ki = j kj = −i kk = −1",
    ]  # fmt: skip


@pytest.mark.parametrize(("a", "_"), PAIRS)
def test_the_three_arrows_are_v_then_a_v_then_the_turned_vector(a, _):
    v = np.array([0.4, -1.1, 0.7])
    state = AlgebraState.from_values(topic="vector", a=a, vector=tuple(v))
    view, (u, w) = see.pane(state, "vector"), (a.xyzw[:3], a.w)
    tips = {"v": v, "q v": w * v + np.cross(u, v), "q v q*": scipy_of(a).apply(v)}
    drawn = [*see.arrows(view, DARK.text), *see.arrows(view, DARK.q)]
    for (name, tip), found in zip(tips.items(), drawn, strict=True):
        assert found == (pytest.approx([0, 0, 0]), pytest.approx(tip))
        assert see.labels(view)[name] == pytest.approx(tip)
        assert see.label_colour(view, name) == (None if name == "v" else DARK.q)
    axis, degrees = axis_and_degrees(scipy_of(a))
    assert see.handles(view)["AXIS_OF_A", 0] == pytest.approx(see.labels(view)["axis"])
    assert f"q {printed(a.xyzw)}" in see.board(state, "numbers")
    state.model.t = 0.75
    half_way = Rotation.from_rotvec(axis * degrees * 0.75, True).apply(v - (v @ axis) * axis)
    along = (v @ axis) * axis * np.cos(np.radians(degrees / 4))
    assert see.arrows(see.pane(state, "vector"), DARK.q)[-1][1] == pytest.approx(half_way + along)
    (series,) = see.pane(state, "w").series
    assert (series.colour, see.pane(state, "w").cursor) == (DARK.text, 0.75)
    assert np.interp([0, 0.5, 1], series.xs, series.ys) == pytest.approx([0, -u @ v, 0])


@pytest.mark.parametrize(("a", "_"), PAIRS)
def test_v_is_split_at_the_centre_of_its_circle_and_the_angle_is_drawn_there(a, _):
    v, (axis, degrees) = np.array([0.4, -1.1, 0.7]), axis_and_degrees(scipy_of(a))
    view, centre = (
        see.pane(AlgebraState.from_values(topic="vector", a=a, vector=tuple(v)), "vector"),
        axis * (axis @ v),
    )
    see.assert_axis_and_angle(view, axis, degrees)
    (wedge,) = see.shaded(view, DARK.angle)
    assert np.allclose(wedge[::3], centre)
    assert wedge[[1, -1]] == pytest.approx(np.array([v, scipy_of(a).apply(v)]))
    ends = [rows[[0, -1]] for rows in see.strokes(view, DARK.text)]
    for name, start, end in (("along", 0 * v, centre), ("across", centre, v)):
        assert see.labels(view)[name] == pytest.approx((start + end) / 2)
        assert any(np.allclose([first[:3], last[3:6]], [start, end]) for first, last in ends)


@pytest.mark.parametrize(("t", "share"), [(0, 0), (0.25, 0.5), (0.5, 1), (0.75, 0.5), (1, 0)])
def test_the_gauge_of_w_leaves_0_and_returns(t, share):
    v, (axis, degrees) = np.array([0.4, -1.1, 0.7]), axis_and_degrees(scipy_of(PAIRS[1][0]))
    state = AlgebraState.from_values(topic="vector", a=PAIRS[1][0], vector=tuple(v), t=t)
    view, w = see.pane(state, "vector"), -(axis @ v) * np.sin(np.radians(share * degrees / 2))
    up = see.view_frame(state.view.degrees).apply(Y)
    needle, at = see.dots(view, DARK.text)[-1], see.labels(view)
    assert (needle - at["0"]) @ up == pytest.approx(GAUGE_SCALE * w)
    assert f"w = {printed([w], 2)}" in at
    furthest = -(axis @ v) * np.sin(np.radians(degrees / 2))
    assert (f"at q v {printed([furthest], 2)}" in at) == (t >= 0.5)


@pytest.mark.parametrize("power", [-1.5, 0.6, 2])
def test_a_power_turns_t_times_as_far_and_its_logarithm_is_t_times_as_long(power):
    a, axis = PAIRS[1][0], np.array([2, -1, 2]) / 3
    state = AlgebraState.from_values(topic="power", a=a, t=(power + 2) / 4)
    view, log = see.pane(state, "power"), axis * np.radians(35)
    assert_same_rotation(see.solid(view).rotation, turn(axis, 70 * power), 1e-9)
    assert plain(view.title) == f"aᵗ  at t = {printed([power], 2)}"
    powers = {"1": 0, "a": 1, "a⁻¹": -1, "a²": 2, "a⁻²": -2}
    uncovered = [(name, whole) for name, whole in powers.items() if whole != power]
    for ghost, (name, whole) in zip(see.ghosts(view), uncovered, strict=True):
        assert_same_rotation(ghost.rotation, turn(axis, 70 * whole), 1e-9)
        assert ghost.size == pytest.approx(see.solid(view).size)
        assert see.labels(view)[name] == pytest.approx(ghost.rotation.apply(2.2 * Z)) == ghost.place
    for name, colour, tip in (("log a", A_COLOUR, log), ("t · log a", DARK.q, log * power)):
        assert see.arrows(view, colour)[0][1] == pytest.approx(tip)
        assert see.labels(view)[name] == pytest.approx(tip, abs=0.16)
        assert see.label_colour(view, name) == colour
    (arc,) = see.curved_arrows(view, DARK.angle)
    assert see.degrees_round(arc, axis) == pytest.approx(70 * power)
    assert see.among(see.labels(view)[turned := printed([70 * power], 0) + "°"], arc)
    assert see.board(state, "formula").splitlines() == [
        "aᵗ = exp(t · log a)", "log a = axis × angle / 2, in radians",
        f"{printed([power], 2)} × 70° = {turned}",
    ]  # fmt: skip
    rows = [f"a {printed(a.xyzw)}", f"log a {printed([*log, 0])}"]
    rows += [
        f"t · log a {printed([*log * power, 0])}",
        f"aᵗ {printed(turn(axis, 70 * power).xyzw)}",
    ]
    assert see.board(state, "numbers").splitlines()[1:] == rows


def test_powers_that_are_one_pose_share_a_ghost():
    assert "a², a⁻²" in see.labels(see.pane(AlgebraState.from_values(topic="power"), "power"))


@pytest.mark.parametrize("length", [0.3, 1, 1.4])
def test_the_sandwich_scales_by_the_length_squared(length):
    a = PAIRS[1][0]
    state = AlgebraState.from_values(topic="length", a=a, length=length)
    titles, lines = {"As it is": length**2, "Divided by its length": 1}, []
    for view, (title, size) in zip(see.tiles(state, "sizes"), titles.items(), strict=True):
        assert (plain(view.title), plain(view.caption)) == (
            title,
            f"q's length {size**0.5:.2f}, cube's size {size:.2f}",
        )
        assert see.solid(view).size == pytest.approx(MESH_SIZE * size)
        assert_same_rotation(see.solid(view).rotation, a, 1e-9)
        lines += [title, *map(printed, scipy_of(a).as_matrix() * size)]
    assert see.board(state, "numbers").splitlines() == lines
    assert see.solid(see.pane(state, "size")).size == pytest.approx(MESH_SIZE * length**2)
    assert f"of {length:.2f} it scales the model by |q|² = {length**2:.2f}" in see.headline(state)


@pytest.mark.parametrize("topic", ["length", "drift"])
def test_only_the_model_grows_and_its_outline_at_size_1_stays(topic):
    views = [see.pane(AlgebraState.from_values(topic=topic, t=t), "size") for t in (0, 0.5, 1)]
    assert see.solid(views[-1]).size > 1.5 * see.solid(views[0]).size
    for view, colour in zip(views, (DARK.text, WHITE, WHITE), strict=True):
        (ground,), (first,) = see.items(view, see.Disc), see.items(views[0], see.Disc)
        assert ground.numbers == pytest.approx(first.numbers)
        assert view.camera.lens == views[0].camera.lens
        corners = see.solid(view).rotation.inv().apply(see.lines(view, colour).reshape(-1, 3))
        assert len(corners) >= 18 and np.abs(corners) == pytest.approx(MESH_SIZE)


def test_the_drifting_model_is_as_large_as_its_plot_says():
    state = AlgebraState.from_values(topic="drift", t=0.6)
    step, z = np.round(np.exp(1j * np.radians(4.5)), 2), 1
    for _ in range(60):
        z = np.round(z * step, 2)
    plot, views = see.pane(state, "lengths"), see.tiles(state, "sizes")
    for view, series, length in zip(views, plot.series, (abs(z), 1), strict=True):
        assert (plain(view.title).lower(), see.colour_of(view.title)) == (
            series.name,
            series.colour,
        )
        assert series.ys[plot.cursor] == pytest.approx(length, abs=0.01)
        assert see.solid(view).size / MESH_SIZE == pytest.approx(series.ys[60] ** 2)
    assert [series.name for series in plot.series] == ["left alone", "renormalised"]
    assert f"60 times, keeping 2 decimals: |q| = {plot.series[0].ys[60]:.3f}" in see.headline(state)


def test_an_axis_follows_the_mouse_and_its_angle_stays():
    with lab_screen("algebra") as screen:
        state = screen.session.state
        view = see.tiles(state, "steps")[0]
        start, wanted = see.ghosts(view)[1].place, see.direction([0.3, 1, 0.4])
        see.drag_point(screen, "steps", start + 1.75 * Y, start + 1.75 * wanted)
        assert state.model.b.xyzw == pytest.approx(turn(wanted, 90).xyzw, abs=0.02)
        assert state.model.a == turn(X, 90)


def test_the_vector_and_the_power_are_dragged():
    with lab_screen("algebra", topic="vector", vector=(1, 0, 1)) as screen:
        see.drag_point(screen, "vector", (1, 0, 1), (0, 1, 1))
        assert screen.session.state.model.vector == pytest.approx((0, 1, 1), abs=0.03)
    with lab_screen("algebra", topic="power", a=turn(Y, 50), t=0.5) as screen:
        see.drag_point(screen, "power", 2.2 * Z, scipy_of(turn(Y, 30)).apply(2.2 * Z))
        assert screen.session.state.model.power == pytest.approx(0.6, abs=0.02)
