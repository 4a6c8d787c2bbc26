"""What the pictures must show, at points projected by SciPy and by hand."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.labs.camera.world import CUBE_POSE
from quatlab.scene.models import paint
from quatlab.scene.palette import DARK, INK
from tests.checks import X, Y, Z, random_rotations, scipy_of, turn
from tests.screen import centre, lab_screen

FACES = [(axis, sign) for axis in range(3) for sign in (1, -1)]


def pixel_of(world_point, camera, rect):
    """An orbit camera 8 away, with 22° from the centre to the nearer edge of the view."""
    x, y, z = camera.inv().apply(world_point) - (0, 0, 8)
    focal = min(rect.width, rect.height) / 2 / np.tan(np.radians(22))
    return int(centre(rect)[1] - focal * y / -z), int(centre(rect)[0] + focal * x / -z)


def face_with(colour):
    """Lighting changes only the brightness."""
    paints = np.array([paint(*face)[:3] for face in FACES])
    likeness = paints @ colour / np.linalg.norm(paints, axis=1) / np.linalg.norm(colour)
    return FACES[likeness.argmax()] if likeness.max() > 0.9998 else None


@pytest.mark.parametrize("q", [turn(X, 0), *random_rotations(8)])
def test_each_face_is_where_the_pipeline_should_put_it(q):
    camera, cube = scipy_of(q), scipy_of(CUBE_POSE)
    with lab_screen("camera", orientation=q) as screen:
        pixels, rect = screen.pixels(), screen.view_rect("own")
    seen = []
    for axis, sign in FACES:
        normal, u, v = np.roll(np.eye(3), -axis, axis=0) * sign
        if cube.apply(normal) @ camera.apply(Z) > 0.35:
            corners = [normal + 0.82 * (a * u + b * v) for a in (1, -1) for b in (1, -1)]
            found = [face_with(pixels[pixel_of(cube.apply(p), camera, rect)]) for p in corners]
            assert found.count((axis, sign)) >= 3  # a floor line or a label may cross one
            seen.append((axis, sign))
    assert seen
    if q == turn(X, 0):
        assert seen == [(0, 1), (1, 1), (2, 1)]


def test_the_lettering_is_neither_mirrored_nor_upside_down():
    with lab_screen("camera", orientation=CUBE_POSE) as screen:
        pixels, rect = screen.pixels(), screen.view_rect("own")

    def inked(x, y):
        colour = pixels[pixel_of((x, y, 1), Rotation.identity(), rect)]
        return np.abs(colour - np.multiply(INK[:3], 255)).max() < 20

    assert inked(0, 0.66) and not inked(0, -0.66)  # the up mark
    assert inked(-0.4, -0.3) and not inked(0.45, -0.3)  # the plus is on the left
    assert inked(0.47, 0.08) and not inked(0.2, 0.08)  # Z's diagonal rises to the right


def test_the_sky_is_up_and_rolls_against_the_camera():
    with lab_screen("camera", orientation=turn(Z, 90), camera="quaternion") as screen:
        pixels, rect = screen.pixels(), screen.view_rect("own")
    row = int(rect.y + 5)
    assert pixels[row, int(rect.x + 5)] == pytest.approx(np.multiply(DARK.ground[:3], 255), abs=2)
    assert pixels[row, int(rect.right - 5)] == pytest.approx(
        np.multiply(DARK.zenith[:3], 255), abs=2
    )


def test_strokes_have_width_and_soft_edges():
    with lab_screen("camera", orientation=turn(Z, 10)) as screen:
        pixels, rect = screen.pixels(), screen.view_rect("own")
    row, column = pixel_of(1.9 * Y, scipy_of(turn(Z, 10)), rect)
    greens = pixels[row - 4 : row + 4, column - 6 : column + 7, 1]
    full = round(DARK.axes[1][1] * 255)
    assert ((greens >= full - 1).sum(axis=1) >= 2).all()
    assert ((greens > 80) & (greens < full - 20)).sum() >= 6
