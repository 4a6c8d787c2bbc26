"""The algebra lab's panes. Each topic has a few of them."""

from quatlab.labs.algebra import (
    complex_plane,
    four_numbers_view,
    half_angle,
    power,
    products,
    sandwich,
    turn_strips,
    unit_length,
)
from quatlab.labs.algebra.code import code
from quatlab.labs.algebra.model import PaneName
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.scene import text
from quatlab.scene.elements import Board, Scene

_HEADLINES = {
    "plane": complex_plane.headline,
    "parts": four_numbers_view.headline,
    "half": half_angle.headline,
    "vector": sandwich.headline,
    "power": power.headline,
    "length": unit_length.length_headline,
    "drift": unit_length.drift_headline,
}
_QUATERNIONS = {"vector": sandwich.numbers, "half": sandwich.numbers, "power": power.numbers}


def scene(state: AlgebraState, context: Context) -> Scene:
    model = state.model
    headline = _HEADLINES.get(model.topic, products.headline)(model, context)
    finding = products.finding(model, context) if model.topic == "order" else ""
    return build_scene(PANES, state, context, headline, finding)


def _numbers(state: AlgebraState, context: Context) -> Board:
    model = state.model
    if model.topic in ("length", "drift"):
        return unit_length.matrices(model, context)
    rows = _QUATERNIONS.get(model.topic, products.numbers)(model)
    return Board([text.quaternion_grid(rows, context.palette)])


def _formula(state: AlgebraState, context: Context) -> Board:
    model = state.model
    return (power.formula if model.topic == "power" else products.formula)(model, context)


PANES: dict[PaneName, PaneKind[AlgebraState]] = {
    "plane": PaneKind(
        "The plane", "A complex number, and what it does.", complex_plane.plane_views
    ),
    "skewer": PaneKind(
        "The turn", "The turn, with (x, y, z) along its axis.", four_numbers_view.skewer_view
    ),
    "axis": PaneKind(
        "Axis and angle", "The turn, with no quaternion.", four_numbers_view.axis_view
    ),
    "bars": PaneKind("Four numbers", "x, y, z and w, to drag.", four_numbers_view.bars_view),
    "triangle": PaneKind(
        "Half the angle", "Where the numbers come from.", four_numbers_view.triangle_view
    ),
    "discs": PaneKind("Two discs", "What q and q* each do.", half_angle.discs),
    "steps": PaneKind("Steps", "One turn after another.", products.strips),
    "gap": PaneKind("The two ends", "The turn between ab and ba.", turn_strips.gap_view),
    "paths": PaneKind("Paths", "The path that each route takes.", products.paths, wide=True),
    "vector": PaneKind("The vector", "v, q v and q v q*.", sandwich.vector_view),
    "w": PaneKind("w", "The fourth number, which no arrow can show.", sandwich.w_plot),
    "power": PaneKind("Powers", "a, done t times.", power.power_view),
    "sizes": PaneKind("Sizes", "The model as q v q* leaves it.", unit_length.sizes),
    "size": PaneKind("One model", "Only the model whose q is left as it is.", unit_length.size),
    "cycle": PaneKind(
        "i → j → k", "Each of i, j and k, times the next, is the third.", products.cycle_view
    ),
    "lengths": PaneKind(
        "Length", "The length of q, product by product.", unit_length.plot, wide=True
    ),
    "formula": PaneKind("Formula", "The formula behind the picture.", _formula),
    "numbers": PaneKind("Numbers", "The numbers behind the picture.", _numbers),
    "ijk": PaneKind(
        "i, j and k", "Their products.", lambda _, context: products.ijk_table(context.palette)
    ),
    "code": code_pane(code),
}
