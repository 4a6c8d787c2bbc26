"""What to draw, as plain data. Nothing here knows about OpenGL, imgui or any one lab."""
