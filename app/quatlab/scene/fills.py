"""Unlit, see-through colour: shaded areas, and the ground."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.palette import Colour, Palette

Vector = Array | tuple[float, float, float]


class Layer(Enum):
    GROUND = auto()  # over the discs, and like them seen only from above
    BENEATH = auto()  # behind every solid
    AMONG = auto()  # hidden by whatever is in front


@dataclass(frozen=True, eq=False)
class Fill:
    vertices: Array  # position (3) and colour (4); three rows to a triangle
    layer: Layer = Layer.AMONG


class Disc(NamedTuple):
    """A disc drawn behind everything else, and visible only from the side of across × along."""

    centre: Vector
    across: Vector  # two radii at right angles
    along: Vector
    colour: Colour
    solid_to: float  # the fraction of its radius past which it fades out

    @property
    def numbers(self) -> tuple[float, ...]:
        return *self.centre, *self.across, *self.along, *self.colour, self.solid_to


def fan(hub: Numbers, rim: Array, colour: Colour) -> Fill:
    """The area swept by a line from `hub` as its other end runs along `rim`."""
    vertices = np.empty((len(rim) - 1, 3, 7))
    vertices[:, 0, :3], vertices[:, 1, :3], vertices[:, 2, :3] = hub, rim[:-1], rim[1:]
    vertices[..., 3:] = colour
    return Fill(vertices.reshape(-1, 7))


def underlay(hub: Numbers, rim: Array, colour: Colour) -> Fill:
    """A fan that does not tint the things that it passes through."""
    return Fill(fan(hub, rim, colour).vertices, Layer.BENEATH)


def filled_quads(quads: Array, colours: Numbers) -> Fill:
    """Filled quadrilaterals, all in one colour or in one each."""
    vertices = np.empty((len(quads), 6, 7))
    vertices[..., :3] = quads[:, [0, 1, 2, 0, 2, 3]]
    vertices[..., 3:] = np.reshape(colours, (-1, 1, 4))
    return Fill(vertices.reshape(-1, 7))


def ground(palette: Palette, centre: Vector, radius: float) -> Disc:
    """A level disc for a model to stand over."""
    return Disc(centre, (0, 0, radius), (radius, 0, 0), palette.floor, solid_to=0.98)
