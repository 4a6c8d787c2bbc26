import numpy as np
import pytest

from quatlab.labs.common.context import Context
from quatlab.labs.curves import LAB
from quatlab.labs.curves.model import CURVES
from quatlab.labs.curves.presets import PRESETS
from quatlab.labs.curves.state import CurvesState
from quatlab.scene.elements import Plot
from quatlab.scene.palette import DARK
from quatlab.scene.strokes import Strokes
from tests.checks import Y, assert_components, random_rotations, turn
from tests.screen import lab_screen, said_by

LAP = PRESETS["0° → 120° → 240°"].keys


def test_with_fixed_signs_one_leg_of_the_lap_goes_the_long_way():
    said = said_by(
        LAB, CurvesState.from_values(keys=LAP, loop=True, align=False, curve="piecewise")
    )
    assert "From 3 to 1 it goes the long way" in said
    assert "1 kept 0.50\n2 kept 0.50\n3 kept −0.50\n1 kept" in said
    assert "of 480°" in said


def test_aligned_the_lap_returns_as_minus_q():
    state = CurvesState.from_values(keys=LAP, loop=True, curve="piecewise", t=1)
    assert "3 kept 0.50\n1 negated" in said_by(LAB, state)
    assert "comes home as −q" in said_by(LAB, state)
    assert "comes home" not in said_by(LAB, CurvesState.from_values(loop=True))
    assert "360° of 360°" in said_by(LAB, state)
    assert_components(state.model.rotation, [0, 0, 0, -1])


@pytest.mark.parametrize("curve", ["catmull-rom", "squad"])
def test_the_plot_jumps_at_the_keys_only_for_piecewise_slerp(curve):
    plot = next(
        t
        for t in LAB.scene(CurvesState.from_values(curve=curve), Context(DARK)).tiles
        if isinstance(t, Plot)
    )
    after_keys = np.searchsorted(plot.series[0].xs, plot.marks)
    smooth, piecewise = (np.abs(s.ys[after_keys] - s.ys[after_keys - 1]) for s in plot.series)
    assert piecewise.max() > 100 and smooth.max() < 0.15 * piecewise.max()


@pytest.mark.parametrize("curve", CURVES)
@pytest.mark.parametrize("align", [True, False])
@pytest.mark.parametrize("loop", [True, False])
def test_awkward_keys_draw_sensibly(curve, align, loop):
    q = turn([1, 2, 3], 50)
    for keys in ((q, q), (q, -q), (q, q * turn(Y, 1e-9), -q, q), tuple(random_rotations(16))):
        state = CurvesState.from_values(keys=keys, curve=curve, align=align, loop=loop)
        for view in LAB.scene(state, Context(DARK)).tiles[:2]:
            assert all(np.isfinite(i.rows).all() for i in view.items if isinstance(i, Strokes))
        assert "nan" not in said_by(LAB, state)


def test_keys_can_be_added_moved_and_removed_within_limits():
    with lab_screen("curves") as screen:
        state = screen.session.state
        first, second, *rest = state.model.keys
        screen.click("Keyframes")
        screen.click("▶##later")
        assert (state.model.keys, state.model.selected) == ((second, first, *rest), 2)
        for _ in range(13):
            screen.click("Add")
        assert len(state.model.keys) == 16
        screen.click("16##key")
        for _ in range(16):
            screen.click("Delete")
        assert (state.model.keys, state.model.selected) == ((second, first), 2)
