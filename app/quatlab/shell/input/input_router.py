"""Shares input between imgui and the app, in the order that it came, however slow the frames are.

Where a key goes depends on whether a field is being typed in, and imgui tells that only some frames
after the click or the Tab that decides it. Until then, what follows waits here.
"""

from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Literal

from imgui_bundle import imgui

from quatlab.shell.commands import undo
from quatlab.shell.input.keyboard import Keyboard
from quatlab.shell.state.session import Session
from quatlab.ui import imgui_context

_Kind = Literal["typing", "mouse", "release"]
_FRAMES_TO_FOCUS = 4  # imgui takes this long to give a field the keys, or to take them back
_FRAMES_TO_LAY_OUT = 2  # and this long to know where new buttons are
_ENDS_TYPING = "Tab", "Enter", "Esc", "Page Up", "Page Down"


class InputRouter:
    def __init__(self, session: Session, keyboard: Keyboard) -> None:
        self._session, self._keyboard = session, keyboard
        self._shortcuts: deque[tuple[str, frozenset[str]]] = deque()
        self._waiting: deque[tuple[_Kind, Callable[[], None]]] = deque()
        # A release never has to wait, or imgui would take its key to be held, and repeat it.
        self._frames_to_wait: dict[_Kind, int] = {"typing": 0, "mouse": 0, "release": 0}
        self._wants_focus = False

    @property
    def busy(self) -> bool:
        return bool(self._waiting)

    def key(self, key: str, down: bool, modifiers: frozenset[str], place: str) -> None:
        self._queue("typing" if down else "release", self._send_key, key, down, modifiers, place)

    def character(self, code: int) -> None:
        self._queue("typing", imgui.get_io().add_input_character, code)

    def point(self, x: float, y: float) -> None:
        self._queue("mouse", imgui.get_io().add_mouse_pos_event, x, y)

    def wheel(self, right: float, up: float) -> None:
        self._queue("mouse", imgui.get_io().add_mouse_wheel_event, right, up)

    def button(self, button: int, down: bool) -> None:
        self._queue("mouse", self._send_button, button, down)

    def end_frame(self) -> None:
        """Runs waiting shortcuts once imgui has the letters before them, then sends more input."""
        if not imgui_context.has_input_waiting():
            for kind, frames in self._frames_to_wait.items():
                self._frames_to_wait[kind] = max(frames - 1, 0)
            while self._shortcuts:
                key, modifiers = self._shortcuts.popleft()
                if key == "Esc" and imgui_context.is_typing_text():
                    imgui_context.leave_field()
                self._keyboard.press(key, modifiers, typing=True)
        self._wait_for_focus()
        self._dispatch()

    def _queue(self, kind: _Kind, send: Callable[..., None], *event: object) -> None:
        self._waiting.append((kind, partial(send, *event)))
        self._dispatch()

    def _dispatch(self) -> None:
        while self._waiting and not self._frames_to_wait[self._waiting[0][0]]:
            _, send = self._waiting.popleft()
            send()
            self._wait_for_focus()

    def _delay(self, frames: int, *kinds: _Kind) -> None:
        for kind in kinds:
            self._frames_to_wait[kind] = max(self._frames_to_wait[kind], frames)

    def _wait_for_focus(self) -> None:
        """Delays typing while a field is gaining focus, so that an R does not reset the lab."""
        owner = self._session.form or self._session.editor
        wanted_focus, self._wants_focus = self._wants_focus, bool(owner and owner.wants_focus)
        if self._wants_focus and not wanted_focus:
            self._delay(_FRAMES_TO_FOCUS, "typing")

    def _send_button(self, button: int, down: bool) -> None:
        imgui.get_io().add_mouse_button_event(button, down)
        self._delay(_FRAMES_TO_FOCUS, "typing")

    def _send_key(self, key: str, down: bool, modifiers: frozenset[str], place: str) -> None:
        if not (key == "Esc" and down and imgui_context.is_typing_text()):
            imgui_context.send_key(key, down, modifiers)
        if not down:
            self._keyboard.release(place or key)
        elif imgui.get_io().want_text_input:
            self._shortcuts.append((key, modifiers))
            if key in _ENDS_TYPING or (key and modifiers - {"Shift"}):
                self._delay(_FRAMES_TO_FOCUS, "typing", "mouse")
        elif key or place:
            undo.record_input(self._session)
            self._session.workspace.history.end_change()
            self._keyboard.press(key, modifiers, place=place)
            undo.record_input(self._session)
            self._delay(_FRAMES_TO_LAY_OUT, "mouse")
