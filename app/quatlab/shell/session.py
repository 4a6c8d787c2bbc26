"""Everything that the app remembers, and what each action does to it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from imgui_bundle import imgui

from quatlab.keys import Action
from quatlab.labs.lab import Lab
from quatlab.labs.registry import LABS
from quatlab.labs.state import LabState
from quatlab.rotation.text.outcome import ReadError
from quatlab.rotation.text.printing import labelled
from quatlab.scene.models import ModelName
from quatlab.ui import context, widgets

TEXT_SCALES = (0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0)


@dataclass
class Notice:
    """A message in place of the key hints. It stays until the next key or click."""

    text: str
    is_error: bool = False
    choices: dict[str, Callable[[], None]] = field(default_factory=dict)


@dataclass
class Session:
    lab_name: str = "camera"
    theme: str = "dark"
    text_scale: float = 1.0
    full_screen: bool = False
    show_panel: bool = True
    show_help: bool = False
    quitting: bool = False
    notice: Notice | None = None
    states: dict[str, LabState] = field(
        default_factory=lambda: {name: lab.state() for name, lab in LABS.items()}
    )

    @property
    def lab(self) -> Lab[Any]:
        return LABS[self.lab_name]

    @property
    def state(self) -> LabState:
        return self.states[self.lab_name]

    def choose_model(self, model: ModelName) -> None:
        for state in self.states.values():
            state.model = model

    def perform(self, action: Action, number: int = 1) -> None:
        match action:
            case Action.LAB if number < len(LABS):
                self.lab_name, self.show_help = list(LABS)[number], False
            case Action.COPY:
                widgets.copy(labelled(self.state.rotation))
            case Action.PASTE:
                self.paste(imgui.get_clipboard_text() or "")
            case Action.TEXT_SIZE:
                beyond = [size for size in TEXT_SCALES if (size - self.text_scale) * number > 0]
                self.text_scale = beyond[::number][0] if beyond else self.text_scale
            case Action.HELP:
                self.show_help = not self.show_help
            case Action.PANEL:
                self.show_panel = not self.show_panel
            case Action.FULL_SCREEN:
                self.full_screen = not self.full_screen
            case Action.ESCAPE:
                self._escape()
            case Action.QUIT:
                self.quitting = True
            case _ if action in self.state.actions:
                self.state.perform(action)

    def paste(self, text: str, form: str | None = None) -> None:
        try:
            reading = self.state.paste(text, form)
        except ReadError as error:
            self.notice, forms = Notice(f"Not pasted: {error}", is_error=True), error.choices
        else:
            self.notice = Notice(" ".join(reading.notes)) if reading else None
            forms = reading.alternatives if reading else ()
        if self.notice:
            self.notice.choices = {f"As {name}": partial(self.paste, text, name) for name in forms}

    def _escape(self) -> None:
        """Closes the topmost thing, and only that."""
        if context.close_menus():
            return
        if self.show_help:
            self.show_help = False
        elif self.notice:
            self.notice = None
        else:
            self.full_screen = False
