"""Keeps the window alive if a lab raises: logs it, shows it, and offers a fresh start."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from imgui_bundle import imgui

from quatlab.scene.elements import Rect
from quatlab.scene.text import bold
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets


@contextmanager
def caught(session: Session, mid_frame: bool) -> Iterator[None]:
    """Marks the lab as failed if the block raises. `mid_frame` also unwinds imgui's stacks."""
    if mid_frame:
        stacks = imgui.internal.ErrorRecoveryState()
        imgui.internal.error_recovery_store_state(stacks)
    try:
        yield
    except Exception as error:
        if not session.workspace.has_failed:
            logging.getLogger("quatlab").exception("The %s lab failed.", session.lab_name)
        session.workspace.failures[session.lab_name] = f"{type(error).__name__}: {error}"[:400]
        if mid_frame:
            io = imgui.get_io()
            io.config_error_recovery_enable_assert = io.config_error_recovery_enable_tooltip = False
            imgui.internal.error_recovery_try_to_recover_state(stacks)
            io.config_error_recovery_enable_assert = True


def draw_failure(session: Session, area: Rect) -> None:
    with widgets.region("failure", area.inset(area.width * 0.1, area.height * 0.1)):
        heading = bold(f"The {session.lab.title} lab has stopped", theme.palette().alert)
        text_layout.lay_out(heading, theme.LARGE, widgets.free_width()).place()
        widgets.show(session.workspace.failures[session.lab_name])
        widgets.note(
            "This is a bug in Quatlab. The terminal has the details. Other labs still work."
        )
        if widgets.button("Reset this lab", "Go back to its opening state.", chosen=True):
            session.workspace.replace_state(session.lab.state.at_launch())
