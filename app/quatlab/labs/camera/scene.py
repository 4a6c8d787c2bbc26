"""The camera lab's panes."""

from math import radians

import numpy as np

from quatlab.labs.camera import near_miss, readout
from quatlab.labs.camera.axis_box import freedom_view
from quatlab.labs.camera.camera_view import lens_view
from quatlab.labs.camera.cameras import EulerCamera
from quatlab.labs.camera.code import code
from quatlab.labs.camera.external_view import hung, outside_view
from quatlab.labs.camera.headline import finding, headline
from quatlab.labs.camera.pair import Kind, stores_angles
from quatlab.labs.camera.state import CameraState, PaneName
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


def scene(state: CameraState, palette: Palette) -> Scene:
    drawn = build_scene(PANES, state, palette, headline(state, palette), finding(state, palette))
    for pane in drawn.panes:  # a gimbal cannot be read at the size of the small picture
        pane.equal |= pane.name == "outside" and stores_angles(state.shown[0])
    return drawn


def _name(state: CameraState, kind: Kind) -> str:
    name = NAMES[kind].replace("camera", "aeroplane") if state.aeroplane else NAMES[kind]
    return f"{name} {state.order}" if stores_angles(kind) else name


def _titled(state: CameraState, kind: Kind, view: View, how: str, palette: Palette) -> View:
    """The main picture names its camera, and the others say only how they see it."""
    if state.shown_panes[0] == view.name:
        view.title = [bold(_name(state, kind)), Span("  " + text.unbroken(how), palette.muted)]
    else:
        view.title = bold(how.capitalize())
    return view


def _outside(state: CameraState, palette: Palette) -> list[View]:
    return [
        _titled(state, kind, outside_view(state, kind, palette), "from outside", palette)
        for kind in state.shown
    ]


def _lens(state: CameraState, palette: Palette) -> list[View]:
    return [
        _titled(state, kind, lens_view(state, kind, palette), "what it sees", palette)
        for kind in state.shown
    ]


def _freedom(state: CameraState, palette: Palette) -> list[View]:
    views = []
    for kind in state.shown:
        axes = state.rig(kind).control_axes
        view = freedom_view(state, axes, palette)
        views.append(_titled(state, kind, view, "the box on its axes", palette))
    return views


def _angles_of(state: CameraState, kind: Kind) -> Array:
    rig = state.rig(kind)
    return rig.angles if isinstance(rig, EulerCamera) else rig.orientation.to_euler(state.order)


def _angle_cells(state: CameraState, angles: Array, palette: Palette, decimals: int) -> list[Span]:
    return [
        bold(f"{'XYZ'[index]} {text.angle(angle, decimals)}  ", palette.axes[index])
        for index, angle in zip(axis_indices(state.order), angles, strict=True)
    ]


def _twins(state: CameraState, palette: Palette) -> list[View]:
    """The two ways of setting the rings that point the camera alike."""
    angles = _angles_of(state, state.shown[0])
    views = []
    for setting in (angles, other_solution(state.order, angles)):
        rig = EulerCamera(setting, state.order)
        items = hung(state, rig, palette)
        title = _angle_cells(state, setting, palette, 0)
        views.append(View("twin", state.orthographic_camera(2.55, 2.75, lowered=0.3), items, title))
    return views


def _numbers(state: CameraState, palette: Palette) -> list[Board]:
    boards = []
    for kind in state.shown:
        q = state.rig(kind).orientation
        axis, angle = q.to_axis_angle()
        rows: list[list[Text]] = [
            ["", *text.component_header(palette)],
            [bold("q", palette.q), *text.vector_cells(q.xyzw, palette)],
            [
                Span("axis", palette.axis),
                *(text.vector_cells(axis, palette) if angle > NOISE else ["any"]),
            ],
            [Span("angle", palette.angle), Span(text.angle(angle), palette.angle)],
        ]
        source = "Its stored angles" if stores_angles(kind) else "Angles worked out from it"
        blocks: list[Block] = [
            [bold(_name(state, kind)), Span("  to world", palette.muted)],
            Grid(rows),
            Span(source, palette.muted),
            text.line(*_angle_cells(state, _angles_of(state, kind), palette, 1)),
            text.matrix_block("R =", q.to_matrix(), palette),
        ]
        boards.append(Board(blocks))
    return boards


def _passage_plot(state: CameraState, title: str, values: Array, palette: Palette) -> Plot:
    seconds = near_miss.passage(state.order, radians(state.miss_degrees)).seconds
    series = [
        Series("XYZ"[index], seconds, ys, palette.axes[index])
        for index, ys in zip(axis_indices(state.order), np.degrees(values).T, strict=True)
    ]
    low, high = np.degrees([values.min(), values.max()]).tolist()
    limits = low - (high - low) * 0.06, high + (high - low) * 0.06
    span = 0, near_miss.SECONDS
    return Plot(bold(title), series, span, limits, "seconds", state.t * near_miss.SECONDS)


def _rates(state: CameraState, palette: Palette) -> Plot:
    passage = near_miss.passage(state.order, radians(state.miss_degrees))
    plot = _passage_plot(state, "How fast each turns, ° a second", passage.rates, palette)
    speed = np.degrees(passage.true_speed)
    plot.series.append(Series("the camera", passage.seconds, speed, palette.text))
    return plot


def _angles(state: CameraState, palette: Palette) -> Plot:
    passage = near_miss.passage(state.order, radians(state.miss_degrees))
    return _passage_plot(state, "The angles, °", passage.angles, palette)


PANES: dict[PaneName, PaneKind[CameraState]] = {
    "outside": PaneKind("Outside", "The camera, seen from outside.", _outside, sided=True),
    "lens": PaneKind("Its view", "What the camera sees.", _lens, sided=True),
    "freedom": PaneKind("Axis box", "The box on its three axes.", _freedom, sided=True),
    "stored": PaneKind(
        "Stored", "What it stores, and what a key does to that.", readout.boards, sided=True
    ),
    "numbers": PaneKind("Numbers", "Its quaternion, angles and matrix.", _numbers, sided=True),
    "twins": PaneKind("Other angles", "Two sets of angles give this pose.", _twins, wide=True),
    "rates": PaneKind("Rates", "How fast each angle must change.", _rates),
    "angles": PaneKind("Angles", "The three angles, as time goes by.", _angles),
    "code": code_pane(code),
}
