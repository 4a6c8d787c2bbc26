from quatlab.labs.camera.panel import camera_switch, lock_and_reset, panel
from quatlab.labs.camera.scene import scene
from quatlab.labs.camera.state import CameraState
from quatlab.labs.lab import Lab

LAB = Lab(
    "camera",
    "Camera",
    "Three stored angles lock; composing small turns does not.",
    CameraState,
    scene,
    panel,
    (camera_switch, lock_and_reset),
)
