"""Export from the window."""

import av
import numpy as np
import pytest
from PIL import Image, PdfParser

from tests.checks import FORMAT_1
from tests.desktop import eventually
from tests.screen import lab_screen


@pytest.fixture
def screen(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with lab_screen("camera") as screen:
        yield screen


def export(screen, kind, size="800×450"):
    screen.keys("Ctrl+P")
    screen.click(f"{kind}##kind")
    screen.click(f"{size}##size")
    screen.type_into("file", "out")


def finish(screen):
    eventually(lambda: screen.app.poll_background() and not screen.session.export, "the export")
    assert "Exported" in screen.text()


def test_the_picture_is_the_stage_with_its_trail_and_an_old_one_is_kept(screen, tmp_path):
    (path := tmp_path / "out.png").write_text("mine")
    screen.keys("Shift+Left", "Shift+Left", "Shift+Up")
    screen.settle(30)
    export(screen, "Picture", "1280×720")
    screen.keys("Enter")
    assert (tmp_path / "out.backup-1.png").read_text() == "mine"
    screen.session.window.stage_only = True
    screen.point(-1, -1)
    assert np.abs(np.asarray(Image.open(path)) - screen.pixels()).mean() < 0.5


@pytest.mark.parametrize("kind", ["GIF", "MP4"])
def test_a_still_scene_offers_record_and_the_clip_is_what_was_recorded(screen, tmp_path, kind):
    screen.keys("Ctrl+P")
    screen.click(f"{kind}##kind")
    assert "Nothing moves here yet" in screen.text()
    screen.click("● Record")
    screen.keys(*["Shift+Left"] * 6, "Ctrl+R")
    export(screen, kind)
    assert "Exporting 0%" in screen.text()
    finish(screen)
    with av.open(tmp_path / f"out.{kind.lower()}") as clip:
        first, *_, last = (frame.to_ndarray(format="rgb24") for frame in clip.decode(video=0))
    # The blue +Z face fills the camera's view at first, and the orange +X face at the end.
    for frame, more, less in ((first, 2, 0), (last, 0, 2)):
        lens = frame[170:330, 200:330].astype(int)
        assert (lens[..., more] > lens[..., less] + 100).mean() > 0.2


def test_a_pdf_has_the_lesson_as_it_is_on_screen(screen, tmp_path):
    screen.session.open(FORMAT_1)
    screen.keys("Ctrl+E")
    screen.click("Duplicate")
    export(screen, "PDF")
    finish(screen)
    pages = PdfParser.PdfParser(str(tmp_path / "out.pdf")).pages
    assert len(pages) == len(screen.session.player.positions) > 7


def test_the_window_works_on_and_cancel_leaves_no_file(screen, tmp_path):
    screen.keys("5")
    export(screen, "GIF", "1280×720")
    eventually(lambda: screen.app.poll_background() and screen.session.export.progress, "progress")
    screen.keys("2")
    assert "Naive slerp" in screen.text() and "Exporting" in screen.text()
    screen.click("Cancel##export")
    assert "cancelled" in screen.text() and not list(tmp_path.iterdir())


def test_a_failed_export_says_why(screen, tmp_path):
    screen.keys("Ctrl+R", "Shift+Left", "Ctrl+R")
    draft = screen.session.document.draft
    screen.session.open_lesson.revise(draft.with_values(1, {"motion": [{"wait": 100}]}))
    export(screen, "GIF", "1920×1080")
    eventually(lambda: screen.app.poll_background() and not screen.session.export, "the failure")
    assert "Not exported: a GIF of" in screen.text() and not list(tmp_path.iterdir())


def test_a_picture_for_slides_has_no_buttons(screen):
    assert any(name.startswith("enlarge") for name in screen.widgets())
    screen.session.window.stage_only = True
    assert all(name.startswith("view") for name in screen.widgets())


@pytest.mark.parametrize("chord", ["Ctrl+Shift+S", "Ctrl+P"])
def test_a_form_about_a_lesson_closes_when_the_lesson_is_left(screen, chord):
    screen.session.open(FORMAT_1)
    screen.keys(chord)
    assert "file" in screen.widgets()
    screen.click("Leave")
    assert "file" not in screen.widgets()
