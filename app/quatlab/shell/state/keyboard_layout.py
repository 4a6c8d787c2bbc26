"""The keys as they lie on this user's keyboard."""

from dataclasses import dataclass, field
from functools import cached_property
from string import ascii_uppercase

from quatlab.keys import BINDINGS, Action, Binding

_MOVES, _ROLLS = BINDINGS[Action.MOVE].keys, {"Q": 1, "E": -1}


@dataclass(frozen=True)
class KeyboardLayout:
    """What is printed on the key at each US letter's place, where that differs."""

    letters: dict[str, str] = field(default_factory=dict)

    def at(self, place: str) -> str:
        return self.letters.get(place, place)

    @cached_property
    def is_latin(self) -> bool:
        foreign = sum(not letter.isascii() for letter in self.letters.values())
        return foreign < len(ascii_uppercase) / 2

    def in_flight(self, place: str) -> tuple[Action, int] | None:
        """The flight action at a key's place. A roll key that WASD displaces takes its US place."""
        if place in _MOVES:
            return Action.MOVE, _MOVES[place]
        if place in _ROLLS and place in map(self.at, _MOVES):
            return Action.TURN_Z, _ROLLS[place]
        return None

    @cached_property
    def flight_letters(self) -> dict[str, str]:
        """The letter at each flight key's place. Empty if not Latin: US letters are printed too."""
        places = filter(self.in_flight, [*_MOVES, *_ROLLS]) if self.is_latin else ()
        return {place: self.at(place) for place in places}

    def caps(self, binding: Binding, flying: bool) -> list[str]:
        if binding.action is Action.MOVE or not self.is_latin:
            return list(map(self.at, binding.caps))
        moved = self.flight_letters if flying else {}
        return [moved.get(name, name) for name in binding.caps]
