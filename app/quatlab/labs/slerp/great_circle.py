"""Draws the great circle through a and b on the 4D unit sphere, to show why there are two ways.

Drawn flat, with a at angle 0 and b at angle Ω. An angle here is half the turn that it stands for.
"""

from math import pi, sin

import numpy as np

from quatlab.labs.common.caching import cached_ignoring_t
from quatlab.labs.common.context import Context
from quatlab.labs.slerp.controller import SlerpHandle
from quatlab.labs.slerp.methods import colour_of
from quatlab.labs.slerp.model import SlerpModel
from quatlab.labs.slerp.state import SlerpState
from quatlab.rotation import Quaternion
from quatlab.scene import figures, text
from quatlab.scene.camera import orthographic_camera
from quatlab.scene.elements import Board, Item, Label, View
from quatlab.scene.fills import fan
from quatlab.scene.geometry import arc, on_circle
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Palette, faded
from quatlab.scene.strokes import Shape, arrow, curve, curved_arrow, dashed, dots, segments, trimmed
from quatlab.scene.text import Block, Span, bold
from quatlab.scene.transforms import ORIGIN, X, Y

DEGENERATE = 1e-6  # radians from 0 or π at which sin Ω is too small to divide by


def omega(a: Quaternion, b: Quaternion) -> float:
    """The angle between a and b as vectors, so that cos Ω = a·b."""
    return float(a.difference(b).to_axis_angle()[1] / 2)


def circle_view(state: SlerpState, context: Context) -> View:
    model, palette = state.model, context.palette
    sweep, diagram, notes = _diagram(state, context)
    q = on_circle(sweep * model.t)
    items: list[Item] = [
        Handle(SlerpHandle.Q, q),
        *diagram,
        figures.handle_dot(q, palette.q, palette),
        Label(bold("q", palette.q), q, radius=0.06, large=True),
        *notes,
    ]
    caption: list[str | Span] = ["Angles here are half the model's."]
    if model.a.dot(model.b) < 0:
        b, minus_b = bold("b", palette.b), bold("−b", palette.b)
        caption = [b, " and ", minus_b, " are the same pose.\n", *caption]
    camera, title = orthographic_camera(1.34, 1.28), bold("As quaternions")
    return View("circle", camera, items, title, caption, default_handle=SlerpHandle.Q)


@cached_ignoring_t
def _diagram(
    state: SlerpState, context: Context
) -> tuple[float, tuple[Item, ...], tuple[Item, ...]]:
    """The angle that q goes through, what is drawn before q, and what after it."""
    model, palette = state.model, context.palette
    sweep, colour = model.sweep(model.mode), colour_of(model.mode, palette)
    a, b = X, on_circle(model.sweep("naive"))
    items: list[Item] = [
        *_dot_product(model, palette),
        curve(arc(X, Y), faded(palette.muted, 0.5), 2),
        arrow(ORIGIN, a * 0.95, palette.a, 3.5, head=0.13),
        arrow(ORIGIN, b * 0.95, palette.b, 3.5, head=0.13),
        Label(bold("a", palette.a), a, radius=0.04, large=True),
        Label(bold("b", palette.b), b, radius=0.06, large=True),
    ]
    if model.a.dot(model.b) < 0:
        other = trimmed(arc(X, Y, 0, model.sweep(model.other_mode)), 0, 0.05)
        items += [
            dashed([ORIGIN, -b], palette.b, 2, dash=0.05),
            curved_arrow(other, colour_of(model.other_mode, palette), 5, head=0.15),
            figures.handle_dot(-b, palette.b, palette, 12),
            Handle(SlerpHandle.MINUS_B_ON_CIRCLE, -b),
            Label(bold("−b", palette.b), -b, radius=0.04, large=True),
        ]
    items += [
        curved_arrow(trimmed(arc(X, Y, 0, sweep), 0, 0.07), colour, 8, head=0.19),
        dots(a, palette.a, 12),
        figures.handle_dot(b, palette.b, palette, 12),
        Handle(SlerpHandle.B_ON_CIRCLE, b),
    ]
    notes: list[Item] = []
    if abs(sweep) > 1:  # a shorter arc has no room for the label
        halved = Span(f"arc = {text.angle(2 * abs(sweep), 0)} ÷ 2", colour)
        notes.append(Label(halved, on_circle(0.27 * sweep) * 0.92, on_circle(0.27 * sweep) * 2))
    if "formula" in state.shown_panes:
        mark = arc(X, Y, 0, sweep) * 0.24
        name = Label(bold("Ω", palette.angle), mark[len(mark) // 2])
        notes += [curve(mark, palette.angle, 3), name]
    return sweep, tuple(items), tuple(notes)


def _dot_product(model: SlerpModel, palette: Palette) -> list[Item]:
    """Draws a·b as b's projection on the line through a: negative in the circle's far half."""
    b, dot = on_circle(model.sweep("naive")), float(model.a.dot(model.b))
    foot, colour = b[0] * X, palette.b
    # On two lines it fits the quarter of the circle that neither dashed line enters.
    label = bold(f"a·b =\n{text.fixed(dot, 2)}", colour)
    return [
        fan(ORIGIN, np.array([b, foot]), faded(colour, 0.16)),
        segments(-X, X, faded(palette.muted, 0.6), 1.5),
        segments(-Y, Y, faded(palette.muted, 0.3), 1.5),
        dashed([b, foot], colour, 2.5, dash=0.045),
        segments(ORIGIN, foot, colour, 12, shape=Shape.BUTT),
        Label(label, foot / 2, foot / 2 + (Y if b[1] >= 0 else -Y), radius=0.03, large=True),
    ]


def formula(state: SlerpState, context: Context) -> Board:
    """The sine form of slerp, with its live weights."""
    model, palette = state.model, context.palette
    negated = model.negates(model.mode)
    end, name = (-model.b, "(−b)") if negated else (model.b, "b")
    angle, t, dot = omega(model.a, end), model.t, model.a.dot(model.b)
    verdict = ", so use −b" if negated else ", the long way" if dot < -text.READS_AS_ZERO else ""
    q, a, b = bold("q", palette.q), bold("a", palette.a), bold(name, palette.b)
    big_omega = bold("Ω", palette.angle)
    a_term, b_term = (" = sin((1−t)", big_omega, ") ", a), (" + sin(t", big_omega, ") ", b)
    blocks: list[Block] = [
        [
            bold(f"a·b = {text.fixed(dot, 4)}", palette.b),
            bold(verdict, colour_of(model.mode, palette)),
            ".   ",
            bold(text.unbroken(f"Ω = {text.angle(angle)}"), palette.angle),
        ],
        text.line(q, " sin ", big_omega, *a_term, *b_term),
    ]
    if angle > pi - DEGENERATE:
        return Board([*blocks, ["sin ", big_omega, " = 0: any circle would do."]])
    if angle < DEGENERATE:
        weights = 1 - t, t  # the limit of the sines
    else:
        weights = sin((1 - t) * angle) / sin(angle), sin(t * angle) / sin(angle)
    as_powers: Block = ["This equals ", a, "(", a, "⁻¹", b, ")ᵗ, as in the code."]
    first, second = (bold(text.fixed(weight)) for weight in weights)
    return Board([*blocks, [q, " = ", first, " ", a, " + ", second, " ", b], as_powers])
