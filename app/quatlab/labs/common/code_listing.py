"""The code behind a picture, read from the installed source each time that the app runs."""

import ast
import inspect
import re
import textwrap
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from quatlab.resources import resource
from quatlab.scene.caching import cached
from quatlab.scene.elements import Board
from quatlab.scene.palette import Colour, Palette
from quatlab.scene.text import Block, Grid, Span, Text

_MARK = "▶ "


class Excerpt(NamedTuple):
    source: Callable[..., Any] | str  # a function, or the name of a shader, for its main()
    point_at: str = ""  # a piece of the line that matters most
    with_body: bool = True  # or only its docstring, where a library does the work


class _Listing(NamedTuple):
    file: str
    summary: str
    code: str


def listing(excerpts: Iterable[Excerpt], palette: Palette) -> Board:
    blocks: list[Block] = []
    file_above = ""
    for excerpt in dict.fromkeys(excerpts):
        file, summary, code = _read(excerpt.source)
        if blocks:
            blocks.append(" ")
        if file != file_above:
            blocks.append(Span(file_above := file, palette.muted, italic=True))
        if summary:
            blocks.append(summary)
        if excerpt.with_body:
            lines = _highlighted(code, file, excerpt.point_at, palette)
            blocks.append(Grid([[line] for line in lines]))
    return Board(blocks)


@cached(32)
def _read(source: Callable[..., Any] | str) -> _Listing:
    if isinstance(source, str):
        text = resource("shaders", source).read_text("utf-8")
        comment, main = re.findall(r"(?:// (.*)\n)?(void main[\s\S]*?\n})", text)[0]
        return _Listing(f"shaders/{source}", comment, main)
    function = inspect.unwrap(source)
    file = function.__module__.removeprefix("quatlab.").replace(".", "/") + ".py"
    summary = " ".join((inspect.getdoc(function) or "").partition("\n\n")[0].split())
    return _Listing(file, summary, _without_types(textwrap.dedent(inspect.getsource(function))))


def _without_types(source: str) -> str:
    """A function's source without its type hints or docstring. The body is left as written."""
    node = ast.parse(source).body[0]
    assert isinstance(node, ast.FunctionDef)
    first = node.body[0]
    body_begins = first.end_lineno if ast.get_docstring(node) else first.lineno - 1
    names = ", ".join(argument.arg for argument in (*node.args.args, *node.args.kwonlyargs))
    return "\n".join([f"def {node.name}({names}):", *source.splitlines()[body_begins:]])


@cached(32)
def _highlighted(code: str, file: str, point_at: str, palette: Palette) -> tuple[Text, ...]:
    from pygments.lexers.graphics import GLShaderLexer  # slow to load, and only K needs them
    from pygments.lexers.python import PythonLexer

    lexer = PythonLexer() if file.endswith(".py") else GLShaderLexer()
    lines: list[Text] = []
    for line in code.split("\n"):
        if point_at and point_at in line and not line.startswith("def "):
            marked = _MARK.rjust(len(line) - len(line.lstrip())) + line.lstrip()
            lines.append((Span(marked, palette.accent, code=True),))
        else:
            tokens = lexer.get_tokens_unprocessed(line + "\n")
            spans = (
                Span(text.strip("\n"), _token_colour(str(kind), palette), code=True)
                for _, kind, text in tokens
            )
            lines.append(tuple(span for span in spans if span.text))
    return tuple(lines)


def _token_colour(kind: str, palette: Palette) -> Colour | None:
    """The colour for a kind of Pygments token. It is never that of X, Y or Z."""
    violet, cyan, sand = palette.angle, palette.axis, palette.b
    colours = {"Comment": palette.muted, "Keyword": violet, "Function": cyan, "Literal": sand}
    return next((colour for name, colour in colours.items() if name in kind), None)
