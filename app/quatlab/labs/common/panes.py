"""A lab's table of panes. Only those on show are worked out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from quatlab.keys import Action, key_for
from quatlab.labs.common.code_listing import Excerpt, listing
from quatlab.labs.common.state import CODE, LabState
from quatlab.scene.elements import Pane, Scene, Tile
from quatlab.scene.palette import Palette
from quatlab.scene.text import Text

State = TypeVar("State", bound=LabState)


@dataclass(frozen=True)
class PaneKind(Generic[State]):
    title: str
    tip: str
    draw: Callable[[State, Palette], Tile | Sequence[Tile]]
    wide: bool = False
    sided: bool = False
    equal: bool = False


Panes = Mapping[Any, PaneKind[State]]  # by name


def code_pane(code: Callable[[State], list[Excerpt]]) -> PaneKind[State]:
    tip = f"The functions that work this picture out. Key: {key_for(Action.CODE)}"
    return PaneKind("Code", tip, lambda state, palette: listing(code(state), palette), equal=True)


def build_scene(
    panes: Panes[State], state: State, palette: Palette, headline: Text, finding: Text = ""
) -> Scene:
    shown = []
    for name in state.shown_panes:
        kind = panes[name]
        drawn = kind.draw(state, palette)
        tiles = drawn if isinstance(drawn, Sequence) else [drawn]
        sided, asked_for = kind.sided and len(tiles) > 1, name == state.just_unfolded
        shown.append(
            Pane(name, kind.title, tiles, kind.wide, sided, kind.equal, asked_for, name == CODE)
        )
    return Scene(headline, shown, finding, state.enlarged, bool(state.panes))
