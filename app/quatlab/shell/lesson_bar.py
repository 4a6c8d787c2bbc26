"""A lesson on screen: the step's words above the stage, and the buttons that move through it."""

from functools import lru_cache

from imgui_bundle import imgui

from quatlab.keys import Action, key_for
from quatlab.lessons.lesson import Step
from quatlab.lessons.markdown import Paragraph, one_line, paragraphs
from quatlab.lessons.player import Player
from quatlab.scene.palette import Colour, Palette
from quatlab.scene.stage import Rect
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.session import Session
from quatlab.ui import theme, typeset, widgets

BUTTONS_WIDTH = 286
_TITLE_SIZE = 31
_MOST_OF_THE_STAGE = 0.55  # past this the words scroll
_MANY_LETTERS = 400  # a step with more than this is set in smaller type


def draw_words(player: Player, finding: Text, area: Rect) -> Rect:
    """Returns the strip that it took, which allows for the answer so that nothing jumps."""
    step, palette = player.step, theme.palette()
    width = area.width - 2 * theme.PADDING - imgui.get_style().scrollbar_size
    title, live = _set_title(step, finding, width)
    around = 22 + (title.height + 7) * bool(step.title)
    room = max(area.height * _MOST_OF_THE_STAGE - around, 1)
    words = step.text, step.question, step.answer
    size = theme.sized(theme.LARGE) if sum(map(len, words)) <= _MANY_LETTERS else theme.BODY
    whole, shown = _set_words(words, player.answering, palette, width, size, theme.density())
    strip = area._replace(height=round(min(whole.height, room) + around))
    with widgets.region(f"lesson step {player.stop.number}", strip, scrolls=True):
        if step.title:
            _draw_title(title, live, width)
        shown.place()
    return strip


def draw_buttons(session: Session, player: Player, area: Rect) -> None:
    with widgets.region("lesson buttons", area):
        imgui.set_cursor_screen_pos((area.x, area.y + (area.height - imgui.get_frame_height()) / 2))
        for label, clicks in (("◀##back", -1), ("▶##next", 1)):
            tip = f"{'Next' if clicks > 0 else 'Back'}. Key: {key_for(Action.STEP, clicks)}"
            if widgets.button(label, tip, 36):
                session.perform(Action.STEP, clicks)
            imgui.same_line()
        count = f"{player.stop.number} / {len(player.lesson.steps)}"
        widgets.row_label(bold(count), 62)
        if widgets.button("Again", f"Show this step of “{player.lesson.title}” afresh.", 60):
            session.go_to(player.stop)
        imgui.same_line()
        if widgets.button("Leave", "End the lesson. The lab stays as it is.", 60):
            session.player = None


def _set_title(step: Step, finding: Text, width: float) -> tuple[typeset.Setting, typeset.Setting]:
    """The title, and the lab's live number if there is room for it on the same line."""
    title = typeset.set_block(bold(one_line(step.title)), theme.sized(_TITLE_SIZE), width)
    live = typeset.set_block(finding, theme.sized(theme.LARGE))
    return title, live if title.width + live.width + 12 <= width else typeset.set_block("")


def _draw_title(title: typeset.Setting, live: typeset.Setting, width: float) -> None:
    x, y = imgui.get_cursor_screen_pos()
    title.draw(x, y)
    live.draw(x + width - live.width, y + (title.size - live.height) / 2)
    imgui.dummy((1, title.height + 1))


@lru_cache(maxsize=4)
def _set_words(
    words: tuple[str, str, str],
    revealed: bool,
    palette: Palette,
    width: float,
    size: float,
    _density: float,
) -> tuple[typeset.Setting, typeset.Setting]:
    """All of the words, and those that are on show so far."""
    text, question, answer = (paragraphs(source, palette.extras[1]) for source in words)
    asked = [*text, *_led(question, "Predict: ", palette.accent)]
    answered = [*asked, *_led(answer, "Answer: ", palette.accent)]
    whole = typeset.stack(answered, size, width)
    return whole, whole if revealed else typeset.stack(asked, size, width)


def _led(blocks: tuple[Paragraph, ...], lead: str, colour: Colour) -> list[Paragraph]:
    return [(Span(lead, colour, bold=True), *blocks[0]), *blocks[1:]] if blocks else []
