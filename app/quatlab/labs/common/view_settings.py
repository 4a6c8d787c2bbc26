"""How a lab is looked at: the orbit camera, the zoom, the mesh that is turned, and the panes."""

from dataclasses import dataclass
from math import radians
from typing import Annotated

import numpy as np
from msgspec import Meta

from quatlab.labs.common.model import CODE, Degrees, LabModel
from quatlab.rotation import Quaternion
from quatlab.scene.camera import Camera, orbit_camera, orthographic_camera, viewpoint
from quatlab.scene.mesh_library import MeshName

DRAG_DEGREES_PER_PIXEL = 0.4
ZOOM_LIMITS = (0.4, 2.5)
Viewpoint = tuple[Degrees, Annotated[float, Meta(ge=-90, le=90)]]


@dataclass
class ViewSettings:
    degrees: Viewpoint  # the orbit camera's azimuth and elevation
    zoom: Annotated[float, Meta(ge=ZOOM_LIMITS[0], le=ZOOM_LIMITS[1])] = 1.0
    mesh: MeshName = "cube"
    panes: tuple[str, ...] = ()  # those on show in place of the usual ones, if any
    unfolded: tuple[str, ...] = ()  # further panes that are on show
    alone: str = ""  # the pane that is enlarged to fill the stage, if any

    def orbit(self, right: float, down: float) -> None:
        """Moves the camera round by a drag in pixels, so that the subject follows the mouse."""
        around, above = self.degrees
        around -= right * DRAG_DEGREES_PER_PIXEL  # not wrapped, so that a recording can glide
        self.degrees = around, min(max(above + down * DRAG_DEGREES_PER_PIXEL, -90.0), 90.0)

    def zoom_by(self, clicks: float) -> None:
        self.zoom = float(np.clip(self.zoom * 1.1 ** np.clip(clicks, -20, 20), *ZOOM_LIMITS))

    def trackball(self, q: Quaternion, right: float, down: float) -> Quaternion:
        """Turns q like a ball rolled under the mouse, by a drag in pixels."""
        on_screen = np.array([down, right, 0]) * radians(DRAG_DEGREES_PER_PIXEL)
        step = Quaternion.from_rotvec(viewpoint(self.degrees).rotate(on_screen))
        return (step * q).normalized()

    def perspective(self, radius: float, widen: float = 1.0, lowered: float = 0.0) -> Camera:
        """A camera that frames a ball. `lowered` aims it under the centre, at the ground."""
        return orbit_camera(self.degrees, radius / self.zoom, (0, -lowered, 0), widen)

    def orthographic(self, half_width: float, half_height: float, lowered: float = 0.0) -> Camera:
        return orthographic_camera(
            half_width / self.zoom, half_height / self.zoom, (0, -lowered, 0), self.degrees
        )

    def is_enlarged(self, model: LabModel) -> bool:
        return bool(self.alone) and self.alone in model.available_panes

    def shown_panes(self, model: LabModel) -> tuple[str, ...]:
        if self.is_enlarged(model):
            return (self.alone,)
        chosen = [name for name in self.panes if name in model.available_panes] or model.usual_panes
        further = [name for name in self.unfolded if name in model.available_panes]
        if CODE in further:  # it needs half of the stage
            chosen = chosen[:1]
        return tuple(dict.fromkeys([*chosen, *further]))
