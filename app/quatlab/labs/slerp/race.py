"""The lanes of a race: the mesh turning on the spot, once for each method."""

import numpy as np

from quatlab.labs.common.caching import cached_ignoring_t
from quatlab.labs.common.context import Context
from quatlab.labs.common.sampled_path import pointer
from quatlab.labs.common.silhouette_clipping import clipped
from quatlab.labs.slerp.controller import SlerpHandle
from quatlab.labs.slerp.methods import METHODS, TICKS, Name, colour_of, matrix_at, progress
from quatlab.labs.slerp.state import SlerpState
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.camera import Camera, camera_to_fit, screen_axes
from quatlab.scene.elements import Item, Label, Solid, View
from quatlab.scene.fills import ground
from quatlab.scene.geometry import arc
from quatlab.scene.handles import Handle
from quatlab.scene.mesh_library import mesh_named
from quatlab.scene.palette import faded
from quatlab.scene.shadows import shadow
from quatlab.scene.strokes import Depth, Strokes, curve, dashed, dots
from quatlab.scene.text import Grid, bold
from quatlab.scene.transforms import ORIGIN, X, Y, Z, from_basis

SIZE = 0.68
_REACH = 3**0.5 * SIZE  # from the cube's centre to a corner
_GROUND_RADIUS = 1.15 * _REACH
_MAX_WIDE_LANES = 4  # more are too narrow for long names and large labels
_SHORT_TITLES = {"shortest": "Shortest", "axis-angle": "Axis-angle"}


def lanes(state: SlerpState, context: Context) -> list[View]:
    camera = _camera(state)
    return [_lane(state, name, camera, context) for name in state.model.racers]


@cached_ignoring_t
def _camera(state: SlerpState) -> Camera:
    """One orthographic camera for all the lanes, so that sizes and angles can be compared."""
    right, up, _ = screen_axes(state.view.degrees)
    rim = arc(X, Z) * _GROUND_RADIUS - _REACH * Y
    points = [arc(right, up) * _REACH, rim, *map(state.model.lane_track, state.model.racers)]
    return camera_to_fit(np.vstack(points), state.view.degrees, 0.22, state.view.zoom)


def _lane(state: SlerpState, name: Name, camera: Camera, context: Context) -> View:
    model, palette = state.model, context.palette
    matrix, colour = matrix_at(name, model.a, model.b, model.t), colour_of(name, palette)
    solid = Solid(mesh_named(state.view.mesh), from_basis(matrix * SIZE))
    now = matrix[:, "XYZ".index(model.arm)] * figures.GLOBE
    rod_and_dot = pointer(now, colour, palette).rows
    trail, markings = _markings(state, name, context)
    crowded, title = len(model.racers) > _MAX_WIDE_LANES, METHODS[name].title
    lines, reading = [trail, Strokes(rod_and_dot[:1])], ""
    if name == "lerp":
        reading = f"size {text.fixed(float(np.linalg.norm(matrix[:, 0])), 2)}"
    elif name == "matrix":
        reading = f"volume {text.fixed(float(np.linalg.det(matrix)), 2)}"
    items: list[Item] = [shadow(solid, -_REACH, palette, slanted=False), solid]
    if reading:
        rigid = figures.posed(state.view.mesh, METHODS[name].path(model.a, model.b, model.t), SIZE)
        lines.append(motion_cues.outline(rigid, faded(palette.muted, 0.8)))
        large = name == "matrix" and state.shown_panes[0] == "race" and not crowded
        items.append(Label(bold(reading, colour), ORIGIN, Y, _REACH, large))
    items += [
        *(clipped(line, [solid], state.view.degrees) for line in lines),
        *markings,
        Strokes(rod_and_dot[1:]),
        Handle(SlerpHandle.RACER, now, number=list(METHODS).index(name)),
    ]
    if crowded:
        title = _SHORT_TITLES.get(name, title)
    # A table never wraps: a taller title would leave its mesh a smaller picture than the others.
    heading = Grid([[bold(title, colour)], [progress(name, model.a, model.b, model.t)]])
    return View("lane", camera, items, heading)


@cached_ignoring_t
def _markings(state: SlerpState, name: Name, context: Context) -> tuple[Strokes, tuple[Item, ...]]:
    """Returns a racer's dotted trail, and the lane's other fixed items."""
    model, palette = state.model, context.palette
    points, colour = model.lane_track(name), colour_of(name, palette)
    ticks = dots(points[:: (len(points) - 1) // TICKS], colour, 8, Depth.GLOBE)
    lines = curve(points, colour, 3, Depth.GLOBE) + ticks
    markings: list[Item] = [
        ground(palette, -_REACH * Y, _GROUND_RADIUS),
        dots(points[0], palette.a, 12) + dots(points[-1], palette.b, 12),
        Label(bold("a", palette.a), points[0]),
        Label(bold("b", palette.b), points[-1]),
    ]
    axis, angle = (model.b.aligned_with(model.a) * model.a.conjugate()).to_axis_angle()
    if name == "matrix" and angle > figures.NO_TURN:  # the one line that the blend leaves alone
        lines += dashed(np.outer([-1.2, 1.2], axis) * _REACH, palette.axis, 2.5, dash=0.05)
        markings.append(Label(bold("axis", palette.axis), 1.2 * _REACH * axis))
    return lines, tuple(markings)
