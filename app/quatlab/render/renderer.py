"""Draws 3D views: the sky and the ground, then solids, then fills and ghosts, and strokes last."""

from math import hypot

import moderngl
import numpy as np

from quatlab.render.buffers import DiscBuffer, FillBuffer, MeshBuffers, StrokeBuffer
from quatlab.render.gl import Shader, packed
from quatlab.render.layers import Layers
from quatlab.rotation.arrays import Array
from quatlab.scene.elements import Solid
from quatlab.scene.fills import Fill, Layer
from quatlab.scene.mesh import Mesh
from quatlab.scene.palette import OUTLINE_COLOUR, Palette
from quatlab.scene.transforms import IDENTITY

_LETTER_SPREAD = 0.5  # pixels
# A face is pushed back by this many pixels' worth of its slope, or it would cut its own outline.
_FACE_OFFSET = 2.5


class Renderer:
    def __init__(self, ctx: moderngl.Context) -> None:
        self._ctx = ctx
        self._mesh, self._stroke, self._sky = (Shader(ctx, n) for n in ("mesh", "stroke", "sky"))
        self._round, self._fill = Shader(ctx, "round"), Shader(ctx, "fill")
        self._disc, self._lettering = Shader(ctx, "disc"), Shader(ctx, "lettering")
        self._fills, self._discs = FillBuffer(ctx, self._fill), DiscBuffer(ctx, self._disc)
        self._sky_array = ctx.vertex_array(self._sky.program, [])
        self._strokes = StrokeBuffer(ctx, self._stroke)
        self._loaded: dict[Mesh, MeshBuffers] = {}
        self._camera: dict[str, bytes] = {}  # the uniforms of the view that is being drawn

    def release_unused(self, in_use: set[Mesh]) -> None:
        for mesh in self._loaded.keys() - in_use:
            self._loaded.pop(mesh).release()

    def draw(
        self, target: moderngl.Framebuffer, palette: Palette, layers: Layers, scale: float
    ) -> None:
        """Draws a view in the target's viewport. `scale` converts stroke widths to real pixels."""
        camera, sky, discs, fills, solids, strokes = layers
        width, height = target.viewport[2:]
        view_matrix, projection = camera.view, camera.lens.projection(width / height)
        self._camera = {"view": packed(view_matrix), "projection": packed(projection)}
        if sky:
            self._draw_sky(view_matrix, projection, height, palette)
        self._lettering.set(ink=OUTLINE_COLOUR[:3], spread=_LETTER_SPREAD * scale)
        self._stroke.set(
            viewport=(width, height), pixel_scale=scale, backdrop=palette.background[:3]
        )
        if discs:
            self._ctx.enable_only(moderngl.BLEND | moderngl.CULL_FACE)
            self._disc.set(**self._camera)
            self._discs.draw(discs)
        for layer, test in ((Layer.GROUND, moderngl.CULL_FACE), (Layer.BENEATH, moderngl.NOTHING)):
            self._draw_fills(target, [fill for fill in fills if fill.layer is layer], test)
        self._draw_opaque(target, [solid for solid in solids if solid.opacity == 1])
        self._draw_fills(target, [f for f in fills if f.layer is Layer.AMONG], moderngl.DEPTH_TEST)
        ghosts = [solid for solid in solids if solid.opacity < 1]
        for ghost in sorted(ghosts, key=lambda solid: view_matrix[2] @ solid.model[:, 3]):
            self._draw_faces(target, ghost)
            self._draw_outline(target, ghost)
        if strokes:
            self._strokes.load(np.concatenate([item.rows for item in strokes]))
            self._draw_strokes(target, self._strokes, IDENTITY, 1.0)

    def _draw_sky(self, view: Array, projection: Array, height: int, palette: Palette) -> None:
        tilt = max(hypot(view[0, 1], view[1, 1]), 1e-3)
        self._ctx.enable_only(moderngl.NOTHING)
        self._sky.set(
            **self._camera,
            zenith=palette.zenith[:3],
            haze=palette.haze[:3],
            ground=palette.ground[:3],
            pixels_per_rise=projection[1, 1] * height / 2 / tilt,
        )
        self._sky_array.render(moderngl.TRIANGLES, 3)

    def _draw_fills(self, target: moderngl.Framebuffer, fills: list[Fill], test: int) -> None:
        if fills:
            self._ctx.enable_only(moderngl.BLEND | test)
            target.depth_mask = False
            self._fill.set(**self._camera)
            self._fills.draw(np.concatenate([fill.vertices for fill in fills]))

    def _draw_opaque(self, target: moderngl.Framebuffer, solids: list[Solid]) -> None:
        """Draws opaque solids, smooth ones last so that their soft edges blend correctly."""
        for solid in sorted(solids, key=lambda solid: solid.mesh.smooth):
            self._draw_faces(target, solid)
        for solid in solids:
            self._draw_outline(target, solid)

    def _draw_outline(self, target: moderngl.Framebuffer, solid: Solid) -> None:
        self._draw_strokes(target, self._buffers(solid.mesh).outline, solid.model, solid.opacity)

    def _draw_faces(self, target: moderngl.Framebuffer, solid: Solid) -> None:
        buffers = self._buffers(solid.mesh)
        uniforms = {"model": packed(solid.model), "opacity": solid.opacity, **self._camera}
        blend = moderngl.BLEND if solid.mesh.smooth or solid.opacity < 1 else 0
        self._ctx.enable_only(moderngl.DEPTH_TEST | moderngl.CULL_FACE | blend)
        target.depth_mask = True
        self._shader_for(solid.mesh).set(**uniforms)
        self._ctx.polygon_offset = (0 if solid.mesh.smooth else _FACE_OFFSET, 0)
        buffers.faces.render(moderngl.TRIANGLES)
        self._ctx.polygon_offset = (0, 0)
        if solid.mesh.lettering:
            self._ctx.enable_only(moderngl.DEPTH_TEST | moderngl.CULL_FACE | moderngl.BLEND)
            target.depth_mask = False
            bolder = 1 - (1 - solid.opacity) ** 2  # or a ghost could not be read
            self._lettering.set(**uniforms | {"opacity": bolder})
            buffers.lettering.render(moderngl.TRIANGLES)

    def _draw_strokes(
        self, target: moderngl.Framebuffer, strokes: StrokeBuffer, model: Array, opacity: float
    ) -> None:
        if strokes.is_empty:
            return
        self._ctx.enable_only(moderngl.DEPTH_TEST | moderngl.BLEND)
        target.depth_mask = False  # a soft edge must not hide what is drawn after it
        self._stroke.set(model=packed(model), opacity=opacity, **self._camera)
        strokes.draw()

    def _shader_for(self, mesh: Mesh) -> Shader:
        return self._round if mesh.smooth else self._mesh

    def _buffers(self, mesh: Mesh) -> MeshBuffers:
        if mesh not in self._loaded:
            shaders = self._shader_for(mesh), self._stroke, self._lettering
            self._loaded[mesh] = MeshBuffers(self._ctx, mesh, *shaders)
        return self._loaded[mesh]
