"""Edits a rotation as an axis and angle, as Euler angles, or as components."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from math import pi, tau
from typing import Literal

import numpy as np
from imgui_bundle import imgui

from quatlab.rotation import Quaternion
from quatlab.rotation.euler import axis_indices
from quatlab.rotation.matrix import without_stretch
from quatlab.scene.text import Span, Text
from quatlab.ui import theme, widget_memory, widgets

Form = Literal["axis", "euler", "components"]
_FORMS: dict[Form, tuple[str, str]] = {
    "axis": ("Axis", "One turn about one axis. Past 180° the quaternion's w goes negative."),
    "euler": ("Euler", "Three turns about the moving axes: X, then Y, then Z."),
    "components": ("x y z w", "The four components. The result is normalised."),
}
LABEL_WIDTH = 60
_MIN_DET = 1e-9  # below this, a matrix mirrors or flattens space
_ROUNDING = 0.005  # how far three decimals can take a matrix from a rotation


def edit_as(
    name: str,
    q: Quaternion,
    read: Callable[[Quaternion], list[float]],
    fields: Callable[[list[float]], list[float]],
    build: Callable[[list[float]], Quaternion],
) -> Quaternion:
    """Shows q as numbers in `fields`, and returns the rotation that they build once edited.

    The numbers stay as typed for as long as q is the one they built. Reading them back each frame
    would make them jump, since many sets of numbers give one rotation.
    """
    built, values = widget_memory.current().typing.get(name, (None, []))
    if built != q:
        values = read(q)
    edited = fields(values)
    if edited != values:
        with suppress(ValueError):  # all zeros, on the way to something else: q stays
            q = build(edited)
    widget_memory.current().typing[name] = q, edited
    return q


def _unit(radians: bool) -> tuple[float, str, int]:
    """The angle unit's size in radians, its symbol, and the decimals to show."""
    return (1.0, "", 3) if radians else (pi / 180, "°", 1)


def axis_angle_fields(name: str, q: Quaternion, radians: bool = False) -> Quaternion:
    unit, symbol, decimals = _unit(radians)

    def read(q: Quaternion) -> list[float]:
        axis, angle = q.to_axis_angle()
        return [*axis.tolist(), float(angle / unit)]

    def fields(values: list[float]) -> list[float]:
        widgets.row_label("axis", LABEL_WIDTH)
        tips = [f"The axis's {letter}. Its length does not matter." for letter in "xyz"]
        axis = widgets.numbers(f"{name} axis", values[:3], (-99, 99), tips, theme.palette().axes)
        tip = "How far to turn, by the right-hand rule."
        turn = tau / unit
        angle = widgets.slider(
            f"angle##{name}",
            values[3],
            (0, turn),
            tip,
            decimals,
            symbol,
            typed_limits=(-2 * turn, 2 * turn),
        )
        return [*axis, angle]

    def build(values: list[float]) -> Quaternion:
        return Quaternion.from_axis_angle(values[:3], values[3] * unit)

    return edit_as(f"{name} axis {symbol}", q, read, fields, build)


def euler_fields(name: str, q: Quaternion, seq: str, radians: bool = False) -> Quaternion:
    unit, symbol, decimals = _unit(radians)
    colours = [theme.palette().axes[index] for index in axis_indices(seq)]

    def fields(values: list[float]) -> list[float]:
        widgets.row_label(
            [Span(f"{a} ", c) for a, c in zip(seq, colours, strict=True)], LABEL_WIDTH
        )
        tips = [f"The angle about {letter}." for letter in seq]
        return widgets.numbers(
            f"{name} euler", values, (-720, 720), tips, colours, decimals, symbol
        )

    return edit_as(
        f"{name} {seq} {symbol}",
        q,
        lambda q: (q.to_euler(seq) / unit).tolist(),
        fields,
        lambda values: Quaternion.from_euler(seq, np.multiply(values, unit)),
    )


def component_fields(name: str, q: Quaternion, order: Literal["xyzw", "wxyz"]) -> Quaternion:
    colour_of = dict(zip("xyzw", (*theme.palette().axes, None), strict=True))
    colours = [colour_of[letter] for letter in order]
    build = Quaternion.from_xyzw if order == "xyzw" else Quaternion.from_wxyz

    def fields(values: list[float]) -> list[float]:
        widgets.row_label([Span(f"{letter} ", colour_of[letter]) for letter in order], LABEL_WIDTH)
        tips = [f"The component {letter}. The four are normalised together." for letter in order]
        return widgets.numbers(f"{name} {order}", values, (-99, 99), tips, colours, 3)

    return edit_as(
        f"{name} {order}",
        q,
        lambda q: getattr(q, order).tolist(),
        fields,
        lambda values: build(values).normalized(),
    )


def rotvec_fields(name: str, q: Quaternion, radians: bool) -> Quaternion:
    unit, symbol, decimals = _unit(radians)

    def fields(values: list[float]) -> list[float]:
        widgets.row_label("rotvec", LABEL_WIDTH)
        tips = [f"The {letter} of axis × angle." for letter in "xyz"]
        colours = theme.palette().axes
        return widgets.numbers(
            f"{name} rotvec", values, (-720, 720), tips, colours, decimals, symbol
        )

    return edit_as(
        f"{name} rotvec {symbol}",
        q,
        # Not to_rotvec, which takes the short way and would disagree with the axis and angle.
        lambda q: (np.multiply(*q.to_axis_angle()) / unit).tolist(),
        fields,
        lambda values: Quaternion.from_rotvec(np.multiply(values, unit)),
    )


def matrix_fields(name: str, q: Quaternion) -> Quaternion:
    """Edits q as a matrix. The nearest rotation is used, and a note says how near it is."""

    def fields(values: list[float]) -> list[float]:
        edited = []
        for row in range(3):
            widgets.row_label("matrix" if row == 1 else "", LABEL_WIDTH)
            tips = [f"Row {row + 1} of where the {letter} axis goes." for letter in "XYZ"]
            entries = values[3 * row : 3 * row + 3]
            edited += widgets.numbers(
                f"{name} row {row}", entries, (-9, 9), tips, theme.palette().axes, 3
            )
        matrix = np.reshape(values, (3, 3))
        if np.linalg.det(matrix) < _MIN_DET:
            widgets.note(
                "A mirror, or singular: its determinant is not positive, so it is not used."
            )
        elif (distance := np.linalg.norm(matrix - q.to_matrix())) > _ROUNDING:
            widgets.note(f"Using the nearest rotation, {distance:.2f} away.")
        return edited

    def build(values: list[float]) -> Quaternion:
        matrix = np.reshape(values, (3, 3))
        return (
            q
            if np.linalg.det(matrix) < _MIN_DET
            else Quaternion.from_matrix(without_stretch(matrix))
        )

    return edit_as(f"{name} matrix", q, lambda q: q.to_matrix().ravel().tolist(), fields, build)


def vector_fields(
    label: str, vector: Sequence[float], limits: tuple[float, float], what: str
) -> tuple[float, float, float]:
    widgets.row_label(label, LABEL_WIDTH)
    tips = [f"The {letter} of {what}." for letter in "xyz"]
    x, y, z = widgets.numbers(label, vector, limits, tips, theme.palette().axes)
    return x, y, z


def rotation_editor(name: str, q: Quaternion, label: Text = "") -> Quaternion:
    widgets.row_label(label or name, LABEL_WIDTH)
    chosen = widget_memory.current().notations
    form = chosen[name] = widgets.switch(name, _FORMS, chosen.get(name, "axis"))
    if form == "axis":
        return axis_angle_fields(name, q)
    q = euler_fields(name, q, "XYZ") if form == "euler" else component_fields(name, q, "xyzw")
    imgui.dummy((0, imgui.get_frame_height()))  # so that nothing below moves with the form
    return q
