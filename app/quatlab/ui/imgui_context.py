"""Creates and configures imgui's context, and passes it the keys that text fields need."""

from string import ascii_uppercase

from imgui_bundle import imgui, implot

from quatlab.ui import theme, widget_memory

_Key = imgui.Key
_EDITING_KEYS = {letter: getattr(_Key, letter.lower()) for letter in ascii_uppercase} | {
    "Up": _Key.up_arrow,
    "Down": _Key.down_arrow,
    "Left": _Key.left_arrow,
    "Right": _Key.right_arrow,
    "Home": _Key.home,
    "End": _Key.end,
    "Page Up": _Key.page_up,
    "Page Down": _Key.page_down,
    "Insert": _Key.insert,
    "Delete": _Key.delete,
    "Backspace": _Key.backspace,
    "Enter": _Key.enter,
    "Tab": _Key.tab,
    "Esc": _Key.escape,
}
_MODIFIERS = {
    "Ctrl": _Key.mod_ctrl,
    "Shift": _Key.mod_shift,
    "Alt": _Key.mod_alt,
    "Super": _Key.mod_super,
}


def create() -> widget_memory.WidgetMemory:
    widget_memory.make_current(widget_memory.WidgetMemory())
    imgui.set_current_context(imgui.create_context())
    implot.set_current_context(implot.create_context())
    io = imgui.get_io()
    io.set_ini_filename(None)
    io.config_input_text_cursor_blink = False  # blinking would keep the app awake
    io.config_drag_click_to_input_text = True
    theme.load_fonts()
    return widget_memory.current()


def destroy() -> None:
    implot.destroy_context()
    imgui.destroy_context()


def send_key(key: str, down: bool, modifiers: frozenset[str]) -> None:
    io = imgui.get_io()
    for name, modifier in _MODIFIERS.items():
        io.add_key_event(modifier, name in modifiers)
    # Tab moves between fields, but must not enter one and take the keys away from the camera.
    if key in _EDITING_KEYS and not (key == "Tab" and down and not io.want_text_input):
        io.add_key_event(_EDITING_KEYS[key], down)
        # imgui reads Ctrl once a frame, and would miss it in a quick Ctrl+V. A letter's release
        # ends its frame there, before Ctrl comes up. A Tab must not repeat while its field wakes.
        if down and (key == "Tab" or key in ascii_uppercase):
            io.add_key_event(_EDITING_KEYS[key], False)


def is_typing_text() -> bool:
    """Whether a text field, not a number field, is active. Esc reverts only numbers."""
    is_number = imgui.internal.temp_input_is_active(imgui.internal.get_active_id())
    return imgui.get_io().want_text_input and not is_number


def has_input_waiting() -> bool:
    return not imgui.get_current_context().input_events_queue.empty()


def leave_field() -> None:
    """Ends any typing or dragging, which would otherwise write its value into the next state."""
    if current := imgui.get_current_context():
        imgui.internal.clear_active_id()
        current.input_text_deactivated_state.id_ = 0


def close_menus() -> bool:
    """Closes any open menu or list, and returns whether there was one."""
    if not imgui.is_popup_open("", imgui.PopupFlags_.any_popup.value):
        return False
    imgui.internal.close_popup_to_level(0, True)
    return True
