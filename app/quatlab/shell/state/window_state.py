"""How the window is arranged just now, and which page covers the lab. None of it is saved."""

from dataclasses import dataclass, field
from pathlib import Path

from quatlab.shell.state.keyboard_layout import KeyboardLayout


@dataclass
class WindowState:
    full_screen: bool = False
    keyboard_layout: KeyboardLayout = field(default_factory=KeyboardLayout)
    show_panel: bool | None = None  # with no choice made, it shows where there is room
    room_for_panel: bool = True
    show_glossary: bool = False  # on the help page, in place of the keys
    stage_only: bool = False  # for slides: no tabs, panel or hints
    clicker_offered: bool = False
    wants_screenshot: bool = False
    wanted_picture: tuple[Path, tuple[int, int]] | None = None  # its file, and its size
    quitting: bool = False


@dataclass
class HelpPage:
    """The keys, or the glossary."""


@dataclass
class ContentsPage:
    """The list of a lesson's steps."""

    chosen: int  # the number of the highlighted step
    scroll_to_chosen: bool = False


Overlay = HelpPage | ContentsPage | None
