"""Everything that the app remembers while it runs, and moving between labs and lessons."""

from dataclasses import dataclass, field
from math import radians
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from quatlab.errors import InputError
from quatlab.keys import TURNS, Action
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Lab
from quatlab.labs.common.model import CODE
from quatlab.labs.common.state import LabState
from quatlab.labs.registry import LABS
from quatlab.lessons.document import Document
from quatlab.lessons.draft import Draft
from quatlab.lessons.lesson import Lesson, Step
from quatlab.lessons.player import LessonPosition, Player
from quatlab.lessons.recording import Recorder
from quatlab.scene.models import ModelName
from quatlab.scene.palette import THEMES
from quatlab.scene.transforms import AXES
from quatlab.shell.export.background_job import ExportJob
from quatlab.shell.state.enabled_controls import EnabledControls
from quatlab.shell.state.keyboard_layout import KeyboardLayout
from quatlab.shell.state.lab_states import LabStates
from quatlab.shell.state.messages import FileForm, Notice, Prompt, Purpose
from quatlab.shell.state.undo_history import UndoHistory
from quatlab.ui import imgui_context, widget_memory

MAX_RECENT_FILES = 8


class Aside(NamedTuple):
    """The labs as they were when a lesson began."""

    lab_name: str
    states: LabStates
    history: UndoHistory


@dataclass
class Editor:
    tab: str = "Words"
    recorder: Recorder | None = None
    recorded_step: int = 0
    recorded_lab: str = ""
    wants_keys: bool = False  # for the step's title
    open_move: int | None = None  # the index of the move whose fields are showing
    listed_visit: int = -1  # so that the list scrolls to a step only on arriving there


@dataclass
class Session:
    lab_name: str = "camera"
    theme: str = "dark"
    text_scale: float = 1.0
    full_screen: bool = False
    model: ModelName = "cube"
    clicker: str = "page"  # or "arrows", for one that sends ← and →
    clicker_offered: bool = False
    keyboard_layout: KeyboardLayout = field(default_factory=KeyboardLayout)
    window_size: tuple[int, int] | None = None
    recent_files: tuple[str, ...] = ()
    show_panel: bool | None = None  # with no choice made, it shows where there is room
    room_for_panel: bool = True
    show_help: bool = False
    show_glossary: bool = False  # on the help page, in place of the keys
    contents_at: int = 0  # the step that is chosen in the list of steps; 0 while that is closed
    contents_moved: bool = False
    stage_only: bool = False  # for slides: no tabs, panel or hints
    wants_screenshot: bool = False
    quitting: bool = False
    notice: Notice | None = None
    trouble: Notice | None = None  # with the open file; it shows for as long as it lasts
    recovery_warning: Notice | None = None  # for as long as unsaved edits cannot be copied
    prompt: Prompt | None = None
    player: Player | None = None
    document: Document | None = None
    editor: Editor | None = None
    aside: Aside | None = None
    visits: int = 0  # how many times a step has been gone to
    bookmarks: dict[Path, tuple[Document, Player]] = field(default_factory=dict)  # the built-ins
    history: UndoHistory = field(default_factory=UndoHistory)
    form: FileForm | None = None  # while it is open, it takes the panel's place
    forms: dict[Purpose, FileForm] = field(default_factory=dict)  # as each was left
    wanted_picture: tuple[Path, tuple[int, int]] | None = None
    export: ExportJob | None = None
    failures: dict[str, str] = field(default_factory=dict)  # the error that stopped each lab
    states: LabStates = field(default_factory=LabStates)

    @property
    def lab(self) -> Lab[Any]:
        return LABS[self.lab_name]

    @property
    def state(self) -> LabState:
        return self.states[self.lab_name]

    @property
    def context(self) -> Context:
        flying = Action.MOVE in self.state.controller.actions
        letters = self.keyboard_layout.flight_letters if flying else {}
        return Context(THEMES[self.theme], tuple(letters.items()))

    @property
    def in_lesson(self) -> bool:
        return self.aside is not None

    @property
    def recorder(self) -> Recorder | None:
        return self.editor.recorder if self.editor else None

    @property
    def message(self) -> Notice | None:
        """The newest of the messages, so that an old notice never hides an error."""
        messages = filter(None, (self.notice, self.trouble, self.recovery_warning))
        return max(messages, key=attrgetter("serial"), default=None)

    @property
    def panel_shown(self) -> bool:
        return not self.enabled.goal and (
            self.panel_by_default if self.show_panel is None else self.show_panel
        )

    @property
    def panel_by_default(self) -> bool:
        names_controls = self.step and self.step.controls is not None
        return self.room_for_panel and not (names_controls or CODE in self.state.shown_panes)

    @property
    def covered(self) -> bool:
        """Whether a page is in front of the lab."""
        return self.show_help or self.contents_at > 0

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
        asking = self.step and self.step.choices and not (self.covered or self.editor)
        choosing = (Action.CHOOSE,) if asking else ()
        return (Action.STEP, *choosing) if self.in_lesson else ()

    @property
    def arrows_step(self) -> bool:
        return self.clicker == "arrows" and self.in_lesson and not self.editor

    @property
    def moving(self) -> bool:
        if self.lab_name in self.failures:
            return False
        player = self._player_on_show
        return self.state.controller.moving or (player is not None and player.moving)

    @property
    def _player_on_show(self) -> Player | None:
        return self.player if self.player and self.player.state is self.state else None

    def advance(self, seconds: float) -> None:
        (self._player_on_show or self.state.controller).advance(seconds)

    def open(self, path: Path) -> None:
        """A file that cannot be read changes nothing but the notice."""
        try:
            self.show(Document.open(path))
        except InputError as error:
            self.notice = Notice(f"Not opened: {error}", is_error=True)

    def show(self, document: Document) -> None:
        self.start(document.draft.lesson, document)
        if document.path:
            self.remember_file(document.path)

    def remember_file(self, path: Path) -> None:
        files = dict.fromkeys((str(path.absolute()), *self.recent_files))
        self.recent_files = tuple(files)[:MAX_RECENT_FILES]

    def resume(self, path: Path) -> None:
        """Opens a built-in lesson at the step where it was left, with what has been solved."""
        if path not in self.bookmarks:
            document = Document.open(path)
            self.bookmarks[path] = document, Player(document.draft.lesson)
        self.enter(*self.bookmarks[path])

    def start(self, lesson: Lesson, document: Document | None = None) -> None:
        """A scene is no lesson: it goes into the lab, as a change that can be undone."""
        if lesson.is_scene:
            self.leave()
            self.player, self.document, self.form = Player(lesson), document, None
            self.go_to(self.player.position)
        else:
            self.enter(document, Player(lesson))

    def enter(self, document: Document | None, player: Player, editing: bool = False) -> None:
        """The lesson gets labs and a history of its own."""
        self.aside = self.aside or Aside(self.lab_name, self.states, self.history)
        self.states = self.aside.states.copy()
        self.player, self.document, self.history = player, document, UndoHistory()
        self.editor = Editor() if editing else None
        self.form = self.trouble = None
        self.forms.pop("export", None)  # its name was the last lesson's
        self.go_to(LessonPosition(player.position.number))

    def leave(self) -> None:
        if self.aside:
            self.lab_name, self.states, self.history = self.aside
        self.player = self.document = self.editor = self.aside = self.trouble = None
        self.form = None  # it may have been for saving or exporting the lesson
        self.contents_at = 0
        self.replace_state(self.state)

    def revise(self, draft: Draft) -> None:
        """Takes an edit to the lesson, and leaves the labs alone."""
        assert self.document and self.player
        if draft is not self.document.draft:
            self.document.draft = draft
            self.player.revise(draft.lesson)
            if self.player.position not in self.player.positions:
                self.player.position = LessonPosition(
                    min(self.player.position.number, len(draft.sources))
                )

    def go_to(self, position: LessonPosition, play: bool = False) -> None:
        """In the editor a step waits at its start, until it is asked to play."""
        assert self.player
        if self.in_lesson:
            self.visits += 1
            for state in self.states.values():
                state.view.panes = ()  # a step's choice of panes ends with the step
        self.player.go_to(position, play or position.revealed or not self.editor)
        if self.editor:
            self.player.attempt = None
        step = self.player.step
        self.lab_name, self.show_help, self.contents_at = step.lab, False, 0
        self.replace_state(self.player.state)
        self.notice = Notice(" ".join(step.guesses)) if step.guesses else None

    def replace_state(self, state: LabState) -> None:
        self.states[self.lab_name] = state
        self.failures.pop(self.lab_name, None)
        widget_memory.current().typing.clear()
        imgui_context.leave_field()

    def turn_one_step(self, axis: int, sign: int) -> None:
        if not self.enabled.goal or TURNS[axis] in self.enabled.actions:
            self.state.controller.turn(AXES[axis] * sign * radians(self.enabled.step_degrees))
            self.check_goal()

    def check_goal(self) -> None:
        if self._player_on_show and not self.state.model.playing:
            self._player_on_show.check_goal()

    def choose_model(self, model: ModelName) -> None:
        self.model = model
        self.states.choose_model(model)

    def answer(self, choice: str | None) -> None:
        """Closes the prompt, and does what was chosen."""
        prompt, self.prompt = self.prompt, None
        if prompt and choice:
            prompt.choices[choice]()
