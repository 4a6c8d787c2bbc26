"""What the shell needs to know about a lab."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic

from quatlab.keys import TURNS, Action
from quatlab.labs.common.panes import Panes, State
from quatlab.labs.registry import TABS
from quatlab.scene.elements import Scene
from quatlab.scene.palette import Palette
from quatlab.scene.text import Text


@dataclass(frozen=True)
class Control(Generic[State]):
    """Something that a lesson can offer by name: a row of widgets, and what goes with it."""

    row: Callable[[State], None] | None = None
    keys: tuple[Action, ...] = ()
    handles: tuple[str, ...] = ()


TURN_KEYS: Control[Any] = Control(keys=TURNS)  # the shell draws its row
TIMELINE_KEYS = Action.PLAY, Action.SCRUB


@dataclass(frozen=True)
class Lab(Generic[State]):
    name: str
    state: type[State]
    scene: Callable[[State, Palette], Scene]
    panel: Callable[[State], None]
    panes: Panes[State]
    controls: Mapping[str, Control[State]]
    essentials: tuple[str, ...] = ()  # the controls that are always in sight
    readout: Callable[[State, Palette], Text] | None = None  # numbers that stay when the panel goes

    @property
    def title(self) -> str:
        return TABS[self.name].title
