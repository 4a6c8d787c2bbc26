"""The curve on its globe, its speed, and the signs of its keys."""

from itertools import pairwise, zip_longest

import numpy as np

from quatlab.keys import Action, key_for
from quatlab.labs.curves.state import Curve, CurvesState
from quatlab.labs.journey import marked_point, pointer, speed_range, trail
from quatlab.rotation import Quaternion, slerp_naive
from quatlab.rotation.curves import de_casteljau
from quatlab.scene import figures, text
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Board, Item, Label, Plot, Rect, Scene, View
from quatlab.scene.strokes import Depth, dots, segments
from quatlab.scene.text import Grid, Span, Text, bold

TITLES: dict[Curve, str] = {
    "piecewise": "Piecewise slerp",
    "bezier": "Bézier",
    "catmull-rom": "Catmull-Rom",
    "squad": "Squad",
}
_IDEAS: dict[Curve, str] = {
    "piecewise": "One slerp a leg meets every key, but the velocity jumps at each.",
    "bezier": "Slerp between the keys, then between those results, until one is left.",
    "catmull-rom": "Slerps of slerps pass through every key with no jump in velocity.",
    "squad": "Three slerps a leg pass through every key with no jump in velocity.",
}
_RADIUS = 1.78


def scene(state: CurvesState, palette: Palette) -> Scene:
    left, right = Rect().columns(3, 2)
    speed, under = right.rows(1, 1)
    title = [bold(f"Key {state.selected}"), Span("  drag it", palette.muted)]
    key = View(
        "key", state.onlooker(1.1), [figures.posed(state.model, state.edited, opacity=0.7)], title
    )
    if len(state.keys) > 6:  # the table needs the whole width
        speed, ghost, signs = right.rows(3, 2, 4)
    else:
        signs, ghost = under.columns(3, 2)
    return Scene(
        _headline(state, palette),
        [
            (left, _globe_view(state, palette)),
            (speed, _speed_plot(state, palette)),
            (signs, _signs(state, palette)),
            (ghost, key),
        ],
    )


def _globe_view(state: CurvesState, palette: Palette) -> View:
    q, path = state.rotation, state.journey(state.curve)
    stops = marked_point(Quaternion.from_xyzw([key.xyzw for key in state.keys]), state.marker)
    items: list[Item] = [figures.posed(state.model, q, 0.42), figures.globe(palette)]
    if state.curve != "piecewise":
        items.append(trail(state.journey("piecewise"), state.marker, palette.muted, 2))
    if state.curve == "bezier":
        items += _construction(state, palette)
    items += [
        trail(path, state.marker, palette.accent, 3.5, 4 * state.legs),
        dots(stops, palette.text, 13, Depth.GLOBE),
        dots(stops[state.selected - 1], palette.stage, 6, Depth.GLOBE),
        pointer(marked_point(q, state.marker), palette.accent, palette),
        *(Label(bold(str(number)), stop) for number, stop in enumerate(stops, 1)),
        *figures.corner_axes(palette, state.view_degrees, 1.1 * _RADIUS / state.zoom),
    ]
    caption: Text = bold(
        f"{text.angle(path.travelled_by(state.t), 0)} of {text.angle(path.total, 0)} travelled"
    )
    return View(
        "globe", state.onlooker(_RADIUS), items, bold(TITLES[state.curve], palette.accent), caption
    )


def _construction(state: CurvesState, palette: Palette) -> list[Item]:
    """De Casteljau's levels at this t: each level's points, and the slerps between them."""
    levels = de_casteljau(state.chain, state.t)[1:-1]
    if not levels:
        return []
    pairs = [(a.xyzw, b.xyzw) for level in levels for a, b in pairwise(level)]
    ends = Quaternion.from_xyzw(np.array(pairs)[:, :, np.newaxis])
    samples = 17 if len(pairs) < 30 or not state.align else 7
    arcs = marked_point(
        slerp_naive(ends[:, 0], ends[:, 1], np.linspace(0, 1, samples)), state.marker
    )
    inks = (*palette.extras[:2], palette.alert)
    colours = np.array([inks[depth % 3] for depth, level in enumerate(levels) for _ in level[1:]])
    starts, stops = arcs[:, :-1].reshape(-1, 3), arcs[:, 1:].reshape(-1, 3)
    joints = np.vstack([arcs[:, 0], arcs[:, -1]])
    items: list[Item] = [
        segments(starts, stops, colours.repeat(samples - 1, axis=0), 2.2, Depth.GLOBE),
        segments(
            joints, joints, np.vstack([colours, colours]), 9 if len(levels) < 6 else 5, Depth.GLOBE
        ),
    ]
    for depth, level in enumerate(levels[:3]):
        items.append(
            Label(Span(f"level {depth + 1}", inks[depth]), marked_point(level[0], state.marker))
        )
    return items


def _speed_plot(state: CurvesState, palette: Palette) -> Plot:
    series = [state.journey(state.curve).speed_series(TITLES[state.curve], palette.accent)]
    if state.curve != "piecewise":
        series.insert(0, state.journey("piecewise").speed_series("piecewise", palette.muted))
    keys_at = [leg / state.legs for leg in range(1, state.legs)]
    title = bold("Speed, ° per unit t")
    return Plot(title, series, (0, 1), speed_range(series), "t", state.t, keys_at)


def _signs(state: CurvesState, palette: Palette) -> Board:
    """Whether each key is used as given or negated, and its dot product with the next."""
    chain, count = state.chain, len(state.keys)
    rows: list[list[Text]] = []
    for index, (key, following) in enumerate(zip_longest(chain, chain[1:])):
        negated = key.dot(state.keys[index % count]) < 0
        row: list[Text] = [
            str(index % count + 1),
            bold("−q", palette.accent) if negated else "+q",
            "",
        ]
        if following is not None:
            dot = key.dot(following)
            row[2] = Span(text.padded(dot, 2), palette.alert if dot < 0 else None, bold=dot < 0)
        rows.append(row)
    header: list[Text] = [Span(name, palette.muted) for name in ("key", "used", "q·next")]
    if count <= 6:
        return Board([Grid([header, *rows])])
    half = -(-len(rows) // 2)
    pairs = zip_longest([header, *rows[:half]], [header, *rows[half:]])
    return Board([Grid([[*left, " ", *(right or [])] for left, right in pairs if left])])


def _headline(state: CurvesState, palette: Palette) -> Text:
    chain = state.chain
    for leg, (a, b) in enumerate(pairwise(chain)):
        if a.dot(b) < 0:
            ends = f"{leg + 1} → {(leg + 1) % len(state.keys) + 1}"
            warning = bold(f"Leg {ends} goes the long way:", palette.alert)
            return [warning, " its dot product is negative. Try Align signs."]
    if state.loop and chain[0].dot(chain[-1]) < 0:
        return [
            "Every leg goes the short way, and the loop ",
            bold("comes home as −q", palette.accent),
            ".\nThe pose is the same; the signs repeat only after two laps.",
        ]
    advice = f"Press {key_for(Action.PLAY)}, and watch the speed at the keys."
    if state.curve == "bezier":
        advice = (
            "As a loop it has a corner at key 1."
            if state.loop
            else f"Press {key_for(Action.PLAY)}, and watch each level slide along the last."
        )
    return f"{_IDEAS[state.curve]}\n{advice}"
