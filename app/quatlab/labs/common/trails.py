"""A lab's recent history. It can change the picture, but is never saved, copied or undone."""

from dataclasses import dataclass

from quatlab.keys import Action


@dataclass
class Trails:
    last_unfolded: str = ""  # this pane is the last to give way when there is no room
    # Tells undo and Record of a key whose work, like a glide's, has yet to show in any field.
    last_pressed: Action | None = None
