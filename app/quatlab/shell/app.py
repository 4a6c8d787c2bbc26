"""One frame: input → action → state → scene → pixels. The window and export both draw with this."""

from contextlib import AbstractContextManager, nullcontext

import moderngl
from imgui_bundle import imgui

from quatlab.errors import QuatlabError
from quatlab.render.renderer import Renderer
from quatlab.scene.palette import THEMES
from quatlab.scene.stage import Rect
from quatlab.shell import failure, file_form, hints, lesson_bar, screenshot, top_bar
from quatlab.shell.keyboard import Keyboard
from quatlab.shell.session import Notice, Session
from quatlab.ui import context, theme, widgets
from quatlab.ui.backend import ImguiBackend
from quatlab.ui.stage import Staged, draw_stage

DESIGN_SIZE = (1280, 720)  # the layout is measured in the pixels of a window this size
LONGEST_FRAME = 0.1  # seconds; after a stall, motion resumes rather than catching up


class App:
    def __init__(self, ctx: moderngl.Context, session: Session, forgiving: bool = False) -> None:
        """When `forgiving`, a lab that raises is stopped and the rest of the app goes on."""
        context.create()
        self.session = session
        self.keyboard = Keyboard(session)
        self.staged = Staged()
        self._forgiving = forgiving
        self._renderer = Renderer(ctx)
        self._backend = ImguiBackend(ctx)
        self._browser = file_form.Browser()
        self._look: tuple[str, float] | None = None
        self._panels: list[Rect] = []  # the areas that the renderer fills with the panel's colour

    def close(self) -> None:
        self._browser.close()
        context.destroy()

    @property
    def moving(self) -> bool:
        return self.keyboard.busy or self.session.moving or self._browser.is_open

    def key(self, key: str, down: bool, modifiers: frozenset[str] = frozenset()) -> None:
        context.send_key(key, down, modifiers)
        if not down:
            self.keyboard.release(key)
            return
        with self._guard():
            self.keyboard.press(key, modifiers, typing=imgui.get_io().want_text_input)

    def focus(self, focused: bool) -> None:
        imgui.get_io().add_focus_event(focused)
        self.keyboard.release_all()

    def frame(
        self, target: moderngl.Framebuffer, size: tuple[int, int], scale: float, seconds: float
    ) -> None:
        """Moves on by `seconds` and draws. `scale` is real pixels to each pixel of the layout."""
        session, io = self.session, imgui.get_io()
        if self._look != (session.theme, scale):
            self._look = session.theme, scale
            theme.apply(THEMES[session.theme], scale)
        window = Rect(0, 0, size[0] / scale, size[1] / scale)
        io.display_size = imgui.ImVec2(window.width, window.height)
        io.display_framebuffer_scale = imgui.ImVec2(scale, scale)
        io.delta_time = max(seconds, 1e-4)
        if io.want_text_input:
            self.keyboard.release_all()
        # Asked for during this frame, it waits for the next, when the menu has gone.
        wants_screenshot, session.wants_screenshot = session.wants_screenshot, False

        with self._guard():
            self._advance(min(seconds, LONGEST_FRAME))
        imgui.new_frame()
        with self._guard(mid_frame=True):
            self._lay_out(window)
        imgui.render()

        palette = theme.palette()
        fills = [(area, palette.panel) for area in self._panels]
        with self._guard():
            self._renderer.draw(target, size, scale, palette, fills, self.staged.views)
        self._backend.draw(target, size, scale)
        if wants_screenshot:
            self._save_screenshot(target, size)

    def _guard(self, mid_frame: bool = False) -> AbstractContextManager[None]:
        return failure.caught(self.session, mid_frame) if self._forgiving else nullcontext()

    def _advance(self, seconds: float) -> None:
        if self.session.lab_name in self.session.failures:
            self.keyboard.release_all()
        else:
            self.session.advance(seconds)
            self.keyboard.apply(seconds)

    def _lay_out(self, window: Rect) -> None:
        """Draws everything but the 3D views."""
        session = self.session
        self.staged, self._panels = Staged(), []
        if not session.form:
            self._browser.close()
        body = window if session.stage_only else self._bars(window)
        if session.show_help:
            hints.draw_help(body)
        elif session.lab_name in session.failures:
            failure.draw_failure(session, body)
        elif session.form or (session.show_panel and not session.stage_only):
            width = round(min(max(window.width * 0.3, 340), 384, window.width * 0.44))
            self._panel(body._replace(x=body.right - width, width=width))
            self._stage(body._replace(width=body.width - width))
        else:
            self._stage(body)

    def _bars(self, window: Rect) -> Rect:
        """Returns the room between them."""
        session = self.session
        while widgets.announcements:
            session.notice = Notice(widgets.announcements.pop(0))
        top = window._replace(height=top_bar.HEIGHT)
        top_bar.draw_top_bar(session, top)
        width = window.width - lesson_bar.BUTTONS_WIDTH * session.in_lesson
        height = hints.bar_height(session, width)
        bottom = window._replace(y=window.bottom - height, height=height)
        hints.draw_bottom_bar(session, bottom._replace(width=width))
        if session.player and session.in_lesson:
            buttons = bottom._replace(x=width, width=lesson_bar.BUTTONS_WIDTH)
            lesson_bar.draw_buttons(session, session.player, buttons)
        self._panels += [top, bottom]
        return window._replace(y=top.bottom, height=max(bottom.y - top.bottom, 1))

    def _panel(self, area: Rect) -> None:
        session = self.session
        self._panels.append(area)
        with widgets.region(f"panel {'' if session.form else session.lab_name}", area, True):
            if session.form:
                file_form.draw_form(session, session.form, self._browser)
            else:
                session.lab.panel(session.state)

    def _stage(self, area: Rect) -> None:
        state, player = self.session.state, self.session.player
        scene = self.session.lab.scene(state, theme.palette())
        told = player is not None and player.step.has_words
        if player and told:
            taken = lesson_bar.draw_words(player, scene.finding, area).height
            area = area._replace(y=area.y + taken, height=area.height - taken)
        self.staged = draw_stage(scene, area, headline=not told)
        if self.staged.drag:
            state.drag(*self.staged.drag)
        if self.staged.pointer:
            state.point_at(*self.staged.pointer)
        if self.staged.wheel:
            state.zoom_by(self.staged.wheel)
        if self.staged.cursor is not None:
            state.scrub_to(self.staged.cursor)

    def _save_screenshot(self, target: moderngl.Framebuffer, size: tuple[int, int]) -> None:
        picture = screenshot.read_picture(target, size)
        try:
            notice = Notice(f"Saved {screenshot.save_screenshot(picture, self.session.lab_name)}")
        except QuatlabError as error:
            notice = Notice(f"No screenshot: {error}", is_error=True)
        self.session.notice = notice


def fitting_scale(size: tuple[int, int]) -> float:
    """A bigger picture shows the same layout larger, as a projector should, in quarter steps."""
    fit = min(size[0] / DESIGN_SIZE[0], size[1] / DESIGN_SIZE[1])
    return max(int(fit * 4) / 4, 1.0)
