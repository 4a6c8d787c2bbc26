"""An exercise on screen: the ghost of its goal, how far there is to go, and its help."""

from imgui_bundle import imgui

from quatlab.lessons.goal import Goal
from quatlab.lessons.player import Player, Stop
from quatlab.scene import text
from quatlab.scene.handles import Handle
from quatlab.scene.stage import Scene, View
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.session import Session
from quatlab.ui import theme, typeset, widgets

_BUTTONS_WIDTH, _WORDS_WIDTH = 270, 400


def set_the_task(scene: Scene, session: Session, goal: Goal) -> None:
    """Adds the goal's ghost, and takes away the handles that the step does not offer."""
    offered = {name for control in session.allowed.controls for name in control.handles}
    for view in scene.tiles:
        if isinstance(view, View):
            kept = [i for i in view.items if not isinstance(i, Handle) or i.name in offered]
            view.items = [*view.goal(goal.pose), *kept] if goal.pose and view.goal else kept


def status_height(width: float, size: float) -> float:
    lines = 1 if width >= _BUTTONS_WIDTH + _WORDS_WIDTH * size / theme.BODY else 2
    return lines * max(imgui.get_frame_height(), size + 4)


def draw_status(session: Session, player: Player, goal: Goal, width: float, size: float) -> None:
    (x, y), height = imgui.get_cursor_screen_pos(), status_height(width, size)
    typeset.set_block(_status(player, goal), size).draw(x, y + 2)
    imgui.set_cursor_screen_pos((x + width - _BUTTONS_WIDTH, y + height - imgui.get_frame_height()))
    attempt, number = player.attempt, player.stop.number
    if goal.hint and attempt and widgets.button("Hint", "A nudge in the right direction.", 60):
        attempt.hinted = True
    imgui.set_cursor_screen_pos(
        (x + width - _BUTTONS_WIDTH + 66, y + height - imgui.get_frame_height())
    )
    if player.step.motion:
        if widgets.button("Show me", "Watch one way of doing it. That does not count.", 94):
            session.go_to(Stop(number, revealed=True))
        imgui.same_line()
    if widgets.button("Start again", "Put everything back. Key: R", 104):
        session.go_to(Stop(number))


def presses(count: int) -> str:
    return f"{count} press" + "es" * (count != 1)


def _status(player: Player, goal: Goal) -> Text:
    palette, attempt = theme.palette(), player.attempt
    best = Span(f"   best possible: {goal.best}" if goal.best else "", palette.muted)
    if attempt and attempt.solved:
        return [bold(f"✔ Solved in {presses(attempt.presses)}"), best]
    if attempt and attempt.overspent:
        return bold(f"✘ Over {presses(goal.most)}. Start again.", palette.alert)
    unit = player.state.measures[goal.measure].unit if goal.measure else "°"
    distance = text.fixed(goal.distance(player.state), 0 if unit and goal.within >= 1 else 2)
    left = bold(f"{distance}{unit} to go", palette.accent)
    if not attempt:
        return [left, "   This is one way."]
    limit = f" of {goal.most}" if goal.most else ""
    return [left, f"   Presses: {attempt.presses}{limit}"]
