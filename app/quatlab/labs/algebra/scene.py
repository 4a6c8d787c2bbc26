"""The algebra lab's panes. Each topic has a few of them."""

from quatlab.labs.algebra import half, length, parts, plane, power, products, sandwich, steps
from quatlab.labs.algebra.code import code
from quatlab.labs.algebra.state import AlgebraState, PaneName
from quatlab.labs.panes import PaneKind, code_pane, staged
from quatlab.scene import text
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Board, Scene

_HEADLINES = {
    "plane": plane.headline,
    "parts": parts.headline,
    "half": half.headline,
    "vector": sandwich.headline,
    "power": power.headline,
    "length": length.length_headline,
    "drift": length.drift_headline,
}
_QUATERNIONS = {"vector": sandwich.numbers, "half": sandwich.numbers, "power": power.numbers}


def scene(state: AlgebraState, palette: Palette) -> Scene:
    headline = _HEADLINES.get(state.topic, products.headline)(state, palette)
    finding = products.finding(state, palette) if state.topic == "order" else ""
    return staged(PANES, state, palette, headline, finding)


def _numbers(state: AlgebraState, palette: Palette) -> Board:
    if state.topic in ("length", "drift"):
        return length.matrices(state, palette)
    rows = _QUATERNIONS.get(state.topic, products.numbers)(state)
    return Board([text.quaternion_grid(rows, palette)])


def _formula(state: AlgebraState, palette: Palette) -> Board:
    return (power.formula if state.topic == "power" else products.formula)(state, palette)


PANES: dict[PaneName, PaneKind[AlgebraState]] = {
    "plane": PaneKind("The plane", "A complex number, and what it does.", plane.plane_views),
    "skewer": PaneKind("The turn", "The turn, with (x, y, z) along its axis.", parts.skewer_view),
    "axis": PaneKind("Axis and angle", "The turn, with no quaternion.", parts.axis_view),
    "bars": PaneKind("Four numbers", "x, y, z and w, to drag.", parts.bars_view),
    "triangle": PaneKind("Half the angle", "Where the numbers come from.", parts.triangle_view),
    "discs": PaneKind("Two discs", "What q and q* each do.", half.discs),
    "steps": PaneKind("Steps", "One turn after another.", products.strips),
    "gap": PaneKind("The two ends", "The turn between ab and ba.", steps.gap_view),
    "paths": PaneKind("Paths", "The path that each route takes.", products.paths, wide=True),
    "vector": PaneKind("The vector", "v, q v and q v q*.", sandwich.vector_view),
    "w": PaneKind("w", "The fourth number, which no arrow can show.", sandwich.w_plot),
    "power": PaneKind("Powers", "a, done t times.", power.power_view),
    "sizes": PaneKind("Sizes", "The model as q v q* leaves it.", length.sizes),
    "size": PaneKind("One model", "Only the model whose q is left as it is.", length.size),
    "cycle": PaneKind(
        "i → j → k", "Each of i, j and k, times the next, is the third.", products.cycle_view
    ),
    "lengths": PaneKind("Length", "The length of q, product by product.", length.plot, wide=True),
    "formula": PaneKind("Formula", "The formula behind the picture.", _formula),
    "numbers": PaneKind("Numbers", "The numbers behind the picture.", _numbers),
    "ijk": PaneKind(
        "i, j and k", "Their products.", lambda _, palette: products.ijk_table(palette)
    ),
    "code": code_pane(code),
}
