"""The list of a lesson's steps, by chapter, with how each exercise has gone."""

from typing import NamedTuple

from imgui_bundle import imgui

from quatlab.lessons.markdown import one_line
from quatlab.lessons.player import Player
from quatlab.scene.elements import Rect
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.bars.exercise import presses
from quatlab.shell.commands import editor_commands
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import ContentsPage
from quatlab.ui import text_layout, theme, widgets

_COLUMN_WIDTH = 320
_NUMBER_WIDTH = 38
_CHAPTER_SIZE, _ABOVE_A_CHAPTER = 23, 8
_GAPS = (2, 7)  # the least and the most between rows


class _Row(NamedTuple):
    number: int  # of the step, or 0 for a chapter's title
    words: text_layout.LaidOut
    height: float


def draw_contents(session: Session, contents: ContentsPage, area: Rect) -> None:
    player = session.open_lesson.player
    lesson = player.lesson
    with widgets.region("contents", area, scrolls=True):
        title_size = theme.font_size(theme.TITLE)
        text_layout.lay_out(_heading(player), title_size, widgets.free_width()).place()
        widgets.note("Click a step, or choose it with ↑ and ↓ and press Enter. Esc goes back.")
        least = _COLUMN_WIDTH * (1.75 if lesson.exercises else 1)
        count = min(max(int(widgets.free_width() / least), 1), len(lesson.chapters))
        width, (left, top) = widgets.item_width(count), imgui.get_cursor_screen_pos()
        columns = _lay_out_columns(player, count, width - 12)
        room = area.bottom - imgui.get_style().window_padding.y - top - imgui.get_scroll_y()
        spare = min((room - sum(row.height for row in rows)) / len(rows) for rows in columns)
        gap = min(max(int(spare), _GAPS[0]), _GAPS[1])  # the rows close up before they scroll
        imgui.push_style_var_y(imgui.StyleVar_.item_spacing, gap)
        for index, rows in enumerate(columns):
            x, y = left + index * width, top
            for row in rows:
                if row.number:
                    _draw_step(session, contents, row, x, y, width - 12)
                else:
                    row.words.draw(x, y + _ABOVE_A_CHAPTER)
                y += row.height + gap
        imgui.pop_style_var()


def _lay_out_columns(player: Player, count: int, width: float) -> list[list[_Row]]:
    """Lays the rows out in columns. A chapter goes in the column that its middle falls in."""
    columns: list[list[_Row]] = [[] for _ in range(count)]
    for chapter in player.lesson.chapters:
        middle = (chapter.numbers[0] + chapter.numbers[-1] - 1) / 2
        rows = columns[min(int(middle * count / len(player.lesson.steps)), count - 1)]
        if title := one_line(chapter.title):
            words = text_layout.lay_out(bold(title), theme.font_size(_CHAPTER_SIZE), width)
            rows.append(_Row(0, words, words.height + _ABOVE_A_CHAPTER))
        for number in chapter.numbers:
            name = one_line(player.lesson.steps[number - 1].title) or f"Step {number}"
            text = [Span(name, bold=number == player.position.number), _outcome(player, number)]
            words = text_layout.lay_out(text, theme.BODY, max(width - _NUMBER_WIDTH, 1))
            rows.append(_Row(number, words, words.height))
    return [rows for rows in columns if rows]


def _heading(player: Player) -> Text:
    title, count = bold(one_line(player.lesson.title)), len(player.lesson.exercises)
    return [title, f"   You have solved {len(player.solved)} of {count}."] if count else title


def _draw_step(
    session: Session, contents: ContentsPage, row: _Row, x: float, y: float, width: float
) -> None:
    imgui.set_cursor_screen_pos((x, y))
    chosen = row.number == contents.chosen
    if imgui.selectable(f"##step {row.number}", chosen, 0, (max(width, 1), row.height))[0]:
        editor_commands.go_to_step(session, row.number)
    top, bottom = imgui.get_window_pos().y, imgui.get_window_pos().y + imgui.get_window_height()
    if chosen and contents.scroll_to_chosen and not top <= y <= bottom - row.height:
        imgui.set_scroll_here_y()
    contents.scroll_to_chosen &= not chosen
    text_layout.lay_out(Span(str(row.number), theme.palette().muted)).draw(x + 4, y)
    row.words.draw(x + _NUMBER_WIDTH, y)


def _outcome(player: Player, number: int) -> Span:
    goal, palette = player.lesson.steps[number - 1].goal, theme.palette()
    if goal and number in player.solved:
        best = f" (best {goal.best})" if goal.best else ""
        return bold(f"   ✔ {presses(player.solved[number])}{best}", palette.accent)
    if goal:
        return Span("   shown" if number in player.shown else "   not solved yet", palette.muted)
    return Span("")
