from itertools import combinations

import numpy as np
import pytest

from quatlab.scene.mesh_library import face_colour
from quatlab.scene.palette import OUTLINE_COLOUR, THEMES
from quatlab.scene.text import fixed, padded

# Machado, Oliveira and Fernandes (2009), at full severity, for linear RGB.
DEFICIENCIES = {
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
}


def linear(colour):
    values = np.array(colour[:3])
    return np.where(values <= 0.04045, values / 12.92, ((values + 0.055) / 1.055) ** 2.4)


def contrast(a, b):
    dark, light = sorted(linear(colour) @ (0.2126, 0.7152, 0.0722) for colour in (a, b))
    return (light + 0.05) / (dark + 0.05)


@pytest.mark.parametrize("palette", THEMES.values(), ids=THEMES)
def test_every_text_colour_reaches_4_5_to_1(palette):
    inks = (
        palette.text,
        palette.muted,
        palette.accent,
        palette.alert,
        *(palette.q, palette.axis, palette.angle, palette.a, palette.b),
        *palette.axes,
        *palette.extras,
    )
    for ink in inks:
        for paper in (palette.background, palette.panel, palette.control):
            assert contrast(ink, paper) >= 4.5


@pytest.mark.parametrize("palette", THEMES.values(), ids=THEMES)
def test_no_two_meanings_have_nearly_one_colour(palette):
    inks = palette.q, palette.axis, palette.angle, palette.a, palette.b, palette.alert
    pairs = combinations((*inks, *palette.axes), 2)
    assert min(np.linalg.norm(np.subtract(a, b)) for a, b in pairs) > 0.14


def test_the_cubes_lettering_reaches_4_5_to_1():
    assert (
        min(
            contrast(OUTLINE_COLOUR, face_colour(axis, sign))
            for axis in range(3)
            for sign in (1, -1)
        )
        >= 4.5
    )


@pytest.mark.parametrize("palette", THEMES.values(), ids=THEMES)
@pytest.mark.parametrize("deficiency", DEFICIENCIES)
def test_colour_blind_people_can_tell_the_axes_apart(palette, deficiency):
    seen = [np.clip(DEFICIENCIES[deficiency] @ linear(c), 0, 1) ** (1 / 2.2) for c in palette.axes]
    assert min(np.linalg.norm(a - b) for a, b in combinations(seen, 2)) > 0.25


def test_numbers_have_no_negative_zero_and_do_not_change_width():
    assert (fixed(-1e-9), fixed(-0.5)) == ("0.000", "−0.500")
    assert len(padded(0.5)) == len(padded(-0.5))
