"""The curve through its keyframes, its speed, and the signs of those keyframes."""

from itertools import pairwise, zip_longest

from quatlab.keys import Action, key_for
from quatlab.labs.common.caching import cached_ignoring_t
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.labs.common.pose_on_arm import ARM, PoseOnArm
from quatlab.labs.common.sampled_path import speed_plot, trail
from quatlab.labs.common.silhouette_clipping import clipped
from quatlab.labs.curves.code import code
from quatlab.labs.curves.construction_view import construction_view
from quatlab.labs.curves.controller import CurvesHandle
from quatlab.labs.curves.keyframe_ghosts import HALF_VIEW, keyframes, mesh_size
from quatlab.labs.curves.model import Curve, CurvesModel, PaneName
from quatlab.labs.curves.state import CurvesState
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.elements import Board, Item, Plot, Scene, Solid, View
from quatlab.scene.handles import Handle
from quatlab.scene.strokes import Strokes, dots, segments
from quatlab.scene.text import Grid, Span, Text, bold
from quatlab.scene.transforms import ORIGIN

TITLES: dict[Curve, str] = {
    "piecewise": "Piecewise slerp",
    "bezier": "Bézier",
    "catmull-rom": "Catmull-Rom",
    "squad": "Squad",
}
_IDEAS: dict[Curve, str] = {
    "piecewise": "One slerp from each keyframe to the next jerks at every corner.",
    "bezier": "Slerp between the keyframes, then between those results, until one is left.",
    "catmull-rom": "Slerps of slerps pass through every keyframe, with no jerk.",
    "squad": "Three slerps at a time pass through every keyframe, with no jerk.",
}


def scene(state: CurvesState, context: Context) -> Scene:
    return build_scene(PANES, state, context, _headline(state.model, context))


def _curve_view(state: CurvesState, context: Context) -> View:
    model, view, palette = state.model, state.view, context.palette
    on_arm, q = PoseOnArm(view.mesh, model.marker, palette), model.rotation
    path, size = model.sampled_path(model.curve), mesh_size(model)
    solid, (ghosts, lines, scenery) = on_arm.posed(q, size), _static_items(state, context)
    arm = segments(ORIGIN, on_arm.at(q), palette.q, 4) + dots(ORIGIN, palette.text, 11)
    lines += (clipped(arm, ghosts, view.degrees),)
    items: list[Item] = [
        solid,
        Handle(CurvesHandle.MESH, on_arm.at(q), size * figures.MESH_RADIUS),
        *ghosts,
        *scenery,
        *(clipped(line, [solid], view.degrees) for line in lines),
    ]
    so_far = f"  {text.angle(path.travelled_by(model.t), 0)} of {text.angle(path.total, 0)} so far"
    title: Text = [bold(TITLES[model.curve], palette.q), so_far]
    tile = View("curve", view.orthographic(HALF_VIEW, HALF_VIEW), items, title)
    tile.goal = lambda q: motion_cues.goal(on_arm.posed(q, size), palette)
    return tile


@cached_ignoring_t
def _static_items(
    state: CurvesState, context: Context
) -> tuple[tuple[Solid, ...], tuple[Strokes, ...], tuple[Item, ...]]:
    """The parts that do not change with t: ghosts, lines that the mesh may hide, and the rest."""
    model, palette = state.model, context.palette
    ghosts, leaders, marks = keyframes(state, context)
    fill, rim = figures.glass_ball(palette, state.view.degrees, ARM)
    assert isinstance(rim, Strokes)
    lines = [rim + figures.globe(palette, ARM)]
    if model.curve != "piecewise":
        piecewise = model.sampled_path("piecewise")
        lines.append(trail(piecewise, model.marker, palette.muted, 3, radius=ARM))
    lines += [
        trail(model.sampled_path(model.curve), model.marker, palette.q, 5, 4 * model.legs, ARM),
        leaders,
    ]
    visible = tuple(clipped(line, ghosts, state.view.degrees) for line in lines)
    return tuple(ghosts), visible, (fill, *marks)


def _speed(state: CurvesState, context: Context) -> Plot:
    model, palette = state.model, context.palette
    series = [model.sampled_path(model.curve).speed_series(TITLES[model.curve], palette.q)]
    if model.curve != "piecewise":
        series.append(model.sampled_path("piecewise").speed_series("piecewise", palette.muted))
    return speed_plot(series, model.t, [leg / model.legs for leg in range(1, model.legs)])


def _keyframe(state: CurvesState, context: Context) -> View:
    items: list[Item] = [
        figures.posed(state.view.mesh, state.model.edited),
        Handle(CurvesHandle.KEYFRAME_POSE, ORIGIN, figures.MESH_SIZE * figures.MESH_RADIUS),
    ]
    title = bold(f"Keyframe {state.model.selected}")
    return View("keyframe", state.view.perspective(1.1), items, title)


def _numbers(state: CurvesState, context: Context) -> Board:
    model = state.model
    rows = {f"no. {model.selected}": model.edited, "at t": model.rotation}
    return Board([text.quaternion_grid(rows, context.palette)])


def _signs(state: CurvesState, context: Context) -> Board:
    """Whether each keyframe is kept as given or negated, and its dot product with the next."""
    model, palette = state.model, context.palette
    chain, count = model.chain, len(model.keys)
    rows: list[list[Text]] = [[Span(name, palette.muted) for name in ("keyframe", "sign", "dot")]]
    for index, (key, following) in enumerate(zip_longest(chain, chain[1:])):
        negated = key.dot(model.keys[index % count]) < 0
        row: list[Text] = [str(index % count + 1), bold("negated") if negated else "kept", ""]
        if following is not None:
            dot = key.dot(following)
            row[2] = Span(text.padded(dot, 2), palette.alert if dot < 0 else None, bold=dot < 0)
        rows.append(row)
    return Board([Grid(rows), Span("dot: its dot product with the next", palette.muted)])


def _headline(model: CurvesModel, context: Context) -> Text:
    chain = model.chain
    for leg, (a, b) in enumerate(pairwise(chain)):
        if a.dot(b) < 0:
            ends = f"{leg + 1} to {(leg + 1) % len(model.keys) + 1}"
            warning = bold(f"From {ends} it goes the long way:", context.palette.alert)
            return [warning, " their dot product is negative.\nTry Align signs."]
    if model.loop and chain[0].dot(chain[-1]) < 0:
        return [
            "Every slerp goes the short way, and the loop ",
            bold("comes home as −q"),
            ".\nThe pose is the same; the signs repeat only after two laps.",
        ]
    advice = f"Drag a numbered keyframe, or press {key_for(Action.PLAY)} to play."
    if model.curve == "bezier" and model.loop:
        advice = "As a loop it has a corner at keyframe 1."
    return f"{_IDEAS[model.curve]}\n{advice}"


PANES: dict[PaneName, PaneKind[CurvesState]] = {
    "curve": PaneKind("The curve", "The model on its way through the keyframes.", _curve_view),
    "slerps": PaneKind("Its slerps", "How the pose at t is made.", construction_view),
    "speed": PaneKind("Speed", "How fast the model turns, at each t.", _speed),
    "signs": PaneKind("Signs", "Which keyframes are negated, and why.", _signs),
    "keyframe": PaneKind("Keyframe", "The chosen keyframe, to roll under the mouse.", _keyframe),
    "numbers": PaneKind("Numbers", "The chosen keyframe, and the pose at t.", _numbers),
    "code": code_pane(code),
}
