"""Rewords a scene for a handout or a slide, whose reader has nothing to press, drag or check."""

import re
from dataclasses import replace

from quatlab.scene.elements import Board, Scene, Tile
from quatlab.scene.text import Span, parts_of

# A warning stays, as a statement: without it a guess would be printed as a fact.
_REWORDED = {
    "Please check:": "Ambiguous:",
    "Assumed: please check": "Read with an assumption",
    "Type or paste, for example": "Ways to write a rotation",
}
_VERBS = "Change|Drag|Hold|Paste|Press|Then press|Try"
_INSTRUCTION = re.compile(rf"(?:^|(?<=\. ))(?:(?:{_VERBS}) .*?\.(?: |$)|Fly with .*)", re.MULTILINE)


def for_print(scene: Scene) -> Scene:
    """The scene without its headline's instructions, and with its warnings as statements."""
    parts = [_without_instructions(part) for part in parts_of(scene.headline)]
    if parts and isinstance(parts[0], str):
        parts[0] = parts[0].lstrip("\n")
    if parts and isinstance(parts[-1], str):
        parts[-1] = parts[-1].rstrip()
    panes = [replace(pane, tiles=[*map(_printed_tile, pane.tiles)]) for pane in scene.panes]
    return replace(scene, headline=parts, panes=panes)


def _without_instructions(part: str | Span) -> str | Span:
    if isinstance(part, Span) and part != Span(part.text):
        return _reworded(part)
    return _INSTRUCTION.sub("", part if isinstance(part, str) else part.text)


def _printed_tile(tile: Tile) -> Tile:
    if not isinstance(tile, Board):
        return tile
    return Board([_reworded(block) if isinstance(block, Span) else block for block in tile.blocks])


def _reworded(span: Span) -> Span:
    return span._replace(text=_REWORDED.get(span.text, span.text))
