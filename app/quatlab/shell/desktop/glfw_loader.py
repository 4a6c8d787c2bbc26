"""Loads GLFW. Import it from here, never directly.

imgui-bundle ships its own GLFW, which the glfw package uses only if imgui-bundle is imported first.
"""

import imgui_bundle  # noqa: F401

# isort: split
import glfw
from moderngl_window.context.glfw.window import Window as GlfwWindow

__all__ = ["GlfwWindow", "glfw"]
