"""What each key, button and menu entry does to the session."""

from functools import partial

from imgui_bundle import imgui

from quatlab.keys import Action
from quatlab.labs.common.model import CODE
from quatlab.labs.registry import LABS
from quatlab.lessons.player import LessonPosition, Player
from quatlab.notation.results import ReadError
from quatlab.shell.commands import editor_commands, file_commands, undo
from quatlab.shell.state.notices_and_dialogs import Notice
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import ContentsPage, HelpPage
from quatlab.ui import imgui_context, widgets

TEXT_SCALES = (0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0)


def perform(session: Session, action: Action, number: int = 1) -> None:
    player = session.player if session.in_lesson else None
    match action:
        case Action.LAB if number < len(LABS):
            _choose_lab(session, list(LABS)[number])
        case Action.PASTE | Action.PANEL if session.enabled.goal:
            session.notice = Notice("That is off during an exercise: it would solve it for you.")
        case Action.RESET if player and session.enabled.goal:
            session.go_to(LessonPosition(player.position.number))
        case Action.COPY:
            _copy(session)
        case Action.PASTE:
            paste(session, imgui.get_clipboard_text() or "")
        case Action.UNDO | Action.REDO:
            undo.go(session, -1 if action is Action.UNDO else 1)
        case Action.EDIT if session.editor:
            editor_commands.close_editor(session)
        case Action.EDIT:
            editor_commands.open_editor(session)
        case Action.RECORD if session.recorder:
            editor_commands.stop_recording(session)
        case Action.RECORD:
            editor_commands.start_recording(session)
        case Action.SAVE | Action.SAVE_AS:
            file_commands.save(session, elsewhere=action is Action.SAVE_AS)
        case Action.OPEN | Action.EXPORT:
            file_commands.show_form(session, "open" if action is Action.OPEN else "export")
        case Action.STEP if player:
            _step(session, player, number)
        case Action.CHOOSE if player and number < len(player.step.choices):
            if player.step.choices[number].right and not player.position.revealed:
                session.go_to(LessonPosition(player.position.number, revealed=True))
            player.picked = number
        case Action.CONTENTS if player:
            is_open = isinstance(session.overlay, ContentsPage)
            session.overlay = None if is_open else ContentsPage(player.position.number, True)
        case Action.CODE:
            session.state.controller.unfold(CODE, CODE not in session.state.shown_panes)
            session.overlay = None
        case Action.SCREENSHOT:
            session.window.wants_screenshot = True
        case Action.TEXT_SIZE:
            scale = session.preferences.text_scale
            if beyond := [size for size in TEXT_SCALES if (size - scale) * number > 0]:
                session.preferences.text_scale = beyond[::number][0]
        case Action.HELP:
            session.overlay = None if isinstance(session.overlay, HelpPage) else HelpPage()
        case Action.PANEL if session.editor:
            session.editor.tab = "Words" if session.editor.tab == "Lab" else "Lab"
        case Action.PANEL:
            wanted = not session.panel_shown
            session.window.show_panel = None if wanted == session.panel_by_default else wanted
        case Action.FULL_SCREEN:
            session.window.full_screen = not session.window.full_screen
        case Action.PRESENT:
            session.window.full_screen = True
        case Action.ESCAPE:
            _escape(session)
        case Action.QUIT:
            file_commands.quit_app(session)
        case _ if action in session.enabled.actions:
            session.state.controller.press(action)
            session.check_goal()


def _copy(session: Session) -> None:
    from quatlab.notation.printing import labelled  # slow to load, so not at launch

    widgets.copy(labelled(session.state.model.rotation))


def paste(session: Session, text: str, form: str | None = None) -> None:
    try:
        reading = session.state.controller.paste(text, form)
    except ReadError as error:
        session.notice, forms = Notice(f"Not pasted: {error}", is_error=True), error.choices
    else:
        session.notice = Notice(" ".join(reading.notes)) if reading else None
        forms = reading.alternatives if reading else ()
    if session.notice:
        session.notice.choices = {
            f"As {name}": partial(paste, session, text, name) for name in forms
        }


def return_to_lesson(session: Session) -> None:
    """Goes back to the step's lab, as it was left."""
    player, session.notice = session.open_lesson.player, None
    session.show_lab(player.step.lab)
    if not session.step:  # the lab has failed, and been reset
        session.go_to(player.position)


def _choose_lab(session: Session, name: str) -> None:
    session.show_lab(name)
    if session.player and session.in_lesson and not session.editor and not session.step:
        key = list(LABS).index(session.player.step.lab) + 1
        session.notice = Notice(f"The lesson waits in another lab. Press {key} to return.")


def _step(session: Session, player: Player, direction: int) -> None:
    if session.editor:
        editor_commands.stop_recording(session)
        if 1 <= player.position.number + direction <= len(player.lesson.steps):
            editor_commands.go_to_step(session, player.position.number + direction)
    elif position := player.neighbour(direction):
        session.go_to(position)
    elif direction > 0 and player.lesson.exercises:
        session.overlay = ContentsPage(player.position.number)  # which shows what was solved
    elif direction > 0:
        session.notice = Notice("That was the last step.")


def _escape(session: Session) -> None:
    """Closes the topmost thing, and only that."""
    if imgui_context.close_menus():
        return
    if session.overlay:
        session.overlay = None
    elif session.recorder:
        editor_commands.stop_recording(session)
    elif session.notice or session.form:
        session.notice = session.form = None
    elif session.state.view.is_enlarged(session.state.model) and not session.in_lesson:
        session.state.view.alone = ""
    else:
        session.window.full_screen = False
