"""Decides whether a step's words go in a column beside the stage, or stay on top of it."""

from collections.abc import Iterator

from quatlab.labs.common.state import LabState
from quatlab.lessons.lesson import Step
from quatlab.lessons.motion import Motion
from quatlab.scene.elements import Rect
from quatlab.shell.bars import step_text_view
from quatlab.shell.export import print_wording
from quatlab.shell.layout import Layout, with_words_beside
from quatlab.shell.state.session import Session
from quatlab.ui import theme
from quatlab.ui.stage import crowded_out

_MIN_STAGE_WIDTH = 600
_MIN_STAGE_ASPECT = 0.9  # width over height; a narrower picture is larger under the words


class WordsColumn:
    """Chooses column or strip once for a step, so that no answer or notice moves the words."""

    def __init__(self) -> None:
        self._decided_for: object = None
        self._step: Step | None = None
        self._is_beside = False

    def arrange(self, session: Session, on_top: Layout) -> Layout:
        """Returns `on_top`, or the same layout with the column in it."""
        step = session.step
        if not (step and step.has_words) or session.overlay or session.workspace.has_failed:
            return on_top
        style = session.window.stage_only, session.preferences.text_scale, theme.density()
        conditions = on_top.window, on_top.stage.width, style, session.state.view.unfolded
        if step is not self._step or conditions != self._decided_for:
            self._is_beside = _suits_column(session, step, on_top)
            self._step, self._decided_for = step, conditions
        return with_words_beside(session, on_top) if self._is_beside else on_top


def _suits_column(session: Session, step: Step, on_top: Layout) -> bool:
    beside = with_words_beside(session, on_top)
    if beside.stage.width < max(_MIN_STAGE_WIDTH, _MIN_STAGE_ASPECT * beside.stage.height):
        return False
    player, column = session.open_lesson.player, beside.words or Rect()
    if session.window.stage_only and not step_text_view.fits_column(session, player, column):
        return False  # a page cannot scroll, and a strip can take more of it
    under = step_text_view.stage_under_strip(session, step, on_top.stage)
    for state in _states_shown(step, session.state):
        scene = session.lab.scene(state, session.context)
        scene = print_wording.for_print(scene) if session.window.stage_only else scene
        if len(scene.panes) > 1 and any(pane.is_code for pane in scene.panes):
            return False  # code and its picture each need half of the window's width
        if (lost := crowded_out(scene, beside.stage)) and lost - crowded_out(scene, under):
            return False
    return True


def _states_shown(step: Step, live: LabState) -> Iterator[LabState]:
    """The step as it opens and as it ends, and wherever its panes change on the way."""
    state = step.state.copy()
    if live.view.unfolded != state.view.unfolded:  # the user has asked for a pane
        yield live
    yield state.copy()
    if not (step.motion or step.answer_panes):
        return
    state.controller.add_panes(step.answer_panes)
    motion = Motion(state, step.motion)
    for move in step.motion:
        before = state.copy()
        motion.advance(move.seconds)
        if state.shown_panes != before.shown_panes:
            yield before
    yield state
