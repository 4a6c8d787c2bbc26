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
    body: text_layout.LaidOut
    height: float  # it allows for the longest reply, so that nothing moves when one appears


class _Reply(NamedTuple):
    """What appears under the question."""

    prefix: str
    words: str
    is_good: bool = True


def lay_out_step(step: Step, style: Style, printed: bool) -> StepText:
    palette, width, size = theme.palette(), style.width, style.size
    title = text_layout.lay_out(bold(one_line(step.title)), style.title_size, width)
    prefix = bold("Goal: " if step.goal else "Predict: ")
    question = _with_prefix(paragraphs(step.question, palette), prefix)
    blocks = [*paragraphs(step.text, palette), *question]
    body = text_layout.prose(blocks, size, width, style.leading)
    heights = [
        title.height if step.title else 0,
        body.height,
        answer_choices.height(step, width, size, style.stacked) if step.choices else 0,
        exercise.status_height(width, size, not printed) if step.goal else 0,
        max(_lay_out_reply(reply, style).height for reply in set(_replies(step))),
    ]
    whole = sum(height + style.gap for height in heights if height) - style.gap
    return StepText(style, title, body, whole)


def lay_out_reply(player: Player, style: Style) -> text_layout.LaidOut:
    return _lay_out_reply(_reply(player), style)


def _replies(step: Step) -> list[_Reply]:
    """Every reply that the step can show."""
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
    answer = step.answer if answering else ""
    if choice:
        return _Reply("Right. ", f"{choice.feedback} {answer}".strip() or "\u00a0")
    return _Reply("" if step.goal else "Answer: ", answer)


def _lay_out_reply(reply: _Reply, style: Style) -> text_layout.LaidOut:
    palette = theme.palette()
    prefix = bold(reply.prefix, None if reply.is_good else palette.alert)
    blocks = paragraphs(reply.words, palette) or (((),) if reply.words else ())
    return text_layout.prose(_with_prefix(blocks, prefix), style.size, style.width, style.leading)


def _with_prefix(blocks: tuple[Paragraph, ...], prefix: Span) -> list[Paragraph]:
    return [(prefix, *blocks[0]), *blocks[1:]] if blocks else []
