"""Unlit, see-through colour: shaded areas, and the ground with its shadows."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.palette import Colour, Palette, faded

Vector = Array | tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Wash:
    vertices: Array  # position (3) and colour (4); three rows to a triangle
    beneath: bool = False  # behind everything but discs


class Disc(NamedTuple):
    """It is behind everything else, and is seen only from the side of across × along."""

    centre: Vector
    across: Vector  # two radii at right angles
    along: Vector
    colour: Colour
    solid_to: float  # the share of its radius past which it fades out

    @property
    def numbers(self) -> tuple[float, ...]:
        return *self.centre, *self.across, *self.along, *self.colour, self.solid_to


def fan(hub: Numbers, rim: Array, colour: Colour) -> Wash:
    """The area swept by a line from `hub` as its other end runs along `rim`."""
    vertices = np.empty((len(rim) - 1, 3, 7))
    vertices[:, 0, :3], vertices[:, 1, :3], vertices[:, 2, :3] = hub, rim[:-1], rim[1:]
    vertices[..., 3:] = colour
    return Wash(vertices.reshape(-1, 7))


def underlay(hub: Numbers, rim: Array, colour: Colour) -> Wash:
    """A fan that does not tint the things that it passes through."""
    return Wash(fan(hub, rim, colour).vertices, beneath=True)


def sheets(quads: Array, colours: Numbers) -> Wash:
    """Flat four-cornered pieces, in one colour or in one each."""
    vertices = np.empty((len(quads), 6, 7))
    vertices[..., :3] = quads[:, [0, 1, 2, 0, 2, 3]]
    vertices[..., 3:] = np.reshape(colours, (-1, 1, 4))
    return Wash(vertices.reshape(-1, 7))


def ground(palette: Palette, centre: Vector, radius: float) -> Disc:
    """A level disc that fades out at its rim."""
    return _level_disc(centre, radius, palette.floor, 0.9)


def shadow(palette: Palette, point: Numbers, floor: float, size: float, dark: float = 1) -> Disc:
    """Straight under a thing of this radius. It spreads and pales as the thing rises."""
    x, y, z = np.asarray(point, float).tolist()
    rise = max(y - size - floor, 0) / max(size, 1e-6)
    colour = faded(palette.shadow, dark / (1 + 0.2 * rise))
    return _level_disc((x, floor, z), size * min(1.25 + 0.06 * rise, 1.6), colour, 0.45)


def _level_disc(centre: Vector, radius: float, colour: Colour, solid_to: float) -> Disc:
    return Disc(centre, (0, 0, radius), (radius, 0, 0), colour, solid_to)
