"""Ways in which the editor could lose work, or hide an error, without a word."""

from pathlib import Path

import pytest
from imgui_bundle import imgui

from quatlab.lessons.lesson import MAX_STEPS
from quatlab.lessons.reading import load
from tests.checks import X, Y, assert_same_rotation, turn
from tests.screen import Screen

TALK = """format = 2
title = "Talk"

[[step]]
lab = "camera"
title = "One"

[[step]]
lab = "camera"
title = "Two"
motion = [{ turn = "Y", degrees = 30, seconds = 0.2 }]
"""


@pytest.fixture
def talk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (path := tmp_path / "talk.toml").write_text(TALK)
    return path


@pytest.fixture
def screen(talk):
    with Screen() as screen:
        screen.session.open(talk)
        screen.keys("Ctrl+E")
        yield screen


def notice_the_disk(screen):
    for _ in range(2):
        screen.app.poll_background()
    screen.settle()


def do(screen, *steps):
    for step in steps:
        (screen.click if step in screen.widgets() else screen.keys)(step)


def test_a_field_with_the_cursor_in_it_takes_a_text_editors_change(screen, talk):
    screen.type_into("lesson title", "Mine", enter=False)
    screen.keys("Ctrl+S")
    talk.write_text(talk.read_text().replace("Mine", "Theirs"))
    notice_the_disk(screen)
    screen.keys("Ctrl+S")
    assert load(talk).title == "Theirs"


@pytest.mark.parametrize("noticed", [False, True])
def test_quitting_offers_to_save_a_lesson_whose_file_has_been_deleted(screen, talk, noticed):
    screen.type_into("title", "Mine")
    screen.keys("Ctrl+S")
    talk.unlink()
    if noticed:
        notice_the_disk(screen)
        assert "moved or deleted" in screen.text() and "Saved" not in screen.text()
    screen.keys("Ctrl+Q")
    assert "this may be the only copy" in screen.text() and not screen.session.window.quitting
    screen.keys("Enter")
    assert load(talk).steps[0].title == "Mine" and screen.session.window.quitting


def test_a_file_that_comes_back_is_followed_again(screen, talk):
    talk.unlink()
    notice_the_disk(screen)
    talk.write_text(TALK.replace("One", "Uno"))
    notice_the_disk(screen)
    assert "Uno" in screen.text() and "✔ Saved" in screen.text()


def test_saving_a_renamed_file_asks_as_it_said_it_would(screen, talk):
    screen.type_into("title", "Mine")
    talk.rename("renamed.toml")
    notice_the_disk(screen)
    assert "Saving will ask what to do" in screen.text()
    screen.keys("Ctrl+S")
    assert "Save as…##prompt" in screen.widgets() and not talk.exists()
    talk.write_text("someone else's")
    screen.keys("Enter")
    assert load(talk).steps[0].title == "Mine"
    assert Path("talk.backup-1.toml").read_text() == "someone else's"


@pytest.mark.parametrize("older", ["Reloaded", "Saved", "Copied"])
def test_an_error_in_the_file_outranks_an_older_notice(screen, talk, older):
    talk.write_text(TALK.replace("One", "Uno"))
    notice_the_disk(screen)
    screen.keys(*{"Reloaded": [], "Saved": ["Ctrl+S"], "Copied": ["Ctrl+C"]}[older])
    assert screen.session.message.text.startswith(older)
    talk.write_text(TALK.replace('"One"', "oops"))
    notice_the_disk(screen)
    assert "line 6, 'title = oops'" in screen.text()


WAYS_OFF_A_STEP = [
    ["step 2"], ["Page Down"], ["L", "Down", "Enter"], ["▶ Play"], ["Done"], ["Ctrl+Q"], ["Tour"],
    ["2", "step 2"],
]  # fmt: skip


@pytest.mark.parametrize("way", WAYS_OFF_A_STEP, ids=" ".join)
def test_leaving_a_changed_scene_asks_and_can_keep_it(screen, way):
    document = screen.session.document
    screen.keys("Shift+Up")
    assert "✔ Saved" not in screen.text()
    do(screen, *way)
    assert "Keep this scene?" in screen.text()
    screen.keys("Enter")
    assert_same_rotation(document.draft.lesson.steps[0].state.model.rotation, turn(X, 15))


@pytest.mark.parametrize("way", WAYS_OFF_A_STEP, ids=" ".join)
def test_leaving_an_unchanged_scene_asks_nothing(screen, way):
    do(screen, *way)
    assert screen.session.prompt is None


def test_a_scene_in_another_lab_can_become_a_step_on_the_way_to_a_later_one(screen):
    do(screen, "2", "N", "step 2", "Add it as a new step##prompt")
    player = screen.session.player
    assert [step.lab for step in player.lesson.steps] == ["camera", "slerp", "camera"]
    assert player.step.title == "Two"


@pytest.mark.parametrize("button", ["Duplicate", "↓##step"])
def test_a_changed_scene_stays_on_stage_while_its_step_is_copied_or_moved(screen, button):
    do(screen, "Shift+Up", button, "Update step")
    assert_same_rotation(screen.session.player.lesson.steps[1].state.model.rotation, turn(X, 15))


def test_a_reload_waits_for_a_changed_scene(screen, talk):
    screen.keys("Shift+Up")
    talk.write_text(TALK.replace("One", "Uno"))
    notice_the_disk(screen)
    assert "has changed on disk" in screen.text()
    assert_same_rotation(screen.session.state.model.rotation, turn(X, 15))


@pytest.mark.parametrize("frames", [0, 30], ids=["while it plays", "at its end"])
@pytest.mark.parametrize("zoom", [1.0, 1.5])
def test_update_step_after_playing_keeps_the_start_and_takes_other_changes(
    screen, talk, frames, zoom
):
    do(screen, "step 2", "▶ Play")
    screen.settle(frames)
    screen.session.state.view.zoom = zoom
    do(screen, "Update step", "Ctrl+S")
    start = load(talk).steps[1].state
    assert_same_rotation(start.model.rotation, turn(Y, 0))
    assert start.view.zoom == zoom


def test_update_step_after_recording_keeps_the_start(screen, talk):
    do(screen, "Ctrl+R", "Shift+Up", "Ctrl+R", "Update step", "Ctrl+S")
    assert_same_rotation(load(talk).steps[0].state.model.rotation, turn(X, 0))


def test_a_pose_that_is_set_after_playing_does_become_the_start(screen, talk):
    do(screen, "step 2", "▶ Play")
    screen.settle(30)
    do(screen, "Shift+Left", "Update step", "Ctrl+S")
    assert_same_rotation(load(talk).steps[1].state.model.rotation, turn(Y, 45), 1e-9)


def test_a_recording_with_no_words_opens_in_the_editor_again(talk):
    with Screen() as screen:
        screen.keys("Ctrl+R", "Shift+Up", "Ctrl+R", "Ctrl+S")
        screen.type_into("file", "clip")
    with Screen() as screen:
        screen.session.open(talk.with_name("clip.toml"))
        screen.settle(30)
        do(screen, "Ctrl+E", "Motion##editor tab")
        assert "Turn 15° about X" in screen.text() and "✔ Saved" in screen.text()


def test_a_step_too_many_is_refused_and_typing_then_changes_no_title(talk):
    talk.write_text("format = 2\n" + '[[step]]\nlab = "cover"\ntitle = "Old"\n' * MAX_STEPS)
    with Screen() as screen:
        screen.session.open(talk)
        do(screen, "Ctrl+E", "+ Add this scene")
        screen.settle(5)
        imgui.get_io().add_input_characters_utf8("New")
        assert "up to 500 steps" in screen.text() and "New" not in screen.text()
        assert screen.session.player.step.title == "Old"


@pytest.mark.parametrize("keys", [["Ctrl+E", "Ctrl+S"], ["Ctrl+S"]], ids=["a lesson", "a scene"])
def test_saving_through_a_link_whose_target_has_gone_writes_the_target(talk, keys):
    Path("link.toml").symlink_to("gone.toml")
    with Screen() as screen:
        screen.keys(*keys)
        screen.type_into("file", "link.toml")
    assert load(Path("gone.toml")).steps[0].lab == "camera" and Path("link.toml").is_symlink()


def test_an_open_link_whose_target_goes_can_be_saved_again(talk):
    (link := Path("link.toml")).symlink_to(talk)
    with Screen() as screen:
        screen.session.open(link)
        talk.unlink()
        screen.keys("Ctrl+E", "Ctrl+S", "Enter")
    assert talk.read_text() == TALK and link.is_symlink()
