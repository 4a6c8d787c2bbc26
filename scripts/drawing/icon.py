"""The window's icon: the app's own cube, with nothing behind it."""

from dataclasses import replace

import moderngl
import numpy as np
from PIL import Image

from quatlab.render.canvas import Canvas
from quatlab.render.gl import Surface
from quatlab.rotation import Quaternion
from quatlab.scene import figures
from quatlab.scene.camera import orbit_camera
from quatlab.scene.elements import Rect, View
from quatlab.scene.palette import DARK
from quatlab.shell.export.screenshot import read_picture

DRAWN, SIDE = (512, 512), 64
CUBE_POSE = Quaternion.from_euler("XYZ", np.radians([24, -35, 0]))  # shows +X, +Y and +Z


def icon() -> Image.Image:
    ctx = moderngl.create_standalone_context(backend="egl")
    target = ctx.framebuffer(ctx.renderbuffer(DRAWN), ctx.depth_renderbuffer(DRAWN))
    surface, canvas = Surface(target, DRAWN, DRAWN[0] / SIDE), Canvas(ctx)
    palette = replace(DARK, background=(0, 0, 0, 1))
    view = View("icon", orbit_camera((0, 0), 1.85), [figures.posed("cube", CUBE_POSE, 1.0)])
    canvas.begin(surface, palette, [])
    canvas.show(Rect(0, 0, SIDE, SIDE), view)
    picture = read_picture(surface)
    picture.putalpha(Image.fromarray(np.asarray(picture).any(axis=2)))
    ctx.release()
    return picture.resize((SIDE, SIDE), Image.Resampling.LANCZOS)
