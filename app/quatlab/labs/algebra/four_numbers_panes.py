"""What a quaternion is: a turn about an axis, written as sin(θ/2) × axis and cos(θ/2)."""

from math import cos, sin

import numpy as np

from quatlab.labs.algebra.controller import AlgebraHandle
from quatlab.labs.algebra.model import AlgebraModel
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.context import Context
from quatlab.labs.common.reference_ghosts import view_with_ghost
from quatlab.scene import figures, text
from quatlab.scene.camera import orthographic_camera, screen_axes
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.fills import fan, underlay
from quatlab.scene.geometry import arc, on_circle, unit
from quatlab.scene.handles import Handle
from quatlab.scene.palette import faded
from quatlab.scene.strokes import Shape, arrow, curve, curved_arrow, dashed, dots, segments, trimmed
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN, X, Y, Z

SIZE, REACH, ARC_RADIUS = figures.LARGE_MESH_SIZE, figures.AXIS_REACH, 1.6
ROWS = (0.95, 0.5, 0.05, -0.4)  # the height of each number's bar
_SQUARES_ROW = -1.0
_SHORTEST_ARROW = 0.15  # radians


def headline(model: AlgebraModel, context: Context) -> Text:
    return [
        "A quaternion holds a turn's ",
        *text.symbols("axis in x, y and z, and half its angle in w.\n", context.palette),
        "Drag the tip of the axis, the end of the arc, or one of the four numbers.",
    ]


def axis_view(state: AlgebraState, context: Context) -> View:
    """The mesh on its axis, with the angle drawn as an arc round that axis."""
    model, palette = state.model, context.palette
    axis, angle = model.axis_and_angle
    start = unit(Z - axis[2] * axis if abs(axis[2]) < 0.9 else X - axis[0] * axis) * ARC_RADIUS
    # Level with the mesh's far side, the arc passes round its lettering and not over it.
    centre = axis * (SIZE if screen_axes(state.view.degrees)[2] @ axis < 0 else -SIZE)
    swept = centre + arc(start, np.cross(axis, start), 0, angle)
    items: list[Item] = [
        *figures.with_ground(figures.posed(state.view.mesh, model.rotation, SIZE), palette),
        *figures.axis_arrow(axis, state.view.degrees, palette, REACH, SIZE),
        Label(bold("axis", palette.axis), REACH * axis),
        Handle(AlgebraHandle.AXIS_OF_A, REACH * axis),
        underlay(centre, swept, faded(palette.angle, 0.25)),
        segments(centre, swept[[0, -1]], palette.angle, 2),
        figures.handle_dot(swept[-1], palette.angle, palette, 13),
        Handle(AlgebraHandle.ANGLE, swept[-1]),
        Label(
            bold(text.angle(angle, 0), palette.angle), swept[len(swept) // 2], centre, large=True
        ),
    ]
    if angle > _SHORTEST_ARROW:
        items.append(curved_arrow(trimmed(swept, 0, 0.1), palette.angle, 6, head=0.3))
    return view_with_ghost("axis", items, state, context, above=True)  # the arc sweeps below


def skewer_view(state: AlgebraState, context: Context) -> View:
    """The axis view, with (x, y, z) laid along the axis's arrow, whose length stands for 1."""
    model, palette = state.model, context.palette
    view, xyz = axis_view(state, context), model.rotation.xyzw[:3]
    if not xyz.round(3).any():
        return view
    axis = model.axis_and_angle[0]
    clearance = figures.clearance(axis, state.view.degrees, SIZE, REACH)
    tail = axis * clearance
    tip = tail + xyz * (REACH - clearance)
    middle, (right, up, _) = (tail + tip) / 2, screen_axes(state.view.degrees)
    sideways = (axis @ right) * up - (axis @ up) * right
    view.items = [
        *view.items,
        dots(tail, palette.q, 13),
        arrow(tail, tip, palette.q, 10, head=0.34),
        Label(bold("(x, y, z)", palette.q), middle, middle - sideways, radius=0.1),
    ]
    return view


def bars_view(state: AlgebraState, context: Context) -> View:
    """The four numbers, and under them their squares laid end to end."""
    palette = context.palette
    numbers, colours = state.model.rotation.xyzw.tolist(), (*palette.axes, palette.text)
    items: list[Item] = [segments((ROWS[0] + 0.18) * Y, (ROWS[-1] - 0.18) * Y, palette.muted, 1.5)]
    for mark, words in ((-1, "−1"), (0, "0"), (1, "+1")):
        top = np.array([mark, ROWS[0] + 0.16, 0])
        items.append(Label(Span(words, palette.muted), top, top - Y))
    left = -1.0
    for index, (name, value, colour) in enumerate(zip("xyzw", numbers, colours, strict=True)):
        zero, end = ROWS[index] * Y, left + 2 * value * value
        items += [
            segments(zero - X, zero + X, palette.line, 4),
            segments(zero, zero + value * X, colour, 16, shape=Shape.BUTT),
            figures.handle_dot(zero + value * X, colour, palette, 13),
            Handle(AlgebraHandle.COMPONENT, zero + value * X, number=index),
            Label(bold(name, colour), zero - 1.14 * X, zero),
            Label(Span(text.padded(value, 2), colour), zero + 1.14 * X, zero),
            segments((left, _SQUARES_ROW, 0), (end, _SQUARES_ROW, 0), colour, 22, shape=Shape.BUTT),
        ]
        left = end
    items.append(Label("x² + y² + z² + w² = 1", (_SQUARES_ROW - 0.16) * Y))
    # The margins hold the labels, which keep their size in pixels however small the pane is.
    camera = orthographic_camera(1.95, 1.62, (0.3, -0.04, 0))
    return View("bars", camera, items, bold("Its four numbers"))


def triangle_view(state: AlgebraState, context: Context) -> View:
    """A right triangle with sides w and |(x, y, z)|, whose angle is half the turn."""
    palette = context.palette
    half = state.model.axis_and_angle[1] / 2
    point, foot, mark = on_circle(half), cos(half) * X, arc(X, Y, 0, half) * 0.3
    sine = bold(text.fixed(sin(half), 2), palette.q)
    items: list[Item] = [
        curve(arc(X, Y, 0, np.pi), faded(palette.muted, 0.6), 2),
        segments(-X, X, faded(palette.muted, 0.6), 1.5),
        fan(ORIGIN, mark, faded(palette.angle, 0.5)),
        dashed([ORIGIN, point], palette.muted, 2, dash=0.05),
        segments(ORIGIN, foot, palette.text, 8, shape=Shape.BUTT),
        arrow(foot, point, palette.q, 7, head=0.16),
        Handle(AlgebraHandle.HALF_ANGLE, point),
        Label(bold(f"w = {text.fixed(cos(half), 2)}"), foot / 2 - 0.02 * Y, foot / 2 + Y),
        Label(sine, (foot + point) / 2, point * Y / 2, radius=0.04),
        Label(bold(text.angle(half, 0), palette.angle), mark[len(mark) // 2]),
    ]
    title = text.symbols("Half the angle", palette, bold=True)
    return View("triangle", orthographic_camera(1.3, 0.7, (0, 0.38, 0)), items, title)
