"""A lesson's Markdown as coloured text. It is only ever drawn: nothing is opened or fetched."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from quatlab.scene.palette import Colour, Palette
from quatlab.scene.text import Span

if TYPE_CHECKING:
    from markdown_it.token import Token

Paragraph = tuple[Span, ...]
# [these words](#axis) take the colour of their shape, which is named by its meaning or its hue.
COLOURS: dict[str, Callable[[Palette], Colour]] = {
    "x": lambda palette: palette.axes[0],
    "y": lambda palette: palette.axes[1],
    "z": lambda palette: palette.axes[2],
    "q": lambda palette: palette.q,
    "axis": lambda palette: palette.axis,
    "angle": lambda palette: palette.angle,
    "a": lambda palette: palette.a,
    "b": lambda palette: palette.b,
    "gold": lambda palette: palette.q,
    "pink": lambda palette: palette.alert,
    "violet": lambda palette: palette.angle,
    "cyan": lambda palette: palette.axis,
    "sand": lambda palette: palette.b,
    "grey": lambda palette: palette.muted,
}
# With these rules off, their marks, such as ## and <b>, appear as typed.
_AS_TYPED = ["heading", "lheading", "hr", "code", "blockquote", "reference", "entity"]
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f]")


@lru_cache(maxsize=32)
def paragraphs(source: str, palette: Palette) -> tuple[Paragraph, ...]:
    from markdown_it import MarkdownIt  # slow to load, and only lessons need it

    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 100}).disable(_AS_TYPED)
    found: list[Paragraph] = []
    bullet = ""
    for token in parser.parse(_CONTROL.sub(" ", source)):
        if token.type == "list_item_open":
            mark = token.info + token.markup if token.info else "•"
            bullet = f"{'  ' * token.level}{mark} "
        elif token.type == "fence":
            found.append((Span(token.content.rstrip("\n"), palette.axis),))
        elif token.type == "inline":
            found.append((Span(bullet), *_spans(token, palette)))
            bullet = ""
    return tuple(found)


def one_line(title: str) -> str:
    return " ".join(_CONTROL.sub(" ", title).split())


def _spans(inline: "Token", palette: Palette) -> Iterator[Span]:
    """Converts inline tokens to spans. A link is only its text, and a picture its description."""
    depth = {"strong": 0, "em": 0}
    named: Colour | None = None
    for token in inline.children or ():
        if token.tag == "a":
            target = str(token.attrs.get("href", "")).lower()
            is_colour = target[:1] == "#" and target[1:] in COLOURS
            named = COLOURS[target[1:]](palette) if is_colour else None
        if token.tag in depth:
            depth[token.tag] += token.nesting
        if text := {"softbreak": " ", "hardbreak": "\n"}.get(token.type, token.content):
            colour = named or (palette.axis if token.type == "code_inline" else None)
            yield Span(text, colour, depth["strong"] > 0 or named is not None, depth["em"] > 0)
