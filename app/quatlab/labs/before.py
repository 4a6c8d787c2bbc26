"""For a model that turns on the spot: room in the corners for its ghost before, and for a goal."""

from quatlab.labs.state import LabState
from quatlab.rotation import Quaternion
from quatlab.scene import evidence, figures
from quatlab.scene.camera import screen_axes
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Label, View
from quatlab.scene.strokes import arrow

_SIZE = 0.36


def before_and_goal(view: View, state: LabState, palette: Palette) -> View:
    right, up, _ = screen_axes(state.view_degrees) / state.zoom
    corner = -1.15 * up - 2.05 * right
    unturned = figures.posed(state.model, Quaternion.identity(), _SIZE, corner)
    view.items = [
        *view.items,
        *evidence.ghost(unturned, palette.muted, 1.7),
        arrow(corner * 0.74, corner * 0.57, palette.muted, 5, head=0.26),
        Label("unturned", corner, corner + up, radius=_SIZE * 1.6),
    ]
    opposite = 1.15 * up + 2.2 * right
    view.goal = lambda q: evidence.goal(
        figures.posed(state.model, q, 1.3 * _SIZE, opposite), palette
    )
    return view
