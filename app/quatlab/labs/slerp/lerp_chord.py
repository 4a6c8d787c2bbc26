"""Draws lerp's chord under slerp's arc: equal steps along a chord are unequal along the arc."""

from itertools import pairwise
from math import cos, pi, sin

import numpy as np

from quatlab.labs.common.context import Context
from quatlab.labs.slerp.controller import SlerpHandle
from quatlab.labs.slerp.methods import colour_of
from quatlab.labs.slerp.state import SlerpState
from quatlab.scene import figures, text
from quatlab.scene.camera import orthographic_camera
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.fills import fan
from quatlab.scene.geometry import arc, on_circle, unit
from quatlab.scene.handles import Handle
from quatlab.scene.palette import faded
from quatlab.scene.strokes import curve, dots, segments
from quatlab.scene.text import Text, bold
from quatlab.scene.transforms import ORIGIN, X, Y

STEPS = 6
_TICK = 1.1  # slerp follows the same arc as nlerp, so its steps are marks that stand out from it
_MIN_LABELLED = 1.0  # radians of arc; a shorter one has no room for the steps' labels


def chord_view(state: SlerpState, context: Context) -> View:
    model, palette = state.model, context.palette
    half = abs(model.sweep("shortest")) / 2
    first, last = pi / 2 + half, pi / 2 - half
    a, b = model.chord
    steps = np.linspace(0, 1, STEPS + 1)[:, np.newaxis]
    on_chord = a + (b - a) * steps
    pushed = np.arctan2(on_chord[:, 1], on_chord[:, 0])
    even = np.linspace(first, last, STEPS + 1)
    ticks = np.array([*map(on_circle, even)])
    plain, normalised, steady = (colour_of(name, palette) for name in ("lerp", "nlerp", "shortest"))
    now, at_t = a + (b - a) * model.t, on_circle(first + (last - first) * model.t)
    items: list[Item] = [
        *(
            fan(ORIGIN, arc(X, Y, start, end), faded(normalised, 0.26 if index % 2 else 0.1))
            for index, (start, end) in enumerate(pairwise(pushed))
        ),
        segments(ORIGIN, [*map(on_circle, pushed)], faded(normalised, 0.35), 1.2),
        curve(arc(X, Y, first, last), normalised, 4),
        dots([*map(on_circle, pushed)], normalised, 12),
        dots(ORIGIN, palette.muted),
        segments(a, b, plain, 4),
        dots(on_chord, plain, 12),
        segments(ticks, ticks * _TICK, steady, 5),
        dots(a, palette.a, 16) + dots(b, palette.b, 16),
        segments(at_t, at_t * _TICK, steady, 5),
        figures.handle_dot(at_t * _TICK, steady, palette),
        figures.handle_dot(unit(now), normalised, palette),
        figures.handle_dot(now, plain, palette),
        Handle(SlerpHandle.CHORD, now),
        Label(bold("a", palette.a), a, a + X + Y),
        Label(bold("−b" if model.negates("shortest") else "b", palette.b), b, b - X + Y),
    ]
    labelled = 2 * half > _MIN_LABELLED and state.shown_panes[0] == "chord"
    if labelled:
        for index, (start, end) in enumerate(pairwise(pushed)):
            middle, turned = (start + end) / 2, text.angle(start - end, 0)
            depth = 0.74 if index % 2 else 0.95  # in two rows, since the wedges are narrow
            at = on_circle(middle) * cos(half) / sin(middle) * depth  # under the chord
            items.append(Label(bold(turned, normalised), at, 2 * at, pinned=True))
        for start, end in pairwise(even):
            turned, at = text.angle(start - end, 0), on_circle((start + end) / 2) * 1.02
            items.append(Label(bold(turned, steady), at, pinned=True))
    camera = orthographic_camera(max(sin(half), 0.4) + 0.2, 0.66, (0, 0.6, 0))
    step = bold(text.angle(4 * half / STEPS, 0), steady)
    caption: Text = [
        *(bold("Lerp", plain), " goes straight, and "),
        *(bold("nlerp", normalised), " is pushed out from it. "),
        *("Each step of ", bold("slerp", steady), " turns the model ", step),
        ", twice the angle here." if labelled else ".",
    ]
    title = bold("The short way, in equal steps of t")
    return View("chord", camera, items, title, caption, default_handle=SlerpHandle.CHORD)
