"""The curve through its keyframes, its speed, and the signs of those keyframes."""

from itertools import pairwise, zip_longest

from quatlab.keys import Action, key_for
from quatlab.labs.common.caching import cached_ignoring_t
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.labs.common.pose_on_arm import ARM, PoseOnArm
from quatlab.labs.common.sampled_path import speed_plot, trail
from quatlab.labs.common.silhouette_clipping import clipped
from quatlab.labs.curves.code import code
from quatlab.labs.curves.construction import construction_view
from quatlab.labs.curves.keyframes import HALF_VIEW, keyframes, model_size
from quatlab.labs.curves.state import Curve, CurvesState, PaneName
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.elements import Board, Item, Plot, Scene, Solid, View
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Palette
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


def scene(state: CurvesState, palette: Palette) -> Scene:
    return build_scene(PANES, state, palette, _headline(state, palette))


def _curve_view(state: CurvesState, palette: Palette) -> View:
    on_arm, q = PoseOnArm(state.model, state.marker, palette), state.rotation
    path, size = state.sampled_path(state.curve), model_size(state)
    model, (ghosts, lines, scenery) = on_arm.posed(q, size), _course(state, palette)
    arm = segments(ORIGIN, on_arm.at(q), palette.q, 4) + dots(ORIGIN, palette.text, 11)
    lines += (clipped(arm, ghosts, state.view_degrees),)
    items: list[Item] = [
        model,
        Handle("model", on_arm.at(q), size * figures.MODEL_REACH),
        *ghosts,
        *scenery,
        *(clipped(line, [model], state.view_degrees) for line in lines),
    ]
    progress = (
        f"  {text.angle(path.travelled_by(state.t), 0)} of {text.angle(path.total, 0)} so far"
    )
    title: Text = [bold(TITLES[state.curve], palette.q), progress]
    camera = state.orthographic_camera(HALF_VIEW, HALF_VIEW)
    return View(
        "curve",
        camera,
        items,
        title,
        goal=lambda q: motion_cues.goal(on_arm.posed(q, size), palette),
    )


@cached_ignoring_t
def _course(
    state: CurvesState, palette: Palette
) -> tuple[tuple[Solid, ...], tuple[Strokes, ...], tuple[Item, ...]]:
    """What stays put as the model travels: ghosts, lines that it may cover, and the rest."""
    ghosts, ties, marks = keyframes(state, palette)
    fill, rim = figures.glass_ball(palette, state.view_degrees, ARM)
    assert isinstance(rim, Strokes)
    lines = [rim + figures.globe(palette, ARM)]
    if state.curve != "piecewise":
        lines.append(
            trail(state.sampled_path("piecewise"), state.marker, palette.muted, 3, radius=ARM)
        )
    lines += [
        trail(state.sampled_path(state.curve), state.marker, palette.q, 5, 4 * state.legs, ARM),
        ties,
    ]
    seen = tuple(clipped(line, ghosts, state.view_degrees) for line in lines)
    return tuple(ghosts), seen, (fill, *marks)


def _speed(state: CurvesState, palette: Palette) -> Plot:
    series = [state.sampled_path(state.curve).speed_series(TITLES[state.curve], palette.q)]
    if state.curve != "piecewise":
        series.append(state.sampled_path("piecewise").speed_series("piecewise", palette.muted))
    return speed_plot(series, state.t, [leg / state.legs for leg in range(1, state.legs)])


def _keyframe(state: CurvesState, palette: Palette) -> View:
    items: list[Item] = [
        figures.posed(state.model, state.edited),
        Handle("roll", ORIGIN, figures.MODEL_SIZE * figures.MODEL_REACH),
    ]
    return View("keyframe", state.orbit_camera(1.1), items, bold(f"Keyframe {state.selected}"))


def _numbers(state: CurvesState, palette: Palette) -> Board:
    rows = {f"no. {state.selected}": state.edited, "at t": state.rotation}
    return Board([text.quaternion_grid(rows, palette)])


def _signs(state: CurvesState, palette: Palette) -> Board:
    """Whether each keyframe is kept as given or negated, and its dot product with the next."""
    chain, count = state.chain, len(state.keys)
    rows: list[list[Text]] = [[Span(name, palette.muted) for name in ("keyframe", "sign", "dot")]]
    for index, (key, following) in enumerate(zip_longest(chain, chain[1:])):
        negated = key.dot(state.keys[index % count]) < 0
        row: list[Text] = [str(index % count + 1), bold("negated") if negated else "kept", ""]
        if following is not None:
            dot = key.dot(following)
            row[2] = Span(text.padded(dot, 2), palette.alert if dot < 0 else None, bold=dot < 0)
        rows.append(row)
    return Board([Grid(rows), Span("dot: its dot product with the next", palette.muted)])


def _headline(state: CurvesState, palette: Palette) -> Text:
    chain = state.chain
    for leg, (a, b) in enumerate(pairwise(chain)):
        if a.dot(b) < 0:
            ends = f"{leg + 1} to {(leg + 1) % len(state.keys) + 1}"
            warning = bold(f"From {ends} it goes the long way:", palette.alert)
            return [warning, " their dot product is negative.\nTry Align signs."]
    if state.loop and chain[0].dot(chain[-1]) < 0:
        return [
            "Every slerp goes the short way, and the loop ",
            bold("comes home as −q"),
            ".\nThe pose is the same; the signs repeat only after two laps.",
        ]
    advice = f"Drag a numbered keyframe, or press {key_for(Action.PLAY)} to play."
    if state.curve == "bezier" and state.loop:
        advice = "As a loop it has a corner at keyframe 1."
    return f"{_IDEAS[state.curve]}\n{advice}"


PANES: dict[PaneName, PaneKind[CurvesState]] = {
    "curve": PaneKind("The curve", "The model on its way through the keyframes.", _curve_view),
    "slerps": PaneKind("Its slerps", "How the pose at t is made.", construction_view),
    "speed": PaneKind("Speed", "How fast the model turns, at each t.", _speed),
    "signs": PaneKind("Signs", "Which keyframes are negated, and why.", _signs),
    "keyframe": PaneKind("Keyframe", "The chosen keyframe, to roll under the mouse.", _keyframe),
    "numbers": PaneKind("Numbers", "The chosen keyframe, and the pose at t.", _numbers),
    "code": code_pane(code),
}
