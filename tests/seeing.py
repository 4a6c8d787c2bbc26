"""Reads a scene as a student does: which pose is drawn, where an arrow points, what a label names.

Nothing here uses the app's own maths, so that a test can hold a picture against SciPy.
"""

from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from quatlab.labs.common.context import Context
from quatlab.labs.registry import LABS
from quatlab.scene.elements import Label, Solid
from quatlab.scene.fills import Disc, Fill
from quatlab.scene.handles import Handle
from quatlab.scene.mesh_library import cube
from quatlab.scene.palette import DARK
from quatlab.scene.strokes import Shape, Strokes
from quatlab.scene.text import Span, parts_of
from tests.checks import assert_same_rotation
from tests.screen import plain


class Pose(NamedTuple):
    rotation: Rotation
    place: np.ndarray
    size: float


def scene_of(state):
    (lab,) = [lab for lab in LABS.values() if lab.state is type(state)]
    return lab.scene(state, Context(DARK))


def tiles(state, name):
    """A pane's tiles, unfolding it first if need be."""
    before = state.view.unfolded
    state.view.unfolded = (*before, name)
    (found,) = [pane for pane in scene_of(state).panes if pane.name == name]
    state.view.unfolded = before
    return found.tiles


def pane(state, name):
    (tile,) = tiles(state, name)
    return tile


def board(state, name, index=0):
    """Its text, with one space between words."""
    return squeezed("\n".join(map(plain, tiles(state, name)[index].blocks)))


def squeezed(text):
    return "\n".join(" ".join(line.split()) for line in plain(text).splitlines() if line.strip())


def headline(state):
    return " ".join(plain(scene_of(state).headline).split())


def items(view, kind):
    return [item for item in view.items if isinstance(item, kind)]


def pose_of(solid):
    size = np.linalg.norm(solid.model[:3, 0])
    np.testing.assert_allclose(
        solid.model[:3, :3].T @ solid.model[:3, :3], np.eye(3) * size**2, atol=1e-9
    )
    return Pose(Rotation.from_matrix(solid.model[:3, :3] / size), solid.model[:3, 3], size)


def solids(view, mesh=None):
    return [pose_of(s) for s in items(view, Solid) if s.mesh is (mesh or cube()) and s.opacity == 1]


def ghosts(view, mesh=None):
    return [pose_of(s) for s in items(view, Solid) if s.mesh is (mesh or cube()) and s.opacity < 1]


def solid(view, mesh=None):
    (found,) = solids(view, mesh)
    return found


def labels(view):
    return {" ".join(plain(item.text).split()): np.array(item.point) for item in items(view, Label)}


def label_colour(view, words):
    (label,) = [item for item in items(view, Label) if " ".join(plain(item.text).split()) == words]
    return colour_of(label.text)


def colour_of(text, words=""):
    """That of the first span that holds these words."""
    return next(p.colour for p in parts_of(text) if isinstance(p, Span) and words in plain(p))


def handles(view):
    return {(item.kind.name, item.number): np.array(item.points) for item in items(view, Handle)}


def strokes(view, colour=None):
    """Each drawing of this colour, at any opacity, as rows of its pieces."""
    found = [item.rows for item in items(view, Strokes)]
    if colour is not None:
        found = [rows[np.isclose(rows[:, 6:9], colour[:3]).all(axis=1)] for rows in found]
    return [rows for rows in found if len(rows)]


def arrows(view, colour):
    """The tail and tip of each straight arrow."""
    return [
        (rows[index - 1, :3], rows[index, 3:6])
        for rows in strokes(view, colour)
        for index in np.flatnonzero(rows[:, 11] == Shape.CONE)
    ]


def curved_arrows(view, colour):
    """The points of each, from its tail to its tip."""
    return [_points(rows) for rows in strokes(view, colour) if rows[-1, 11] == Shape.HEAD]


def curves(view, colour):
    """The points of each unbroken line of several pieces."""
    lines = [rows[(rows[:, :3] != rows[:, 3:6]).any(axis=1)] for rows in strokes(view, colour)]
    joined = [rows for rows in lines if len(rows) > 2 and np.allclose(rows[1:, :3], rows[:-1, 3:6])]
    return [_points(rows) for rows in joined]


def lines(view, colour):
    """The two ends of every straight piece."""
    rows = np.vstack(strokes(view, colour))
    return rows[(rows[:, :3] != rows[:, 3:6]).any(axis=1), :6].reshape(-1, 2, 3)


def dots(view, colour):
    rows = np.vstack([np.empty((0, 13)), *strokes(view, colour)])
    return rows[(rows[:, :3] == rows[:, 3:6]).all(axis=1), :3]


def shaded(view, colour):
    """The corners of each shaded area of this colour."""
    found = [item.vertices for item in items(view, Fill)]
    return [rows[:, :3] for rows in found if len(rows) and np.allclose(rows[:, 3:6], colour[:3])]


def floor_height(view):
    return items(view, Disc)[0].centre[1]


def _points(rows):
    return np.vstack([rows[:, :3], rows[-1, 3:6]])


def degrees_round(points, axis, centre=(0, 0, 0)):
    """How far a path goes round an axis, by the right-hand rule."""
    axis = np.divide(axis, np.linalg.norm(axis))
    flat = (offsets := points - centre) - np.outer(offsets @ axis, axis)
    steps = np.arctan2(np.cross(flat[:-1], flat[1:]) @ axis, (flat[:-1] * flat[1:]).sum(axis=1))
    return np.degrees(steps.sum())


def direction(vector):
    return np.divide(vector, np.linalg.norm(vector))


def among(point, points, tolerance=1e-6):
    return np.linalg.norm(np.reshape(points, (-1, 3)) - point, axis=1).min() < tolerance


def has_line(view, colour, start, end):
    return any(np.allclose(line, [start, end], atol=1e-6) for line in lines(view, colour))


def view_frame(view_degrees):
    around, above = view_degrees
    return Rotation.from_euler("YX", [around, -above], degrees=True)


def pixel_of(screen, name, point, index=0):
    """Where a point of a view is on the screen."""
    rect, view = [found for found in screen.app.stage.views if found[1].name == name][index]
    lens = view.camera.lens
    x, y, z, _ = view.camera.view @ [*point, 1]
    scale = min(rect.width / lens.half_width, rect.height / lens.half_height) / 2
    scale /= 1 if lens.orthographic else -z
    return np.array([rect.x + rect.width / 2 + scale * x, rect.y + rect.height / 2 - scale * y])


def drag_point(screen, name, start, end, index=0, steps=1):
    """With the mouse, from one point of a view to another."""
    start, end = (pixel_of(screen, name, point, index) for point in (start, end))
    screen.point(*start)
    screen.button(True)
    for share in np.linspace(0, 1, steps + 1)[1:]:
        screen.point(*(start + (end - start) * share))
    screen.button(False)


def silhouette(view, solid, share=1.0):
    """A solid's vertices as an orthographic camera sees them, drawn in to a share of its size."""
    points = share * solid.mesh.vertices[:, :3] @ solid.model[:3, :3].T + solid.model[:3, 3]
    return points @ view.camera.view[:2, :3].T + view.camera.view[:2, 3]


def assert_lettering_clear(view, colours):
    """No line of these colours passes over any solid, as an orthographic camera sees them."""
    from scipy.spatial import Delaunay

    rows = np.vstack([found for colour in colours for found in strokes(view, colour)])
    rows = rows[(rows[:, :3] != rows[:, 3:6]).any(axis=1)]
    along = np.linspace(rows[:, :3], rows[:, 3:6], 20).reshape(-1, 3)
    seen = along @ view.camera.view[:2, :3].T + view.camera.view[:2, 3]
    for found in items(view, Solid):
        assert (Delaunay(silhouette(view, found, 0.9)).find_simplex(seen) < 0).all()


def assert_within_view(view):
    """An orthographic camera takes in the whole of every solid and every disc."""
    turns = np.linspace(0, 2 * np.pi, 60)
    seen = [silhouette(view, found) for found in items(view, Solid)]
    for disc in items(view, Disc):
        rim = np.outer(np.cos(turns), disc.across) + np.outer(np.sin(turns), disc.along)
        seen.append((rim + disc.centre) @ view.camera.view[:2, :3].T + view.camera.view[:2, 3])
    lens = view.camera.lens
    assert (np.abs(np.vstack(seen)) <= (lens.half_width, lens.half_height)).all()


def assert_axis_and_angle(view, axis, degrees, at=(0, 0, 0), labelled=True):
    """A cyan arrow along the axis, and a violet arc round it by the right-hand rule."""
    assert any(
        np.allclose(direction(tip - tail), axis, atol=1e-6)
        and np.allclose(np.cross(tip - at, axis), 0, atol=1e-6)
        for tail, tip in arrows(view, DARK.axis)
    )
    arcs = [
        arc
        for arc in curved_arrows(view, DARK.angle)
        if abs(degrees_round(arc, axis, at) - degrees) < 1e-6
        and np.ptp(np.linalg.norm(np.cross(arc - at, axis), axis=1)) < 0.01
    ]
    assert arcs
    if labelled:
        on_it = [item for item in items(view, Label) if among(item.point, arcs[0])]
        said = [item for item in on_it if "°" in plain(item.text)]
        assert [(plain(one.text), colour_of(one.text)) for one in said] == [
            (f"{degrees:.0f}°", DARK.angle)
        ]


def assert_turn_between(view, poses):
    """Two named poses of one size, the second on the axis of the turn from the first to it."""
    (first, second), drawn = poses.values(), solids(view)
    for found, (name, pose) in zip(drawn, poses.items(), strict=True):
        assert_same_rotation(found.rotation, pose, 1e-9)
        assert np.allclose(labels(view)[name], found.place)
    assert np.isclose(drawn[0].size, drawn[1].size)
    turn = (second * first.inv()).as_rotvec(degrees=True)
    assert_axis_and_angle(view, direction(turn), np.linalg.norm(turn), drawn[1].place)
    assert squeezed(view.caption) == "{:.0f}° about this axis turns {} into {}.".format(
        np.linalg.norm(turn), *poses
    )
