import json
import time
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from quatlab.notation import printing
from quatlab.notation.convention_finder import find_conventions
from quatlab.notation.reader import read_rotation
from quatlab.notation.results import FORMS, ReadError
from quatlab.notation.tools import TOOLS
from quatlab.rotation import Quaternion, solutions
from quatlab.rotation.euler import SEQUENCES
from tests.checks import X, Y, Z, assert_same_rotation, cases, rotations, scipy_of, turn
from tests.notation.samples import POSE, TRUTH, M, row, rows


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
        ("minus 90 about y", turn(Y, -90)),
        ("30 deg about negative z", turn(Z, -30)),
        ("a 90 deg turn counter-clockwise about z", turn(Z, 90)),
        ("90 anticlockwise about z", turn(Z, 90)),
        ("rotateY(-90deg)", turn(Y, -90)),
        ("Rx(30)", turn(X, 30)),
        ("Quat::from_rotation_z(0.5)", turn(Z, np.degrees(0.5))),
        ("R.from_euler('z', 10)", turn(Z, np.degrees(10))),
        ("R.from_euler('z', 3, degrees=True)", turn(Z, 3)),
        ("float xformOp:rotateX = 3", turn(X, 3)),
        ("glRotatef(3, 0, 1, 0)", turn(Y, 3)),
        ("rotate3d(1,1,1,120deg)", turn([1, 1, 1], 120)),
        ("SCNVector4(x: 0.0, y: 1.0, z: 0.0, w: 0.1)", turn(Y, np.degrees(0.1))),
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
    assert two.assumed and two.rotation.w == 1 and "more than one" in two.notes[0]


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
        ("0.1 0.2 0.3 0.9O2", "'0.9O2' is not a number"),
        ("x=1 y=2 z=3 x=4", "4 numbers"),
        ("XYZ 10 20 30 40", "4 numbers"),
        ("10 20 30", "ambiguous"),
        ("1/0 about y", "divides by zero"),
        ("sqrt(-1) 0 0 1", "no real value"),
        ("9^9^9^9 about y", "no real value"),
        ("(" * 30 + "pi" + ")" * 30 + " about y", "brackets deep"),
        ("Quaternion.Euler(20f, heading, 45f)", "'heading' stands where a number"),
        ("position: {x: 0.6, y: 0, z: 0.8}", "position"),
        ("90 about up", "one angle and one axis"),
        ("x=10 y=20 z=30", "ambiguous"),
        ("90 deg clockwise about z", "'clockwise'.*signed angle"),
        ("XYZ 10 20 30 left-handed", "signed angle"),
        ("0.25 turn about y", "'turn' is not a unit"),
        ("500 mrad about y", "'mrad' is not a unit"),
        ("90 about x+y", "two axes"),
        ("90 about y, then x", "two axes"),
        ("inverse of 90 about y", "'inverse'.*--inverse"),
        ("Rotation.from_quat([0, 0, 0.6, 0.8]).inv()", "--inverse"),
        ("Rotation.from_euler('z', 30, degrees=True).inv()", "--inverse"),
        ("glm::inverse(glm::quat(0.8f, 0.6f, 0.0f, 0.0f))", "--inverse"),
        ("conj(0.8 + 0.6i)", "--inverse"),
        ("np.array([[0, -1, 0], [1, 0, 0], [0, 0, 1]]).T", "'.T'.*--inverse"),
        ("transpose([0 -1 0; 1 0 0; 0 0 1])", "--inverse"),
        ("[0 -1 0; 1 0 0; 0 0 1]'", "--inverse"),
        ("[0 -1 0; 1 0 0; 0 0 1]ᵀ", "--inverse"),
        ("-[[0, -1, 0], [1, 0, 0], [0, 0, 1]]", "minus sign"),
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
    code = [printing.as_code(q, tool) for tool in TOOLS.values() if tool.prints]
    for text in [*lines[:7], "\n".join(lines), whole, *code, printing.labelled(q), repr(q)]:
        reading = read_rotation(text)
        assert_same_rotation(reading.rotation, q, 1e-8)
        assert not reading.assumed, text
    assert read_rotation(printing.exact(q)).rotation == q


@pytest.mark.parametrize("seq", SEQUENCES)
def test_at_the_lock_the_stated_sum_or_difference_is_what_is_fixed(seq):
    for middle in (0, np.pi) if seq[0] == seq[2] else (np.pi / 2, -np.pi / 2):
        q = Quaternion.from_euler(seq, [0.3, middle, 0.5])
        euler = solutions.euler_solutions(q, seq)
        assert euler.fixed == pytest.approx(0.3 + euler.lock_sign * 0.5)
        assert_same_rotation(
            Rotation.from_euler(seq, [euler.fixed - euler.lock_sign, middle, 1]), q
        )
        assert not solutions.euler_solutions(
            Quaternion.from_euler(seq, [0.3, middle + 0.01, 0.5]), seq
        ).lock_sign


_PIECES = [
    *"xyzwijk0011-+.,;:=()[]{} \n\t*°e", "nan", "1e308", "1e-320", "0.5 ", "0,5 ", "1 0 0 ",
    " about ", "deg", "rad", "XYZ ", "rpy ", "order='XXY'", "Euler(", "rotvec ", "axis ", "m00=",
    "X: ", "row0 ", "pi", "/", "sqrt(", "cos(", "^", " # ", "P=", "Quaternion.Euler(", "k ", "π",
]  # fmt: skip
_NUMBERS = st.sampled_from([3, 4, 7, 9, 12, 16]).flatmap(
    lambda count: st.lists(st.floats(), min_size=count, max_size=count).map(str)
)


@settings(max_examples=2500)
@given(
    st.text() | _NUMBERS | st.lists(st.sampled_from(_PIECES), max_size=30).map("".join),
    st.none() | st.sampled_from([*FORMS[:8], "unity", "ur", "abb", "scipy"]),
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
        "pi*",
        "1+",
        "sqrt(",
        "/* ",
        "x,y,z,w ",
        "Quaternion(",
        "roll ",
        "rpy ",
    ],
)
def test_the_longest_text_is_dealt_with_quickly(piece):
    started = time.process_time()
    with suppress(ReadError):
        assert read_rotation(piece * (65000 // len(piece))).assumed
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
        ("n/a,0.48,-0.8\n-0.8,0.6,0\n0.48,0.64,0.6", "missing"),
        ("x,y,z,w\n,0.3651,0.5477,0.7303", "missing"),
        ("x=0.1826 z=0.5477 w=0.7303", "missing"),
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


@pytest.mark.parametrize("named", ["ZYX", "rotvec"])
def test_a_form_that_overrules_the_text_says_so(named):
    reading = read_rotation(f"{named} 10 20 30", "XYZ")
    assert reading.assumed and f"“{named}”" in reading.notes[0]
    assert len(read_rotation("XYZ 10 20 30", "XYZ").notes) == 1
