"""The model on its way from a to b: by one of the two slerps, or in the lanes of a race."""

from math import pi, tau
from typing import NamedTuple

import numpy as np

from quatlab.labs.journey import marked_point, pointer, trail
from quatlab.labs.riding import ARM, Rider
from quatlab.labs.slerp.methods import METHODS, Name, colour_of, journey_of
from quatlab.labs.slerp.state import End, Mode, SlerpState
from quatlab.labs.timeless import timeless
from quatlab.scene import evidence, figures, text
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Palette, faded
from quatlab.scene.shadows import shadow
from quatlab.scene.stage import Item, Label, View
from quatlab.scene.strokes import Strokes, curve, curved_arrow, dashed, dots
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN, Y
from quatlab.scene.washes import Disc, ground, underlay

SIZE, GHOST_SIZE = 0.66, 0.46
TICKS = 8
_ENDS: dict[End, str] = {"a": "start", "b": "end"}
_IN_THE_WAY = 0.7  # radians from the path's middle within which the model would hide its label


class _Course(NamedTuple):
    """All that stays put while the model travels."""

    floor: float
    ground: Disc
    way: tuple[Item, ...]  # of the slerp in use
    surroundings: tuple[Item, ...]


def travel_view(state: SlerpState, palette: Palette) -> View:
    rider, q = Rider(state.model, state.arm, palette), state.rotation
    colour, course, at = colour_of(state.mode, palette), _course(state, palette), rider.at(q)
    items: list[Item] = [
        course.ground,
        shadow(rider.posed(q, SIZE), course.floor, palette),
        *rider.solid(q, SIZE, colour),
        *course.way,
        *_angle_label(state, state.mode, palette),
        Label(bold("q", colour), at, 0.5 * at, radius=1.7 * SIZE),
        Handle("model", at, SIZE * figures.MODEL_REACH),
        *course.surroundings,
    ]
    title: Text = [
        bold(METHODS[state.mode].title, colour),
        f"  {_progress(state, state.mode)} so far",
    ]
    view = View("travel", state.onlooker(2.95, widen=1.07, lowered=0.25), items, title)
    view.goal = lambda pose: evidence.goal(rider.posed(pose, GHOST_SIZE), palette)
    return view


@timeless
def _course(state: SlerpState, palette: Palette) -> _Course:
    rider, other = Rider(state.model, state.arm, palette), state.other_mode
    floor = min(state.track(state.mode)[:, 1].min(), state.track(other)[:, 1].min(), 0)
    floor = float(floor) - 1.15 * SIZE
    items: list[Item] = []
    axis, angle = (state.b * state.a.conjugate()).to_axis_angle()
    if min(angle, tau - angle) > figures.NO_TURN:
        items.append(dashed(np.outer([-0.7, 0.9], axis), palette.muted, 2.5))
    if state.a.dot(state.b) < 0:
        items += [*_way(state, other, palette), *_angle_label(state, other, palette)]
    for end, role in _ENDS.items():
        pose = getattr(state, end)
        items += [
            *rider.ghost(pose, GHOST_SIZE, bold(f"{role} {end}")),
            Handle(end, rider.at(pose), GHOST_SIZE * figures.MODEL_REACH),
        ]
    way = _way(state, state.mode, palette)
    return _Course(floor, ground(palette, floor * Y, ARM + 1.1), way, tuple(items))


def _way(state: SlerpState, mode: Mode, palette: Palette) -> tuple[Item, ...]:
    """The whole of one slerp's path. The one in use is heavy and shaded."""
    total = journey_of(mode, state.a, state.b).total
    if total < figures.NO_TURN:
        return ()
    points, colour, in_use = state.track(mode), colour_of(mode, palette), mode == state.mode
    heads, last = (0.33, 0.8) if total > pi else (0.68,), len(points) - 1
    width, head = (8, 0.5) if in_use else (5, 0.4)
    return (
        underlay(ORIGIN, points, faded(colour, 0.22 if in_use else 0.16)),
        curve(points, colour, width),
        dots(points[:: last // TICKS] if in_use else points[:0], colour, 2 * width),
        *(
            Strokes(curved_arrow(points[: int(last * at)], colour, width, head=head).rows[-1:])
            for at in heads
        ),
    )


def _angle_label(state: SlerpState, mode: Mode, palette: Palette) -> list[Item]:
    """It keeps clear of where the model stops most often: at the middle, and at the ends."""
    total = journey_of(mode, state.a, state.b).total
    if total < figures.NO_TURN:
        return []
    points, in_use = state.track(mode), mode == state.mode
    beside, inward = points[(len(points) - 1) // (5 if total > pi and in_use else 2)], ORIGIN
    if total <= pi and in_use and abs(state.t - 0.5) * total < _IN_THE_WAY:
        beside, inward = 0.3 * beside, beside
    return [Label(bold(text.angle(total, 0), colour_of(mode, palette)), beside, inward, large=True)]


def _progress(state: SlerpState, name: Name) -> str:
    path = journey_of(name, state.a, state.b)
    return f"{text.angle(path.travelled_by(state.t), 0)} of {text.angle(path.total, 0)}"


def lanes(state: SlerpState, palette: Palette) -> list[View]:
    return [_lane(state, name, palette) for name in state.racers]


def _lane(state: SlerpState, name: Name, palette: Palette) -> View:
    q, colour = METHODS[name].path(state.a, state.b, state.t), colour_of(name, palette)
    size, now = float(q.norm()) ** 2, marked_point(q, state.arm)  # q v q* scales by |q|²
    items: list[Item] = [
        *figures.standing(
            figures.posed(state.model, q, figures.MODEL_SIZE * size), palette, figures.MODEL_SIZE
        ),
        *_lane_markings(state, name, palette),
        pointer(now, colour, palette),
        Handle("racer", now, number=list(METHODS).index(name)),
    ]
    if name == "lerp":
        items.append(evidence.outline(figures.posed(state.model, q), palette.muted))
        items.append(Label(f"size {text.fixed(size, 2)}", ORIGIN, now, radius=1))
    # If only the long titles wrapped, their models would be drawn smaller. So all do, or none.
    in_a_column = len(state.racers) == 3 and state.shown_panes[0] != "race"
    progress = (" " if in_a_column else "\n") + text.unbroken(_progress(state, name))
    title: Text = [bold(METHODS[name].title, colour), progress]
    return View("lane", state.onlooker(1.6, widen=1.15), items, title)


@timeless
def _lane_markings(state: SlerpState, name: Name, palette: Palette) -> tuple[Item, ...]:
    start, end = (marked_point(pose, state.arm) for pose in (state.a, state.b))
    return (
        trail(journey_of(name, state.a, state.b), state.arm, colour_of(name, palette), 3, TICKS),
        dots(np.array([start, end]), palette.text, 9),
        Label(bold("a"), start),
        Label(bold("b"), end),
    )


def ends(state: SlerpState, palette: Palette) -> list[View]:
    views = []
    for end, role in _ENDS.items():
        items: list[Item] = [
            figures.posed(state.model, getattr(state, end)),
            Handle(f"roll {end}", ORIGIN, figures.MODEL_SIZE * figures.MODEL_REACH),
        ]
        title = [bold(end), Span(f" {role}", palette.muted)]
        views.append(View(end, state.onlooker(1.1), items, title))
    return views
