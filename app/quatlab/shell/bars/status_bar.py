"""The bottom bar: key hints or a notice, and the progress of any export."""

from functools import lru_cache

from imgui_bundle import imgui

from quatlab.keys import BINDINGS, Action, on_this_platform
from quatlab.labs.registry import LABS
from quatlab.scene.elements import Rect
from quatlab.scene.palette import Palette
from quatlab.scene.text import Span, bold
from quatlab.shell.commands import export_commands
from quatlab.shell.state.notices_and_dialogs import Notice
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

Caps = tuple[str, ...]
HEIGHT = 38
_PROGRESS_WIDTH = 330
_GAP = 18  # between hints
# The last to be dropped comes first. A lab's own keys go before any of these, its last key first.
_HINT_PRIORITY = Action.HELP, Action.CODE, Action.STEP, Action.CHOOSE, Action.CONTENTS


def bar_height(session: Session, width: float) -> float:
    if not session.message:
        return HEIGHT
    room = width - _PROGRESS_WIDTH if session.export else width
    return max(_lay_out_notice(session.message, room).height + 16, HEIGHT)


def draw_bottom_bar(session: Session, area: Rect) -> None:
    with widgets.region("bottom bar", area):
        if session.export:
            area = area._replace(width=max(area.width - _PROGRESS_WIDTH, 1))
            _draw_progress(session, session.export.progress, area._replace(x=area.right))
        if session.message:
            _draw_notice(session, session.message, area)
            return
        hints = tuple((action, key_caps(session, action)) for action in _hinted_actions(session))
        for box, words, is_cap in _lay_out_hints(hints, area, theme.palette(), theme.density()):
            if is_cap:
                draw_cap(box, words)
            else:
                words.draw_centred(box)


def _draw_progress(session: Session, fraction: float, area: Rect) -> None:
    imgui.set_cursor_screen_pos((area.x, area.y + (area.height - imgui.get_frame_height()) / 2))
    widgets.row_label(bold(f"Exporting {fraction:.0%}"), 126)
    imgui.push_style_color(imgui.Col_.plot_histogram, theme.packed(theme.palette().accent))
    imgui.progress_bar(fraction, (110, 0), "")
    imgui.pop_style_color()
    imgui.same_line()
    if widgets.button("Cancel##export", "Stop it. No file is written.", 70):
        export_commands.cancel(session)
        session.notice = Notice("The export was cancelled.")


def key_caps(session: Session, action: Action) -> Caps:
    """The labels of an action's keys, for this user's keyboard and the current step."""
    if action is Action.CHOOSE and session.step and session.step.choices:
        return (f"1 … {len(session.step.choices)}",)
    if action is Action.LAB:
        return (f"1 … {len(LABS)}",)
    if session.arrows_step and action in (Action.STEP, Action.TURN_Y):
        return ("→", "←") if action is Action.STEP else ("Shift", "←", "→")
    flying = Action.MOVE in session.state.controller.actions
    return tuple(session.window.keyboard_layout.caps(BINDINGS[action], flying))


def _hinted_actions(session: Session) -> tuple[Action, ...]:
    """The actions to show hints for. A step that names its controls has hints for only those."""
    if not session.in_lesson:
        return *session.enabled.actions, Action.CODE, Action.HELP
    if session.editor:
        return Action.STEP, *session.enabled.actions, Action.CODE, Action.HELP
    step, keys = session.step, session.enabled.actions
    if step and step.controls is not None and not step.goal:
        keys = *session.enabled.named_keys, Action.PANEL
    return *session.lesson_keys, *keys, Action.CONTENTS, Action.CODE, Action.HELP


@lru_cache(maxsize=4)
def _lay_out_hints(
    hints: tuple[tuple[Action, Caps], ...], area: Rect, palette: Palette, _density: float
) -> tuple[tuple[Rect, text_layout.LaidOut, bool], ...]:
    """Lays out as many hints as fit: each one's key caps, and then its label."""
    caps = dict(hints)
    words = {a: text_layout.lay_out(Span(BINDINGS[a].hint, palette.muted)) for a in caps}
    widths = {a: lay_out_caps(caps[a], 0, 0)[-1][0].right + 5 + words[a].width + _GAP for a in caps}
    shown = list(dict.fromkeys(action for action in (*_HINT_PRIORITY, *caps) if action in caps))
    while shown and sum(widths[action] for action in shown) - _GAP > area.width - theme.PADDING - 8:
        shown.pop()
    pieces = []
    x, middle = area.x + theme.PADDING, area.y + area.height / 2
    for action in (action for action in caps if action in shown):
        boxes = lay_out_caps(caps[action], x, middle)
        place = Rect(boxes[-1][0].right + 5, area.y, words[action].width, area.height)
        pieces += [*((box, cap, True) for box, cap in boxes), (place, words[action], False)]
        x = place.right + _GAP
    return tuple(pieces)


def _lay_out_notice(notice: Notice, width: float) -> text_layout.LaidOut:
    buttons = sum(text_layout.lay_out(bold(label)).width + 24 for label in notice.choices)
    words = Span(notice.text, theme.palette().alert if notice.is_error else None)
    return text_layout.lay_out(words, theme.BODY, max(width - 2 * theme.PADDING - buttons, 100))


def _draw_notice(session: Session, notice: Notice, area: Rect) -> None:
    words, left = _lay_out_notice(notice, area.width), area.x + theme.PADDING
    words.draw(left, area.y + (area.height - words.height) / 2)
    top = area.y + (area.height - imgui.get_frame_height()) / 2
    imgui.set_cursor_screen_pos((left + words.width + 10, top))
    for label, choose in notice.choices.items():
        if widgets.button(label, ""):
            choose()
        imgui.same_line()
    imgui.dummy((0, 0))
    flags = imgui.HoveredFlags_.allow_when_blocked_by_active_item
    if imgui.is_mouse_clicked(0) and not imgui.is_window_hovered(flags):
        session.notice = None


def lay_out_caps(names: Caps, x: float, middle: float) -> list[tuple[Rect, text_layout.LaidOut]]:
    caps = []
    for name in names:
        cap = text_layout.lay_out(bold(on_this_platform(name)), theme.BODY)
        caps.append((box := Rect(x, middle - 12, max(cap.width + 12, 25), 25), cap))
        x = box.right + 3
    return caps


def draw_cap(box: Rect, cap: text_layout.LaidOut) -> None:
    fill = theme.packed(theme.palette().control)
    imgui.get_window_draw_list().add_rect_filled((box.x, box.y), (box.right, box.bottom), fill, 4)
    cap.draw_centred(box)
