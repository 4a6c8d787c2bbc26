"""The buttons that move through a lesson or, in the editor, undo and save it."""

from imgui_bundle import imgui

from quatlab.keys import Action, key_for
from quatlab.lessons.player import LessonPosition, Player
from quatlab.scene.elements import Rect
from quatlab.shell.commands import actions, file_commands
from quatlab.shell.commands.unsaved_scene import is_step_changed
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import ContentsPage
from quatlab.ui import theme, widgets

BUTTONS_WIDTH = 356


def draw_buttons(session: Session, player: Player, area: Rect) -> None:
    with widgets.region("lesson buttons", area):
        imgui.set_cursor_screen_pos((area.x, area.y + (area.height - imgui.get_frame_height()) / 2))
        if session.editor:
            _while_editing(session)
        else:
            _while_playing(session, player)
        imgui.dummy((0, 0))


def _while_playing(session: Session, player: Player) -> None:
    _button(session, Action.STEP, "◀##back", "Back.", 36, number=-1)
    _button(session, Action.STEP, "▶##next", "Next.", 36)
    count = f"{player.position.number} / {len(player.lesson.steps)}##contents"
    is_open = isinstance(session.overlay, ContentsPage)
    _button(session, Action.CONTENTS, count, "List the steps.", 76, is_open)
    if widgets.button("Again", f"Show this step of “{player.lesson.title}” afresh.", 60):
        position = player.position
        session.go_to(LessonPosition(position.number) if player.step.goal else position)
    imgui.same_line()
    _button(session, Action.EDIT, "Edit", "Change this lesson.", 50)
    if widgets.button("Leave", "End the lesson. The labs go back to how you had them.", 60):
        file_commands.after_saving(session, session.leave)


def _while_editing(session: Session) -> None:
    for action, direction in ((Action.UNDO, -1), (Action.REDO, 1)):
        name = action.name.capitalize()
        colour = None if session.workspace.history.can_step(direction) else theme.palette().muted
        if widgets.button(name, f"Key: {key_for(action)}", 70, colour=colour):
            actions.perform(session, action)
        imgui.same_line()
    document = session.open_lesson.file
    path, unsaved = document.path, document.unsaved or is_step_changed(session)
    label = "Save" if unsaved or not path else "✔ Saved"
    tip = f"Save it as {path.name}." if path else "Save it in a new file."
    _button(session, Action.SAVE, f"{label}##lesson", tip, 100, unsaved)
    _button(session, Action.EDIT, "Done", "Close the editor, and play the lesson.", 84)


def _button(
    session: Session,
    action: Action,
    label: str,
    tip: str,
    width: float,
    chosen: bool = False,
    number: int = 1,
) -> None:
    if widgets.button(label, f"{tip} Key: {key_for(action, number)}", width, chosen):
        actions.perform(session, action, number)
    imgui.same_line()
