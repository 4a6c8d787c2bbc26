"""The editor's Stage tab: a step's panes on the stage, its controls and its goal."""

from quatlab.shell.commands import editor_commands
from quatlab.shell.state.session import Session
from quatlab.ui import widgets

_CONTROLS = {"turns": "turn keys", "t": "slider", "drag": "dragging", "b": "drag b"}


def draw_stage_tab(session: Session) -> None:
    if not session.step:
        widgets.note("This step is in another lab. Go back to it, or press Update step.")
        return
    _panes(session)
    _controls(session)
    _goal(session)


def _panes(session: Session) -> None:
    state, panes = session.state, session.lab.panes
    widgets.heading("Pictures")
    widgets.note("The first is the largest.")
    options = {name: (panes[name].title, panes[name].tip) for name in state.model.available_panes}
    shown = list(state.shown_panes)
    if name := widgets.toggles("step pane", options, shown):
        toggled = [n for n in shown if n != name] if name in shown else [*shown, name]
        editor_commands.show_panes(session, toggled or shown)


def _controls(session: Session) -> None:
    offered = session.open_lesson.source.step.controls
    widgets.heading("Controls")
    if offered is None:
        widgets.note("Students get the whole panel, unless you choose pictures or controls.")
    else:
        widgets.note("Students get only those that you choose.")
    tip = "Offer this control with the step."
    options = {name: (_CONTROLS.get(name, name), tip) for name in session.lab.controls}
    if name := widgets.toggles("step control", options, offered or ()):
        names = [n for n in session.lab.controls if (n in (offered or ())) != (n == name)]
        editor_commands.set_values(session, controls=names or None)


def _goal(session: Session) -> None:
    goal = session.open_lesson.source.table.get("goal")
    widgets.heading("Goal")
    widgets.note("A goal makes the step an exercise. Turn the scene to the pose to be reached.")
    tip = "It is drawn as a gold ghost."
    if widgets.button("Set the goal to this pose", tip, widgets.free_width()):
        editor_commands.set_goal(session)
    elif goal:
        written = goal.get("hint", "")
        hint = widgets.text_field("hint", written, "Hint, if any", "What Hint shows.", lines=2)
        if hint != written:
            editor_commands.set_values(session, goal=goal | {"hint": hint})
        if widgets.button("Remove the goal", "Make it an ordinary step.", widgets.free_width()):
            editor_commands.set_values(session, goal=None)
