"""A lesson's Markdown as coloured text. It is only ever drawn: nothing is opened or fetched."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from quatlab.scene.palette import Colour
from quatlab.scene.text import Span

if TYPE_CHECKING:
    from markdown_it.token import Token

Paragraph = tuple[Span, ...]
# With these rules off, their marks, such as ## and <b>, appear as typed.
_AS_TYPED = ["heading", "lheading", "hr", "code", "blockquote", "reference", "entity"]
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f]")


@lru_cache(maxsize=16)
def paragraphs(source: str, code_colour: Colour) -> tuple[Paragraph, ...]:
    from markdown_it import MarkdownIt  # slow to load, and only lessons need it

    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 100}).disable(_AS_TYPED)
    found: list[Paragraph] = []
    bullet = ""
    for token in parser.parse(_CONTROL.sub(" ", source)):
        if token.type == "list_item_open":
            mark = token.info + token.markup if token.info else "•"
            bullet = f"{'  ' * token.level}{mark} "
        elif token.type == "fence":
            found.append((Span(token.content.rstrip("\n"), code_colour),))
        elif token.type == "inline":
            found.append((Span(bullet), *_spans(token, code_colour)))
            bullet = ""
    return tuple(found)


def one_line(title: str) -> str:
    return " ".join(_CONTROL.sub(" ", title).split())


def _spans(inline: "Token", code_colour: Colour) -> Iterator[Span]:
    """A link is only its words, and a picture only its description."""
    depth = {"strong": 0, "em": 0}
    for token in inline.children or ():
        if token.tag in depth:
            depth[token.tag] += token.nesting
        if text := {"softbreak": " ", "hardbreak": "\n"}.get(token.type, token.content):
            colour = code_colour if token.type == "code_inline" else None
            yield Span(text, colour, depth["strong"] > 0, depth["em"] > 0)
