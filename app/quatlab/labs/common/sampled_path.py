"""A path of rotations, sampled in one array call: its length, its speed and its trail."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.caching import cached
from quatlab.scene.elements import Plot, Series
from quatlab.scene.figures import GLOBE
from quatlab.scene.palette import Colour, Palette
from quatlab.scene.strokes import Depth, Strokes, curve, dots, segments
from quatlab.scene.text import bold
from quatlab.scene.transforms import AXES, ORIGIN

Marker = Literal["X", "Y", "Z"]  # the axis of the mesh whose tip draws the trail
_MARKED = {
    name: Quaternion.from_xyzw([*axis * GLOBE, 0]) for name, axis in zip("XYZ", AXES, strict=True)
}


@dataclass(frozen=True, eq=False)
class SampledPath:
    t: Array
    poses: Quaternion
    travelled: Array  # radians turned so far, at each t

    @property
    def total(self) -> float:
        return float(self.travelled[-1])

    def travelled_by(self, t: float) -> float:
        return float(np.interp(t, self.t, self.travelled))

    def speed_series(self, name: str, colour: Colour) -> Series:
        """The speed in degrees per unit of t, taken mid-step so that a jump stays a jump."""
        speeds = np.degrees(np.diff(self.travelled) / np.diff(self.t))
        return Series(name, (self.t[:-1] + self.t[1:]) / 2, speeds, colour)


def sample_path(path: Callable[[Array], Quaternion], legs: int, steps_per_leg: int) -> SampledPath:
    t = np.linspace(0, 1, legs * steps_per_leg + 1)
    poses = path(t)
    steps = poses[:-1].angle_to(poses[1:])
    return SampledPath(t, poses, np.concatenate([[0], steps.cumsum()]))


def marked_point(q: Quaternion, marker: Marker) -> Array:
    """The marker's tip, turned by q v q*. It is inside the globe if q is shorter than 1."""
    return (q * _MARKED[marker] * q.conjugate()).xyzw[..., :3]


@cached(16)
def track(path: SampledPath, marker: Marker, radius: float = GLOBE) -> Array:
    """The marked point, all along a path."""
    return marked_point(path.poses, marker) * radius / GLOBE


@cached(32)
def trail(
    path: SampledPath,
    marker: Marker,
    colour: Colour,
    width: float,
    ticks: int = 0,
    radius: float = GLOBE,
) -> Strokes:
    """The marked point's path, with dots at equal steps of t: uneven speed spaces them unevenly."""
    points = track(path, marker, radius)
    line = curve(points, colour, width, Depth.GLOBE)
    if not ticks:
        return line
    return line + dots(points[:: (len(points) - 1) // ticks], colour, 2.2 * width + 1, Depth.GLOBE)


def pointer(tip: Array, colour: Colour, palette: Palette) -> Strokes:
    """A rod from the mesh's centre to the marked point."""
    return segments(
        [ORIGIN, tip, tip], [tip] * 3, [palette.text, palette.text, colour], (3, 17, 12)
    )


def speed_plot(series: list[Series], t: float, marks: Sequence[float] = ()) -> Plot:
    fastest = max(max(float(one.ys.max()) for one in series) * 1.15, 1.0)
    return Plot(bold("Speed, ° per unit of t"), series, (0, 1), (0, fastest), "t", t, marks)
