"""What the pictures must show, at points projected by SciPy and by hand."""

import numpy as np
import pytest
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from quatlab.labs.camera.gimbal import RING_RADII
from quatlab.scene.elements import Solid
from quatlab.scene.fills import Fill, Layer
from quatlab.scene.mesh_library import face_colour
from quatlab.scene.palette import DARK, OUTLINE_COLOUR, THEMES
from quatlab.scene.unit_box import CORNERS
from tests import seeing as see
from tests.checks import X, Y, Z, random_rotations, scipy_of, turn
from tests.screen import Screen, centre, lab_screen, session_with

FACES = [(axis, sign) for axis in range(3) for sign in (1, -1)]
THREE_FACES = turn(Y, 35) * turn(X, -25)


def pixel_of(world_point, camera, rect):
    """An orbit camera 5.6 away, with 22° from the centre to the top of the view."""
    x, y, z = camera.inv().apply(world_point) - (0, 0, 5.6)
    focal = rect.height / 2 / np.tan(np.radians(22))
    return int(centre(rect)[1] - focal * y / -z), int(centre(rect)[0] + focal * x / -z)


def face_with(colour):
    """Lighting changes the brightness, and adds only a little white."""
    paints = np.array([face_colour(*face)[:3] for face in FACES])
    likeness = paints @ colour / np.linalg.norm(paints, axis=1) / np.linalg.norm(colour)
    return FACES[likeness.argmax()] if likeness.max() > 0.998 else None


@pytest.mark.parametrize("q", [THREE_FACES, *random_rotations(8)])
def test_each_face_is_where_the_pipeline_should_put_it(q):
    camera = scipy_of(q)
    with lab_screen("camera", orientation=q) as screen:
        pixels, rect = screen.pixels(), screen.view_rect("lens")
    seen = []
    for axis, sign in FACES:
        normal, u, v = np.roll(np.eye(3), -axis, axis=0) * sign
        if normal @ camera.apply(Z) > 0.35:
            corners = [normal + 0.82 * (a * u + b * v) for a in (1, -1) for b in (1, -1)]
            found = [face_with(pixels[pixel_of(p, camera, rect)]) for p in corners]
            assert found.count((axis, sign)) >= 3  # a floor line or a label may cross one
            seen.append((axis, sign))
    assert seen
    if q == THREE_FACES:
        assert seen == [(0, 1), (1, 1), (2, 1)]


def test_the_lettering_is_neither_mirrored_nor_upside_down():
    with lab_screen("camera") as screen:
        pixels, rect = screen.pixels(), screen.view_rect("lens")

    def inked(x, y):
        colour = pixels[pixel_of((x, y, 1), Rotation.identity(), rect)]
        return np.abs(colour - np.multiply(OUTLINE_COLOUR[:3], 255)).max() < 20

    assert inked(0, 0.66) and not inked(0, -0.66)  # the up mark
    assert inked(-0.4, -0.3) and not inked(0.45, -0.3)  # the plus is on the left
    assert inked(0.47, 0.08) and not inked(0.2, 0.08)  # Z's diagonal rises to the right


def test_a_bar_of_lettering_is_as_wide_as_it_should_be_and_has_soft_edges():
    camera = turn(Z, 10)
    with lab_screen("camera", orientation=camera) as screen:
        pixels, rect = screen.pixels(), screen.view_rect("lens")
    row, column = pixel_of((-0.4, -0.28, 1), scipy_of(camera), rect)  # the foot of the plus
    blues = pixels[row - 3 : row + 4, column - 14 : column + 15, 2]
    paper = blues[:, [0, -1]].mean()
    ink = (paper - blues) / (paper - OUTLINE_COLOUR[2] * 255)
    unit = rect.height / 2 / np.tan(np.radians(22)) / 4.6
    assert ink.sum(axis=1) == pytest.approx(
        [0.108 * unit / np.cos(np.radians(10)) + 1] * 7, abs=0.3
    )
    assert ((ink > 0.15) & (ink < 0.85)).sum() >= 7


def test_the_cube_keeps_its_lettering_in_clip_space():
    with lab_screen("pipeline", t=1.0) as screen:
        view = see.pane(screen.session.state, "outside")
    colours = np.vstack([item.mesh.vertices[:, 6:] for item in see.items(view, Solid)])
    assert (colours == OUTLINE_COLOUR).all(axis=1).sum() == 3 * (
        6 + 2 * (3 * 3 + 2 * 8)
    )  # marks and bars


def test_the_sky_is_up_and_rolls_against_the_camera():
    with lab_screen("camera", orientation=turn(Z, 90), camera="quaternion") as screen:
        pixels, rect = screen.pixels(), screen.view_rect("lens")
    row = int(rect.y + 40)
    assert pixels[row, int(rect.x + 2)] == pytest.approx(np.multiply(DARK.ground[:3], 255), abs=2)
    assert pixels[row, int(rect.right - 2)] == pytest.approx(
        np.multiply(DARK.zenith[:3], 255), abs=2
    )


def test_strokes_have_width_and_soft_edges():
    fields = {"orientation": turn(Z, 10), "alone": "outside", "view_degrees": (0, 0)}
    with lab_screen("camera", **fields) as screen:
        pixels, point = screen.pixels(), scipy_of(turn(Z, 10)).apply(1.9 * Y)
        column, row = see.pixel_of(screen, "outside", point).round().astype(int)
    greens = pixels[row - 4 : row + 4, column - 6 : column + 7, 1]
    full = round(DARK.axes[1][1] * 255)
    assert ((greens >= full - 1).sum(axis=1) >= 2).all()
    assert ((greens > 80) & (greens < full - 20)).sum() >= 6


def test_a_ring_is_smoothly_lit_and_has_soft_edges():
    fields = {"camera": "euler", "alone": "outside", "view_degrees": (0, 0)}
    with lab_screen("camera", (1920, 1080), **fields) as screen:
        pixels = screen.pixels()

        def at(point):
            x, y = see.pixel_of(screen, "outside", point) * screen.scale
            return round(y), round(x)

        row, column = at(RING_RADII[0] * np.array([-0.8, 0.6, 0]))
    reds = pixels[row - 6 : row + 6, column - 25 : column + 25, 0]
    assert len(set(reds[6])) > 14
    edges = [line[line > 17][0] for line in reds]
    assert min(edges) < 70 and len(set(edges)) > 6


def test_a_face_is_brighter_toward_the_lamp_and_no_two_faces_are_lit_alike():
    with lab_screen("camera", orientation=THREE_FACES) as screen:
        pixels, rect = screen.pixels(), screen.view_rect("lens")

    def light(point, axis):
        return pixels[pixel_of(point, scipy_of(THREE_FACES), rect)].sum() / sum(
            face_colour(axis, 1)[:3]
        )

    assert light((-0.85, 0.85, 1), 2) > 1.06 * light((0.85, -0.85, 1), 2)
    assert light((-0.8, 1, 0.8), 1) > 1.3 * light((1, -0.85, -0.85), 0)


def test_the_far_edge_of_a_face_that_is_nearly_edge_on_is_smooth():
    camera = turn(Z, 4) * turn(Y, 20) * turn(X, -17)
    with lab_screen("camera", orientation=camera) as screen:
        pixels, rect = screen.pixels(), screen.view_rect("lens")
    row, column = pixel_of((-0.3, 1, -1), scipy_of(camera), rect)
    greens = pixels[row - 10 : row + 10, column - 25 : column + 25, 1]
    first_of_the_face = [next(green for green in line if green > 110) for line in greens.T]
    assert len(set(first_of_the_face)) > 10 and min(first_of_the_face) < 140


@pytest.mark.parametrize("theme", THEMES)
def test_a_shadow_is_the_cubes_own_shape_cast_along_the_suns_rays(theme):
    with Screen(session_with("cover", theme=theme)) as screen:
        screen.session.state.model.scrub_to(30 / 720)
        screen.session.state.view.degrees = (30, 60)
        view = see.pane(screen.session.state, "turn")
    cube, floor = see.solid(view), see.floor_height(view)
    corners = Rotation.from_rotvec(Y * 30, True).apply(CORNERS.copy() * cube.size) + cube.place
    cast = corners - np.outer(corners[:, 1] - floor, (-0.25, 1, 0.4))
    (drawn,) = [fill.vertices for fill in see.items(view, Fill) if fill.layer is Layer.GROUND]
    solid_part = drawn[drawn[:, 6] == 1, :3]
    assert solid_part[:, 1] == pytest.approx(floor)
    assert ConvexHull(solid_part[:, ::2]).volume == pytest.approx(ConvexHull(cast[:, ::2]).volume)
    assert all(see.among(cast[index], solid_part) for index in ConvexHull(cast[:, ::2]).vertices)


@pytest.mark.parametrize("theme", THEMES)
def test_a_shadow_darkens_the_ground(theme):
    with Screen(session_with("camera", theme=theme)) as screen:
        pixels = screen.pixels()
        shade, lit = (
            pixels[tuple(see.pixel_of(screen, "lens", (x, -1, -0.7)).round().astype(int)[::-1])]
            for x in (1.2, 2.2)
        )
    assert shade == pytest.approx(np.multiply(THEMES[theme].shadow[:3], 255), abs=2)
    assert (shade < lit - 8).all()


def test_a_ghost_is_see_through():
    with lab_screen("camera", alone="outside", view_degrees=(90, 0)) as screen:
        screen.session.state.controller.turn(-X * np.radians(80))
        x, y = see.pixel_of(screen, "outside", (0.2, -0.1, 2.55)).round().astype(int)
        assert 0.15 < screen.pixels()[y, x, 0] / 255 - DARK.background[0] < 0.4


def test_a_curved_arrows_head_is_widest_at_its_back():
    with lab_screen("slerp", alone="circle", t=0.2, b=turn(Y, 200)) as screen:
        pixels = screen.pixels()
        tip = see.curved_arrows(see.pane(screen.session.state, "circle"), DARK.alert)[0][-1]
        x, y = see.pixel_of(screen, "circle", tip).round().astype(int)
    pink = np.abs(pixels - np.multiply(DARK.alert[:3], 255)).max(axis=2) < 5
    near_tip, back, shaft = (pink[y - 25 : y + 25, x + step].sum() for step in (8, 28, 50))
    assert back > 2 * max(near_tip, shaft) > 0
