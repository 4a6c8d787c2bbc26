from dataclasses import replace
from pathlib import Path

import pytest

from quatlab.lessons.player import LessonPosition, Player
from quatlab.lessons.reading import TOUR, read_lesson
from quatlab.shell.state.session import Session
from tests.checks import FORMAT_1, X, Y, Z, assert_same_rotation, turn
from tests.screen import Screen

OLD_TOUR = FORMAT_1.with_name("format-1-tour.toml")


def player_of(lab, motion):
    text = f'format = 1\n[[step]]\nlab = "{lab}"\nmotion = [{motion}]'
    return Player(read_lesson(text, Path("talk.toml")))


def run(player, seconds, fps=60):
    for _ in range(round(seconds * fps)):
        player.advance(1 / fps)
    return player.state


@pytest.mark.parametrize("fps", [1, 7, 144])
def test_moves_end_in_the_same_place_at_any_frame_rate(fps):
    turns = (
        '{ turn = "X", degrees = 90 }, { wait = 0.3 }, { turn = "Y", degrees = 90, seconds = 1 }'
    )
    assert_same_rotation(
        run(player_of("camera", turns), 3, fps).model.rotation, turn(X, 90) * turn(Y, 90)
    )
    played = '{ to.t = 0, seconds = 0 }, { press = "Space" }, { wait = 1.5 }, { press = "Space" }'
    assert run(player_of("slerp", played), 3, fps).model.t == pytest.approx(1.5 / 4)


def test_numbers_and_rotations_glide_and_modes_switch():
    change = '{ to = { t = 1, a = "80 deg about z", mode = "shortest" }, seconds = 2 }'
    state = run(player_of("slerp", change), 1)
    assert (state.model.t, state.model.mode) == (pytest.approx(0.75), "shortest")
    assert_same_rotation(state.model.a, turn(Z, 40))


def test_an_axis_may_glide_through_zero():
    player = player_of("cover", "{ to.axis = [0, -1, 0], seconds = 2 }")
    assert any(run(player, 1, fps=1).model.axis)
    assert run(player, 1, fps=1).model.axis == (0, -1, 0)


def test_taking_the_controls_stops_the_motion_but_looking_round_does_not():
    player = player_of("slerp", "{ to.t = 1, seconds = 2 }")
    run(player, 0.5).controller.drag_view("lane", 30, 0)
    assert run(player, 0.5).model.t == pytest.approx(0.75)
    player.state.model.scrub_to(0.1)
    assert run(player, 2).model.t == 0.1


def test_a_question_waits_and_going_back_restores_the_step_exactly():
    with Screen() as screen:
        session = screen.session
        session.open(OLD_TOUR)
        screen.keys("Page Down")
        screen.point(-1, -1)
        screen.settle(20)
        asked, picture = session.state.copy(), screen.pixels()
        assert (session.player.position, asked.model.euler_degrees) == (
            LessonPosition(2),
            (0, 0, 0),
        )
        screen.keys("Shift+Up", "C", "3", "Page Down")
        assert (session.lab_name, session.player.position) == ("camera", LessonPosition(2, True))
        assert session.state.model.euler_degrees[1] > 0
        screen.keys("Page Up")
        assert session.state == asked
        assert (screen.pixels() == picture).all()
        screen.click("Leave")
        screen.keys("R", "Shift+Page Up")
        assert_same_rotation(session.state.model.rotation, turn(Z, -15))


def test_a_bad_file_opened_mid_lecture_changes_nothing(tmp_path):
    (path := tmp_path / "bad.toml").write_text('format = 1\n[[step]]\nlab = "cover"\n[[step]]\n')
    session = Session()
    session.open(TOUR)
    session.go_to(LessonPosition(5))
    labs = replace(session.workspace, states=session.workspace.states.copy())
    before = replace(session, workspace=labs, lesson=replace(session.lesson))
    session.open(path)
    assert "bad.toml: step 2" in session.notice.text
    assert replace(session, notice=None) == before
    assert session.player.position == LessonPosition(5)


def test_an_answers_words_wait_until_the_picture_agrees():
    with Screen() as screen:
        screen.session.open(OLD_TOUR)
        screen.session.go_to(LessonPosition(2))
        asked = screen.pixels()[46:200, :900]
        screen.keys("Page Down")
        screen.session.advance(3)
        assert (screen.pixels()[46:200, :900] == asked).all()
        screen.session.advance(2)
        assert (screen.pixels()[46:200, :900] != asked).any()
