"""A lab that raises is stopped and can be reset. In tests it raises."""

from dataclasses import replace

import pytest
from imgui_bundle import imgui

from quatlab.labs.registry import LABS, panel_of
from quatlab.labs.slerp.controller import SlerpController
from quatlab.labs.slerp.state import SlerpState
from quatlab.shell.state.session import Session
from tests.screen import Screen, session_with


def raise_past_half_way(lab):
    if lab.model.t > 0.5:
        raise ZeroDivisionError("a planted bug")


@pytest.fixture(params=["scene", "panel", "advance"])
def broken_slerp(request, monkeypatch):
    lab = LABS["slerp"]

    def scene(state, context):
        raise_past_half_way(state)
        return lab.scene(state, context)

    def panel(state, _context):
        imgui.push_font(None, 50)
        imgui.begin_child("left open")
        raise_past_half_way(state)
        imgui.end_child()
        imgui.pop_font()

    if request.param == "advance":
        monkeypatch.setattr(SlerpController, "advance", lambda self, _: raise_past_half_way(self))
    elif request.param == "scene":
        monkeypatch.setattr("quatlab.labs.slerp.LAB", replace(lab, scene=scene))
    else:
        broken = replace(panel_of("slerp"), draw=panel)
        monkeypatch.setattr("quatlab.labs.slerp.panel.PANEL", broken)


def test_the_window_stays_and_offers_a_reset(broken_slerp, caplog):
    with Screen(Session(), catch_lab_errors=True) as screen:
        camera = screen.pixels()
        screen.keys("2")
        screen.session.state.model.t = 0.9
        screen.settle()
        assert screen.session.workspace.failures == {"slerp": "ZeroDivisionError: a planted bug"}
        assert caplog.text.count("Traceback") == 1
        assert not screen.app.moving
        screen.keys("Up", "Space", "1")
        assert (screen.pixels() == camera).all()
        screen.keys("2")
        screen.click("Reset this lab")
        assert screen.session.state == SlerpState.at_launch()
        assert not screen.session.workspace.failures
        assert screen.app.stage.views


def test_unless_lab_errors_are_caught_it_raises(broken_slerp):
    with Screen(session_with("slerp")) as screen, pytest.raises(ZeroDivisionError):
        screen.session.state.model.t = 0.9
        screen.draw()
