"""The help page: every key, and a glossary."""

from imgui_bundle import imgui

from quatlab.keys import BINDINGS, Action
from quatlab.scene.elements import Rect
from quatlab.scene.text import Span, bold
from quatlab.shell.bars.glossary import GLOSSARY
from quatlab.shell.bars.status_bar import draw_cap, key_caps, lay_out_caps
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

_KEY_GAPS = (6, 12)  # the least and the most between one key's row and the next
_WORD_GAP = 14
_PAGES = {False: ("Keys", "Every key."), True: ("Glossary", "What the words mean.")}
_MOUSE = (
    "Drag whatever lights up under the pointer. Drag anywhere else to walk round, and use the "
    "wheel to zoom. The corner of a picture enlarges it."
)
_CONVENTIONS = (
    "Right-handed with Y up; a camera looks along its −Z. The product ab applies b first, and a·b "
    "is the dot product. Upper-case Euler orders turn about the moving axes."
)
_ROOM_FOR_TWO_COLUMNS = 1000


def draw_help(session: Session, area: Rect) -> None:
    with widgets.region("help", area, scrolls=True):
        columns = 2 if area.width > _ROOM_FOR_TWO_COLUMNS else 1
        for glossary, (name, tip) in _PAGES.items():
            if widgets.button(name, tip, 120, session.window.show_glossary == glossary):
                session.window.show_glossary = glossary
            imgui.same_line(spacing=20 if glossary else -1)
        if columns == 1:
            imgui.new_line()
        note = Span(_CONVENTIONS if session.window.show_glossary else _MOUSE, theme.palette().muted)
        widgets.show(note)
        if session.window.show_glossary:
            _draw_glossary(columns)
        else:
            _draw_keys(session, columns, area.bottom - imgui.get_style().window_padding.y)


def _draw_glossary(columns: int) -> None:
    width, (left, top) = widgets.item_width(columns), imgui.get_cursor_screen_pos()
    rows, bottoms = -(-len(GLOSSARY) // columns), [top] * columns
    for index, (word, meaning) in enumerate(GLOSSARY.items()):
        column = index // rows
        entry = text_layout.lay_out([bold(f"{word}.  "), meaning], theme.BODY, width - 24)
        entry.draw(left + column * width, bottoms[column] + _WORD_GAP)
        bottoms[column] += entry.height + _WORD_GAP
    imgui.dummy((1, max(bottoms) - top))


def _draw_keys(session: Session, columns: int, bottom: float) -> None:
    """Draws the key table. Gaps shrink so that the rows end above `bottom`, if they can."""
    width, (left, top) = widgets.item_width(columns), imgui.get_cursor_screen_pos()
    actions, rows = list(BINDINGS), -(-len(BINDINGS) // columns)
    parts = [
        _lay_out_keys(session, actions[i * rows : (i + 1) * rows], width) for i in range(columns)
    ]
    room = bottom - top - imgui.get_scroll_y()
    spare = min((room - sum(does.height for _, does in part)) / len(part) for _, part in parts)
    gap, lowest = min(max(int(spare), _KEY_GAPS[0]), _KEY_GAPS[1]), top
    for column, (indent, part) in enumerate(parts):
        x, y = left + column * width, top + gap / 2
        for action, does in part:
            for box, cap in lay_out_caps(key_caps(session, action), x, y + theme.BODY / 2):
                draw_cap(box, cap)
            does.draw(x + indent, y)
            y += does.height + gap
        lowest = max(lowest, y - gap / 2)
    imgui.dummy((1, lowest - top))


def _lay_out_keys(
    session: Session, actions: list[Action], width: float
) -> tuple[float, list[tuple[Action, text_layout.LaidOut]]]:
    """Lays out one column. Returns the width for its key caps, and each action's description."""
    indent = max(lay_out_caps(key_caps(session, a), 0, 0)[-1][0].right for a in actions) + 13
    room = max(width - indent - 10, 1)
    return indent, [(a, text_layout.lay_out(BINDINGS[a].does, theme.BODY, room)) for a in actions]
