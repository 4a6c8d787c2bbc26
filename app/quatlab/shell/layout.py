"""Where the bars, the panel and the stage go."""

from typing import NamedTuple

from quatlab.scene.elements import Rect
from quatlab.shell.bars import lab_panel, lesson_buttons_bar, status_bar, step_text_view, top_bar
from quatlab.shell.editor import steps_list
from quatlab.shell.state.session import Session

DESIGN_SIZE = (1280, 720)  # the layout is measured in the pixels of a window this size
SMALLEST_LAYOUT = (1024, 640)  # a smaller picture shows this layout shrunk
_MIN_STAGE_WIDTH = 640  # the panel gives way rather than leave less
_MIN_HEIGHT_FOR_HINTS = 500


class Layout(NamedTuple):
    window: Rect
    stage: Rect
    panel: Rect | None = None
    top: Rect | None = None
    hints: Rect | None = None
    lesson_buttons: Rect | None = None
    steps: Rect | None = None  # the editor's list
    strip: Rect | None = None  # the lab's essential controls, when there is no panel to hold them
    words: Rect | None = None  # a step's column; without one, its words take the top of the stage

    @property
    def panels(self) -> list[Rect]:
        """Everything round the stage."""
        return [area for area in self[2:] if area]


def has_room_for_panel(window: Rect) -> bool:
    return window.width - lab_panel.WIDTH >= _MIN_STAGE_WIDTH


def lay_out(session: Session, window: Rect) -> Layout:
    if session.window.stage_only:
        return Layout(window, window)
    top = window._replace(height=top_bar.HEIGHT)
    hints_width = window.width - (lesson_buttons_bar.BUTTONS_WIDTH if session.in_lesson else 0)
    needs_bar = session.in_lesson or session.message or session.export
    has_bar = needs_bar or window.height >= _MIN_HEIGHT_FOR_HINTS
    height = min(status_bar.bar_height(session, hints_width), window.height / 2) if has_bar else 0
    bottom = Rect(0, window.bottom - height, hints_width, height)
    buttons = bottom._replace(x=bottom.right, width=lesson_buttons_bar.BUTTONS_WIDTH)
    stage = window._replace(y=top.bottom, height=max(bottom.y - top.bottom, 1))
    side = steps = strip = None
    if (session.panel_shown or session.form or session.editor) and not session.overlay:
        width = min(lab_panel.WIDTH, window.width)
        side = stage._replace(x=stage.right - width, width=width)
        stage = stage._replace(width=max(stage.width - width, 1))
        if session.editor and stage.width - steps_list.WIDTH >= _MIN_STAGE_WIDTH:
            steps = stage._replace(width=steps_list.WIDTH)
            stage = stage._replace(x=steps.right, width=stage.width - steps.width)
    elif not session.overlay and (height := lab_panel.strip_height(session, stage.width)):
        strip = stage._replace(y=stage.bottom - height, height=height)
        stage = stage._replace(height=max(stage.height - height, 1))
    lesson_buttons = buttons if session.in_lesson else None
    hints = bottom if has_bar else None
    return Layout(window, stage, side, top, hints, lesson_buttons, steps, strip)


def with_words_beside(session: Session, layout: Layout) -> Layout:
    """Gives the left of the stage to a step's words, with its controls at their foot."""
    area = layout.stage
    if layout.strip:
        area = area._replace(height=layout.strip.bottom - area.y)
    words, strip = area._replace(width=step_text_view.COLUMN_WIDTH), None
    stage = area._replace(x=words.right, width=area.width - words.width)
    if layout.strip:
        height = lab_panel.strip_height(session, words.width) + step_text_view.COLUMN_FOOT
        words = words._replace(height=max(words.height - height, 1))
        strip = words._replace(y=words.bottom, height=height)
    return layout._replace(stage=stage, words=words, strip=strip)


def fitting_scale(size: tuple[int, int]) -> float:
    """The scale, in quarter steps, at which the layout fills a big picture. At least 1."""
    fit = min(size[0] / DESIGN_SIZE[0], size[1] / DESIGN_SIZE[1])
    return max(int(fit * 4) / 4, 1.0)


def picture_scale(size: tuple[int, int]) -> float:
    shrunk = min(size[0] / SMALLEST_LAYOUT[0], size[1] / SMALLEST_LAYOUT[1])
    return max(shrunk, 0.25) if shrunk < 1 else fitting_scale(size)


def window_scale(size: tuple[int, int], desktop_scale: float) -> float:
    """The desktop's scale, limited so that the layout fits, and at least `fitting_scale`."""
    limit = min(size[0] / SMALLEST_LAYOUT[0], size[1] / SMALLEST_LAYOUT[1])
    return max(min(desktop_scale, limit), fitting_scale(size))
