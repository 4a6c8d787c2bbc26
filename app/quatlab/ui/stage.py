"""Lays a scene's headline and panes out on the stage, each pane with a button that enlarges it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import ceil

from imgui_bundle import imgui

from quatlab.scene.elements import Board, Pane, Plot, Rect, Scene, Tile, View
from quatlab.scene.text import Grid, Text
from quatlab.ui import text_layout, theme, tiles, widgets
from quatlab.ui.drag_controller import DragController
from quatlab.ui.pane_layout import PaneRequest, lay_out_panes
from quatlab.ui.tiles import StageResult, TextSizes

HEADLINE_HEIGHT = 64
_MAX_HEADLINE_FRACTION = 0.45  # of the stage; past this it scrolls
_MIN_MAIN_SIZE = (300, 250)  # for all of the main pane's tiles together
_MIN_VIEW_SIZE, _MIN_PLOT_SIZE = (140, 160), (280, 170)  # for one tile
_SKY_WIDTH = 46  # extra width for a view that has a horizon to show
_WRAP_WIDTH = 300  # a board's sentences may be wrapped to this


def draw_stage(
    scene: Scene,
    area: Rect,
    drags: DragController,
    render: Callable[[Rect, View], None],
    headline: bool,
    buttons: bool,
) -> StageResult:
    """Draws a scene's headline and panes, handing each 3D view to `render` once it is placed."""
    result = StageResult(render)
    if headline:
        taken = _draw_headline(scene.headline, area)
        area = area._replace(y=area.y + taken, height=area.height - taken)
    with widgets.region("stage", area):
        placed = _place_panes(scene, area)
        if (code := [p for p in scene.panes if p.is_code]) and not any(
            p.is_code for p, _ in placed
        ):
            placed = [(code[0], area)]
        for index, (pane, rect) in enumerate(placed):
            imgui.push_id(index)
            sizes = _text_sizes(scene, pane.name)
            group = _merge_overflowing_boards(pane, rect, sizes)
            for place, cell in enumerate(_cells(group, rect, sizes)):
                imgui.push_id(place)
                if place < len(group):
                    tiles.draw_tile(group[place], cell, sizes, result, drags)
                _draw_borders(cell, left=cell.x > area.x + 1)
                imgui.pop_id()
            imgui.pop_id()
            result.panes[pane.name] = rect
        if buttons:
            _draw_buttons(scene, area, result)
    return result


def crowded_out(scene: Scene, area: Rect) -> set[str]:
    """The names of the panes that would have no room on a stage of this size."""
    main = scene.panes[0]
    placed = {pane.name for pane, _ in _place_panes(scene, area)}
    if _min_tile_width(main.tiles, _text_sizes(scene, main.name)) > area.width:
        placed.remove(main.name)
    return {pane.name for pane in scene.panes} - placed


def _draw_buttons(scene: Scene, area: Rect, result: StageResult) -> None:
    for pane in scene.panes:
        if pane.name in result.panes and (scene.enlarged or len(scene.panes) > 1):
            _draw_pane_button(scene, pane, result)
    if left_out := [pane for pane in scene.panes if pane.name not in result.panes]:
        _draw_overflow_menu(left_out, result.panes.get(scene.panes[0].name, area), result)


def _draw_headline(headline: Text, area: Rect) -> float:
    """Draws the headline along the top of the area, and returns the height that it took."""
    width = area.width - 2 * theme.PADDING
    words = text_layout.lay_out(headline, theme.font_size(theme.LARGE), width)
    min_height = HEADLINE_HEIGHT * words.size / theme.LARGE
    height = round(min(max(words.height + 10, min_height), area.height * _MAX_HEADLINE_FRACTION))
    strip = area._replace(height=height)
    with widgets.region("headline", strip, scrolls=words.height > height):
        if words.height > height:
            words.place()
        else:
            words.draw_centred(strip)
    return height


def _text_sizes(scene: Scene, name: str) -> TextSizes:
    several_boards = sum(isinstance(tile, Board) for tile in scene.tiles) > 1
    if scene.enlarged and not several_boards:
        return tiles.ENLARGED
    if any(pane.is_code and pane.name == name for pane in scene.panes):
        return tiles.CODE
    if name == scene.panes[0].name:
        return tiles.MAIN
    return tiles.SECONDARY._replace(board=tiles.MAIN.board + 3) if scene.chosen else tiles.SECONDARY


def _place_panes(scene: Scene, area: Rect) -> list[tuple[Pane, Rect]]:
    """Each pane that fits, with its rectangle.

    In a comparison, the sided panes take the main picture's place, laid out alike on each side.
    """
    main = scene.panes[0]
    compares = main.sided and isinstance(main.tiles[0], View)
    sided = [pane for pane in scene.panes if compares and pane.sided]
    others = [pane for pane in scene.panes[1:] if not (compares and pane.sided)]
    placed = _lay_out(scene, [main, *others], area)
    if not sided:
        return placed
    (_, block), *rest = placed
    sides = block.columns(*[1] * len(main.tiles))
    firsts = [replace(pane, tiles=pane.tiles[:1]) for pane in sided]
    whole = {pane.name: pane for pane in sided}
    return rest + [
        (
            replace(pane, tiles=[whole[pane.name].tiles[index]]),
            rect._replace(x=rect.x + side.x - block.x),
        )
        for index, side in enumerate(sides)
        for pane, rect in _lay_out(scene, firsts, sides[0])
    ]


def _lay_out(scene: Scene, panes: list[Pane], area: Rect) -> list[tuple[Pane, Rect]]:
    requests = [
        _pane_request(pane, _text_sizes(scene, pane.name), index)
        for index, pane in enumerate(panes)
    ]
    return [(panes[index], rect) for index, rect in sorted(lay_out_panes(area, requests).items())]


def _pane_request(pane: Pane, sizes: TextSizes, index: int) -> PaneRequest:
    tile_width, count = _min_tile_width(pane.tiles, sizes), len(pane.tiles)
    min_width, min_height = _MIN_MAIN_SIZE if index == 0 else (0, 0)

    def height_at(width: float) -> float:
        columns = min(max(int(width / tile_width), 1), count)
        tallest = max(_min_tile_height(tile, sizes, width / columns) for tile in pane.tiles)
        return max(ceil(count / columns) * tallest, min_height)

    stretches = not isinstance(pane.tiles[0], Board)
    width = max(tile_width * (count if pane.sided else 1), min_width)
    priority = index if pane.just_unfolded else -index
    return PaneRequest(
        width,
        height_at,
        stretches,
        pane.wide,
        pane.equal,
        priority,
        index > 0 and isinstance(pane.tiles[0], Plot),
    )


def _min_tile_width(group: Sequence[Tile], sizes: TextSizes) -> float:
    def width(tile: Tile) -> float:
        if isinstance(tile, Board):
            words = tiles.lay_out_board(tile, sizes, _WRAP_WIDTH)
            return words.width + 2 * tiles.MARGIN + tiles.CORNER / 2 + 1
        if isinstance(tile, Plot):
            return _MIN_PLOT_SIZE[0]
        return _MIN_VIEW_SIZE[0] + (_SKY_WIDTH if tile.sky else 0)

    return max(map(width, group))


def _min_tile_height(tile: Tile, sizes: TextSizes, width: float) -> float:
    if isinstance(tile, Board):
        return tiles.lay_out_board(tile, sizes, width).height + 2 * tiles.MARGIN
    return (_MIN_PLOT_SIZE if isinstance(tile, Plot) else _MIN_VIEW_SIZE)[1]


def _merge_overflowing_boards(pane: Pane, rect: Rect, sizes: TextSizes) -> Sequence[Tile]:
    """The pane's tiles, with boards that overflow it merged into one, for a single scroll bar."""
    boards = [tile for tile in pane.tiles if isinstance(tile, Board)]
    if len(boards) > 1 and _pane_request(pane, sizes, 1).height_at(rect.width) > rect.height + 1:
        return [Board([block for board in boards for block in board.blocks])]
    return pane.tiles


def _cells(group: Sequence[Tile], rect: Rect, sizes: TextSizes) -> list[Rect]:
    """The grid in which the tiles come out largest. Its last cells may be spare."""
    count, first = len(group), group[0]
    if count == 1:
        return [rect]
    if isinstance(first, View):
        aspect = first.camera.lens.half_width / first.camera.lens.half_height
        title = 2 * sizes.title

        def picture_size(columns: int) -> float:
            size = min(rect.width / columns / aspect, rect.height / ceil(count / columns) - title)
            return size * (0.8 if count % columns else 1)  # an empty cell is unsightly

        # A title that is a table cannot wrap, so each cell must be wide enough for it.
        tables = [
            tile.title for tile in group if isinstance(tile, View) and isinstance(tile.title, Grid)
        ]
        widths = [
            text_layout.lay_out(table, theme.font_size(sizes.title)).width for table in tables
        ]
        max_columns = int(rect.width / (max(widths, default=0) + tiles.CORNER + tiles.MARGIN))
        columns = max(range(1, min(max(max_columns, 1), count) + 1), key=picture_size)
    else:
        columns = min(max(int(rect.width / _min_tile_width(group, sizes)), 1), count)
    rows = rect.rows(*[1] * ceil(count / columns))
    return [cell for row in rows for cell in row.columns(*[1] * columns)]


def _draw_borders(rect: Rect, left: bool) -> None:
    draw_list, colour = imgui.get_window_draw_list(), theme.packed(theme.palette().line)
    draw_list.push_clip_rect((rect.x, rect.y), (rect.right, rect.bottom), True)
    draw_list.add_rect_filled((rect.x, rect.y), (rect.right, rect.y + 1), colour)
    if left:
        draw_list.add_rect_filled((rect.x, rect.y), (rect.x + 1, rect.bottom), colour)
    draw_list.pop_clip_rect()


def _draw_pane_button(scene: Scene, pane: Pane, result: StageResult) -> None:
    """Draws the button that enlarges a pane or, if it is enlarged, brings the others back."""
    rect = result.panes[pane.name]
    box = Rect(rect.right - tiles.CORNER, rect.y + 2, tiles.CORNER - 2, tiles.CORNER - 2)
    imgui.set_cursor_screen_pos((box.x, box.y))
    if imgui.invisible_button(f"enlarge {pane.name}", (box.width, box.height)):
        result.enlarged_pane = "" if scene.enlarged else pane.name
    palette, highlighted = theme.palette(), scene.enlarged or imgui.is_item_hovered()
    colour = theme.packed(palette.text if highlighted else palette.muted)
    x, y = box.x + box.width / 2, box.y + box.height / 2
    elbow, end = (3, 8) if scene.enlarged else (7, 3)
    for right, down in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        corner = [(end, elbow), (elbow, elbow), (elbow, end)]
        points = [(x + right * dx, y + down * dy) for dx, dy in corner]
        imgui.get_window_draw_list().add_polyline(points, colour, 1.5, 0)  # type: ignore[arg-type]
    alone = f"Show “{pane.title}” alone, and large."
    widgets.tooltip("Bring the other pictures back." if scene.enlarged else alone)


def _draw_overflow_menu(left_out: list[Pane], main: Rect, result: StageResult) -> None:
    """Draws a "+N" button whose menu lists the panes that had no room."""
    width = tiles.CORNER + 12
    imgui.set_cursor_screen_pos((main.right - width - 2, main.y + tiles.CORNER + 4))
    if widgets.button(f"+{len(left_out)}##crowded out", "Pictures that have no room.", width):
        imgui.open_popup("crowded out")
    if imgui.begin_popup("crowded out"):
        for pane in left_out:
            if imgui.selectable(f"{pane.title}##alone", False)[0]:
                result.enlarged_pane = pane.name
        imgui.end_popup()
