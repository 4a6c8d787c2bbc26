"""The reader may mark a reading as assumed, or refuse it, but is never silently wrong."""

import random

import numpy as np
import pytest

from quatlab.notation.reader import read_rotation
from quatlab.notation.results import ReadError
from quatlab.notation.tools import TOOLS
from tests.checks import cases, radians_apart

BEFORE = cases("read-before.json")
KNOWN = [
    *(case["text"] for case in BEFORE if case.keys() == {"text", "xyzw"}),
    *(
        case["text"]
        for case in cases("pasted.json")
        if case["must"] == "right" and not case["args"]
    ),
    *(fmt.example for tool in TOOLS.values() for fmt in tool.formats),
    *("w=1 x=0 y=0 z=0", "wxyz 0 1 0 0", "w,x,y,z\n0,0,1,0", "0 -1 0\n1 0 0\n0 0 1", "0.6i - 0.8j"),
]
COMMENTS = [
    "camera_order", "was ZYX", "not wxyz", "xyzw?", "in radians", "degrees", "90 deg about x",
    "x=1 y=0 z=0 w=0", "1 0 0 0", "order='ZXY'", "see line 12", "pi/2", "1.5", "extrinsic",
    "column-major", "degrees=True", "'ZYX'", 'angle="radian"', "scalar_first=True",
]  # fmt: skip


def with_a_comment(text, rng):
    comment = rng.choice(["# {}", "// {}", "/* {} */", "<!-- {} -->"]).format(rng.choice(COMMENTS))
    return rng.choice([f"{text}  {comment}", f"{comment}\n{text}", f"{text}\n{comment}"])


def with_a_counter(text, rng):
    n = rng.choice([0, 1, 2, 7, 42, 1000])
    before = [
        f"{n} ",
        f"{n}: ",
        f"[{n}] ",
        f"frame {n}/100 ",
        f"{n}\n",
        f"i={n} ",
        f"step {n}, ",
        f"#{n} ",
    ]
    after = [f" {n}", f" ({n})", f" frame={n}", f"\n{n}", f", {n}"]
    return rng.choice([rng.choice(before) + text, text + rng.choice(after)])


def with_a_position(text, rng):
    x, y, z = rng.choice([(0, 0, 0), (1, 0, 0), (0, 0, 1), (0.1, 0.2, 0.3), (410, -35, 620)])
    position = rng.choice([
        f"position: {x} {y} {z}", f"x={x} y={y} z={z}", f"pos=({x}, {y}, {z})", f"{x} {y} {z}",
        f"translation:\n  x: {x}\n  y: {y}\n  z: {z}", f"[{x}, {y}, {z}]", f'xyz="{x} {y} {z}"',
    ])  # fmt: skip
    return rng.choice([" ", "\n", ", "]).join(rng.sample([position, text], 2))


def with_a_name_column(text, rng):
    name, first = (
        rng.choice(["cam", "a.png", "0001.jpg", "base_link", "3", "x1"]),
        rng.random() < 0.5,
    )
    gap = "," if "," in text and " " not in text else " "
    return "\n".join(
        gap.join([cell, line] if first else [line, cell])
        for line in text.split("\n")
        for cell in [name if any(map(str.isdigit, line)) else "name"]
    )


@pytest.mark.parametrize(
    "add", [with_a_comment, with_a_counter, with_a_position, with_a_name_column]
)
def test_an_addition_never_gives_another_rotation_marked_certain(add):
    rng, wrong, still_read = random.Random(add.__name__), [], 0
    for text in KNOWN:
        known = read_rotation(text)
        for _ in range(ROUNDS := 8):
            try:
                reading = read_rotation(longer := add(text, rng))
            except ReadError:
                continue
            is_same = radians_apart(reading.rotation, known.rotation) < 1e-3
            still_read += is_same
            if not (is_same or reading.assumed):
                wrong.append((longer, reading.notes[0]))
    assert wrong == []
    assert still_read > 0.6 * ROUNDS * len(KNOWN)


def test_what_an_earlier_release_read_is_read_the_same():
    for case in BEFORE:
        reading = read_rotation(case["text"], case.get("from"), case.get("radians", False))
        np.testing.assert_allclose(
            reading.rotation.xyzw, case["xyzw"], atol=1e-9, err_msg=case["text"]
        )


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("the opposite of 40 deg about z", "“opposite”"),
        ("twice 40 deg about z", "“twice”"),
        ("theta/2 deg about z", "name in it"),
        ("40 deg about z, 20 more", "other numbers"),
        ("I use XYZ and get 10 20 30", "intrinsic or extrinsic"),
        ("Euler (XYZ): 10°, 20°, 30°", "intrinsic or extrinsic"),
        ("is it wxyz? 0.8 0 0.6 0", "mentions that order"),
        ("xyzw_to_wxyz([0, 0.6, 0, 0.8])", "mentions that order"),
        ("inverse: x=0 y=0.6 z=0 w=0.8", "“inverse”"),
        ("x=410 y=-35 z=620 w=160 p=-20", "far from 1"),
        ("x=?0.5 y=0.5 z=0.5 w=0.5", "minus sign"),
        ("base * Quaternion.Euler(0, 30, 0)", "longer expression"),
        ("cos(45) + k sin(45)", "in degrees"),
        ('<body euler="0 0 1.57"/>', "compiler"),
        ("Mat3::new(0, 1, 0,\n -1, 0, 0,\n 0, 0, 1)", "rows or by columns"),
    ],
)
def test_an_assumption_is_named(text, reason):
    reading = read_rotation(text)
    assert reading.assumed and reason in reading.notes[0]


@pytest.mark.parametrize(
    "text",
    ["10 20 30", "a=1 b=2 c=3", "1 2 3 40 50 60", "X 1 Y 2 Z 3 U 4 V 5 T 6", "rx 1 ry 2 rz 3"],
)
def test_every_suggested_form_works(text):
    with pytest.raises(ReadError) as refusal:
        read_rotation(text)
    assert len(refusal.value.choices) == 4
    for form in refusal.value.choices:
        assert read_rotation(text, form).read_as == form
