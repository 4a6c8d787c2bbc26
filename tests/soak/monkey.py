"""Drives the real window at random, and checks it after every event. Usage: EVENTS SEED

It saves files with junk names, so test_soak.py gives it a working folder of its own.
"""

import random
import re
import sys
from collections import deque
from pathlib import Path

import numpy as np
from imgui_bundle import imgui
from tqdm import trange

from quatlab.keys import BINDINGS
from quatlab.lessons.document import save_step
from quatlab.lessons.lesson import Step
from quatlab.lessons.reading import PRACTICE, TOUR, load, read_lesson
from quatlab.scene.elements import Label, Solid
from quatlab.scene.fills import Disc, Fill
from quatlab.scene.handles import Handle
from quatlab.scene.strokes import Strokes
from quatlab.shell.bars.top_bar import HEIGHT
from quatlab.shell.commands import export_commands
from quatlab.shell.desktop.glfw_loader import glfw
from quatlab.shell.desktop.window import Window
from quatlab.ui.projection import ScreenProjection
from tests.checks import FORMAT_1, cases, numbers_in
from tests.repainting import Repainter
from tests.screen import centre, recorded_widgets, said_by, session_with

KEYS = [key for binding in BINDINGS.values() for key in binding.keys if key != "F12"]
EDITING_KEYS = ["Enter", "Tab", "Backspace", "Delete", "Home", "End", "Ctrl+A", "Ctrl+X"]
JUNK = [
    "", " ", "nan", "inf", "-inf", "1e999", "-1e999", "1e-999", "1e-40", "1e38", "0", "-0", "1",
    "-1", "90", "-90", "180", "360", "720", "0.5", "1e-7", "89.9999999", "%s%n", "##x", "abc",
    "é😀", "1,5", "9" * 400, "0 0 0 0", "1 2 3", "0 0 0 -1", "XYZ 0 90 0", "180 deg about x",
    "1 0 0 0 1 0 0 0 -1", "x=1e-200 y=0 z=0 w=1e-200", "x=1e300 y=1e300 z=0 w=1", "a\nb\n" * 50,
]  # fmt: skip
SIZES = [(1, 1), (1, 600), (700, 1), (30, 30), (200, 150), (1024, 768)]
USUAL_SIZE, USUAL_TEXT_SCALE = (600, 440), 0.5  # the whole layout, in few pixels
FRAME_SECONDS = [1 / 60, 1 / 60, 1 / 144, 0.1, 0.1, 0, 5]
_NUMBERS_OF = {
    Solid: "model", Label: "point", Handle: "points", Fill: "vertices",
    Disc: "centre", Strokes: "rows",
}  # fmt: skip


class Monkey:
    def __init__(self, seed, widgets):
        self.random, self.widgets = random.Random(seed), widgets
        self.session = session_with(text_scale=USUAL_TEXT_SCALE)
        self.window = Window(self.session, USUAL_SIZE, vsync=False, catch_lab_errors=False)
        self.app, self.io = self.window.app, imgui.get_io()
        self.repainter, self.partial_frames = Repainter(self.app), 0
        self.pastes = JUNK + [case["text"] for case in cases("printed-forms.json")]
        self.recent = deque(maxlen=30)
        self.habits = {
            self.click_widget: 26, self.key: 22, self.hold: 5, self.type: 12, self.drag: 12,
            self.pull: 8,
            self.click_anywhere: 3, self.wheel: 4, self.paste: 4, self.wait: 4, self.resize: 1,
            self.lose_focus: 1, self.drop_file: 0.5, self.tidy_up: 5, self.screenshot: 0.05,
            self.edit: 2.5, self.answer: 3, self.exercise: 0.7, self.edit_elsewhere: 0.5,
        }  # fmt: skip

    def act(self):
        (habit,) = self.random.choices(list(self.habits), list(self.habits.values()))
        self.recent.append([self.session.lab_name, habit.__name__])
        habit()
        self.app.poll_background()
        self.frame()
        check(self.window)
        if self.repainter.share_repainted < 1:
            self.partial_frames += 1
            assert self.partial_frames % 5 or not self.repainter.stale_pixels()

    def pick(self, options):
        self.recent[-1].append(picked := self.random.choice(list(options)))
        return picked

    def frame(self):
        self.widgets.clear()
        for form in self.session.forms.values():
            form.folder = Path()  # it must not wander off and save among someone's files
        glfw.poll_events()
        self.window.draw(self.random.choice(FRAME_SECONDS))

    def anywhere(self):
        return [self.random.uniform(-0.1, 1.1) * side for side in self.io.display_size]

    def widget(self):
        """Mostly the lab's own: the tabs and bars would take it elsewhere too often."""
        own = [name for name, box in self.widgets.items() if box.y > HEIGHT]
        names = own if self.random.random() < 0.93 else list(self.widgets)
        return centre(self.widgets[self.pick(names)]) if names else self.anywhere()

    def press_at(self, point, button=0):
        self.io.add_mouse_pos_event(*point)
        self.io.add_mouse_button_event(button, True)
        self.frame()

    def click_widget(self):
        self.press_at(self.widget())
        self.io.add_mouse_button_event(0, False)

    def click_anywhere(self):
        self.press_at(self.anywhere(), button := self.pick(range(3)))
        self.io.add_mouse_button_event(button, False)

    def drag(self):
        """Sometimes the button stays down, through whatever comes next."""
        self.press_at(self.widget())
        self.io.add_mouse_pos_event(*self.anywhere())
        self.frame()
        self.io.add_mouse_button_event(0, self.random.random() < 0.1)

    def pull(self):
        places = [
            ScreenProjection(view.camera, rect).project(item.points)[0][0].tolist()
            for rect, view in self.app.stage.views
            for item in view.items
            if isinstance(item, Handle)
        ]
        self.io.add_mouse_pos_event(*(place := self.pick(places or [self.anywhere()])))
        self.frame()
        self.press_at(place)
        for _ in range(2):
            self.io.add_mouse_pos_event(*self.anywhere())
            self.frame()
        self.io.add_mouse_button_event(0, False)

    def wheel(self):
        self.io.add_mouse_pos_event(*self.anywhere())
        self.io.add_mouse_wheel_event(0, self.pick([1, -1, 3, -3, 1000, -1000]))

    def tap(self, chord, release=True):
        key = chord.removeprefix("Ctrl+").removeprefix("Shift+")
        modifiers = set(chord.removesuffix(key).split("+")[:-1])
        if not modifiers and self.random.random() < 0.3:
            modifiers = {"Shift"}
        self.app.key(key, True, frozenset(modifiers))
        if release:
            self.app.key(key, False)

    def key(self):
        self.tap(self.pick(KEYS + EDITING_KEYS))

    def hold(self):
        self.tap(self.pick(KEYS), release=False)

    def type(self):
        if not self.io.want_text_input:
            self.click_widget()
            self.frame()
        self.io.add_input_characters_utf8(self.pick(JUNK))
        self.frame()
        self.tap(self.pick(["Enter", "Enter", "Tab", "Esc"]))

    def paste(self):
        imgui.set_clipboard_text(self.pick(self.pastes))
        self.tap("Ctrl+V")

    def wait(self):
        self.window.draw(0.1)

    def resize(self, size=None):
        anything = self.random.randint(1, 1100), self.random.randint(1, 800)
        glfw.set_window_size(self.window.handle, *(size or self.pick([*SIZES, anything])))
        glfw.get_window_size(self.window.handle)  # waits for the X server, so that a seed repeats

    def lose_focus(self):
        self.app.focus(False)
        self.frame()
        self.app.focus(True)

    def drop_file(self):
        if self.session.prompt:
            return
        self.session.open(
            self.pick(
                [TOUR, PRACTICE, Path("old.toml"), Path(__file__), Path(), Path("lesson.toml")]
            )
        )
        if self.session.player:
            self.session.go_to(self.pick(self.session.player.positions))

    def edit(self):
        if not self.session.editor:
            self.tap("Ctrl+E")
        elif self.random.random() < 0.5:
            self.session.editor.tab = self.pick(["Words", "Stage", "Motion", "Lab"])
        else:
            self.tap(self.pick(["Ctrl+R", "Ctrl+R", "Ctrl+S", "Ctrl+Z", "Ctrl+Y", "Ctrl+E"]))

    def answer(self):
        if self.session.prompt:
            self.session.answer(self.pick([*self.session.prompt.choices, None]))
        elif self.session.form:
            self.session.form.name = self.pick(["lesson", "other", "no/such"])
            self.session.form.wants_focus = True
            for _ in range(3):
                self.frame()
            self.tap("Enter")

    def exercise(self):
        if not self.session.prompt:
            self.session.resume(PRACTICE)
            self.session.go_to(self.pick(self.session.player.positions))

    def edit_elsewhere(self):
        Path("lesson.toml").write_text(
            self.pick([FORMAT_1.read_text("utf-8"), "format ="]), "utf-8"
        )

    def screenshot(self):
        self.tap("F12")

    def tidy_up(self):
        """Or most events would fall on the help page, or on a panel that is hidden."""
        self.session.overlay, self.session.window.show_panel, self.session.form = None, True, None
        self.session.preferences.text_scale, self.session.window.full_screen = (
            USUAL_TEXT_SCALE,
            False,
        )
        export_commands.cancel(self.session)
        self.resize(USUAL_SIZE)
        check_that_it_saves(self.session)


def check(window):
    session = window.app.session
    assert (error := window.ctx.error) == "GL_NO_ERROR", error
    assert np.isfinite(
        numbers_in((*session.state.values.values(), session.state.model.rotation))
    ).all()
    for _, view in window.app.stage.views:
        assert np.isfinite(view.camera.view).all()
        for item in view.items:
            field = _NUMBERS_OF[type(item)]
            assert np.isfinite(getattr(item, field)).all(), item
    if session.lab_name != "convert":  # which quotes the junk that it is given
        said = said_by(session.lab, session.state)
        assert not re.search(r"\b(nan|inf)\b|−0\.0+(?![0-9e])", said), said


def check_that_it_saves(session):
    save_step(Path("check.toml"), Step(session.lab_name, session.state))
    assert load(Path("check.toml")).steps[0].state.values == session.state.values
    if session.document and not any(page.problem for page in session.document.draft.sources):
        assert read_lesson(session.document.draft.text, Path()).steps == session.player.lesson.steps


if __name__ == "__main__":
    events, seed = map(int, sys.argv[1:])
    np.seterr(divide="raise", over="raise", invalid="raise")
    Path("old.toml").write_bytes(FORMAT_1.read_bytes())
    with recorded_widgets() as widgets:
        monkey, met = Monkey(seed, widgets), set()
        for event in trange(events, mininterval=10):
            try:
                monkey.act()
            except BaseException:
                print(*monkey.recent, monkey.session.state, sep="\n", file=sys.stderr)
                print(f"Failed at event {event} of seed {seed}.", file=sys.stderr)
                raise
            session = monkey.session
            doings = {"editor": session.editor, "recorder": session.recorder}
            doings |= {"prompt": session.prompt, "exercise": session.enabled.goal}
            met |= {session.lab_name, *(name for name, doing in doings.items() if doing)}
    monkey.window.close()
    assert monkey.partial_frames > events / 4
    print(*sorted(met))
