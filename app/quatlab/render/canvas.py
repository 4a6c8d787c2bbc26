"""Paints a frame's 3D views: on llvmpipe only the parts that change, and elsewhere all of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import moderngl

from quatlab.render.gl import Surface
from quatlab.render.layers import Layers, changed_part
from quatlab.render.pixel_boxes import Box, bounding_union, grown, outside, overlap, overlaps
from quatlab.render.renderer import Renderer
from quatlab.scene.elements import Rect, View
from quatlab.scene.palette import Palette

# Alpha stays at 1, or a compositor would show the desktop through the soft edges.
_BLENDING: Any = moderngl.SRC_ALPHA, moderngl.ONE_MINUS_SRC_ALPHA, moderngl.ZERO, moderngl.ONE
_DRIFT = 6  # the layout's pixels that a moving thing is expected to go in a frame


def suits_partial_repaint(renderer: str) -> bool:
    """Whether GL_RENDERER is llvmpipe. A GPU gains nothing; zink smears, even over llvmpipe."""
    return renderer.startswith("llvmpipe")


@dataclass
class _DrawnView:
    """A 3D view as it was drawn in one frame."""

    layers: Layers
    changed: Box | None  # where it, or the text over it, differs from the frame before
    repainted: Box | None


class Canvas:
    """Paints a frame: call `begin`, then `show` for each 3D view, then `clear_changed`.

    With no GPU the pixels are filled on other cores. Each `flush` sets them going, while this one
    goes on to the next part.
    """

    def __init__(self, ctx: moderngl.Context, flush: Callable[[], None] = lambda: None) -> None:
        self._renderer, self._flush = Renderer(ctx), flush
        self.allows_partial_repaint = suits_partial_repaint(ctx.info["GL_RENDERER"])
        self.compares_frames = False  # whether the present frame looks for what has changed
        self._setup: object = None
        self._pictures: dict[Box, _DrawnView] = {}

    def invalidate(self) -> None:
        """Makes the next frame repaint everything."""
        self._setup = None

    def begin(
        self, surface: Surface, palette: Palette, panels: Sequence[Rect], stroke_scale: float = 1
    ) -> None:
        """Starts a frame, and clears what changed in the last, which will likely change again.

        `stroke_scale` multiplies the width of every stroke.
        """
        self._surface, self._palette, self._stroke_scale = (
            surface,
            palette,
            surface.scale * stroke_scale,
        )
        self._panels = [surface.box(rect) for rect in panels]
        last_setup, self._setup = (self._setup, (surface, palette, self._panels, stroke_scale))
        # With several samples to a pixel, llvmpipe paints a little past the scissor's edge.
        self.compares_frames = self.allows_partial_repaint and not _is_multisampled(surface.target)
        is_partial = self.compares_frames and self._setup == last_setup
        self._previous, self._pictures = self._pictures if is_partial else {}, {}
        drift = round(_DRIFT * surface.scale)
        self._predicted = {
            box: overlap(box, grown(picture.changed, drift))
            for box, picture in self._previous.items()
            if picture.changed
        }
        self._cleared = [*filter(None, self._predicted.values())] if is_partial else [surface.whole]
        surface.target.use()
        surface.target.ctx.blend_func = _BLENDING
        for box in self._cleared:
            self._paint_backdrop(box, depth=True)
        self._flush()

    def show(self, rect: Rect, view: View) -> None:
        box, layers = self._surface.box(rect), Layers.of(view)
        if not (box[2] and box[3]):
            return
        last = self._previous.get(box)
        changed = changed_part(last.layers, layers, box, self._stroke_scale) if last else box
        if part := bounding_union(changed, self._predicted.get(box)):
            self._clear_once(part, depth=True)
            self._draw(layers, box, part)
        self._pictures[box] = _DrawnView(layers, changed, part)

    def clear_changed(self, changed: Sequence[Box]) -> list[Box]:
        """Clears under changed text. Returns all that this frame has cleared, as disjoint boxes."""
        for box, picture in self._pictures.items():
            if under_text := bounding_union(*overlaps(changed, box)):
                self._repaint_under_text(box, picture, under_text)
        for box in (*changed, *(box for box in self._previous if box not in self._pictures)):
            self._clear_once(box, depth=False)
        solids = (solid for picture in self._pictures.values() for solid in picture.layers.solids)
        self._renderer.release_unused({solid.mesh for solid in solids})
        return self._cleared

    def _repaint_under_text(self, box: Box, picture: _DrawnView, part: Box) -> None:
        """Redraws part of a view under changed text, unless it has been repainted already."""
        picture.changed = bounding_union(picture.changed, part)
        if bounding_union(picture.repainted, part) != picture.repainted:
            self._cleared += self._not_yet_cleared(part)
            self._paint_backdrop(part, depth=True)
            self._draw(picture.layers, box, part)

    def _draw(self, layers: Layers, box: Box, part: Box) -> None:
        target = self._surface.target
        target.viewport, target.scissor = box, part
        try:
            self._renderer.draw(target, self._palette, layers, self._stroke_scale)
        except Exception:
            self.invalidate()  # it is half drawn
            raise
        self._flush()

    def _not_yet_cleared(self, box: Box) -> list[Box]:
        parts = [box]
        for done in overlaps(self._cleared, box):
            parts = [rest for part in parts for rest in outside(part, done)]
        return parts

    def _clear_once(self, box: Box, depth: bool) -> None:
        for part in self._not_yet_cleared(box):
            self._cleared.append(part)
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
