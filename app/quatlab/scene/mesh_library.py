"""The 3D models that labs rotate. No two orientations of any of them look alike."""

from typing import Literal

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.scene.caching import cached
from quatlab.scene.mesh import Mesh, MeshBuilder
from quatlab.scene.palette import AXIS_PAINTS, METAL, OUTLINE_COLOUR, WHITE, Colour, mixed
from quatlab.scene.strokes import Strokes
from quatlab.scene.transforms import AXES, X, Y, Z

MeshName = Literal["cube", "aeroplane"]

# Lettering is made of bars, (x0, y0, x1, y1), on a face that runs from −1 to 1.
_SIGNS = {
    1: [(-0.66, -0.1, -0.14, -0.1), (-0.4, -0.36, -0.4, 0.16)],
    -1: [(-0.64, -0.1, -0.16, -0.1)],
}
_LETTERS = [
    [(0.06, -0.48, 0.62, 0.28), (0.06, 0.28, 0.62, -0.48)],
    [(0.05, 0.28, 0.36, -0.13), (0.63, 0.28, 0.32, -0.13), (0.34, -0.09, 0.34, -0.5)],
    [(0.05, 0.24, 0.62, 0.24), (0.575, 0.215, 0.095, -0.415), (0.05, -0.44, 0.64, -0.44)],
]
_BAR_HALF_WIDTH = 0.054
_UP_MARK = np.array([(-0.2, 0.58), (0.2, 0.58), (0, 0.82)])


def mesh_named(name: MeshName) -> Mesh:
    return cube() if name == "cube" else aeroplane()


def face_colour(axis: int, sign: int) -> Colour:
    """The axis colour on its positive side, and a pale tint of it on the negative."""
    return AXIS_PAINTS[axis] if sign > 0 else mixed(AXIS_PAINTS[axis], WHITE, 0.62)


@cached(32)
def cube() -> Mesh:
    """A lettered cube from −1 to 1. Side marks point to +Y; the top's to −Z, the bottom's +Z."""
    builder = MeshBuilder()
    for axis in range(3):
        for sign in (1, -1):
            normal = sign * AXES[axis]
            up = -sign * Z if axis == 1 else Y
            face = np.array([np.cross(up, normal), up])
            square = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
            builder.polygon(square @ face + normal, face_colour(axis, sign), outline=2.2)
            for shape in (_UP_MARK, *map(_bar, _SIGNS[sign] + _LETTERS[axis])):
                builder.letter(shape @ face + normal * 1.004)
    return builder.build()


def _bar(ends: tuple[float, float, float, float]) -> Array:
    start, end = np.reshape(ends, (2, 2))
    dx, dy = (end - start) / np.linalg.norm(end - start) * _BAR_HALF_WIDTH
    left = np.array([-dy, dx])
    return np.array([start - left, end - left, end + left, start + left])


@cached(32)
def aeroplane(unpainted: bool = False) -> Mesh:
    """An aeroplane whose nose is +Z, fin +Y and stronger-coloured wing +X.

    Unpainted, it has no axes' colours, and so can be shown with any axes.
    """
    builder = MeshBuilder()
    around = np.radians(np.arange(0, 360, 60))[:, np.newaxis]
    hexagon = np.cos(around) * X + np.sin(around) * Y

    def colour_of(axis: int, side: int) -> Colour:
        return WHITE if unpainted else face_colour(axis, side)

    def fuselage(*stations: tuple[float, float]) -> list[Array]:
        return [hexagon * radius + z * Z for z, radius in stations]

    def section(centre: Array, chord: float, thickness: Array) -> Array:
        return centre + np.array([Z * chord, thickness, -Z * chord, -thickness]) / 2

    builder.loft(fuselage((-1.6, 0.09), (-0.4, 0.3), (0.95, 0.3)), METAL)
    builder.loft(fuselage((0.95, 0.3), (1.35, 0.2), (1.65, 0.03)), colour_of(2, 1))
    for side in (1, -1):
        for (root, tip), (root_z, tip_z), chord in [
            ((0.15, 1.65), (0.25, -0.35), 1.05),
            ((0.05, 0.7), (-1.25, -1.5), 0.55),
        ]:
            inner = section(side * root * X + root_z * Z, chord, 0.12 * Y)
            outer = section(side * tip * X + tip_z * Z, chord * 0.4, 0.04 * Y)
            builder.loft([inner, outer], colour_of(0, side))
    fin = [section(0.05 * Y - 1.15 * Z, 0.8, 0.1 * X), section(0.9 * Y - 1.45 * Z, 0.34, 0.04 * X)]
    builder.loft(fin, colour_of(1, 1))
    return builder.build()


@cached(1)
def airliner() -> Mesh:
    """The unpainted aeroplane, facing as a camera does: its nose is along −Z."""
    plane, half_turn = aeroplane(unpainted=True), np.array([-1.0, 1.0, -1.0])
    vertices = plane.vertices * np.array([*half_turn, *half_turn, 1, 1, 1, 1])
    outline = Strokes(plane.outline.rows * np.array([*half_turn, *half_turn, *[1] * 7]))
    return Mesh(vertices, outline, parts=tuple(part * half_turn for part in plane.parts))


@cached(32)
def movie_camera() -> Mesh:
    """A film camera that looks along −Z, through its hood, with its two reels on top."""
    builder = MeshBuilder()
    square = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)], float)
    builder.box((0, 0, 0.25), (0.26, 0.32, 0.5), WHITE)
    builder.loft([square * 0.13 - 0.25 * Z, square * (0.36, 0.3, 0) - 0.8 * Z], METAL)
    builder.polygon(square[::-1] * (0.28, 0.22, 0) - 0.805 * Z, OUTLINE_COLOUR)
    around = np.radians(np.arange(0, 360, 22.5))[:, np.newaxis]
    for z in (-0.03, 0.53):
        reel = 0.28 * (np.cos(around) * Y + np.sin(around) * Z) + (0, 0.58, z)
        builder.loft([reel - 0.1 * X, reel + 0.1 * X], METAL, creased=False)
    return builder.build()
