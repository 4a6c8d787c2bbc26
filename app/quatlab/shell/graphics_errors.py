"""What to tell someone whose machine cannot draw."""

NO_DISPLAY = (
    "no display was found to open a window on. Run Quatlab from a desktop session (on Wayland it "
    "needs XWayland; over SSH, use ssh -X), or draw a picture without one: "
    "quatlab render --lab camera -o camera.png"
)
NO_OPENGL = (
    "OpenGL 3.3 is not available ({cause}). Update the graphics driver. On Debian or Ubuntu, Mesa "
    "provides it with no GPU: sudo apt-get install libgl1 libegl1 libgl1-mesa-dri"
)
