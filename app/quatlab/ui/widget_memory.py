"""What the widgets remember between frames. Each App owns one, as it owns one imgui context."""

from dataclasses import dataclass, field
from typing import Any

from imgui_bundle import imgui

from quatlab.scene.palette import DARK, Palette


@dataclass
class WidgetMemory:
    fonts: dict[str, imgui.ImFont] = field(default_factory=dict)
    palette: Palette = DARK
    density: float = 1.0
    text_scale: float = 1.0
    pointer_at_last_use: tuple[float, float] | None = None  # at the last click or key press
    announcements: list[str] = field(default_factory=list)  # for the shell to show, and then clear
    notations: dict[str, Any] = field(default_factory=dict)  # chosen for each rotation's editor
    typing: dict[str, Any] = field(default_factory=dict)  # numbers as typed in rotation fields


_current = WidgetMemory()


def current() -> WidgetMemory:
    """The current App's memory. Like imgui's context it is global, so widgets need no argument."""
    return _current


def make_current(memory: WidgetMemory) -> None:
    global _current
    _current = memory
