"""One frame: input → action → state → scene → pixels. The window and export both draw with this."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

import moderngl
from imgui_bundle import imgui

from quatlab.errors import QuatlabError
from quatlab.keys import Action
from quatlab.render.canvas import Canvas
from quatlab.render.gl import Surface
from quatlab.render.multisampling import MultisampledBuffer
from quatlab.scene.elements import Rect
from quatlab.scene.handles import HandleDrag
from quatlab.scene.palette import THEMES
from quatlab.shell.bars import (
    contents_page,
    exercise,
    help_page,
    lab_failure,
    lab_panel,
    lesson_buttons_bar,
    prompt,
    status_bar,
    step_text_view,
    top_bar,
)
from quatlab.shell.commands import export_commands, undo
from quatlab.shell.commands.file_watcher import FileWatcher
from quatlab.shell.editor import steps_list
from quatlab.shell.export import print_wording, screenshot
from quatlab.shell.forms.file_form import FormView
from quatlab.shell.input.input_router import InputRouter
from quatlab.shell.input.keyboard import Keyboard
from quatlab.shell.layout import Layout, has_room_for_panel, lay_out, picture_scale
from quatlab.shell.state.notices_and_dialogs import Notice
from quatlab.shell.state.session import Session
from quatlab.shell.state.window_state import ContentsPage, HelpPage
from quatlab.shell.words_column import WordsColumn
from quatlab.ui import imgui_context, theme, widgets
from quatlab.ui.backend import ImguiBackend
from quatlab.ui.drag_controller import DragController
from quatlab.ui.stage import draw_stage
from quatlab.ui.tiles import StageResult

MAX_FRAME_SECONDS = 0.1  # after a stall, motion resumes rather than catching up
FRAMES_TO_SETTLE = 3  # imgui learns of a scroll bar from one frame, and allows for it in the next
_WHEEL_DEBOUNCE = 0.4  # seconds; turns of the wheel that are closer than this are one change


class App:
    def __init__(
        self,
        ctx: moderngl.Context,
        session: Session,
        catch_lab_errors: bool = False,
        flush: Callable[[], None] = lambda: None,
    ) -> None:
        """Sets up imgui and drawing. When `catch_lab_errors`, an error stops only its own lab."""
        self._widget_memory = imgui_context.create()
        self.session = session
        self.keyboard = Keyboard(session)
        self.input_router = InputRouter(session, self.keyboard)
        self.stage = StageResult()
        self._catch_lab_errors = catch_lab_errors
        self.canvas = Canvas(ctx, flush)
        self._backend = ImguiBackend(ctx)
        self._form = FormView()
        self._watcher = FileWatcher(session)
        self._active_widget, self._wheel_timer = 0, 0.0
        self._drags = DragController()
        self._column = WordsColumn()
        self._applied_style: tuple[str, float, float] | None = None

    def close(self) -> None:
        export_commands.cancel(self.session)
        self._form.close()
        imgui_context.destroy()

    @property
    def has_dialog(self) -> bool:
        return self._form.dialog.is_open

    @property
    def moving(self) -> bool:
        has_input = self.keyboard.busy or self.input_router.busy
        return has_input or self.session.moving or self.has_dialog

    def key(
        self,
        key: str,
        down: bool,
        modifiers: frozenset[str] = frozenset(),
        place: str | None = None,
    ) -> None:
        if down:
            widgets.dismiss_tooltip()
        with self._guard():
            self.input_router.key(key, down, modifiers, key if place is None else place)

    def poll_background(self) -> bool:
        """Polls the open file and any export. Returns whether there is something new to draw."""
        with self._guard():
            return self._watcher.poll() | export_commands.poll(self.session)
        return True

    def focus(self, focused: bool) -> None:
        imgui.get_io().add_focus_event(focused)
        self.keyboard.release_all()

    def frame(self, surface: Surface, seconds: float) -> None:
        """Moves on by `seconds`, and draws."""
        window = self.session.window
        if wanted := window.wanted_picture:
            window.wanted_picture = None
            self._export_picture(surface.target.ctx, *wanted)
        # Asked for during this frame, it waits for the next, when the menu has gone.
        wants_screenshot, window.wants_screenshot = window.wants_screenshot, False
        self._draw(surface, seconds)
        if wants_screenshot:
            self._save_screenshot(surface)

    def _draw(self, surface: Surface, seconds: float) -> None:
        session, window = self.session, self._prepare(surface, seconds)
        with self._guard():
            self._advance(min(seconds, MAX_FRAME_SECONDS))
        imgui.new_frame()
        layout = lay_out(session, window)
        with self._guard(mid_frame=True):
            layout = self._column.arrange(session, layout)

        stroke_scale = 1 / max(session.preferences.text_scale, 1)  # lines do not grow with the text
        self.canvas.begin(surface, theme.palette(), layout.panels, stroke_scale)
        with self._guard(mid_frame=True):
            self._body(layout)
        with self._guard(mid_frame=True):
            self._panel(layout)
        with self._guard(mid_frame=True):
            self._bars(layout)
        imgui.render()
        self._backend.draw(surface, self.canvas)
        with self._guard():
            self._after_input(seconds)
            self.input_router.end_frame()

    def _prepare(self, surface: Surface, seconds: float) -> Rect:
        """Sets up the theme and imgui for a frame. Returns the window, in the layout's pixels."""
        session, io, scale = self.session, imgui.get_io(), surface.scale
        theme_name, text_scale = session.preferences.theme, session.preferences.text_scale
        if self._applied_style != (theme_name, scale, text_scale):
            self._applied_style = theme_name, scale, text_scale
            theme.apply(THEMES[theme_name], scale, text_scale)
        window = Rect(0, 0, surface.size[0] / scale, surface.size[1] / scale)
        session.window.room_for_panel = has_room_for_panel(window)
        io.display_size = imgui.ImVec2(window.width, window.height)
        io.display_framebuffer_scale = imgui.ImVec2(scale, scale)
        io.delta_time = max(seconds, 1e-4)
        if io.want_text_input or session.prompt:
            self.keyboard.release_all()
        if not session.form:
            self._form.close()
        while announcements := self._widget_memory.announcements:
            session.notice = Notice(announcements.pop(0))
        return window

    def _guard(self, mid_frame: bool = False) -> AbstractContextManager[None]:
        return (
            lab_failure.caught(self.session, mid_frame) if self._catch_lab_errors else nullcontext()
        )

    def _advance(self, seconds: float) -> None:
        session = self.session
        undo.record_input(session)
        if session.workspace.has_failed:
            self.keyboard.release_all()
            return
        session.advance(seconds)
        if self._input_is_idle:
            session.check_goal()
        undo.record_time(session, seconds)
        self.keyboard.apply(seconds)

    @property
    def _input_is_idle(self) -> bool:
        return not (self.keyboard.busy or imgui.is_any_item_active())

    def _after_input(self, seconds: float) -> None:
        """Records input for undo. One drag, held key or visit to a field is one change."""
        session = self.session
        before, self._active_widget = self._active_widget, imgui.internal.get_active_id()
        if self._active_widget not in (0, before):
            session.workspace.history.end_change()
        undo.record_input(session)
        self._wheel_timer -= seconds
        if self._input_is_idle and self._wheel_timer <= 0:
            session.workspace.history.end_change()

    def _body(self, layout: Layout) -> None:
        self.stage, area = StageResult(), layout.stage
        if isinstance(overlay := self.session.overlay, HelpPage):
            help_page.draw_help(self.session, area)
        elif isinstance(overlay, ContentsPage):
            contents_page.draw_contents(self.session, overlay, area)
        elif self.session.workspace.has_failed:
            lab_failure.draw_failure(self.session, area)
        else:
            self._stage(area, layout.words)

    def _panel(self, layout: Layout) -> None:
        session, working = self.session, not self.session.workspace.has_failed
        if layout.panel and session.form:
            with widgets.region("file form", layout.panel, scrolls=True):
                self._form.draw(session, session.form)
        elif layout.panel and session.editor:
            from quatlab.shell.editor import panel as editor_panel  # not needed at launch

            editor_panel.draw_panel(session, session.editor, layout.panel, not layout.steps)
        elif layout.panel and working:
            lab_panel.draw_panel(session, layout.panel)
        elif layout.strip and working:
            lab_panel.draw_strip(session, layout.strip, in_column=layout.words is not None)
        if layout.steps and session.editor:
            with widgets.region("editor steps", layout.steps):
                steps_list.draw_steps(session, session.editor)

    def _bars(self, layout: Layout) -> None:
        session = self.session
        if layout.top:
            top_bar.draw_top_bar(session, layout.top)
        if layout.hints:
            status_bar.draw_bottom_bar(session, layout.hints)
        if layout.lesson_buttons and session.player:
            lesson_buttons_bar.draw_buttons(session, session.player, layout.lesson_buttons)
        prompt.draw_prompt(session)

    def _stage(self, area: Rect, column: Rect | None) -> None:
        session, step = self.session, self.session.step
        scene = session.lab.scene(session.state, session.context)
        if session.window.stage_only:
            scene = print_wording.for_print(scene)
        if step and step.goal:
            exercise.add_goal(scene, session, step.goal)
        has_words = step is not None and step.has_words
        if session.player and column:
            step_text_view.draw_column(session, session.player, scene.finding, column)
        elif session.player and has_words:
            area = step_text_view.draw_strip(session, session.player, scene.finding, area)
        buttons = not session.window.stage_only
        self.stage = draw_stage(
            scene, area, self._drags, self.canvas.show, headline=not has_words, buttons=buttons
        )
        self._apply_mouse(self.stage)

    def _apply_mouse(self, stage: StageResult) -> None:
        state, goal = self.session.state, self.session.enabled.goal
        if isinstance(stage.mouse, HandleDrag):
            state.controller.drag_handle(stage.mouse)
        elif stage.mouse and goal:  # where only a handle that is offered may turn anything
            state.view.orbit(stage.mouse.right, stage.mouse.down)
        elif stage.mouse:
            state.controller.drag_view(*stage.mouse)
        if stage.enlarged_pane is not None:
            state.view.alone = stage.enlarged_pane
        if stage.wheel:
            state.view.zoom_by(stage.wheel)
            self._wheel_timer = _WHEEL_DEBOUNCE
        if stage.cursor is not None and (not goal or Action.SCRUB in self.session.enabled.actions):
            state.model.scrub_to(stage.cursor)

    def _export_picture(self, ctx: moderngl.Context, path: Path, size: tuple[int, int]) -> None:
        """Saves the stage as it stands, trails and all, at another size and with smooth edges."""
        session, buffer = self.session, MultisampledBuffer(ctx, size)
        scale = picture_scale(size) * session.preferences.text_scale
        surface = Surface(buffer.framebuffer, size, scale)
        imgui.get_io().add_mouse_pos_event(-imgui.FLT_MAX, -imgui.FLT_MAX)  # no highlights
        was_stage_only, session.window.stage_only = session.window.stage_only, True
        try:
            for _ in range(FRAMES_TO_SETTLE):
                self._draw(surface, 0.0)
            export_commands.save_picture(session, screenshot.read_picture(surface), path)
        finally:
            session.window.stage_only = was_stage_only
            buffer.release()

    def _save_screenshot(self, surface: Surface) -> None:
        shot = screenshot.read_picture(surface)
        try:
            notice = Notice(f"Saved {screenshot.save_screenshot(shot, self.session.lab_name)}")
        except QuatlabError as error:
            notice = Notice(f"No screenshot: {error}", is_error=True)
        self.session.notice = notice
