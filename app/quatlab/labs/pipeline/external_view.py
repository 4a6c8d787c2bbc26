"""The cube and the camera's frustum seen from outside, part way from one space to the next."""

import numpy as np

from quatlab.labs.common.context import Context
from quatlab.labs.common.view_settings import ViewSettings
from quatlab.labs.pipeline.controller import PipelineHandle
from quatlab.labs.pipeline.model import SPACE_TOLERANCE, SPACES, PipelineModel
from quatlab.labs.pipeline.projected_mesh import project_mesh, project_points
from quatlab.labs.pipeline.state import PipelineState
from quatlab.labs.pipeline.vertex_trace import pipeline, trace
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, motion_cues, unit_box
from quatlab.scene.camera import Camera, orthographic_camera, screen_axes
from quatlab.scene.elements import Item, Label, Solid, View
from quatlab.scene.fills import filled_quads, ground
from quatlab.scene.handles import Handle
from quatlab.scene.mesh_library import cube, face_colour, movie_camera
from quatlab.scene.palette import DARK, OUTLINE_COLOUR, Palette, faded
from quatlab.scene.shadows import shadow
from quatlab.scene.strokes import Depth, Strokes, arrow, dots, segments
from quatlab.scene.text import Span, bold
from quatlab.scene.transforms import (
    AXES,
    IDENTITY,
    ORIGIN,
    Y,
    cross,
    scaling,
    transformed,
    translation,
)

# The projection reverses z. Drawing it reversed again keeps the box from turning inside out.
_NDC_TO_DRAWN = scaling((2, 2, -2))
_CAMERA_SIZE = 0.75
_NOT_BEGUN = 1e-6  # of the way through a matrix


def outside_view(state: PipelineState, context: Context) -> View:
    model, palette = state.model, context.palette
    matrices = pipeline(model)
    traced = trace(matrices, model.corner)
    placed, viewed, projected = np.clip(3 * model.t - np.arange(3), 0, 1).round(5).tolist()
    from_world = (
        model.view_matrix(viewed) if 0 < viewed < 1 else matrices.view if viewed else IDENTITY
    )
    from_model = from_world @ (model.model_matrix(placed) if placed < 1 else matrices.model)
    warp = _partial_projection(matrices.projection, projected, model)
    from_camera = from_world @ np.linalg.inv(matrices.view)
    eye = from_camera[:3, 3]
    from_clip = warp @ from_camera @ np.linalg.inv(matrices.projection)
    frustum = project_points(from_clip, unit_box.CORNERS)

    items: list[Item] = []
    if projected < _NOT_BEGUN:
        items.append(Solid(cube(), from_model))
        framed = project_points(from_model, unit_box.CORNERS)
        if placed > 0:  # in model space its rotation has not been applied
            radius = 1.4 * float(np.mean(model.scale))
            items.append(Handle(PipelineHandle.CUBE, from_model[:3, 3], radius))
        if viewed == 0:
            floor = min(framed[:, 1].min(), frustum[:, 1].min() * placed) - 0.05
            foot = from_model[:3, 3] * (1, 0, 1) + floor * Y
            items += [ground(palette, foot, 2.2), shadow(Solid(cube(), from_model), floor, palette)]
    else:
        if mesh := project_mesh(cube(), from_model, model.near, model.far, warp):
            items.append(Solid(mesh, IDENTITY))
        framed = frustum
    if projected < _NOT_BEGUN or model.near <= -traced.points["view"][2] <= model.far:
        corner = project_points(warp @ from_model, np.array(model.corner))
        items.append(corner_mark(corner))
        if traced.ndc is not None and traced.pixel and placed == 1:
            on_screen = project_points(from_clip, np.array([*traced.ndc[:2], -1]))
            start = eye if projected < _NOT_BEGUN and not model.orthographic else on_screen
            items += [
                segments(start, corner, palette.extras[0], 2.5),
                dots(on_screen, palette.extras[0], 11),
            ]
    if placed == 1 and projected < 1:
        to_clip = matrices.projection @ matrices.view @ matrices.model
        items += _near_plane_image(to_clip, from_clip, 1 - projected)
    items += _axes(state, placed, projected, context)
    items += _frustum(frustum, placed, projected, palette)
    if projected < _NOT_BEGUN and placed > 0:
        body = from_camera @ translation((0, 0, 0.8 * _CAMERA_SIZE)) @ scaling(_CAMERA_SIZE)
        items.append(Solid(movie_camera(), body, placed))
        if viewed > 0:
            in_world = np.linalg.inv(from_world) @ body
            items += motion_cues.ghost(Solid(movie_camera(), in_world), palette.muted, 1.4)
            tail, tip = np.array([(0.8, 0.2), (0.2, 0.8)]) @ [in_world[:3, 3], body[:3, 3]]
            items.append(arrow(tail, tip, palette.muted, 4, head=0.35))
            framed = np.vstack([framed, in_world[:3, 3] * 1.15])
        if placed == 1 and viewed < 1:
            items.append(Handle(PipelineHandle.CAMERA, body[:3, 3], 0.9 * _CAMERA_SIZE))
        if not model.orthographic:
            items.append(segments(eye, frustum[::2], faded(palette.muted, 0.6 * placed), 1.2))
    camera_points = np.vstack([frustum, eye + from_camera[:3, 2] * (1 - projected)])
    camera = _fit_camera(state.view, np.vstack([framed, ORIGIN]), camera_points, placed)
    return View("outside", camera, items, _title(model))


def corner_mark(point: Array) -> Strokes:
    """The dot on the traced corner. Like the cube under it, it is the same in both themes."""
    outline = dots(point, OUTLINE_COLOUR, 16, Depth.ON_TOP)
    return outline + dots(point, DARK.extras[0], 11, Depth.ON_TOP)


def _partial_projection(projection: Array, fraction: float, model: PipelineModel) -> Array:
    """Blends from the identity to the projection, which keeps lines straight.

    Dividing by the depth evens out the pace.
    """
    depth = 1 if model.orthographic else (model.near + model.far) / 2
    return (1 - fraction) * IDENTITY + fraction * _NDC_TO_DRAWN @ projection / depth


def _fit_camera(view: ViewSettings, always: Array, in_world: Array, placed: float) -> Camera:
    """A camera that fits the points. It is orthographic, so that the only perspective is P's."""
    points = np.vstack([always, in_world * placed])
    screen = screen_axes(view.degrees)
    on_screen = points @ screen.T
    low, high = on_screen.min(axis=0), on_screen.max(axis=0)
    least = 3.1 - 1.1 * placed
    half_width, half_height = np.maximum((high - low)[:2] / 2 + 0.55, least).tolist()
    centre = tuple(((low + high) / 2 @ screen).tolist())
    return orthographic_camera(
        half_width / view.zoom, half_height / view.zoom, centre, view.degrees
    )


def _near_plane_image(to_clip: Array, from_clip: Array, strength: float) -> list[Item]:
    """The cube's picture on the near plane, if all of it is in view."""
    clip = transformed(to_clip, unit_box.CORNERS)
    if (np.abs(clip[:, :3]).max(axis=1) >= clip[:, 3]).any():
        return []
    ndc = clip[:, :3] / clip[:, 3:]
    ndc[:, 2] = -1
    quads = ndc[unit_box.FACES]
    facing = cross(quads[:, 1] - quads[:, 0], quads[:, 2] - quads[:, 1])[:, 2] > 0
    colours = np.array(
        [faded(face_colour(axis, sign), 0.85 * strength) for axis, sign in unit_box.FACE_NAMES]
    )
    if not facing.any():
        return []
    return [filled_quads(project_points(from_clip, quads[facing]), colours[facing])]


def _axes(state: PipelineState, placed: float, projected: float, context: Context) -> list[Item]:
    """The axes of the space on show. Clip space's z points away from the camera.

    In model space the cube is at the origin, so there they start outside it, and are longer.
    """
    length = 2.2 + 0.7 * (1 - placed)
    tips = AXES * length * (1, 1, 1 - 2 * projected) * (1 + 0.3 * projected)
    items: list[Item] = []
    for tip, name, colour in zip(tips, "xyz", context.palette.axes, strict=True):
        clear = figures.clearance(tip / length, state.view.degrees, 1, length) * (1 - placed)
        items += [
            arrow(tip * clear / length, tip, colour, 2, head=0.25),
            Label(bold(name, colour), tip),
        ]
    return items


def _frustum(corners: Array, placed: float, projected: float, palette: Palette) -> list[Item]:
    if placed == 0:
        return []
    starts, ends = corners[unit_box.EDGES.T]
    plane_colours = [faded(palette.text, opacity * placed) for opacity in (0.2, 0.07)]
    items: list[Item] = [
        segments(starts, ends, faded(palette.text, placed), 2),
        filled_quads(corners[unit_box.FACES[4:]], plane_colours),
    ]
    if placed == 1:
        names = ("near: z = −1", "far: z = +1") if projected == 1 else ("near", "far")
        for name, corner in zip(names, corners[4:6], strict=True):
            items.append(Label(Span(name, palette.muted), corner, corners.mean(axis=0)))
    return items


def _title(model: PipelineModel) -> Span:
    names = [*(f"{space} space" for space in SPACES[:3]), "Clip space, divided by w"]
    place = 3 * model.t
    if abs(place - round(place)) < SPACE_TOLERANCE:
        return bold(names[round(place)])
    return bold(f"{SPACES[int(place)]} → {SPACES[int(place) + 1].lower()}, by {'MVP'[int(place)]}")
