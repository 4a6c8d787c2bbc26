"""The mesh on its way from a to b by one of the two slerps, and the two ends by themselves."""

from math import dist, pi, tau
from typing import NamedTuple

import numpy as np

from quatlab.labs.common.caching import cached_ignoring_t
from quatlab.labs.common.context import Context
from quatlab.labs.common.pose_on_arm import ARM, PoseOnArm
from quatlab.labs.common.silhouette_clipping import clipped
from quatlab.labs.slerp.controller import SlerpHandle
from quatlab.labs.slerp.methods import METHODS, TICKS, colour_of, progress, sampled_path_of
from quatlab.labs.slerp.model import End, Mode, SlerpModel
from quatlab.labs.slerp.state import SlerpState
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.camera import Camera, camera_to_fit, screen_axes
from quatlab.scene.elements import Item, Label, Solid, View
from quatlab.scene.fills import ground, underlay
from quatlab.scene.geometry import arc
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Palette, faded
from quatlab.scene.shadows import shadow
from quatlab.scene.strokes import NO_STROKES, Strokes, curve, curved_arrow, dashed, dots, segments
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN, X, Y, Z

SIZE = 0.55  # of the mesh and of its ghosts alike
_REACH = 3**0.5 * SIZE  # from the cube's centre to a corner
_GROUND_RADIUS = ARM + 1.4 * SIZE
_ENDS: dict[End, str] = {"a": "start", "b": "end"}


class _Backdrop(NamedTuple):
    """The parts of the view that do not change with t."""

    camera: Camera
    floor: float
    ghosts: tuple[tuple[Solid, Strokes], ...]  # each with its outline
    lines: tuple[Strokes, ...]
    scenery: tuple[Item, ...]


def travel_view(state: SlerpState, context: Context) -> View:
    model, palette, view_degrees = state.model, context.palette, state.view.degrees
    on_arm, q = PoseOnArm(state.view.mesh, model.arm, palette), model.rotation
    colour, backdrop = colour_of(model.mode, palette), _backdrop(state, context)
    solid, at = on_arm.posed(q, SIZE), on_arm.at(q)
    ghosts = [_faded_near(ghost, solid) for ghost, _ in backdrop.ghosts]
    arm = segments(ORIGIN, at, colour, 4) + dots(ORIGIN, palette.text, 11)
    outlines = [outline for _, outline in backdrop.ghosts]
    lines = [*backdrop.lines, *outlines, clipped(arm, ghosts, view_degrees)]
    items: list[Item] = [
        shadow(solid, backdrop.floor, palette, slanted=False),
        solid,
        *ghosts,
        *(clipped(line, [solid], view_degrees) for line in lines),
        Label(bold("q", palette.q), at, 0.5 * at - Y, radius=1.4 * SIZE, large=True),
        Handle(SlerpHandle.MESH, at, SIZE * figures.MESH_RADIUS),
        *backdrop.scenery,
    ]
    travelled = progress(model.mode, model.a, model.b, model.t)
    title: Text = [bold(METHODS[model.mode].title, colour), f"  {travelled} so far"]
    view = View("travel", backdrop.camera, items, title)
    view.goal = lambda pose: motion_cues.goal(on_arm.posed(pose, SIZE), palette)
    return view


def _faded_near(ghost: Solid, solid: Solid) -> Solid:
    """Fades a ghost's faces as the mesh enters it, or their letters would be jumbled."""
    apart = dist(ghost.model[:3, 3], solid.model[:3, 3]) / SIZE
    return ghost._replace(opacity=0.55 * min(max(apart - 1.4, 0), 1))


@cached_ignoring_t
def _backdrop(state: SlerpState, context: Context) -> _Backdrop:
    model, palette = state.model, context.palette
    on_arm = PoseOnArm(state.view.mesh, model.arm, palette)
    modes = [model.other_mode, model.mode] if model.a.dot(model.b) < 0 else [model.mode]
    places = np.vstack([model.track(mode) for mode in modes])
    floor = min(float(places[:, 1].min()), 0) - 1.5 * SIZE
    scenery: list[Item] = [ground(palette, floor * Y, _GROUND_RADIUS)]
    lines, ghosts = [], []
    axis, angle = (model.b * model.a.conjugate()).to_axis_angle()
    if min(angle, tau - angle) > figures.NO_TURN:
        lines.append(dashed(np.outer([-0.7, 0.9], axis), palette.axis, 2.5))
    for mode in modes:
        if sampled_path_of(mode, model.a, model.b).total > figures.NO_TURN:
            lines.append(_path_strokes(model, mode, palette))
            scenery += _sector(model, mode, palette)
    spokes = NO_STROKES
    for end, role in _ENDS.items():
        pose, colour = getattr(model, end), getattr(palette, end)
        ghost, at = on_arm.posed(pose, SIZE), on_arm.at(pose)
        ghosts.append((ghost, motion_cues.outline(ghost, colour, 3)))
        spokes += segments(ORIGIN, at, faded(colour, 0.5), 1.5)
        scenery += [
            Label(bold(f"{role} {end}", colour), at, 0.4 * at + 0.7 * Y, radius=1.4 * SIZE),
            Handle(SlerpHandle.A if end == "a" else SlerpHandle.B, at, SIZE * figures.MESH_RADIUS),
        ]
    solids = [ghost for ghost, _ in ghosts]
    seen = tuple(clipped(line, solids, state.view.degrees) for line in (spokes, *lines))
    return _Backdrop(_camera(state, places, floor), floor, tuple(ghosts), seen, tuple(scenery))


def _camera(state: SlerpState, places: Array, floor: float) -> Camera:
    """A camera that frames the ground, and the mesh anywhere on its paths."""
    right, up, _ = screen_axes(state.view.degrees) * _REACH
    around = [places + offset for offset in (0.85 * right, -0.85 * right, 1.2 * up, -up)]
    rim = arc(X, Z) * _GROUND_RADIUS + floor * Y
    return camera_to_fit(np.vstack([rim, *around]), state.view.degrees, 0.16, state.view.zoom)


def _path_strokes(model: SlerpModel, mode: Mode, palette: Palette) -> Strokes:
    """The whole of one slerp's path. The one in use is heavy, with a dot at equal steps of t."""
    points, colour, in_use = model.track(mode), colour_of(mode, palette), mode == model.mode
    last, (width, head) = len(points) - 1, (8, 0.5) if in_use else (5, 0.4)
    strokes = curve(points, colour, width)
    if in_use:
        strokes += dots(points[:: last // TICKS], colour, 2 * width)
    for at in (0.33, 0.72) if sampled_path_of(mode, model.a, model.b).total > pi else (0.6,):
        arrow = curved_arrow(points[: int(last * at)], colour, width, head=head)
        strokes += Strokes(arrow.rows[-1:])  # only its head
    return strokes


def _sector(model: SlerpModel, mode: Mode, palette: Palette) -> list[Item]:
    """The area that the arm sweeps, with its angle outside the path."""
    points, colour = model.track(mode), colour_of(mode, palette)
    total = sampled_path_of(mode, model.a, model.b).total
    beside = points[int((len(points) - 1) * (0.3 if total > pi else 0.5))]
    return [
        underlay(ORIGIN, points, faded(colour, 0.22 if mode == model.mode else 0.16)),
        Label(bold(text.angle(total, 0), colour), beside, large=True),
    ]


def ends(state: SlerpState, context: Context) -> list[View]:
    views = []
    for end, role in _ENDS.items():
        kind = SlerpHandle.POSE_OF_A if end == "a" else SlerpHandle.POSE_OF_B
        handle = Handle(kind, ORIGIN, figures.MESH_SIZE * figures.MESH_RADIUS)
        items: list[Item] = [figures.posed(state.view.mesh, getattr(state.model, end)), handle]
        title = [bold(end, getattr(context.palette, end)), Span(f" {role}", context.palette.muted)]
        views.append(View(end, state.view.perspective(1.1), items, title))
    return views
