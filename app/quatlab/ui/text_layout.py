"""Lays out coloured text, tables and matrices. Unlike in imgui, `%` and `##` are plain text."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from imgui_bundle import ImVec2, imgui

from quatlab.scene.elements import Rect
from quatlab.scene.text import Block, Grid, Matrix, Span, Text, parts_of
from quatlab.ui import theme

LEADING = 1.1
UNLIMITED = 1e6
_WORDS = re.compile(r"\n|[^ \n]+ *| +")
_TO_ZEROS = str.maketrans("123456789−\u2007", "0" * 11)
_HashableText = str | Span | tuple[str | Span, ...]  # text that can be a cache's key
_Rows = tuple[tuple[_HashableText, ...], ...]


class LaidOut(NamedTuple):
    """Text that has been laid out, and is ready to draw anywhere."""

    runs: tuple[tuple[float, float, Span], ...]
    size: float
    width: float
    height: float
    brackets: tuple[Rect, ...] = ()

    def draw(self, x: float, y: float) -> None:
        draw_list, default_colour = imgui.get_window_draw_list(), theme.palette().text
        for dx, dy, (words, colour, bold, italic, code) in self.runs:
            font, packed = theme.font(bold, italic, code), theme.packed(colour or default_colour)
            draw_list.add_text(font, self.size, ImVec2(x + dx, y + dy), packed, words)
        for box in self.brackets:
            top, bottom = y + box.y, y + box.bottom
            for side, lip in ((x + box.x, 5), (x + box.right, -5)):
                corners = [(side + lip, top), (side, top), (side, bottom), (side + lip, bottom)]
                draw_list.add_polyline(corners, theme.packed(theme.palette().muted), 1.5, 0)  # type: ignore[arg-type]

    def draw_centred(self, area: Rect) -> None:
        self.draw(area.x + (area.width - self.width) / 2, area.y + (area.height - self.height) / 2)

    def place(self) -> None:
        """Draws the text as the next widget."""
        self.draw(*imgui.get_cursor_screen_pos())
        imgui.dummy((self.width, self.height))


def lay_out(block: Block, size: float = theme.BODY, width: float = UNLIMITED) -> LaidOut:
    if isinstance(block, Grid):
        return _lay_out_table(_hashable_rows(block.rows), size, True, theme.density())
    if isinstance(block, Matrix):
        return _lay_out_matrix(block.name, _hashable_rows(block.rows), size, theme.density())
    return _lay_out_text(_hashable(block), size, width, theme.density())


def _hashable(text: Text) -> _HashableText:
    return text if isinstance(text, (str, Span)) else tuple(parts_of(text))


def _hashable_rows(rows: list[list[Text]]) -> _Rows:
    return tuple([tuple([_hashable(cell) for cell in row]) for row in rows])


def stack(blocks: Sequence[Block], size: float, width: float) -> LaidOut:
    """Lays out blocks one above another. Sentences wrap, and nothing ever shrinks to fit."""
    return _stack([lay_out(block, size, width) for block in blocks], size)


def prose(paragraphs: Sequence[Text], size: float, width: float, leading: float) -> LaidOut:
    """Lays out paragraphs with lines `leading` times the size apart, and a gap to match."""
    texts = [
        _lay_out_text(_hashable(text), size, width, theme.density(), leading) for text in paragraphs
    ]
    return _stack(texts, size, 0.3 + 2 * (leading - LEADING))


def shortened(span: Span, size: float, width: float) -> LaidOut:
    """Lays out one line, cut short with an ellipsis if it is too wide."""
    words, count = lay_out(span, size), len(span.text)
    while words.width > width and count > 0:
        count = min(count - 1, int(count * width / words.width))
        words = lay_out(span._replace(text=span.text[: max(count, 0)].rstrip() + "…"), size)
    return words


def _stack(texts: list[LaidOut], size: float, spacing: float = 0.3) -> LaidOut:
    if len(texts) == 1:
        return texts[0]
    runs: list[tuple[float, float, Span]] = []
    brackets: list[Rect] = []
    top, gap = 0.0, size * spacing
    for laid_out in texts:
        runs += [(x, y + top, span) for x, y, span in laid_out.runs]
        brackets += [box._replace(y=box.y + top) for box in laid_out.brackets]
        top += laid_out.height + gap
    width = max((laid_out.width for laid_out in texts), default=0)
    return LaidOut(tuple(runs), size, width, max(top - gap, 0), tuple(brackets))


@lru_cache(maxsize=1024)
def _lay_out_text(
    text: _HashableText, size: float, width: float, _density: float, leading: float = LEADING
) -> LaidOut:
    runs: list[tuple[float, float, Span]] = []
    x = y = widest = 0.0
    for part in parts_of(text):
        span = Span(part) if isinstance(part, str) else part
        fits = "\n" not in span.text and x + _measure(span.text, span, size) <= width
        for word in [span.text] if fits else _split_words(span, size, width):
            visible_width = _measure(word.rstrip(" \n"), span, size)
            if word == "\n" or (x > 0 and x + visible_width > width):
                x, y = 0.0, y + round(size * leading)
            if word != "\n":
                runs.append((x, y, span if fits else span._replace(text=word)))
                widest = max(widest, x + visible_width)
                x += _measure(word, span, size)
    return LaidOut(tuple(runs), size, widest, y + size)


def _split_words(span: Span, size: float, width: float) -> list[str]:
    """Splits a span into words, and any word wider than the line, such as a path, into letters."""
    words: list[str] = []
    for word in _WORDS.findall(span.text):
        words += word if _measure(word.rstrip(), span, size) > width else [word]
    return words


def _measure(text: str, style: Span, size: float) -> float:
    # Digits are all one width, so a changing number need not be measured again.
    return _width(
        text.translate(_TO_ZEROS), (style.bold, style.italic, style.code), size, theme.density()
    )


@lru_cache(maxsize=4096)
def _width(text: str, font: tuple[bool, bool, bool], size: float, _density: float) -> float:
    imgui.push_font(theme.font(*font), size)
    # imgui rounds a width up, which would add up along a line; measuring ten copies dilutes that.
    width = imgui.calc_text_size(text * 10).x / 10
    width *= size / imgui.get_font_size()  # it measures at a whole size, and draws at any
    imgui.pop_font()
    return width


@lru_cache(maxsize=128)
def _lay_out_table(rows: _Rows, size: float, names_first: bool, density: float) -> LaidOut:
    cells = [[_lay_out_text(cell, size, UNLIMITED, density) for cell in row] for row in rows]
    line, gap = round(size * LEADING), size * 0.5
    runs: list[tuple[float, float, Span]] = []
    left = 0.0
    for column in range(max(map(len, cells))):
        filled = [(index, row[column]) for index, row in enumerate(cells) if column < len(row)]
        width = max(cell.width for _, cell in filled)
        for index, cell in filled:
            indent = 0 if names_first and column == 0 else width - cell.width
            runs += [(left + indent + x, index * line, span) for x, _, span in cell.runs]
        left += width + gap
    return LaidOut(tuple(runs), size, left - gap, (len(rows) - 1) * line + size)


@lru_cache(maxsize=64)
def _lay_out_matrix(title: str, rows: _Rows, size: float, density: float) -> LaidOut:
    name, table = lay_out(title, size), _lay_out_table(rows, size, False, density)
    margin = size * 0.35
    left = name.width + margin if title else 1
    box = Rect(left, 0, table.width + 2 * margin, table.height + 4)
    runs = [(x, (box.height - size) / 2, span) for x, _, span in name.runs]
    runs += [(x + left + margin, y + 2, span) for x, y, span in table.runs]
    return LaidOut(tuple(runs), size, box.right + 1, box.height, (box,))
