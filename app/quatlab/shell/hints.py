"""The key table on screen: hints along the bottom, and the help overlay."""

from imgui_bundle import imgui

from quatlab.keys import BINDINGS, Action, Binding, on_this_platform
from quatlab.scene.stage import Rect
from quatlab.scene.text import Span, bold
from quatlab.shell.session import Notice, Session
from quatlab.ui import theme, typeset, widgets

HEIGHT = 38
_CONVENTIONS = (
    "Drag to turn the view or the object; the wheel zooms. Right-handed with Y up; a camera looks "
    "along its −Z. a·b applies b first. Upper-case Euler orders turn about the moving axes."
)


def bar_height(session: Session, width: float) -> float:
    return max(_set_notice(session.notice, width).height + 16, HEIGHT) if session.notice else HEIGHT


def draw_bottom_bar(session: Session, area: Rect) -> None:
    with widgets.region("bottom bar", area):
        if session.notice:
            _draw_notice(session, session.notice, area)
            return
        x, middle = area.x + theme.PADDING, area.y + area.height / 2
        stepping = [Action.STEP] if session.in_lesson else []
        for action in (*stepping, *session.state.actions, Action.HELP):
            binding = BINDINGS[action]
            hint = typeset.set_block(Span(binding.hint, theme.palette().muted), theme.BODY)
            if x + _caps_width(binding) + hint.width > area.right - 8:
                break
            x = _draw_caps(binding, x, middle) + 2
            hint.draw(x, middle - hint.height / 2)
            x += hint.width + 18


def draw_help(area: Rect) -> None:
    with widgets.region("help", area, scrolls=True):
        typeset.set_block(bold("Keys"), theme.LARGE).place()
        columns = 2 if area.width > 900 else 1
        width, (left, top) = widgets.share(columns), imgui.get_cursor_screen_pos()
        rows, row_height = -(-len(BINDINGS) // columns), 34
        indent = max(map(_caps_width, BINDINGS.values())) + 10
        for index, binding in enumerate(BINDINGS.values()):
            x, middle = left + index // rows * width, top + (index % rows + 0.5) * row_height
            _draw_caps(binding, x, middle)
            does = typeset.fit_line(binding.does, theme.BODY, width - indent - 10)
            does.draw(x + indent, middle - does.height / 2)
        imgui.dummy((1, rows * row_height + 6))
        widgets.note(_CONVENTIONS)


def _set_notice(notice: Notice, width: float) -> typeset.Setting:
    buttons = sum(typeset.set_block(bold(label)).width + 24 for label in notice.choices)
    words = Span(notice.text, theme.palette().alert if notice.is_error else None)
    return typeset.fit([words], theme.BODY, max(width - 2 * theme.PADDING - buttons, 100), 110)


def _draw_notice(session: Session, notice: Notice, area: Rect) -> None:
    words, left = _set_notice(notice, area.width), area.x + theme.PADDING
    words.draw(left, area.y + (area.height - words.height) / 2)
    imgui.set_cursor_screen_pos(
        (left + words.width + 10, area.y + (area.height - imgui.get_frame_height()) / 2)
    )
    for label, choose in notice.choices.items():
        if widgets.button(label, "Read the text this way."):
            choose()
        imgui.same_line()
    imgui.dummy((0, 0))
    if imgui.is_mouse_clicked(0) and not imgui.is_window_hovered(
        imgui.HoveredFlags_.allow_when_blocked_by_active_item
    ):
        session.notice = None


def _set_caps(binding: Binding) -> list[typeset.Setting]:
    return [typeset.set_block(bold(on_this_platform(cap)), theme.SMALL) for cap in binding.caps]


def _cap_width(cap: typeset.Setting) -> float:
    return max(cap.width + 12, 25)


def _caps_width(binding: Binding) -> float:
    return sum(_cap_width(cap) + 3 for cap in _set_caps(binding))


def _draw_caps(binding: Binding, x: float, middle: float) -> float:
    canvas, fill = imgui.get_window_draw_list(), theme.packed(theme.palette().control)
    for cap in _set_caps(binding):
        box = Rect(x, middle - 12, _cap_width(cap), 25)
        canvas.add_rect_filled((box.x, box.y), (box.right, box.bottom), fill, 4)
        cap.draw_centred(box)
        x = box.right + 3
    return x
