"""Matches the tools' formats against a text, allowing for a form or tool that the user named."""

import re
from collections.abc import Iterator
from dataclasses import replace

from quatlab.notation.candidate import Candidate
from quatlab.notation.generic import find_four_numbers, find_three_numbers
from quatlab.notation.matrix_to_rotation import NO_LAYOUT
from quatlab.notation.results import MATRICES, QUATERNIONS
from quatlab.notation.tokens import Number, Tokens
from quatlab.notation.tool_format import Format, Tool, find_format, interpret
from quatlab.notation.tools import TOOLS

_OTHER_TOOLS = "Other tools write the same, and mean something else."


def find_by_tools(
    tokens: Tokens, form: str | None, hint: Tool | None
) -> Iterator[Iterator[Candidate]]:
    text = tokens.skeleton.lower()
    for tool in [hint] if hint else TOOLS.values():
        if hint or any(word in text for word in tool.keywords.split()):
            formats = (fmt for fmt in tool.formats if hint or not fmt.needs_hint)
            yield from (_find(tokens, tool, fmt, form, bool(hint)) for fmt in formats)


def _find(
    tokens: Tokens, tool: Tool, fmt: Format, form: str | None, has_hint: bool
) -> Iterator[Candidate]:
    is_sure = fmt.sure or has_hint
    for found in find_format(tool, fmt, tokens, has_hint):
        is_labelled, last = all(n.words for n in found.used[-3:]), found.used[-len(found.numbers) :]
        if form and form != found.form and not is_labelled:  # so the tool's words were not used
            found = replace(found, evidence="order", match=None)
        if found.form in QUATERNIONS and form in (None, *QUATERNIONS):
            unsure = replace(found, form="", how=f", as {tool.name} has it")
            yield find_four_numbers.resolve_order(
                found if is_sure else unsure, tokens, form, found.form
            )
        elif found.form in MATRICES and form in MATRICES:
            yield found.resolved(NO_LAYOUT, form, "as asked")
        elif form is None:
            doubt = NO_LAYOUT if found.form in MATRICES else _OTHER_TOOLS
            yield found if is_sure else found.assuming(doubt)
        elif form == found.form and (is_labelled or found.numbers == last):
            yield found
        elif form == found.form[::-1].swapcase() and is_labelled:  # xyz and ZYX are one sequence
            yield replace(found, form=form, numbers=found.numbers[::-1])


def find_bare_numbers(tokens: Tokens, tool: Tool) -> Iterator[Candidate]:
    """Reads bare numbers as the named tool would, choosing its format by how many they are."""
    order = next((fmt.form for fmt in tool.formats if fmt.bare and fmt.form in QUATERNIONS), None)
    counts = (7, 9, 12, 16) if order else (4, 9, 12, 16)
    runs = [
        run.numbers for run in tokens.runs if not run.is_non_rotation and len(run.numbers) in counts
    ]
    for numbers in [*find_three_numbers.triples(tokens), *runs]:
        candidates = (_match_bare(tool, fmt, numbers, tokens) for fmt in tool.formats if fmt.bare)
        if found := next(filter(None, candidates), None):
            yield found
    yield from find_four_numbers.find_lists(tokens, str(order)) if order else ()


def _match_bare(tool: Tool, fmt: Format, numbers: list[Number], tokens: Tokens) -> Candidate | None:
    slots = re.sub(r"\w+:", "", fmt.slots).split()
    slots = slots if len(slots) == len(numbers) else [slot for slot in slots if slot != "_"]
    if numbers[0].words in (["x"], ["X"]) and re.search("[_:]", fmt.slots):
        return None  # to a robot, x, y and z are the position
    rpy, xyz = (
        find_three_numbers.by_name(numbers, find_three_numbers.ROLL_PITCH_YAW),
        find_three_numbers.by_name(numbers, "xyz"),
    )
    xyz = find_three_numbers.by_axis(rpy, tool.rpy.lower(), "xyz") if rpy else xyz
    slots = sorted(slots or "xyz", key=lambda slot: slot[-1]) if xyz else slots
    plain = replace(fmt, slots=" ".join(slots))
    if not (found := interpret(tool, plain, xyz or numbers, numbers[-1].after, tokens)):
        return None
    if xyz:
        named = find_three_numbers.bind_angles(numbers, found.form, tool.rpy)
        doubts = found.assumptions + named.assumptions
        return replace(found, evidence=named.evidence, assumptions=doubts)
    if found.form == "columns" and len(tokens.run_of(numbers[0]).groups) > 1:
        found = found.assuming(NO_LAYOUT)  # a tool that stores columns may well print rows
    return replace(found, evidence="order")
