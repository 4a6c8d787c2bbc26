"""The cube and the camera's frustum seen from outside, part way from one space to the next."""

from itertools import product

import numpy as np

from quatlab.labs.pipeline.state import SPACES, PipelineState
from quatlab.labs.pipeline.trace import Pipeline, Trace
from quatlab.labs.pipeline.warp import divided, warped
from quatlab.rotation.arrays import Array
from quatlab.scene.camera import Camera, onlooker
from quatlab.scene.models import cube, movie_camera
from quatlab.scene.palette import DARK, INK, Palette, faded
from quatlab.scene.stage import Item, Label, Solid, View
from quatlab.scene.strokes import Depth, Strokes, arrow, dots, segments
from quatlab.scene.text import Span, bold
from quatlab.scene.transforms import AXES, IDENTITY, ORIGIN, scaling

BOX = np.array(list(product((-1.0, 1.0), repeat=3)))  # even rows are on the near plane
_EDGES = np.array([(i, i | bit) for i in range(8) for bit in (1, 2, 4) if not i & bit])
# The projection reverses z. Drawing it reversed again keeps the box from turning inside out.
_DRAWN = scaling((2, 2, -2))


def outside_view(state: PipelineState, matrices: Pipeline, traced: Trace, palette: Palette) -> View:
    placed, viewed, projected = np.clip(3 * state.t - np.arange(3), 0, 1).tolist()
    from_world = (
        state.view_matrix(viewed) if 0 < viewed < 1 else matrices.view if viewed else IDENTITY
    )
    from_model = from_world @ (state.model_matrix(placed) if placed < 1 else matrices.model)
    warp = _part_way(matrices.projection, projected, state)
    from_camera = from_world @ np.linalg.inv(matrices.view)
    eye = from_camera[:3, 3]
    frustum = divided(warp @ from_camera @ np.linalg.inv(matrices.projection), BOX)

    items: list[Item] = []
    if projected < 1e-6:
        items.append(Solid(cube(), from_model))
        framed = divided(from_model, BOX)
    else:
        if mesh := warped(cube(), from_model, state.near, state.far, warp):
            items.append(Solid(mesh, IDENTITY))
        framed = frustum
    if projected < 1e-6 or state.near <= -traced.points["view"][2] <= state.far:
        items.append(corner_mark(divided(warp @ from_model, np.array(state.corner))))
    items += _axes(projected, palette)
    items += _frustum(frustum, placed, projected, palette)
    if projected < 1e-6 and placed > 0:
        items.append(Solid(movie_camera(), from_camera @ scaling(0.5), placed))
        if not state.orthographic:
            items.append(segments(eye, frustum[::2], faded(palette.muted, 0.6 * placed), 1.2))
    camera = _framing(state, np.vstack([framed, ORIGIN]), np.vstack([frustum, eye]), placed)
    return View("outside", camera, items, _title(state))


def corner_mark(point: Array) -> Strokes:
    """It lies on the cube, whose paint is the same in both themes, so it is too."""
    return dots(point, INK, 16, Depth.ON_TOP) + dots(point, DARK.accent, 11, Depth.ON_TOP)


def _part_way(projection: Array, share: float, state: PipelineState) -> Array:
    """A blend of the matrices keeps lines straight. Dividing by the depth evens out its pace."""
    depth = 1 if state.orthographic else (state.near + state.far) / 2
    return (1 - share) * IDENTITY + share * _DRAWN @ projection / depth


def _framing(state: PipelineState, always: Array, in_world: Array, placed: float) -> Camera:
    points = np.vstack([always, in_world * placed])
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    radius = max(float(np.linalg.norm(points - centre, axis=1).max()), 2.0 + 0.7 * (1 - placed))
    return onlooker(
        state.view_degrees,
        radius * (0.86 + 0.2 * np.clip(3 * state.t - 2, 0, 1)) / state.zoom,
        tuple(centre.tolist()),
        1.1,
    )


def _axes(projected: float, palette: Palette) -> list[Item]:
    """The axes of the space on show. Clip space's z points away from the camera."""
    tips = AXES * 2.2 * (1, 1, 1 - 2 * projected) * (1 + 0.3 * projected)
    items: list[Item] = []
    for tip, name, colour in zip(tips, "xyz", palette.axes, strict=True):
        items += [arrow(ORIGIN, tip, colour, 2, head=0.25), Label(bold(name, colour), tip)]
    return items


def _frustum(corners: Array, placed: float, projected: float, palette: Palette) -> list[Item]:
    if placed == 0:
        return []
    items: list[Item] = [
        segments(corners[_EDGES[:, 0]], corners[_EDGES[:, 1]], faded(palette.text, placed), 2)
    ]
    if placed == 1:
        names = ("near: z = −1", "far: z = +1") if projected == 1 else ("near", "far")
        for name, corner in zip(names, corners[4:6], strict=True):
            items.append(Label(Span(name, palette.muted), corner, corners.mean(axis=0)))
    return items


def _title(state: PipelineState) -> Span:
    names = [*(f"{space} space" for space in SPACES[:3]), "Clip space, divided by w"]
    place = 3 * state.t
    if abs(place - round(place)) < 0.02:
        return bold(names[round(place)])
    return bold(f"{SPACES[int(place)]} → {SPACES[int(place) + 1].lower()}, by {'MVP'[int(place)]}")
