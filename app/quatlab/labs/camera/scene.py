"""The camera lab's panes."""

from math import radians

import numpy as np

from quatlab.labs.camera import near_miss, readout_text
from quatlab.labs.camera.axis_box import freedom_view
from quatlab.labs.camera.camera_view import lens_view
from quatlab.labs.camera.cameras import EulerCamera
from quatlab.labs.camera.code import code
from quatlab.labs.camera.external_view import mounted_body, outside_view
from quatlab.labs.camera.headline import finding, headline
from quatlab.labs.camera.model import CameraModel, Kind, PaneName, stores_angles
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.rotation.arrays import NOISE, Array
from quatlab.rotation.euler import axis_indices, other_solution
from quatlab.scene import text
from quatlab.scene.elements import Board, Plot, Scene, Series, View
from quatlab.scene.palette import Palette
from quatlab.scene.text import Block, Grid, Span, Text, bold

NAMES: dict[Kind, str] = {
    "quaternion": "Quaternion camera",
    "matrix": "Matrix camera",
    "euler": "Euler camera",
    "rebuilt": "q from Euler angles",
}


def scene(state: CameraState, context: Context) -> Scene:
    model = state.model
    drawn = build_scene(PANES, state, context, headline(state, context), finding(model, context))
    for pane in drawn.panes:  # a gimbal cannot be read at the size of the small picture
        pane.equal |= pane.name == "outside" and stores_angles(model.shown[0])
    return drawn


def _name(model: CameraModel, kind: Kind) -> str:
    name = NAMES[kind].replace("camera", "aeroplane") if model.aeroplane else NAMES[kind]
    return f"{name} {model.order}" if stores_angles(kind) else name


def _titled(state: CameraState, kind: Kind, view: View, how: str, context: Context) -> View:
    """Titles a view with how it sees the camera. The main picture names the camera too."""
    if state.shown_panes[0] == view.name:
        subtitle = Span("  " + text.unbroken(how), context.palette.muted)
        view.title = [bold(_name(state.model, kind)), subtitle]
    else:
        view.title = bold(how.capitalize())
    return view


def _outside(state: CameraState, context: Context) -> list[View]:
    return [
        _titled(state, kind, outside_view(state, kind, context), "from outside", context)
        for kind in state.model.shown
    ]


def _lens(state: CameraState, context: Context) -> list[View]:
    return [
        _titled(state, kind, lens_view(state, kind, context.palette), "what it sees", context)
        for kind in state.model.shown
    ]


def _freedom(state: CameraState, context: Context) -> list[View]:
    views = []
    for kind in state.model.shown:
        view = freedom_view(state, state.model.rig(kind).control_axes, context.palette)
        views.append(_titled(state, kind, view, "the box on its axes", context))
    return views


def _angles_of(model: CameraModel, kind: Kind) -> Array:
    rig = model.rig(kind)
    return rig.angles if isinstance(rig, EulerCamera) else rig.orientation.to_euler(model.order)


def _angle_cells(model: CameraModel, angles: Array, palette: Palette, decimals: int) -> list[Span]:
    return [
        bold(f"{'XYZ'[index]} {text.angle(angle, decimals)}  ", palette.axes[index])
        for index, angle in zip(axis_indices(model.order), angles, strict=True)
    ]


def _twins(state: CameraState, context: Context) -> list[View]:
    """The two ways of setting the rings that point the camera alike."""
    model, palette = state.model, context.palette
    angles = _angles_of(model, model.shown[0])
    views = []
    for setting in (angles, other_solution(model.order, angles)):
        items = mounted_body(model, EulerCamera(setting, model.order), palette)
        title = _angle_cells(model, setting, palette, 0)
        views.append(View("twin", state.view.orthographic(2.55, 2.75, lowered=0.3), items, title))
    return views


def _numbers(state: CameraState, context: Context) -> list[Board]:
    model, palette = state.model, context.palette
    boards = []
    for kind in model.shown:
        q = model.rig(kind).orientation
        axis, angle = q.to_axis_angle()
        axis_cells = text.vector_cells(axis, palette) if angle > NOISE else ["any"]
        rows: list[list[Text]] = [
            ["", *text.component_header(palette)],
            [bold("q", palette.q), *text.vector_cells(q.xyzw, palette)],
            [Span("axis", palette.axis), *axis_cells],
            [Span("angle", palette.angle), Span(text.angle(angle), palette.angle)],
        ]
        source = "Its stored angles" if stores_angles(kind) else "Angles worked out from it"
        blocks: list[Block] = [
            [bold(_name(model, kind)), Span("  to world", palette.muted)],
            Grid(rows),
            Span(source, palette.muted),
            text.line(*_angle_cells(model, _angles_of(model, kind), palette, 1)),
            text.matrix_block("R =", q.to_matrix(), palette),
        ]
        boards.append(Board(blocks))
    return boards


def _passage_plot(model: CameraModel, title: str, values: Array, context: Context) -> Plot:
    seconds = near_miss.passage(model.order, radians(model.miss_degrees)).seconds
    series = [
        Series("XYZ"[index], seconds, ys, context.palette.axes[index])
        for index, ys in zip(axis_indices(model.order), np.degrees(values).T, strict=True)
    ]
    low, high = np.degrees([values.min(), values.max()]).tolist()
    limits = low - (high - low) * 0.06, high + (high - low) * 0.06
    span = 0, near_miss.SECONDS
    return Plot(bold(title), series, span, limits, "seconds", model.t * near_miss.SECONDS)


def _rates(state: CameraState, context: Context) -> Plot:
    model = state.model
    passage = near_miss.passage(model.order, radians(model.miss_degrees))
    plot = _passage_plot(model, "How fast each turns, ° a second", passage.rates, context)
    speed = np.degrees(passage.true_speed)
    plot.series.append(Series("the camera", passage.seconds, speed, context.palette.text))
    return plot


def _angles(state: CameraState, context: Context) -> Plot:
    model = state.model
    passage = near_miss.passage(model.order, radians(model.miss_degrees))
    return _passage_plot(model, "The angles, °", passage.angles, context)


PANES: dict[PaneName, PaneKind[CameraState]] = {
    "outside": PaneKind("Outside", "The camera, seen from outside.", _outside, sided=True),
    "lens": PaneKind("Its view", "What the camera sees.", _lens, sided=True),
    "freedom": PaneKind("Axis box", "The box on its three axes.", _freedom, sided=True),
    "stored": PaneKind(
        "Stored", "What it stores, and what a key does to that.", readout_text.boards, sided=True
    ),
    "numbers": PaneKind("Numbers", "Its quaternion, angles and matrix.", _numbers, sided=True),
    "twins": PaneKind("Other angles", "Two sets of angles give this pose.", _twins, wide=True),
    "rates": PaneKind("Rates", "How fast each angle must change.", _rates),
    "angles": PaneKind("Angles", "The three angles, as time goes by.", _angles),
    "code": code_pane(code),
}
