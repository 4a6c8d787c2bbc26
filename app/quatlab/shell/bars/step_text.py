"""Lays out a step's title, text, question and reply, for a strip or for a column."""

from typing import NamedTuple

from quatlab.lessons.lesson import Step
from quatlab.lessons.markdown import Paragraph, one_line, paragraphs
from quatlab.lessons.player import Player
from quatlab.scene.text import Span, bold
from quatlab.shell.bars import answer_choices, exercise
from quatlab.ui import text_layout, theme


class Style(NamedTuple):
    width: float
    size: float
    title_size: float
    leading: float = text_layout.LEADING
    gap: float = 6  # between the title, the text, the choices and the reply
    stacked: bool = False  # the choices, one under another


class StepText(NamedTuple):
    style: Style
    title: text_layout.LaidOut
    asked: text_layout.LaidOut
    height: float  # it allows for the longest reply, so that nothing moves when one appears


class _Reply(NamedTuple):
    """What appears under the question."""

    lead: str
    words: str
    is_good: bool = True


def set_step(step: Step, style: Style, printed: bool) -> StepText:
    palette, width, size = theme.palette(), style.width, style.size
    title = text_layout.lay_out(bold(one_line(step.title)), style.title_size, width)
    question = _led(
        paragraphs(step.question, palette), bold("Goal: " if step.goal else "Predict: ")
    )
    asked = text_layout.prose(
        [*paragraphs(step.text, palette), *question], size, width, style.leading
    )
    heights = [
        title.height if step.title else 0,
        asked.height,
        answer_choices.height(step, width, size, style.stacked) if step.choices else 0,
        exercise.status_height(width, size, not printed) if step.goal else 0,
        max(_set_reply(reply, style).height for reply in set(_replies(step))),
    ]
    whole = sum(height + style.gap for height in heights if height) - style.gap
    return StepText(style, title, asked, whole)


def set_reply(player: Player, style: Style) -> text_layout.LaidOut:
    return _set_reply(_reply(player), style)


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


def _set_reply(reply: _Reply, style: Style) -> text_layout.LaidOut:
    palette = theme.palette()
    lead = bold(reply.lead, None if reply.is_good else palette.alert)
    blocks = paragraphs(reply.words, palette) or (((),) if reply.words else ())
    return text_layout.prose(_led(blocks, lead), style.size, style.width, style.leading)


def _led(blocks: tuple[Paragraph, ...], lead: Span) -> list[Paragraph]:
    return [(lead, *blocks[0]), *blocks[1:]] if blocks else []
