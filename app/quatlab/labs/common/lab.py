"""What the rest of the app needs to know about a lab."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Generic, NamedTuple

from quatlab.keys import TURNS, Action
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import Panes, State
from quatlab.labs.registry import TABS
from quatlab.scene.elements import Scene
from quatlab.scene.text import Text


class Control(NamedTuple):
    """The keys and handles that a lesson can offer under one name."""

    keys: tuple[Action, ...] = ()
    handles: tuple[Enum, ...] = ()


TURN_KEYS = Control(keys=TURNS)  # the shell draws its row of buttons
TIMELINE_KEYS = Action.PLAY, Action.SCRUB


@dataclass(frozen=True)
class Lab(Generic[State]):
    """All of a lab but its widgets, so that lessons can be read without imgui."""

    name: str
    state: type[State]
    scene: Callable[[State, Context], Scene]
    panes: Panes[State]
    controls: Mapping[str, Control]

    @property
    def title(self) -> str:
        return TABS[self.name].title


@dataclass(frozen=True)
class Panel(Generic[State]):
    """A lab's widgets."""

    draw: Callable[[State, Context], None]
    rows: Mapping[str, Callable[[State], None]]  # a row of widgets for each control that has one
    essentials: tuple[str, ...] = ()  # the rows that are always visible
    readout: Callable[[State, Context], Text] | None = None  # shown when the panel is hidden
