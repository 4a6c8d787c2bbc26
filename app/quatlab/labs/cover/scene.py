"""The double cover's panes, and its headline."""

from quatlab.keys import Action, key_for
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.labs.cover.belt import belt_view, belts, loop_view
from quatlab.labs.cover.code import code
from quatlab.labs.cover.dials import circle_view, dial_view, turn_view
from quatlab.labs.cover.model import CoverModel, PaneName
from quatlab.labs.cover.projection import projection_view
from quatlab.labs.cover.state import CoverState
from quatlab.scene import figures, text
from quatlab.scene.elements import Board, Scene, View
from quatlab.scene.text import Span, Text, bold

_PLAY = key_for(Action.PLAY)


def scene(state: CoverState, context: Context) -> Scene:
    model = state.model
    headline = _belt_headline(model) if model.picture == "belt" else _headline(model, context)
    return build_scene(PANES, state, context, headline)


def _twins(state: CoverState, context: Context) -> list[View]:
    model, palette = state.model, context.palette
    views = []
    for q, symbol in ((model.rotation, "q"), (-model.rotation, "−q")):
        name = bold(symbol, palette.q)
        items = figures.with_ground(figures.posed(state.view.mesh, q), palette)
        camera = state.view.perspective(1.45, lowered=0.35)
        views.append(View("twin", camera, items, ["Turned by ", name], f"w = {text.fixed(q.w, 2)}"))
    return views


def _belts(state: CoverState, context: Context) -> list[View]:
    named = zip(belts(state.model), ("One full turn", "Two full turns"), strict=True)
    return [belt_view(state, belt, name, context) for belt, name in named]


def _loops(state: CoverState, context: Context) -> list[View]:
    return [loop_view(belt, context.palette) for belt in belts(state.model)]


def _numbers(state: CoverState, context: Context) -> Board:
    palette = context.palette
    q = state.model.rotation
    return Board([
        text.line(*text.symbols("q = (sin(θ/2) × axis, cos(θ/2))", palette, bold=True)),
        text.quaternion_grid({"q": q, "−q": -q}, palette),
        text.line(*text.symbols("(−q) v (−q)* = q v q*", palette, bold=True)),
        Span("The minus signs cancel:", palette.muted),
        text.matrix_block("R =", q.to_matrix(), palette),
    ])  # fmt: skip


def _headline(model: CoverModel, context: Context) -> Text:
    palette = context.palette
    degrees = round(model.t * 720)
    if degrees == 360:
        return [
            "After a full turn the model is back, but ",
            bold("q\u00a0=\u00a0−1", palette.q),
            f".\nDrag either knob, or press {_PLAY}.",
        ]
    if degrees == 720:
        return ["Only after two full turns is ", bold("q = +1", palette.q), " again."]
    if model.picture == "projection":
        return text.symbols(
            "As q or −q passes through the centre, the other is infinitely far out.", palette
        )
    return "The quaternion goes round at half the model's speed."


def _belt_headline(model: CoverModel) -> Text:
    if model.untwisted == 1:
        return (
            "No end has moved. Two full turns have come out flat, as their loop has shrunk.\n"
            "One full turn is still there: it has only changed direction."
        )
    if model.t == 1:
        return (
            "At 720° the quaternions make a closed loop, and a loop can shrink to a point.\n"
            f"Press {_PLAY} to move both belts, with their ends held."
        )
    if round(model.t * 720) == 360:
        return (
            "At 360° the cube is back, but the belt cannot be untwisted: its quaternions\n"
            f"run from +1 to −1, and cannot shrink to a point. Press {_PLAY} to go on."
        )
    return "Turning a cube twists its belt. The left one stops at 360°, and the right at 720°."


PANES: dict[PaneName, PaneKind[CoverState]] = {
    "turn": PaneKind("The turn", "The model on its axis.", turn_view),
    "circle": PaneKind("Its quaternion", "q, at half the angle.", circle_view, equal=True),
    "twins": PaneKind("q and −q", "The model, turned by each of them.", _twins, wide=True),
    "dial": PaneKind("Dial", "The angle, on a flat dial.", dial_view),
    "projection": PaneKind("Projection", "All the quaternions of length 1.", projection_view),
    "belts": PaneKind("Belts", "One full turn beside two.", _belts, sided=True),
    "loops": PaneKind("Loops", "Each belt, as a path of quaternions.", _loops, sided=True),
    "numbers": PaneKind("Numbers", "q, −q and their one matrix.", _numbers),
    "code": code_pane(code),
}
