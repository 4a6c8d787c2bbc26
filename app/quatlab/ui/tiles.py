"""Draws one tile of a pane: a view with its title and labels, a plot, or a board of formulas."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from imgui_bundle import imgui

from quatlab.scene.elements import Board, Meter, Plot, Rect, Tile, View
from quatlab.scene.handles import HandleDrag
from quatlab.scene.text import bold
from quatlab.ui import labels, plots, text_layout, theme
from quatlab.ui.drag_controller import DragController, ViewDrag
from quatlab.ui.projection import ScreenProjection

MARGIN = 10
CORNER = 30  # kept free at a tile's top right, for its pane's button
_MIN_TILE_SIDE = 24  # a tile with a side under this is left empty
_MIN_BAR_WIDTH = 60
_MIN_PICTURE = 0.55  # of a view's height; a caption that would take more is left out


class TextSizes(NamedTuple):
    title: float
    label: float
    large_label: float
    board: float


# Chosen by a pane's role in the scene, not by its size, which shrinks as the text scale grows.
SECONDARY, MAIN, ENLARGED = (
    TextSizes(20, 20, 26, 21),
    TextSizes(24, 23, 36, 24),
    TextSizes(26, 25, 40, 34),
)
CODE = SECONDARY._replace(board=23)


@dataclass
class StageResult:
    """What a frame's stage holds, and what the mouse did to it."""

    render: Callable[[Rect, View], None] = lambda _rect, _view: None
    views: list[tuple[Rect, View]] = field(default_factory=list)
    panes: dict[str, Rect] = field(default_factory=dict)  # those that had room
    mouse: HandleDrag | ViewDrag | None = None
    wheel: float = 0.0
    cursor: float | None = None  # a plot's cursor, as a fraction of its range
    enlarged_pane: str | None = (
        None  # the pane to show by itself from now on; empty for all of them
    )


def lay_out_board(board: Board, sizes: TextSizes, width: float) -> text_layout.LaidOut:
    return text_layout.stack(
        board.blocks, theme.font_size(sizes.board), width - 2 * MARGIN - CORNER / 2
    )


def draw_tile(
    tile: Tile, rect: Rect, sizes: TextSizes, result: StageResult, drags: DragController
) -> None:
    if min(rect.width, rect.height) < _MIN_TILE_SIDE:
        return
    imgui.push_clip_rect((rect.x, rect.y), (rect.right, rect.bottom), True)
    if isinstance(tile, View):
        _draw_view(tile, rect, sizes, result, drags)
    elif isinstance(tile, Plot):
        _draw_plot(tile, rect.inset(MARGIN, 6), result)
    else:
        _draw_board(tile, sizes, rect)
    imgui.pop_clip_rect()


def _draw_board(board: Board, sizes: TextSizes, rect: Rect) -> None:
    """Draws a board centred in its tile, or with scroll bars if it does not fit."""
    words = lay_out_board(board, sizes, rect.width)
    inner = rect._replace(width=rect.width - CORNER / 2).inset(MARGIN, 4)
    if words.width <= inner.width + 1 and words.height <= inner.height:
        words.draw_centred(inner)
        return
    imgui.set_cursor_screen_pos((inner.x, inner.y))
    size = max(inner.width - CORNER / 2, 1), max(inner.height, 1)
    imgui.begin_child("board", size, 0, imgui.WindowFlags_.horizontal_scrollbar)
    lay_out_board(board, sizes, rect.width - CORNER).place()  # clear of the scroll bar
    imgui.end_child()


def _draw_plot(plot: Plot, rect: Rect, result: StageResult) -> None:
    imgui.set_cursor_screen_pos((rect.x, rect.y))
    cursor = plots.plot(plot, rect.width, rect.height, CORNER)
    if cursor is not None:
        low, high = plot.x_range
        result.cursor = (cursor - low) / (high - low)


def _draw_view(
    view: View, rect: Rect, sizes: TextSizes, result: StageResult, drags: DragController
) -> None:
    button = f"view {view.name}"
    picture = drags.frozen_while_dragged(button, rect, _draw_title_and_footer(view, rect, sizes))
    if min(picture.width, picture.height) < _MIN_TILE_SIDE:
        return
    if view.sky:  # a gap, or two skies side by side would read as one
        picture = picture.inset(3, 0)
    if view.aspect:
        picture = picture.inset(6, 4)
        width = min(picture.width, picture.height * view.aspect)
        picture = picture.inset(
            (picture.width - width) / 2, (picture.height - width / view.aspect) / 2
        )
        corners = (picture.x, picture.y), (picture.right, picture.bottom)
        imgui.get_window_draw_list().add_rect(*corners, theme.packed(theme.palette().muted))
    result.views.append((picture, view))
    result.render(picture, view)
    screen_projection = ScreenProjection(view.camera, picture)
    imgui.set_cursor_screen_pos((picture.x, picture.y))
    imgui.set_next_item_allow_overlap()
    imgui.invisible_button(button, (picture.width, picture.height))
    result.mouse = drags.follow(view, screen_projection) or result.mouse
    if imgui.is_item_hovered():
        result.wheel = imgui.get_io().mouse_wheel
    # A clip of their own puts the labels in their own batch, so the title is not redrawn with them.
    imgui.push_clip_rect((picture.x, picture.y), (picture.right, picture.bottom), True)
    labels.draw_labels(
        view, screen_projection, (theme.font_size(sizes.label), theme.font_size(sizes.large_label))
    )
    imgui.pop_clip_rect()


def _draw_title_and_footer(view: View, rect: Rect, sizes: TextSizes) -> Rect:
    """Draws the title, caption and meter, and returns what room is left for the picture."""
    inner, top, bottom = rect.inset(MARGIN, 0), rect.y, rect.bottom
    if view.title:
        room = inner._replace(width=inner.width - CORNER + MARGIN)
        title = text_layout.lay_out(view.title, theme.font_size(sizes.title), room.width)
        room = inner if title.width + 2 * CORNER < rect.width else room
        if title.height + 10 <= rect.height:
            title.draw_centred(room._replace(y=top + 1, height=title.height + 9))
            top += title.height + 10
    if view.meter:
        reading = bold(view.meter.reading, view.meter.colour)
        words = text_layout.lay_out(reading, theme.font_size(sizes.large_label))
        if bottom - top >= (height := words.height + 6):
            bottom -= height
            _draw_meter(view.meter, words, inner._replace(y=bottom, height=height))
    if view.caption:
        words = text_layout.lay_out(view.caption, theme.font_size(sizes.label), inner.width)
        if bottom - top - (height := words.height + 10) >= _MIN_PICTURE * rect.height:
            bottom -= height
            words.draw_centred(inner._replace(y=bottom, height=height))
    return rect._replace(y=top, height=bottom - top)


def _draw_meter(meter: Meter, reading: text_layout.LaidOut, rect: Rect) -> None:
    """Draws a meter's name, bar and reading. The bar is left out if there is little room."""
    rect, name = rect.inset(max(rect.width - 340, 0) / 2, 0), text_layout.lay_out(meter.name)
    middle = rect.y + rect.height / 2
    left, right = rect.x + name.width + 10, rect.right - reading.width - 10
    if right < left + _MIN_BAR_WIDTH:
        rect = rect.inset(max(right - left + 10, 0) / 2, 0)
    name.draw(rect.x, middle - name.height / 2)
    reading.draw(rect.right - reading.width, middle - reading.height / 2)
    if right < left + _MIN_BAR_WIDTH:
        return
    draw_list, track = imgui.get_window_draw_list(), theme.packed(theme.palette().line)
    draw_list.add_rect_filled((left, middle - 7), (right, middle + 7), track, 4)
    if (filled := (right - left) * meter.value) > 0.5:
        draw_list.add_rect_filled(
            (left, middle - 7), (left + filled, middle + 7), theme.packed(meter.colour), 4
        )
