"""The controls that panels are made of. Each takes a value and returns it, changed or not."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from math import ceil, isfinite
from typing import TypeVar

from imgui_bundle import ImVec4, imgui

from quatlab.scene.elements import Rect
from quatlab.scene.palette import Colour, mixed
from quatlab.scene.text import Block, Span, Text, bold
from quatlab.ui import text_layout, theme, widget_memory

T = TypeVar("T")
Options = Mapping[T, tuple[str, str]]  # for each value, its label and its tooltip

_Flags = imgui.WindowFlags_
_FIXED = (
    _Flags.no_title_bar | _Flags.no_resize | _Flags.no_move | _Flags.no_nav_focus
    | _Flags.no_background | _Flags.no_bring_to_front_on_focus
    | _Flags.no_focus_on_appearing  # which would end the typing that made it appear
)  # fmt: skip
_UNSCROLLED = _FIXED | _Flags.no_scrollbar | _Flags.no_scroll_with_mouse
_CLAMPED = imgui.SliderFlags_.always_clamp
_NUMBER_WIDTH = 74


@contextmanager
def region(name: str, area: Rect, scrolls: bool = False) -> Iterator[None]:
    """Opens a fixed part of the window. The renderer paints its background, which is faster."""
    imgui.set_next_window_pos((area.x, area.y))
    imgui.set_next_window_size((max(area.width, 1), max(area.height, 1)))
    imgui.begin(name, flags=_FIXED if scrolls else _UNSCROLLED)
    yield
    imgui.end()


def rule_along_top(area: Rect) -> None:
    """Draws a thin line along the top of a region, margins included."""
    draw_list, corners = imgui.get_window_draw_list(), ((area.x, area.y), (area.right, area.y + 1))
    draw_list.push_clip_rect(*corners)
    draw_list.add_rect_filled(*corners, theme.packed(theme.palette().line))
    draw_list.pop_clip_rect()


def free_width() -> float:
    return max(imgui.get_content_region_avail().x, 1)


def item_width(count: int, width: float | None = None) -> float:
    """The width of each of `count` widgets that fill a row."""
    gaps = imgui.get_style().item_spacing.x * (count - 1)
    return max(((width or free_width()) - gaps) / count, 1)


def last_rect() -> Rect:
    corner, size = imgui.get_item_rect_min(), imgui.get_item_rect_size()
    return Rect(corner.x, corner.y, size.x, size.y)


def tooltip(text: str) -> None:
    """Explains the widget just drawn, unless there has been a click or a key press over it."""
    if imgui.is_item_active():
        dismiss_tooltip()
    if not imgui.is_item_hovered(imgui.HoveredFlags_.for_tooltip):
        return
    # Known by its place and not its id, which changes with a label such as the step counter's.
    used_at, box = widget_memory.current().pointer_at_last_use, last_rect()
    if used_at and box.x <= used_at[0] <= box.right and box.y <= used_at[1] <= box.bottom:
        return
    widget_memory.current().pointer_at_last_use = None
    if text and not imgui.get_io().want_text_input and imgui.begin_tooltip():
        text_layout.lay_out(text, width=min(340, imgui.get_io().display_size.x - 40)).place()
        imgui.end_tooltip()


def dismiss_tooltip() -> None:
    """Hides the tooltip of whatever is under the pointer, where it would cover the result."""
    x, y = imgui.get_mouse_pos()
    widget_memory.current().pointer_at_last_use = x, y


def copy(text: str, remark: str = "") -> None:
    imgui.set_clipboard_text(text)
    widget_memory.current().announcements.append(f"Copied {text}\n{remark}".strip())


def show(*blocks: Block, tip: str = "") -> None:
    text_layout.stack(blocks, theme.BODY, free_width()).place()
    if tip:
        tooltip(tip)


def note(text: str) -> None:
    show(Span(text, theme.palette().muted))


def heading(text: str) -> None:
    imgui.dummy((0, 3))
    show(bold(text))


def section(title: str, tip: str, start_open: bool = False) -> bool:
    """A heading that folds away the detail under it."""
    flags = imgui.TreeNodeFlags_.default_open if start_open else 0
    imgui.push_style_color(imgui.Col_.header, ImVec4(*theme.CLEAR))
    imgui.push_font(theme.font(bold=True), 0)
    is_open = imgui.collapsing_header(title, flags)
    imgui.pop_font()
    imgui.pop_style_color()
    if imgui.is_item_toggled_open() and is_open:
        imgui.set_scroll_here_y(0)  # or it might open out of sight
    box, line = last_rect(), theme.packed(theme.palette().line)
    imgui.get_window_draw_list().add_line((box.x, box.y - 2), (box.right, box.y - 2), line)
    tooltip(tip)
    return is_open


def button(
    label: str, tip: str, width: float = 0, chosen: bool = False, colour: Colour | None = None
) -> bool:
    """A button, filled in if `chosen`. As in imgui, what follows ## only tells buttons apart."""
    palette = theme.palette()
    fill = colour or palette.text
    text = Span(label.partition("##")[0], palette.background if chosen else colour, bold=chosen)
    width = width or _label_width(label) + 18
    if chosen:
        imgui.push_style_color(imgui.Col_.button, ImVec4(*fill))
        for state in (imgui.Col_.button_hovered, imgui.Col_.button_active):
            imgui.push_style_color(state, ImVec4(*mixed(fill, palette.text, 0.2)))
    clicked = imgui.button(f"##{label}", (width, 0))
    if chosen:
        imgui.pop_style_color(3)
    text_layout.lay_out(text).draw_centred(last_rect())
    tooltip(tip)
    return clicked


def _label_width(label: str) -> float:
    return text_layout.lay_out(bold(label.partition("##")[0])).width


def toggles(
    name: str,
    options: Options[T],
    chosen: Collection[T],
    columns: int = 0,
    colours: Mapping[T, Colour] | None = None,
) -> T | None:
    """Rows of buttons with those `chosen` filled in. Returns the one clicked, if any.

    With no `columns`, there are as many as the labels have room for.
    """
    if not columns:
        widest = max(_label_width(label) for label, _ in options.values())
        fitting = [count for count in range(1, len(options) + 1) if item_width(count) >= widest + 4]
        columns = ceil(len(options) / ceil(len(options) / max(fitting, default=1)))
    width, clicked = item_width(columns), None
    for index, (option, (label, tip)) in enumerate(options.items()):
        if index % columns:
            imgui.same_line()
        if button(f"{label}##{name}", tip, width, option in chosen, (colours or {}).get(option)):
            clicked = option
    return clicked


def choice(
    name: str,
    options: Options[T],
    value: T | None,
    columns: int = 0,
    colours: Mapping[T, Colour] | None = None,
) -> T | None:
    """Buttons with `value` filled in. Returns the one clicked, if any."""
    return toggles(name, options, [] if value is None else [value], columns, colours)


def switch(
    name: str,
    options: Options[T],
    value: T,
    columns: int = 0,
    colours: Mapping[T, Colour] | None = None,
) -> T:
    clicked = choice(name, options, value, columns, colours)
    return value if clicked is None else clicked


def checkbox(label: str, value: bool, tip: str, colour: Colour | None = None) -> bool:
    imgui.push_style_color(imgui.Col_.text, ImVec4(*(colour or theme.palette().text)))
    _, value = imgui.checkbox(label, value)
    imgui.pop_style_color()
    tooltip(tip)
    return value


def row_label(label: Text, width: float) -> None:
    """Names the widget that follows on the same row."""
    x, y = imgui.get_cursor_screen_pos()
    laid_out = text_layout.lay_out(label)
    laid_out.draw(x, y + (imgui.get_frame_height() - laid_out.height) / 2)
    imgui.dummy((max(width, laid_out.width), imgui.get_frame_height()))
    imgui.same_line()


def dropdown(name: str, options: Options[T], shown: str, tip: str, width: float = 0) -> T | None:
    """A list to pick from. Returns the option picked, if any."""
    picked = None
    imgui.set_next_item_width(width or free_width())
    if imgui.begin_combo(f"##{name}", shown, imgui.ComboFlags_.height_large):
        for option, (label, option_tip) in options.items():
            if imgui.selectable(label, label == shown)[0]:
                picked = option
            tooltip(option_tip)
        imgui.end_combo()
    else:
        tooltip(tip)
    return picked


def select(name: str, options: Options[T], value: T, tip: str, width: float = 0) -> T:
    picked = dropdown(name, options, options[value][0], tip, width)
    return value if picked is None else picked


def number(
    name: str,
    value: float,
    limits: tuple[float, float],
    tip: str,
    width: float,
    decimals: int = 2,
    unit: str = "",
    colour: Colour | None = None,
) -> float:
    """A field to drag or type in. What is typed is clamped, and junk leaves the value alone."""
    imgui.set_next_item_width(width)
    imgui.push_style_color(imgui.Col_.text, ImVec4(*(colour or theme.palette().text)))
    speed = 0.5 if unit == "°" else 0.005 * min(limits[1] - limits[0], 4)
    flags = _CLAMPED | imgui.SliderFlags_.no_round_to_format
    # Round off noise first, as `text.angle` does, so that the two agree. Adding 0 turns −0 into 0.
    shown = round(round(value, 9), decimals) + 0.0
    # A narrow field shrinks its digits rather than lose one, and is padded to keep its height.
    needed = text_layout.lay_out(f"{shown:.{decimals}f}{unit}").width
    size = max(int(theme.BODY * min((width - 5) / needed, 1)), theme.BODY // 2)
    imgui.push_style_var(imgui.StyleVar_.frame_padding, (2, (imgui.get_frame_height() - size) / 2))
    imgui.push_font(None, size)
    changed, edited = imgui.drag_float(
        f"##{name}", shown, speed, *limits, f"%.{decimals}f{unit}", flags
    )
    imgui.pop_font()
    imgui.pop_style_var()
    imgui.pop_style_color()
    tooltip(f"{tip} Drag it, or click and type.")
    return _clean_and_clamp(edited, limits) if changed and isfinite(edited) else value


def text_field(name: str, text: str, hint: str, tip: str, lines: int = 1, width: float = 0) -> str:
    if lines == 1:
        imgui.set_next_item_width(width or free_width())
        _, text = imgui.input_text(f"##{name}", text)
    else:
        size = free_width(), lines * theme.BODY + 10
        _, text = imgui.input_text_multiline(
            f"##{name}", text, size, imgui.InputTextFlags_.word_wrap
        )
    if not text and not imgui.is_item_active():
        box = last_rect()
        text_layout.lay_out(Span(hint, theme.palette().muted)).draw(box.x + 8, box.y + 4)
    tooltip(tip)
    return text


def entered() -> bool:
    """Whether Enter has just been pressed in the field drawn last."""
    return imgui.is_item_deactivated() and imgui.is_key_pressed(imgui.Key.enter, False)


def list_row(name: str, label: Text, tip: str = "", chosen: bool = False, lead: str = "") -> bool:
    """A line of a list, to be clicked. `lead` goes in a margin at its left."""
    (x, y), margin = imgui.get_cursor_screen_pos(), 32 if lead else 0
    words = text_layout.lay_out(label, theme.BODY, max(free_width() - margin, 1))
    clicked = imgui.selectable(f"##{name}", chosen, 0, (free_width(), words.height))[0]
    if imgui.is_item_visible():
        text_layout.lay_out(Span(lead, theme.palette().muted)).draw(x + 3, y)
        words.draw(x + margin, y)
    tooltip(tip)
    return clicked


def numbers(
    name: str,
    values: Sequence[float],
    limits: tuple[float, float],
    tips: Sequence[str],
    colours: Sequence[Colour | None],
    decimals: int = 2,
    unit: str = "",
) -> list[float]:
    """A row of number fields."""
    width, edited = item_width(len(values)), []
    for index, (value, tip, colour) in enumerate(zip(values, tips, colours, strict=False)):
        if index:
            imgui.same_line()
        edited.append(number(f"{name} {index}", value, limits, tip, width, decimals, unit, colour))
    return edited


def slider(
    label: str,
    value: float,
    limits: tuple[float, float],
    tip: str,
    decimals: int = 2,
    unit: str = "",
    colour: Colour | None = None,
    label_width: float = 58,
    typed_limits: tuple[float, float] | None = None,
) -> float:
    row_label(Span(label.partition("##")[0], colour), label_width)
    imgui.set_next_item_width(max(free_width() - _NUMBER_WIDTH - 6, 1))
    for part in (imgui.Col_.frame_bg, imgui.Col_.frame_bg_hovered, imgui.Col_.frame_bg_active):
        imgui.push_style_color(part, ImVec4(*theme.CLEAR))
    flags = _CLAMPED | imgui.SliderFlags_.no_input
    changed, edited = imgui.slider_float(f"##{label}", value, *limits, "", flags)
    imgui.pop_style_color(3)
    if changed:  # whole degrees, so that 90° can be hit
        value = _clean_and_clamp(round(edited, 0 if unit == "°" else 2), limits)
    _draw_track(last_rect(), (value - limits[0]) / (limits[1] - limits[0]), colour)
    tooltip(tip)
    imgui.same_line()
    return number(
        f"{label} value", value, typed_limits or limits, tip, _NUMBER_WIDTH, decimals, unit, colour
    )


def _clean_and_clamp(edited: float, limits: tuple[float, float]) -> float:
    """Rounds off imgui's float32 error, which makes 0.1 into 0.10000000149, and clamps."""
    return float(min(max(float(f"{edited:.7g}"), limits[0]), limits[1]))


def _draw_track(box: Rect, fraction: float, colour: Colour | None) -> None:
    draw_list, palette = imgui.get_window_draw_list(), theme.palette()
    track, y = box.inset(8, 0), box.y + box.height / 2
    thumb_x, fill = (
        track.x + track.width * min(max(fraction, 0), 1),
        theme.packed(colour or palette.text),
    )
    draw_list.add_rect_filled((track.x, y - 2), (track.right, y + 2), theme.packed(palette.line), 2)
    draw_list.add_rect_filled((track.x, y - 2), (thumb_x, y + 2), fill, 2)
    draw_list.add_circle_filled((thumb_x, y), 9 if imgui.is_item_hovered() else 8, fill)
