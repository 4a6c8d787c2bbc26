"""A camera seen from outside: in its gimbal rings, or with the axes that its keys turn about."""

from functools import cache

import numpy as np

from quatlab.keys import TURNS, key_for
from quatlab.labs.camera.cameras import AnyCamera, EulerCamera, Order
from quatlab.labs.camera.lock import Freedom
from quatlab.labs.camera.state import CameraState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.euler import axis_indices
from quatlab.scene import figures
from quatlab.scene.mesh import Mesh, MeshBuilder, quads_between
from quatlab.scene.models import movie_camera
from quatlab.scene.palette import AXIS_PAINTS, Colour, Palette, faded
from quatlab.scene.stage import Item, Label, Solid, View
from quatlab.scene.strokes import arrow, curve, curved_arrow, dashed, segments
from quatlab.scene.text import Span, bold
from quatlab.scene.transforms import AXES, IDENTITY, ORIGIN, Y, model_matrix

RING_RADII = (1.66, 1.32, 0.98)
AXLE_REACH = (2.5, 2.1, 2.05)  # unequal, so that two axles in line both still show
_RING_HALF_WIDTH, _RING_HALF_DEPTH = 0.085, 0.06
_LABEL_SIDES = (Y, ORIGIN, -Y)  # X's label goes below and Z's above, to part them at the lock


def outside_view(
    state: CameraState, rig: AnyCamera, q: Quaternion, free: Freedom, palette: Palette
) -> View:
    in_rings = isinstance(rig, EulerCamera)
    items: list[Item] = [Solid(movie_camera(), model_matrix(q, scale=0.72 if in_rings else 1.05))]
    reaches = [2.0, 2.0, 2.0]
    if isinstance(rig, EulerCamera):
        outer, middle, inner = rings(rig)
        items += [outer, middle._replace(opacity=0.45 if free.near_lock else 1), inner]
        reaches = [AXLE_REACH[rig.order.index(letter)] for letter in "XYZ"]
        if free.near_lock:
            items += _highlights(rig, palette)
    for index, (axis, reach) in enumerate(zip(rig.control_axes, reaches, strict=True)):
        lit = state.lit_left[index] > 0
        side = _LABEL_SIDES[index] if free.near_lock else ORIGIN
        items += _control_axis(index, axis * reach, side, palette.axes[index], lit)
    if free.near_lock:
        items += _lost_direction(free, palette)
    elif not in_rings:
        items += figures.axis_and_angle(q, state.view_degrees, palette.accent, 2.1, "axis,")
    radius = 2.65 if in_rings and state.order[0] == "Y" else 2.35  # the longest axle is upright
    return View("outside", state.onlooker(radius, widen=1.2), items)


def rings(rig: EulerCamera) -> list[Solid]:
    solids = []
    for place, rotation in enumerate(rig.gimbals):
        model = IDENTITY.copy()
        model[:3, :3] = rotation
        solids.append(Solid(_ring(rig.order, place), model))
    return solids


def _ring_plane(order: Order, place: int) -> tuple[Array, Array]:
    """A ring's own axle, and the direction across it in which it holds the next ring's."""
    outer, middle, inner = AXES[axis_indices(order)]
    return [(outer, middle), (middle, inner), (inner, middle)][place]


@cache
def _ring(order: Order, place: int) -> Mesh:
    axle, across = _ring_plane(order, place)
    normal, radius = np.cross(axle, across), RING_RADII[place]
    colour, builder = AXIS_PAINTS[axis_indices(order)[place]], MeshBuilder()
    circle = figures.arc(axle, across)
    rails = [
        circle * (radius + out * _RING_HALF_WIDTH) + up * _RING_HALF_DEPTH * normal
        for out, up in ((1, -1), (1, 1), (-1, 1), (-1, -1))
    ]
    for rail, following in zip(rails, rails[1:] + rails[:1], strict=True):
        builder.surface(quads_between(rail, following), colour)
        builder.lines(rail[:-1], rail[1:], 1.5)
    for side in (1, -1):  # the pins that it hangs by, which reach out to whatever holds it
        builder.box(side * (radius + 0.17) * axle, 0.075 + 0.06 * np.abs(axle), colour)
        if place == 2:  # and the struts that hold the camera
            builder.box(side * 0.56 * across, 0.03 + 0.34 * np.abs(across), colour)
    return builder.build()


def _highlights(rig: EulerCamera, palette: Palette) -> list[Item]:
    """A glow round the outer and inner rings, whose axles have come into line."""
    items: list[Item] = []
    for place in (0, 2):
        circle = figures.arc(*_ring_plane(rig.order, place)) @ rig.gimbals[place].T
        items.append(curve(circle * (RING_RADII[place] + 0.13), palette.alert, 2.5))
    return items


def _control_axis(index: int, tip: Array, side: Array, colour: Colour, lit: bool) -> list[Item]:
    keys = f" ({key_for(TURNS[index], 1)} {key_for(TURNS[index], -1)})"
    items: list[Item] = [
        segments(-tip * 0.9, ORIGIN, colour, 4 if lit else 1.5),
        arrow(ORIGIN, tip, colour, 6 if lit else 3.5, head=0.32 if lit else 0.26),
        Label([bold("XYZ"[index], colour), Span(keys)], tip, side + tip * 0.8),
    ]
    if lit:
        u, v = figures.across(tip / np.linalg.norm(tip))
        glow = segments(-tip * 0.9, tip * 0.88, faded(colour, 0.3), 16)
        items += [glow, curved_arrow(figures.arc(u, v, 0, 5.2) * 0.3 + tip * 0.8, colour, 3)]
    return items


def _lost_direction(free: Freedom, palette: Palette) -> list[Item]:
    tip = free.lost * 2.25
    words = "no key turns\nabout this" if free.locked else "hard to turn\nabout this"
    u, v = figures.across(free.lost)
    return [
        dashed([-tip, tip], palette.alert, 3.5, dash=0.12),
        curved_arrow(figures.arc(u, v, 0, 5.2) * 0.28 + tip * 0.88, palette.alert, 3),
        Label(bold(words, palette.alert), tip),
    ]
