"""A lab's controls: the whole panel, or a strip of the few that are essential or a step names."""

from imgui_bundle import imgui

from quatlab.keys import Action, key_for
from quatlab.labs.common import panel_widgets
from quatlab.labs.common.lab import TURN_KEYS
from quatlab.labs.registry import panel_of
from quatlab.scene.elements import Rect
from quatlab.shell.bars.step_text_view import COLUMN_FOOT, COLUMN_MARGIN
from quatlab.shell.commands import actions
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

WIDTH = 360
_ROW_HEIGHT = 34
_ROW_WIDTHS = (275, 520)  # the least that a row can do with, and the most that it is better for
_EDGE = 10  # imgui's padding above a region's first row
_BUTTON_WIDTH = 62


def draw_panel(session: Session, area: Rect) -> None:
    name, panel = session.lab_name, panel_of(session.lab_name)
    if panel.essentials:
        top = area._replace(height=len(panel.essentials) * _ROW_HEIGHT + _EDGE - 5)
        with widgets.region(f"essentials {name}", top):
            for row in panel.essentials:
                _draw_row(session, row)
        area = area._replace(y=top.bottom, height=area.height - top.height)
    with widgets.region(f"panel {name}", area, scrolls=True):
        panel.draw(session.state, session.context)


def strip_height(session: Session, width: float) -> float:
    rows = _rows(session)
    if session.in_lesson and not rows:
        return 0
    readout = _readout(session, width)
    controls_height = _ROW_HEIGHT * (len(rows) if _stacked(rows, width) else 1) + 6
    return controls_height + (readout.height + 6 if readout else 0)


def _readout(session: Session, width: float) -> text_layout.LaidOut | None:
    """The lab's live numbers, for when the panel that holds them is hidden."""
    readout = panel_of(session.lab_name).readout
    if session.in_lesson or not readout or session.workspace.has_failed:
        return None
    words = readout(session.state, session.context)
    return text_layout.lay_out(words, theme.BODY, width - 2 * theme.PADDING)


def draw_strip(session: Session, area: Rect, in_column: bool) -> None:
    rows = _rows(session)
    with widgets.region(f"strip {session.lab_name}", area):
        if in_column:
            widgets.rule_along_top(area)
            area = area.inset(COLUMN_MARGIN - theme.PADDING, COLUMN_FOOT / 2)
        if readout := _readout(session, area.width):
            line = area._replace(y=area.y + 6, height=readout.height)
            readout.draw_centred(line)
            area = area._replace(y=line.bottom, height=area.bottom - line.bottom)
        for_button = 0 if session.enabled.goal else _BUTTON_WIDTH + 6
        room = area._replace(width=area.width - for_button).inset(theme.PADDING, 3)
        room = room.inset(max(room.width - len(rows) * _ROW_WIDTHS[1], 0) / 2, 0)
        places = (room.rows if _stacked(rows, area.width) else room.columns)(*[1] * len(rows))
        for name, place in zip(rows, places, strict=True):
            imgui.set_cursor_screen_pos((place.x, place.y + 3))
            imgui.begin_child(f"row {name}", (max(place.width - 6, 1), imgui.get_frame_height()))
            _draw_row(session, name)
            imgui.end_child()
        imgui.set_cursor_screen_pos((area.right - _BUTTON_WIDTH - theme.PADDING, area.y + 6))
        tip = f"All the controls. Key: {key_for(Action.PANEL)}"
        if session.enabled.goal:
            imgui.dummy((0, 0))
        elif widgets.button("Panel", tip, _BUTTON_WIDTH):
            actions.perform(session, Action.PANEL)


def _rows(session: Session) -> list[str]:
    step, controls, panel = session.step, session.lab.controls, panel_of(session.lab_name)
    if step is None or step.controls is None:
        return [] if session.in_lesson else list(panel.essentials)
    return [name for name in step.controls if name in panel.rows or controls[name] is TURN_KEYS]


def _draw_row(session: Session, name: str) -> None:
    if row := panel_of(session.lab_name).rows.get(name):
        row(session.state)
    else:
        modifier = "" if session.enabled.turns_in_steps else "Shift and "
        panel_widgets.turn_buttons(
            session.context, session.turn_one_step, session.enabled.step_degrees, modifier
        )


def _stacked(rows: list[str], width: float) -> bool:
    return len(rows) > 1 and len(rows) * _ROW_WIDTHS[0] > width - _BUTTON_WIDTH - 2 * theme.PADDING
