"""End to end: a lecture in the real window."""

import time
from unittest.mock import patch

import numpy as np
from PIL import Image

from quatlab.lessons.player import Player
from quatlab.lessons.reading import TOUR, load
from quatlab.shell.state.session import Session
from tests.checks import X, assert_same_rotation, degrees_apart, turn
from tests.desktop import Desktop, eventually
from tests.screen import Screen, centre

SCENE = 'format = 1\n[[step]]\nlab = "convert"\nstate = { q = "40 deg about x" }\n'


def test_page_down_clicks_through_the_whole_tour(display):
    tour, expected = load(TOUR), []
    positions = Player(tour).positions
    with Screen(Session()) as screen:
        screen.session.start(tour)
        for position in positions:
            screen.session.go_to(position)
            picture = screen.pixels()
            stage_top = round(min(rect.y for rect in screen.app.stage.panes.values()))
            expected.append(picture[46:stage_top, :560])

    def shows(words):
        picture = np.asarray(app.screenshot()).astype(int)[46 : 46 + len(words), :560]
        return (np.abs(picture - words).max(axis=2) > 60).sum() < 20

    with Desktop(display, "tour") as app:
        for position, words in zip(positions, expected, strict=True):
            eventually(lambda words=words: shows(words), position)
            app.keys("Next")
        app.keys("Prior")
        eventually(lambda: shows(expected[-2]), "the step before the last")


def test_saving_opening_and_screenshots(display, tmp_path):
    (taken := tmp_path / "quatlab-camera-001.png").write_text("mine")
    with Desktop(display, cwd=tmp_path) as app:
        app.keys("r", "shift+Up", "F12")
        shot = tmp_path / "quatlab-camera-002.png"
        eventually(lambda: shot.exists() and shot.stat().st_size, "the screenshot")
        above_the_notice = np.s_[:600]
        on_screen = np.asarray(app.screenshot())[above_the_notice]
        assert (np.asarray(Image.open(shot))[above_the_notice] == on_screen).all()
        assert taken.read_text() == "mine"

        app.keys("ctrl+s")
        time.sleep(0.3)
        app.type("my scene")
        app.keys("Return")
        eventually((tmp_path / "my scene.toml").exists, "the scene")
        app.keys("r", "2", "ctrl+o")
        time.sleep(0.3)
        app.keys("Return")
        time.sleep(0.3)
        assert_same_rotation(app.copied(), turn(X, 15), 1e-8)
    with Desktop(display, "open", tmp_path / "my scene.toml") as app:
        assert_same_rotation(app.copied(), turn(X, 15), 1e-8)


def test_browse_opens_what_the_desktops_dialog_picks(display, tmp_path):
    (scene := tmp_path / "é 1.toml").write_text(SCENE)
    (dialog := tmp_path / "zenity").write_text(f"#!/bin/sh\nsleep 0.5\necho '{scene}'\n", "utf-8")
    dialog.chmod(0o755)
    with patch("quatlab.shell.forms.native_dialog.is_available", lambda: True), Screen() as screen:
        screen.keys("Ctrl+O")
        browse = centre(screen.widgets()["Browse…"])
    with Desktop(display | {"PATH": f"{tmp_path}:{display['PATH']}"}) as app:
        app.keys("ctrl+o")
        app.click(*browse)
        eventually(lambda: degrees_apart(app.copied(), turn(X, 40)) < 1e-6, "the scene")
