"""Coloured text, and number formats whose width stays steady as the value changes."""

import re
from collections.abc import Sequence
from math import degrees
from typing import NamedTuple

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Numbers, finite
from quatlab.scene.caching import cached
from quatlab.scene.palette import Colour, Palette

FIGURE_SPACE = "\u2007"  # as wide as a digit or a minus sign
READS_AS_ZERO = 5e-4  # to the usual three decimals
_SYMBOL = re.compile(r"(?<![A-Za-z])(q|a|b|ab|ba|aba|axis|angle|θ)(?![A-Za-z])([*⁻¹²ᵗ]*)")


class Span(NamedTuple):
    text: str
    colour: Colour | None = None
    bold: bool = False
    italic: bool = False
    code: bool = False  # in letters that are all one width


Text = str | Span | Sequence[str | Span]


class Grid(NamedTuple):
    """A table. The first column is aligned left and the others, being numbers, right."""

    rows: list[list[Text]]


class Matrix(NamedTuple):
    """Numbers between brackets, with a name in front."""

    name: str
    rows: list[list[Text]]


Block = Text | Grid | Matrix


def fixed(value: float, decimals: int = 3) -> str:
    """Formats a number to fixed decimals, with a real minus sign, and never as −0.000."""
    return f"{value:z.{decimals}f}".replace("-", "−")


def padded(value: float, decimals: int = 3) -> str:
    """As `fixed`, but leaving room for the minus sign."""
    return fixed(value, decimals).rjust(decimals + 3, FIGURE_SPACE)


def angle(radians: float, decimals: int = 1) -> str:
    """Formats an angle in degrees. Noise is rounded off first, so equal angles read alike."""
    return fixed(round(degrees(radians), 9), decimals) + "°"


def bold(text: str, colour: Colour | None = None) -> Span:
    return Span(text, colour, bold=True)


@cached(128)
def symbols(formula: str, palette: Palette, bold: bool = False) -> tuple[Span, ...]:
    """Colours each q, a, b, θ, "axis" and "angle" in a formula. The article "a" would be too."""
    colours = {"q": palette.q, "a": palette.a, "b": palette.b, "axis": palette.axis}
    spans, done = [], 0
    for found in _SYMBOL.finditer(formula):
        word, exponent = found.groups()
        *names, last = list(word) if set(word) == {"a", "b"} else [word]
        spans += [
            Span(formula[done : found.start()], None, bold),
            *(Span(name, colours[name], bold) for name in names),
            Span(last + exponent, colours.get(last, palette.angle), bold),
        ]
        done = found.end()
    return tuple(span for span in (*spans, Span(formula[done:], None, bold)) if span.text)


def unbroken(words: str) -> str:
    """The text with its spaces made non-breaking."""
    return words.replace(" ", "\u00a0")


def parts_of(text: Text) -> Sequence[str | Span]:
    return (text,) if isinstance(text, str | Span) else text


def joined(texts: Sequence[Text], separator: str) -> list[str | Span]:
    return [part for one in texts for part in (separator, *parts_of(one))][1:]


def line(*parts: str | Span) -> Grid:
    """A formula, which is never wrapped."""
    return Grid([[parts]])


def vector_cells(vector: Numbers, palette: Palette, decimals: int = 3) -> list[Text]:
    """x, y and z in their colours, and a fourth number, if there is one, in the text colour."""
    return list(_cells(tuple(finite(vector, "a vector").tolist()), palette, decimals))


@cached(128)
def _cells(numbers: tuple[float, ...], palette: Palette, decimals: int) -> tuple[Span, ...]:
    colours = (*palette.axes, None)
    return tuple(Span(padded(n, decimals), c) for n, c in zip(numbers, colours, strict=False))


def component_header(palette: Palette) -> list[Text]:
    return [*map(Span, "xyz", palette.axes), Span("w", palette.muted)]


def quaternion_grid(rows: dict[str, Quaternion], palette: Palette) -> Grid:
    """Named quaternions under a header that states the order of the components."""
    body: list[list[Text]] = [
        [symbols(name, palette), *vector_cells(q.xyzw, palette)] for name, q in rows.items()
    ]
    return Grid([["", *component_header(palette)], *body])


def matrix_block(name: str, matrix: Numbers, palette: Palette, decimals: int = 3) -> Matrix:
    """A matrix to display, with each column in the colour of the axis whose image it is."""
    return Matrix(name, [vector_cells(row, palette, decimals) for row in finite(matrix, name)])
