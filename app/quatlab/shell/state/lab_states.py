"""Every lab's state, each made when it is first needed, and snapshots of them for undo."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from quatlab.labs.common.state import LabState
from quatlab.labs.registry import LABS
from quatlab.scene.mesh_library import MeshName


@dataclass(frozen=True, eq=False)
class LabValues:
    """Every field of every lab at one moment. A lab not yet opened counts as it would open."""

    opened: dict[str, dict[str, Any]]
    model: MeshName | None

    def __getitem__(self, name: str) -> dict[str, Any]:
        return self.opened[name] if name in self.opened else _at_launch(name, self.model).values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, LabValues) and not self.differing(other)

    def differing(self, other: "LabValues") -> list[str]:
        """The names of the labs that are not the same in both."""
        names = self.opened | other.opened if self.model == other.model else LABS
        return [name for name in names if self[name] != other[name]]


class LabStates(Mapping[str, LabState]):
    """Each lab's state, by name. A look-up imports its lab, so reading them all imports all."""

    def __init__(self) -> None:
        self._opened: dict[str, LabState] = {}
        self._model: MeshName | None = None  # the user's choice, for labs not yet opened

    def __getitem__(self, name: str) -> LabState:
        if name not in self._opened:
            self._opened[name] = _at_launch(name, self._model)
        return self._opened[name]

    def __setitem__(self, name: str, state: LabState) -> None:
        self._opened[name] = state

    def __iter__(self) -> Iterator[str]:
        return iter(LABS)

    def __len__(self) -> int:
        return len(LABS)

    def copy(self) -> "LabStates":
        copied = LabStates()
        copied._opened = {name: state.copy() for name, state in self.items()}
        return copied

    def choose_mesh(self, model: MeshName) -> None:
        self._model = model
        for state in self._opened.values():
            state.view.mesh = model

    def snapshot(self) -> LabValues:
        return LabValues({name: state.values for name, state in self._opened.items()}, self._model)

    def restore(self, values: LabValues) -> list[str]:
        """Puts a snapshot back, and returns the names of the labs that this changed."""
        changed = values.differing(self.snapshot())
        self._opened |= {name: LABS[name].state.from_values(**values[name]) for name in changed}
        self._model = values.model
        return changed


def _at_launch(name: str, model: MeshName | None) -> LabState:
    state: LabState = LABS[name].state.at_launch()
    state.view.mesh = model or state.view.mesh
    return state
