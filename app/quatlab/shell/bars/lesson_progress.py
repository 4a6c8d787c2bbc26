"""Where one is in a lesson: the chapter's name, and a bar with a segment for each chapter."""

from math import ceil

from imgui_bundle import imgui

from quatlab.lessons.lesson import Chapter, Lesson
from quatlab.lessons.markdown import one_line
from quatlab.lessons.player import LessonPosition, Player
from quatlab.scene.elements import Rect
from quatlab.scene.palette import mixed
from quatlab.scene.text import Span, bold
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

_NAME_WIDTH, _MIN_BAR_WIDTH = 412, 180  # with less room, the bar goes under the name
_THICKNESS, _GAP = 8, 4
_MAX_SEGMENTS = 24  # for a lesson with no chapters


def draw_progress(session: Session, player: Player, area: Rect) -> None:
    if area.width >= _NAME_WIDTH + _MIN_BAR_WIDTH:
        name = area._replace(width=_NAME_WIDTH - 16)
        bar = area._replace(x=area.x + _NAME_WIDTH, width=area.width - _NAME_WIDTH)
    else:
        name, bar = area.inset(0, 3).rows(5, 3)
    _draw_name(player, name)
    _draw_bar(session, player, bar)


def _draw_name(player: Player, area: Rect) -> None:
    chapter = player.lesson.chapter_at(player.position.number)
    title = bold(one_line(chapter.title or player.lesson.title))
    name = text_layout.shortened(title, theme.BODY, area.width)
    y = area.y + (area.height - name.height) / 2
    name.draw(area.x, y)
    place = text_layout.lay_out(Span(chapter.place, theme.palette().muted))
    if name.width + 14 + place.width <= area.width:
        place.draw(area.x + name.width + 14, y)


def _draw_bar(session: Session, player: Player, area: Rect) -> None:
    """Draws the bar, filled up to the current step. A click goes to the start of a segment."""
    palette, canvas = theme.palette(), imgui.get_window_draw_list()
    segments, per_step = _segments(player.lesson), area.width / len(player.lesson.steps)
    for index, segment in enumerate(segments, 1):
        first, count = segment.numbers.start, len(segment.numbers)
        box = area._replace(x=area.x + (first - 1) * per_step, width=count * per_step)
        imgui.set_cursor_screen_pos((box.x, box.y))
        if imgui.invisible_button(f"progress {index}", (box.width, box.height)):
            session.go_to(LessonPosition(first))
        is_hovered = imgui.is_item_hovered()
        thickness = _THICKNESS + 4 if is_hovered else _THICKNESS
        track = box.inset(min(_GAP / 2, box.width / 4), (box.height - thickness) / 2)
        done = min((player.position.number - first + 1) / count, 1)
        ahead = mixed(palette.line, palette.muted, 0.5 if is_hovered else 0.15)
        for fraction, colour in ((1, ahead), (done, palette.accent)):
            if fraction > 0:
                corners = (track.x, track.y), (track.x + track.width * fraction, track.bottom)
                canvas.add_rect_filled(*corners, theme.packed(colour), 3)
        if is_hovered:
            name = segment.title or player.lesson.steps[first - 1].title
            widgets.tooltip(f"{segment.place or f'Step {first}'}: {one_line(name)}".rstrip(": "))


def _segments(lesson: Lesson) -> list[Chapter]:
    if len(lesson.chapters) > 1:
        return list(lesson.chapters)
    numbers = range(1, len(lesson.steps) + 1)
    each = ceil(len(numbers) / _MAX_SEGMENTS)
    return [
        Chapter("", "", numbers[start : start + each]) for start in range(0, len(numbers), each)
    ]
