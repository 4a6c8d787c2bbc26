"""What a picture depends on that belongs to the user, and not to any one lab."""

from typing import NamedTuple

from quatlab.keys import Action, key_for
from quatlab.scene.palette import Palette


class Context(NamedTuple):
    palette: Palette
    key_labels: tuple[tuple[str, str], ...] = ()  # US letters, and what this keyboard has for them

    def key_for(self, action: Action, number: int = 1) -> str:
        """The name of the key that does this, on the user's keyboard."""
        key = key_for(action, number)
        return dict(self.key_labels).get(key, key)
