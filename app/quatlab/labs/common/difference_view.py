"""Two poses, and the single turn that lies between them."""

from quatlab.labs.common.context import Context
from quatlab.labs.common.state import LabState
from quatlab.rotation import Quaternion
from quatlab.scene import figures, text
from quatlab.scene.camera import screen_axes
from quatlab.scene.elements import Item, Label, View
from quatlab.scene.text import Text, bold

SIZE = 0.75
_AXIS_REACH = 2.1
_HEIGHTS = (2.25, -1.35)  # on screen, with room for the axis all round the second


def difference_view(
    state: LabState, poses: dict[str, Quaternion], title: Text, context: Context
) -> View:
    """Draws two poses, the second below the first and on the axis of the turn between them."""
    palette = context.palette
    first, second = poses.values()
    axis, angle = (second * first.conjugate()).aligned_with(Quaternion.identity()).to_axis_angle()
    right, up, _ = screen_axes(state.view.degrees)
    names = [text.symbols(name, palette, bold=True) for name in poses]
    items: list[Item] = []
    for name, q, height in zip(names, poses.values(), _HEIGHTS, strict=True):
        position = height * up
        items += [
            figures.posed(state.view.mesh, q, SIZE, position),
            Label(name, position, position + right, radius=SIZE * figures.MESH_RADIUS),
        ]
    caption: Text = "They are the same pose."
    if angle > figures.NO_TURN:
        at, view_degrees = _HEIGHTS[1] * up, state.view.degrees
        items += figures.axis_and_angle(axis, angle, view_degrees, palette, _AXIS_REACH, SIZE, at)
        turned = bold(text.angle(angle, 0), palette.angle)
        about = bold("axis", palette.axis)
        caption = [turned, " about this ", about, " turns ", *names[0], " into ", *names[1], "."]
    return View("apart", state.view.orthographic(2.25, 3.45), items, title, caption)
