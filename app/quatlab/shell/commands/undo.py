"""Feeds changes to the undo history and any recording, and performs undo and redo."""

from copy import copy

from quatlab.shell.commands import editor_commands
from quatlab.shell.state.notices_and_dialogs import Notice
from quatlab.shell.state.session import Session
from quatlab.shell.state.undo_history import Snapshot


def record_input(session: Session) -> None:
    pressed, session.state.trails.last_pressed = session.state.trails.last_pressed, None
    if session.recorder and session.recorder.state is session.state:
        session.recorder.record_input(pressed)
    else:
        editor_commands.stop_recording(session)
    session.workspace.history.record(_snapshot(session), pressed is not None)


def record_time(session: Session, seconds: float) -> None:
    if session.recorder:
        session.recorder.time_passed(seconds)
    session.workspace.history.rebase(_snapshot(session))


def go(session: Session, direction: int) -> None:
    """Undo for −1, and redo for 1."""
    editor_commands.stop_recording(session)
    record_input(session)
    if snapshot := session.workspace.history.go(direction, _snapshot(session)):
        _restore(session, snapshot)
        session.workspace.history.rebase(_snapshot(session))
    else:
        session.notice = Notice(f"There is nothing to {'undo' if direction < 0 else 'redo'}.")


def _snapshot(session: Session) -> Snapshot:
    player = session.player if session.in_lesson else None
    return Snapshot(
        session.workspace.states.snapshot(),
        session.document.draft if player and session.document else None,
        session.lab_name,
        player.position if player else None,
        session.visits,
        session.document.reloads if session.document else 0,
        player.picked if player else -1,
        copy(player.attempt) if player else None,
    )


def _restore(session: Session, snapshot: Snapshot) -> None:
    for name in session.workspace.states.restore(snapshot.labs):
        session.workspace.failures.pop(name, None)
    session.workspace.lab_name = snapshot.lab_name
    session.close_contents()
    session.workspace.replace_state(session.state)
    if snapshot.draft:
        session.open_lesson.revise(snapshot.draft)
        if session.document and snapshot.reloads != session.document.reloads:
            session.document.digest = "not of this draft"  # so that saving asks, and keeps a backup
            session.document.reloads = snapshot.reloads
    if (player := session.player) and snapshot.position:
        player.position, player.picked = snapshot.position, snapshot.picked
        player.attempt = None if session.editor else copy(snapshot.attempt)
        player.continue_from(session.workspace.states[player.step.lab])
