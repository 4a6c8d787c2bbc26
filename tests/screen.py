"""The app with no display: find its widgets, click them, and read what it draws."""

from contextlib import ExitStack, contextmanager
from typing import get_args
from unittest.mock import patch

import numpy as np
from imgui_bundle import imgui

from quatlab.labs.algebra.model import Topic
from quatlab.labs.common.context import Context
from quatlab.labs.cover.model import Picture
from quatlab.labs.pipeline.model import Matrices
from quatlab.scene.elements import Board, Label, Plot, View
from quatlab.scene.palette import DARK
from quatlab.scene.text import Grid, Matrix, Span
from quatlab.shell.headless.offscreen import Offscreen
from quatlab.shell.state.preferences import Preferences
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import WindowState
from quatlab.shell.state.workspace import Workspace
from quatlab.ui.text_layout import LaidOut
from quatlab.ui.widgets import last_rect

_WIDGETS = [
    "button", "invisible_button", "slider_float", "drag_float", "collapsing_header", "checkbox",
    "input_text", "input_text_multiline", "selectable", "menu_item", "begin_combo",
]  # fmt: skip

# Each way of setting a lab that changes which panes it has.
MODES = [
    ("camera", {"outside": True, "camera": "euler"}),
    ("camera", {"side_by_side": True}),
    ("camera", {"near_miss": True}),
    ("slerp", {}),
    ("slerp", {"race": ("shortest", "nlerp")}),
    ("slerp", {"race": ("naive", "euler")}),
    ("curves", {"t": 0.5}),
    *(("algebra", {"topic": topic, "t": 0.8}) for topic in get_args(Topic)),
    *(("cover", {"picture": picture, "t": 0.4}) for picture in get_args(Picture)),
    ("convert", {}),
    ("convert", {"finder": True}),
    ("convert", {"inverse": True, "times": "90 deg about y"}),
    ("convert", {"world_axes": "unity:ros", "body_axes": "unity:ros"}),
    ("convert", {"body_axes": "opencv:opengl", "compare": "90 deg about y"}),
    *(("pipeline", {"matrices": matrices}) for matrices in get_args(Matrices)),
]


@contextmanager
def recorded_widgets():
    """Collects each widget's rectangle, under its imgui label without the leading ##."""
    found = {}

    def recording(draw):
        def widget(label, *args, **kwargs):
            result = draw(label, *args, **kwargs)
            found[label.removeprefix("##")] = last_rect()
            return result

        return widget

    with ExitStack() as stack:
        for name in _WIDGETS:
            stack.enter_context(patch.object(imgui, name, recording(getattr(imgui, name))))
        yield found


def session_with(lab="camera", stage_only=False, show_panel=None, **preferences):
    window = WindowState(stage_only=stage_only, show_panel=show_panel)
    return Session(Preferences(**preferences), Workspace(lab), window=window)


class Screen(Offscreen):
    def __init__(self, session=None, size=(1280, 720), catch_lab_errors=False):
        super().__init__(session or Session(), size, samples=0, catch_lab_errors=catch_lab_errors)
        self.session = self.app.session
        self.settle()

    def settle(self, frames=3):
        for _ in range(frames):
            self.draw(1 / 60)

    def widgets(self):
        with recorded_widgets() as found:
            self.draw()
        return found

    def point(self, x, y):
        imgui.get_io().add_mouse_pos_event(x, y)
        self.settle(2)

    def button(self, down):
        imgui.get_io().add_mouse_button_event(0, down)
        self.settle(2)

    def click(self, label):
        self.point(*centre(self.widgets()[label]))
        self.button(True)
        self.button(False)

    def drag(self, start, end):
        self.point(*start)
        self.button(True)
        self.point(*end)
        self.button(False)

    def keys(self, *chords):
        for chord in chords:
            *modifiers, key = chord.split("+")
            self.app.key(key, True, frozenset(modifiers))
            self.draw(1 / 60)
            self.app.key(key, False)
            while self.app.input_router.busy:
                self.settle(1)
            self.settle(2)

    def type_into(self, label, text, enter=True):
        self.click(label)
        self.keys("Ctrl+A", "Backspace")
        imgui.get_io().add_input_characters_utf8(text)
        self.settle()
        if enter:
            self.keys("Enter")

    def pixels(self):
        return np.asarray(self.still()).astype(int)

    def text(self):
        """All that a frame says, in the order that it is drawn."""
        said, draw = [], LaidOut.draw

        def recording(laid_out, x, y):
            draw(laid_out, x, y)
            said.append("".join(span.text for *_, span in laid_out.runs))

        self.settle(2)
        with patch.object(LaidOut, "draw", recording):
            self.draw()
        return " ".join(plain(" ".join(said)).split())

    def is_filled(self, label):
        """Whether a button is drawn as the chosen one."""
        box = self.widgets()[label]
        self.point(-1, -1)
        return self.pixels()[round(box.y + 3), round(centre(box)[0])].max() > 150

    def view_rect(self, name):
        return next(rect for rect, view in self.app.stage.views if view.name == name)


@contextmanager
def lab_screen(name, size=(1280, 720), **fields):
    session = session_with(name)
    session.workspace.states[name] = session.state.from_values(**fields)
    with Screen(session, size) as screen:
        yield screen


def centre(rect):
    return rect.x + rect.width / 2, rect.y + rect.height / 2


def widget_rects(lab):
    with lab_screen(lab) as screen:
        return screen.widgets()


def editor_places():
    with Screen() as screen:
        screen.keys("Ctrl+E")
        return {name: centre(box) for name, box in screen.widgets().items()}


def plain(block):
    if isinstance(block, str):
        return block.replace("\u2007", "").replace("\u00a0", " ")
    if isinstance(block, Span):
        return plain(block.text)
    if isinstance(block, Grid | Matrix):
        rows = "\n".join(" ".join(map(plain, row)) for row in block.rows)
        return f"{block.name}\n{rows}" if isinstance(block, Matrix) else rows
    return "".join(map(plain, block))


def words(scene):
    """Everything that a scene says."""
    said = [scene.headline]
    for tile in scene.tiles:
        if isinstance(tile, View):
            labels = [item.text for item in tile.items if isinstance(item, Label)]
            said += [tile.title, tile.caption, tile.meter.reading if tile.meter else "", *labels]
        elif isinstance(tile, Board):
            said += tile.blocks
        elif isinstance(tile, Plot):
            said.append(tile.title)
    return "\n".join(map(plain, said))


def views(scene, name):
    return [tile for tile in scene.tiles if isinstance(tile, View) and tile.name == name]


def said_by(lab, state):
    """With every pane unfolded."""
    before, state.view.unfolded = state.view.unfolded, state.model.further_panes
    scene = lab.scene(state, Context(DARK))
    state.view.unfolded = before
    return words(scene)


def printed(numbers, decimals=3):
    """As a row of a table on screen reads."""
    return " ".join(f"{number:z.{decimals}f}" for number in numbers).replace("-", "−")
