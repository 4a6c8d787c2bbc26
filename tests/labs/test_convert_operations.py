"""Changing axes, multiplying and comparing, as the lab shows them."""

import numpy as np
import pytest
from imgui_bundle import imgui

from quatlab.labs.common.context import Context
from quatlab.labs.registry import LABS
from quatlab.scene.elements import Label, Solid
from quatlab.scene.palette import DARK
from tests.screen import lab_screen, plain, views

LAB = LABS["convert"]
RIGHT, UP, FORWARD = np.array([(-1, 0, 0), (0, 1, 0), (0, 0, 1)])  # of the unturned aeroplane


def sides(text, **axes):
    return views(LAB.scene(LAB.state().with_values({"text": text, **axes}), Context(DARK)), "axes")


def pose(view):
    matrix = next(item for item in view.items if isinstance(item, Solid)).model[:3, :3]
    return matrix / np.linalg.norm(matrix, axis=0)


def arrows(view):
    ways = {
        plain(item.text): np.subtract(item.point, item.away_from)
        for item in view.items
        if isinstance(item, Label)
    }
    return {name: way / np.linalg.norm(way) for name, way in ways.items()}


def test_a_right_turn_in_unity_points_the_nose_right_on_both_sides():
    unity, ros = sides("90 deg about y", world_axes="unity:ros", body_axes="unity:ros")
    expected = [
        {"X right": RIGHT, "Y up": UP, "Z forward": FORWARD, "its Z": RIGHT, "its X": -FORWARD},
        {"X forward": FORWARD, "Y left": -RIGHT, "Z up": UP, "its X": RIGHT, "its Y": FORWARD},
    ]
    for view, ways, hand in zip((unity, ros), expected, (-1, 1), strict=True):
        np.testing.assert_allclose(pose(view) @ FORWARD, RIGHT, atol=1e-12)
        for name, way in ways.items():
            np.testing.assert_allclose(arrows(view)[name], way, atol=1e-12)
        assert np.linalg.det([arrows(view)[f"its {a}"] for a in "XYZ"]) == pytest.approx(hand)
        assert (view.camera.view[:3, :3] @ RIGHT)[0] > 0.8
    assert (plain(unity.title), plain(ros.title)) == ("Unity  left-handed", "ROS  right-handed")
    caption = " ".join(plain(ros.caption).split())
    assert caption == "Turned 90° about (0, 0, −1) q: x 0.00 y 0.00 z −0.71 w 0.71"


@pytest.mark.parametrize(
    "axes",
    [
        {"world_axes": "blender:unreal", "body_axes": "blender:unreal"},
        {"body_axes": "opencv:opengl"},
        {"world_axes": "ENU:NED", "body_axes": "FLU:FRD"},
    ],
)
def test_both_sides_show_one_pose(axes):
    old, new = sides("x=0.2 y=-0.4 z=0.4 w=0.8", **axes)
    np.testing.assert_allclose(pose(old), pose(new), atol=1e-12)
    assert plain(old.caption) != plain(new.caption)


def test_the_panel_changes_axes_and_copies_the_result():
    with lab_screen("convert") as screen:
        screen.type_into("text", "x=0.2 y=-0.4 z=0.4 w=0.8", enter=False)
        for widget in ("Change the axes", "world from", "unity", "world to", "ros"):
            screen.click(widget)
        assert "That would be a mirror" in screen.text()
        for widget in ("both from", "unity", "both to", "ros", "copy as", "ROS"):
            screen.click(widget)
        line = "tf2::Quaternion(-0.400000000, 0.200000000, 0.400000000, 0.800000000)  // x, y, z, w"
        assert imgui.get_clipboard_text() == line


def test_the_panel_inverts_multiplies_and_compares():
    with lab_screen("convert") as screen:
        screen.type_into("text", "90 deg about x", enter=False)
        screen.click("Invert, multiply, compare")
        screen.click("Inverse")
        screen.type_into("times", "90 deg about y")
        assert "−0.5000.500−0.5000.500" in screen.text().replace(" ", "")
        screen.type_into("compare", "w=0.5 x=0.5 y=-0.5 z=0.5")
        assert "120.0° apart" in screen.text() and "They are inverses" in screen.text()
        screen.type_into("compare", "1 2")
        assert "The second text was not read" in screen.text()
