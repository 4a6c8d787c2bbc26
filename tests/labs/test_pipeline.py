import numpy as np
import pytest

from quatlab.labs.common.context import Context
from quatlab.labs.pipeline import LAB
from quatlab.labs.pipeline.state import PipelineState
from quatlab.labs.pipeline.vertex_trace import pipeline, trace
from quatlab.render.gl import Surface
from quatlab.scene.elements import Solid
from quatlab.scene.fills import Fill
from quatlab.scene.mesh_library import face_colour, movie_camera
from quatlab.scene.palette import DARK, OUTLINE_COLOUR
from quatlab.scene.strokes import Strokes
from tests import seeing as see
from tests.checks import Y, assert_same_rotation, scipy_of, turn
from tests.screen import lab_screen, plain, printed, said_by, views

SETTINGS = [
    {},
    {"corner": (-1, 1, 1), "orientation": turn((1, 2, 3), 40), "scale": (0.5, 1.0, 0.3)},
    {"corner": (1, -1, 1), "orthographic": True, "height": 5.0},
    {"wrong_order": True, "fov_degrees": 70.0, "near": 1.0},
]


def by_hand(state):
    """The corner in world, view and clip space, with no 4×4 matrix."""
    corner, turned = np.array(state.model.corner), scipy_of(state.model.orientation).apply
    world = turned(corner * state.model.scale) + state.model.position
    if state.model.wrong_order:
        world = turned(corner + state.model.position) * state.model.scale
    x, y, z = view = (
        scipy_of(state.model.camera_orientation).inv().apply(world - state.model.camera_position)
    )
    near, far = state.model.near, state.model.far
    if state.model.orthographic:
        half = state.model.height / 2
        return world, view, [x / half * 0.75, y / half, (-2 * z - far - near) / (far - near), 1]
    slope = np.tan(np.radians(state.model.fov_degrees / 2))
    depth = (z * (far + near) + 2 * far * near) / (near - far)
    return world, view, [x / slope * 0.75, y / slope, depth, -z]


@pytest.mark.parametrize("fields", SETTINGS)
def test_the_trace_and_the_sixteen_numbers(fields):
    state = PipelineState.from_values(matrices="gl", **fields)
    (world, view, clip), said = by_hand(state), said_by(LAB, state)
    assert f"world {printed([*world, 1], 2)}\nview {printed([*view, 1], 2)}" in said
    assert f"clip {printed(clip, 2)}\n÷ w {printed(np.divide(clip[:3], clip[3]), 2)}" in said
    listed = [
        float(n) for n in see.board(state, "gl").splitlines()[-1].replace("−", "-").split(",")
    ]
    np.testing.assert_allclose(
        [*state.model.corner, 1] @ np.reshape(listed, (4, 4)), clip, atol=0.02
    )


@pytest.mark.parametrize("fields", SETTINGS)
def test_the_corner_is_drawn_at_the_stated_pixel(fields):
    with lab_screen("pipeline", (1920, 1080), **fields) as screen:
        state, pixels = screen.session.state, screen.pixels()
        surface = Surface(None, screen.size, screen.scale)
        x, y, width, height = surface.box(screen.view_rect("screen"))
    inset = pixels[1080 - y - height : 1080 - y, x : x + width]
    rows, columns = np.nonzero(np.abs(inset - np.multiply(DARK.extras[0][:3], 255)).max(axis=2) < 3)
    found = (columns.mean() + 0.5) / width * 640, (rows.mean() + 0.5) / height * 480
    stated = trace(pipeline(state.model), state.model.corner).pixel
    assert str(stated) in said_by(LAB, state) and "640 × 480" in said_by(LAB, state)
    assert found == pytest.approx(np.add(stated, 0.5), abs=1)


@pytest.mark.parametrize("orthographic", [False, True])
def test_the_frustum_ends_as_a_box(orthographic):
    (view,) = views(
        LAB.scene(PipelineState.from_values(t=1, orthographic=orthographic), Context(DARK)),
        "outside",
    )
    (edges,) = [i.rows for i in view.items if isinstance(i, Strokes) and len(i.rows) == 12]
    np.testing.assert_allclose(np.abs(edges[:, :6]), abs(edges[0, 0]))


@pytest.mark.parametrize(
    ("fields", "explanation"),
    [
        ({"scale": (0, 0, 0)}, "zero scale"),
        ({"scale": (1, 0, 1)}, "zero scale"),
        ({"camera_orientation": turn(Y, 180)}, "behind the camera"),
        ({"camera_position": (0.6, 0.4, -1.0), "near": 0.1}, "behind the camera"),
        ({"near": 3.9, "far": 4.0}, "thin slice"),
        ({"near": 19.9, "far": 20.0}, "nearer than the near plane"),
        ({"near": 0.1, "far": 0.2}, "beyond the far plane"),
        ({"position": (5, 0, -1)}, "off the side"),
    ],
)
def test_extreme_settings_are_explained(fields, explanation):
    with lab_screen("pipeline", **fields) as screen:
        for screen.session.state.model.t in np.linspace(0, 1, 13).tolist():
            screen.draw()
            assert explanation in said_by(LAB, screen.session.state)


def test_near_and_far_push_each_other_along():
    with lab_screen("pipeline", editing="lens") as screen:
        state = screen.session.state
        screen.click("Cube, camera and lens")
        screen.type_into("near value", "99")
        assert (state.model.near, state.model.far) == (19.9, 20)
        screen.type_into("far value", "0")
        assert (state.model.near, state.model.far) == (0.1, 0.2)


def matrices_by_hand(state):
    """T, R, S, M, V and P, each found from where it takes points."""

    def affine(function):
        moved = function(np.vstack([np.eye(3), np.zeros(3)]))
        return np.vstack([np.column_stack([*(moved[:3] - moved[3]), moved[3]]), [0, 0, 0, 1]])

    found = {
        "T": affine(lambda points: points + state.model.position),
        "R": affine(scipy_of(state.model.orientation).apply),
        "S": affine(lambda points: points * state.model.scale),
        "V": affine(
            lambda p: (
                scipy_of(state.model.camera_orientation)
                .inv()
                .apply(p - state.model.camera_position)
            )
        ),
    }
    first, last = ("S", "T") if state.model.wrong_order else ("T", "S")
    near, far, zoom = (
        state.model.near,
        state.model.far,
        1 / np.tan(np.radians(state.model.fov_degrees / 2)),
    )
    depth = [0, 0, (far + near) / (near - far), 2 * far * near / (near - far)]
    projection = np.array([[0.75 * zoom, 0, 0, 0], [0, zoom, 0, 0], depth, [0, 0, -1, 0]])
    return found | {"M": found[first] @ found["R"] @ found[last], "P": projection}


def rows(matrix):
    return [printed(row, 2) for row in matrix]


@pytest.mark.parametrize("fields", [SETTINGS[1], SETTINGS[3]])
def test_each_matrix_is_under_its_own_name(fields):
    state = PipelineState.from_values(**fields)
    hand, order = matrices_by_hand(state), "S·R·T" if state.model.wrong_order else "T·R·S"
    whole = hand["P"] @ hand["V"] @ hand["M"]
    jobs = {
        "P view to clip": hand["P"],
        "V world to view": hand["V"],
        "M model to world": hand["M"],
    }
    for index, (title, matrix) in enumerate((jobs | {"P·V·M model to clip": whole}).items()):
        assert see.board(state, "product", index).splitlines() == [title, *rows(matrix)]
    state.model.matrices, jobs = "model", {"T": "moves", "R": "rotates", "S": "scales"}
    titles = [*(f"{name} {jobs[name]}" for name in order[::2]), f"M = {order}"]
    for index, title in enumerate(titles):
        assert see.board(state, "factors", index).splitlines() == [title, *rows(hand[title[0]])]
    state.model.matrices = "gl"
    assert see.board(state, "gl").splitlines()[:5] == ["P·V·M =", *rows(whole)]


def test_one_matrix_shows_at_a_time_with_the_quaternion_that_is_in_it():
    state = PipelineState.from_values(**SETTINGS[1])
    hand = matrices_by_hand(state)

    def said(t):
        state.model.t = t
        return see.board(state, "step").splitlines()

    cube = ["The cube's quaternion", "x y z w", f"q = {printed(state.model.orientation.xyzw, 2)}"]
    assert said(0) == [*cube, "↓ becomes a matrix", "R =", *rows(hand["R"][:3, :3])]
    assert said(1 / 3) == [*said(0), "and goes into M = T·R·S"]
    camera = [
        "The camera's quaternion",
        "x y z w",
        f"q = {printed(state.model.camera_orientation.xyzw, 2)}",
    ]
    assert said(2 / 3) == said(0.5) == [*camera, "↓ V undoes its pose", "V =", *rows(hand["V"])]
    assert said(1) == ["P view to clip", *rows(hand["P"])]


@pytest.mark.parametrize(
    ("t", "title", "words"),
    [
        (0, "Model space", "In model"),
        (1 / 3, "World space", "The matrix M scales"),
        (2 / 3, "View space", "V moves"),
        (1, "Clip space", "P, and"),
    ],
)
def test_the_cube_and_its_corner_are_drawn_in_the_space_that_is_named(t, title, words):
    state = PipelineState.from_values(t=t)
    view, hand = see.pane(state, "outside"), matrices_by_hand(state)
    world, in_view, clip = by_hand(state)
    in_box = np.divide(clip[:3], clip[3]) * (2, 2, -2)  # it is drawn from −2 to 2, and z reversed
    corner = [state.model.corner, world, in_view, in_box][round(3 * t)]
    assert plain(view.title).startswith(title) and see.headline(state).startswith(words)
    assert see.dots(view, OUTLINE_COLOUR) == pytest.approx(np.array([corner]))
    model = see.items(view, Solid)[0]
    assert see.among(
        corner, model.mesh.vertices[:, :3] @ model.model[:3, :3].T + model.model[:3, 3]
    )
    for axis, name, colour in zip(
        np.diag([1, 1, -1 if t == 1 else 1]), "xyz", DARK.axes, strict=True
    ):
        ((_, tip),) = see.arrows(view, colour)
        assert (see.direction(tip), see.labels(view)[name]) == (
            pytest.approx(axis),
            pytest.approx(tip),
        )
    if t == 1:
        assert [
            see.labels(view)[name][2] for name in ("near: z = −1", "far: z = +1")
        ] == pytest.approx([2, -2])
    elif t:
        to_view = hand["V"] if t < 0.5 else np.eye(4)
        depths = [-(to_view @ [*see.labels(view)[name], 1])[2] for name in ("near", "far")]
        assert depths == pytest.approx([state.model.near, state.model.far])
        body = see.solid(view, movie_camera())
        assert body.rotation.as_matrix() == pytest.approx(to_view[:3, :3].T)
        for ghost in see.ghosts(view, movie_camera()):
            assert_same_rotation(ghost.rotation, state.model.camera_orientation, 1e-9)
            assert ghost.place == pytest.approx(
                state.model.camera_position + ghost.rotation.apply([0, 0, 0.6])
            )
            ((tail, tip),) = see.arrows(view, DARK.muted)
            assert see.direction(tip - tail) == pytest.approx(
                see.direction(body.place - ghost.place)
            )
        assert len(see.ghosts(view, movie_camera())) == (t > 0.5)
        assert see.has_line(view, DARK.extras[0], np.linalg.inv(to_view)[:3, 3], corner)
        on_near_plane = (np.linalg.inv(to_view) @ [*in_view * state.model.near / -in_view[2], 1])[
            :3
        ]
        assert see.among(on_near_plane, see.dots(view, DARK.extras[0]))
        faces = [
            fill.vertices
            for fill in see.items(view, Fill)
            if see.among(on_near_plane, fill.vertices[:, :3])
        ]
        assert {tuple(paints) for paints in faces[0][:, 3:6]} == {
            face_colour(axis, 1)[:3] for axis in range(3)
        }


@pytest.mark.parametrize("t", [1 / 3, 2 / 3])
def test_the_cube_rolls_under_the_mouse_as_it_is_seen(t):
    with lab_screen(
        "pipeline", t=t, view_degrees=(0, 0), scale=(1, 1, 1), camera_position=(4, 2, 4)
    ) as screen:
        before = see.solid(see.pane(screen.session.state, "outside"))
        x, y = see.pixel_of(screen, "outside", before.place)
        screen.drag((x, y), (x + 50, y))
        after = see.solid(see.pane(screen.session.state, "outside"))
    assert_same_rotation(after.rotation, scipy_of(turn(Y, 20)) * before.rotation, 1e-9)


def test_dragging_the_camera_aims_it_and_keeps_it_level():
    with lab_screen("pipeline") as screen:
        state = screen.session.state
        x, y = see.pixel_of(
            screen, "outside", see.solid(see.pane(state, "outside"), movie_camera()).place
        )
        screen.drag((x, y), (x + 25, y - 50))
        assert_same_rotation(state.model.camera_orientation, turn(Y, 5) * turn((1, 0, 0), -8), 1e-9)
