"""Builds a lab's scene from its table of panes, drawing only those on show."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from quatlab.keys import Action, key_for
from quatlab.labs.common.code_listing import Excerpt, listing
from quatlab.labs.common.context import Context
from quatlab.labs.common.model import CODE
from quatlab.labs.common.state import LabState
from quatlab.scene.elements import Pane, Scene, Tile
from quatlab.scene.text import Text

State = TypeVar("State", bound=LabState)


@dataclass(frozen=True)
class PaneKind(Generic[State]):
    title: str
    tip: str
    draw: Callable[[State, Context], Tile | Sequence[Tile]]
    wide: bool = False
    sided: bool = False
    equal: bool = False


Panes = Mapping[Any, PaneKind[State]]  # by name


def code_pane(code: Callable[[Any], list[Excerpt]]) -> PaneKind[Any]:
    """The pane that K shows. `code` picks its functions from the lab's model."""
    tip = f"The functions that work this picture out. Key: {key_for(Action.CODE)}"
    return PaneKind(
        "Code", tip, lambda state, context: listing(code(state.model), context.palette), equal=True
    )


def build_scene(
    panes: Panes[State], state: State, context: Context, headline: Text, finding: Text = ""
) -> Scene:
    shown = []
    for name in state.shown_panes:
        kind = panes[name]
        drawn = kind.draw(state, context)
        tiles = drawn if isinstance(drawn, Sequence) else [drawn]
        sided, just_unfolded = kind.sided and len(tiles) > 1, name == state.trails.last_unfolded
        shown.append(
            Pane(name, kind.title, tiles, kind.wide, sided, kind.equal, just_unfolded, name == CODE)
        )
    enlarged = state.view.is_enlarged(state.model)
    return Scene(headline, shown, finding, enlarged, bool(state.view.panes))
