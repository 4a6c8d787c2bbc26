"""Lays a scene out on the stage, draws its words, and reports what the mouse does to it."""

from dataclasses import dataclass, field

from imgui_bundle import imgui

from quatlab.scene.stage import Board, Meter, Plot, Rect, Scene, View
from quatlab.scene.text import Text, bold, run_on
from quatlab.ui import labels, plots, theme, typeset, widgets

HEADLINE_HEIGHT = 64
_MARGIN = 10
_METER_HEIGHT = 36
_TOO_SMALL = 24  # a tile with a side under this is left empty


@dataclass
class Staged:
    views: list[tuple[Rect, View]] = field(default_factory=list)  # for the renderer to fill
    drag: tuple[str, float, float] | None = None  # a view's name, and pixels right and down
    pointer: tuple[str, float, float] | None = None  # the same, from the middle: right and up
    wheel: float = 0.0
    cursor: float | None = None  # a plot's cursor, as a share of its range


def draw_stage(scene: Scene, area: Rect, headline: bool = True) -> Staged:
    staged = Staged()
    with widgets.region("stage", area):
        if headline:
            strip = area._replace(height=HEADLINE_HEIGHT).inset(theme.PADDING, 3)
            _set_headline(scene.headline, strip).draw_centred(strip)
            area = area._replace(y=area.y + HEADLINE_HEIGHT, height=area.height - HEADLINE_HEIGHT)
        for index, (share, tile) in enumerate(scene.tiles):
            rect = area.part(share)
            if min(rect.width, rect.height) < _TOO_SMALL:
                continue
            imgui.push_clip_rect((rect.x, rect.y), (rect.right, rect.bottom), True)
            if isinstance(tile, View):
                _draw_view(tile, rect, staged, index)
            elif isinstance(tile, Plot):
                _draw_plot(tile, rect.inset(_MARGIN, 6), staged, index)
            else:
                _draw_board(tile, rect.inset(_MARGIN, 6))
            _draw_borders(rect, left=share.x > 0)
            imgui.pop_clip_rect()
    return staged


def _set_headline(headline: Text, strip: Rect) -> typeset.Setting:
    """A sentence that only just overflows is shrunk, so as not to leave one word on a line."""
    unwrapped = typeset.fit_line(headline, theme.LARGE, strip.width)
    if unwrapped.size > theme.BODY and unwrapped.height <= strip.height:
        return unwrapped
    as_broken = typeset.fit([headline], theme.LARGE, strip.width, strip.height)
    if as_broken.size >= theme.BODY:
        return as_broken
    return typeset.fit([run_on(headline)], theme.LARGE, strip.width, strip.height)


def _draw_borders(rect: Rect, left: bool) -> None:
    canvas, colour = imgui.get_window_draw_list(), theme.packed(theme.palette().line)
    canvas.add_rect_filled((rect.x, rect.y), (rect.right, rect.y + 1), colour)
    if left:
        canvas.add_rect_filled((rect.x, rect.y), (rect.x + 1, rect.bottom), colour)


def _draw_board(board: Board, rect: Rect) -> None:
    typeset.fit(board.blocks, theme.LARGE - 1, rect.width, rect.height).draw_centred(rect)


def _draw_plot(plot: Plot, rect: Rect, staged: Staged, index: int) -> None:
    imgui.set_cursor_screen_pos((rect.x, rect.y))
    cursor = plots.plot(f"plot {index}", plot, rect.width, rect.height)
    if cursor is not None:
        low, high = plot.x_range
        staged.cursor = (cursor - low) / (high - low)


def _draw_view(view: View, rect: Rect, staged: Staged, index: int) -> None:
    picture = _draw_surround(view, rect)
    if min(picture.width, picture.height) < _TOO_SMALL:
        return
    if view.aspect:
        picture = picture.inset(6, 4)
        width = min(picture.width, picture.height * view.aspect)
        picture = picture.inset(
            (picture.width - width) / 2, (picture.height - width / view.aspect) / 2
        )
        corners = (picture.x, picture.y), (picture.right, picture.bottom)
        imgui.get_window_draw_list().add_rect(*corners, theme.packed(theme.palette().muted))
    staged.views.append((picture, view))
    labels.draw_labels(view, picture)

    imgui.set_cursor_screen_pos((picture.x, picture.y))
    imgui.invisible_button(f"view {view.name} {index}", (picture.width, picture.height))
    io = imgui.get_io()
    if imgui.is_item_active() and not imgui.is_item_activated():
        dx, dy = io.mouse_delta
        staged.drag = (view.name, dx, dy) if dx or dy else None
    if imgui.is_item_active() and imgui.is_mouse_pos_valid():
        x, y = io.mouse_pos
        staged.pointer = (
            view.name,
            x - picture.x - picture.width / 2,
            picture.y + picture.height / 2 - y,
        )
    if imgui.is_item_hovered():
        staged.wheel = io.mouse_wheel


def _draw_surround(view: View, rect: Rect) -> Rect:
    """Draws the title, caption and meter, and returns what room is left for the picture."""
    inner, top, bottom = rect.inset(_MARGIN, 0), rect.y, rect.bottom
    if view.title:
        size = theme.LARGE - 2 if rect.width > 250 else theme.BODY
        line = inner._replace(y=top + 1, height=size + 8)
        typeset.fit_line(view.title, size, inner.width).draw_centred(line)
        top = line.bottom
    if view.meter:
        bottom -= _METER_HEIGHT
        _draw_meter(view.meter, inner._replace(y=bottom, height=_METER_HEIGHT))
    if view.caption:
        words = typeset.fit([view.caption], theme.BODY, inner.width, 2.3 * theme.BODY)
        height = words.height + 10
        bottom -= height
        words.draw_centred(inner._replace(y=bottom, height=height))
    return rect._replace(y=top, height=bottom - top)


def _draw_meter(meter: Meter, rect: Rect) -> None:
    rect = rect.inset(max(rect.width - 560, 0) / 2, 0)
    name = typeset.fit_line(meter.name, theme.BODY, rect.width * 0.45)
    reading = typeset.set_block(bold(meter.reading, meter.colour), theme.LARGE)
    middle = rect.y + rect.height / 2
    name.draw(rect.x, middle - name.height / 2)
    reading.draw(rect.right - reading.width, middle - reading.height / 2)
    left, right = rect.x + name.width + 10, rect.right - reading.width - 10
    canvas, track = imgui.get_window_draw_list(), theme.packed(theme.palette().line)
    canvas.add_rect_filled((left, middle - 7), (right, middle + 7), track, 4)
    if (filled := (right - left) * meter.value) > 0.5:
        canvas.add_rect_filled(
            (left, middle - 7), (left + filled, middle + 7), theme.packed(meter.colour), 4
        )
