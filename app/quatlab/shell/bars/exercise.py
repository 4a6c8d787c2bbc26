"""An exercise on screen: the ghost of its goal, how far there is to go, and its help."""

from dataclasses import replace

from imgui_bundle import imgui

from quatlab.labs.common.state import LabState
from quatlab.lessons.goal import Goal
from quatlab.lessons.player import LessonPosition, Player
from quatlab.scene import text
from quatlab.scene.elements import Scene, View
from quatlab.scene.handles import Handle
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

_BUTTONS_WIDTH, _WORDS_WIDTH, _GAP = 270, 400, 6


def add_goal(scene: Scene, session: Session, goal: Goal) -> None:
    """Adds the goal's ghost, and takes away the handles that the step does not offer."""
    offered = {kind for control in session.enabled.controls for kind in control.handles}
    for view in scene.tiles:
        if isinstance(view, View):
            items = [
                i
                for i in view.items
                if not isinstance(i, Handle) or i.kind in offered or session.editor
            ]
            view.items = [*view.goal(goal.pose), *items] if goal.pose and view.goal else items


def status_height(width: float, size: float, has_buttons: bool = True) -> float:
    if not has_buttons:
        return size
    lines = 1 if width >= _BUTTONS_WIDTH + _WORDS_WIDTH * size / theme.BODY else 2
    return lines * max(imgui.get_frame_height(), size + 4) + (lines - 1) * _GAP


def draw_status(session: Session, player: Player, goal: Goal, width: float, size: float) -> None:
    if session.window.stage_only:  # a reader has no presses to count, and no buttons
        text_layout.lay_out(_distance_left(player, goal), size).place()
        return
    (x, y), height = imgui.get_cursor_screen_pos(), status_height(width, size)
    text_layout.lay_out(_status(player, goal), size).draw(x, y + 2)
    top = y + height - imgui.get_frame_height()
    is_beside = top < y + size
    left = x + width - _BUTTONS_WIDTH if is_beside else x
    attempt, number = player.attempt, player.position.number
    imgui.set_cursor_screen_pos((left, top))
    if widgets.button("Start again", "Put everything back. Key: R", 104):
        session.go_to(LessonPosition(number))
    if player.step.motion:
        imgui.same_line()
        if widgets.button("Show me", "Watch one way of doing it. That does not count.", 94):
            session.go_to(LessonPosition(number, revealed=True))
    if goal.hint and attempt and not attempt.solved:  # last, so that its going moves no other
        imgui.same_line()
        if widgets.button("Hint", "A nudge in the right direction.", 60):
            attempt.hinted = True


def presses(count: int) -> str:
    return "1 press" if count == 1 else f"{count} presses"


def _distance_left(player: Player, goal: Goal) -> Text:
    left = bold(_distance_text(goal, player.state), theme.palette().accent)
    is_shown_how = not player.attempt and (goal.is_met(player.state) or player.moving)
    return [left, "   This is one way."] if is_shown_how else left


def _status(player: Player, goal: Goal) -> Text:
    palette, attempt, met = theme.palette(), player.attempt, goal.is_met(player.state)
    if not attempt:
        return _distance_left(player, goal)
    left = bold(_distance_text(goal, player.state), palette.accent)
    if attempt.solved:
        best = f"   best possible: {goal.best}" if goal.best else ""
        remark = Span(best if met else "   and moved since", palette.muted)
        return [bold(f"✔ Solved in {presses(attempt.presses)}"), remark]
    if attempt.failed:
        return bold(f"✘ Not done in {presses(goal.most)}. Start again.", palette.alert)
    if met and imgui.get_io().want_text_input:
        return [left, "   Press Enter."]
    limit = f" of {goal.most}" if goal.most else ""
    return [left, f"   Presses: {attempt.presses}{limit}"]


def _distance_text(goal: Goal, state: LabState) -> str:
    if goal.signed and not goal.is_met(state) and replace(goal, signed=False).is_met(state):
        return "Right pose, other sign"
    unit = state.model.measures[goal.measure].unit if goal.measure else "°"
    distance = text.fixed(goal.distance(state), 0 if unit and goal.within >= 1 else 2)
    return f"{distance}{unit} to go" if unit else f"{goal.measure.capitalize()}: {distance} to go"
