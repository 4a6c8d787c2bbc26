"""The editor, and the questions that stand between an edit and losing it."""

import errno
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from imgui_bundle import imgui

from quatlab.lessons.reading import TOUR, load
from tests.checks import X, Y, assert_same_rotation, turn
from tests.screen import Screen

FOUR = "format = 1\n" + "".join(
    f'\n# Note {n}\n[[step]]\nlab = "camera"\ntitle = "Tilte {n}"\n' for n in range(1, 5)
)


@pytest.fixture
def talk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (path := tmp_path / "talk.toml").write_text(FOUR)
    return path


@pytest.fixture
def screen(talk):
    with Screen() as screen:
        screen.session.open(talk)
        screen.keys("Page Down")
        yield screen


def retitle(screen, title="Title 2"):
    screen.keys("Ctrl+E")
    screen.type_into("title", title)


def look_twice(screen):
    return [screen.app.poll_background() for _ in range(2)]


def test_ctrl_s_in_a_lesson_fixes_a_typo_and_loses_nothing(screen, talk):
    screen.keys("Ctrl+S")
    screen.type_into("title", "Title", enter=False)
    imgui.get_io().add_input_characters_utf8(" 2")
    screen.keys("Ctrl+S")
    assert talk.read_text() == FOUR.replace("Tilte 2", "Title 2")
    assert list(talk.parent.iterdir()) == [talk]


def test_tab_moves_on_and_esc_keeps_what_was_typed_and_a_field_is_one_change(screen):
    screen.keys("Ctrl+E")
    screen.type_into("title", "One", enter=False)
    for words in ("Two", "Three?"):
        screen.keys("Tab")
        for letter in words:
            imgui.get_io().add_input_characters_utf8(letter)
            screen.settle(2)
    screen.keys("Esc")
    assert "Predict: Three?" in screen.text()
    screen.keys("Ctrl+Z")
    step = screen.session.player.step
    assert (step.title, step.text, step.question) == ("One", "Two", "")


def test_letters_typed_before_their_field_is_ready_reach_it_and_not_the_lab(screen):
    screen.keys("Ctrl+E", "Shift+Up")
    screen.click("title")
    for key in ("Tab", "Tab", "R", "E"):
        screen.app.key(key, True)
        if len(key) == 1:
            screen.app.input_router.character(ord(key))
        screen.app.key(key, False)
        screen.draw()
    screen.settle(12)
    assert screen.session.player.step.question == "RE"
    assert_same_rotation(screen.session.state.model.rotation, turn(X, 15))


def test_going_to_another_step_while_typing_leaves_that_step_alone(screen):
    screen.keys("Ctrl+E")
    screen.type_into("title", "Mine", enter=False)
    screen.keys("Page Down")
    titles = [step.title for step in screen.session.player.lesson.steps]
    assert titles == ["Tilte 1", "Mine", "Tilte 3", "Tilte 4"]


def test_the_list_adds_copies_moves_and_deletes(screen, talk):
    screen.keys("Ctrl+E")
    for button in ("Duplicate", "↓##step", "step 1", "Delete", "tab slerp", "+ Add this scene"):
        screen.click(button)
    screen.keys("Ctrl+S")
    steps = [step.title or step.lab for step in load(talk).steps]
    assert steps == ["Tilte 2", "slerp", "Tilte 3", "Tilte 2", "Tilte 4"]


def test_panes_and_a_goal_make_an_exercise_that_can_be_solved(screen, talk):
    screen.keys("Ctrl+E")
    for button in ("Stage##editor tab", "Outside##step pane", "Axis box##step pane"):
        screen.click(button)
    screen.click("Set the goal to this pose")
    assert "The step starts in this pose" in screen.text()
    screen.keys("Shift+Left", "Shift+Left")
    screen.click("Set the goal to this pose")
    screen.keys("Ctrl+S", "Ctrl+E")
    assert_same_rotation(load(talk).steps[1].goal.pose, turn(Y, 30), 1e-5)
    assert list(screen.app.stage.panes) == ["lens", "outside"]
    assert "30° to go" in screen.text()
    screen.keys("Shift+Left", "Shift+Left")
    assert "Solved in 2 presses" in screen.text()


@pytest.mark.parametrize(("choice", "degrees"), [("Update the step", 15), ("Save without it", 0)])
def test_after_a_save_the_stage_shows_what_the_file_holds(screen, talk, choice, degrees):
    screen.keys("Ctrl+E", "Shift+Left", "Ctrl+S")
    screen.click(f"{choice}##prompt")
    for state in (load(talk).steps[1].state, screen.session.state):
        assert_same_rotation(state.model.rotation, turn(Y, degrees))


def test_an_unfinished_step_stops_the_save_and_is_shown(screen, talk):
    screen.keys("Ctrl+E")
    screen.click("+ Choices")
    screen.keys("Page Down", "Ctrl+S")
    assert "Not saved. Step 2: choice 1: it needs a text." in screen.text()
    assert (screen.session.player.position.number, talk.read_text()) == (2, FOUR)


@pytest.mark.parametrize("way_out", ["Leave", "Tour", "Practice", "Ctrl+Q", "Ctrl+O"])
def test_every_way_out_asks_about_edits_and_none_asks_about_play(screen, talk, way_out):
    def go():
        (screen.keys if "+" in way_out else screen.click)(way_out)
        if way_out == "Ctrl+O":
            screen.click("entry other.toml")

    shutil.copy(talk, "other.toml")
    retitle(screen)
    screen.keys("Ctrl+E")
    go()
    assert "Save your changes?" in screen.text()
    screen.keys("Esc")
    assert "Title 2" in screen.text() and not screen.session.window.quitting
    go()
    screen.keys("Enter")
    assert "Title 2" in talk.read_text() and "Title 2" not in screen.text()
    screen.session.open(talk)
    screen.keys("Shift+Up", "3", "R")
    go()
    assert screen.session.prompt is None


def test_a_built_in_lesson_is_saved_as_a_copy_and_another_file_gets_a_backup(screen, talk):
    tour = TOUR.read_bytes()
    screen.click("Tour")
    retitle(screen, "Mine")
    screen.keys("Ctrl+S")
    screen.type_into("file", "talk")
    assert talk.read_text() == FOUR
    screen.click("Replace it##prompt")
    assert Path("talk.backup-1.toml").read_text() == FOUR
    assert (load(talk).steps[0].title, TOUR.read_bytes()) == ("Mine", tour)
    screen.click("Tour")
    assert "Two keys, one turn" in screen.text()


def test_a_text_editor_works_beside_the_app(screen, talk):
    assert look_twice(screen) == [False, False]
    talk.write_text(FOUR.replace("Tilte 2", "Better"))
    assert look_twice(screen) == [False, True]
    assert "Better" in screen.text() and "2 / 4" in screen.text()
    talk.write_text(FOUR.replace('"Tilte 2"', "oops"))
    look_twice(screen)
    screen.keys("Shift+Up")
    assert "Better" in screen.text() and "line 11, 'title = oops'" in screen.text()
    new = '[[step]]\nlab = "slerp"\n\n# Note 1'
    talk.write_text(FOUR.replace("Tilte 2", "Better").replace("# Note 1", new))
    look_twice(screen)
    assert "Better" in screen.text() and "3 / 5" in screen.text() and "oops" not in screen.text()


@pytest.mark.parametrize("choice", ["Replace it", "Open that version", "Cancel"])
def test_a_file_changed_by_someone_else_is_not_overwritten_unasked(screen, talk, choice):
    retitle(screen)
    talk.write_text(theirs := FOUR.replace("Tilte 2", "Theirs"))
    look_twice(screen)
    assert "Title 2" in screen.text() and "has changed on disk" in screen.text()
    screen.keys("Ctrl+S")
    screen.click(f"{choice}##prompt")
    assert Path("talk.backup-1.toml" if choice == "Replace it" else talk).read_text() == theirs
    if choice == "Open that version":
        assert "Theirs" in screen.text()
        screen.keys("Ctrl+Z")
    assert "Title 2" in screen.text()


def test_a_full_disk_leaves_the_file_whole_and_the_app_open(screen, talk, monkeypatch):
    def disk_fills(path, data):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    retitle(screen)
    monkeypatch.setattr(Path, "write_bytes", disk_fills)
    screen.keys("Ctrl+Q", "Enter")
    assert "No space left" in screen.text() and "Title 2" in screen.text()
    assert [file.read_text() for file in talk.parent.iterdir()] == [FOUR]
    assert not screen.session.window.quitting


def test_a_kill_half_way_through_a_save_leaves_the_file_whole(talk):
    script = """
import resource, signal, sys
from pathlib import Path
from quatlab.lessons.document import Document
document = Document.open(path := Path("talk.toml"))
document.draft = document.draft.with_values(1, {"text": "long " * 900})
signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))
document.save(path)
"""
    assert subprocess.run([sys.executable, "-B", "-c", script]).returncode < 0
    assert [path.stat().st_size for path in talk.parent.glob(".quatlab-*")] == [2000]
    assert talk.read_text() == FOUR


def test_open_lists_recent_files_and_walks_through_folders(screen, talk):
    Path("week 2").mkdir()
    Path("week 2/é.toml").write_text(FOUR.replace("Tilte", "Later"))
    screen.keys("Ctrl+O")
    screen.click("entry week 2")
    assert "entry talk.toml" not in screen.widgets()
    screen.click("entry é.toml")
    assert "Later 1" in screen.text()
    screen.keys("Ctrl+O")
    screen.click("↑ Up##place")
    assert "entry talk.toml" in screen.widgets()
    screen.click(f"recent {talk}")
    assert "Tilte 1" in screen.text()


@pytest.mark.parametrize("keys", [("Ctrl+S", "Enter"), ("Ctrl+R", "N", "Ctrl+R", "Ctrl+S")])
def test_saving_or_recording_in_another_lab_adds_a_step_and_spoils_none(screen, talk, keys):
    before = load(talk).steps
    screen.keys("Ctrl+E", "2", *keys)
    steps = load(talk).steps
    assert (steps[:2] + steps[3:], steps[2].lab) == (before, "slerp")


def test_undoing_a_reload_does_not_overwrite_it_unasked(screen, talk):
    talk.write_text(theirs := FOUR.replace("Tilte 2", "Theirs"))
    look_twice(screen)
    screen.keys("Ctrl+Z", "Ctrl+S")
    assert "changed by something else" in screen.text() and talk.read_text() == theirs


def test_a_solution_that_falls_short_is_listed_and_does_not_move_the_start(screen):
    screen.keys("Ctrl+E", "Shift+Left", "Shift+Left")
    screen.click("Stage##editor tab")
    screen.click("Set the goal to this pose")
    screen.keys("Ctrl+R", "Shift+Left", "Ctrl+R", "Ctrl+S")
    assert "ends 15° from the goal" in screen.text() and "1. Turn 15° about Y" in screen.text()
    assert_same_rotation(screen.session.state.model.rotation, turn(Y, 0))


def test_a_small_projector_has_every_tab():
    with Screen(size=(1024, 768)) as screen:
        screen.keys("Ctrl+E")
        for tab, button in (("Steps", "Duplicate"), ("Motion", "● Record"), ("Lab", "Reset")):
            screen.click(f"{tab}##editor tab")
            assert button in screen.widgets() and screen.is_filled(f"{tab}##editor tab")
