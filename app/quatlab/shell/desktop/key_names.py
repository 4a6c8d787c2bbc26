"""GLFW's keys and modifiers, under the names that the key table uses.

GLFW numbers a key by its place on a US keyboard. A letter or symbol goes by what is printed on it
instead, or Ctrl+A on a French keyboard would quit. Digits, and other alphabets, go by place.
"""

import sys
from string import ascii_uppercase, digits

from quatlab.shell.desktop.glfw_loader import glfw

_SYMBOLS = (*",.+-=",)
_BY_PLACE = (
    {ord(symbol): symbol for symbol in ascii_uppercase + digits + ",.-="}
    | {glfw.KEY_KP_0 + digit: str(digit) for digit in range(10)}
    | {glfw.KEY_F1 + index: f"F{index + 1}" for index in range(12)}
    | {
        glfw.KEY_UP: "Up",
        glfw.KEY_DOWN: "Down",
        glfw.KEY_LEFT: "Left",
        glfw.KEY_RIGHT: "Right",
        glfw.KEY_HOME: "Home",
        glfw.KEY_END: "End",
        glfw.KEY_PAGE_UP: "Page Up",
        glfw.KEY_PAGE_DOWN: "Page Down",
        glfw.KEY_INSERT: "Insert",
        glfw.KEY_DELETE: "Delete",
        glfw.KEY_BACKSPACE: "Backspace",
        glfw.KEY_ENTER: "Enter",
        glfw.KEY_KP_ENTER: "Enter",
        glfw.KEY_KP_ADD: "+",
        glfw.KEY_KP_SUBTRACT: "-",
        glfw.KEY_TAB: "Tab",
        glfw.KEY_SPACE: "Space",
        glfw.KEY_ESCAPE: "Esc",
    }
)
_WITHOUT_NUM_LOCK = {glfw.KEY_KP_DECIMAL: "Delete"} | dict(
    enumerate(
        ("Insert", "End", "Down", "Page Down", "Left", "", "Right", "Home", "Up", "Page Up"),
        start=glfw.KEY_KP_0,
    )
)
# GLFW tells only what a key types without Shift. These have a second symbol that we need.
_FRENCH_FULL_STOP = glfw.KEY_COMMA, ";"
_PLUS_WITH_SHIFT = glfw.KEY_1, glfw.KEY_3, glfw.KEY_4  # Swiss, Hungarian and Turkish
_MODIFIERS = {
    "Shift": (glfw.MOD_SHIFT, glfw.KEY_LEFT_SHIFT, glfw.KEY_RIGHT_SHIFT),
    "Ctrl": (glfw.MOD_CONTROL, glfw.KEY_LEFT_CONTROL, glfw.KEY_RIGHT_CONTROL),
    "Alt": (glfw.MOD_ALT, glfw.KEY_LEFT_ALT, glfw.KEY_RIGHT_ALT),
    "Super": (glfw.MOD_SUPER, glfw.KEY_LEFT_SUPER, glfw.KEY_RIGHT_SUPER),
}


def printed_on(key: int) -> str:
    is_printable = glfw.KEY_SPACE < key <= glfw.KEY_WORLD_2
    printed = (glfw.get_key_name(key, 0) or "") if is_printable else ""
    return printed.upper() if len(printed.upper()) == 1 else printed


def layout_letters() -> dict[str, str]:
    """What the user's keyboard has printed where a US one has each letter."""
    return {letter: printed_on(ord(letter)) or letter for letter in ascii_uppercase}


def place_name(key: int) -> str:
    return _BY_PLACE.get(key, "")


def key_name(
    key: int, printed: str, is_latin: bool, bits: int, platform: str = sys.platform
) -> str:
    """A key's name in the key table, or "" if it has none. `bits` are GLFW's modifiers."""
    # A Mac has no Num Lock, and its keypad always types digits.
    if key in _WITHOUT_NUM_LOCK and not (bits & glfw.MOD_NUM_LOCK or platform == "darwin"):
        return _WITHOUT_NUM_LOCK[key]
    if glfw.KEY_0 <= key <= glfw.KEY_9:
        if not bits & (glfw.MOD_CONTROL | glfw.MOD_SUPER):
            return place_name(key)
        is_plus = bits & glfw.MOD_SHIFT and key in _PLUS_WITH_SHIFT
        return "+" if is_plus else printed if printed in _SYMBOLS else place_name(key)
    if (key, printed) == _FRENCH_FULL_STOP:
        return "."
    if printed in _SYMBOLS or (len(printed) == 1 and printed in ascii_uppercase):
        return printed
    return "" if printed and is_latin else place_name(key)


def modifier_names(bits: int, key: int, down: bool) -> frozenset[str]:
    """The modifiers held after a key event. X11 gives those before it, so the key counts too."""
    return frozenset(
        name for name, (bit, *keys) in _MODIFIERS.items() if (down if key in keys else bits & bit)
    )
