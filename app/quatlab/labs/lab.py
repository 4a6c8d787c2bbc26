"""What the shell needs to know about a lab."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic

from quatlab.labs.panes import State
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Scene


@dataclass(frozen=True)
class Lab(Generic[State]):
    name: str
    title: str
    idea: str
    state: type[State]
    scene: Callable[[State, Palette], Scene]
    panel: Callable[[State], None]
    essentials: tuple[Callable[[State], None], ...] = ()  # rows of controls, always in sight
