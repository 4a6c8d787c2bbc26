"""The table of tools, against SciPy and against literal lines."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.notation.printing import as_code
from quatlab.notation.reader import read_rotation
from quatlab.notation.results import ReadError
from quatlab.notation.tools import TOOLS
from quatlab.rotation import Quaternion
from tests.checks import assert_same_rotation


def turns(*pairs, degrees=True):
    """The product, from left to right, of turns about single axes."""
    product = Rotation.identity()
    for axis, angle in zip(pairs[::2], pairs[1::2], strict=True):
        product = product * Rotation.from_euler(axis, angle, degrees=degrees)
    return product


def in_radians(*pairs):
    return turns(*pairs, degrees=False)


QUATERNION, QUARTER = Rotation.from_quat([0, 0.6, 0, 0.8]), turns("z", 90)
ROTATOR, ARM = turns("z", 65, "y", -20, "x", 10), turns("z", 35, "y", -20, "x", 160)
UNITY, HALF_RADIAN = turns("y", 20, "x", 10, "z", 30), in_radians("y", 0.5)
FIXED, FIXED_DEGREES = in_radians("z", 0.3, "y", 0.2, "x", 0.1), turns("z", 30, "y", 20, "x", 10)
YXZ, XYZ = in_radians("y", 0.2, "x", 0.1, "z", 0.3), in_radians("x", 0.1, "y", 0.2, "z", 0.3)
Q, THIRTY = QUATERNION, turns("y", 30)
EXAMPLES = {  # what each tool's examples mean, in the table's order
    "scipy": [Q, Q, turns("x", 10, "y", 20, "z", 30), FIXED, in_radians("z", 1.2), Q],
    "unity": [UNITY, THIRTY, YXZ, UNITY, UNITY, Q],
    "unreal": [ROTATOR, in_radians("z", 0.5), Q, *[ROTATOR] * 4, QUARTER],
    "godot": [*[QUARTER] * 3, YXZ, HALF_RADIAN, HALF_RADIAN, UNITY, Q],
    "threejs": [YXZ, Q, YXZ, YXZ, HALF_RADIAN, XYZ, Q, *[QUARTER] * 3],
    "blender": [FIXED, Q, FIXED, Q, HALF_RADIAN],
    "glm": [Q, HALF_RADIAN, *[QUARTER] * 3],
    "eigen": [Q, HALF_RADIAN, Q],
    "ros": [
        FIXED, FIXED, Q, in_radians("z", 0.3, "x", 0.1), FIXED,
        in_radians("y", 0.3, "x", 0.2, "z", 0.1), FIXED, Q,
    ],
    "gazebo": [FIXED, Q],
    "mujoco": [Q, XYZ, Q, THIRTY],
    "colmap": [Q, Q],
    "ur": [Rotation.from_rotvec([1.9, -2.1, 0.3])],
    "kuka": [ARM, ARM],
    "fanuc": [ARM],
    "abb": [Q, Q, ARM],
    "usd": [FIXED_DEGREES, turns("x", 30), Q, Q, QUARTER, QUARTER],
    "matlab": [FIXED, Q, HALF_RADIAN],
    "opengl": [THIRTY],
    "css": [THIRTY, QUARTER],
    "apple": [HALF_RADIAN, QUARTER],
    "rust": [HALF_RADIAN, QUARTER, QUARTER, Q],
    "directx": [QUARTER, QUARTER],
    "bullet": [Q],
    "mavlink": [Q],
    "pyquaternion": [Q],
    "aerospace": [FIXED_DEGREES] * 4,
}  # fmt: skip


@pytest.mark.parametrize("key", TOOLS)
def test_each_example_is_what_its_tool_means_by_it(key):
    for fmt, expected in zip(TOOLS[key].formats, EXAMPLES[key], strict=True):
        assert_same_rotation(read_rotation(fmt.example, key).rotation, expected, 1e-9)
        if not fmt.needs_hint:
            reading = read_rotation(fmt.example)
            assert_same_rotation(reading.rotation, expected, 1e-9)
            assert TOOLS[key].name in reading.notes[0]
            assert not (fmt.sure and reading.assumed), fmt.example


LINES = {
    "scipy": "Rotation.from_quat([0.1, -0.3, 0.5, 0.806225775])  # x, y, z, w",
    "unity": "new Quaternion(0.1f, -0.3f, 0.5f, 0.806225775f)  // x, y, z, w",
    "unreal": "FQuat(0.1, -0.3, 0.5, 0.806225775)  // x, y, z, w",
    "godot": "Quaternion(0.1, -0.3, 0.5, 0.806225775)  # x, y, z, w",
    "threejs": "new THREE.Quaternion(0.1, -0.3, 0.5, 0.806225775)  // x, y, z, w",
    "blender": "mathutils.Quaternion((0.806225775, 0.1, -0.3, 0.5))  # w, x, y, z",
    "glm": "glm::quat(0.806225775f, 0.1f, -0.3f, 0.5f)  // w, x, y, z",
    "eigen": "Eigen::Quaterniond(0.806225775, 0.1, -0.3, 0.5)  // w, x, y, z",
    "ros": "tf2::Quaternion(0.1, -0.3, 0.5, 0.806225775)  // x, y, z, w",
    "mujoco": 'quat="0.806225775 0.1 -0.3 0.5"',
    "abb": "CONST orient o := [0.806225775, 0.1, -0.3, 0.5];",
    "usd": "quatf xformOp:orient = (0.806225775, 0.1, -0.3, 0.5)",
    "matlab": "quaternion(0.806225775, 0.1, -0.3, 0.5)  % w, x, y, z",
}
ARM_LINES = {
    "kuka": (ARM, "{X 0, Y 0, Z 0, A 35., B -20., C 160.}"),
    "fanuc": (ARM, "W = 160. deg, P = -20. deg, R = 35. deg"),
    "ur": (EXAMPLES["ur"][0], "p[0, 0, 0, 1.9, -2.1, 0.3]"),
}


@pytest.mark.parametrize("key", [key for key, tool in TOOLS.items() if tool.prints])
def test_the_line_that_is_copied(key):
    rotation, line = ARM_LINES.get(key) or (Rotation.from_quat([1, -3, 5, 65**0.5]), LINES[key])
    printed = as_code(Quaternion.from_xyzw(rotation.as_quat()), TOOLS[key])
    assert printed.replace("000000000", "").replace("00000000", "") == line


@pytest.mark.parametrize(
    ("text", "hint", "expected"),
    [
        ("10 20 30", "Unity", UNITY),
        ("R(P=20.0, Y=65.0)", "unreal", turns("z", 65, "y", -20)),
        ("unreal.Rotator(roll=-10, pitch=20, yaw=65)", None, ROTATOR),
        ("Position X 1 Y 2 Z 3 Rotation X 10 Y 20 Z 30", "unity", UNITY),
        ("20 65 -10", "unreal", ROTATOR),
        ("X -10 Y 20 Z 65", "unreal", ROTATOR),
        ("0.8 0 0.6 0", "blender", Q),
        ("0 0.6 0 0.8", "three.js", Q),
        ("Quaternion(0, 0.6, 0, 0.8)", "godot", Q),
        ("410 -35 620 35 -20 160", "kuka", ARM),
        ("410, -35, 620, 160, -20, 35", "fanuc", ARM),
        ("X 410 Y -35 Z 620 A 35 B -20 C 160", "kuka", ARM),
        ("q1 0.8 q2 0 q3 0.6 q4 0", "abb", Q),
        ("1 2 3 0.8 0 0.6 0", "mujoco", Q),
        ("0.3 0.1 0.5 0 0.5 0", "ur", HALF_RADIAN),
        ("1 2 3 0.1 0.2 0.3", "ros", FIXED),
        ("410 -35 620 35 -20 160 deg", "ZYX", ARM),
        ("X 410 Y -35 Z 620 A 35 B -20 C 160", "ZYX", ARM),
        ("x=1 y=2 z=3 rx=160 ry=-20 rz=35", "ZYX", ARM),
        ("alpha=35 beta=-20 gamma=160", "ZYX", ARM),
        ("W 160 P -20 R 35", "ZYX", ARM),
        ("roll=160 pitch=-20 yaw=35 deg", "ZYX", ARM),
        ("Rx 0 Ry 0.5 Rz 0 rad", "rotvec", HALF_RADIAN),
    ],
)
def test_from_names_a_tool_or_a_form_for_bare_or_labelled_numbers(text, hint, expected):
    reading = read_rotation(text, hint)
    assert_same_rotation(reading.rotation, expected, 1e-9)
    assert not reading.assumed, reading.notes


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("pi/2 about y", turns("y", 90)),
        ("-2π/3 about x", turns("x", -120)),
        ("90 + 45 deg about z", turns("z", 135)),
        ("0.5*180/pi about y", HALF_RADIAN),
        ("pi deg about y", turns("y", np.pi)),
        ("XYZ pi/4 0 -pi/2", turns("x", 45, "z", -90)),
        ("XYZ 30 deg 0.5 rad 0", turns("x", 30) * HALF_RADIAN),
        ("1½ rad about y", in_radians("y", 1.5)),
        ("x=0 y=√2/2 z=0 w=1/√2", turns("y", 90)),
        ("wxyz cos(pi/12) 0 sin(pi/12) 0", THIRTY),
        ("xyzw 0 3/5 0 2²/5", Q),
        ("(1 + k)/√2", QUARTER),
        ("1/2 + i/2 + j/2 + k/2", turns("x", 90, "y", 90)),
        ("cos 15° + sin 15° j", THIRTY),
        ("cos(45°) + sin(45°)(0.6i + 0.8k)", Rotation.from_rotvec([54, 0, 72], degrees=True)),
        ("-(0.8 + 0.6j)", Q),
        ("q.setRPY(0, 30 * M_PI / 180, 0);", THIRTY),
        ("glm::angleAxis(glm::radians(30.0f), glm::normalize(glm::vec3(0, 2, 0)))", THIRTY),
        ("Quat::from_rotation_y(30f32.to_radians())", THIRTY),
        ("Quaternion.Euler(0, 0.5f * Mathf.Rad2Deg, 0)", HALF_RADIAN),
        ("Quaternion.Euler(0, Mathf.PI, 0)", turns("y", np.pi)),
        ("Quaternion.Euler(0, 0.5 rad, 0)", HALF_RADIAN),
        ("Quaternion.AngleAxis(30, Vector3.back)", turns("z", -30)),
        ("Basis(Vector3.FORWARD, deg_to_rad(30))", turns("z", -30)),
        ("Quaternion.Euler(40, 0, 0) * Quaternion.Euler(0, 75, 0)", turns("x", 40, "y", 75)),
        ('<compiler angle="degree" eulerseq="XYZ"/><body euler="10 20 30"/>', FIXED_DEGREES),
        ("XYZ 10 20 30 about the fixed axes", FIXED_DEGREES),
    ],
)
def test_arithmetic_and_stated_units(text, expected):
    reading = read_rotation(text)
    assert_same_rotation(reading.rotation, expected, 1e-9)
    assert not reading.assumed, reading.notes


def test_text_is_never_run(tmp_path):
    assert read_rotation(f"open('{tmp_path}/x', 'w').write('a')/pi about y").assumed
    assert not list(tmp_path.iterdir())


def test_a_robots_position_is_not_taken_for_its_angles():
    with pytest.raises(ReadError, match="KUKA has no rotation"):
        read_rotation("X 410 Y -35 Z 620", "kuka")


def test_a_change_of_sign_is_reported():
    assert "about X and Y turn the other way" in read_rotation("P=20 Y=65 R=-10").notes[1]
