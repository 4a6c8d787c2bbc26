"""The lesson's title and its steps, with the buttons that add, copy, move and delete them."""

from functools import partial

from imgui_bundle import imgui

from quatlab.labs.registry import TABS
from quatlab.lessons.draft import Draft, StepSource
from quatlab.lessons.lesson import MAX_LETTERS
from quatlab.lessons.markdown import one_line
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.commands import editor_commands
from quatlab.shell.state.open_lesson import Editor
from quatlab.shell.state.session import Session
from quatlab.ui import theme, widgets

WIDTH = 270


def draw_steps(session: Session, editor: Editor) -> None:
    imgui.begin_disabled(editor.recorder is not None)
    draft, tip = session.open_lesson.draft, "The lesson's title."
    title = widgets.text_field("lesson title", draft.lesson.title, "Lesson title", tip)
    if title != draft.lesson.title:
        session.open_lesson.revise(draft.with_title(title[:MAX_LETTERS]))
    _buttons(session)
    imgui.begin_child("steps")
    _rows(session, editor)
    imgui.end_child()
    imgui.end_disabled()


def _buttons(session: Session) -> None:
    number, count = session.open_lesson.number, len(session.open_lesson.draft.sources)
    tip = "A new step after this one, as the stage is now."
    if widgets.button("+ Add this scene", tip, widgets.free_width()):
        editor_commands.add_scene(session)
    wide = widgets.item_width(2, widgets.free_width() - 2 * (26 + 6))
    if widgets.button("Duplicate", "Copy this step.", wide + 10):
        editor_commands.rearrange(
            session, lambda draft: draft.with_copy(number), number + 1, keep_scene=True
        )
    for label, way, to in (("↑##step", "earlier", number - 1), ("↓##step", "later", number + 1)):
        imgui.same_line()
        if widgets.button(label, f"Move this step {way}.", 26) and 1 <= to <= count:
            move = partial(Draft.with_step_moved, number=number, to=to)
            editor_commands.rearrange(session, move, to, keep_scene=True)
    imgui.same_line()
    if widgets.button("Delete", "Delete this step. Undo brings it back.", max(wide - 10, 1)):
        editor_commands.rearrange(session, lambda draft: draft.without(number), number)


def _rows(session: Session, editor: Editor) -> None:
    chosen = session.open_lesson.number
    for number, source in enumerate(session.open_lesson.draft.sources, 1):
        if source.step.chapter:
            widgets.note(one_line(source.step.chapter))
        label = _label(source, number == chosen)
        if widgets.list_row(f"step {number}", label, "", number == chosen, str(number)):
            editor_commands.go_to_step(session, number)
        if number == chosen and editor.listed_visit != session.visits:
            editor.listed_visit = session.visits
            if not imgui.is_item_visible():
                imgui.set_scroll_here_y()


def _label(source: StepSource, chosen: bool) -> Text:
    palette, step = theme.palette(), source.step
    name = Span(one_line(step.title or step.question)[:80], bold=chosen)
    untitled = Span(f"({TABS[step.lab].title})", palette.muted)
    mark = bold("✘ " if source.problem else "", palette.alert)
    return [mark, name if name.text else untitled]
