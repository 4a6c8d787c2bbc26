"""The view of a mesh that turns on the spot, with its unturned ghost, and room for a goal."""

import numpy as np

from quatlab.labs.common.context import Context
from quatlab.labs.common.state import LabState
from quatlab.rotation import Quaternion
from quatlab.scene import figures, motion_cues
from quatlab.scene.camera import orthographic_camera, screen_axes
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.text import Span, Text

# On screen, from the mesh's centre, when the ghosts are below it.
_GHOST, _GOAL, _WORLD_AXES, _CENTRE = np.array(
    [(-2.1, -2.05, 0), (2.1, -2.05, 0), (2.3, 1.7, 0), (0, -0.35, 0)]
)
_HALF_WIDTH, _HALF_HEIGHT = 3.2, 2.9


def view_with_ghost(
    name: str,
    items: list[Item],
    state: LabState,
    context: Context,
    title: Text = "",
    above: bool = False,
) -> View:
    """A view of the items, with the unturned ghost and the goal in two corners, below or `above`.

    The ghosts are as large as the mesh, so that nothing seems to have grown.
    """
    palette, mesh, zoom = context.palette, state.view.mesh, state.view.zoom
    screen, size = screen_axes(state.view.degrees), figures.LARGE_MESH_SIZE
    layout = screen * [[1], [-1 if above else 1], [1]]
    ghost_at, goal_at = _GHOST @ layout, _GOAL @ layout
    unturned = figures.posed(mesh, Quaternion.identity(), size, ghost_at)
    label = Span("unturned", palette.muted)
    items = [
        *items,
        *motion_cues.ghost(unturned, palette.muted, 0.95),
        Label(label, ghost_at, ghost_at + (screen[1] if above else -screen[0]), radius=1.3 * size),
        *figures.world_axes(palette, 0.5, tuple((_WORLD_AXES @ layout).tolist())),
    ]
    centre = tuple((_CENTRE @ layout).tolist())
    camera = orthographic_camera(
        _HALF_WIDTH / zoom, _HALF_HEIGHT / zoom, centre, state.view.degrees
    )
    view = View(name, camera, items, title)
    view.goal = lambda q: motion_cues.goal(figures.posed(mesh, q, size, goal_at), palette)
    return view
