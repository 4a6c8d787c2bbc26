"""The box whose edges are the keys' three axes. Its volume is how freely the camera can turn."""

import numpy as np

from quatlab.labs.camera.lock_roll_pitch import freedom
from quatlab.labs.camera.state import CameraState
from quatlab.rotation.arrays import NOISE, Array
from quatlab.scene import text, unit_box
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Item, Label, Meter, View
from quatlab.scene.fills import filled_quads
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.strokes import Depth, arrow, segments
from quatlab.scene.text import bold
from quatlab.scene.transforms import ORIGIN, cross

_INSET_SIZE = 0.75


def freedom_view(state: CameraState, axes: Array, palette: Palette) -> View:
    free, edges = freedom(axes), _edges(axes)
    colour = palette.alert if free.near_lock else palette.text
    items = _box(state, edges, ORIGIN, colour, palette)
    corner = -edges.sum(axis=0) / 2
    for name, edge, axis_colour in zip("XYZ", edges, palette.axes, strict=True):
        items.append(Label(bold(name, axis_colour), corner + edge, corner + edge / 2))
    meter = Meter("volume", free.volume, colour, text.fixed(free.volume, 2))
    screen = screen_axes(state.view.degrees)[:2]
    extent = np.abs(unit_box.CORNERS / 2 @ edges @ screen.T).max(axis=0)
    camera = state.view.orthographic(*np.maximum(extent + 0.2, (1.15, 1.0)).tolist())
    return View("freedom", camera, items, meter=meter)


def freedom_inset(
    state: CameraState, axes: Array, centre: Array, label_below: bool, palette: Palette
) -> list[Item]:
    """A small box for the corner of another picture, with its volume beside or below it."""
    free = freedom(axes)
    colour = palette.alert if free.near_lock else palette.text
    label: text.Text = ["The 3 axes span\n", bold(f"volume {text.fixed(free.volume, 2)}", colour)]
    right, up, _ = screen_axes(state.view.degrees)
    box = _box(state, _edges(axes) * _INSET_SIZE, centre, colour, palette)
    away_from = centre + up if label_below else centre - right
    return [*box, Label(label, centre, away_from, radius=0.8 * _INSET_SIZE)]


def _edges(axes: Array) -> Array:
    """The box's edges: the axes, with one flipped if it is nearly opposite another."""
    edges = axes.copy()
    for index, sign in freedom(axes).twin_keys:
        edges[index] *= sign
    return edges


def _box(
    state: CameraState, edges: Array, centre: Array, colour: Colour, palette: Palette
) -> list[Item]:
    corners = unit_box.CORNERS / 2 @ edges
    size, placed = float(np.linalg.norm(edges[0])), corners + centre
    # Each arrow is thinner than the one before, so that two in line both show.
    arrows = [
        arrow(placed[0], placed[0] + edge, axis_colour, width * size, Depth.ON_TOP, 0.17 * size)
        for edge, axis_colour, width in zip(edges, palette.axes, (8, 5.5, 3.5), strict=True)
    ]
    starts, ends = placed[unit_box.EDGES.T]
    faces = _near_faces(corners, centre, screen_axes(state.view.degrees), colour)
    return [segments(starts, ends, faded(colour, 0.3), 1.5), *faces, *arrows]


def _near_faces(corners: Array, centre: Array, screen: Array, colour: Colour) -> list[Item]:
    """The box's front faces, shaded by which way each points so that it looks solid."""
    faces = corners[unit_box.FACES]
    normals = cross(faces[:, 1] - faces[:, 0], faces[:, 3] - faces[:, 0])
    outward = np.vecdot(normals, faces[:, 0])
    normals[outward < 0] *= -1
    flat = np.abs(outward) < NOISE  # these have no outside
    near = flat | (normals @ screen[2] > 0)
    colours = np.array([colour] * len(faces))
    colours[:, 3] = np.where(flat, 0.16, 0.24 + normals @ screen.T @ (0.08, 0.16, 0))
    seen = faces[near] + centre
    rims = seen.reshape(-1, 3), seen[:, [3, 0, 1, 2]].reshape(-1, 3)
    return [filled_quads(seen, colours[near]), segments(*rims, colour, 2)]
