"""Vertex buffers for meshes, strokes, fills and discs."""

from collections.abc import Sequence
from typing import Any

import moderngl
import numpy as np

from quatlab.render.gl import Shader, floats
from quatlab.rotation.arrays import Array
from quatlab.scene.fills import Disc
from quatlab.scene.lettering import patch
from quatlab.scene.mesh import Mesh


class StrokeBuffer:
    """Holds strokes as four vertices to a segment, since instancing is slow with no GPU."""

    def __init__(self, ctx: moderngl.Context, shader: Shader) -> None:
        self._vertices = ctx.buffer(reserve=4, dynamic=True)
        self._indices = ctx.buffer(reserve=4)
        layout = [(self._vertices, "3f 3f 4f 3f", "start", "end", "paint", "style")]
        self._array = ctx.vertex_array(shader.program, layout, self._indices)
        self._count = self._capacity = 0

    def load(self, rows: Array) -> None:
        self._count = len(rows)
        if self._count > self._capacity:
            self._capacity = self._count * 3 // 2
            corners = 4 * np.arange(self._capacity)[:, np.newaxis] + (0, 2, 1, 1, 2, 3)
            refill(self._indices, corners.astype(np.uint32).data)
        if self._count:
            refill(self._vertices, floats(rows).repeat(4, axis=0).data)

    @property
    def is_empty(self) -> bool:
        return not self._count

    def draw(self) -> None:
        self._array.render(moderngl.TRIANGLES, 6 * self._count)

    def release(self) -> None:
        for resource in (self._array, self._vertices, self._indices):
            resource.release()


class FillBuffer:
    def __init__(self, ctx: moderngl.Context, shader: Shader) -> None:
        self._vertices = ctx.buffer(reserve=4, dynamic=True)
        layout = [(self._vertices, "3f 4f", "position", "paint")]
        self._array = ctx.vertex_array(shader.program, layout)

    def draw(self, vertices: Array) -> None:
        refill(self._vertices, floats(vertices).data)
        self._array.render(moderngl.TRIANGLES, len(vertices))


class DiscBuffer:
    _CORNERS = 8

    def __init__(self, ctx: moderngl.Context, shader: Shader) -> None:
        self._rows = ctx.buffer(reserve=4, dynamic=True)
        names = "centre", "across", "along", "paint", "solid_to"
        self._array = ctx.vertex_array(shader.program, [(self._rows, "3f 3f 3f 4f f/i", *names)])

    def draw(self, discs: Sequence[Disc]) -> None:
        refill(self._rows, floats([disc.numbers for disc in discs]).data)
        self._array.render(moderngl.TRIANGLE_STRIP, self._CORNERS, instances=len(discs))


class MeshBuffers:
    def __init__(
        self, ctx: moderngl.Context, mesh: Mesh, faces: Shader, outline: Shader, lettering: Shader
    ) -> None:
        self.outline = StrokeBuffer(ctx, outline)
        self.outline.load(mesh.outline.rows)
        vertices, indices = floats(mesh.vertices), None
        if mesh.smooth:
            vertices, index_data = _deduplicate(vertices)
            indices = ctx.buffer(index_data)
        buffer = ctx.buffer(vertices)
        layout = [(buffer, "3f 3f 4f", "position", "normal", "paint")]
        self.faces = ctx.vertex_array(faces.program, layout, indices)
        self._resources: list[Any] = [self.outline, self.faces, buffer, indices]
        if mesh.lettering:
            buffer = ctx.buffer(floats(np.concatenate([patch(bar) for bar in mesh.lettering])))
            self.lettering = ctx.vertex_array(lettering.program, buffer, "position", "clearance")
            self._resources += [self.lettering, buffer]

    def release(self) -> None:
        for resource in filter(None, self._resources):
            resource.release()


def _deduplicate(vertices: Any) -> tuple[Any, Any]:
    """The unique vertices, in order of first use, and the index of each given one among them."""
    records = vertices.view(f"V{vertices[0].nbytes}").ravel()
    _, firsts, indices = np.unique(records, return_index=True, return_inverse=True)
    order = firsts.argsort()
    return vertices[firsts[order]], order.argsort()[indices].astype(np.uint32)


def refill(buffer: moderngl.Buffer, data: memoryview) -> None:
    """Writes data to fresh storage, so as not to wait for draws that still read the old."""
    buffer.orphan(data.nbytes)
    buffer.write(data)
