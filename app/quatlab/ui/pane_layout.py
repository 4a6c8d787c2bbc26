"""Shares the stage out: the main picture gets most, and a pane with no room gives way."""

from collections.abc import Callable, Iterator, Sequence
from math import inf
from typing import NamedTuple

from quatlab.scene.elements import Rect

_SIDE_SHARE = 0.39  # of the width, for the column beside the main picture
_SQUAT = 2.2  # a stage this much wider than it is high has no height to spare for a wide pane
_ROW_SHARE = 0.36  # of the height, for a row of pictures under it
_UPRIGHT = 1.25  # on a stage narrower than this for its height, a row may be better than a column
_PICTURE_SHAPE = 1.25  # the width of a usual subject, over its height
_WORTH_A_ROW = 1.2  # how much larger that must make the main picture


class PaneRequest(NamedTuple):
    """The least room that a pane can be read in."""

    width: float
    height_at: Callable[[float], float]
    stretches: bool  # a picture is better for more height, and a formula is not
    wide: bool = False
    equal: bool = False
    urgency: int = 0  # the highest gives way last
    prefers_row: bool = False  # a plot is no use in a tall, thin column


def lay_out_panes(area: Rect, needs: Sequence[PaneRequest]) -> dict[int, Rect]:
    """The place of each pane that has one, by its index. The first always has."""
    places = {0: area}
    for index in sorted(range(1, len(needs)), key=lambda index: -needs[index].urgency):
        chosen = sorted([*places, index])
        if arranged := _arranged(area, {index: needs[index] for index in chosen}):
            places = arranged
        elif needs[index].urgency < 0:  # a usual pane never outlasts one that matters more
            break
    return places


def _arranged(area: Rect, needs: dict[int, PaneRequest]) -> dict[int, Rect] | None:
    """As many as will fit go beside the main picture, and the rest under it."""
    main, whole = needs.pop(0), area
    bands: dict[int, Rect] = {}
    squat = area.width > _SQUAT * area.height
    for index in reversed([index for index, need in needs.items() if need.wide and not squat]):
        if not (row := _row(area, {index: needs.pop(index)})):
            return None
        bands |= row
        area = area._replace(height=row[index].y - area.y)
    options = _options(area, main, list(needs.items()), whole.height)
    if not (best := next(options, None)):
        return None
    is_upright = whole.width < _UPRIGHT * whole.height
    if is_upright and any(need.prefers_row for need in needs.values()):
        best = [best, *options][-1]
    elif is_upright and main.stretches and not any(n.equal and n.stretches for n in needs.values()):
        for option in options:
            if _picture_height(option[0]) > _WORTH_A_ROW * _picture_height(best[0]):
                best = option
    return best | bands


def _picture_height(rect: Rect) -> float:
    return min(rect.width / _PICTURE_SHAPE, rect.height)


def _options(
    area: Rect, main: PaneRequest, lesser: list[tuple[int, PaneRequest]], stage_height: float
) -> Iterator[dict[int, Rect]]:
    """Each way that fits, from all of the lesser panes in a column to all of them in a row."""
    for count in range(len(lesser) if area.width > area.height else 0, -1, -1):
        column = _column(area, dict(lesser[:count]))
        if column is None:
            continue
        left = area._replace(width=min([area.right, *(r.x for r in column.values())]) - area.x)
        row = _row(left, dict(lesser[count:]))
        if row is None or (column and left.width < main.width):
            continue
        rest = left._replace(height=min([left.bottom, *(r.y for r in row.values())]) - left.y)
        if rest.height >= min(main.height_at(rest.width), stage_height if main.stretches else inf):
            yield {0: rest} | column | row


def _column(area: Rect, needs: dict[int, PaneRequest]) -> dict[int, Rect] | None:
    if not needs:
        return {}
    share = 0.5 if all(need.equal for need in needs.values()) else _SIDE_SHARE
    width = round(max(area.width * share, *(need.width for need in needs.values())))
    heights = [need.height_at(width) for need in needs.values()]
    if (spare := area.height - sum(heights)) < 0:
        return None
    weights = [float(need.stretches) for need in needs.values()]
    weights = weights if any(weights) else [1.0] * len(needs)
    heights = [h + spare * w / sum(weights) for h, w in zip(heights, weights, strict=True)]
    strip = area._replace(x=area.right - width, width=width)
    return dict(zip(needs, strip.rows(*heights), strict=True))


def _row(area: Rect, needs: dict[int, PaneRequest]) -> dict[int, Rect] | None:
    if not needs:
        return {}
    least = [need.width for need in needs.values()]
    if sum(least) > area.width:
        return None
    height = max(
        max(
            need.height_at(area.width * need.width / sum(least)),
            need.stretches * area.height * _ROW_SHARE,
        )
        for need in needs.values()
    )
    strip = area._replace(y=area.bottom - round(height), height=round(height))
    return dict(zip(needs, strip.columns(*least), strict=True))
