"""The Euler camera as a machine: three rings on pins, on a stand, with the camera at the centre."""

from math import pi, tau

import numpy as np

from quatlab.labs.camera.cameras import EulerCamera, Order
from quatlab.labs.camera.controller import CameraHandle
from quatlab.rotation.arrays import Array
from quatlab.rotation.euler import axis_indices
from quatlab.scene.caching import cached
from quatlab.scene.elements import Item, Solid
from quatlab.scene.geometry import arc
from quatlab.scene.handles import Handle
from quatlab.scene.mesh import Mesh
from quatlab.scene.mesh_library import face_colour
from quatlab.scene.palette import METAL, rgb
from quatlab.scene.round_shapes import ball, hoop, rod, round_mesh, wheel
from quatlab.scene.transforms import AXES, IDENTITY, ORIGIN, Y, Z, from_basis

RING_RADII = (2.12, 1.83, 1.54)
CRADLE_RADIUS = 2.42
FOOT_HEIGHT = -2.72
_PARENT_RADII = (CRADLE_RADIUS, *RING_RADII)  # the radius of what each ring is pinned to
_TUBE, _PIN, _BEARING, _BEAD = 0.07, 0.042, 0.125, 0.14
_STAND_COLOUR = rgb(0x6F7A8C)


def ring_plane(order: Order, ring: int) -> tuple[Array, Array]:
    """A ring's own axle, and the direction across it. At rest all three are at right angles."""
    axles = AXES[axis_indices(order)]
    return axles[ring], axles[(ring + 1) % 3]


def mechanism(rig: EulerCamera) -> list[Item]:
    rings = [Solid(_ring(rig.order, p), from_basis(turned)) for p, turned in enumerate(rig.gimbals)]
    return [Solid(_stand(rig.order[0]), IDENTITY), *rings]


def ring_handles(rig: EulerCamera) -> list[Item]:
    handles: list[Item] = []
    for ring, index in enumerate(axis_indices(rig.order)):
        circle = arc(*ring_plane(rig.order, ring)) @ rig.gimbals[ring].T * RING_RADII[ring]
        handles.append(Handle(CameraHandle.RING, circle, _TUBE, index))
    return handles


@cached(32)
def _ring(order: Order, ring: int) -> Mesh:
    """One ring with its pins, and a bead so that a half turn shows."""
    (axle, across), radius = ring_plane(order, ring), RING_RADII[ring]
    colour = face_colour(axis_indices(order)[ring], 1)
    parts = [
        hoop(axle, across, radius, _TUBE, colour, (0, tau)),
        ball((axle + across) * radius / np.sqrt(2), _BEAD, colour),
    ]
    for side in (1, -1):
        parts.append(rod(side * radius * axle, side * _PARENT_RADII[ring] * axle, _PIN, METAL))
        parts.append(ball(side * radius * axle, _TUBE * 1.25, colour))
        if ring < 2:
            parts.append(ball(side * radius * across, _BEARING, METAL))
    if ring == 2:  # the bar that the camera is fixed to, which must not run through its lens
        start = ORIGIN if across[2] else -radius * across
        parts.append(rod(start, radius * across, _PIN, METAL))
    return round_mesh(*parts)


@cached(32)
def _stand(outer: str) -> Mesh:
    """A cradle with a bearing at each end of the outer axle, on a stem and a foot."""
    axle = AXES["XYZ".index(outer)]
    belly = -Z if outer == "Y" else -Y
    return round_mesh(
        hoop(axle, belly, CRADLE_RADIUS, _TUBE * 0.7, _STAND_COLOUR, (0, pi)),
        *(ball(side * CRADLE_RADIUS * axle, _BEARING, METAL) for side in (1, -1)),
        rod(-(CRADLE_RADIUS + 0.05) * Y, (FOOT_HEIGHT + 0.12) * Y, 0.11, _STAND_COLOUR),
        wheel((FOOT_HEIGHT + 0.06) * Y, Y, 0.8, 0.12, _STAND_COLOUR),
    )
