"""A lesson being edited. Its text is the truth: each step on screen is read back from that text.

A draft never changes. An edit makes a new one, and undo keeps the old.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from quatlab.errors import InputError
from quatlab.labs.registry import LABS
from quatlab.labs.state import LabState
from quatlab.lessons import asking, source
from quatlab.lessons.differences import differences, differing, plain
from quatlab.lessons.lesson import FORMAT, MOST_STEPS, Lesson, Step
from quatlab.lessons.reading import read_lesson, read_step
from quatlab.lessons.source import Table

_FOR_ONE_LAB = ("motion", "panes", "answer_panes", "controls", "goal")


@dataclass(frozen=True)
class Page:
    """One step. Half way through an edit it may not be valid: `step` is then all of it that is."""

    text: str
    step: Step = field(compare=False)
    problem: str = field(default="", compare=False)

    @classmethod
    def read(cls, text: str, version: int) -> Self:
        table = source.read_values(text)
        try:
            return cls(text, read_step(table, version))
        except (InputError, ValueError) as error:
            return cls(text, _without_its_faults(table, version), str(error))

    @cached_property
    def table(self) -> Table:
        return source.read_values(self.text)

    @property
    def notes(self) -> str:
        """The comments above the step that do not touch it. They belong to the file."""
        return source.separate_notes(self.text)[0]

    def with_notes(self, notes: str) -> "Page":
        step = source.after_blank_line(source.separate_notes(self.text)[1])
        return replace(self, text=notes + step)

    def changed(self, values: Table, version: int, unfolded: tuple[str, ...]) -> "Page":
        """An empty value is left out. `unfolded` is kept, whatever the format would make of it."""
        merged = self.table | values
        table = {n: v for n, v in merged.items() if n not in values or v not in (None, "", {})}
        text = self.text if table == self.table else source.rewritten(self.text, table)
        page = Page.read(text, version)
        if page.problem or page.step.state.unfolded == unfolded:
            return page
        table["state"] = table.get("state", {}) | {"unfolded": list(unfolded)}
        return Page.read(source.rewritten(text, table), version)


def _without_its_faults(table: Table, version: int) -> Step:
    """Takes the parts one at a time, and leaves out any that would not read."""
    kept = {"lab": table["lab"]}
    step = read_step(kept, version)
    for name in sorted(
        table, key=lambda name: (name != "state", name in ("choices", "goal", "answer_panes"))
    ):
        with suppress(InputError, ValueError):
            step = read_step(kept | {name: table[name]}, version)
            kept[name] = table[name]
    return step


@dataclass(frozen=True)
class Draft:
    head: str
    pages: tuple[Page, ...]
    tail: str = ""
    name: str = field(default="", compare=False)  # its title, if it gives none

    @classmethod
    def read(cls, text: str, path: Path) -> Self:
        text = re.sub(r"\r\n?", "\n", text)
        steps = read_lesson(text, path).steps
        head, *texts, tail = source.split(text)
        return cls(
            head, tuple(Page(*page) for page in zip(texts, steps, strict=True)), tail, path.stem
        )

    @classmethod
    def of_scene(cls, lab: str, state: LabState) -> Self:
        head = source.write_values({"format": FORMAT, "title": "My lesson"})
        return cls(head, ()).with_new_step(1, lab, state)

    @property
    def text(self) -> str:
        return "".join([self.head, *(page.text for page in self.pages), self.tail])

    @cached_property
    def heading(self) -> Table:
        return source.read_values(self.head)

    @property
    def version(self) -> int:
        return self.heading["format"]

    @cached_property
    def lesson(self) -> Lesson:
        return Lesson(self.heading.get("title", self.name), tuple(p.step for p in self.pages))

    def page(self, number: int) -> Page:
        return self.pages[number - 1]

    def with_title(self, title: str) -> Self:
        return replace(self, head=source.rewritten(self.head, self.heading | {"title": title}))

    def with_values(self, number: int, values: Table, unfolded: Any = None) -> Self:
        """Sets some of a step's values, as a file would give them. None removes one."""
        needs_more = any(value and name in asking.FIELDS for name, value in values.items())
        draft = self._in_newest_format() if needs_more else self
        page = draft.page(number)
        unfolded = page.step.state.unfolded if unfolded is None else unfolded
        return draft._spliced(number, 1, page.changed(values, draft.version, unfolded))

    def with_scene(self, number: int, lab: str, state: LabState) -> Self:
        """The step starts from this state. Fields that have not changed stay as they were typed."""
        page = self.page(number)
        same_lab = page.table["lab"].strip().lower() == lab
        values: Table = {} if same_lab else {"lab": lab, **dict.fromkeys(_FOR_ONE_LAB)}
        written = page.table.get("state", {}) if same_lab else {}
        if same_lab and "panes" in page.table:
            values["panes"] = [
                name for name in state.panes if name in state.available_panes
            ] or None
            state = replace(state, panes=())
        opening = LABS[lab].state()
        known = page.step.state.values if same_lab else {}
        values["state"] = {
            name: written[name] if name in written and known.get(name) == value else plain(value)
            for name, value in differences(
                opening, state, [*written, *differing(opening, state)]
            ).items()
        }
        return self.with_values(number, values, state.unfolded)

    def with_new_step(self, number: int, lab: str, state: LabState) -> Self:
        values = differences(LABS[lab].state(), state)
        table = {"lab": lab, "state": {name: plain(value) for name, value in values.items()}}
        return self._spliced(number, 0, Page.read("\n" + source.write_step(table), self.version))

    def with_copy(self, number: int) -> Self:
        """The copy comes next, and begins no chapter."""
        copied = self._spliced(number + 1, 0, self.page(number).with_notes(""))
        return copied.with_values(number + 1, {"chapter": None})

    def with_step_moved(self, number: int, to: int) -> Self:
        """The notes between the steps stay where they are."""
        pages = list(self.pages)
        pages.insert(to - 1, pages.pop(number - 1))
        first, last = sorted((number, to))
        moved = (pages[n].with_notes(self.pages[n].notes) for n in range(first - 1, last))
        return self._spliced(first, last - first + 1, *moved)

    def without(self, number: int) -> Self:
        """The notes above it stay, and a chapter that began there begins at the next step."""
        if len(self.pages) == 1:
            raise InputError("a lesson needs at least one step")
        page = self.page(number)
        if number == len(self.pages):
            return replace(self._spliced(number, 1), tail=page.notes + self.tail)
        following = self.page(number + 1)
        rest = self._spliced(number, 2, following.with_notes(page.notes + following.notes))
        if (chapter := page.table.get("chapter")) and "chapter" not in following.table:
            return rest.with_values(number, {"chapter": chapter})
        return rest

    def _spliced(self, number: int, removed: int, *added: Page) -> Self:
        later = list(self.pages[number - 1 + removed :])
        if later and (removed, len(added)) != (1, 1):  # it has a new neighbour
            later[0] = later[0].with_notes(later[0].notes)
        pages = (*self.pages[: number - 1], *added, *later)
        if len(pages) > MOST_STEPS:
            raise InputError(f"a lesson can have up to {MOST_STEPS} steps. Begin another")
        return replace(self, pages=pages)

    def _in_newest_format(self) -> Self:
        """Panes that the old format implied are written out, so that no step looks different."""
        if self.version == FORMAT:
            return self
        pages = tuple(page.changed({}, FORMAT, page.step.state.unfolded) for page in self.pages)
        head = source.rewritten(self.head, self.heading | {"format": FORMAT})
        return replace(self, head=head, pages=pages)
