"""Why a straight line is not good enough: equal steps along a chord are unequal along its arc."""

from itertools import pairwise
from math import cos, pi, sin

import numpy as np

from quatlab.labs.slerp.methods import colour_of
from quatlab.labs.slerp.state import SlerpState
from quatlab.scene import figures, text
from quatlab.scene.camera import flat
from quatlab.scene.geometry import arc, on_circle, unit
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Palette, faded
from quatlab.scene.stage import Item, Label, View
from quatlab.scene.strokes import curve, dots, segments
from quatlab.scene.text import Span, bold
from quatlab.scene.transforms import ORIGIN, X, Y
from quatlab.scene.washes import fan

STEPS = 6
SLERP_RADIUS = 1.17  # slerp's arc is nlerp's, drawn further out so that the two can be compared
_LEAST_LABELLED = 0.5  # radians of arc; in less, the steps' labels have no room


def chord_view(state: SlerpState, palette: Palette) -> View:
    half = abs(state.sweep("shortest")) / 2
    first, last = pi / 2 + half, pi / 2 - half
    a, b = state.chord
    steps = np.linspace(0, 1, STEPS + 1)[:, np.newaxis]
    on_chord = a + (b - a) * steps
    pushed = np.arctan2(on_chord[:, 1], on_chord[:, 0])
    even = np.linspace(first, last, STEPS + 1)
    plain, normalised, steady = (colour_of(name, palette) for name in ("lerp", "nlerp", "shortest"))
    now = a + (b - a) * state.t
    items: list[Item] = [
        *(
            fan(ORIGIN, arc(X, Y, start, end), faded(normalised, 0.26 if index % 2 else 0.1))
            for index, (start, end) in enumerate(pairwise(pushed))
        ),
        segments(ORIGIN, [*map(on_circle, pushed)], faded(normalised, 0.6), 1.5),
        curve(arc(X, Y, first, last), normalised, 4),
        dots([*map(on_circle, pushed)], normalised, 12),
        dots(ORIGIN, palette.muted),
        segments(a, b, plain, 4),
        dots(on_chord, plain, 12),
        curve(arc(X, Y, first, last) * SLERP_RADIUS, steady, 4),
        dots(np.array([*map(on_circle, even)]) * SLERP_RADIUS, steady, 12),
        figures.knob(on_circle(first + (last - first) * state.t) * SLERP_RADIUS, steady, palette),
        figures.knob(unit(now), normalised, palette),
        figures.knob(now, plain, palette),
        Handle("chord", now),
        Label(bold("a"), a, a + X + Y),
        Label(bold("−b" if state.negates("shortest") else "b"), b, b - X + Y),
        Label(bold("lerp", plain), cos(half) * Y - 0.04 * Y, Y),
        Label(bold("nlerp", normalised), on_circle(pushed[1]) * 0.5, 0.6 * Y),
        Label(bold("slerp", steady), Y * (SLERP_RADIUS + 0.07)),
    ]
    if 2 * half > _LEAST_LABELLED:
        for marks, radius, colour in ((pushed, 1.0, normalised), (even, SLERP_RADIUS, steady)):
            for start, end in pairwise(marks):
                turned = Span(text.angle(2 * (start - end), 0), colour)
                items.append(Label(turned, on_circle((start + end) / 2) * (radius - 0.005)))
    camera = flat(max(sin(half) * SLERP_RADIUS, 0.4) + 0.24, 0.72, (0, 0.64, 0))
    return View("chord", camera, items, bold("The turn in each equal step of t"), knob="chord")
