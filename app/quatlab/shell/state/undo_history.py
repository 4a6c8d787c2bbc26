"""The one history behind undo. It compares snapshots, so nothing has to report its changes."""

from collections import deque
from dataclasses import dataclass, field, replace

from quatlab.lessons.draft import Draft
from quatlab.lessons.goal import Attempt
from quatlab.lessons.player import LessonPosition
from quatlab.shell.state.lab_states import LabValues

MAX_CHANGES = 200


@dataclass(frozen=True)
class Snapshot:
    labs: LabValues
    draft: Draft | None
    # The user's place. Undo returns to it, but moving to another is not itself a change.
    lab_name: str = field(compare=False)
    position: LessonPosition | None = field(compare=False)
    visit: int = field(compare=False)  # it goes up on each arrival at a step
    reloads: int = field(compare=False)
    picked: int = field(compare=False)
    attempt: Attempt | None = field(compare=False)


class UndoHistory:
    def __init__(self) -> None:
        self._past: deque[Snapshot] = deque(maxlen=MAX_CHANGES)
        self._future: deque[Snapshot] = deque(maxlen=MAX_CHANGES)
        self._latest: Snapshot | None = None
        self._changing = False
        self._touched = False  # whether going to another step would lose something

    def record(self, now: Snapshot, pressed: bool = False) -> None:
        """Treats changes since the last snapshot as the user's, so that undo takes them back."""
        before, self._latest = self._latest, now
        if before is None:
            return
        arrived = now.visit != before.visit
        browsing = arrived and now.draft == before.draft and not self._touched
        if (pressed or now != before) and not browsing:
            if not self._changing:
                self._past.append(before)
            self._future.clear()
            self._changing = True
            self._touched = not arrived and (self._touched or pressed or now.labs != before.labs)

    def rebase(self, now: Snapshot) -> None:
        """Treats changes since the last snapshot as animation, so that undo skips them."""
        self._latest = now

    def end_change(self) -> None:
        """Ends the current change, as after a drag. All that is recorded until then is one undo."""
        self._changing = False

    def can_step(self, direction: int) -> bool:
        return bool(self._past if direction < 0 else self._future)

    def go(self, direction: int, now: Snapshot) -> Snapshot | None:
        """Undoes for −1, and redoes for 1. Returns the snapshot to restore, if there is one."""
        source, sink = (self._past, self._future)[::-direction]
        while source:
            if (snapshot := source.pop()) != now:
                same_step = snapshot.position == now.position  # then redo shows undo's lab
                sink.append(replace(now, lab_name=snapshot.lab_name) if same_step else now)
                self._latest, self._changing, self._touched = snapshot, False, False
                return snapshot
        return None
