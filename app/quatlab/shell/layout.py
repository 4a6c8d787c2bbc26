"""Where the bars, the panel and the stage go."""

from typing import NamedTuple

from quatlab.scene.stage import Rect
from quatlab.shell import hints, lesson_bar, top_bar
from quatlab.shell.session import Session

DESIGN_SIZE = (1280, 720)  # the layout is measured in the pixels of a window this size


class Layout(NamedTuple):
    stage: Rect
    panel: Rect | None = None
    top: Rect | None = None
    hints: Rect | None = None
    lesson_buttons: Rect | None = None

    @property
    def panels(self) -> list[Rect]:
        """Everything round the stage."""
        return [area for area in self[1:] if area]


def lay_out(session: Session, window: Rect) -> Layout:
    if session.stage_only:
        return Layout(window)
    top = window._replace(height=top_bar.HEIGHT)
    hints_width = window.width - lesson_bar.BUTTONS_WIDTH * session.in_lesson
    height = hints.bar_height(session, hints_width)
    bottom = Rect(0, window.bottom - height, hints_width, height)
    buttons = bottom._replace(x=bottom.right, width=lesson_bar.BUTTONS_WIDTH)
    stage, panel = window._replace(y=top.bottom, height=max(bottom.y - top.bottom, 1)), None
    if (session.show_panel or session.form) and not session.show_help:
        width = round(min(max(window.width * 0.3, 340), 384, window.width * 0.44))
        panel = stage._replace(x=stage.right - width, width=width)
        stage = stage._replace(width=stage.width - width)
    return Layout(stage, panel, top, bottom, buttons if session.in_lesson else None)


def fitting_scale(size: tuple[int, int]) -> float:
    """A bigger picture shows the same layout larger, as a projector should, in quarter steps."""
    fit = min(size[0] / DESIGN_SIZE[0], size[1] / DESIGN_SIZE[1])
    return max(int(fit * 4) / 4, 1.0)
