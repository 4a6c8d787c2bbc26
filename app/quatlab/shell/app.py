"""One frame: input → action → state → scene → pixels. The window and export both draw with this."""

import moderngl
from imgui_bundle import imgui

from quatlab.render.renderer import Renderer
from quatlab.scene.palette import THEMES
from quatlab.scene.stage import Rect
from quatlab.shell import hints, top_bar
from quatlab.shell.keyboard import Keyboard
from quatlab.shell.session import Notice, Session
from quatlab.ui import context, theme, widgets
from quatlab.ui.backend import ImguiBackend
from quatlab.ui.stage import Staged, draw_stage

DESIGN_SIZE = (1280, 720)  # the layout is measured in the pixels of a window this size
LONGEST_FRAME = 0.1  # seconds; after a stall, motion resumes rather than catching up


class App:
    def __init__(self, ctx: moderngl.Context, session: Session) -> None:
        context.create()
        self.session = session
        self.keyboard = Keyboard(session)
        self.staged = Staged()
        self._renderer = Renderer(ctx)
        self._backend = ImguiBackend(ctx)
        self._look: tuple[str, float] | None = None

    def close(self) -> None:
        context.destroy()

    @property
    def moving(self) -> bool:
        return self.keyboard.busy or self.session.state.moving

    def key(self, key: str, down: bool, modifiers: frozenset[str] = frozenset()) -> None:
        context.send_key(key, down, modifiers)
        if down:
            self.keyboard.press(key, modifiers, typing=imgui.get_io().want_text_input)
        else:
            self.keyboard.release(key)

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

        imgui.new_frame()
        self._advance(min(seconds, LONGEST_FRAME))
        panels = self._lay_out(window)
        imgui.render()

        palette = theme.palette()
        fills = [(area, palette.panel) for area in panels]
        self._renderer.draw(target, size, scale, palette, fills, self.staged.views)
        self._backend.draw(target, size, scale)

    def _advance(self, seconds: float) -> None:
        self.session.state.advance(seconds)
        self.keyboard.apply(seconds)

    def _lay_out(self, window: Rect) -> list[Rect]:
        """Draws everything but the 3D views, and returns the areas that are panel-coloured."""
        session = self.session
        while widgets.announcements:
            session.notice = Notice(widgets.announcements.pop(0))
        top = window._replace(height=top_bar.HEIGHT)
        bar_height = hints.bar_height(session, window.width)
        bottom = window._replace(y=window.bottom - bar_height, height=bar_height)
        body = window._replace(y=top.bottom, height=max(bottom.y - top.bottom, 1))
        panels = [top, bottom]
        top_bar.draw_top_bar(session, top)
        hints.draw_bottom_bar(session, bottom)
        self.staged = Staged()
        if session.show_help:
            hints.draw_help(body)
            return panels
        if session.show_panel:
            width = round(min(max(window.width * 0.3, 340), 384, window.width * 0.44))
            panels.append(body._replace(x=body.right - width, width=width))
            body = body._replace(width=body.width - width)
            with widgets.region(f"panel {session.lab_name}", panels[-1], scrolls=True):
                session.lab.panel(session.state)
        self._stage(body)
        return panels

    def _stage(self, area: Rect) -> None:
        state = self.session.state
        self.staged = draw_stage(self.session.lab.scene(state, theme.palette()), area)
        if self.staged.drag:
            state.drag(*self.staged.drag)
        if self.staged.pointer:
            state.point_at(*self.staged.pointer)
        if self.staged.wheel:
            state.zoom_by(self.staged.wheel)
        if self.staged.cursor is not None:
            state.scrub_to(self.staged.cursor)


def fitting_scale(size: tuple[int, int]) -> float:
    """A bigger picture shows the same layout larger, as a projector should, in quarter steps."""
    fit = min(size[0] / DESIGN_SIZE[0], size[1] / DESIGN_SIZE[1])
    return max(int(fit * 4) / 4, 1.0)
