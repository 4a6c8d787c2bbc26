"""The root of everything that the app holds while it runs, and moving between labs and lessons."""

from dataclasses import dataclass, field
from math import radians
from operator import attrgetter
from pathlib import Path
from typing import Any

from quatlab.errors import InputError
from quatlab.keys import TURNS, Action
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Lab
from quatlab.labs.common.model import CODE
from quatlab.labs.common.state import LabState
from quatlab.labs.registry import LABS
from quatlab.lessons.document import Document
from quatlab.lessons.lesson import Lesson, Step
from quatlab.lessons.player import LessonPosition, Player
from quatlab.lessons.recording import Recorder
from quatlab.scene.mesh_library import MeshName
from quatlab.scene.palette import THEMES
from quatlab.scene.transforms import AXES
from quatlab.shell.export.background_job import ExportJob
from quatlab.shell.state.enabled_controls import EnabledControls
from quatlab.shell.state.notices_and_dialogs import FileForm, Notice, Prompt, Purpose
from quatlab.shell.state.open_lesson import Editor, OpenLesson
from quatlab.shell.state.preferences import Preferences
from quatlab.shell.state.window_state import ContentsPage, Overlay, WindowState
from quatlab.shell.state.workspace import Workspace


@dataclass(slots=True)
class Session:
    preferences: Preferences = field(default_factory=Preferences)
    workspace: Workspace = field(default_factory=Workspace)
    lesson: OpenLesson | None = None
    window: WindowState = field(default_factory=WindowState)
    overlay: Overlay = None  # the page that covers the lab
    prompt: Prompt | None = None  # a modal question, which may come up over anything
    notice: Notice | None = None
    recovery_warning: Notice | None = None  # for as long as unsaved edits cannot be copied
    form: FileForm | None = None  # while it is open, it takes the panel's place
    forms: dict[Purpose, FileForm] = field(default_factory=dict)  # as each was left
    export: ExportJob | None = None
    bookmarks: dict[Path, tuple[Document, Player]] = field(default_factory=dict)  # the built-ins
    visits: int = 0  # how many times a step has been gone to

    @property
    def lab_name(self) -> str:
        return self.workspace.lab_name

    @property
    def lab(self) -> Lab[Any]:
        return LABS[self.lab_name]

    @property
    def state(self) -> LabState:
        return self.workspace.states[self.lab_name]

    @property
    def context(self) -> Context:
        flying = Action.MOVE in self.state.controller.actions
        letters = self.window.keyboard_layout.flight_letters if flying else {}
        return Context(THEMES[self.preferences.theme], tuple(letters.items()))

    @property
    def in_lesson(self) -> bool:
        """Whether a lesson is open, as opposed to a saved scene or nothing."""
        return self.lesson is not None and self.lesson.saved_workspace is not None

    @property
    def open_lesson(self) -> OpenLesson:
        """The lesson, for commands that are offered only while one is open."""
        if not self.lesson:
            raise LookupError("no lesson is open")
        return self.lesson

    @property
    def player(self) -> Player | None:
        return self.lesson.player if self.lesson else None

    @property
    def document(self) -> Document | None:
        return self.lesson.document if self.lesson else None

    @property
    def editor(self) -> Editor | None:
        return self.lesson.editor if self.lesson else None

    @property
    def recorder(self) -> Recorder | None:
        return self.editor.recorder if self.editor else None

    @property
    def message(self) -> Notice | None:
        """The newest of the messages, so that an old notice never hides an error."""
        file_warning = self.lesson.file_warning if self.lesson else None
        messages = filter(None, (self.notice, file_warning, self.recovery_warning))
        return max(messages, key=attrgetter("serial"), default=None)

    @property
    def panel_shown(self) -> bool:
        return not self.enabled.goal and (
            self.panel_by_default if self.window.show_panel is None else self.window.show_panel
        )

    @property
    def panel_by_default(self) -> bool:
        names_controls = self.step and self.step.controls is not None
        return self.window.room_for_panel and not (names_controls or CODE in self.state.shown_panes)

    @property
    def step(self) -> Step | None:
        """The lesson's step, unless another lab has been chosen since."""
        return self._player_on_show.step if self._player_on_show else None

    @property
    def enabled(self) -> EnabledControls:
        return EnabledControls(self.lab, self.state, None if self.editor else self.step)

    @property
    def lesson_keys(self) -> tuple[Action, ...]:
        """The actions that take their keys over from the lab or the tabs."""
        asking = self.step and self.step.choices and not (self.overlay or self.editor)
        choosing = (Action.CHOOSE,) if asking else ()
        return (Action.STEP, *choosing) if self.in_lesson else ()

    @property
    def arrows_step(self) -> bool:
        return self.preferences.clicker == "arrows" and self.in_lesson and not self.editor

    @property
    def moving(self) -> bool:
        if self.workspace.has_failed:
            return False
        player = self._player_on_show
        return self.state.controller.moving or (player is not None and player.moving)

    @property
    def _player_on_show(self) -> Player | None:
        return self.player if self.player and self.player.state is self.state else None

    def advance(self, seconds: float) -> None:
        (self._player_on_show or self.state.controller).advance(seconds)

    def open(self, path: Path) -> None:
        """Opens a lesson file. One that cannot be read changes nothing but the notice."""
        try:
            self.show(Document.open(path))
        except InputError as error:
            self.notice = Notice(f"Not opened: {error}", is_error=True)

    def show(self, document: Document) -> None:
        self.start(document.draft.lesson, document)
        if document.path:
            self.preferences.remember_file(document.path)

    def resume(self, path: Path) -> None:
        """Opens a built-in lesson at the step where it was left, with what has been solved."""
        if path not in self.bookmarks:
            document = Document.open(path)
            self.bookmarks[path] = document, Player(document.draft.lesson)
        self.enter(*self.bookmarks[path])

    def start(self, lesson: Lesson, document: Document | None = None) -> None:
        """Opens a lesson. A saved scene goes into its lab instead, as an undoable change."""
        if lesson.is_scene:
            self.leave()
            self.lesson = OpenLesson(Player(lesson), document)
            self.go_to(self.lesson.player.position)
        else:
            self.enter(document, Player(lesson))

    def enter(self, document: Document | None, player: Player, editing: bool = False) -> None:
        """Puts the user's workspace aside, and gives the lesson a copy."""
        saved = (self.lesson and self.lesson.saved_workspace) or self.workspace
        self.workspace, self.form = saved.copy(), None
        self.lesson = OpenLesson(player, document, saved, Editor() if editing else None)
        self.forms.pop("export", None)  # its name was the last lesson's
        self.go_to(LessonPosition(player.position.number))

    def leave(self) -> None:
        """Closes the lesson, and returns to the user's workspace."""
        self.workspace = (self.lesson and self.lesson.saved_workspace) or self.workspace
        self.lesson = self.form = None  # the form may have been for saving or exporting it
        self.close_contents()
        self.workspace.replace_state(self.state)

    def go_to(self, position: LessonPosition, play: bool = False) -> None:
        """Shows a step afresh. In the editor it waits at its start, unless asked to `play`."""
        player = self.open_lesson.player
        if self.in_lesson:
            self.visits += 1
            for state in self.workspace.states.values():
                state.view.panes = ()  # a step's choice of panes ends with the step
        player.go_to(position, play or position.revealed or not self.editor)
        if self.editor:
            player.attempt = None
        self.show_lab(player.step.lab)
        self.workspace.replace_state(player.state)
        self.notice = Notice(" ".join(player.step.guesses)) if player.step.guesses else None

    def show_lab(self, name: str) -> None:
        self.workspace.lab_name, self.overlay = name, None

    def close_contents(self) -> None:
        if isinstance(self.overlay, ContentsPage):
            self.overlay = None

    def turn_one_step(self, axis: int, sign: int) -> None:
        if not self.enabled.goal or TURNS[axis] in self.enabled.actions:
            self.state.controller.turn(AXES[axis] * sign * radians(self.enabled.step_degrees))
            self.check_goal()

    def check_goal(self) -> None:
        if self._player_on_show and not self.state.model.playing:
            self._player_on_show.check_goal()

    def choose_mesh(self, model: MeshName) -> None:
        self.preferences.model = model
        self.workspace.states.choose_mesh(model)

    def answer(self, choice: str | None) -> None:
        """Closes the prompt, and does what was chosen."""
        prompt, self.prompt = self.prompt, None
        if prompt and choice:
            prompt.choices[choice]()
