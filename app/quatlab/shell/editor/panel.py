"""The editor's panel: recording and playing above, and a tab for each part of the step."""

from imgui_bundle import imgui

from quatlab.keys import Action, key_for
from quatlab.scene.elements import Rect
from quatlab.scene.text import Span, Text, bold
from quatlab.shell.bars import lab_panel
from quatlab.shell.commands import actions, editor_commands, unsaved_scene
from quatlab.shell.editor import motion_tab, stage_tab, steps_list, words_tab
from quatlab.shell.state.open_lesson import Editor
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

_ROWS_HEIGHT = 82
_TABS = {
    "Steps": "Add, copy, move and delete steps.",
    "Words": "The title, text, question and answer.",
    "Stage": "The pictures, the controls and any goal.",
    "Motion": "The recorded moves, to change or delete.",
    "Lab": f"The lab's own controls. Key: {key_for(Action.PANEL)}",
}


def draw_panel(session: Session, editor: Editor, area: Rect, lists_steps: bool) -> None:
    """Draws the editor's panel. `lists_steps` adds a Steps tab, for a narrow window."""
    tabs = {name: (name, tip) for name, tip in _TABS.items() if name != "Steps" or lists_steps}
    width = area.width - 2 * theme.PADDING
    remark = text_layout.lay_out(_remark(session, editor), theme.BODY, width)
    # Two lines are reserved for it, so that the fields do not move while one types.
    height = _ROWS_HEIGHT + max(remark.height, 2.2 * theme.BODY) + 4
    top = area._replace(height=min(height, area.height))
    with widgets.region("editor", top):
        _buttons(session, editor)
        remark.draw(*imgui.get_cursor_screen_pos())
        imgui.set_cursor_screen_pos((area.x + theme.PADDING, top.bottom - 34))
        tab = "Lab" if editor.recorder else editor.tab if editor.tab in tabs else "Words"
        editor.tab = widgets.choice("editor tab", tabs, tab, len(tabs)) or editor.tab
    body = area._replace(y=top.bottom, height=area.height - top.height)
    if tab == "Lab":
        if not session.workspace.has_failed:
            lab_panel.draw_panel(session, body)
        return
    with widgets.region(f"editor {tab}", body, scrolls=True):
        if tab == "Steps":
            steps_list.draw_steps(session, editor)
            return
        imgui.push_id(session.visits)  # or a field being left would write into the next step
        if tab == "Words":
            words_tab.draw_words(session, editor)
        elif tab == "Stage":
            stage_tab.draw_stage_tab(session)
        else:
            motion_tab.draw_motion_tab(session, editor)
        imgui.pop_id()


def _buttons(session: Session, editor: Editor) -> None:
    key, alert = f"Key: {key_for(Action.RECORD)}", theme.palette().alert
    if editor.recorder:
        if widgets.button("■ Stop", key, widgets.free_width(), True, alert):
            actions.perform(session, Action.RECORD)
        return
    width = widgets.item_width(3)
    tip = f"What you do next becomes the step's motion. {key}"
    if widgets.button("● Record", tip, width, colour=alert):
        actions.perform(session, Action.RECORD)
    imgui.same_line()
    if widgets.button("▶ Play", "Show the step as a student will see it.", width - 12):
        editor_commands.play(session)
    imgui.same_line()
    tip = "Make the step start from the scene on the stage."
    if widgets.button("Update step", tip, width + 12):
        editor_commands.update_step(session)


def _remark(session: Session, editor: Editor) -> Text:
    palette, number = theme.palette(), session.open_lesson.number
    if editor.recorder:
        return [bold("Recording. ", palette.alert), "Drive the lab with keys, drags and sliders."]
    if problem := editor_commands.problem_with(session.open_lesson.source):
        return Span(f"Not finished: {problem}.", palette.alert)
    if not unsaved_scene.scene_is_stored(session):
        return Span(
            "The scene has changed. Keep it with Update step, or Add this scene.", palette.accent
        )
    return Span(f"You are editing step {number}. The stage shows it as you type.", palette.muted)
