import json
import time

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from quatlab.rotation import Quaternion
from quatlab.rotation.euler import SEQUENCES
from quatlab.rotation.text import printing
from quatlab.rotation.text.conventions import find_conventions
from quatlab.rotation.text.outcome import FORMS, ReadError
from quatlab.rotation.text.reader import read_rotation
from tests.checks import X, Y, Z, assert_same_rotation, cases, rotations, scipy_of, turn

# Signs are mixed, so that a dropped minus or a transposed matrix cannot pass.
TRUTH = Rotation.from_quat([0.1826, -0.3651, 0.5477, 0.7303])
M = TRUTH.as_matrix()
POSE = np.block([[M, np.array([[1.5], [-2], [3]])], [np.array([[0, 0, 0, 1]])]])
ROLL, PITCH, YAW = TRUTH.as_euler("xyz")
PARTS = {"x": "0.1826", "y": "-0.3651", "z": "0.5477", "w": "0.7303"}


def row(values, between=", "):
    return between.join(f"{value:.5f}" for value in np.ravel(values))


def rows(matrix, template="{}", between="\n", within=" "):
    return between.join(template.format(row(values, within)) for values in matrix)


def fill(template):
    for name, value in PARTS.items():
        template = template.replace(f"${name}", value)
    return template


@pytest.mark.parametrize("case", cases("printed-forms.json"), ids=lambda case: case["tool"])
def test_printed_forms(case):
    assert_same_rotation(
        read_rotation(case["text"]).rotation, [0.1826, 0.3651, 0.5477, 0.7303], 2e-3
    )


@pytest.mark.parametrize("case", cases("hard-rotations.json"), ids=lambda case: case["what"])
def test_hard_rotations_as_text(case):
    given = case["input"]
    if "euler" in given:
        text = f"{given['euler']['seq']} {given['euler']['degrees']}"
    else:
        text = json.dumps(given.get("matrix") or given.get("quat_xyzw") or given["a_xyzw"])
    if case["kind"] == "refuse":
        with pytest.raises(ReadError, match=r"determinant|sheared|zero"):
            read_rotation(text)
    else:
        expected = given.get("a_xyzw") or case["expected"]["quat_xyzw"]
        assert_same_rotation(read_rotation(text).rotation, expected)


CERTAIN = [
    "w=$w z=$z Y=$y X=$x",
    "x=$xy=$yz=$zw=$w",
    "x $x y $y z $z w $w",
    '{"qw": $w, "qx": $x, "qy": $y, "qz": $z}',
    "{X:$x Y:$y Z:$z W:$w}",
    "<x>$x</x><y>$y</y><z>$z</z><w>$w</w>",
    "q.x = $x; q.y = $y; q.z = $z; q.w = $w;",
    "t=12.5 x=$x y=$y z=$z w=$w",
    "time: 12.5\nx: $x\ny: $y\nz: $z\nw: $w",
    "m_LocalRotation: {x: $x, y: $y, z: $z, w: $w}\nm_LocalPosition: {x: 1, y: 2, z: 3}",
    "position: {x: 0, y: 0, z: 0.7}\norientation: {w: $w, x: $x, y: $y, z: $z}",
    "x: 1 y: 2 z: 3 w: $w x: $x y: $y z: $z",
    "pos_x=1 pos_y=2 pos_z=3 rot_w=$w rot_x=$x rot_y=$y rot_z=$z",
    "Pose(position=Point(x=1.0, y=2.0, z=0.0), orientation=Quaternion(x=$x, y=$y, z=$z, w=$w))",
    "header:\n seq: 7\n stamp:\n  secs: 17\norientation:\n x: $x\n y: $y\n z: $z\n w: $w\n"
    "orientation_covariance: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]\n"
    "angular_velocity:\n x: 0.1\n y: 0.2\n z: 0.3",
    "[INFO] [1699999999.123] [imu]: 2026-01-02 12:34:56,789 w: $w, x: $x, y: $y, z: $z",
    "QQuaternion(scalar:$w, vector:($x, $y, $z))",
    "simd_quatf(real: $w, imag: SIMD3<Float>($x, $y, $z))",
    "simd_quatd(ix: $x, iy: $y, iz: $z, r: $w)",
    "Quaternion { v: Vector3 [$x, $y, $z], s: $w }",
    "r: $w i: $x j: $y k: $z",
    "w,x,y,z\r\n$w,$x,$y,$z\r\n",
    "time,px,py,pz,qw,qx,qy,qz\n10.5,1,2,3,$w,$x,$y,$z",
    "(w, x, y, z) = ($w, $x, $y, $z)",
    "quat_wxyz: [$w, $x, $y, $z]",
    "[$w, $x, $y, $z]  # wxyz",
    "Rotation.from_quat([$w, $x, $y, $z], scalar_first=True)",
    "$w + $xi - 0.3651j + $zk",
    "$w+$xi$yj+$zk",
    "q = $xi + $yj + $zk + $w",
    "$w + $x*i + ($y)*j + $z*k",
    "$w + $xim − 0.3651jm + $zkm",
    "ans = quaternion\n     $w + $xi -  0.3651j +  $zk",
    "7.303e-1 + 1.826E-01 i - 3.651e-1 j + 5.477e-1 k",
    "x=0,1826 y=\u22120,3651 z=0,5477 w=0,7303",
    "\ufeffx=\u00a01.826×10⁻¹ y=–\u20090.3651 z=5.477D-01 w=０.７３０３",
    f"tensor([{rows(M, '[{}]', ',', ', ')}], device='cuda:0', dtype=torch.float64)",
    f"<tf.Tensor: shape=(3, 3), dtype=float32, numpy=\narray([{rows(M, '[{}]')}], dtype=float32)>",
    f"3×3 RotMatrix3{{Float64}} with indices SOneTo(3)×SOneTo(3):\n{rows(M)}",
    "     [,1] [,2] [,3]\n" + "\n".join(f"[{i + 1},] {row(M[i], ' ')}" for i in range(3)),
    f"R =\n\n{rows(M)}",
    f"{{{rows(M, '{{{}}}', ', ', ', ')}}}",
    f"  ┌   ┐\n{rows(M, '  │ {} │')}\n  └   ┘",
    rows(M, within=";").replace(".", ",").replace(";", "\t"),
    rows(M, within=";").replace(".", ","),
    rows(M, within=","),
    rows(M * (2, 0.5, 30)),
    rows(POSE),
    rows(POSE[:3]),
    rows(POSE.T, "[{}]"),
    row(POSE),
    row(POSE.T),
    f"mat4x4({rows(POSE.T, '({})', ', ', ', ')})",
    "Mat3 {{ x_axis: Vec3({}), y_axis: Vec3({}), z_axis: Vec3({}) }}".format(*map(row, M.T)),
    f"[X: ({row(M[:, 0])}), Y: ({row(M[:, 1])}), Z: ({row(M[:, 2])}), O: (1, 2, 3)]",
    "\n".join(f"row{i}: {row(M[i])}" for i in range(3)),
    f"[{', '.join('[' + ', '.join(f'np.float64({v})' for v in r) + ']' for r in M)}]",
    f"<Euler (x={ROLL}, y={PITCH}, z={YAW}), order='XYZ'>",
    "Euler {{ isEuler: true, _x: {1}, _y: {0}, _z: {2}, _order: 'YXZ' }}".format(
        *TRUTH.as_euler("YXZ")
    ),
    f"Rotation.from_euler('zyx', [{row(TRUTH.as_euler('zyx'))}])",
    f"Rotation.from_euler('zyx', [{row(TRUTH.as_euler('zyx', degrees=True))}], degrees=True)",
    f"extrinsic XYZ {ROLL} rad, {PITCH} rad, {YAW} rad",
    f"axis: [{row(TRUTH.as_rotvec())}], angle: {TRUTH.magnitude()} rad",
]
AXIS, ANGLE = TRUTH.as_rotvec() / TRUTH.magnitude(), TRUTH.magnitude()
CERTAIN += [
    f">>> r.as_euler('xyz')\narray([{ROLL}, {PITCH}, {YAW}])",
    "   qw  qx  qy  qz\n0  $w $x $y $z",
    "     0   1   2\n" + "\n".join(f"{i} {row(M[i], ' ')}" for i in range(3)),
    f"rotate3d({row(AXIS)}, {np.degrees(ANGLE)}deg)",
    "[{1}, {0}, {2}, 'YXZ']".format(*TRUTH.as_euler("YXZ")),
]
ASSUMED = [
    "$w << $x, $y, $z >>",
    "btQuaternion($x, $y, $z, $w)",
    f"Transform3D({row(M)}, 1.5, -2, 3)",
    f"Transform3D({row(M)}, 0, 0, 0)",
    f'eul2rotm([{YAW} {PITCH} {ROLL}], "ZYX")',
    f"q.setRPY({ROLL}, {PITCH}, {YAW});",
    f"matrix4d xformOp:transform = ({rows(M.T, '({}, 0)', ', ', ', ')}, (0, 0, 0, 1))",
    f"{rows(M.T, '[{} 0]', ' ')} [0 0 0 1] ",
    f"Matrix3 [{rows(M.T, '[{}]', ', ', ', ')}]",
    f"Eigen::AngleAxisd({ANGLE}, Eigen::Vector3d({row(AXIS)}))",
    f"Quaternion.AngleAxis({np.degrees(ANGLE)}f, new Vector3({row(AXIS)}))",
    f"Quat::from_axis_angle(Vec3::new({row(AXIS)}), {ANGLE})",
    f"Quaternion(Vector3({row(AXIS)}), {ANGLE})",
    f"axang = 1×4\n\n {row(AXIS, ' ')} {ANGLE}",
    "Gf.Quatd($w, Gf.Vec3d($x, $y, $z))",
    "0    $x\n1   $y\n2    $z\n3    $w\ndtype: float64",
    "obj.rotation_quaternion = ($w, $x, $y, $z)",
    "quat2rotm([$w $x $y $z])",
    "axis_angle_to_quaternion: [$x, $y, $z, $w]",
    "$x $y $z $w",
    "$x,$y,$z,$w",
    "$x\n$y\n$z\n$w",
    "- $x\n- $y\n- $z\n- $w",
    "[$x|$y|$z|$w]",
    "0,1826; -0,3651; 0,5477; 0,7303",
    "(0,1826, -0,3651, 0,5477, 0,7303)",
    "0,1826,-0,3651,0,5477,0,7303",
    "[1] $x $y $z $w",
    "(4) [$x, $y, $z, $w]",
    "Float32Array(4) [ $x, $y, $z, $w ]",
    '{"0":$x,"1":$y,"2":$z,"3":$w}',
    "Out[12]: tensor([$x, $y, $z, $w], grad_fn=<DivBackward0>)",
    "tf.Tensor([$x $y $z $w], shape=(4,), dtype=float32)",
    "4-element Vector{Float64}:\n $x\n $y\n $z\n $w",
    "[INFO] [1699999999.123] frame 12: [$x, $y, $z, $w]",
    "[1699999999.123] [$x, $y, $z, $w]",
    "1 2 3 $x $y $z $w",
    "1305031102.1758 1 2 3 $x $y $z $w",
    "([1.0, 2.0, 3.0], [$x, $y, $z, $w])",
    '{"translation": [1, 2, 3], "rotation": [$x, $y, $z, $w], "scale": [1, 1, 1]}',
    "Transform { translation: Vec3(1.0, 2.0, 3.0), rotation: Quat($x, $y, $z, $w) }",
    "new Quaternion($xf, $yf, $zf, $wf)",
    "quaternion($w, $x, $y, $z)",
    "Quaternion(($w, $x, $y, $z))",
    "Quaternion{Float64}($w, $x, $y, $z)",
    "Eigen::Quaterniond q($w, $x, $y, $z);",
    '<body pos="1 2 3" quat="$w $x $y $z"/>',
    "q0=$w q1=$x q2=$y q3=$z",
    "q1=$x q2=$y q3=$z q4=$w",
    row(M),
    f"rows: 3\ncols: 3\ndt: d\ndata: [ {row(M)} ]",
    f"Matrix3 {{\n elements: [\n{rows(M.T, within=', ')}\n]\n}}",
    " ".join(f"m{i}{j}={M[i, j]}" for i in range(3) for j in range(3)),
    f'<origin xyz="1 2 3" rpy="{ROLL} {PITCH} {YAW}"/>',
    f"yaw={np.degrees(YAW)} pitch={np.degrees(PITCH)} roll={np.degrees(ROLL)}",
    f"roll pitch yaw\n{ROLL} {PITCH} {YAW}",
    f"rvec = [{row(TRUTH.as_rotvec())}]",
    f"AngleAxisd({TRUTH.magnitude()}, Vector3d({row(TRUTH.as_rotvec())}))",
]


@pytest.mark.parametrize("template", CERTAIN + ASSUMED)
def test_kinds_of_printing(template):
    reading = read_rotation(fill(template))
    assert_same_rotation(reading.rotation, TRUTH, 1e-4)
    assert reading.assumed == (template in ASSUMED)
    assert reading.notes[0].startswith("Read as")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("90 deg about y", turn(Y, 90)),
        ("90 about -Z", turn(Z, -90)),
        ("-45.5° around the x-axis", turn(X, -45.5)),
        ("rotate about y by 90 degrees", turn(Y, 90)),
        ("0.5rad about z", turn(Z, np.degrees(0.5))),
        ("22,5° about y", turn(Y, 22.5)),
        ("120° about 1 1 1", turn([1, 1, 1], 120)),
        ("120 about (1,1,1)", turn([1, 1, 1], 120)),
        ("270 deg about y", turn(Y, 270)),
        ("axis 0 1 0 angle 90", turn(Y, 90)),
        ("XYZ 10 20 30", turn(X, 10) * turn(Y, 20) * turn(Z, 30)),
        ("xyz: 10°, 20°, 30°", turn(Z, 30) * turn(Y, 20) * turn(X, 10)),
        ("10 20 30 ZXZ", turn(Z, 10) * turn(X, 20) * turn(Z, 30)),
        ("ZYX x=10 y=20 z=30", turn(Z, 30) * turn(Y, 20) * turn(X, 10)),
        ("1 + k", turn(Z, 90)),
        ("-j", turn(Y, -180)),
        ("0,0,0,-1", turn(X, 360)),
    ],
)
def test_what_people_type_keeps_its_sign(text, expected):
    assert read_rotation(text).rotation.xyzw == pytest.approx(expected.xyzw)


def test_an_assumption_offers_the_other_reading():
    reading = read_rotation("1 0 0 0")
    assert (reading.read_as, reading.alternatives) == ("xyzw", ("wxyz",))
    asked = read_rotation("1 0 0 0", "wxyz")
    assert (asked.rotation.w, asked.assumed) == (1, False)
    assert read_rotation(row(M)).alternatives == ("columns",)
    assert_same_rotation(read_rotation(row(M), "columns").rotation, TRUTH.inv(), 1e-4)
    assert_same_rotation(read_rotation("0 1 0 90", "axis-angle").rotation, turn(Y, 90))
    assert_same_rotation(
        read_rotation("0 0.5 0", "XYZ", radians=True).rotation, turn(Y, np.degrees(0.5))
    )


def test_what_was_changed_is_reported():
    assert "length was 2;" in " ".join(read_rotation("0 0 0 2").notes)
    notes = " ".join(read_rotation(rows((POSE @ np.diag([2, 2, 2, 1])).round(2))).notes)
    assert (
        "translation (1.5, -2, 3)" in notes and "scale (2" in notes and "distance of 0.00" in notes
    )
    two = read_rotation("x=0 y=0 z=0 w=1\nx=1 y=0 z=0 w=0")
    assert two.assumed and two.rotation.w == 1 and "more than one" in two.notes[-1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 0 0; 0 1 0; 0 0 -1", "mirror.*determinant"),
        ("2 0 0; 0 -3 0; 0 0 1", "mirror"),
        ("1 0.5 0; 0 1 0; 0 0 1", "sheared"),
        ("1 0 0; 0 1 0; 0 0 0", "singular"),
        ("1 2 3; 4 5 6; 7 8 9", "singular"),
        ("1 0 0 0; 0 1 0 0; 0 0 -1 -2; 0 0 -1 0", "projection"),
        ("0 0 0 0", "zero quaternion"),
        ("90 deg about 0 0 0", "zero axis"),
        ("nan 0 0 1", "NaN"),
        ("x=1.#QNAN y=0 z=0 w=1", "NaN"),
        ("-nan(ind) 0 0 1", "NaN"),
        ("1e999 0 0 1", "infinity"),
        ("XYZ 1 inf 2", "infinity"),
        ("", "0 numbers"),
        ("1 2", "2 numbers"),
        ("1 2 3 4 5", "5 numbers"),
        ("1 2 3 4 5 6 7", "7 numbers"),
        ("[0 0 0 1] [1 0 0 0]", "8 numbers"),
        ("0.1 0.2 0.3 0.9O2", "three numbers|3 numbers"),
        ("x=1 y=2 z=3 x=4", "4 numbers"),
        ("XYZ 10 20 30 40", "4 numbers"),
        ("10 20 30", "ambiguous"),
        ("x=10 y=20 z=30", "ambiguous"),
        ("pi/2 about y", "never evaluated"),
        ("1/2 1/2", "never evaluated"),
        ("[0, sqrt(2), 0, 1]", "never evaluated"),
        ("0 " * 40000, "64 KB"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(ReadError, match=cause):
        read_rotation(text)


@given(rotations, st.sampled_from(SEQUENCES), st.booleans())
def test_everything_printed_reads_back(q, seq, radians):
    lines = printing.report(q, seq, radians)
    whole = json.dumps(printing.as_json(read_rotation(str(q.wxyz.tolist()), "wxyz"), seq))
    code = [printing.as_code(q, tool) for tool in printing.TOOLS]
    for text in [*lines[:7], "\n".join(lines), whole, *code, printing.labelled(q), repr(q)]:
        reading = read_rotation(text)
        assert_same_rotation(reading.rotation, q, 1e-8)
        assert not reading.assumed, text
    assert read_rotation(printing.exact(q)).rotation == q


@pytest.mark.parametrize("seq", SEQUENCES)
def test_at_the_lock_the_stated_sum_or_difference_is_what_is_fixed(seq):
    for middle in (0, np.pi) if seq[0] == seq[2] else (np.pi / 2, -np.pi / 2):
        q = Quaternion.from_euler(seq, [0.3, middle, 0.5])
        euler = printing.euler_solutions(q, seq)
        assert euler.fixed == pytest.approx(0.3 + euler.lock_sign * 0.5)
        assert_same_rotation(
            Rotation.from_euler(seq, [euler.fixed - euler.lock_sign, middle, 1]), q
        )
        assert not printing.euler_solutions(
            Quaternion.from_euler(seq, [0.3, middle + 0.01, 0.5]), seq
        ).lock_sign


_PIECES = [
    *"xyzwijk0011-+.,;:=()[]{} \n\t*°e", "nan", "1e308", "1e-320", "0.5 ", "0,5 ", "1 0 0 ",
    " about ", "deg", "rad", "XYZ ", "rpy ", "order='XXY'", "Euler(", "rotvec ", "axis ", "m00=",
    "X: ", "row0 ",
]  # fmt: skip
_NUMBERS = st.sampled_from([3, 4, 7, 9, 12, 16]).flatmap(
    lambda count: st.lists(st.floats(), min_size=count, max_size=count).map(str)
)


@settings(max_examples=2500)
@given(
    st.text() | _NUMBERS | st.lists(st.sampled_from(_PIECES), max_size=30).map("".join),
    st.none() | st.sampled_from(FORMS[:8]),
)
def test_any_text_is_a_rotation_or_our_own_error(text, form):
    try:
        reading = read_rotation(text, form)
    except ReadError as error:
        assert str(error)
    else:
        assert reading.rotation.norm() == pytest.approx(1)
        json.dumps(printing.as_json(reading, "XYZ"), allow_nan=False)


@pytest.mark.parametrize(
    "piece",
    [
        "1",
        "1,",
        "1 ",
        "(",
        "- ",
        " ",
        "\n",
        "a",
        "a_",
        "x=1 ",
        "1i+",
        "0.",
        "axis 1 2 3 ",
        "a 1 2 3 ",
        "Euler(",
        "1e",
    ],
)
def test_the_longest_text_is_dealt_with_quickly(piece):
    started = time.process_time()
    with pytest.raises(ReadError):
        read_rotation(piece * (65000 // len(piece)))
    assert time.process_time() - started < 2


def test_the_convention_finder():
    def best(angles, target):
        return [convention[1:] for convention in find_conventions(angles, target)]

    q = Rotation.from_euler("ZYX", [30, 20, 10], degrees=True)
    assert best("30 20 10", row(q.as_quat()))[0] == ("ZYX", "degrees", False, "xyzw", False)
    assert ("xyz", "degrees", False, "wxyz", True) in best(
        "10 20 30", row(q.inv().as_quat(scalar_first=True))
    )
    assert ("ZYX", "degrees", True, "rows", True) in best(
        "10, 20, 30", rows(q.as_matrix().T.round(2))
    )
    assert best(
        "0.3 0.9 -1.2", row(scipy_of(Quaternion.from_euler("zxz", [0.3, 0.9, -1.2])).as_quat())
    )[0][:2] == ("zxz", "radians")
    assert best("11 47 83", row(q.as_quat())) == []
    with pytest.raises(ReadError, match="three"):
        find_conventions("1 2", "0 0 0 1")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x,y,z,w\n0.1826,(0.3651),0.5477,0.7303", "negative"),
        ("0.1826\t0.3651\t0.5477\t(0.7303)", "negative"),
        ("0,1826;0,3651-;0,5477;0,7303", "negative"),
        ("0.1826,#DIV/0!,0.5477,0.7303", "#DIV/0!"),
        ("0.1826,,0.5477,0.7303", "missing"),
        ('{"x": 0.18, "y": null, "z": 0.54, "w": 0.73}', "missing"),
    ],
)
def test_spreadsheet_cells_are_not_misread(text, cause):
    with pytest.raises(ReadError, match=cause):
        read_rotation(text)


def test_typed_angles_that_look_like_radians_are_flagged():
    assert read_rotation("XYZ 0.7659 -0.5873 0.9265").assumed
    assert read_rotation("1.5708 about y").assumed
    assert not read_rotation("XYZ 1 2.5 3").assumed


@pytest.mark.parametrize("said", ["ZYX", "rotvec"])
def test_a_form_that_overrules_the_text_says_so(said):
    assert f"text says {said}, but XYZ" in read_rotation(f"{said} 10 20 30", "XYZ").notes[-1]
    assert len(read_rotation("XYZ 10 20 30", "XYZ").notes) == 1
