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

_WHOLE_POWERS = {-2: "a⁻²", -1: "a⁻¹", 0: "1", 1: "a", 2: "a²"}


def power_scene(state: AlgebraState, palette: Palette) -> Scene:
    t, log = state.power, state.a.log()
    q = (log * t).exp()
    axis, angle = state.a.to_axis_angle()
    tip = log.xyzw[:3] * min(1.4, 2.2 / max(angle, 1e-9))  # drawn smaller only if it would not fit
    items: list[Item] = [
        figures.posed(state.model, q, 0.5),
        dashed([-2.3 * axis, 2.3 * axis], palette.muted, 1.5),
        trail(_journey(state.a), state.marker, palette.muted, 2.5, ticks=4),
        pointer(marked_point(q, state.marker), palette.accent, palette),
        arrow(ORIGIN, tip * t, palette.accent, 7, Depth.ON_TOP, head=0.3),
        arrow(ORIGIN, tip, palette.extras[0], 3, Depth.ON_TOP),
        Label(bold("t · log a", palette.accent), tip * t),
        Label(bold("log a", palette.extras[0]), tip, tip + Y),
        *(Label(name, marked_point(state.a**n, state.marker)) for n, name in _WHOLE_POWERS.items()),
        *figures.corner_axes(palette, state.view_degrees, 2.1 / state.zoom),
    ]
    turned = bold(text.angle(t * angle, 0), palette.accent)
    board = Board([
        text.line(bold("aᵗ = exp(t · log a)")),
        text.line("log a = axis · angle / 2"),
        text.quaternion_grid({"a": state.a, "log a": log, "t · log a": log * t, "aᵗ": q}, palette),
        [f"{text.fixed(t, 2)} × {text.angle(angle, 0)} = ", turned],
        Span("The arrow's length is half the angle, in radians.", palette.muted),
    ])  # fmt: skip
    left, right = Rect().columns(1, 1)
    headline = "A power keeps the axis and multiplies the angle. Drag t from −2 to 2."
    return Scene(headline, [(left, View("power", state.onlooker(2.25), items)), (right, board)])


@lru_cache(maxsize=2)
def _journey(a: Quaternion) -> Journey:
    return journey(lambda t: a ** (POWERS[0] + t * (POWERS[1] - POWERS[0])), 4, steps_a_leg=40)
