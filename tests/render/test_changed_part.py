"""Whatever changes in a view, no pixel changes outside the part that is repainted."""

import numpy as np
import pytest

from quatlab.render.canvas import Canvas
from quatlab.render.gl import Surface
from quatlab.render.layers import Layers, changed_part
from quatlab.rotation import Quaternion
from quatlab.scene import figures, fills, strokes
from quatlab.scene.camera import Camera, Lens, orbit_camera, orthographic_camera
from quatlab.scene.elements import Label, Rect, Solid, View
from quatlab.scene.palette import DARK
from quatlab.scene.round_shapes import rod, round_mesh
from quatlab.scene.transforms import IDENTITY, ORIGIN, X, Y, translation
from quatlab.shell.export.screenshot import read_picture
from tests.screen import Screen

SIZE = 640, 480
RECT = Rect(20, 10, 280, 220)
CAMERAS = {
    "far": orbit_camera((30, 24), 3),
    "flat": orthographic_camera(3, 3, view_degrees=(-20, 40)),
    "among them": Camera(translation((0, 0, -1.5)), Lens(0.9, 0.9, near=0.2)),
}
ROD = round_mesh(rod(ORIGIN, X, 0.2, DARK.accent))


def any_item(chance):
    a, b, c = points = chance.normal(0, 0.4, (3, 3)) + chance.normal(0, 0.8, 3)
    ink, width, size = (*chance.uniform(0.4, 1, 3), 1.0), chance.uniform(1, 18), chance.uniform()
    posed = figures.posed(
        chance.choice(["cube", "aeroplane"]), Quaternion.from_xyzw(chance.normal(size=4)), size, a
    )
    makers = [
        lambda: posed,
        lambda: posed._replace(opacity=0.5),
        lambda: Solid(ROD, posed.model),
        lambda: strokes.dots(a, ink, width),
        lambda: strokes.segments(a, b, ink, width, shape=strokes.Shape.BUTT),
        lambda: strokes.arrow(a, b, ink, width, head=size),
        lambda: strokes.curved_arrow(points, ink, width, strokes.Depth.ON_TOP, size),
        lambda: fills.fan(a, np.array([b, c]), ink),
        lambda: fills.Disc(a, size * X, size * Y, ink, 0.9),
    ]
    return makers[chance.integers(len(makers))]()


def edited(items, chance):
    items, place = [*items], chance.integers(len(items))
    match chance.integers(4):
        case 0:
            items[place] = any_item(chance)
        case 1:
            items.insert(place, any_item(chance))
        case 2 if len(items) > 1:
            del items[place]
        case _:
            items.append(items.pop(place))
    return items[-4:]


@pytest.fixture
def surface():
    with Screen(size=SIZE) as screen:
        yield Surface(screen._target, SIZE, 2)


def painted(canvas, surface, *views, text=()):
    canvas.begin(surface, DARK, [])
    for rect, view in views:
        canvas.show(rect, view)
    canvas.clear_changed(text)
    surface.target.scissor = surface.whole
    return np.asarray(read_picture(surface))


def afresh(canvas, surface, *views):
    canvas.invalidate()
    return painted(canvas, surface, *views)


@pytest.mark.parametrize("camera", CAMERAS)
def test_no_pixel_changes_outside_the_changed_part(surface, camera):
    chance, canvas, box = np.random.default_rng(7), Canvas(surface.target.ctx), surface.box(RECT)
    old, spared = View("", CAMERAS[camera], [any_item(chance)]), 0
    before = afresh(canvas, surface, (RECT, old))
    for _ in range(250):
        new = View("", old.camera, edited(old.items, chance))
        after = afresh(canvas, surface, (RECT, new))
        differs = (before != after).any(axis=2)[::-1]
        part = changed_part(Layers.of(old), Layers.of(new), box, surface.scale)
        x, y, width, height = part or (0, 0, 0, 0)
        assert differs.sum() == differs[y : y + height, x : x + width].sum()
        old, before, spared = new, after, spared + (part != box)
    assert spared > 50


def test_views_and_text_may_come_go_and_move_between_any_two_frames(surface):
    chance, canvas = np.random.default_rng(8), Canvas(surface.target.ctx)
    layouts = [[RECT], RECT.columns(1, 1), RECT.columns(1, 1)[1:], RECT.rows(1, 2, 4), []]
    items, rects, camera, sky = [any_item(chance)], [RECT], CAMERAS["far"], False
    for _ in range(60):
        for _ in range(4):
            items = edited(items, chance) if chance.uniform() < 0.6 else items
            rects = layouts[chance.integers(5)] if chance.uniform() < 0.15 else rects
            camera = chance.choice([*CAMERAS.values()]) if chance.uniform() < 0.1 else camera
            sky ^= chance.uniform() < 0.1
            views = [(rect, View("", camera, items, sky=sky)) for rect in rects]
            text = [tuple(box) for box in chance.integers(1, 240, (chance.integers(3), 4)).tolist()]
            kept = painted(canvas, surface, *views, text=text)
        assert (kept == afresh(canvas, surface, *views)).all()
        for _ in range(2):  # until it no longer expects everything to change
            painted(canvas, surface, *views)


def test_equal_items_and_labels_change_nothing():
    first, second = (
        Layers.of(View("", CAMERAS["far"], [*map(any_item, [chance] * 30), Label(name, ORIGIN)]))
        for chance, name in ((np.random.default_rng(1), "a"), (np.random.default_rng(1), "b"))
    )
    assert changed_part(first, second, (0, 0, *SIZE), 1) is None


def test_a_point_that_is_no_number_repaints_the_whole_view():
    views = (View("", CAMERAS["flat"], [Solid(ROD, IDENTITY * k)]) for k in (1, np.nan))
    assert changed_part(*map(Layers.of, views), (0, 0, *SIZE), 1) == (0, 0, *SIZE)
