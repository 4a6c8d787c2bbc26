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
from quatlab.labs.common.state import LabState
from quatlab.labs.registry import LABS
from quatlab.lessons import step_schema, toml_editing
from quatlab.lessons.format_1 import PANE_FIELDS
from quatlab.lessons.lesson import FORMAT, MAX_STEPS, Lesson, Step
from quatlab.lessons.reading import read_lesson, read_step
from quatlab.lessons.state_diff import differences, differing, to_toml_value
from quatlab.lessons.toml_editing import Table

_LAB_SPECIFIC_FIELDS = ("motion", "panes", "answer_panes", "controls", "goal")


@dataclass(frozen=True)
class StepSource:
    """One step's TOML text. If that is invalid, as in mid-edit, `step` holds the valid parts."""

    text: str
    step: Step = field(compare=False)
    problem: str = field(default="", compare=False)

    @classmethod
    def read(cls, text: str, version: int) -> Self:
        table = toml_editing.read_values(text)
        try:
            return cls(text, read_step(table, version))
        except (InputError, ValueError) as error:
            return cls(text, _read_valid_fields(table, version), str(error))

    @cached_property
    def table(self) -> Table:
        return toml_editing.read_values(self.text)

    @property
    def notes(self) -> str:
        """The comments above the step that do not touch it. They belong to the file."""
        return toml_editing.separate_notes(self.text)[0]

    def with_notes(self, notes: str) -> "StepSource":
        step = toml_editing.after_blank_line(toml_editing.separate_notes(self.text)[1])
        return replace(self, text=notes + step)

    def changed(self, values: Table, version: int, unfolded: tuple[str, ...]) -> "StepSource":
        """A copy with these values set, or removed if empty, and the `unfolded` panes open."""
        merged = self.table | values
        table = {n: v for n, v in merged.items() if n not in values or v not in (None, "", {})}
        text = self.text if table == self.table else toml_editing.rewritten(self.text, table)
        source = StepSource.read(text, version)
        if source.problem or source.step.state.view.unfolded == unfolded:
            return source
        table["state"] = table.get("state", {}) | {"unfolded": list(unfolded)}
        return StepSource.read(toml_editing.rewritten(text, table), version)


def _read_valid_fields(table: Table, version: int) -> Step:
    """Reads a step one field at a time, and leaves out any field that is invalid."""
    valid = {"lab": table["lab"]}
    step = read_step(valid, version)
    for name in sorted(
        table, key=lambda name: (name != "state", name in ("choices", "goal", "answer_panes"))
    ):
        with suppress(InputError, ValueError):
            step = read_step(valid | {name: table[name]}, version)
            valid[name] = table[name]
    return step


@dataclass(frozen=True)
class Draft:
    head: str
    sources: tuple[StepSource, ...]
    tail: str = ""
    name: str = field(default="", compare=False)  # its title, if it gives none

    @classmethod
    def read(cls, text: str, path: Path) -> Self:
        text = re.sub(r"\r\n?", "\n", text)
        steps = read_lesson(text, path).steps
        head, *texts, tail = toml_editing.split(text)
        sources = tuple(StepSource(*source) for source in zip(texts, steps, strict=True))
        return cls(head, sources, tail, path.stem)

    @classmethod
    def of_scene(cls, lab: str, state: LabState) -> Self:
        head = toml_editing.write_values({"format": FORMAT, "title": "My lesson"})
        return cls(head, ()).with_new_step(1, lab, state)

    @classmethod
    def for_step(cls, step: Step, name: str) -> Self:
        """An empty draft in the oldest format that can hold the step, so more releases open it."""
        heading = {"format": FORMAT if _names_panes(step) else 1, "title": step.title or name}
        return cls(toml_editing.write_values(heading), ())

    @property
    def text(self) -> str:
        return "".join([self.head, *(source.text for source in self.sources), self.tail])

    @cached_property
    def heading(self) -> Table:
        return toml_editing.read_values(self.head)

    @property
    def version(self) -> int:
        return self.heading["format"]

    @cached_property
    def lesson(self) -> Lesson:
        return Lesson(self.heading.get("title", self.name), tuple(s.step for s in self.sources))

    def source(self, number: int) -> StepSource:
        return self.sources[number - 1]

    def with_title(self, title: str) -> Self:
        head = toml_editing.rewritten(self.head, self.heading | {"title": title})
        return replace(self, head=head)

    def with_values(self, number: int, values: Table, unfolded: Any = None) -> Self:
        """Sets some of a step's values, as a file would give them. None removes one."""
        needs_upgrade = any(value and name in step_schema.FIELDS for name, value in values.items())
        draft = self._in_newest_format() if needs_upgrade else self
        source = draft.source(number)
        unfolded = source.step.state.view.unfolded if unfolded is None else unfolded
        return draft._spliced(number, 1, source.changed(values, draft.version, unfolded))

    def with_scene(self, number: int, lab: str, state: LabState) -> Self:
        """Makes the step start from this state. Unchanged fields stay as they were typed."""
        source = self.source(number)
        same_lab = source.table["lab"].strip().lower() == lab
        values: Table = {} if same_lab else {"lab": lab, **dict.fromkeys(_LAB_SPECIFIC_FIELDS)}
        written = source.table.get("state", {}) if same_lab else {}
        if same_lab and "panes" in source.table:
            available = state.model.available_panes
            values["panes"] = [name for name in state.view.panes if name in available] or None
            state = state.replace(panes=())
        defaults = LABS[lab].state.from_values()
        known = source.step.state.values if same_lab else {}
        changed = differences(defaults, state, [*written, *differing(defaults, state)])
        values["state"] = {
            name: written[name]
            if name in written and known.get(name) == value
            else to_toml_value(value)
            for name, value in changed.items()
        }
        return self.with_values(number, values, state.view.unfolded)

    def with_new_step(self, number: int, lab: str, state: LabState) -> Self:
        values = differences(LABS[lab].state.from_values(), state)
        table = {
            "lab": lab,
            "state": {name: to_toml_value(value) for name, value in values.items()},
        }
        source = StepSource.read("\n" + toml_editing.write_step(table), self.version)
        return self._spliced(number, 0, source)

    def with_step_appended(self, step: Step) -> Self:
        """Adds a saved scene. Every field is written, so that it does not rely on the defaults."""
        optional = step.state.model.OPTIONAL_FIELDS
        state = {
            name: to_toml_value(value)
            for name, value in step.state.values.items()
            if (value or name not in optional) and (_names_panes(step) or name not in PANE_FIELDS)
        }
        table = {"lab": step.lab, "title": step.title, "text": step.text, "state": state}
        gap = "\n" if self.text.endswith("\n") else "\n\n"
        source = StepSource(self.tail + gap + toml_editing.write_step(table), step)
        return replace(self, sources=(*self.sources, source), tail="")

    def with_copy(self, number: int) -> Self:
        """Inserts a copy of the step after it. The copy begins no chapter."""
        copied = self._spliced(number + 1, 0, self.source(number).with_notes(""))
        return copied.with_values(number + 1, {"chapter": None})

    def with_step_moved(self, number: int, to: int) -> Self:
        """Moves a step. The notes between the steps stay where they are."""
        sources = list(self.sources)
        sources.insert(to - 1, sources.pop(number - 1))
        first, last = sorted((number, to))
        moved = (sources[n].with_notes(self.sources[n].notes) for n in range(first - 1, last))
        return self._spliced(first, last - first + 1, *moved)

    def without(self, number: int) -> Self:
        """Deletes a step. Its notes stay, and a chapter that began there begins at the next."""
        if len(self.sources) == 1:
            raise InputError("a lesson needs at least one step")
        source = self.source(number)
        if number == len(self.sources):
            return replace(self._spliced(number, 1), tail=source.notes + self.tail)
        following = self.source(number + 1)
        rest = self._spliced(number, 2, following.with_notes(source.notes + following.notes))
        if (chapter := source.table.get("chapter")) and "chapter" not in following.table:
            return rest.with_values(number, {"chapter": chapter})
        return rest

    def _spliced(self, number: int, removed: int, *added: StepSource) -> Self:
        later = list(self.sources[number - 1 + removed :])
        if later and (removed, len(added)) != (1, 1):  # it has a new neighbour
            later[0] = later[0].with_notes(later[0].notes)
        sources = (*self.sources[: number - 1], *added, *later)
        if len(sources) > MAX_STEPS:
            raise InputError(f"a lesson can have up to {MAX_STEPS} steps. Begin another")
        return replace(self, sources=sources)

    def _in_newest_format(self) -> Self:
        """Upgrades the format, and writes out implied panes so that no step looks different."""
        if self.version == FORMAT:
            return self
        sources = tuple(
            source.changed({}, FORMAT, source.step.state.view.unfolded) for source in self.sources
        )
        head = toml_editing.rewritten(self.head, self.heading | {"format": FORMAT})
        return replace(self, head=head, sources=sources)


def _names_panes(step: Step) -> bool:
    """Whether a saved scene must name its panes. With words it would get those of format 1."""
    return step.has_words or any(step.state.values[name] for name in PANE_FIELDS)
