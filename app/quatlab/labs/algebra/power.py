"""Powers: the logarithm is an arrow along the axis, and aᵗ stretches that arrow t times."""

from functools import lru_cache

from quatlab.labs.algebra.state import POWERS, AlgebraState
from quatlab.labs.journey import Journey, journey, marked_point, pointer, trail
from quatlab.rotation import Quaternion
from quatlab.scene import figures, text
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Board, Item, Label, Rect, Scene, View
from quatlab.scene.strokes import Depth, arrow, dashed
from quatlab.scene.text import Span, bold
from quatlab.scene.transforms import ORIGIN, Y

_ARROW_SCALE = 1.15
_WHOLE_POWERS = {-2: "a⁻²", -1: "a⁻¹", 0: "1", 1: "a", 2: "a²"}


def power_scene(state: AlgebraState, palette: Palette) -> Scene:
    t, log = state.power, state.a.log()
    q = (log * t).exp()
    axis, angle = state.a.to_axis_angle()
    tip = log.xyzw[:3] * _ARROW_SCALE
    radius = max(1.9, _ARROW_SCALE * angle * 1.05)  # room for the arrow at t = ±2
    items: list[Item] = [
        figures.posed(state.model, q, 0.42),
        dashed([-1.2 * radius * axis, 1.2 * radius * axis], palette.muted, 1.5),
        trail(_journey(state.a), state.marker, palette.muted, 2.5, ticks=4),
        pointer(marked_point(q, state.marker), palette.accent, palette),
        arrow(ORIGIN, tip * t, palette.accent, 7, Depth.ON_TOP, head=0.3),
        arrow(ORIGIN, tip, palette.extras[0], 3, Depth.ON_TOP),
        Label(bold("t · log a", palette.accent), tip * t + 0.15 * Y, tip * t),
        Label(bold("log a", palette.extras[0]), tip - 0.1 * Y, tip),
        *(Label(name, marked_point(state.a**n, state.marker)) for n, name in _WHOLE_POWERS.items()),
        *figures.corner_axes(palette, state.view_degrees, 1.1 * radius / state.zoom),
    ]
    turned = bold(text.angle(t * angle, 0), palette.accent)
    formulas = Board([
        text.line(bold("aᵗ = exp(t · log a)")),
        text.line("log a = axis · angle / 2", Span(", in radians", palette.muted)),
        text.line(f"{text.fixed(t, 2)} × {text.angle(angle, 0)} = ", turned),
    ])  # fmt: skip
    rows = {"a": state.a, "log a": log, "t · log a": log * t, "aᵗ": q}
    tiles = (
        View("power", state.onlooker(radius), items),
        formulas,
        Board([text.quaternion_grid(rows, palette)]),
    )
    top, bottom = Rect().rows(3, 1)
    headline = "A power keeps the axis and multiplies the angle. Drag t from −2 to 2."
    return Scene(headline, list(zip([top, *bottom.columns(1, 1)], tiles, strict=True)))


@lru_cache(maxsize=2)
def _journey(a: Quaternion) -> Journey:
    return journey(lambda t: a ** (POWERS[0] + t * (POWERS[1] - POWERS[0])), 4, steps_a_leg=40)
