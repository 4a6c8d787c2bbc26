"""Why there are two ways: the great circle through a and b on the unit sphere in four dimensions.

Drawn flat, with a at angle 0 and b at angle Ω. An angle here is half the turn that it stands for.
"""

from math import pi, sin

from quatlab.labs.slerp.state import SlerpState
from quatlab.rotation import Quaternion
from quatlab.scene import text
from quatlab.scene.camera import flat
from quatlab.scene.figures import arc, on_circle
from quatlab.scene.palette import Palette, faded
from quatlab.scene.stage import Board, Item, Label, View
from quatlab.scene.strokes import curve, dashed, dots, segments
from quatlab.scene.text import Block, Span, bold
from quatlab.scene.transforms import ORIGIN, X, Y

DEGENERATE = 1e-6  # radians from 0 or π at which sin Ω is too small to divide by


def omega(a: Quaternion, b: Quaternion) -> float:
    """The angle between a and b as vectors, so that cos Ω = a·b."""
    return float(a.difference(b).to_axis_angle()[1] / 2)


def circle_view(state: SlerpState, palette: Palette) -> View:
    long_way, short_way = state.sweep("naive"), state.sweep("shortest")
    ways = {"naive": (long_way, palette.alert), "shortest": (short_way, palette.accent)}
    (sweep, colour), (other_sweep, other_colour) = ways[state.mode], ways[state.other_mode]
    a, b, point = X, on_circle(long_way), on_circle(sweep * state.t)
    chord_end = on_circle(short_way)

    items: list[Item] = [
        curve(arc(X, Y), palette.line, 2),
        dashed([b, -b], palette.line, 1.5, dash=0.05),
        segments(ORIGIN, [a, on_circle(sweep)], palette.muted, 1.5),
        curve(arc(X, Y, 0, sweep) * 0.2, palette.muted, 1.5),
        dashed([a, chord_end], palette.muted, 2, dash=0.04),
        dots(a + (chord_end - a) * state.t, palette.muted, 8),
        curve(arc(X, Y, 0, other_sweep), faded(other_colour, 0.8), 2.5),
        curve(arc(X, Y, 0, sweep), colour, 6),
        dots([a, b, -b], palette.text, 10),
        dots(point, palette.text, 17),
        dots(point, colour, 12),
        Label(bold("a"), a),
        Label(bold("b"), b),
        Label(bold("−b"), -b),
        Label(bold("q", colour), point),
        Label("Ω", on_circle(sweep / 2) * 0.2),
    ]
    if abs(short_way) > 0.4:
        items.append(Label(Span("lerp", palette.muted), (a + chord_end) / 2, a + chord_end))
    title = [bold("Why")] if state.race else [bold("Why: "), Span("b and −b are one pose")]
    return View("circle", flat(1.3, 1.24), items, title)


def formula(state: SlerpState, palette: Palette) -> Board:
    """The sine form of slerp, with its live weights."""
    negated = state.negates(state.mode)
    end, name = (-state.b, "(−b)") if negated else (state.b, "b")
    angle, t, dot = omega(state.a, end), state.t, state.a.dot(state.b)
    verdict = ", so use −b" if negated else ", the long way" if dot < -5e-4 else ""
    colour = palette.alert if state.mode == "naive" else palette.accent
    blocks: list[Block] = [
        [
            "a·b = ",
            bold(text.fixed(dot, 4) + verdict, colour),
            f".   Ω\u00a0=\u00a0{text.angle(angle)}",
        ],
        text.line(f"q = [sin((1−t)Ω) a + sin(tΩ) {name}] / sin Ω"),
    ]
    if angle > pi - DEGENERATE:
        return Board([*blocks, "sin Ω = 0: any circle would do."])
    if angle < DEGENERATE:
        weights = 1 - t, t  # the limit of the sines
    else:
        weights = sin((1 - t) * angle) / sin(angle), sin(t * angle) / sin(angle)
    first, second = (bold(text.fixed(weight), colour) for weight in weights)
    return Board([*blocks, ["q = ", first, " a + ", second, f" {name}"]])
