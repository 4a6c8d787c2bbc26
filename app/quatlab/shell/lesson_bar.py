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
_TITLE_SIZE, _TITLE_HEIGHT = 31, 38
_MOST_OF_THE_STAGE = 0.42  # past this the words shrink, and then they scroll


def draw_words(player: Player, finding: Text, area: Rect) -> Rect:
    """Returns the strip that it took, which allows for the answer so that nothing jumps."""
    step, palette = player.step, theme.palette()
    width = area.width - 2 * theme.PADDING - imgui.get_style().scrollbar_size
    around = 22 + _TITLE_HEIGHT * bool(step.title)
    room = max(area.height * _MOST_OF_THE_STAGE - around, 1)
    words = step.text, step.question, step.answer
    whole, shown = _set_words(words, player.stop.revealed, palette, width, room, theme.density())
    strip = area._replace(height=round(min(whole.height, room) + around))
    with widgets.region(f"lesson step {player.stop.number}", strip, scrolls=True):
        if step.title:
            _draw_title(step, finding, width)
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


def _draw_title(step: Step, finding: Text, width: float) -> None:
    x, y = imgui.get_cursor_screen_pos()
    live = typeset.fit_line(finding, theme.LARGE, width * 0.4)
    title = typeset.fit_line(bold(one_line(step.title)), _TITLE_SIZE, width - live.width - 12)
    title.draw(x, y + (_TITLE_SIZE - title.height) / 2)
    live.draw(x + width - live.width, y + (_TITLE_SIZE - live.height) / 2)
    imgui.dummy((1, _TITLE_HEIGHT - imgui.get_style().item_spacing.y))


@lru_cache(maxsize=4)
def _set_words(
    words: tuple[str, str, str],
    revealed: bool,
    palette: Palette,
    width: float,
    height: float,
    _density: float,
) -> tuple[typeset.Setting, typeset.Setting]:
    """All of the words, and those that are on show so far."""
    text, question, answer = (paragraphs(source, palette.extras[1]) for source in words)
    asked = [*text, *_led(question, "Predict: ", palette.accent)]
    answered = [*asked, *_led(answer, "Answer: ", palette.accent)]
    whole = typeset.fit(answered, theme.LARGE, width, height, smallest=1.5 * theme.smallest())
    return whole, whole if revealed else typeset.fit(asked, whole.size, width)


def _led(blocks: tuple[Paragraph, ...], lead: str, colour: Colour) -> list[Paragraph]:
    return [(Span(lead, colour, bold=True), *blocks[0]), *blocks[1:]] if blocks else []
