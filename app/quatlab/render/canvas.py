"""Paints a frame's 3D views: on llvmpipe only the parts that change, and elsewhere all of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import moderngl

from quatlab.render.boxes import Box, grown, hull, outside, overlap, overlaps
from quatlab.render.gl import Surface
from quatlab.render.layers import Layers, changed_part
from quatlab.render.renderer import Renderer
from quatlab.scene.elements import Rect, View
from quatlab.scene.palette import Palette

# Alpha stays at 1, or a compositor would show the desktop through the soft edges.
_BLENDING: Any = moderngl.SRC_ALPHA, moderngl.ONE_MINUS_SRC_ALPHA, moderngl.ZERO, moderngl.ONE
_DRIFT = 6  # the layout's pixels that a moving thing is expected to go in a frame


def suits_partial_repaint(renderer: str) -> bool:
    """`renderer` is GL_RENDERER. A GPU gains nothing, and zink, even over llvmpipe, smears."""
    return renderer.startswith("llvmpipe")


@dataclass
class _Picture:
    """A 3D view, as one frame has it."""

    layers: Layers
    changed: Box | None  # where it, or the text over it, differs from the frame before
    repainted: Box | None


class Canvas:
    """Each frame calls `begin`, `show` for each 3D view, and `wipe` for its changed text.

    With no GPU the pixels are filled on other cores. Each `flush` sets them going, while this one
    goes on to the next part.
    """

    def __init__(self, ctx: moderngl.Context, flush: Callable[[], None] = lambda: None) -> None:
        self._renderer, self._flush = Renderer(ctx), flush
        self.allows_partial_repaint = suits_partial_repaint(ctx.info["GL_RENDERER"])
        self.compares_frames = False  # whether the present frame looks for what has changed
        self._look: object = None
        self._pictures: dict[Box, _Picture] = {}

    def forget(self) -> None:
        """The next frame cannot count on finding the last one's pixels."""
        self._look = None

    def begin(
        self, surface: Surface, palette: Palette, panels: Sequence[Rect], pen: float = 1
    ) -> None:
        """`pen` multiplies the width of every stroke.

        What changed in the last frame will most likely change again, so it is wiped at once.
        """
        self._surface, self._palette, self._stroke_scale = surface, palette, surface.scale * pen
        self._panels = [surface.box(rect) for rect in panels]
        last_look, self._look = self._look, (surface, palette, self._panels, pen)
        # With several samples to a pixel, llvmpipe paints a little past the scissor's edge.
        self.compares_frames = self.allows_partial_repaint and not _is_multisampled(surface.target)
        is_kept = self.compares_frames and self._look == last_look
        self._before, self._pictures = self._pictures if is_kept else {}, {}
        drift = round(_DRIFT * surface.scale)
        self._expected = {
            box: overlap(box, grown(picture.changed, drift))
            for box, picture in self._before.items()
            if picture.changed
        }
        self._wiped = [*filter(None, self._expected.values())] if is_kept else [surface.whole]
        surface.target.use()
        surface.target.ctx.blend_func = _BLENDING
        for box in self._wiped:
            self._paint_backdrop(box, depth=True)
        self._flush()

    def show(self, rect: Rect, view: View) -> None:
        box, layers = self._surface.box(rect), Layers.of(view)
        if not (box[2] and box[3]):
            return
        last = self._before.get(box)
        changed = changed_part(last.layers, layers, box, self._stroke_scale) if last else box
        if part := hull(changed, self._expected.get(box)):
            self._wipe_the_rest_of(part, depth=True)
            self._draw(layers, box, part)
        self._pictures[box] = _Picture(layers, changed, part)

    def wipe(self, changed: Sequence[Box]) -> list[Box]:
        """Clears the way for changed text. Returns all that the frame has wiped, in boxes apart."""
        for box, picture in self._pictures.items():
            if under_text := hull(*overlaps(changed, box)):
                self._uncover(box, picture, under_text)
        for box in (*changed, *(box for box in self._before if box not in self._pictures)):
            self._wipe_the_rest_of(box, depth=False)
        solids = (solid for picture in self._pictures.values() for solid in picture.layers.solids)
        self._renderer.keep_only({solid.mesh for solid in solids})
        return self._wiped

    def _uncover(self, box: Box, picture: _Picture, part: Box) -> None:
        """Text that changes where none was expected to has the picture drawn again under it."""
        picture.changed = hull(picture.changed, part)
        if hull(picture.repainted, part) != picture.repainted:
            self._wiped += self._not_yet_wiped(part)
            self._paint_backdrop(part, depth=True)
            self._draw(picture.layers, box, part)

    def _draw(self, layers: Layers, box: Box, part: Box) -> None:
        target = self._surface.target
        target.viewport, target.scissor = box, part
        try:
            self._renderer.draw(target, self._palette, layers, self._stroke_scale)
        except Exception:
            self.forget()  # it is half drawn
            raise
        self._flush()

    def _not_yet_wiped(self, box: Box) -> list[Box]:
        parts = [box]
        for done in overlaps(self._wiped, box):
            parts = [rest for part in parts for rest in outside(part, done)]
        return parts

    def _wipe_the_rest_of(self, box: Box, depth: bool) -> None:
        for part in self._not_yet_wiped(box):
            self._wiped.append(part)
            self._paint_backdrop(part, depth)

    def _paint_backdrop(self, box: Box, depth: bool) -> None:
        target = self._surface.target
        panels = overlaps(self._panels, box)
        if panels != [box]:
            target.depth_mask = depth
            target.clear(*self._palette.background, viewport=box)
        for part in panels:
            target.depth_mask = False
            target.clear(*self._palette.panel, viewport=part)


def _is_multisampled(target: Any) -> bool:
    return any(colours.samples for colours in target.color_attachments or ())
