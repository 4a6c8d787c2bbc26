"""A pose drawn as the mesh held out on an arm, so that turning carries it along a visible path.

The arm is one of the mesh's own axes. Mesh and arm turn as one rigid thing about the centre.
"""

from dataclasses import dataclass

import numpy as np

from quatlab.labs.common.sampled_path import Marker
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, motion_cues
from quatlab.scene.caching import cached
from quatlab.scene.elements import Item, Label, Solid
from quatlab.scene.mesh_library import MeshName
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.strokes import dots, segments
from quatlab.scene.text import Span
from quatlab.scene.transforms import AXES, ORIGIN, Y

ARM = 2.2
_TOO_NEAR_THE_AXIS = np.cos(np.radians(20))


@dataclass(frozen=True)
class PoseOnArm:
    mesh: MeshName
    marker: Marker
    palette: Palette

    @property
    def arm(self) -> Array:
        return AXES["XYZ".index(self.marker)] * ARM

    @cached(64)
    def at(self, q: Quaternion) -> Array:
        return q.rotate(self.arm)

    def posed(self, q: Quaternion, size: float) -> Solid:
        return figures.posed(self.mesh, q, size, self.at(q))

    def solid(self, q: Quaternion, size: float, colour: Colour) -> list[Item]:
        return [
            self.posed(q, size),
            segments(ORIGIN, self.at(q), colour, 4),
            dots(ORIGIN, self.palette.text, 11),
        ]

    @cached(32)
    def ghost(self, q: Quaternion, size: float, name: Span) -> tuple[Item, ...]:
        point, colour = self.at(q), self.palette.muted
        return (
            *motion_cues.ghost(self.posed(q, size), colour, 1.35),
            segments(ORIGIN, point * (1 - size / ARM), faded(colour, 0.7), 1.5),
            Label(name, point, 0.4 * point - 0.7 * Y, radius=size * 1.5),
        )


@cached(4)
def marker_that_moves(marker: Marker, start: Quaternion, end: Quaternion) -> Marker:
    """This marker, or another if it is so near the turn's axis that it would hardly move."""
    axis, angle = start.difference(end).to_axis_angle()
    if angle < figures.NO_TURN or abs(axis["XYZ".index(marker)]) < _TOO_NEAR_THE_AXIS:
        return marker
    others: tuple[Marker, ...] = "X", "Y", "Z"
    return others[int(np.abs(axis).round(6).argmin())]
