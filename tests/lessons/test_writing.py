import errno
import os
from functools import partial
from pathlib import Path

import numpy as np
import pytest

from quatlab.errors import QuatlabError
from quatlab.files import keep_backup
from quatlab.labs.registry import LABS
from quatlab.lessons.document import save_step
from quatlab.lessons.lesson import Step
from quatlab.lessons.reading import load
from tests.checks import FORMAT_1
from tests.screen import Screen, centre, session_with

STEP = Step("slerp", LABS["slerp"].state.from_values(t=0.3), 'A "quoted" Ω', "Two\nlines, 100%")


@pytest.mark.parametrize("index", range(len(LABS)), ids=list(LABS))
def test_a_saved_scene_reopens_with_equal_state_and_the_same_picture(index, tmp_path):
    step, path = load(FORMAT_1).steps[index], tmp_path / "scène 1.toml"
    session = session_with(step.lab)
    session.workspace.replace_state(step.state)
    with Screen(session) as screen:
        screen.keys("Shift+Up", "Left", "E", ".")
        x, y = centre(screen.app.stage.views[0][0])
        screen.drag((x, y), (x + 33, y - 21))
        screen.point(-1, -1)
        screen.session.workspace.replace_state(screen.session.state.copy())  # a trail is not saved
        screen.settle(30)
        before, state = screen.pixels(), screen.session.state
        screen.keys("Ctrl+S")
        screen.type_into("file", str(path))
    with Screen() as screen:
        screen.session.open(path)
        assert (screen.session.lab_name, screen.session.state) == (step.lab, state)
        # The panel keeps the numbers as they were typed, which the file does not.
        np.testing.assert_array_equal(screen.pixels()[:, :896], before[:, :896])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_appending_keeps_what_the_teacher_wrote(encoding, newline, tmp_path):
    written = '# À demain\nformat = 1\n[[Step]]\nlab = "cover"  # why'.replace("\n", newline)
    (path := tmp_path / "talk.toml").write_bytes(written.encode(encoding))
    assert append_step(path, STEP) == 2
    kept = path.read_bytes().decode("utf-8-sig" if encoding == "cp1252" else encoding)
    assert kept.startswith(written)
    assert kept.count("\n") == kept.count(newline)
    assert load(path).steps[1] == STEP


append_step = partial(save_step, append=True)


def test_a_failed_save_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def disk_fills(path, data):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    save_step(path := tmp_path / "talk.toml", STEP)
    before = path.read_bytes()
    monkeypatch.setattr(Path, "write_bytes", disk_fills)
    for write in (save_step, append_step):
        with pytest.raises(QuatlabError, match="No space left"):
            write(path, STEP)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [before]


@pytest.mark.parametrize(
    "text",
    [
        "[project]\nname = 'x'",
        "format = 1\n" + '[[step]]\nlab = "slerp"\n' * 500,
    ],
    ids=["not a lesson", "full"],
)
def test_nothing_is_appended_that_would_not_open(text, tmp_path):
    (path := tmp_path / "talk.toml").write_text(text)
    with pytest.raises(QuatlabError, match=r"talk\.toml"):
        append_step(path, STEP)
    assert path.read_text() == text


def test_a_scene_can_be_added_to_steps_that_are_in_one_list(tmp_path):
    (path := tmp_path / "talk.toml").write_text('format = 1\nstep = [{ lab = "cover" }]  # mine')
    assert append_step(path, STEP) == 2
    assert (load(path).steps[0].lab, load(path).steps[1]) == ("cover", STEP)
    assert "# mine" in path.read_text()


@pytest.mark.parametrize("call", ["chmod", "fsync"])
def test_a_disk_that_lacks_a_call_can_still_be_saved_to(call, tmp_path, monkeypatch):
    def unsupported(*_arguments, **_options):
        raise OSError(errno.ENOTSUP, "Operation not supported")

    (path := tmp_path / "talk.toml").write_text("old")
    monkeypatch.setattr(os, call, unsupported)
    save_step(path, STEP)
    assert load(path).steps == (STEP,)


def test_a_second_backup_leaves_the_first_alone(tmp_path):
    for text in ("first", "second"):
        (path := tmp_path / "talk.toml").write_text(text)
        keep_backup(path)
    backups = [(tmp_path / f"talk.backup-{number}.toml").read_text() for number in (1, 2)]
    assert backups == ["first", "second"]


def test_the_form_appends_unless_told_to_replace(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with Screen() as screen:
        screen.keys("Ctrl+S", "Enter", "2", "Ctrl+S")
        screen.type_into("step title", "Second")
        steps = load(tmp_path / "lesson.toml").steps
        assert [(step.lab, step.title) for step in steps] == [("camera", ""), ("slerp", "Second")]
        screen.keys("Ctrl+S")
        screen.click("Replace the file")
        assert "Replace lesson.toml?" in screen.text()
        assert load(tmp_path / "lesson.toml").steps == steps
        screen.keys("Enter")
        assert len(load(tmp_path / "lesson.toml").steps) == 1
        assert load(tmp_path / "lesson.backup-1.toml").steps == steps
        screen.keys("Ctrl+S")
        screen.type_into("file", "no/such/folder")
        assert "No such file" in screen.session.notice.text
        assert screen.session.form.name == "no/such/folder"
        screen.type_into("step text", "Half a thought", enter=False)
        screen.keys("Esc")
        assert screen.session.form is None
        screen.keys("Ctrl+S")
        screen.type_into("file", "other")
        assert load(tmp_path / "other.toml").steps[0].text == "Half a thought"
