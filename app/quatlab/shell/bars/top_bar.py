"""The lab tabs or a lesson's progress, and a menu with a control for every general key."""

from functools import lru_cache, partial
from typing import get_args

from imgui_bundle import imgui

from quatlab.keys import BINDINGS, Action, key_for, on_this_platform
from quatlab.labs.registry import TABS
from quatlab.lessons.reading import PRACTICE, TOUR
from quatlab.scene.elements import Rect
from quatlab.scene.mesh_library import MeshName
from quatlab.scene.palette import THEMES, Palette
from quatlab.scene.text import Span, bold
from quatlab.shell.bars.lesson_progress import draw_progress
from quatlab.shell.commands import actions, file_commands
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import HelpPage
from quatlab.ui import text_layout, theme, widgets

HEIGHT = 46
_BUTTON_WIDTH, _NAME_WIDTH, _NUMBER_WIDTH = 60, 112, 28
_EDGE, _RETURN_WIDTH = 8, 96
_ROOM_FOR_COURSES, _MIN_PROGRESS_WIDTH = 470, 80
_COURSES = {
    "Tour": (TOUR, "A course that starts from zero. It goes on from where you left it.", 60),
    "Practice": (PRACTICE, "Exercises that check themselves.", 78),
}
_MENU = {
    "Undo": (Action.UNDO, 1),
    "Redo": (Action.REDO, 1),
    "Open a lesson…": (Action.OPEN, 1),
    "Write or edit a lesson": (Action.EDIT, 1),
    "Record a motion": (Action.RECORD, 1),
    "Save": (Action.SAVE, 1),
    "Save as…": (Action.SAVE_AS, 1),
    "Export…": (Action.EXPORT, 1),
    "Save a screenshot": (Action.SCREENSHOT, 1),
    "Hide or show the code": (Action.CODE, 1),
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
        has_courses = area.width >= _ROOM_FOR_COURSES  # if not, they are in the menu
        buttons_at = area.right - 2 * (_BUTTON_WIDTH + 6) - 8
        if has_courses:
            buttons_at -= sum(width + 6 for *_, width in _COURSES.values())
        _draw_left(session, area._replace(width=buttons_at))
        _move_to(buttons_at, area)
        if has_courses:
            for name, (path, tip, width) in _COURSES.items():
                if widgets.button(name, tip, width, colour=theme.palette().accent):
                    file_commands.after_saving(session, partial(session.resume, path))
                imgui.same_line()
        tip = "Undo, open, write a lesson, export, theme and more."
        if widgets.button("Menu", tip, _BUTTON_WIDTH):
            imgui.open_popup("menu")
        imgui.same_line()
        tip = f"Every key, and a glossary. Key: {key_for(Action.HELP)}"
        if widgets.button("Help", tip, _BUTTON_WIDTH, isinstance(session.overlay, HelpPage)):
            actions.perform(session, Action.HELP)
        if _begin_menu("menu", area.right - 8, area, pivot=1):
            _menu(session, with_courses=not has_courses)
            imgui.end_popup()


def _draw_left(session: Session, area: Rect) -> None:
    """Draws a lesson's progress while it plays, and otherwise the labs."""
    if session.player and session.in_lesson and session.step and not session.editor:
        rest = _draw_lab_list(session, area).inset(12, 0)
        if rest.width >= _MIN_PROGRESS_WIDTH:
            draw_progress(session, session.player, rest)
        return
    is_away = session.in_lesson and not session.step
    if is_away:
        _move_to(area.x + _EDGE, area)
        tip, accent = "Back to the lesson, as you left it.", theme.palette().accent
        if widgets.button("◀ Lesson", tip, _RETURN_WIDTH, True, accent):
            actions.return_to_lesson(session)
        area = _after(_EDGE + _RETURN_WIDTH, area)
    if area.width >= len(TABS) * _NUMBER_WIDTH + 8:
        _tabs(session, area, with_name=not is_away)
    else:
        _draw_lab_list(session, area)


def _draw_lab_list(session: Session, area: Rect) -> Rect:
    """A button that lists the labs, in place of their tabs. Returns the room after it."""
    _move_to(area.x + _EDGE, area)
    if widgets.button("Labs", f"Go to another lab. Keys: 1 to {len(TABS)}", _BUTTON_WIDTH):
        imgui.open_popup("labs")
    if _begin_menu("labs", area.x + _EDGE, area, pivot=0):
        for index, (name, tab) in enumerate(TABS.items()):
            if imgui.menu_item(tab.title, str(index + 1), name == session.lab_name)[0]:
                actions.perform(session, Action.LAB, index)
            widgets.tooltip(tab.idea)
        imgui.end_popup()
    return _after(_EDGE + _BUTTON_WIDTH, area)


def _after(width: float, area: Rect) -> Rect:
    return area._replace(x=area.x + width, width=area.width - width)


def _move_to(x: float, bar: Rect) -> None:
    imgui.set_cursor_screen_pos((x, bar.y + (bar.height - imgui.get_frame_height()) / 2))


def _begin_menu(name: str, x: float, bar: Rect, pivot: float) -> bool:
    """Begins a popup that hangs from the bar, and scrolls rather than run off the window."""
    width, height = imgui.get_io().display_size
    imgui.set_next_window_pos((x, bar.bottom - 6), pivot=(pivot, 0))
    imgui.set_next_window_size_constraints((0, 0), (width, max(height - bar.bottom + 6, 1)))
    return imgui.begin_popup(name)


def _tabs(session: Session, area: Rect, with_name: bool) -> None:
    palette = theme.palette()
    name, tabs = _lay_out_tabs(session.lab_name, with_name, area, palette, theme.density())
    if name:
        name.draw_centred(Rect(area.x + 4, area.y, _NAME_WIDTH, area.height))
    for index, ((lab, tab), (box, words)) in enumerate(zip(TABS.items(), tabs, strict=True)):
        imgui.set_cursor_screen_pos((box.x, box.y))
        if imgui.invisible_button(f"tab {lab}", (box.width, box.height)):
            actions.perform(session, Action.LAB, index)
        words.draw_centred(box)
        if lab == session.lab_name or imgui.is_item_hovered():
            colour = theme.packed(palette.accent if lab == session.lab_name else palette.line)
            corners = (box.x + 6, box.bottom - 4), (box.right - 6, box.bottom)
            imgui.get_window_draw_list().add_rect_filled(*corners, colour)
        widgets.tooltip(tab.idea)


@lru_cache(maxsize=4)
def _lay_out_tabs(
    chosen: str, with_name: bool, area: Rect, palette: Palette, _density: float
) -> tuple[text_layout.LaidOut | None, tuple[tuple[Rect, text_layout.LaidOut], ...]]:
    """Lays out the tabs. Short of room it drops the app's name, then all titles but the chosen."""
    widths = [text_layout.lay_out(bold(f"0 {lab.title}")).width + 10 for lab in TABS.values()]
    padding = min(max(area.width - _NAME_WIDTH - 12 - sum(widths), 0) / len(widths), 12)
    widths = [width + padding for width in widths]
    named = with_name and sum(widths) + _NAME_WIDTH + 8 < area.width
    titled = sum(widths) + 4 < area.width
    x, tabs = area.x + 4 + (_NAME_WIDTH if named else 0), []
    for number, ((key, lab), width) in enumerate(zip(TABS.items(), widths, strict=True), 1):
        label, is_chosen = [Span(str(number), palette.muted)], key == chosen
        if titled or (is_chosen and width + len(TABS) * _NUMBER_WIDTH < area.width):
            label.append(Span(f" {lab.title}", None if is_chosen else palette.muted, is_chosen))
        words = text_layout.lay_out(label)
        box = Rect(x, area.y, width if label[1:] else _NUMBER_WIDTH, area.height)
        tabs.append((box, words))
        x = box.right
    return text_layout.lay_out(bold("Quatlab"), theme.LARGE) if named else None, tuple(tabs)


def _menu(session: Session, with_courses: bool) -> None:
    preferences = session.preferences
    if with_courses:
        for name, (path, *_) in _COURSES.items():
            if imgui.menu_item(name, "", False)[0]:
                file_commands.after_saving(session, partial(session.resume, path))
        imgui.separator()
    for name in THEMES:
        if imgui.menu_item(f"{name.capitalize()} theme", "", preferences.theme == name)[0]:
            preferences.theme = name
    imgui.separator()
    for model in get_args(MeshName):
        if imgui.menu_item(model.capitalize(), "", session.state.view.mesh == model)[0]:
            session.choose_mesh(model)
    imgui.separator()
    if imgui.menu_item("← and → step a lesson", "", preferences.clicker == "arrows")[0]:
        preferences.clicker = "page" if preferences.clicker == "arrows" else "arrows"
    imgui.separator()
    for label, (action, number) in _MENU.items():
        if imgui.menu_item(label, on_this_platform(BINDINGS[action].caps[number < 0]), False)[0]:
            actions.perform(session, action, number)
