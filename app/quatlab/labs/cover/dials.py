"""The turn itself, and its quaternion going round a circle at half the speed."""

from math import pi, tau

import numpy as np

from quatlab.labs.common.context import Context
from quatlab.labs.cover.controller import CoverHandle
from quatlab.labs.cover.model import CoverModel
from quatlab.labs.cover.state import CoverState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.camera import orthographic_camera, screen_axes, viewpoint
from quatlab.scene.elements import Item, Label, Solid, View
from quatlab.scene.fills import fan, ground, underlay
from quatlab.scene.geometry import arc, on_circle, perpendicular_basis, unit
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Palette, faded
from quatlab.scene.shadows import shadow
from quatlab.scene.strokes import Strokes, curve, curved_arrow, dashed, dots, segments, trimmed
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN, X, Y

SIZE, AXIS_REACH = 0.62, 1.7
_DIAL_DROP = 1.0  # along the axis, so that the dial does not cross the mesh
_SMALL_SIZE, _SMALL_DISTANCE = 0.19, 1.45  # of the meshes round the circle
_SHORTEST_ARROW = 0.1  # radians of the mesh's turn
_CLEAR_OF_THE_START = 0.5  # radians round the dial, past which there is room for a ghost


def hollow_dot(point: Array, palette: Palette) -> Strokes:
    """Marks −q, which is the same rotation as q, and so has its colour."""
    return dots(point, palette.q, 20) + dots(point, palette.background, 12)


def _spiral(u: Array, v: Array, end: float) -> Array:
    """An arc that widens as it goes, so that the second lap does not hide the first."""
    points = arc(u, v, 0, end)
    return points * (0.7 + 0.3 * np.linspace(0, end, len(points)) / (2 * tau))[:, np.newaxis]


def _dial(
    model: CoverModel, u: Array, v: Array, centre: Array, handle: CoverHandle, context: Context
) -> list[Item]:
    """A dial of two laps that starts along u, with a handle to drag."""
    palette = context.palette
    whole, swept = centre + _spiral(u, v, 2 * tau), centre + _spiral(u, v, model.angle)
    size, words = float(np.linalg.norm(u)), bold(text.angle(model.angle, 0), palette.angle)
    items: list[Item] = [
        curve(whole, faded(palette.muted, 0.35), 1.5),
        underlay(centre, swept, faded(palette.angle, 0.16)),
        dots(whole[0], palette.angle, 10),
        figures.handle_dot(swept[-1], palette.angle, palette, 12),
        Handle(handle, swept[-1], pivot=centre),
        Label(words, swept[-1], centre, radius=0.06 * size, large=True),
    ]
    if model.angle > _SHORTEST_ARROW:
        shaft = trimmed(swept, 0, 0.06 * size)
        items.append(curved_arrow(shaft, palette.angle, 6, head=0.17 * size))
    return items


def turn_view(state: CoverState, context: Context) -> View:
    """The mesh on its axis, in a dial that starts on the side nearest the camera."""
    model, view, palette = state.model, state.view, context.palette
    screen = screen_axes(view.degrees)
    axis, toward = model.direction, screen[2]
    start = unit(toward - (toward @ axis) * axis, perpendicular_basis(axis)[0]) * 1.85
    solid = figures.posed(view.mesh, model.rotation, SIZE)
    items: list[Item] = [
        ground(palette, -_DIAL_DROP * Y, 2.0),
        shadow(solid, -_DIAL_DROP, palette),
        solid,
        *_dial(model, start, np.cross(axis, start), -_DIAL_DROP * axis, CoverHandle.TURN, context),
        *figures.axis_arrow(axis, view.degrees, palette, AXIS_REACH, SIZE),
        Label(bold("axis", palette.axis), AXIS_REACH * axis),
        Handle(CoverHandle.AXIS, AXIS_REACH * axis),
    ]
    centre, corner = tuple((0.4 * screen[1]).tolist()), (1.2, 1.75, 0) @ screen
    camera = orthographic_camera(2.15 / view.zoom, 2.35 / view.zoom, centre, view.degrees)
    tile = View("turn", camera, items, bold("The turn"))
    tile.goal = lambda q: motion_cues.goal(figures.posed(view.mesh, q, SIZE, corner), palette)
    return tile


def dial_view(state: CoverState, context: Context) -> View:
    items = _dial(state.model, X, Y, ORIGIN, CoverHandle.DIAL, context)
    title = text.symbols("The turn θ", context.palette, bold=True)
    camera = orthographic_camera(1.5, 1.15)
    return View("dial", camera, items, title, default_handle=CoverHandle.DIAL)


def circle_view(state: CoverState, context: Context) -> View:
    """The plane that holds 1 and the axis, with the pose that goes with each marked point."""
    model, palette = state.model, context.palette
    half, colour = model.angle / 2, palette.q
    point, swept, beside = on_circle(half), arc(X, Y, 0, half), on_circle(half - pi / 2)
    items: list[Item] = [
        curve(arc(X, Y), faded(palette.muted, 0.6), 2),
        segments([-X, -Y], [X, Y], faded(palette.muted, 0.5), 1.5),
        fan(ORIGIN, swept, faded(palette.angle, 0.2)),
        dots([X, -X], palette.text, 10),
        _small_mesh(state, model.rotation, point),
        Label(bold("q", colour), point, 2 * point - 0.6 * beside, radius=0.1, large=True),
        Label(bold("w = +1"), X, 1.9 * X + Y, radius=0.04),
        Label(bold("w = −1"), -X, -1.9 * X + Y, radius=0.04),
        Label(Span("along the axis", palette.axis), Y * 1.02),
    ]
    if 2 * half > _SHORTEST_ARROW:
        items += [
            curved_arrow(trimmed(swept, 0, 0.09), colour, 7, head=0.22),
            Label(bold(text.angle(half, 0), palette.angle), on_circle(half / 2) * 0.35, large=True),
        ]
    twins = "twins" in state.shown_panes
    taken = (0, pi, tau) if twins else (0, tau)  # where q or −q has its mesh at the start
    if min(abs(half - angle) for angle in taken) > _CLEAR_OF_THE_START:
        items += motion_cues.ghost(_small_mesh(state, Quaternion.identity(), X), palette.muted, 1.7)
    if twins:
        items += [
            dashed([ORIGIN, -point], colour, 2, dash=0.05),
            hollow_dot(-point, palette),
            _small_mesh(state, -model.rotation, -point),
            Label(bold("−q", colour), -point, -2 * point + 0.6 * beside, radius=0.1, large=True),
        ]
    items += [figures.handle_dot(point, colour, palette), Handle(CoverHandle.Q, point)]
    caption = "" if state.view.panes or len(state.shown_panes) > 2 else _caption(half, palette)
    camera, title = orthographic_camera(1.78, 1.78), bold("Its quaternion")
    return View("circle", camera, items, title, caption, default_handle=CoverHandle.Q)


def _small_mesh(state: CoverState, q: Quaternion, point: Array) -> Solid:
    """A small mesh by `point`, turned to look as it does from the orbit camera."""
    seen = viewpoint(state.view.degrees).conjugate() * q
    return figures.posed(state.view.mesh, seen, _SMALL_SIZE, point * _SMALL_DISTANCE)


def _caption(half: float, palette: Palette) -> Text:
    sine, cosine = text.fixed(np.sin(half), 2), text.fixed(np.cos(half), 2)
    words = f"(x, y, z) = sin(θ/2) × axis = {sine} × axis\nw = cos(θ/2) = {cosine}"
    return text.symbols(words, palette)
