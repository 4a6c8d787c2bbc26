"""The colours of both themes. Each has one meaning, in every lab."""

from dataclasses import dataclass

Colour = tuple[float, float, float, float]


def rgb(code: int) -> Colour:
    return (code >> 16) / 255, (code >> 8 & 255) / 255, (code & 255) / 255, 1.0


def faded(colour: Colour, opacity: float) -> Colour:
    return colour[0], colour[1], colour[2], colour[3] * opacity


def mixed(a: Colour, b: Colour, fraction_of_b: float) -> Colour:
    red, green, blue, alpha = (p + (q - p) * fraction_of_b for p, q in zip(a, b, strict=True))
    return red, green, blue, alpha


@dataclass(frozen=True, eq=False)
class Palette:
    background: Colour
    panel: Colour
    control: Colour
    line: Colour
    text: Colour
    muted: Colour
    axes: tuple[Colour, Colour, Colour]  # X, Y and Z: vermilion, bluish green and blue
    q: Colour  # gold: the quaternion on show, its parts, its result and its proper path
    axis: Colour  # cyan: the axis of a turn
    angle: Colour  # violet: the angle of a turn
    a: Colour  # lime: the first of two rotations
    b: Colour  # sand: the second
    alert: Colour  # pink: what goes wrong, such as the lock or the long way
    extras: tuple[Colour, Colour]  # orchid and coral: further curves, which mean nothing else
    accent: Colour  # for the bars and buttons, and never for a picture
    zenith: Colour
    haze: Colour
    ground: Colour  # out to the horizon, under the sky
    floor: Colour  # the disc that things stand over, where there is no sky
    shadow: Colour


DARK = Palette(
    background=rgb(0x10141B),
    panel=rgb(0x1A202A),
    control=rgb(0x2A3341),
    line=rgb(0x3A4557),
    text=rgb(0xEDF0F5),
    muted=rgb(0xA9B4C4),
    axes=(rgb(0xFF8248), rgb(0x3FD9B0), rgb(0x62A0FF)),
    q=rgb(0xFFD75E),
    axis=rgb(0x9BE7F2),
    angle=rgb(0xBFA6FF),
    a=rgb(0xA8E04A),
    b=rgb(0xE0BFA0),
    alert=rgb(0xFF85C0),
    extras=(rgb(0xF0A8FF), rgb(0xFF9088)),
    accent=rgb(0xFFD75E),
    zenith=rgb(0x172847),
    haze=rgb(0x3C5C8E),
    ground=rgb(0x252D3A),
    floor=rgb(0x2B3443),
    shadow=rgb(0x161B25),
)
LIGHT = Palette(
    background=rgb(0xFFFFFF),
    panel=rgb(0xF1F3F7),
    control=rgb(0xDFE4EC),
    line=rgb(0xBCC5D3),
    text=rgb(0x161B24),
    muted=rgb(0x4C586A),
    axes=(rgb(0xB03A00), rgb(0x006E58), rgb(0x1747C8)),
    q=rgb(0x805A00),
    axis=rgb(0x08677D),
    angle=rgb(0x6B35C2),
    a=rgb(0x3F6B00),
    b=rgb(0x5E4630),
    alert=rgb(0xB3126B),
    extras=(rgb(0x93249E), rgb(0xB02424)),
    accent=rgb(0x805A00),
    zenith=rgb(0xC9E0FA),
    haze=rgb(0xF0F7FF),
    ground=rgb(0xE2E5EA),
    floor=rgb(0xEDF0F5),
    shadow=rgb(0xC2C9D5),
)
THEMES = {"dark": DARK, "light": LIGHT}

# Solid things are painted the same in both themes, light enough to carry dark lettering.
AXIS_PAINTS = (rgb(0xFF8248), rgb(0x35D0A5), rgb(0x62A0FF))
WHITE = rgb(0xFFFFFF)
METAL = rgb(0xC3CAD6)
OUTLINE_COLOUR = rgb(0x12161D)
