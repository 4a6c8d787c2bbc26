"""Everything that the app remembers, and what each action does to it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from math import radians
from pathlib import Path
from typing import Any

from imgui_bundle import imgui

from quatlab.errors import InputError, QuatlabError
from quatlab.keys import TURNS, Action
from quatlab.labs.lab import Lab
from quatlab.labs.registry import LABS
from quatlab.labs.state import LabState
from quatlab.lessons import writing
from quatlab.lessons.lesson import Lesson, Step
from quatlab.lessons.player import Player, Stop
from quatlab.lessons.reading import load
from quatlab.rotation.text.outcome import ReadError
from quatlab.rotation.text.printing import labelled
from quatlab.scene.models import ModelName
from quatlab.scene.transforms import AXES
from quatlab.shell.allowance import Allowance
from quatlab.ui import context, editors, widgets

TEXT_SCALES = (0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0)


@dataclass
class Notice:
    """A message in place of the key hints. It stays until the next key or click."""

    text: str
    is_error: bool = False
    choices: dict[str, Callable[[], None]] = field(default_factory=dict)


@dataclass
class FileForm:
    """What has been typed so far, on the way to saving or opening."""

    saving: bool
    path: str
    title: str = ""
    text: str = ""
    wants_keys: bool = True  # or what is typed next would go to the lab


@dataclass
class Session:
    lab_name: str = "camera"
    theme: str = "dark"
    text_scale: float = 1.0
    full_screen: bool = False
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
    player: Player | None = None
    bookmarks: dict[Path, Player] = field(default_factory=dict)  # the built-in lessons, as left
    form: FileForm | None = None  # while it is open, it takes the panel's place
    last_file: str = ""
    failures: dict[str, str] = field(default_factory=dict)  # the error that stopped each lab
    states: dict[str, LabState] = field(
        default_factory=lambda: {name: lab.state.at_launch() for name, lab in LABS.items()}
    )

    @property
    def lab(self) -> Lab[Any]:
        return LABS[self.lab_name]

    @property
    def state(self) -> LabState:
        return self.states[self.lab_name]

    @property
    def in_lesson(self) -> bool:
        return self.player is not None and not self.player.lesson.is_scene

    @property
    def panel_shown(self) -> bool:
        return not self.allowed.goal and (
            self._panel_by_default if self.show_panel is None else self.show_panel
        )

    @property
    def _panel_by_default(self) -> bool:
        return self.room_for_panel and not (self.step and self.step.controls is not None)

    @property
    def covered(self) -> bool:
        """Whether a page is in front of the lab."""
        return self.show_help or self.contents_at > 0

    @property
    def step(self) -> Step | None:
        """The lesson's step, unless another lab has been chosen since."""
        return self._player_on_show.step if self._player_on_show else None

    @property
    def allowed(self) -> Allowance:
        return Allowance(self.lab, self.state, self.step)

    @property
    def lesson_keys(self) -> tuple[Action, ...]:
        """The actions that take their keys over from the lab or the tabs."""
        choosing = (Action.CHOOSE,) if self.step and self.step.choices and not self.covered else ()
        return (Action.STEP, *choosing) if self.in_lesson else ()

    @property
    def moving(self) -> bool:
        if self.lab_name in self.failures:
            return False
        player = self._player_on_show
        return self.state.moving or (player is not None and player.moving)

    @property
    def _player_on_show(self) -> Player | None:
        return self.player if self.player and self.player.state is self.state else None

    def advance(self, seconds: float) -> None:
        (self._player_on_show or self.state).advance(seconds)

    def open(self, path: Path) -> None:
        """A file that cannot be read changes nothing but the notice."""
        try:
            lesson = load(path)
        except InputError as error:
            self.notice = Notice(f"Not opened: {error}", is_error=True)
        else:
            self.start(lesson)

    def resume(self, path: Path) -> None:
        """Opens a built-in lesson at the step where it was left, with what has been solved."""
        if path not in self.bookmarks:
            self.bookmarks[path] = Player(load(path))
        self.player, self.form = self.bookmarks[path], None
        self.go_to(Stop(self.player.stop.number))

    def start(self, lesson: Lesson) -> None:
        self.player, self.form = Player(lesson), None
        self.go_to(self.player.stop)

    def leave(self) -> None:
        self.player, self.contents_at = None, 0
        self._restore_usual_panes()

    def _restore_usual_panes(self) -> None:
        """A step's choice of panes ends with the step."""
        for state in self.states.values():
            state.panes = ()

    def go_to(self, stop: Stop) -> None:
        assert self.player
        self._restore_usual_panes()
        self.player.go_to(stop)
        step = self.player.step
        self.lab_name, self.show_help, self.contents_at = step.lab, False, 0
        self.replace_state(self.player.state)
        self.notice = Notice(" ".join(step.doubts)) if step.doubts else None

    def replace_state(self, state: LabState) -> None:
        self.states[self.lab_name] = state
        self.failures.pop(self.lab_name, None)
        editors.forget_typing()
        if imgui.get_current_context():
            context.leave_field()

    def save(self, path: Path, form: FileForm, append: bool) -> None:
        step = Step(self.lab_name, self.state, form.title, form.text)
        try:
            number = writing.append(path, step) if append else writing.save(path, step)
        except QuatlabError as error:
            self.notice = Notice(f"Not saved: {error}", is_error=True)
        else:
            self.notice = Notice(f"Saved as step {number} of {path.absolute()}")
            self.form, self.last_file = None, str(path)

    def turn_one_step(self, axis: int, sign: int) -> None:
        if not self.allowed.goal or TURNS[axis] in self.allowed.actions:
            self.state.turn(AXES[axis] * sign * radians(self.allowed.step_degrees))
            self.judge()

    def judge(self) -> None:
        if self._player_on_show and not self.state.playing:
            self._player_on_show.judge()

    def choose_model(self, model: ModelName) -> None:
        for state in self.states.values():
            state.model = model

    def perform(self, action: Action, number: int = 1) -> None:
        match action:
            case Action.LAB if number < len(LABS):
                self.lab_name, self.show_help, self.contents_at = list(LABS)[number], False, 0
                if self.player and self.in_lesson and self.player.step.lab != self.lab_name:
                    key = list(LABS).index(self.player.step.lab) + 1
                    self.notice = Notice(f"The lesson waits in another lab. Press {key} to return.")
            case Action.PASTE | Action.PANEL if self.allowed.goal:
                self.notice = Notice("That is off during an exercise: it would solve it for you.")
            case Action.RESET if self.player and self.allowed.goal:
                self.go_to(Stop(self.player.stop.number))
            case Action.COPY:
                widgets.copy(labelled(self.state.rotation))
            case Action.PASTE:
                self.paste(imgui.get_clipboard_text() or "")
            case Action.SAVE | Action.OPEN:
                saving = action is Action.SAVE
                path = self.last_file or ("lesson.toml" if saving else "")
                self.form, self.show_help, self.contents_at = FileForm(saving, path), False, 0
            case Action.STEP if self.player and self.in_lesson:
                if stop := self.player.neighbour(number):
                    self.go_to(stop)
                elif number > 0 and self.player.lesson.exercises:
                    self.contents_at = self.player.stop.number  # which shows what was solved
                elif number > 0:
                    self.notice = Notice("That was the last step.")
            case Action.CHOOSE if self.player and number < len(self.player.step.choices):
                if self.player.step.choices[number].right and not self.player.stop.revealed:
                    self.go_to(Stop(self.player.stop.number, revealed=True))
                self.player.picked = number
            case Action.CONTENTS if self.player and self.in_lesson:
                self.contents_at = 0 if self.contents_at else self.player.stop.number
                self.show_help, self.contents_moved = False, True
            case Action.SCREENSHOT:
                self.wants_screenshot = True
            case Action.TEXT_SIZE:
                beyond = [size for size in TEXT_SCALES if (size - self.text_scale) * number > 0]
                self.text_scale = beyond[::number][0] if beyond else self.text_scale
            case Action.HELP:
                self.show_help, self.contents_at = not self.show_help, 0
            case Action.PANEL:
                wanted = not self.panel_shown
                self.show_panel = None if wanted == self._panel_by_default else wanted
            case Action.FULL_SCREEN:
                self.full_screen = not self.full_screen
            case Action.ESCAPE:
                self._escape()
            case Action.QUIT:
                self.quitting = True
            case _ if action in self.allowed.actions:
                self.state.perform(action)
                self.judge()

    def paste(self, text: str, form: str | None = None) -> None:
        try:
            reading = self.state.paste(text, form)
        except ReadError as error:
            self.notice, forms = Notice(f"Not pasted: {error}", is_error=True), error.choices
        else:
            self.notice = Notice(" ".join(reading.notes)) if reading else None
            forms = reading.alternatives if reading else ()
        if self.notice:
            self.notice.choices = {f"As {name}": partial(self.paste, text, name) for name in forms}

    def _escape(self) -> None:
        """Closes the topmost thing, and only that."""
        if context.close_menus():
            return
        if self.covered:
            self.show_help, self.contents_at = False, 0
        elif self.notice or self.form:
            self.notice = self.form = None
        elif self.state.enlarged and not self.in_lesson:
            self.state.alone = ""
        else:
            self.full_screen = False
