"""Finds the table's formats on a page, allowing for a form or a tool that the user has named."""

import re
from collections.abc import Iterator
from dataclasses import replace

from quatlab.notation.formats import Format, Tool, find_written, interpret
from quatlab.notation.found import Found
from quatlab.notation.generic import lists, triples
from quatlab.notation.matrices import UNSTATED
from quatlab.notation.outcome import MATRICES, QUATERNIONS
from quatlab.notation.page import Number, Page
from quatlab.notation.tools import TOOLS

_OTHER_TOOLS = "Other tools write the same, and mean something else."


def find_by_tools(page: Page, form: str | None, told: Tool | None) -> Iterator[Iterator[Found]]:
    text = page.skeleton.lower()
    for tool in [told] if told else TOOLS.values():
        if told or any(cue in text for cue in tool.cues.split()):
            formats = (written for written in tool.formats if told or not written.only_if_told)
            yield from (_find(page, tool, written, form, bool(told)) for written in formats)


def _find(page: Page, tool: Tool, written: Format, form: str | None, told: bool) -> Iterator[Found]:
    is_sure = written.sure or told
    for found in find_written(tool, written, page, told):
        is_labelled, last = all(n.words for n in found.used[-3:]), found.used[-len(found.numbers) :]
        if form and form != found.form and not is_labelled:  # so the tool's words were not used
            found = replace(found, evidence="order", match=None)
        if found.form in QUATERNIONS and form in (None, *QUATERNIONS):
            unsure = replace(found, form="", how=f", as {tool.name} has it")
            yield lists.in_its_order(found if is_sure else unsure, page, form, found.form)
        elif found.form in MATRICES and form in MATRICES:
            yield found.settled(UNSTATED, form, "as asked")
        elif form is None:
            doubt = UNSTATED if found.form in MATRICES else _OTHER_TOOLS
            yield found if is_sure else found.assuming(doubt)
        elif form == found.form and (is_labelled or found.numbers == last):
            yield found
        elif form == found.form[::-1].swapcase() and is_labelled:  # xyz and ZYX are one sequence
            yield replace(found, form=form, numbers=found.numbers[::-1])


def find_as_told(page: Page, tool: Tool) -> Iterator[Found]:
    """Numbers with none of the tool's own words round them are known by how many they are."""
    order = next((w.form for w in tool.formats if w.bare and w.form in QUATERNIONS), None)
    counts = (7, 9, 12, 16) if order else (4, 9, 12, 16)
    runs = [run.numbers for run in page.runs if not run.is_a_place and len(run.numbers) in counts]
    for numbers in [*triples.triples(page), *runs]:
        finds = (_bare(tool, written, numbers, page) for written in tool.formats if written.bare)
        if found := next(filter(None, finds), None):
            yield found
    yield from lists.find_lists(page, str(order)) if order else ()


def _bare(tool: Tool, written: Format, numbers: list[Number], page: Page) -> Found | None:
    slots = re.sub(r"\w+:", "", written.slots).split()
    slots = slots if len(slots) == len(numbers) else [slot for slot in slots if slot != "_"]
    if numbers[0].words in (["x"], ["X"]) and re.search("[_:]", written.slots):
        return None  # to a robot, x, y and z are the position
    flight, xyz = triples.by_name(numbers, triples.FLIGHT), triples.by_name(numbers, "xyz")
    xyz = triples.by_axis(flight, tool.flight.lower(), "xyz") if flight else xyz
    slots = sorted(slots or "xyz", key=lambda slot: slot[-1]) if xyz else slots
    plain = replace(written, slots=" ".join(slots))
    if not (found := interpret(tool, plain, xyz or numbers, numbers[-1].after, page)):
        return None
    if xyz:
        named = triples.bound(numbers, found.form, tool.flight)
        doubts = found.assumptions + named.assumptions
        return replace(found, evidence=named.evidence, assumptions=doubts)
    if found.form == "columns" and len(page.run_of(numbers[0]).groups) > 1:
        found = found.assuming(UNSTATED)  # a tool that stores columns may well print rows
    return replace(found, evidence="order")
