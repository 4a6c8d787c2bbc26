"""A scene is a headline and named panes. A pane holds 3D views, plots or boards of formulas."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.camera import Camera
from quatlab.scene.fills import Disc, Fill
from quatlab.scene.handles import Handle
from quatlab.scene.mesh import Mesh
from quatlab.scene.palette import Colour
from quatlab.scene.strokes import Strokes
from quatlab.scene.text import Block, Text


class Rect(NamedTuple):
    """A rectangle, measured from the top left."""

    x: float = 0
    y: float = 0
    width: float = 1
    height: float = 1

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def part(self, fraction: "Rect") -> "Rect":
        x, y = self.x + fraction.x * self.width, self.y + fraction.y * self.height
        return Rect(x, y, fraction.width * self.width, fraction.height * self.height)

    def columns(self, *weights: float) -> list["Rect"]:
        return [self.part(Rect(start, 0, size, 1)) for start, size in _starts_and_sizes(weights)]

    def rows(self, *weights: float) -> list["Rect"]:
        return [self.part(Rect(0, start, 1, size)) for start, size in _starts_and_sizes(weights)]

    def inset(self, x: float, y: float) -> "Rect":
        return Rect(self.x + x, self.y + y, self.width - 2 * x, self.height - 2 * y)

    def overlaps(self, other: "Rect") -> bool:
        (x, y, width, height), (left, top, across, down) = self, other
        return -width < x - left < across and -height < y - top < down


def _starts_and_sizes(weights: Sequence[float]) -> list[tuple[float, float]]:
    total = sum(weights)
    return [(sum(weights[:index]) / total, size / total) for index, size in enumerate(weights)]


class Solid(NamedTuple):
    mesh: Mesh
    model: Array  # the model matrix, M
    opacity: float = 1.0


class Label(NamedTuple):
    """Text beside a point, on the side away from `away_from` if there is room."""

    text: Text
    point: Numbers
    away_from: Numbers = (0, 0, 0)
    radius: float = 0.0  # of the thing that it names
    large: bool = False  # for the few that carry the picture's point
    pinned: bool = False  # hidden rather than moved, since it would mislead anywhere else


Item = Solid | Strokes | Fill | Disc | Label | Handle


class Meter(NamedTuple):
    name: str
    value: float  # from 0 to 1
    colour: Colour
    reading: str


@dataclass
class View:
    name: str  # tells the lab which view is being dragged
    camera: Camera
    items: Sequence[Item]
    title: Block = ""
    caption: Text = ""
    meter: Meter | None = None
    sky: bool = False
    aspect: float | None = None  # fixes the picture's shape, whatever the tile's
    default_handle: Enum | None = None  # jumps to a press that lands on no handle
    goal: Callable[[Quaternion], list[Item]] | None = None  # draws a pose that is to be reached


class Series(NamedTuple):
    name: str
    xs: Array
    ys: Array
    colour: Colour


@dataclass
class Plot:
    title: Text
    series: list[Series]
    x_range: tuple[float, float]
    y_range: tuple[float, float]
    x_name: str
    cursor: float | None = None
    marks: Sequence[float] = field(default_factory=tuple)  # upright lines, as at keyframes


@dataclass
class Board:
    """A tile of formulas and numbers."""

    blocks: Sequence[Block]


Tile = View | Plot | Board


@dataclass
class Pane:
    name: str
    title: str
    tiles: Sequence[Tile]
    wide: bool = False  # wants the stage's whole width, under the other panes
    sided: bool = False  # has a tile for each side of a comparison, which stays on that side
    equal: bool = False  # matters as much as the main picture, and so is as wide
    just_unfolded: bool = False  # just unfolded by the user, so others give way to it
    is_code: bool = False  # read from the back row, so it is drawn larger and never dropped


@dataclass
class Scene:
    headline: Text  # one plain sentence: what to try, or what has just happened
    panes: list[Pane]  # the main picture first
    finding: Text = ""  # the headline's live number, still shown when a lesson replaces that
    enlarged: bool = False  # its one pane has been enlarged to fill the stage
    chosen: bool = False  # a lesson has named its panes, and so has left them more room

    @property
    def tiles(self) -> list[Tile]:
        return [tile for pane in self.panes for tile in pane.tiles]
