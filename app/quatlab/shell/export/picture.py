"""The stage as it stands, trails and all, drawn again at another size and with smooth edges."""

from collections.abc import Callable
from io import BytesIO
from pathlib import Path

import moderngl

from quatlab.errors import QuatlabError
from quatlab.render.gl import Surface
from quatlab.shell.export.delivery import deliver
from quatlab.shell.export.screenshot import read_picture
from quatlab.shell.layout import picture_scale
from quatlab.shell.state.messages import Notice
from quatlab.shell.state.session import Session


def export_picture(
    session: Session,
    ctx: moderngl.Context,
    draw: Callable[[Surface], None],
    path: Path,
    size: tuple[int, int],
) -> None:
    samples = min(4, ctx.max_samples)
    colours = ctx.renderbuffer(size, samples=samples)
    depths = ctx.depth_renderbuffer(size, samples=samples)
    surface = Surface(
        ctx.framebuffer(colours, depths), size, picture_scale(size) * session.text_scale
    )
    was_stage_only, session.stage_only = session.stage_only, True
    try:
        for _ in range(3):  # imgui settles its layout over a few frames
            draw(surface)
        read_picture(surface).save(png := BytesIO(), "PNG")
        session.notice = Notice(deliver(png, path, back_up=True))
    except QuatlabError as error:
        session.notice = Notice(f"Not exported: {error}", is_error=True)
    finally:
        session.stage_only = was_stage_only
        for part in (surface.target, colours, depths):
            part.release()
