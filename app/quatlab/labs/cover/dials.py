"""Two flat dials: the turn itself, and the quaternion going round at half its speed."""

import numpy as np

from quatlab.labs.cover import belt
from quatlab.labs.cover.state import CoverState
from quatlab.scene import text
from quatlab.scene.camera import flat
from quatlab.scene.figures import arc, on_circle
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Item, Label, View
from quatlab.scene.strokes import curve, dashed, dots, segments
from quatlab.scene.text import Span, bold
from quatlab.scene.transforms import ORIGIN, X, Y

_FRAME = flat(1.62, 1.14)


def dial_view(state: CoverState, palette: Palette) -> View:
    """A spiral, so that the second lap does not hide the first."""

    def spiral(end: float) -> np.ndarray:
        points = arc(X, Y, 0, end)
        return points * (0.62 + 0.03 * np.linspace(0, end, len(points)))[:, np.newaxis]

    whole, swept = spiral(4 * np.pi), spiral(state.angle)
    items: list[Item] = [
        curve(whole, palette.line, 2),
        curve(swept, palette.text, 5),
        segments(ORIGIN, swept[-1], palette.muted, 2),
        dots(swept[-1], palette.text, 18),
        Label(Span("0°", palette.muted), whole[0] + (0, -0.1, 0), X + Y),
        Label(Span("720°", palette.muted), whole[-1] * 1.06),
    ]
    title = [bold("The turn:"), Span(f" θ = {text.angle(state.angle, 0)}")]
    return View("dial", _FRAME, items, title)


def circle_view(state: CoverState, palette: Palette) -> View:
    half = state.angle / 2
    point = on_circle(half)
    items: list[Item] = [
        curve(arc(X, Y), palette.line, 2),
        segments([-X, -Y], [X, Y], palette.line, 1.5),
    ]
    if state.picture == "belt":
        frames = belt.frames(state.angle, state.untwisted)
        items.append(curve(np.column_stack([frames.w, frames.z, 0 * frames.z]), palette.accent, 5))
        title = [bold("The belt"), Span(" as a path in w and z")]
    else:
        items += [
            curve(arc(X, Y, 0, half), palette.accent, 5),
            segments(ORIGIN, point, palette.accent, 2),
            dashed([ORIGIN, -point], palette.alert, 2, dash=0.05),
            dots(-point, palette.alert, 14),
            Label(bold("−q", palette.alert), -point * 0.95 - 0.05 * Y, -2 * point + Y),
        ]
        title = [bold("The quaternion:"), Span(f" θ/2 = {text.angle(half, 0)}")]
    items += [
        dots([X, -X], palette.muted, 7),
        dots(point, palette.accent, 18),
        Label(bold("q", palette.accent), point * 0.93 - 0.05 * Y, 2 * point + Y),
        Label("+1", X * 1.05),
        Label("−1", -X * 1.05),
    ]
    numbers = f"(cos θ/2, sin θ/2) = ({text.fixed(point[0], 2)}, {text.fixed(point[1], 2)})"
    return View("circle", _FRAME, items, title, "" if state.picture == "belt" else numbers)
