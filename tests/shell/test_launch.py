"""The first frame loads only what it needs, and loading a lab later changes nothing."""

import subprocess
import sys

import pytest

from quatlab.labs.registry import LABS
from quatlab.shell.state.session import Session
from tests.desktop import x_server
from tests.screen import Screen

FIRST_FRAME = """
import sys
from quatlab.cli import main
from quatlab.shell.desktop.window import Window

def first_frame(window, _remember):
    window.draw(0)
    assert window.app.stage.views and not window.app.session.workspace.failures
    print(*sys.modules)

Window.run = first_frame
sys.exit(main(sys.argv[1:]))
"""


@pytest.mark.parametrize(("flags", "lab"), [([], "camera"), (["--lab", "slerp"], "slerp")])
def test_the_first_frame_imports_no_other_lab_and_no_text_reader(flags, lab, tmp_path):
    (tmp_path / "settings.json").write_text('{"model": "aeroplane"}')
    with x_server() as env:
        env = env | {"QUATLAB_CONFIG_DIR": str(tmp_path)}
        command = [sys.executable, "-c", FIRST_FRAME, *flags]
        modules = set(subprocess.check_output(command, env=env, text=True).split())
    assert [name for name in LABS if f"quatlab.labs.{name}" in modules] == [lab]
    reader = {f"quatlab.notation.{name}" for name in ("reader", "tools", "tool_format", "tokens")}
    assert not reader & modules


def test_opening_a_lab_is_no_change_to_undo():
    with Screen() as screen:
        screen.keys(*"234567")
        assert not screen.session.workspace.history.can_step(-1)


def test_undo_reaches_back_past_the_opening_of_a_lab():
    with Screen() as screen:
        screen.keys("Shift+Up", "2", "N", "Ctrl+Z", "Ctrl+Z")
        assert screen.session.workspace.states == Session().workspace.states
        assert not screen.session.workspace.history.can_step(-1)
        screen.keys("Ctrl+Y", "Ctrl+Y")
        assert screen.session.workspace.states["slerp"].model.mode == "shortest"


def test_a_model_chosen_before_a_lab_opens_is_its_model_until_that_is_undone():
    with Screen() as screen:
        screen.click("Menu")
        screen.click("Aeroplane")
        screen.keys("2")
        assert screen.session.state.view.mesh == "aeroplane"
        screen.keys("Ctrl+Z")
        assert {state.view.mesh for state in screen.session.workspace.states.values()} == {"cube"}
