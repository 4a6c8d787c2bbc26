"""The one table of keys. It drives input, the hints, the help overlay and the manual."""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from functools import cache

STEP_DEGREES = 15
TURN_DEGREES_PER_SECOND = 60


class Action(Enum):
    TURN_X = auto()
    TURN_Y = auto()
    TURN_Z = auto()
    EXACT_STEP = auto()
    SWITCH_CAMERA = auto()
    SIDE_BY_SIDE = auto()
    GLIDE = auto()
    PITCH_UP = auto()
    FLY = auto()
    MOVE = auto()
    SWITCH_PATH = auto()
    PLAY = auto()
    SCRUB = auto()
    RESET = auto()
    LAB = auto()
    COPY = auto()
    PASTE = auto()
    SAVE = auto()
    SAVE_AS = auto()
    OPEN = auto()
    EXPORT = auto()
    UNDO = auto()
    REDO = auto()
    EDIT = auto()
    RECORD = auto()
    STEP = auto()
    CHOOSE = auto()
    CONTENTS = auto()
    CODE = auto()
    TEXT_SIZE = auto()
    HELP = auto()
    PANEL = auto()
    FULL_SCREEN = auto()
    PRESENT = auto()
    SCREENSHOT = auto()
    ESCAPE = auto()
    QUIT = auto()


class Direction(IntEnum):
    """A direction in which a flying camera can move."""

    FORWARD = auto()
    LEFT = auto()
    BACK = auto()
    RIGHT = auto()


# In the camera's own axes. It looks along its −Z.
DIRECTIONS = {
    Direction.FORWARD: (0, 0, -1),
    Direction.LEFT: (-1, 0, 0),
    Direction.BACK: (0, 0, 1),
    Direction.RIGHT: (1, 0, 0),
}
TURNS = (Action.TURN_X, Action.TURN_Y, Action.TURN_Z)
HELD = (*TURNS, Action.MOVE, Action.SCRUB)  # these act for as long as the key is down


@dataclass(frozen=True)
class Binding:
    action: Action
    keys: dict[str, int]  # each key, and the number it passes: a direction, or a lab's place
    hint: str
    does: str
    shown: str = ""  # the keys as the hints show them, where that is not simply all of them

    @property
    def caps(self) -> list[str]:
        """What is printed on the keys."""
        return self.shown.split("  ") if self.shown else [cap(key) for key in self.keys]


def cap(key: str) -> str:
    return {"Up": "↑", "Down": "↓", "Left": "←", "Right": "→"}.get(key, key)


def on_this_platform(keys: str) -> str:
    return keys.replace("Ctrl", "Cmd") if sys.platform == "darwin" else keys


_TABLE = [
    Binding(Action.TURN_X, {"Up": 1, "Down": -1}, "about X", "Turn about X, + / −"),
    Binding(Action.TURN_Y, {"Left": 1, "Right": -1}, "about Y", "Turn about Y, + / −"),
    Binding(
        Action.TURN_Z,
        {"Q": 1, "E": -1, "Insert": 1, "Page Up": -1},
        "about Z",
        "Turn about Z, + / − (also Insert / Page Up)",
        "Q  E",
    ),
    Binding(
        Action.EXACT_STEP,
        {},
        f"{STEP_DEGREES}° step",
        f"With a turn key: one exact {STEP_DEGREES}° step",
        "Shift",
    ),
    Binding(Action.SWITCH_CAMERA, {"C": 1}, "other camera", "Quaternion camera ↔ Euler camera"),
    Binding(Action.SIDE_BY_SIDE, {"B": 1}, "both", "Both cameras side by side"),
    Binding(Action.GLIDE, {"G": 1}, "go to lock", "Glide into gimbal lock"),
    Binding(Action.PITCH_UP, {"U": 1}, "straight up", "Pitch an aeroplane straight up, into lock"),
    Binding(Action.FLY, {"F": 1}, "fly", "Orbit ↔ fly"),
    Binding(Action.MOVE, dict(zip("WASD", Direction, strict=True)), "move", "Move, when flying"),
    Binding(Action.SWITCH_PATH, {"N": 1}, "naive ↔ shortest", "Naive ↔ shortest-path slerp"),
    Binding(Action.PLAY, {"Space": 1}, "play", "Play or pause"),
    Binding(Action.SCRUB, {",": -1, ".": 1}, "scrub", "Scrub t back / forward"),
    Binding(Action.RESET, {"R": 1}, "reset", "Reset the pose and t; modes stay"),
    Binding(Action.CODE, {"K": 1}, "code", "Show the code behind the picture"),
    Binding(
        Action.LAB,
        {str(n): n - 1 for n in range(1, 10)},
        "labs",
        "Choose a lab by its number",
        "1  2  …",
    ),
    Binding(Action.COPY, {"Ctrl+C": 1}, "copy", "Copy the current quaternion"),
    Binding(Action.PASTE, {"Ctrl+V": 1}, "paste", "Paste a rotation, from any tool"),
    Binding(Action.UNDO, {"Ctrl+Z": 1}, "undo", "Undo"),
    Binding(
        Action.REDO,
        {"Ctrl+Y": 1, "Ctrl+Shift+Z": 1},
        "redo",
        "Redo (also with Shift and the undo key)",
        "Ctrl+Y",
    ),
    Binding(Action.EDIT, {"Ctrl+E": 1}, "edit", "Edit this lesson, or begin one"),
    Binding(Action.RECORD, {"Ctrl+R": 1}, "record", "Record a step's motion, or stop"),
    Binding(Action.SAVE, {"Ctrl+S": 1}, "save", "Save the lesson, or the scene"),
    Binding(Action.SAVE_AS, {"Ctrl+Shift+S": 1}, "save as", "Save under another name"),
    Binding(Action.EXPORT, {"Ctrl+P": 1}, "export", "Export a picture, a clip or a PDF"),
    Binding(Action.OPEN, {"Ctrl+O": 1}, "open", "Open a lesson or a scene"),
    Binding(
        Action.STEP,
        {"Page Down": 1, "Page Up": -1, "Enter": 1, "Backspace": -1},
        "next, back",
        "In a lesson: next / previous step (also Enter / Backspace)",
        "PgDn  PgUp",
    ),
    Binding(
        Action.CHOOSE,
        {str(n): n - 1 for n in range(1, 5)},
        "choose",
        "In a question: pick a choice",
        "1 … 4",
    ),
    Binding(Action.CONTENTS, {"L": 1}, "steps", "In a lesson: list its steps"),
    Binding(
        Action.TEXT_SIZE,
        {"Ctrl++": 1, "Ctrl+=": 1, "Ctrl+-": -1},
        "text size",
        "Larger / smaller text",
        "Ctrl +  Ctrl −",
    ),
    Binding(Action.HELP, {"H": 1, "F1": 1}, "help", "Help"),
    Binding(Action.PANEL, {"P": 1}, "panel", "Hide or show the panel"),
    Binding(Action.FULL_SCREEN, {"F11": 1, "Ctrl+F": 1}, "full screen", "Full screen, and back"),
    Binding(Action.PRESENT, {"F5": 1}, "present", "Full screen, as a clicker's start button asks"),
    Binding(Action.SCREENSHOT, {"F12": 1}, "screenshot", "Save a screenshot"),
    Binding(Action.ESCAPE, {"Esc": 1}, "close", "Close an overlay, or leave full screen"),
    Binding(Action.QUIT, {"Ctrl+Q": 1}, "quit", "Quit"),
]
BINDINGS = {binding.action: binding for binding in _TABLE}


def look_up(key: str, first: Iterable[Action] = ()) -> tuple[Action, int] | None:
    """The action and number for a key. If it has two meanings, an action in `first` wins."""
    table = [*(BINDINGS[action] for action in first), *_TABLE]
    return next(((b.action, b.keys[key]) for b in table if key in b.keys), None)


@cache
def key_for(action: Action, number: int = 1) -> str:
    """The name of the first key that does this, for use in a sentence."""
    key = next(key for key, passed in BINDINGS[action].keys.items() if passed == number)
    return on_this_platform(cap(key))
