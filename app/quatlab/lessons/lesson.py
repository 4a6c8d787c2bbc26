"""A lesson, once read and checked."""

from dataclasses import dataclass

from quatlab.labs.state import LabState
from quatlab.lessons.motion import Move

FORMAT = 1
MOST_BYTES = 1024 * 1024
MOST_STEPS = 500
MOST_LETTERS = 5000  # in any one title, text, question or answer


@dataclass(frozen=True)
class Step:
    lab: str
    state: LabState  # never changed: the player works on a copy
    title: str = ""
    text: str = ""
    question: str = ""
    answer: str = ""
    motion: tuple[Move, ...] = ()
    doubts: tuple[str, ...] = ()  # how each rotation was read, where its text left that open

    @property
    def has_words(self) -> bool:
        return bool(self.title or self.text or self.question or self.answer)

    @property
    def has_reveal(self) -> bool:
        """Whether a second click shows something: the answer, or the motion that answers."""
        return bool(self.answer or (self.question and self.motion))


@dataclass(frozen=True)
class Lesson:
    title: str
    steps: tuple[Step, ...]

    @property
    def is_scene(self) -> bool:
        """One step with no words is a saved scene, and opens as the plain lab."""
        return len(self.steps) == 1 and not self.steps[0].has_words
