"""A step's words above the stage: its title, text and question, and what has been answered."""

from typing import NamedTuple

from imgui_bundle import imgui

from quatlab.lessons.lesson import Step
from quatlab.lessons.markdown import Paragraph, one_line, paragraphs
from quatlab.lessons.player import Player
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Rect
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.bars import choices, exercise
from quatlab.shell.session import Session
from quatlab.ui import theme, typeset, widgets

_MOST_OF_THE_STAGE = 0.55  # past this the words scroll
_MOST_OF_A_PAGE, _SMALLEST_PRINT = 0.7, 12
_MANY_LETTERS = 400  # a step with more than this is set in smaller type
_GAP = 6  # imgui's, between one widget and the next


class _Reply(NamedTuple):
    """What appears under the question."""

    lead: str
    words: str
    is_good: bool = True


def draw_words(session: Session, player: Player, finding: Text, area: Rect) -> Rect:
    """Returns the strip that it took, which allows for any reply so that nothing jumps."""
    step, palette = player.step, theme.palette()
    width = area.width - 2 * theme.PADDING - imgui.get_style().scrollbar_size
    letters = len(step.text) + len(step.question) + len(step.answer)
    size = theme.sized(theme.LARGE) if letters <= _MANY_LETTERS else theme.BODY
    title = typeset.set_block(bold(one_line(step.title)), theme.sized(theme.TITLE), width)
    most = max(area.height * (_MOST_OF_A_PAGE if session.stage_only else _MOST_OF_THE_STAGE), 1)
    while True:
        style = palette, width, size
        asked = _set_asked(step.text, step.question, "Goal: " if step.goal else "Predict: ", *style)
        heights = [
            title.height if step.title else 0,
            asked.height,
            choices.height(step, width, size) if step.choices else 0,
            exercise.status_height(width, size, not session.stage_only) if step.goal else 0,
            max(_set_reply(reply, *style).height for reply in _replies(step)),
        ]
        whole = sum(height + _GAP for height in heights if height) + 16
        if whole <= most or not session.stage_only or size <= _SMALLEST_PRINT:
            break
        size -= 2  # a page cannot be scrolled, so its words shrink to fit
    strip = area._replace(height=round(min(whole, most)))
    with widgets.region(f"lesson step {player.stop.number}", strip, scrolls=True):
        if step.title:
            _draw_title(title, player, finding, width)
        if asked.height:
            asked.place()
        if step.choices:
            _draw_choices(session, player, width, size)
        if step.goal:
            exercise.draw_status(session, player, step.goal, width, size)
        if (reply := _set_reply(_reply(player), *style)).height:
            reply.place()
    return strip


def _draw_choices(session: Session, player: Player, width: float, size: float) -> None:
    """In print they are a numbered list, and not buttons."""
    if session.stage_only:
        imgui.push_style_color(imgui.Col_.button, theme.packed(theme.CLEAR))
    choices.draw_choices(session, player, width, size)
    if session.stage_only:
        imgui.pop_style_color()


def _replies(step: Step) -> list[_Reply]:
    """All that it may come to show."""
    picks = range(-1, len(step.choices))
    replies = [
        _reply_to(step, picked, answering) for picked in picks for answering in (False, True)
    ]
    return [*replies, _Reply("Hint: ", step.goal.hint if step.goal else "")]


def _reply(player: Player) -> _Reply:
    if player.attempt and player.attempt.hinted and not player.answering:
        return _Reply("Hint: ", player.attempt.goal.hint)
    return _reply_to(player.step, player.picked, player.answering)


def _reply_to(step: Step, picked: int, answering: bool) -> _Reply:
    choice = step.choices[picked] if picked >= 0 else None
    if choice and not choice.right:
        return _Reply("Not so. ", choice.feedback or "Try another.", is_good=False)
    answer = step.answer * answering
    if choice:
        return _Reply("Right. ", f"{choice.feedback} {answer}".strip() or "\u00a0")
    return _Reply("" if step.goal else "Answer: ", answer)


def _draw_title(title: typeset.LaidOut, player: Player, finding: Text, width: float) -> None:
    """After it come the lab's live number and the chapter's, as far as there is room.

    A step that chooses what to show does not get the live number, which might be its answer.
    """
    x, y = imgui.get_cursor_screen_pos()
    title.draw(x, y)
    steps = player.lesson.steps
    begun, count = (
        sum(bool(s.chapter) for s in some) for some in (steps[: player.stop.number], steps)
    )
    chapter = Span(f"Chapter {begun} of {count}" * bool(begun), theme.palette().muted)
    finding = finding if player.step.controls is None else ""
    right = x + width
    for words, size in ((chapter, theme.BODY), (finding, theme.LARGE)):
        laid_out = typeset.set_block(words, theme.sized(size))
        if laid_out.width and right - laid_out.width > x + title.width + 12:
            laid_out.draw(right - laid_out.width, y + (title.size - laid_out.height) / 2)
            right -= laid_out.width + 24
    imgui.dummy((1, title.height))


def _set_asked(
    text: str, question: str, lead: str, palette: Palette, width: float, size: float
) -> typeset.LaidOut:
    asked = _led(paragraphs(question, palette), bold(lead))
    return typeset.stack([*paragraphs(text, palette), *asked], size, width)


def _set_reply(reply: _Reply, palette: Palette, width: float, size: float) -> typeset.LaidOut:
    lead = bold(reply.lead, None if reply.is_good else palette.alert)
    blocks = paragraphs(reply.words, palette) or (((),) if reply.words else ())
    return typeset.stack(_led(blocks, lead), size, width)


def _led(blocks: tuple[Paragraph, ...], lead: Span) -> list[Paragraph]:
    return [(lead, *blocks[0]), *blocks[1:]] if blocks else []
