"""Ghosts and trails, which show a motion in a still picture."""

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.scene import text
from quatlab.scene.elements import Item, Label, Solid
from quatlab.scene.palette import Colour, Palette, faded
from quatlab.scene.strokes import Depth, Shape, Strokes, curved_arrow, fading, segments
from quatlab.scene.transforms import Y, transformed

GHOST_OPACITY = 0.42


def ghost(solid: Solid, colour: Colour, strength: float = 1.0) -> list[Item]:
    """A see-through copy of a solid, with its edges in this colour, for a past or future pose."""
    edges = outline(solid, faded(colour, min(0.7 * strength, 1)))
    return [solid._replace(opacity=GHOST_OPACITY * strength), edges]


def outline(solid: Solid, colour: Colour, width: float = 1.6) -> Strokes:
    ends = transformed(solid.model, solid.mesh.outline.rows[:, :6].reshape(-1, 2, 3))[..., :3]
    return segments(ends[:, 0], ends[:, 1], colour, width, shape=Shape.BUTT)


def goal(solid: Solid, palette: Palette) -> list[Item]:
    """A ghost labelled "goal", for a pose that is to be reached."""
    size = float(np.linalg.norm(solid.model[:3, 0]))
    position = solid.model[:3, 3]
    return [
        solid._replace(opacity=0.6),
        outline(solid, palette.q, width=2.5),
        Label(text.bold("goal", palette.q), position, 0.5 * position + Y, radius=1.5 * size),
    ]


def trail(
    points: Array, colour: Colour, width: float, head: float, depth: Depth = Depth.SOLID
) -> Strokes:
    """A point's path so far: faint at its start, with an arrowhead at its end."""
    strokes = curved_arrow(points, colour, width, depth, head)
    shaft = strokes.rows[:, :3]
    return fading(shaft, colour, width, 0.45, depth) + Strokes(strokes.rows[-1:])
