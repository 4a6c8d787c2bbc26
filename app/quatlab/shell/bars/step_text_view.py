"""A step's words, in a column beside the stage or in a strip above it."""

from imgui_bundle import imgui

from quatlab.lessons.lesson import Step
from quatlab.lessons.markdown import one_line
from quatlab.lessons.player import Player
from quatlab.scene.elements import Rect
from quatlab.scene.text import Span, Text
from quatlab.shell.bars import answer_choices, exercise
from quatlab.shell.bars.step_text_layout import StepText, Style, lay_out_reply, lay_out_step
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

COLUMN_WIDTH = 540  # less its margins, nearly 60 letters
COLUMN_MARGIN = 24
COLUMN_FOOT = 12  # of margin, above and below the controls at its foot
_COLUMN_STYLES = ((1.4, 20), (1.25, 14), (1.1, 8))  # leading, and the gap between parts
_COLUMN_PADDING = 20  # above the title, and under the last line
_CHAPTER_HEIGHT, _FINDING_HEIGHT = 28, 60
_MAX_STRIP_FRACTION, _MAX_PRINTED_FRACTION = 0.55, 0.7  # of the height that is free
_STRIP_PADDING = 22  # above and below together
_MANY_LETTERS = 400  # a strip with more than this gets smaller type
_MIN_PRINTED_SIZE = 2


def draw_column(session: Session, player: Player, finding: Text, area: Rect) -> None:
    text = _lay_out_column(session, player, area)
    has_finding = _shows_finding(player.step)
    body = area._replace(height=area.height - _FINDING_HEIGHT) if has_finding else area
    imgui.push_style_var(imgui.StyleVar_.window_padding, (COLUMN_MARGIN, _COLUMN_PADDING))
    with widgets.region(f"lesson column {player.position.number}", body, scrolls=True):
        imgui.pop_style_var()
        widgets.rule_along_top(body)
        if chapter := _chapter(session, player):
            name = one_line(player.lesson.chapter_at(player.position.number).title)
            line = Span(f"{chapter}: {name}", theme.palette().muted)
            x, y = imgui.get_cursor_screen_pos()
            text_layout.shortened(line, theme.BODY, text.style.width).draw(x, y)
            imgui.set_cursor_screen_pos((x, y + _CHAPTER_HEIGHT))
        _draw_text(session, player, text)
    if has_finding:
        foot = area._replace(y=body.bottom, height=_FINDING_HEIGHT)
        words = text_layout.lay_out(finding, theme.font_size(theme.LARGE), text.style.width)
        if words.height > foot.height:
            words = text_layout.lay_out(finding, theme.BODY, text.style.width)
        with widgets.region("lesson finding", foot):
            words.draw(foot.x + COLUMN_MARGIN, foot.y + max(foot.height - words.height, 0) / 2)


def fits_column(session: Session, player: Player, area: Rect) -> bool:
    """Whether all that the step may come to say can be seen without scrolling."""
    return _lay_out_column(session, player, area).height <= _column_room(session, player, area)


def _column_room(session: Session, player: Player, area: Rect) -> float:
    room = area.height - 2 * _COLUMN_PADDING
    if _chapter(session, player):
        room -= _CHAPTER_HEIGHT
    return room - _FINDING_HEIGHT if _shows_finding(player.step) else room


def _lay_out_column(session: Session, player: Player, area: Rect) -> StepText:
    """Lays the step's text out for the column, in the roomiest style that fits."""
    width, room = area.width - 2 * COLUMN_MARGIN, _column_room(session, player, area)
    for leading, gap in _COLUMN_STYLES:
        style = Style(width, theme.BODY, theme.font_size(theme.TITLE), leading, gap, True)
        if (text := lay_out_step(player.step, style, session.window.stage_only)).height <= room:
            break
    return text


def draw_strip(session: Session, player: Player, finding: Text, area: Rect) -> Rect:
    """Draws the step's text at the top of `area`, and returns what is left for the stage."""
    text, strip = _lay_out_strip(session, player.step, area)
    with widgets.region(f"lesson step {player.position.number}", strip, scrolls=True):
        if player.step.title:
            _draw_beside_title(session, player, finding, text)
        _draw_text(session, player, text)
    return _under(strip, area)


def stage_under_strip(session: Session, step: Step, area: Rect) -> Rect:
    return _under(_lay_out_strip(session, step, area)[1], area)


def _under(strip: Rect, area: Rect) -> Rect:
    return area._replace(y=strip.bottom, height=area.height - strip.height)


def _lay_out_strip(session: Session, step: Step, area: Rect) -> tuple[StepText, Rect]:
    width = area.width - 2 * theme.PADDING - imgui.get_style().scrollbar_size
    letters = len(step.text) + len(step.question) + len(step.answer)
    size = theme.font_size(theme.LARGE) if letters <= _MANY_LETTERS else theme.BODY
    printed = session.window.stage_only
    max_height = max(area.height * (_MAX_PRINTED_FRACTION if printed else _MAX_STRIP_FRACTION), 1)
    text = lay_out_step(step, Style(width, size, theme.font_size(theme.TITLE)), printed)
    # A page cannot be scrolled, so its words shrink to fit.
    while printed and text.height + _STRIP_PADDING > max_height and size > _MIN_PRINTED_SIZE:
        size = max(size - 1, _MIN_PRINTED_SIZE)
        title_size = min(text.style.title_size, 1.6 * size)
        text = lay_out_step(step, Style(width, size, title_size), printed)
    return text, area._replace(height=round(min(text.height + _STRIP_PADDING, max_height)))


def _draw_text(session: Session, player: Player, text: StepText) -> None:
    step, style = player.step, text.style
    imgui.push_style_var_y(imgui.StyleVar_.item_spacing, style.gap)
    if step.title:
        text.title.place()
    if text.body.height:
        text.body.place()
    if step.choices:
        _draw_choices(session, player, style)
    if step.goal:
        exercise.draw_status(session, player, step.goal, style.width, style.size)
    if (reply := lay_out_reply(player, style)).height:
        reply.place()
        _scroll_to_new_reply(reply)
    imgui.pop_style_var()


def _scroll_to_new_reply(reply: text_layout.LaidOut) -> None:
    """Scrolls to a reply that has just appeared out of sight."""
    storage, key, digest = imgui.get_state_storage(), imgui.get_id("reply"), hash(reply) % 2**31
    if storage.get_int(key) != digest and not imgui.is_item_visible():
        imgui.set_scroll_here_y(1)
    storage.set_int(key, digest)


def _draw_choices(session: Session, player: Player, style: Style) -> None:
    """Draws the choices as buttons or, in print, as a numbered list."""
    if session.window.stage_only:
        imgui.push_style_color(imgui.Col_.button, theme.packed(theme.CLEAR))
    answer_choices.draw_choices(session, player, style.width, style.size, style.stacked)
    if session.window.stage_only:
        imgui.pop_style_color()


def _draw_beside_title(session: Session, player: Player, finding: Text, text: StepText) -> None:
    """Draws the chapter's number and the lab's finding beside the title, where they fit."""
    (x, y), title = imgui.get_cursor_screen_pos(), text.title
    chapter = Span(_chapter(session, player), theme.palette().muted)
    finding = finding if _shows_finding(player.step) else ""
    right = x + text.style.width
    for words, size in ((chapter, theme.BODY), (finding, theme.LARGE)):
        laid_out = text_layout.lay_out(words, theme.font_size(size))
        if laid_out.width and right - laid_out.width > x + title.width + 12:
            laid_out.draw(right - laid_out.width, y + (title.size - laid_out.height) / 2)
            right -= laid_out.width + 24


def _shows_finding(step: Step) -> bool:
    """Whether to show the lab's finding. In a step with its own controls it may be the answer."""
    return step.controls is None


def _chapter(session: Session, player: Player) -> str:
    """The chapter's number, where the top bar does not give it."""
    if not (session.window.stage_only or session.editor):
        return ""
    return player.lesson.chapter_at(player.position.number).place
