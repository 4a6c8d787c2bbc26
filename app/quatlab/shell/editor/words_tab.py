"""The fields for a step's words and choices. Each shows what the lesson's text holds."""

from imgui_bundle import imgui

from quatlab.lessons.lesson import MAX_CHOICES
from quatlab.lessons.toml_editing import Table
from quatlab.shell.commands import editor_commands
from quatlab.shell.state.open_lesson import Editor
from quatlab.shell.state.session import Session
from quatlab.ui import widgets

_MARKDOWN = "Write **bold**, *italic*, or [words in a colour](#axis)."
_BUTTON_WIDTH = 30


def draw_words(session: Session, editor: Editor) -> None:
    if editor.wants_focus:
        imgui.set_keyboard_focus_here()
        editor.wants_focus = False
    _field(session, "title", "One line, above the picture.")
    _field(session, "text", f"What the step says. {_MARKDOWN}", lines=5)
    _field(session, "question", "Something to predict. The motion waits for the next click.", 2)
    _choices(session)
    _field(session, "answer", "Shown once the motion has played.", lines=2)
    _field(session, "chapter", "If a chapter begins at this step, its title.")


def _field(session: Session, name: str, tip: str, lines: int = 1) -> None:
    written = session.open_lesson.source.table.get(name, "")
    widgets.note(name.capitalize())
    if (typed := widgets.text_field(name, written, "", tip, lines)) != written:
        editor_commands.set_values(session, **{name: typed})


def _choices(session: Session) -> None:
    written: list[Table] = session.open_lesson.source.table.get("choices", [])
    edited = [_choice(number, choice) for number, choice in enumerate(written, 1)]
    choices = [choice for choice in edited if choice is not None]
    if len(choices) == 1:  # which is no choice
        choices = []
    label = "+ Another choice" if written else "+ Choices"
    tip = "Answers to pick from, each with its feedback."
    if len(written) < MAX_CHOICES and widgets.button(label, tip):
        choices += [{"text": ""}] if written else [{"text": "", "right": True}, {"text": ""}]
    if choices != written:
        editor_commands.set_values(session, choices=choices or None)


def _choice(number: int, choice: Table) -> Table | None:
    """Draws a choice's fields. Returns it as edited, or None if it has been removed."""
    right = choice.get("right", False)
    width = max(widgets.free_width() - _BUTTON_WIDTH - 6 - 72, 1)
    tip = "What its button says."
    text = widgets.text_field(
        f"choice text {number}", choice["text"], f"Choice {number}", tip, width=width
    )
    imgui.same_line()
    label = f"{'Right' if right else 'Wrong'}##choice {number}"
    right ^= widgets.button(label, "Click to change whether this choice is right.", 66, right)
    imgui.same_line()
    removed = widgets.button(f"×##choice {number}", "Remove this choice.", _BUTTON_WIDTH)
    imgui.indent(18)
    tip = "What is said to someone who picks it."
    feedback = widgets.text_field(
        f"feedback {number}", choice.get("feedback", ""), "Feedback, if any", tip
    )
    imgui.unindent(18)
    values = {"text": text, "feedback": feedback, "right": right}
    filled = {name: value for name, value in values.items() if value or choice.get(name) == value}
    return None if removed else {"text": text} | filled
