"""What the editor's buttons do."""

import re
from collections.abc import Callable
from math import radians
from typing import Any

from quatlab.errors import InputError
from quatlab.keys import Action, key_for
from quatlab.lessons.document import Document
from quatlab.lessons.draft import Draft, StepSource
from quatlab.lessons.format_1 import PANE_FIELDS
from quatlab.lessons.goal import Goal
from quatlab.lessons.player import LessonPosition, Player
from quatlab.lessons.recording import Recorder
from quatlab.lessons.recording_to_moves import to_moves
from quatlab.lessons.state_diff import is_alike, to_toml_value
from quatlab.shell.commands.unsaved_scene import (
    is_step_changed,
    lab_with_unstored_scene,
    scene_is_stored,
)
from quatlab.shell.state.notices_and_dialogs import Notice, Prompt
from quatlab.shell.state.open_lesson import Editor
from quatlab.shell.state.session import Session


def problem_with(source: StepSource) -> str:
    """The step's error message, less the TOML example that only suits a text editor."""
    return re.split(r", as in |\. Give one", source.problem)[0]


def open_editor(session: Session) -> None:
    """Edits the lesson that is open, or else a new one that begins with this scene."""
    document, player, step = session.document, session.player, session.step
    if document and player and session.in_lesson:
        marks = session.bookmarks.items()
        session.bookmarks = {path: mark for path, mark in marks if mark[1] is not player}
        session.open_lesson.editor, session.form = Editor(), None
        session.go_to(LessonPosition(player.position.number))
        return
    as_saved = player and step and (step.motion or is_alike(player.rewound_state(), step.state))
    if not (document and as_saved):
        draft = Draft.of_scene(session.lab_name, session.state)
        document = Document(draft, draft)
    session.enter(document, Player(document.draft.lesson), editing=True)


def close_editor(session: Session) -> None:
    def close() -> None:
        session.open_lesson.editor = None
        session.go_to(LessonPosition(session.open_lesson.number))

    after_resolving_scene(session, close)


def set_values(session: Session, **values: Any) -> None:
    lesson = session.open_lesson
    lesson.revise(lesson.draft.with_values(lesson.number, values))


def rearrange(
    session: Session, edit: Callable[[Draft], Draft], then_at: int, keep_scene: bool = False
) -> bool:
    """Makes an edit and goes to a step. Returns False, having said why, if it cannot be made."""
    lesson = session.open_lesson
    try:
        draft = edit(lesson.draft)
    except InputError as error:
        session.notice = Notice(f"Not done: {error}.", is_error=True)
        return False
    scene = lesson.player.rewound_state() if keep_scene and is_step_changed(session) else None
    lesson.revise(draft)
    session.go_to(LessonPosition(min(then_at, len(draft.sources))))
    if scene:
        lesson.player.continue_from(scene)
        session.workspace.replace_state(scene)
    return True


def add_scene(session: Session) -> bool:
    number = session.open_lesson.number + 1
    added = rearrange(
        session, lambda draft: draft.with_new_step(number, session.lab_name, session.state), number
    )
    if added and session.editor:
        session.editor.tab, session.editor.wants_focus = "Words", True
    return added


def update_step(session: Session) -> bool:
    """Makes the step start from the scene on stage, less whatever the step itself has played."""
    lesson = session.open_lesson
    number, step = lesson.number, lesson.source.step
    scene = lesson.player.rewound_state() if session.step else session.state
    if scene_is_stored(session):
        scene = step.state
    was_played = not is_alike(scene, session.state)
    updated = rearrange(
        session, lambda draft: draft.with_scene(number, session.lab_name, scene), number
    )
    if step.lab != session.lab_name:
        session.notice = Notice(
            f"Step {number} is now in the {session.lab.title} lab. Any motion, pictures or goal "
            f"from its old lab have gone; {key_for(Action.UNDO)} brings them back."
        )
    elif was_played:
        session.notice = Notice(
            f"Step {number} takes only your own changes, and not those that its motion made. "
            "To start where the motion ends, use Add this scene."
        )
    return updated


def after_resolving_scene(session: Session, then: Callable[[], object]) -> None:
    """Calls `then`, having first asked about any scene in the editor that would be lost."""
    stop_recording(session)
    if lab := lab_with_unstored_scene(session):
        session.workspace.lab_name = lab
        ask_about_the_scene(session, then, "Discard the change")
    else:
        then()


def ask_about_the_scene(session: Session, then: Callable[[], object], discard: str) -> None:
    """Asks whether to store the scene in this step or a new one, or drop it. Then calls `then`."""
    number = session.open_lesson.number

    def first(edit: Callable[[Session], bool]) -> Callable[[], None]:
        def choice() -> None:
            if edit(session) and session.editor:
                session.editor.wants_focus = False
                then()

        return choice

    # In another lab, updating would cost the step its motion and its pictures.
    choices: dict[str, Callable[[], object]] = (
        {"Update the step": first(update_step)} if session.step else {}
    )
    choices["Add it as a new step"] = first(add_scene)
    choices[discard] = first(lambda session: rearrange(session, lambda draft: draft, number))
    text = f"The scene on the stage is not the one that step {number} starts from."
    session.prompt = Prompt("Keep this scene?", text, choices)


def go_to_step(session: Session, number: int) -> None:
    """Goes to a step. In the editor, it asks first about a scene that would be lost."""
    player = session.open_lesson.player
    is_later, count = number > player.position.number, len(player.lesson.steps)

    def go() -> None:
        added = len(player.lesson.steps) - count  # the answer may have put a step in between
        session.go_to(LessonPosition(number + added if is_later else number))

    after_resolving_scene(session, go)


def play(session: Session) -> None:
    def go() -> None:
        lesson = session.open_lesson
        session.go_to(LessonPosition(lesson.number, lesson.source.step.has_reveal), play=True)

    after_resolving_scene(session, go)


def start_recording(session: Session) -> None:
    """Starts recording from this scene or, if the user has not changed it, the step's start."""
    if not session.editor:
        open_editor(session)
    if not (editor := session.editor):
        return
    lesson = session.open_lesson
    if not session.step:
        add_scene(session)  # it is in another lab, where the step's words would make no sense
        editor.wants_focus = False
    elif scene_is_stored(session):
        session.go_to(LessonPosition(lesson.number))
    if not session.step:
        return
    lesson.player.continue_from(session.state)
    editor.recorder = Recorder(session.state)
    editor.recorded_step, editor.recorded_lab = lesson.number, session.lab_name
    session.form = session.notice = session.overlay = None


def stop_recording(session: Session) -> None:
    if not (session.editor and session.player and (recorder := session.recorder)):
        return
    session.editor.recorder, number = None, session.editor.recorded_step
    recorder.finish()
    if not (moves := to_moves(recorder)):
        session.notice = Notice("Nothing moved, so the step is as it was.")
        return
    lesson = session.open_lesson
    draft = lesson.draft.with_scene(number, session.editor.recorded_lab, recorder.start)
    lesson.revise(draft.with_values(number, {"motion": moves}))
    if number == lesson.number:
        session.player.continue_from(recorder.state, motion_led_here=True)
    session.editor.tab = "Motion"
    count = "1 move" if len(moves) == 1 else f"{len(moves)} moves"
    session.notice = Notice(f"Recorded {count} as the motion of step {number}.")


def show_panes(session: Session, names: list[str]) -> None:
    lesson, view = session.open_lesson, session.state.view
    view.panes, view.unfolded, view.alone = tuple(names), (), ""
    written = lesson.source.table.get("state", {})
    rest = {name: value for name, value in written.items() if name not in PANE_FIELDS}
    values = {"panes": names, "state": rest}
    lesson.revise(lesson.draft.with_values(lesson.number, values, unfolded=()))


def set_goal(session: Session) -> None:
    """The pose on stage becomes the goal, and the stage goes back to where the step starts."""
    source, pose = session.open_lesson.source, session.state.model.rotation
    if not session.step or pose.angle_to(source.step.state.model.rotation) <= radians(Goal.within):
        session.notice = Notice(
            "The step starts in this pose. Turn the scene to the pose to be reached, "
            "and then set the goal.",
            is_error=True,
        )
        return
    old_goal = source.table.get("goal", {})
    options = {n: v for n, v in old_goal.items() if n in ("hint", "signed", "step_degrees")}
    goal = {"pose": to_toml_value(pose.normalized(), rounded=True), **options}
    set_values(session, goal=goal, controls=source.table.get("controls") or ["turns", "drag"])
    session.go_to(LessonPosition(session.open_lesson.number))
