import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from splines import quaternion as oracle

from quatlab.rotation import (
    Quaternion,
    align_signs,
    bezier,
    catmull_rom,
    piecewise_slerp,
    slerp,
    squad,
)
from tests.checks import (
    X,
    Y,
    assert_components,
    assert_same_rotation,
    random_rotations,
    rotations,
    scipy_of,
    turn,
)

T = np.linspace(0, 1, 41)
CURVES = [piecewise_slerp, bezier, catmull_rom, squad]


def theirs(keys):
    return [oracle.UnitQuaternion.from_unit_xyzw(key.xyzw) for key in keys]


def sample(spline):
    return [spline.evaluate(t * spline.grid[-1]).xyzw for t in T]


@pytest.mark.parametrize("count", [2, 3, 5, 16])
def test_curves_agree_with_the_splines_package(count, monkeypatch):
    monkeypatch.setattr(np, "row_stack", np.vstack, raising=False)  # splines uses the old name
    keys = random_rotations(count, seed=count)
    ends = {False: "natural", True: "closed"}
    for loop in (False, True):
        straight = oracle.PiecewiseSlerp(theirs(keys), closed=loop)
        smooth = oracle.CatmullRom(theirs(keys), endconditions=ends[loop])
        assert_same_rotation(piecewise_slerp(keys, T, loop=loop), sample(straight), 1e-7)
        assert_same_rotation(catmull_rom(keys, T, loop=loop), sample(smooth), 1e-7)
    assert_same_rotation(squad(keys, T, loop=True), sample(oracle.Squad(theirs(keys))), 1e-7)
    aligned = oracle.DeCasteljau([list(oracle.canonicalized(theirs(keys)))])
    assert_same_rotation(bezier(keys, T), sample(aligned), 1e-7)
    as_signed = oracle.DeCasteljau([theirs(keys)])
    assert_same_rotation(bezier(keys, T, align=False), sample(as_signed), 1e-7)


@pytest.mark.parametrize("curve", [piecewise_slerp, catmull_rom, squad])
@given(keys=st.lists(rotations, min_size=2, max_size=6), loop=st.booleans(), align=st.booleans())
def test_curves_pass_through_their_keys_and_stay_unit(curve, keys, loop, align):
    visited = keys + keys[:1] if loop else keys
    at_keys = curve(keys, np.linspace(0, 1, len(visited)), loop=loop, align=align)
    assert_same_rotation(at_keys, [key.xyzw for key in visited], 1e-11)
    assert curve(keys, T, loop=loop, align=align).norm() == pytest.approx(1, abs=1e-12)


def velocity_jumps(curve, keys, loop, align):
    legs, h = len(keys) - (not loop), 1e-7
    knots = np.arange(0 if loop else 1, legs) / legs

    def at(t):
        return scipy_of(curve(keys, t % 1, loop=loop, align=align))

    before = (at(knots) * at(knots - h).inv()).as_rotvec() / h
    after = (at(knots + h) * at(knots).inv()).as_rotvec() / h
    return np.linalg.norm(after - before, axis=1)


@pytest.mark.parametrize("align", [True, False])
@pytest.mark.parametrize("loop", [True, False])
@pytest.mark.parametrize("seed", range(6))
def test_smooth_curves_have_no_jump_in_velocity_even_at_the_seam(seed, loop, align):
    keys = random_rotations(5, seed)
    assert velocity_jumps(piecewise_slerp, keys, loop, align).min() > 1
    assert velocity_jumps(catmull_rom, keys, loop, align).max() < 1e-3
    assert velocity_jumps(squad, keys, loop, align).max() < 1e-3


@pytest.mark.parametrize("curve", CURVES)
def test_two_keys_make_a_slerp(curve):
    a, b = turn(X, 40), turn(Y, 270)
    assert_components(curve([a, b], T), slerp(a, b, T).xyzw, 1e-12)
    assert_components(curve([a, b], 0.3), slerp(a, b, 0.3).xyzw, 1e-12)


def test_the_short_way_round_a_loop_ends_at_minus_q():
    lap = [turn(Y, degrees) for degrees in (0, 120, 240)]
    assert_components(piecewise_slerp(lap, 1, loop=True), [0, 0, 0, -1])
    assert_components(align_signs([*lap, *lap, lap[0]])[-1], [0, 0, 0, 1])


@pytest.mark.parametrize("curve", CURVES)
@pytest.mark.parametrize("align", [True, False])
def test_repeated_opposite_and_nearly_equal_keys_give_an_unbroken_path(curve, align):
    q = turn([1, 2, 3], 50)
    near = q * turn(Y, 1e-9)
    for keys in ([q, q, q], [q, -q], [q, -q, q], [q, near, q], [q, q, turn(X, 90), turn(X, 90)]):
        path = curve(keys, np.linspace(0, 1, 2001), align=align)
        assert np.degrees(path[:-1].angle_to(path[1:])).max() < 2


def test_one_key_is_refused():
    with pytest.raises(ValueError, match="at least two keys"):
        bezier([Quaternion.identity()], 0.5)
