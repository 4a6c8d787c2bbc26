"""The flat case: multiplying by the complex number cos θ + i sin θ turns the plane by θ."""

from math import cos, sin

import numpy as np

from quatlab.labs.algebra.controller import AlgebraHandle
from quatlab.labs.algebra.model import AlgebraModel
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.context import Context
from quatlab.scene import figures, text
from quatlab.scene.camera import orthographic_camera
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.fills import fan
from quatlab.scene.geometry import arc, on_circle
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.strokes import Shape, arrow, curve, curved_arrow, dashed, segments
from quatlab.scene.text import Text, bold
from quatlab.scene.transforms import ORIGIN, X, Y

FLAG = np.array([0, 0.66, 1.1, 1.1 - 0.4j, 0.66])  # a pole, and a pennant on its right
_READS_AS_ZERO = 5e-3  # to two decimals


def headline(model: AlgebraModel, context: Context) -> Text:
    return [
        "In a plane, multiplying by the complex number ",
        *text.symbols("cos θ + i sin θ turns by θ.\n", context.palette),
        "Drag the number round its circle. A quaternion does this in three dimensions.",
    ]


def plane_views(state: AlgebraState, context: Context) -> list[View]:
    angle = state.model.axis_and_angle[1]
    return [_number_view(angle, context.palette), _flag_view(angle, context.palette)]


def _number_view(angle: float, palette: Palette) -> View:
    point, foot = on_circle(angle), cos(angle) * X
    items: list[Item] = [
        *_axes(palette),
        curve(arc(X, Y), faded(palette.muted, 0.6), 2),
        *_angle_arc(angle, 0.25, "θ", palette),
        dashed([ORIGIN, point], palette.muted, 2, dash=0.05),
        segments(ORIGIN, foot, palette.text, 8, shape=Shape.BUTT),
        arrow(foot, point, palette.q, 7, head=0.14),
        figures.handle_dot(point, palette.q, palette),
        Handle(AlgebraHandle.COMPLEX_ANGLE, point),
        Label(bold("cos θ"), foot / 2, foot / 2 + np.sign(point[1] + 1e-9) * Y, radius=0.03),
        Label(bold("sin θ", palette.q), (foot + point) / 2, point * Y / 2, radius=0.04),
        Label(bold("1"), X, radius=0.04),
        Label(bold("i"), Y, radius=0.04),
    ]
    sign, size = "−" if sin(angle) < -_READS_AS_ZERO else "+", text.fixed(abs(sin(angle)), 2)
    real = text.fixed(cos(angle), 2)
    title: Text = [bold("The number  "), f"{real} {sign} ", bold(size, palette.q), " i"]
    camera = orthographic_camera(1.3, 1.3)
    return View("number", camera, items, title, default_handle=AlgebraHandle.COMPLEX_ANGLE)


def _flag_view(angle: float, palette: Palette) -> View:
    items: list[Item] = [
        *_axes(palette),
        *_flag(FLAG, faded(palette.muted, 0.6)),
        *_flag(FLAG * complex(cos(angle), sin(angle)), palette.extras[1]),
        *_angle_arc(angle, 0.5, f"θ = {text.angle(angle, 0)}", palette),
    ]
    return View("flag", orthographic_camera(1.3, 1.3), items, bold("A flag, multiplied by it"))


def _flag(corners: np.ndarray, colour: Colour) -> list[Item]:
    points = np.column_stack([corners.real, corners.imag, np.zeros(len(corners))])
    return [fan(points[1], points[2:4], faded(colour, 0.6)), curve(points, colour, 5)]


def _axes(palette: Palette) -> list[Item]:
    return [segments([-1.1 * X, -1.1 * Y], [1.1 * X, 1.1 * Y], faded(palette.muted, 0.5), 1.5)]


def _angle_arc(angle: float, radius: float, name: str, palette: Palette) -> list[Item]:
    rim, colour = arc(X, Y, 0, angle) * radius, palette.angle
    return [
        fan(ORIGIN, rim, faded(colour, 0.3)),
        curved_arrow(rim, colour, 4, head=min(0.12, angle * radius)),
        Label(bold(name, colour), rim[len(rim) // 2], large=True),
    ]
