"""The algebra lab's panes. Each topic has a few of them."""

from quatlab.labs.algebra import (
    complex_plane_panes,
    four_numbers_panes,
    half_angle_panes,
    length_panes,
    power_panes,
    product_panes,
    sandwich_panes,
    turn_strips,
)
from quatlab.labs.algebra.code import code
from quatlab.labs.algebra.model import PaneName
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.scene import text
from quatlab.scene.elements import Board, Scene

_HEADLINES = {
    "plane": complex_plane_panes.headline,
    "parts": four_numbers_panes.headline,
    "half": half_angle_panes.headline,
    "vector": sandwich_panes.headline,
    "power": power_panes.headline,
    "length": length_panes.length_headline,
    "drift": length_panes.drift_headline,
}
_QUATERNIONS = {
    "vector": sandwich_panes.numbers,
    "half": sandwich_panes.numbers,
    "power": power_panes.numbers,
}


def scene(state: AlgebraState, context: Context) -> Scene:
    model = state.model
    headline = _HEADLINES.get(model.topic, product_panes.headline)(model, context)
    finding = product_panes.finding(model, context) if model.topic == "order" else ""
    return build_scene(PANES, state, context, headline, finding)


def _numbers(state: AlgebraState, context: Context) -> Board:
    model = state.model
    if model.topic in ("length", "drift"):
        return length_panes.matrices(model, context)
    rows = _QUATERNIONS.get(model.topic, product_panes.numbers)(model)
    return Board([text.quaternion_grid(rows, context.palette)])


def _formula(state: AlgebraState, context: Context) -> Board:
    model = state.model
    return (power_panes.formula if model.topic == "power" else product_panes.formula)(
        model, context
    )


PANES: dict[PaneName, PaneKind[AlgebraState]] = {
    "plane": PaneKind(
        "The plane", "A complex number, and what it does.", complex_plane_panes.plane_views
    ),
    "skewer": PaneKind(
        "The turn", "The turn, with (x, y, z) along its axis.", four_numbers_panes.skewer_view
    ),
    "axis": PaneKind(
        "Axis and angle", "The turn, with no quaternion.", four_numbers_panes.axis_view
    ),
    "bars": PaneKind("Four numbers", "x, y, z and w, to drag.", four_numbers_panes.bars_view),
    "triangle": PaneKind(
        "Half the angle", "Where the numbers come from.", four_numbers_panes.triangle_view
    ),
    "discs": PaneKind("Two discs", "What q and q* each do.", half_angle_panes.discs),
    "steps": PaneKind("Steps", "One turn after another.", product_panes.strips),
    "gap": PaneKind("The two ends", "The turn between ab and ba.", turn_strips.gap_view),
    "paths": PaneKind("Paths", "The path that each route takes.", product_panes.paths, wide=True),
    "vector": PaneKind("The vector", "v, q v and q v q*.", sandwich_panes.vector_view),
    "w": PaneKind("w", "The fourth number, which no arrow can show.", sandwich_panes.w_plot),
    "power": PaneKind("Powers", "a, done t times.", power_panes.power_view),
    "sizes": PaneKind("Sizes", "The model as q v q* leaves it.", length_panes.sizes),
    "size": PaneKind("One model", "Only the model whose q is left as it is.", length_panes.size),
    "cycle": PaneKind(
        "i → j → k", "Each of i, j and k, times the next, is the third.", product_panes.cycle_view
    ),
    "lengths": PaneKind(
        "Length", "The length of q, product by product.", length_panes.plot, wide=True
    ),
    "formula": PaneKind("Formula", "The formula behind the picture.", _formula),
    "numbers": PaneKind("Numbers", "The numbers behind the picture.", _numbers),
    "ijk": PaneKind(
        "i, j and k", "Their products.", lambda _, context: product_panes.ijk_table(context.palette)
    ),
    "code": code_pane(code),
}
