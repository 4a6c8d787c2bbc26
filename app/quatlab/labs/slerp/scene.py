"""The slerp lab's stage: the lanes of the race, the two ends, and the reason."""

from math import pi

from quatlab.keys import Action, key_for
from quatlab.labs.journey import marked_point, pointer, trail
from quatlab.labs.slerp.circle import DEGENERATE, circle_view, formula, omega
from quatlab.labs.slerp.methods import METHODS, Name, colour_of, journey_of
from quatlab.labs.slerp.state import End, SlerpState
from quatlab.scene import figures, text
from quatlab.scene.palette import Palette, faded
from quatlab.scene.stage import Item, Label, Rect, Scene, Tile, View
from quatlab.scene.strokes import dots
from quatlab.scene.text import Span, Text, bold

TICKS = 12


def scene(state: SlerpState, palette: Palette) -> Scene:
    lanes = [_lane(state, name, palette) for name in state.shown]
    ghosts = [_ghost(state, "a", palette), _ghost(state, "b", palette)]
    circle, board = circle_view(state, palette), formula(state, palette)
    if len(lanes) == 1:
        left, right = Rect().columns(3, 2)
        track, under = left.rows(4, 1)
        why, ends = right.rows(3, 2)
        places = [track, *ends.columns(1, 1), why, under]
    else:
        track, under = Rect().rows(7, 3) if len(lanes) > 3 else Rect().rows(3, 2)
        places = [*_grid(track, len(lanes)), *under.columns(3, 3, 5, 11)]
    tiles: list[Tile] = [*lanes, *ghosts, circle, board]
    return Scene(_headline(state, palette), list(zip(places, tiles, strict=True)))


def _grid(area: Rect, count: int) -> list[Rect]:
    if count <= 4:
        return area.columns(*[1] * count)
    top, bottom = area.rows(1, 1)
    return [*top.columns(1, 1, 1), *bottom.columns(*[1] * (count - 3))]


def _lane(state: SlerpState, name: Name, palette: Palette) -> View:
    path, colour = journey_of(name, state.a, state.b), colour_of(name, palette)
    q = METHODS[name].path(state.a, state.b, state.t)
    size = q.norm() ** 2  # q v q* scales by |q|²
    start, end = marked_point(state.a, state.marker), marked_point(state.b, state.marker)
    crowded = len(state.shown) > 4
    items: list[Item] = [
        figures.posed(state.model, q, figures.MODEL_SIZE * size),
        trail(path, state.marker, colour, 2.5 if crowded else 4, TICKS),
        dots([start, end], palette.text, 9),
        pointer(marked_point(q, state.marker), colour, palette),
        Label(bold("a"), start),
        Label(bold("b"), end),
    ]
    if not state.race:
        other = journey_of(state.other_mode, state.a, state.b)
        other_colour = faded(colour_of(state.other_mode, palette), 0.8)
        items.insert(0, trail(other, state.marker, other_colour, 2))
        items += figures.corner_axes(palette, state.view_degrees, 1.85 / state.zoom)
    progress = f"{text.angle(path.travelled_by(state.t), 0)} of {text.angle(path.total, 0)}"
    if name == "lerp":
        progress += f", size {text.fixed(size, 2)}"
    title, camera = bold(METHODS[name].title, colour), state.onlooker(1.85)
    if crowded:
        return View("lane", camera, items, [title, f"  {progress}"])
    return View(
        "lane", camera, items, title, bold(f"{progress} travelled" if not state.race else progress)
    )


def _ghost(state: SlerpState, end: End, palette: Palette) -> View:
    items = [figures.posed(state.model, getattr(state, end), opacity=0.7)]
    title = [bold(end), Span(" start" if end == "a" else " end", palette.muted)]
    return View(end, state.onlooker(1.1), items, title)


def _headline(state: SlerpState, palette: Palette) -> Text:
    key = key_for(Action.SWITCH_PATH)
    if omega(state.a, state.b) > pi - DEGENERATE:
        return (
            "b = −a is the same pose, so the shortest path stays still. "
            "The naive full turn has no axis of its own: we chose the model's X."
        )
    if state.race:
        play = key_for(Action.PLAY)
        return (
            f"Press {play} to race.\nDots mark equal steps of t, so uneven dots mean uneven speed."
        )
    naive, shortest = (
        text.angle(journey_of(name, state.a, state.b).total, 0) for name in ("naive", "shortest")
    )
    if state.a.dot(state.b) >= 0:
        return f"a·b is not negative, so both slerps travel {shortest}. Negate b to part them."
    return [
        "Naive slerp travels ",
        bold(naive, palette.alert),
        " where ",
        bold(shortest, palette.accent),
        f" would do. Drag t, and press {key} to switch.",
    ]
