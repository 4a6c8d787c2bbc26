"""When a reading is certain: with labels, a tool's whole format, or bare numbers and --from."""

import random
from contextlib import suppress

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.notation.reader import read_rotation
from quatlab.notation.results import FORMS, ReadError
from quatlab.notation.tools import TOOLS
from tests.checks import assert_same_rotation, radians_apart
from tests.notation.samples import POSE, TRUTH, M, row, rows

ROLL, PITCH, YAW = TRUTH.as_euler("xyz", degrees=True)
R, P, Y = TRUTH.as_euler("xyz")
UNITY_Y, UNITY_X, UNITY_Z = TRUTH.as_euler("YXZ", degrees=True)
XYZW, WXYZ = row(TRUTH.as_quat()), row(TRUTH.as_quat(scalar_first=True))
AXIS, ANGLE = row(TRUTH.as_rotvec() / TRUTH.magnitude()), TRUTH.magnitude()
UNMOVED = np.block([[M, np.zeros((3, 1))], [np.array([[0, 0, 0, 1]])]])
LABELS = [
    "roll pitch yaw", "Pitch Yaw Roll", "X Y Z", "rx ry rz", "P Y R", "A B C", "W P R",
    "X Y Z A B C", "x y z roll pitch yaw", "alpha beta gamma", "x y z w", "x y z qx qy qz qw",
    "q0 q1 q2 q3", "q1 q2 q3 q4", "t qx qy qz qw id", "M11 M12 M13 M21 M22 M23 M31 M32 M33",
]  # fmt: skip
LAYOUTS = [
    lambda pairs: " ".join(f"{name}={value}" for name, value in pairs),
    lambda pairs: "{" + ", ".join(f"{name} {value}" for name, value in pairs) + "}",
    lambda pairs: "\n".join(",".join(line) for line in zip(*pairs, strict=True)),
]


def labelled_numbers(labels):
    values = {3: [R, P, Y], 4: TRUTH.as_quat(), 7: [1, 2, 3, *TRUTH.as_quat()], 9: M.ravel()}
    values[6] = [5, *TRUTH.as_quat(), 7] if "id" in labels else [1, 2, 3, R, P, Y]
    names = labels.split()
    return [(name, f"{value:.5f}") for name, value in zip(names, values[len(names)], strict=True)]


@pytest.mark.parametrize("hint", [None, *TOOLS, *FORMS[:6], "ZYX", "xyz", "YXZ", "ZXZ"])
def test_shuffling_labelled_numbers_never_changes_a_certain_reading(hint):
    rng, certain = random.Random(hint or ""), 0
    for labels in LABELS:
        pairs = labelled_numbers(labels)
        for layout in LAYOUTS:
            readings = []
            for order in [pairs, *(rng.sample(pairs, len(pairs)) for _ in range(4))]:
                with suppress(ReadError):
                    text = layout(order)
                    readings.append((text, read_rotation(text, hint, radians=True)))
            sure = [(text, reading) for text, reading in readings if not reading.assumed]
            for text, reading in sure:
                assert radians_apart(reading.rotation, sure[0][1].rotation) < 1e-9, text
            certain += len(sure)
    assert certain or hint == "axis-angle"


@pytest.mark.parametrize(
    ("hint", "text"),
    [
        ("unreal", f"Roll={-ROLL} Yaw={YAW} Pitch={-PITCH}"),
        ("unreal", f"Y={YAW} R={-ROLL} P={-PITCH}"),
        ("unity", f"yaw: {UNITY_Y}, roll: {UNITY_Z}, pitch: {UNITY_X}"),
        ("kuka", f"C {ROLL} B {PITCH} A {YAW}"),
        ("kuka", f"pitch={PITCH} yaw={YAW} roll={ROLL}"),
        ("abb", f"Rx={ROLL} Ry={PITCH} Rz={YAW}"),
        ("fanuc", f"R {YAW} W {ROLL} P {PITCH}"),
        ("matlab", f"roll={R} pitch={P} yaw={Y}"),
        ("ros", f"yaw: {Y} id: 4 roll: {R} pitch: {P}"),
        ("ros", f"ypr: [{Y}, {P}, {R}]"),
        ("ZYX", f"Angle X(°),Angle Y(°),Angle Z(°)\n{ROLL},{PITCH},{YAW}"),
        ("ZYX", f"X,Y,Z\n{ROLL},{PITCH},{YAW}"),
        ("ZYX", f"GimbalYawDegree={YAW} GimbalRollDegree={ROLL} GimbalPitchDegree={PITCH}"),
        (None, "qw=0.7303 t=3 qx=0.1826 id=7 qz=0.5477 qy=-0.3651"),
        ("threejs", f"m.set({row(UNMOVED)})"),
        ("threejs", f"m.fromArray([{row(M.T)}])"),
        (None, f"new THREE.Matrix4().set({row(UNMOVED)})"),
        ("glm", rows(M, "[ {} ]", within=" ][ ")),
        ("glm", str(M.T.tolist())),
        ("usd", f"( {rows(UNMOVED.T, '({})', ', ', ', ')} )"),
        ("rust", f"Quat::from_xyzw({XYZW})"),
        ("godot", f"var aim = Quaternion({XYZW})"),
        ("unity", f"Position: (1, 2, 3) Rotation: ({UNITY_X}, {UNITY_Y}, {UNITY_Z})"),
        ("xyzw", f"camera_rotation = [{XYZW}]"),
        ("scipy", f"the pose that I get:\n{rows(POSE)}"),
        (None, f"Instantiate(prefab, at, Quaternion.Euler({UNITY_X}, {UNITY_Y}, {UNITY_Z}), top)"),
        (None, f"eul2rotm([{row(TRUTH.as_euler('XYZ'), ' ')}], 'xyz')"),
        (None, f"obj.rotation_axis_angle = ({ANGLE}, {AXIS})"),
        (None, f"R.from_rotvec({ANGLE} * np.array([{AXIS}]))"),
        (None, f"R.from_euler('xyz', np.array([{ROLL}, {PITCH}, {YAW}]) * np.pi / 180)"),
        (None, f"eul2rotm(deg2rad([{YAW} {PITCH} {ROLL}]))"),
    ],
)
def test_what_is_settled_is_right_and_certain(hint, text):
    reading = read_rotation(text, hint)
    assert_same_rotation(reading.rotation, TRUTH, 1e-4)
    assert not reading.assumed, reading.notes


@pytest.mark.parametrize(
    ("hint", "text", "named"),
    [
        ("XYZ", "Transform::from_xyz(4, 2.5, 6).looking_at(Vec3::ZERO, Vec3::Y)", "looking_at"),
        ("unity", "Quaternion.LookRotation(new Vector3(1, 2, 3))", "LookRotation"),
        ("unity", "Damp(Quaternion.Euler(10, 20, 30))", "Damp"),
        ("rust", f"Quaternion::new({WXYZ})", "Quaternion::new"),
        ("glm", "glm::rotate(m, 0.1f, glm::vec3(0, 1, 0))", "rotate"),
        ("ros", 'xyz="1 2 3"', "xyz"),
        ("ZYX", "phi=10 theta=20 psi=30", "theta"),
        ("blender", "Quaternion((0, 1, 0), 0.1)", "an axis and an angle"),
        ("blender", "Rotation X 10 Y 20 Z 30", "over 2π"),
        ("unity", 'rotation: {"x": 1, "y": 2, "z": 3, "order": "XYZ"}', "XYZ"),
        ("xyzw", f"Eigen::Quaterniond({WXYZ})", "as Eigen writes it"),
        ("wxyz", f"q.coeffs() = {XYZW}", "coeffs"),
        ("fanuc", "roll=10 pitch=20 yaw=30", "about X, Y, Z"),
        ("glm", rows(M), "rows or by columns"),
        (None, f"( {rows(M.T, '({})', ', ', ', ')} )", "rows or by columns"),
        (None, "eul2rotm([0.3 0.2 0.1], seq)", "seq"),
        (None, "new THREE.Euler(0.1, 0.2, 0.3, order)", "order"),
        (None, "Basis.from_euler(Vector3(0.1, 0.2, 0.3), 0)", "other numbers"),
        (None, "FRotator(20, 65, -10).GetInverse()", "inverse"),
        ("ZYX", "10 20 30\n11 21 31", "further rows"),
        ("unreal", "P=1 Y=2 R=3\nP=1.001 Y=2 R=3", "further rows"),
        (None, "t,qx,qy,qz,qw\n" + f"1,{XYZW}\n" * 531 + "2,0,0,0,1", "further rows"),
        ("xyzw", f"q: [{XYZW}]\n" * 200, "more than one"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_was_not_used_is_named(hint, text, named):
    reading = read_rotation(text, hint)
    assert reading.assumed and named in reading.notes[0]


@pytest.mark.parametrize(
    ("hint", "text"),
    [
        (None, "w=2 x=1 y=0 z=0"),
        (None, "1 + k"),
        (None, "FQuat(0, 0, 1, 90)"),
        (None, "FQuat(0, 0, 1, 90) * FQuat(0, 0, 0, 1)"),
        ("usd", "[(0.4, -0.2, 0.9) 74.2]"),
        ("xyzw", "0 1 0 0.5"),
    ],
)
def test_a_quaternion_far_from_length_1_is_never_certain(hint, text):
    reading = read_rotation(text, hint)
    assert reading.assumed and "far from 1" in " ".join(reading.notes)


def test_one_decimal_of_rounding_is_not_far_from_length_1():
    assert not read_rotation("(0.2, -0.4, 0.5, 0.7)", "unity").assumed


@pytest.mark.parametrize("origin", ["1, 2, 3", "-1, 2.5, -3", "0, 0, 0", "1e-05, 0, 4"])
@pytest.mark.parametrize("lead", ["", "Transform: "])
@pytest.mark.parametrize("hint", [None, "godot", "rows"])
def test_a_godot_3_transform(hint, lead, origin):
    assert_same_rotation(read_rotation(f"{lead}{row(M)} - {origin}", hint).rotation, TRUTH, 1e-4)


@pytest.mark.parametrize(
    "layout",
    [
        "[x, y, z, roll, pitch, yaw]\n[{}]",
        "(x, y, z, roll, pitch, yaw)\n({})",
        "# [x, y, z, roll, pitch, yaw]\n[{}];",
        "['x', 'y', 'z', 'roll', 'pitch', 'yaw']\n[{}]",
        "position [x, y, z, roll, pitch, yaw]:\n[{}]",
        "pose [x(mm), y(mm), z(mm), roll(°), pitch(°), yaw(°)] = [{}], ok",
    ],
)
def test_a_pose_under_a_list_of_names(layout):
    text = layout.format(row([410, -35, 620, ROLL, PITCH, YAW]))
    assert_same_rotation(read_rotation(text).rotation, TRUTH, 1e-4)


def test_another_column_does_not_stand_in_for_a_missing_angle():
    with pytest.raises(ReadError, match="missing"):
        read_rotation("id,yaw,pitch,roll\n3,,20,10", "kuka")


def test_a_named_axis_may_be_negated():
    reading = read_rotation("Quaternion.AngleAxis(30, -Vector3.up)")
    assert_same_rotation(reading.rotation, Rotation.from_euler("y", -30, degrees=True))


@pytest.mark.parametrize("plus", ["+", " + ", " - "])
def test_a_sum_past_the_limit_is_refused(plus):
    with pytest.raises(ReadError, match="over 80 signs"):
        read_rotation(plus.join("1" * 41) + " deg about y")


def test_a_sum_within_the_limit_is_added_up():
    reading = read_rotation("+".join("1" * 39) + " deg about y")
    assert_same_rotation(reading.rotation, Rotation.from_euler("y", 39, degrees=True))
