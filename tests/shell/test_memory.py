"""What is remembered from one launch to the next."""

import errno
import json
import re
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pytest
from PIL import Image

from quatlab.shell.state.session import Session
from quatlab.shell.storage.recovery import Recovery
from quatlab.shell.storage.settings import Settings
from tests.checks import FORMAT_1, quatlab
from tests.desktop import Desktop, eventually
from tests.screen import Screen


def is_light(picture):
    return np.asarray(picture)[2, 2].min() > 200


def test_what_is_chosen_in_the_app_comes_back(config_folder):
    with Screen() as screen:
        settings = Settings(screen.session, config_folder)
        for entry in ("Light theme", "Aeroplane", "← and → step a lesson", "Larger text"):
            screen.click("Menu")
            screen.click(entry)
        screen.session.open(FORMAT_1)
        settings.save()
    Settings(session := Session(), config_folder)
    assert (
        session.preferences.theme,
        session.preferences.text_scale,
        session.preferences.clicker,
    ) == ("light", 1.1, "arrows")
    assert (session.state.view.mesh, session.preferences.recent_files) == (
        "aeroplane",
        (str(FORMAT_1),),
    )


def test_the_window_keeps_its_size_and_a_flag_wins_for_one_launch(display, config_folder):
    (path := config_folder / "settings.json").write_text('{"theme": "light", "later": 1}')
    with Desktop(display, "--theme", "dark") as app:
        assert not is_light(app.screenshot())
        app.xdotool("windowsize", "--sync", app.window, 1100, 650)
        eventually(lambda: "window_size" in path.read_text(), "the settings")
    assert json.loads(path.read_text()) == {
        "theme": "light",
        "later": 1,
        "window_size": [1100, 650],
    }
    with Desktop(display) as app:
        assert is_light(app.screenshot()) and app.geometry()[2:] == (1100, 650)


def test_render_takes_no_notice_of_settings(config_folder, tmp_path):
    (config_folder / "settings.json").write_text('{"theme": "light"}')
    quatlab("render", FORMAT_1, "--size", "64x64", "-o", out := tmp_path / "a.png")
    assert not is_light(Image.open(out))
    assert [path.read_text() for path in config_folder.iterdir()] == ['{"theme": "light"}']


@pytest.mark.parametrize(
    "damage",
    [
        b"", b"[1]", b'{"theme": "li', b"\xff\xfe\x00", b"[" * 100_000, b'{"text_scale": NaN}',
        b'{"theme": 3, "window_size": [0, 1e99], "recent_files": ["a\\u0000"], "model": []}',
    ],
    ids=lambda damage: repr(damage[:12]),
)  # fmt: skip
def test_damaged_files_are_passed_over(config_folder, damage):
    (config_folder / "unsaved").mkdir()
    for name in ("settings.json", "unsaved/a.json"):
        (config_folder / name).write_bytes(damage)
    settings = Settings(session := Session(), config_folder)
    Recovery(session, config_folder).offer()
    assert (
        session.preferences.theme,
        session.preferences.text_scale,
        session.preferences.window_size,
    ) == ("dark", 1, None)
    assert not (session.preferences.recent_files or session.prompt)
    session.preferences.theme = "light"
    settings.save()
    assert json.loads((config_folder / "settings.json").read_text())["theme"] == "light"


def test_a_folder_that_cannot_be_written_stops_nothing(tmp_path):
    (folder := tmp_path / "a file").write_text("")
    with Screen() as screen:
        keepers = Settings(screen.session, folder), Recovery(screen.session, folder)
        screen.keys("Ctrl+E", "Ctrl+-")
        screen.type_into("title", "Still here")
        for keeper in keepers:
            keeper.save()
        assert "Still here" in screen.text()


def test_edits_are_offered_back_only_once_their_app_has_gone(config_folder):
    with Screen() as screen:
        recovery = Recovery(screen.session, config_folder)
        screen.keys("Ctrl+E")
        screen.type_into("title", "Half done")
        screen.click("+ Choices")
        recovery.save()
        Recovery(second := Session(), config_folder).offer()
        assert second.prompt is None
        recovery.close()
    with Screen() as screen:
        Recovery(screen.session, config_folder).offer()
        screen.keys("Enter")
        assert "Not finished: choice 1" in screen.text()
        assert screen.session.state == Session().state
        screen.click("×##choice 1")
        assert "Half done" in screen.text()


def copied_edits(config_folder):
    return "".join(path.read_text() for path in config_folder.glob("unsaved/*.json"))


def test_the_recovery_copy_follows_every_edit(config_folder):
    with Screen() as screen:
        recovery = Recovery(screen.session, config_folder)
        screen.keys("Ctrl+E")
        for title in ("First thought", "Second thought"):
            screen.type_into("title", title)
            recovery.save()
            assert re.findall(r"\w+ thought", copied_edits(config_folder)) == [title]
        recovery.close()


def test_a_recovery_copy_that_cannot_be_written_is_warned_of_and_tried_again(config_folder):
    full = OSError(errno.ENOSPC, "No space left on device")
    with Screen() as screen:
        recovery = Recovery(screen.session, config_folder)
        screen.keys("Ctrl+E")
        screen.type_into("title", "Precious")
        with patch.object(Path, "write_bytes", side_effect=full):
            recovery.save()
        screen.keys("H", "H")
        assert "a crash would lose your edits" in screen.text() and "No space left" in screen.text()
        recovery.save()
        assert "Precious" in copied_edits(config_folder) and "a crash" not in screen.text()
        recovery.close()
