"""A lab's controls. Its essential rows never scroll away, and stay when the panel gives way."""

from typing import Any

from imgui_bundle import imgui

from quatlab.keys import Action, key_for
from quatlab.labs.lab import Lab
from quatlab.scene.stage import Rect
from quatlab.shell.session import Session
from quatlab.ui import theme, widgets

WIDTH = 360
_ROW_HEIGHT, _ROW_WIDTH = 34, 275  # the least that an essential row can do with
_EDGE = 10  # imgui's padding above a region's first row
_BUTTON_WIDTH = 62


def draw_panel(session: Session, area: Rect) -> None:
    lab = session.lab
    if lab.essentials:
        top = area._replace(height=len(lab.essentials) * _ROW_HEIGHT + _EDGE - 5)
        with widgets.region(f"essentials {lab.name}", top):
            for row in lab.essentials:
                row(session.state)
        area = area._replace(y=top.bottom, height=area.height - top.height)
    with widgets.region(f"panel {lab.name}", area, scrolls=True):
        lab.panel(session.state)


def strip_height(lab: Lab[Any], width: float) -> float:
    return _ROW_HEIGHT * (len(lab.essentials) if _stacked(lab, width) else 1) + 6


def draw_strip(session: Session, area: Rect) -> None:
    lab, rows = session.lab, session.lab.essentials
    with widgets.region(f"strip {lab.name}", area):
        room = area._replace(width=area.width - _BUTTON_WIDTH - 6).inset(theme.PADDING, 3)
        places = (room.rows if _stacked(lab, area.width) else room.columns)(*[1] * len(rows))
        for index, (row, place) in enumerate(zip(rows, places, strict=True)):
            imgui.set_cursor_screen_pos((place.x, place.y + 3))
            imgui.begin_child(f"row {index}", (max(place.width - 6, 1), imgui.get_frame_height()))
            row(session.state)
            imgui.end_child()
        imgui.set_cursor_screen_pos((area.right - _BUTTON_WIDTH - theme.PADDING, area.y + 6))
        if widgets.button(
            "Panel", f"All the controls. Key: {key_for(Action.PANEL)}", _BUTTON_WIDTH
        ):
            session.perform(Action.PANEL)


def _stacked(lab: Lab[Any], width: float) -> bool:
    count = len(lab.essentials)
    return count > 1 and count * _ROW_WIDTH > width - _BUTTON_WIDTH - 2 * theme.PADDING
