"""Draws what the cameras store, in a box of one height so that the controls under it stay put."""

from imgui_bundle import imgui

from quatlab.labs.camera.readout_text import Gauge, Readout, numbers_in_a_line, readout
from quatlab.labs.camera.state import CameraState
from quatlab.labs.common.context import Context
from quatlab.scene.elements import Rect
from quatlab.scene.text import Span, bold
from quatlab.ui import text_layout, theme, widgets

_HEIGHT, _MARGIN = 244, 10
_TITLE_HEIGHT, _GAUGES_HEIGHT, _RULE_HEIGHT, _LINE_HEIGHT = 28, 116, 40, 22
_READING_WIDTH = 88


def draw_readout(state: CameraState, context: Context) -> None:
    palette, (x, y) = theme.palette(), imgui.get_cursor_screen_pos()
    box = Rect(x, y + 2, widgets.free_width(), _HEIGHT)
    corners = (box.x, box.y), (box.right, box.bottom)  # a filled box would be slow with no GPU
    imgui.get_window_draw_list().add_rect(*corners, theme.packed(palette.line), 8)
    inner = box.inset(_MARGIN, _MARGIN - 2)
    stored = [readout(state, kind, context) for kind in state.model.shown]
    if len(stored) == 1:
        _draw_whole(stored[0], inner)
    else:
        for side, one, half in zip(("Left", "Right"), stored, inner.rows(1, 1), strict=True):
            _draw_brief(side, one, half)
    imgui.dummy((box.width, _HEIGHT + 4))


def _draw_whole(stored: Readout, area: Rect) -> None:
    text_layout.lay_out(stored.title).draw(area.x, area.y + 2)
    numbers = area._replace(y=area.y + _TITLE_HEIGHT, height=_GAUGES_HEIGHT)
    if stored.matrix:
        text_layout.lay_out(stored.matrix, theme.LARGE).draw_centred(numbers)
    else:
        names = [_lay_out_name(gauge) for gauge in stored.gauges]
        indent, rows = max(name.width for name in names) + 10, numbers.rows(*[1] * len(names))
        for gauge, name, row in zip(stored.gauges, names, rows, strict=True):
            _draw_gauge(gauge, name, row, indent)
    rule = area._replace(y=numbers.bottom + 2, height=_RULE_HEIGHT)
    _draw_rule(stored, rule, theme.LARGE + 2)
    for index, content in enumerate(stored.step or stored.idle):
        line = rule._replace(y=rule.bottom + index * _LINE_HEIGHT, height=_LINE_HEIGHT)
        text_layout.lay_out(content).draw_centred(line)


def _draw_brief(side: str, stored: Readout, area: Rect) -> None:
    what = "a matrix" if stored.matrix else "three angles" if len(stored.gauges) == 3 else "q"
    text_layout.lay_out([bold(f"{side}: "), f"stores {what}"]).draw(area.x, area.y + 2)
    numbers = area._replace(y=area.y + 22, height=area.height - 22 - 30)
    if stored.matrix:
        text_layout.lay_out(stored.matrix).draw_centred(numbers)
    elif len(stored.gauges) == 3:
        text_layout.lay_out(numbers_in_a_line(stored), theme.BODY, area.width).draw_centred(numbers)
    else:
        for gauge, cell in zip(stored.gauges, numbers.inset(0, 8).columns(1, 1, 1, 1), strict=True):
            for content, row in zip((gauge.name, gauge.reading), cell.rows(1, 1), strict=True):
                text_layout.lay_out(bold(content, gauge.colour)).draw_centred(row)
    _draw_rule(stored, area._replace(y=numbers.bottom, height=28), theme.BODY)


def _lay_out_name(gauge: Gauge) -> text_layout.LaidOut:
    keys = Span(f"  {gauge.keys}" if gauge.keys else "", theme.palette().muted)
    return text_layout.lay_out([bold(gauge.name, gauge.colour), keys], theme.BODY + 2)


def _draw_gauge(gauge: Gauge, name: text_layout.LaidOut, row: Rect, indent: float) -> None:
    """Draws a gauge's name, a bar that grows either way from zero, and its value."""
    reading = text_layout.lay_out(bold(gauge.reading, gauge.colour), theme.LARGE)
    middle = row.y + row.height / 2
    name.draw(row.x, middle - name.height / 2)
    reading.draw(row.right - reading.width, middle - reading.height / 2)
    track = Rect(row.x + indent, middle - 6, row.width - indent - _READING_WIDTH, 12)
    zero, length = track.x + track.width / 2, gauge.level * track.width / 2
    _fill(track, theme.packed(theme.palette().control), 3)
    _fill(track._replace(x=zero + min(length, 0), width=abs(length)), theme.packed(gauge.colour), 0)
    _fill(Rect(zero - 1, middle - 9, 2, 18), theme.packed(theme.palette().muted), 0)


def _draw_rule(stored: Readout, area: Rect, size: float) -> None:
    """Draws the formula, with its step lit like a pressed key while one is being made."""
    palette, (before, step, after) = theme.palette(), stored.rule
    colour = palette.background if stored.step else palette.muted
    fill = palette.text if stored.step else theme.CLEAR
    parts = before, bold(step, colour), after
    left, middle, right = (text_layout.lay_out(part, size) for part in parts)
    gap, height = 5, min(size + 7, area.height)
    x = area.x + (area.width - left.width - middle.width - right.width - 3 * gap) / 2
    top = area.y + (area.height - size) / 2
    key_top = area.y + (area.height - height) / 2
    key = Rect(x + left.width + gap, key_top, middle.width + 2 * gap, height)
    left.draw(x, top)
    _fill(key, theme.packed(fill), 6)
    middle.draw(key.x + gap, top)
    right.draw(key.right, top)


def _fill(box: Rect, colour: int, rounding: float) -> None:
    corners = (box.x, box.y), (box.right, box.bottom)
    imgui.get_window_draw_list().add_rect_filled(*corners, colour, rounding)
