"""A lesson, once read and checked."""

from dataclasses import dataclass
from functools import cached_property

from quatlab.labs.common.state import LabState
from quatlab.lessons.goal import Goal
from quatlab.lessons.motion import Move

FORMAT = 2
MAX_BYTES = 1024 * 1024
MAX_STEPS = 500
MAX_LETTERS = 5000  # in any one title, text, question or answer
MAX_CHOICES = 4


@dataclass(frozen=True)
class Choice:
    text: str
    feedback: str = ""
    right: bool = False


@dataclass(frozen=True)
class Step:
    lab: str
    state: LabState  # never changed: the player works on a copy
    title: str = ""
    text: str = ""
    question: str = ""
    answer: str = ""
    motion: tuple[Move, ...] = ()  # in an exercise, what "Show me" does
    guesses: tuple[str, ...] = ()  # how each rotation was read, where its text left that open
    chapter: str = ""  # the title of the chapter that begins here, if one does
    answer_panes: tuple[str, ...] = ()  # these join the others when the answer is asked for
    controls: tuple[str, ...] | None = None  # None is the whole panel
    choices: tuple[Choice, ...] = ()
    goal: Goal | None = None

    @property
    def has_words(self) -> bool:
        return bool(self.title or self.text or self.question or self.answer or self.goal)

    @property
    def has_reveal(self) -> bool:
        """Whether something is held back: the answer, or the motion or panes that answer."""
        asks = self.question or self.goal
        return bool(self.answer or self.answer_panes or self.choices or (asks and self.motion))


@dataclass(frozen=True)
class Chapter:
    title: str
    place: str  # such as "Chapter 2 of 9"
    numbers: range  # of its steps


@dataclass(frozen=True)
class Lesson:
    title: str
    steps: tuple[Step, ...]

    @property
    def is_scene(self) -> bool:
        """Whether this is a saved scene: one step with no words, which opens as the plain lab."""
        return len(self.steps) == 1 and not self.steps[0].has_words

    @cached_property
    def chapters(self) -> tuple[Chapter, ...]:
        """The chapters, in order. Any steps before the first make one with no title or place."""
        starts = [number for number, step in enumerate(self.steps, 1) if step.chapter]
        ends = [*starts, len(self.steps) + 1]
        chapters = [Chapter("", "", range(1, ends[0]))] if ends[0] > 1 else []
        for count, start in enumerate(starts, 1):
            title, place = self.steps[start - 1].chapter, f"Chapter {count} of {len(starts)}"
            chapters.append(Chapter(title, place, range(start, ends[count])))
        return tuple(chapters)

    def chapter_at(self, number: int) -> Chapter:
        return next(chapter for chapter in self.chapters if number in chapter.numbers)

    @property
    def exercises(self) -> list[int]:
        """The numbers of the steps that have a goal."""
        return [number for number, step in enumerate(self.steps, 1) if step.goal]
