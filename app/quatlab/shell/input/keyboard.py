"""Turns key presses into actions, and held keys into motion at a steady speed."""

import sys
from math import radians

import numpy as np

from quatlab.keys import (
    BINDINGS,
    DIRECTIONS,
    HELD,
    TURN_DEGREES_PER_SECOND,
    TURNS,
    Action,
    Direction,
    look_up,
)
from quatlab.shell.commands import actions, editor_commands
from quatlab.shell.state.notices_and_dialogs import Notice
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import ContentsPage

COMMAND = "Super" if sys.platform == "darwin" else "Ctrl"  # what "Ctrl" means in the key table
SCRUB_PER_SECOND = 0.3
_CLICKER_ARROWS = {"Right": "Page Down", "Left": "Page Up"}
_WHILE_TYPING = (
    Action.STEP, Action.SAVE, Action.SAVE_AS, Action.OPEN, Action.EXPORT, Action.SCREENSHOT,
    Action.EDIT, Action.RECORD, Action.TEXT_SIZE, Action.FULL_SCREEN,
    Action.PRESENT, Action.QUIT,
)  # fmt: skip


class Keyboard:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._held: dict[str, tuple[Action, int]] = {}
        self._tapped: dict[str, tuple[Action, int]] = {}  # so that a tap between frames counts

    @property
    def busy(self) -> bool:
        return bool(self._held or self._tapped)

    def press(
        self, key: str, modifiers: frozenset[str], typing: bool = False, place: str | None = None
    ) -> None:
        """Handles a key press. `place` is the key's name on a US keyboard, if that may differ."""
        place = key if place is None else place
        if modifiers - {"Shift", COMMAND}:
            return  # the desktop's shortcut, or AltGr typing a symbol
        session = self._session
        if session.prompt:
            if key in ("Enter", "Esc") and not typing:
                session.answer(next(iter(session.prompt.choices)) if key == "Enter" else None)
            return
        contents = session.overlay if isinstance(session.overlay, ContentsPage) else None
        if contents and key in ("Up", "Down", "Enter") and not typing:
            self._choose_step(contents, key)
            return
        found = self._look_up(key, place, modifiers, typing)
        if found is None:
            return
        action, number = found
        if contents and action in session.state.controller.actions:
            return  # the lab is out of sight
        closes_form = action is Action.ESCAPE and self._session.form is not None
        if typing and action not in _WHILE_TYPING and not closes_form:
            return
        if action is not Action.ESCAPE:
            self._session.notice = None
        if action in TURNS and ("Shift" in modifiers or session.enabled.turns_in_steps):
            session.turn_one_step(TURNS.index(action), number)
        elif action in HELD:
            self._held[place or key] = self._tapped[place or key] = found
        else:
            actions.perform(session, action, number)
        if (key, action) == ("Right", Action.TURN_Y) and not modifiers:
            self._offer_the_clicker_mode()

    def _offer_the_clicker_mode(self) -> None:
        """Offers, once, to let the arrows step the lesson, as some clickers send → for "next"."""
        session = self._session

        def accept() -> None:
            session.preferences.clicker, session.notice = "arrows", None

        if session.in_lesson and not (session.editor or session.window.clicker_offered):
            text = "→ turns the picture. Was that your clicker?"
            session.notice = Notice(text, choices={"Let ← and → step the lesson": accept})
            session.window.clicker_offered = True

    def _look_up(
        self, key: str, place: str, modifiers: frozenset[str], typing: bool
    ) -> tuple[Action, int] | None:
        session = self._session
        if COMMAND in modifiers:
            shifted = look_up(f"Ctrl+Shift+{key}") if "Shift" in modifiers else None
            return shifted or look_up(f"Ctrl+{key}")
        if typing and key in ("Enter", "Backspace"):
            return None
        if Action.MOVE in session.enabled.actions:
            if found := session.window.keyboard_layout.in_flight(place):
                return found
            if key in BINDINGS[Action.MOVE].keys:
                return None  # that letter lies somewhere else
        if session.arrows_step and not (typing or modifiers):
            key = _CLICKER_ARROWS.get(key, key)
        return look_up(key, session.lesson_keys)

    def _choose_step(self, contents: ContentsPage, key: str) -> None:
        if key == "Enter":
            editor_commands.go_to_step(self._session, contents.chosen)
        else:
            moved = contents.chosen + (1 if key == "Down" else -1)
            count = len(self._session.open_lesson.player.lesson.steps)
            contents.chosen, contents.scroll_to_chosen = min(max(moved, 1), count), True

    def release(self, key: str) -> None:
        self._held.pop(key, None)

    def release_all(self) -> None:
        self._held.clear()
        self._tapped.clear()

    def apply(self, seconds: float) -> None:
        """Does what the keys that are down would do in this much time."""
        state, down = self._session.state, set((self._held | self._tapped).values())
        self._tapped.clear()
        if not down:
            return
        turn, push, scrub = np.zeros(3), np.zeros(3), 0
        for action, number in down:
            if action not in self._session.enabled.actions:
                continue
            if action in TURNS:
                turn[TURNS.index(action)] += number
            elif action is Action.MOVE:
                push += DIRECTIONS[Direction(number)]
            else:
                scrub += number
        if turn.any():
            state.controller.turn(turn * radians(TURN_DEGREES_PER_SECOND) * seconds)
        if push.any():
            state.controller.move(push * seconds)
        if scrub:
            state.model.scrub_to(state.model.t + scrub * SCRUB_PER_SECOND * seconds)
