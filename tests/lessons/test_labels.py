"""The rule for labels, over every step of the tour and the exercises, by painting the shapes."""

from itertools import combinations
from unittest.mock import patch

import numpy as np
import pytest
from PIL import Image, ImageDraw

from quatlab.lessons.reading import BUILT_IN, load
from quatlab.scene.camera import orthographic_camera
from quatlab.scene.elements import Label, Rect, Solid, View
from quatlab.scene.figures import posed
from quatlab.scene.strokes import segments
from quatlab.ui import labels
from quatlab.ui.projection import ScreenProjection
from tests import seeing as see
from tests.checks import X, Y, turn
from tests.screen import Screen, plain


def to_pixels(view, rect, points):
    """Also says which are in front of the eye."""
    lens = view.camera.lens
    seen = np.reshape(points, (-1, 3)) @ view.camera.view[:3, :3].T + view.camera.view[:3, 3]
    depth = np.ones(len(seen)) if lens.orthographic else -seen[:, 2]
    scale = min(rect.width / lens.half_width, rect.height / lens.half_height) / 2
    flat = seen[:, :2] * (1, -1) * scale / np.maximum(depth, 1e-6)[:, np.newaxis]
    return flat + np.array([rect.width, rect.height]) / 2, depth > 0


def shapes(view, rect):
    """A mask of the pixels that solids and bold lines cover."""
    mask = Image.new("1", (round(rect.width), round(rect.height)))
    pen = ImageDraw.Draw(mask)
    for solid in see.items(view, Solid):
        world = solid.mesh.vertices[:, :3] @ solid.model[:3, :3].T + solid.model[:3, 3]
        for triangle in to_pixels(view, rect, world)[0].reshape(-1, 6).tolist():
            pen.polygon(triangle, 1)
    for rows in see.strokes(view):
        bold = rows[(rows[:, 10] >= 1.5) & (rows[:, 9] >= 0.55)]
        ends, ahead = to_pixels(view, rect, bold[:, :6])
        for line, width, seen in zip(
            ends.reshape(-1, 4), bold[:, 10], ahead.reshape(-1, 2).all(axis=1), strict=True
        ):
            if seen:
                pen.line(line.tolist(), 1, round(width))
    return np.asarray(mask)


def faults_on(screen):
    drawn, place = [], labels.place_labels

    def recording(view, screen_projection, sizes):
        drawn.append(
            (view, screen_projection.area, placed := place(view, screen_projection, sizes))
        )
        return placed

    screen.settle(2)
    with patch.object(labels, "place_labels", recording):
        screen.draw()
    return [
        f"{view.name}: {fault}"
        for view, rect, placed in drawn
        for fault in faults_in(view, rect, placed)
    ]


def faults_in(view, rect, placed):
    if not see.items(view, Label):
        return
    mask, shown = shapes(view, rect), [id(one.label) for one in placed]
    for label in see.items(view, Label):
        if id(label) not in shown:
            yield f"{plain(label.text)!r} is left out"
    for one in placed:
        left, top = one.box.x - rect.x, one.box.y - rect.y
        if min(left, top, rect.right - one.box.right, rect.bottom - one.box.bottom) < -1e-6:
            yield f"{plain(one.label.text)!r} is cut off"
        rows = slice(round(top) + 2, round(top + one.box.height) - 2)
        if mask[rows, round(left) + 3 : round(left + one.box.width) - 3].any():
            yield f"{plain(one.label.text)!r} lies on a shape"
    for one, other in combinations(placed, 2):
        if one.box.inset(0.01, 0.01).overlaps(other.box):
            yield f"{plain(one.label.text)!r} lies on {plain(other.label.text)!r}"


@pytest.mark.parametrize("size", [(1280, 720), (1024, 768)])
@pytest.mark.parametrize("lesson", BUILT_IN)
def test_no_label_of_any_step_is_left_out_or_lies_on_a_shape_or_another_label(lesson, size):
    found = []
    with Screen(size=size) as screen:
        session = screen.session
        session.start(load(BUILT_IN[lesson]))
        for position in session.player.positions:
            session.go_to(position)
            for seconds in (0, 60):
                session.advance(seconds)
                found += [f"{position} after {seconds} s, {fault}" for fault in faults_on(screen)]
    assert not found, "\n".join(found)


def test_a_label_whose_point_is_inside_a_solid_goes_outside_it_on_a_leader_line():
    line = segments(-3 * Y + 1.6 * X, 3 * Y + 1.6 * X, (1.0, 1.0, 1.0, 1.0), 4)
    items = [posed("cube", turn(Y, 30), 1.0), line, Label("name", 0.5 * X)]
    view, rect = View("test", orthographic_camera(3, 3), items), Rect(0, 0, 400, 400)
    with Screen():
        (placed,) = labels.place_labels(view, ScreenProjection(view.camera, rect), (20, 20))
    assert not list(faults_in(view, rect, [placed]))
    assert np.linalg.norm(np.subtract(placed.leader[0], to_pixels(view, rect, 0.5 * X)[0][0])) < 6
    on_its_point = placed._replace(box=placed.box._replace(x=200, y=200))
    assert list(faults_in(view, rect, [on_its_point])) == ["'name' lies on a shape"]
