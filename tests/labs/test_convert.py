import numpy as np
import pytest
from imgui_bundle import imgui

from quatlab.labs.convert import LAB
from quatlab.labs.convert.state import ConvertState
from quatlab.labs.registry import LABS
from quatlab.rotation import Quaternion
from tests.checks import X, Y, Z, assert_components, assert_same_rotation, turn
from tests.screen import lab_screen, said_by


def test_typing_updates_the_rotation_and_bad_text_changes_nothing():
    with lab_screen("convert") as screen:
        state = screen.session.state
        screen.type_into("text", "90 deg about y", enter=False)
        assert_components(state.model.q, turn(Y, 90).xyzw)
        state.controller.paste("1 0 0; 0 1 0; 0 0 -1", None)
        assert_components(state.model.q, turn(Y, 90).xyzw)
        assert state.model.text == "1 0 0; 0 1 0; 0 0 -1"
        assert "determinant" in said_by(LAB, state)


def test_an_assumed_order_is_marked_and_the_other_is_one_click_away():
    with lab_screen("convert") as screen:
        state = screen.session.state
        assert "Assumed" in said_by(LAB, state)
        screen.click("wxyz?")
        assert state.model.q.w == pytest.approx(0.1826, abs=1e-4)
        assert "Assumed" not in said_by(LAB, state)


@pytest.mark.parametrize(
    ("field", "typed", "expected"),
    [
        ("convert xyzw 2", "1", turn(Z, 90)),
        ("convert wxyz 2", "-1", turn(Y, -90)),
        ("convert rotvec 1", "40", turn(Y, 40)),
        ("convert euler 2", "-30", turn(Z, -30)),
        ("angle##convert value", "75", turn(X, 75)),
        ("convert row 1 0", "2", turn(Z, 45)),
        ("convert row 0 0", "-1", turn(Z, 0)),
        ("convert xyzw 3", "0", turn(Z, 0)),
    ],
)
def test_editing_any_notation_moves_the_rotation(field, typed, expected):
    with lab_screen("convert", q=Quaternion.identity()) as screen:
        screen.click("Edit the numbers")
        screen.type_into(field, typed)
        assert_same_rotation(screen.session.state.model.q, expected)


def test_both_euler_solutions_and_the_lock_are_stated():
    said = said_by(
        LAB, ConvertState.from_values(q=Quaternion.from_euler("XYZ", np.radians([10, 20, 30])))
    )
    assert "10.0° 20.0° 30.0°" in said and "−170.0° 160.0° −150.0°" in said and "lock" not in said
    said = said_by(
        LAB, ConvertState.from_values(q=Quaternion.from_euler("XYZ", np.radians([10, -90, 30])))
    )
    assert "only the difference of the first and third is fixed, at −20.0°" in said


def test_the_finder_lists_conventions():
    assert "ZYX  intrinsic, degrees, read as wxyz" in said_by(
        LAB, ConvertState.from_values(finder=True)
    )


def test_copy_as_uses_the_tools_order_and_warns_about_handedness():
    with lab_screen("convert", q=turn(Y, 60)) as screen:
        screen.click("copy as")
        screen.click("Eigen")
        assert imgui.get_clipboard_text().startswith(
            "Eigen::Quaterniond(0.866025404, 0.000000000, 0.5"
        )
        assert "handedness" in screen.session.notice.text


@pytest.mark.parametrize("lab", LABS)
def test_pasting_works_in_every_lab(lab):
    with lab_screen(lab) as screen:
        imgui.set_clipboard_text("120° about 1 1 1")
        screen.keys("Ctrl+V")
        assert_same_rotation(screen.session.state.model.edited, [0.5, 0.5, 0.5, 0.5])


def test_pasting_three_numbers_asks_which_form_is_meant():
    with lab_screen("slerp") as screen:
        imgui.set_clipboard_text("0 40 0")
        screen.keys("Ctrl+V")
        assert screen.session.notice.is_error and screen.session.state.model.b == turn(Y, 270)
        screen.click("As XYZ")
        assert_same_rotation(screen.session.state.model.b, turn(Y, 40))


def test_the_finder_draws_its_own_rotation_as_the_best_match_reads_it():
    state = ConvertState.from_values(finder=True)
    assert_same_rotation(
        state.model.target, Quaternion.from_euler("ZYX", np.radians([30, 20, 10])), 1e-3
    )
    assert "36°" in said_by(LAB, state)
    assert ConvertState.from_values(finder=True, finder_target="junk").model.target is None


def test_a_negative_angle_can_be_typed():
    with lab_screen("convert", q=turn(Y, 10)) as screen:
        screen.click("Edit the numbers")
        screen.type_into("angle##convert value", "-45")
        assert_same_rotation(screen.session.state.model.q, turn(Y, -45))


def test_the_rotation_vector_is_the_axis_times_the_angle_shown():
    with lab_screen("convert", q=turn(Y, 270)) as screen:
        screen.click("Edit the numbers")
        screen.type_into("convert rotvec 0", "1")
        expected = Quaternion.from_rotvec(np.radians([1, 270, 0]))
        assert_same_rotation(screen.session.state.model.q, expected, 1e-9)


def test_showing_radians_does_not_change_how_the_text_is_read():
    state = ConvertState().with_values({"text": "10 about y", "radians": True})
    assert_same_rotation(state.model.q, turn(Y, 10))
    assert "How it was read" in said_by(LAB, state)
