"""Divides the stage among panes. The main picture gets most; one with no room is left out."""

from collections.abc import Callable, Iterator, Sequence
from math import inf
from typing import NamedTuple

from quatlab.scene.elements import Rect

_SIDE_FRACTION = 0.39  # of the width, for the column beside the main picture
_WIDE_ASPECT = 2.2  # a stage wider than this for its height has no room for a wide pane
_ROW_FRACTION = 0.36  # of the height, for a row of pictures under it
_UPRIGHT_ASPECT = 1.25  # on a stage narrower than this, a row may be better than a column
_PICTURE_ASPECT = 1.25  # the width of a usual subject, over its height
_MIN_ROW_GAIN = 1.2  # how much larger a row must make the main picture


class PaneRequest(NamedTuple):
    """The least room that a pane can be read in."""

    width: float
    height_at: Callable[[float], float]
    stretches: bool  # a picture is better for more height, and a formula is not
    wide: bool = False
    equal: bool = False
    priority: int = 0  # the highest is left out last
    prefers_row: bool = False  # a plot is no use in a tall, thin column


def lay_out_panes(area: Rect, panes: Sequence[PaneRequest]) -> dict[int, Rect]:
    """The rectangle of each pane that fits, by its index. The first always gets one."""
    places = {0: area}
    for index in sorted(range(1, len(panes)), key=lambda index: -panes[index].priority):
        chosen = sorted([*places, index])
        if arranged := _arrange(area, {index: panes[index] for index in chosen}):
            places = arranged
        elif panes[index].priority < 0:  # don't show lesser panes in this one's place
            break
    return places


def _arrange(area: Rect, panes: dict[int, PaneRequest]) -> dict[int, Rect] | None:
    """Puts as many panes as fit beside the main picture and the rest under it, or returns None."""
    main, whole = panes.pop(0), area
    bands: dict[int, Rect] = {}
    too_wide = area.width > _WIDE_ASPECT * area.height
    for index in reversed([index for index, pane in panes.items() if pane.wide and not too_wide]):
        if not (row := _row(area, {index: panes.pop(index)})):
            return None
        bands |= row
        area = area._replace(height=row[index].y - area.y)
    options = _options(area, main, list(panes.items()), whole.height)
    if not (best := next(options, None)):
        return None
    is_upright = whole.width < _UPRIGHT_ASPECT * whole.height
    if is_upright and any(pane.prefers_row for pane in panes.values()):
        best = [best, *options][-1]
    elif is_upright and main.stretches and not any(p.equal and p.stretches for p in panes.values()):
        for option in options:
            if _picture_height(option[0]) > _MIN_ROW_GAIN * _picture_height(best[0]):
                best = option
    return best | bands


def _picture_height(rect: Rect) -> float:
    return min(rect.width / _PICTURE_ASPECT, rect.height)


def _options(
    area: Rect, main: PaneRequest, secondary: list[tuple[int, PaneRequest]], stage_height: float
) -> Iterator[dict[int, Rect]]:
    """Yields each layout that fits, from all secondary panes in a column to all in a row."""
    for count in range(len(secondary) if area.width > area.height else 0, -1, -1):
        column = _column(area, dict(secondary[:count]))
        if column is None:
            continue
        left = area._replace(width=min([area.right, *(r.x for r in column.values())]) - area.x)
        row = _row(left, dict(secondary[count:]))
        if row is None or (column and left.width < main.width):
            continue
        rest = left._replace(height=min([left.bottom, *(r.y for r in row.values())]) - left.y)
        if rest.height >= min(main.height_at(rest.width), stage_height if main.stretches else inf):
            yield {0: rest} | column | row


def _column(area: Rect, panes: dict[int, PaneRequest]) -> dict[int, Rect] | None:
    if not panes:
        return {}
    fraction = 0.5 if all(pane.equal for pane in panes.values()) else _SIDE_FRACTION
    width = round(max(area.width * fraction, *(pane.width for pane in panes.values())))
    heights = [pane.height_at(width) for pane in panes.values()]
    if (spare := area.height - sum(heights)) < 0:
        return None
    weights = [float(pane.stretches) for pane in panes.values()]
    weights = weights if any(weights) else [1.0] * len(panes)
    heights = [h + spare * w / sum(weights) for h, w in zip(heights, weights, strict=True)]
    strip = area._replace(x=area.right - width, width=width)
    return dict(zip(panes, strip.rows(*heights), strict=True))


def _row(area: Rect, panes: dict[int, PaneRequest]) -> dict[int, Rect] | None:
    if not panes:
        return {}
    min_widths = [pane.width for pane in panes.values()]
    if sum(min_widths) > area.width:
        return None
    height = max(
        max(
            pane.height_at(area.width * pane.width / sum(min_widths)),
            area.height * _ROW_FRACTION if pane.stretches else 0,
        )
        for pane in panes.values()
    )
    strip = area._replace(y=area.bottom - round(height), height=round(height))
    return dict(zip(panes, strip.columns(*min_widths), strict=True))
