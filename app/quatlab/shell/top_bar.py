"""The lab tabs, and the menu that gives every general key a visible control."""

from typing import get_args

from imgui_bundle import imgui

from quatlab.keys import BINDINGS, Action, key_for, on_this_platform
from quatlab.labs.registry import LABS
from quatlab.lessons.reading import TOUR
from quatlab.scene.models import ModelName
from quatlab.scene.palette import THEMES
from quatlab.scene.stage import Rect
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.session import Session
from quatlab.ui import theme, typeset, widgets

HEIGHT = 46
_BUTTON_WIDTH = 60
_MENU = {
    "Open a lesson…": (Action.OPEN, 1),
    "Save this scene…": (Action.SAVE, 1),
    "Save a screenshot": (Action.SCREENSHOT, 1),
    "Copy the quaternion": (Action.COPY, 1),
    "Paste a rotation": (Action.PASTE, 1),
    "Larger text": (Action.TEXT_SIZE, 1),
    "Smaller text": (Action.TEXT_SIZE, -1),
    "Hide or show the panel": (Action.PANEL, 1),
    "Full screen": (Action.FULL_SCREEN, 1),
    "Quit": (Action.QUIT, 1),
}


def draw_top_bar(session: Session, area: Rect) -> None:
    with widgets.region("top bar", area):
        buttons_at = area.right - 3 * (_BUTTON_WIDTH + 6) - 8
        _tabs(session, area._replace(width=buttons_at))
        imgui.set_cursor_screen_pos(
            (buttons_at, area.y + (area.height - imgui.get_frame_height()) / 2)
        )
        tip = "A guided lesson, from three angles to the pipeline."
        if widgets.button("Tour", tip, _BUTTON_WIDTH, colour=theme.palette().accent):
            session.open(TOUR)
        imgui.same_line()
        if widgets.button("Menu", "Open, save, copy, theme, text size and more.", _BUTTON_WIDTH):
            imgui.open_popup("menu")
        imgui.same_line()
        if widgets.button(
            "Help", f"Every key. Key: {key_for(Action.HELP)}", _BUTTON_WIDTH, session.show_help
        ):
            session.perform(Action.HELP)
        imgui.set_next_window_pos((area.right - 8, area.bottom), pivot=(1, 0))
        if imgui.begin_popup("menu"):
            _menu(session)
            imgui.end_popup()


def _tabs(session: Session, area: Rect) -> None:
    """With less room the name goes, and then the titles of the tabs not chosen."""
    palette = theme.palette()

    def label(index: int, name: str, titled: bool) -> Text:
        chosen = name == session.lab_name
        title = Span(f" {LABS[name].title}", None if chosen else palette.muted, bold=chosen)
        return [Span(str(index + 1), palette.muted), title if titled or chosen else ""]

    needed = sum(typeset.set_block(bold(f"0 {lab.title}")).width + 20 for lab in LABS.values())
    x = area.x + 4.0
    if needed + 120 < area.width:
        name = typeset.set_block(bold("Quatlab"), theme.LARGE)
        name.draw_centred(Rect(x, area.y, 108, area.height))
        x += 112
    for index, (lab_name, lab) in enumerate(LABS.items()):
        words = typeset.set_block(label(index, lab_name, needed < area.width))
        titled = needed < area.width or lab_name == session.lab_name
        width = (typeset.set_block(bold(f"0 {lab.title}")).width if titled else words.width) + 20
        imgui.set_cursor_screen_pos((x, area.y))
        if imgui.invisible_button(f"tab {lab_name}", (width, area.height)):
            session.perform(Action.LAB, index)
        words.draw_centred(widgets.last_rect())
        if lab_name == session.lab_name or imgui.is_item_hovered():
            colour = theme.packed(palette.accent if lab_name == session.lab_name else palette.line)
            corners = (x + 6, area.bottom - 4), (x + width - 6, area.bottom)
            imgui.get_window_draw_list().add_rect_filled(*corners, colour)
        widgets.tooltip(lab.idea)
        x += width


def _menu(session: Session) -> None:
    for name in THEMES:
        if imgui.menu_item(f"{name.capitalize()} theme", "", session.theme == name)[0]:
            session.theme = name
    imgui.separator()
    for model in get_args(ModelName):
        if imgui.menu_item(model.capitalize(), "", session.state.model == model)[0]:
            session.choose_model(model)
    imgui.separator()
    for label, (action, number) in _MENU.items():
        if imgui.menu_item(label, on_this_platform(BINDINGS[action].caps[number < 0]), False)[0]:
            session.perform(action, number)
