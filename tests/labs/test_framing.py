"""What is true of every picture: its subject is in view, and a colour has one meaning."""

import numpy as np
import pytest

from quatlab.labs.registry import LABS
from quatlab.scene.elements import Board, Label, Plot, Solid, View
from quatlab.scene.palette import DARK
from quatlab.scene.text import Grid, Matrix, symbols
from tests import seeing as see
from tests.checks import Y, turn
from tests.screen import MODES, plain


def in_frame(view, points):
    """How far from the centre each point is, as a share of the way to the edge of the lens."""
    seen = np.reshape(points, (-1, 3)) @ view.camera.view[:3, :3].T + view.camera.view[:3, 3]
    lens = view.camera.lens
    return (
        seen[:, :2]
        / (lens.half_width, lens.half_height)
        / (1 if lens.orthographic else -seen[:, 2:])
    )


@pytest.mark.parametrize(
    ("lab", "values"), [*MODES, *(("pipeline", {"t": t}) for t in (0, 0.8, 1))]
)
def test_every_picture_holds_its_subject_and_is_not_mostly_empty(lab, values):
    state = LABS[lab].state.from_values(**values)
    for name in (*state.model.usual_panes, *state.model.further_panes):
        for tile in see.tiles(state, name):
            if isinstance(tile, Plot):
                heights = np.concatenate([series.ys for series in tile.series])
                assert tile.y_range[0] <= heights.min() <= heights.max() < tile.y_range[1]
            elif isinstance(tile, View) and not (tile.sky or tile.aspect):
                subject = [item.model[:3, 3] for item in see.items(tile, Solid)]
                subject += [item.point for item in see.items(tile, Label)]
                assert not subject or np.abs(in_frame(tile, subject)).max() < 1.05, name
                drawn = [rows[:, 3:6] for rows in see.strokes(tile)] + [
                    item.mesh.vertices[:, :3] @ item.model[:3, :3].T + item.model[:3, 3]
                    for item in see.items(tile, Solid)
                ]
                spread = in_frame(tile, np.vstack(drawn))
                assert np.ptp(spread, axis=0).max() > (0.7 if name == "sizes" else 0.9), name
                assert np.abs(spread.max(axis=0) + spread.min(axis=0)).max() < 0.9, name


def texts_of(tile):
    """Its labels, the cells of its tables, and its title."""
    if isinstance(tile, View):
        return [tile.title, *(label.text for label in see.items(tile, Label))]
    if isinstance(tile, Plot):
        return [tile.title, *(see.Span(series.name, series.colour) for series in tile.series)]
    tables = [block for block in tile.blocks if isinstance(block, Grid | Matrix)]
    return [cell for table in tables for row in table.rows for cell in row]


def test_q_a_b_and_the_axis_have_their_own_colours_in_every_pane_of_every_lab():
    colours = {"q": DARK.q, "−q": DARK.q, "a": DARK.a, "b": DARK.b, "axis": DARK.axis}
    found = {name: set() for name in colours}
    for lab, values in MODES:
        state = LABS[lab].state.from_values(**values)
        for pane in (*state.model.usual_panes, *state.model.further_panes):
            for text in (text for tile in see.tiles(state, pane) for text in texts_of(tile)):
                if (name := plain(text).strip(" =:")) in colours:
                    letter = name.lstrip("−")
                    (part,) = [part for part in see.parts_of(text) if letter in plain(part)]
                    found[name].add((lab, pane, getattr(part, "colour", None)))
    for name, colour in colours.items():
        assert found[name], name
        assert [place for *place, seen in found[name] if seen != colour] == [], name


def test_a_formula_has_its_symbols_coloured_and_no_other_letters():
    spans = symbols("a(a⁻¹b) and q v q* about the axis", DARK)
    assert "".join(span.text for span in spans) == "a(a⁻¹b) and q v q* about the axis"
    assert [(span.text, span.colour) for span in spans if span.colour] == [
        ("a", DARK.a), ("a⁻¹", DARK.a), ("b", DARK.b), ("q", DARK.q), ("q*", DARK.q),
        ("axis", DARK.axis),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("lab", "values", "words"),
    [
        ("camera", {"camera": "euler", "euler_degrees": (0, 90, 0)}, "Gimbal lock"),
        ("camera", {"near_miss": True}, "229°"),
        ("curves", {"keys": (turn(Y, 0), turn(Y, 240)), "align": False}, "long way"),
        ("curves", {"keys": (turn(Y, 0), turn(Y, 240)), "align": False}, "−0.50"),
        ("algebra", {"topic": "length"}, "|q|² ="),
        ("algebra", {"topic": "drift"}, "|q| ="),
        ("convert", {}, "Please check"),
        ("convert", {}, "Assumed"),
        ("convert", {"q": turn(Y, 90)}, "Gimbal lock"),
        ("convert", {"text": "junk"}, "not read"),
        ("convert", {"text": "junk"}, "Not read"),
        ("convert", {"finder": True, "finder_target": "junk"}, "Not read"),
        ("convert", {"finder": True, "finder_angles": "1 2 77"}, "No convention"),
        ("pipeline", {"scale": (0, 1, 1)}, "zero scale"),
        ("pipeline", {"wrong_order": True}, "wrong order"),
        ("pipeline", {"position": (5, 0, -1)}, "off the side"),
    ],
)
def test_what_goes_wrong_is_said_in_the_alert_colour(lab, values, words):
    state = LABS[lab].state.from_values(**values)
    state.view.unfolded = state.model.further_panes
    scene = see.scene_of(state)
    blocks = [block for tile in scene.tiles if isinstance(tile, Board) for block in tile.blocks]
    cells = [
        cell for block in blocks if isinstance(block, Grid) for row in block.rows for cell in row
    ]
    spans = [part for text in (scene.headline, *blocks, *cells) for part in see.parts_of(text)]
    found = {(s.colour, s.bold) for s in spans if isinstance(s, see.Span) and words in s.text}
    assert found == {(DARK.alert, True)}
