"""Tells whether the scenes in the editor's labs are stored in the lesson, or would be lost."""

from quatlab.labs.common.state import LabState
from quatlab.lessons.lesson import Step
from quatlab.lessons.motion import Motion
from quatlab.lessons.state_diff import is_alike
from quatlab.shell.state.session import Session


def scene_is_stored(session: Session) -> bool:
    """Whether the stage shows only what the step holds: its start, its motion, or their end."""
    return session.step is not None and not is_step_changed(session)


def is_step_changed(session: Session) -> bool:
    """Whether the user has changed the scene of the step being edited, in sight or not."""
    if not (session.editor and (player := session.player)):
        return False
    step = player.step
    if is_alike(player.rewound_state(), step.state):
        return False
    return not (step.motion and is_alike(player.state, end_of(step)))


def lab_with_unstored_scene(session: Session) -> str | None:
    """The lab whose scene would be lost by leaving the step. A glance at another lab loses none."""
    lesson = session.lesson
    if not (lesson and lesson.editor and lesson.saved_workspace):
        return None
    name = session.lab_name
    if not session.step:
        steps = [step for step in lesson.player.lesson.steps if step.lab == name]
        before_lesson = lesson.saved_workspace.states[name]
        known = [before_lesson, *(step.state for step in steps), *map(end_of, steps)]
        shown = session.state.replace(panes=())  # a step's panes end with the step
        if not any(is_alike(shown, state.replace(panes=())) for state in known):
            return name
    return lesson.player.step.lab if is_step_changed(session) else None


def end_of(step: Step) -> LabState:
    state = step.state.copy()
    Motion(state, step.motion).advance(sum(move.seconds for move in step.motion) + 1e-9)
    state.controller.settle()
    return state
