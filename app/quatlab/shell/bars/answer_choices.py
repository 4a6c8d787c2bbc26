"""A question's choices, as large buttons in a row or a stack."""

from imgui_bundle import imgui

from quatlab.keys import Action
from quatlab.lessons.lesson import Step
from quatlab.lessons.markdown import one_line, paragraphs
from quatlab.lessons.player import Player
from quatlab.scene.elements import Rect
from quatlab.scene.text import Span, bold
from quatlab.shell.commands import actions
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

_GAP, _MARGIN = 8, 6
_KEY_WIDTH = 36  # for the number of its key, and later its tick or cross


def height(step: Step, width: float, size: float, stacked: bool) -> float:
    return _lay_out_choices(step, width, size, stacked)[-1][0].bottom


def draw_choices(
    session: Session, player: Player, width: float, size: float, stacked: bool
) -> None:
    x, y = imgui.get_cursor_screen_pos()
    palette, canvas = theme.palette(), imgui.get_window_draw_list()
    for index, (place, words) in enumerate(_lay_out_choices(player.step, width, size, stacked)):
        box, right = place._replace(x=x + place.x, y=y + place.y), player.step.choices[index].right
        imgui.set_cursor_screen_pos((box.x, box.y))
        if imgui.button(f"##choice {index + 1}", (box.width, box.height)):
            actions.perform(session, Action.CHOOSE, index)
        widgets.tooltip(f"Key: {index + 1}")
        mark = Span(str(index + 1), palette.muted)
        if index == player.picked or (right and player.answering):
            mark = bold("✔", palette.text) if right else bold("✘", palette.alert)
            corners = (box.x, box.y), (box.right, box.bottom)
            canvas.add_rect(*corners, theme.packed(mark.colour or palette.text), 5, 3)
        key = box._replace(width=_KEY_WIDTH - 6)
        text_layout.lay_out(mark).draw_centred(key)
        divider = (key.right, box.y + 5), (key.right, box.bottom - 5)
        canvas.add_line(*divider, theme.packed(palette.muted))
        words.draw(box.x + _KEY_WIDTH + _MARGIN, box.y + (box.height - words.height) / 2)


def _lay_out_choices(
    step: Step, width: float, size: float, stacked: bool
) -> list[tuple[Rect, text_layout.LaidOut]]:
    """Each choice's box and text: stacked at full width, or in rows of equal boxes."""
    room = max(width - _KEY_WIDTH - 2 * _MARGIN, 1)
    texts = [
        text_layout.stack(paragraphs(one_line(choice.text), theme.palette()), size, room)
        for choice in step.choices
    ]
    if stacked:
        places, y = [], 0.0
        for words in texts:
            places.append((box := Rect(0, y, width, round(words.height + size)), words))
            y = box.bottom + _GAP
        return places
    box_width = min(max(words.width for words in texts) + _KEY_WIDTH + 4 * _MARGIN, max(width, 1))
    box_height = max(words.height for words in texts) + 2 * _MARGIN
    columns = max(int((width + _GAP) / (box_width + _GAP)), 1)
    dx, dy = box_width + _GAP, box_height + _GAP
    return [
        (Rect(index % columns * dx, index // columns * dy, box_width, box_height), words)
        for index, words in enumerate(texts)
    ]
