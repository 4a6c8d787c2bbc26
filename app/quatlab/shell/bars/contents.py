"""The list of a lesson's steps, by chapter, with how each exercise has gone."""

from imgui_bundle import imgui

from quatlab.lessons.markdown import one_line
from quatlab.lessons.player import Player
from quatlab.scene.stage import Rect
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.bars.exercise import presses
from quatlab.shell.editor import edits
from quatlab.shell.session import Session
from quatlab.ui import theme, typeset, widgets

_COLUMN_WIDTH = 400
_NUMBER_WIDTH = 38
_CHAPTER_SIZE = 23


def draw_contents(session: Session, player: Player, area: Rect) -> None:
    lesson = player.lesson
    with widgets.region("contents", area, scrolls=True):
        typeset.set_block(_heading(player), theme.sized(theme.TITLE), widgets.room()).place()
        widgets.note("Click a step, or choose it with ↑ and ↓ and press Enter. Esc goes back.")
        chapters: list[list[int]] = []
        for number, step in enumerate(lesson.steps, 1):
            if step.chapter or not chapters:
                chapters.append([])
            chapters[-1].append(number)
        least = _COLUMN_WIDTH * (1.5 if lesson.exercises else 1)
        columns = min(max(int(widgets.room() / least), 1), len(chapters))
        width, (left, top) = widgets.share(columns), imgui.get_cursor_screen_pos()
        bottoms = [top] * columns
        for numbers in chapters:
            # A chapter goes in the column that its middle falls in, so that they read in order.
            column = min(
                int((numbers[0] + numbers[-1] - 1) / 2 * columns / len(lesson.steps)), columns - 1
            )
            x = left + column * width
            if title := one_line(lesson.steps[numbers[0] - 1].chapter):
                words = typeset.set_block(bold(title), theme.sized(_CHAPTER_SIZE), width - 12)
                words.draw(x, bottoms[column] + 10)
                bottoms[column] += words.height + 14
            for number in numbers:
                bottoms[column] += _draw_step(
                    session, player, number, x, bottoms[column], width - 12
                )


def _heading(player: Player) -> Text:
    title, count = bold(one_line(player.lesson.title)), len(player.lesson.exercises)
    return [title, f"   You have solved {len(player.solved)} of {count}."] if count else title


def _draw_step(
    session: Session, player: Player, number: int, x: float, y: float, width: float
) -> float:
    """Returns its height."""
    step, palette = player.lesson.steps[number - 1], theme.palette()
    name = one_line(step.title) or f"Step {number}"
    text: Text = [Span(name, bold=number == player.stop.number), _outcome(player, number)]
    words = typeset.set_block(text, theme.BODY, max(width - _NUMBER_WIDTH, 1))
    imgui.set_cursor_screen_pos((x, y))
    chosen = number == session.contents_at
    if imgui.selectable(f"##step {number}", chosen, 0, (max(width, 1), words.height))[0]:
        edits.go_to_step(session, number)
    if chosen and not imgui.is_item_visible() and session.contents_moved:
        imgui.set_scroll_here_y()
    session.contents_moved &= not chosen
    typeset.set_block(Span(str(number), palette.muted)).draw(x + 4, y)
    words.draw(x + _NUMBER_WIDTH, y)
    return words.height + 7


def _outcome(player: Player, number: int) -> Span:
    goal, palette = player.lesson.steps[number - 1].goal, theme.palette()
    if goal and number in player.solved:
        best = f" (best {goal.best})" if goal.best else ""
        return bold(f"   ✔ {presses(player.solved[number])}{best}", palette.accent)
    if goal:
        return Span("   shown" if number in player.shown else "   not solved yet", palette.muted)
    return Span("")
