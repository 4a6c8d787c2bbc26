"""The box whose edges are the keys' three axes. Its volume is how freely the camera can turn."""

import numpy as np

from quatlab.labs.camera.lock_measures import freedom
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common.context import Context
from quatlab.rotation.arrays import NOISE, Array
from quatlab.scene import text, unit_box
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Item, Label, Meter, View
from quatlab.scene.fills import filled_quads
from quatlab.scene.palette import Colour, faded
from quatlab.scene.strokes import Depth, arrow, segments
from quatlab.scene.text import bold
from quatlab.scene.transforms import ORIGIN, cross

_INSET_SIZE = 0.75


def freedom_view(state: CameraState, axes: Array, context: Context) -> View:
    palette = context.palette
    free, edges = freedom(axes), _edges(axes)
    colour = palette.alert if free.near_lock else palette.text
    items = _box(state, edges, ORIGIN, colour, context)
    corner = -edges.sum(axis=0) / 2
    for name, edge, ink in zip("XYZ", edges, palette.axes, strict=True):
        items.append(Label(bold(name, ink), corner + edge, corner + edge / 2))
    meter = Meter("volume", free.volume, colour, text.fixed(free.volume, 2))
    extent = np.abs(unit_box.CORNERS / 2 @ edges @ screen_axes(state.view.degrees)[:2].T).max(
        axis=0
    )
    camera = state.view.orthographic(*np.maximum(extent + 0.2, (1.15, 1.0)).tolist())
    return View("freedom", camera, items, meter=meter)


def freedom_inset(
    state: CameraState, axes: Array, centre: Array, label_below: bool, context: Context
) -> list[Item]:
    """A small box for the corner of another picture, with its volume beside or below it."""
    free = freedom(axes)
    colour = context.palette.alert if free.near_lock else context.palette.text
    words: text.Text = [
        "The 3 axes span\n",
        bold(f"volume {text.fixed(free.volume, 2)}", colour),
    ]
    right, up, _ = screen_axes(state.view.degrees)
    return [
        *_box(state, _edges(axes) * _INSET_SIZE, centre, colour, context),
        Label(
            words, centre, centre + up if label_below else centre - right, radius=0.8 * _INSET_SIZE
        ),
    ]


def _edges(axes: Array) -> Array:
    """The axes, with two that make the same turn pointing the same way."""
    edges = axes.copy()
    for index, sign in freedom(axes).twin_keys:
        edges[index] *= sign
    return edges


def _box(
    state: CameraState, edges: Array, centre: Array, colour: Colour, context: Context
) -> list[Item]:
    corners = unit_box.CORNERS / 2 @ edges
    size, placed = float(np.linalg.norm(edges[0])), corners + centre
    # Each arrow is thinner than the one before, so that two in line both show.
    arrows = [
        arrow(placed[0], placed[0] + edge, ink, width * size, Depth.ON_TOP, 0.17 * size)
        for edge, ink, width in zip(edges, context.palette.axes, (8, 5.5, 3.5), strict=True)
    ]
    return [
        segments(
            placed[unit_box.EDGES[:, 0]], placed[unit_box.EDGES[:, 1]], faded(colour, 0.3), 1.5
        ),
        *_near_faces(corners, centre, screen_axes(state.view.degrees), colour),
        *arrows,
    ]


def _near_faces(corners: Array, centre: Array, screen: Array, colour: Colour) -> list[Item]:
    """Shaded by how much each faces up and to the right, so that a box looks solid."""
    faces = corners[unit_box.FACES]
    normals = cross(faces[:, 1] - faces[:, 0], faces[:, 3] - faces[:, 0])
    outward = np.vecdot(normals, faces[:, 0])
    normals[outward < 0] *= -1
    flat = np.abs(outward) < NOISE  # these have no outside
    near = flat | (normals @ screen[2] > 0)
    paints = np.array([colour] * len(faces))
    paints[:, 3] = np.where(flat, 0.16, 0.24 + normals @ screen.T @ (0.08, 0.16, 0))
    seen = faces[near] + centre
    rims = seen.reshape(-1, 3), seen[:, [3, 0, 1, 2]].reshape(-1, 3)
    return [filled_quads(seen, paints[near]), segments(*rims, colour, 2)]
