import numpy as np
import pytest

from quatlab.labs.pipeline import LAB
from quatlab.labs.pipeline.state import PipelineState
from quatlab.labs.pipeline.trace import pipeline, trace
from quatlab.scene.palette import DARK
from quatlab.scene.strokes import Strokes
from tests.checks import Y, scipy_of, turn
from tests.screen import lab_screen, printed, said_by, views

SETTINGS = [
    {},
    {"corner": (-1, 1, 1), "orientation": turn((1, 2, 3), 40), "scale": (0.5, 1.0, 0.3)},
    {"corner": (1, -1, 1), "orthographic": True, "height": 5.0},
    {"wrong_order": True, "fov_degrees": 70.0, "near": 1.0},
]


def by_hand(state):
    """The corner in world, view and clip space, with no 4×4 matrix."""
    corner, turned = np.array(state.corner), scipy_of(state.orientation).apply
    world = turned(corner * state.scale) + state.position
    if state.wrong_order:
        world = turned(corner + state.position) * state.scale
    x, y, z = view = scipy_of(state.camera_orientation).inv().apply(world - state.camera_position)
    near, far = state.near, state.far
    if state.orthographic:
        half = state.height / 2
        return world, view, [x / half * 0.75, y / half, (-2 * z - far - near) / (far - near), 1]
    slope = np.tan(np.radians(state.fov_degrees / 2))
    depth = (z * (far + near) + 2 * far * near) / (near - far)
    return world, view, [x / slope * 0.75, y / slope, depth, -z]


@pytest.mark.parametrize("fields", SETTINGS)
def test_the_trace_and_the_sixteen_numbers(fields):
    state = PipelineState(matrices="gl", **fields)
    (world, view, clip), said = by_hand(state), said_by(LAB, state)
    assert f"world {printed([*world, 1], 2)}\nview {printed([*view, 1], 2)}" in said
    assert f"clip {printed(clip, 2)}\n÷ w {printed(np.divide(clip[:3], clip[3]), 2)}" in said
    listed = [float(n) for n in said.splitlines()[-1].replace("−", "-").split(",")]
    np.testing.assert_allclose([*state.corner, 1] @ np.reshape(listed, (4, 4)), clip, atol=0.02)


@pytest.mark.parametrize("fields", SETTINGS)
def test_the_corner_is_drawn_at_the_stated_pixel(fields):
    with lab_screen("pipeline", (1920, 1080), **fields) as screen:
        state, pixels = screen.session.state, screen.pixels()
        x, y, width, height = (round(side * screen.scale) for side in screen.view_rect("screen"))
    inset = pixels[y : y + height, x : x + width]
    rows, columns = np.nonzero(np.abs(inset - np.multiply(DARK.accent[:3], 255)).max(axis=2) < 3)
    found = (columns.mean() + 0.5) / width * 640, (rows.mean() + 0.5) / height * 480
    stated = trace(pipeline(state), state.corner).pixel
    assert str(stated) in said_by(LAB, state)
    assert found == pytest.approx(np.add(stated, 0.5), abs=1.5)


@pytest.mark.parametrize("orthographic", [False, True])
def test_the_frustum_ends_as_a_box(orthographic):
    (view,) = views(LAB.scene(PipelineState(t=1, orthographic=orthographic), DARK), "outside")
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
        for screen.session.state.t in np.linspace(0, 1, 13).tolist():
            screen.draw()
            assert explanation in said_by(LAB, screen.session.state)


def test_near_and_far_push_each_other_along():
    with lab_screen("pipeline", editing="lens") as screen:
        state = screen.session.state
        screen.type_into("near value", "99")
        assert (state.near, state.far) == (19.9, 20)
        screen.type_into("far value", "0")
        assert (state.near, state.far) == (0.1, 0.2)
