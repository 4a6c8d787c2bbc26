"""The cases from bug reports, and the flags that work with a rotation."""

import io
import json
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from quatlab.cli import main
from tests.checks import assert_same_rotation, cases, radians_apart

Q = "x=0.2 y=-0.4 z=0.4 w=0.8"


@pytest.fixture
def convert(capsys, monkeypatch):
    def run(text, *flags):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        try:
            status = main(["convert", "-", *flags])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


CASES = cases("pasted.json") + cases("pasted-2.json") + cases("frames.json")
TRUE_REASONS = {"Bevy looking_at": "looking_at", "CCSDS attitude message, QC scalar": "labelled"}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["tool"])
def test_cases(convert, case):
    status, out, error = convert(case["text"], "--json", *case["args"])
    if status:
        assert (status, out) == (2, "")
        reason = {"refuse": "mirror", "safe": "ambiguous"}[case["must"]]
        assert TRUE_REASONS.get(case["tool"], reason) in error
    else:
        answer = json.loads(out)
        is_right = radians_apart(answer["xyzw"], case["xyzw"]) < 1e-5
        assert is_right or (case["must"] == "safe" and answer["assumed"])


@pytest.mark.parametrize(("engine", "importer"), [("unreal", "FLU"), ("unity", "LBU")])
def test_a_change_from_blender_says_what_the_importer_does(convert, engine, importer):
    named = json.loads(convert(Q, "--axes", f"blender:{engine}", "--json")[1])
    by_letters = json.loads(convert(Q, "--axes", f"RFU:{engine}", "--json")[1])
    assert f"{importer}:{engine}" in named["notes"][-1]
    assert named["xyzw"] == by_letters["xyzw"]


def test_a_change_from_blender_to_godot_says_what_a_camera_needs(convert):
    notes = json.loads(convert(Q, "--axes", "blender:godot", "--json")[1])["notes"]
    assert "--world-axes blender:godot" in notes[-1]


def test_the_line_for_mujoco_can_stand_inside_a_tag(convert):
    body = ElementTree.fromstring(f"<body {convert(Q, '--to', 'mujoco')[1]}/>")
    assert list(map(float, body.get("quat").split())) == [0.8, 0.2, -0.4, 0.4]


def test_the_order_is_inverse_then_times_then_axes_however_the_flags_come(convert):
    _, out, _ = convert(
        Q, "--axes", "ros:opengl", "--times", "-30 deg about x", "--inverse", "--json"
    )
    worked = Rotation.from_quat([0.2, -0.4, 0.4, 0.8]).inv() * Rotation.from_euler(
        "x", -30, degrees=True
    )
    forward, left, up = worked.as_rotvec()
    assert_same_rotation(json.loads(out)["xyzw"], Rotation.from_rotvec([-left, up, -forward]))


@pytest.mark.parametrize(
    ("other", "relations", "said"),
    [
        ("x=-0.2 y=0.4 z=-0.4 w=-0.8", ["negated"], "q and −q"),
        ("x=0.2 y=-0.4 z=0.4 w=-0.8", ["inverse"], "inverses"),
        ("0.8 0.2 -0.4 0.4", ["reordered"], "another order: xyzw and wxyz"),
        ("x=0.4 y=0.2 z=-0.4 w=0.8", ["reordered"], "another order."),
        (Q, ["same"], "the same"),
        ("10 deg about z", [], "--compare: Read as a turn of 10"),
    ],
)
def test_compare(convert, other, relations, said):
    assert said in convert(Q, "--compare", other)[1]
    answer = json.loads(convert(Q, "--compare", other, "--json")[1])
    found, first = answer["compare"], Rotation.from_quat([0.2, -0.4, 0.4, 0.8])
    assert (found["relations"], answer["assumed"]) == (relations, other[0] == "0")
    assert found["degrees"] == pytest.approx(np.degrees(radians_apart(first, found["xyzw"])))
    turn = Rotation.from_rotvec(np.multiply(found["axis"], found["degrees"]), degrees=True)
    assert_same_rotation(turn * first, found["xyzw"])


def test_to_prints_only_the_line_and_any_assumption_goes_beside_it(convert):
    _, out, error = convert("0.2 -0.4 0.4 0.8", "--to", "Eigen", "--inverse")
    line = "Eigen::Quaterniond(0.800000000, -0.200000000, 0.400000000, -0.400000000)  // w, x, y, z"
    assert out == line + "\n" and "--from wxyz" in error


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--axes", "unity"], "as in unity:ros"),
        (["--axes", "RRU:ros"], "not a set of axes"),
        (["--axes", "ros:FRD", "--body-axes", "ros:FRD"], "Give it alone"),
        (["--times", "1 2 3"], "--times: three numbers are ambiguous"),
        (["--compare", ""], "--compare: found 0 numbers"),
        (["--to", "colmap"], "invalid choice"),
    ],
)
def test_bad_flags_say_why(convert, flags, cause):
    status, out, error = convert(Q, *flags)
    assert (status, out) == (2, "") and cause in error
