"""The dial as a slider, the choice of picture, and the belt's untwisting."""

from quatlab.labs.common import panel_widgets
from quatlab.labs.common.context import Context
from quatlab.labs.common.lab import Panel
from quatlab.labs.cover.model import CoverModel, Picture
from quatlab.labs.cover.scene import PANES
from quatlab.labs.cover.state import CoverState
from quatlab.ui import rotation_fields, widgets

_PICTURES: dict[Picture, tuple[str, str]] = {
    "dial": ("Half angle", "The turn beside its quaternion, which goes half as far."),
    "projection": ("Projection", "A map of all the quaternions of length 1."),
    "belt": ("Belt trick", "Two belts, twisted by one full turn and by two."),
}
_ANGLES = {
    degrees: (f"{degrees}°", f"Set the dial to {degrees}°.") for degrees in range(0, 721, 180)
}


def timeline(state: CoverState) -> None:
    panel_widgets.timeline(state, "The angle turned.", "θ", (0, 720), "°", decimals=0)


def angle_buttons(state: CoverState) -> None:
    degrees = widgets.choice("stop", _ANGLES, round(state.model.t * 720), len(_ANGLES))
    if degrees is not None:
        state.model.scrub_to(degrees / 720)


def panel(state: CoverState, context: Context) -> None:
    model = state.model
    if picture := widgets.choice("picture", _PICTURES, model.picture):
        model.picture = picture
        if picture == "belt":
            model.scrub_to(1)  # or the two belts would be alike
    if model.picture == "belt":
        _untwist_slider(model)
    panel_widgets.reset_button(state, widgets.free_width())
    panel_widgets.pane_switches(state, PANES)
    if model.picture != "belt" and widgets.section("The axis", "Type the axis to turn about."):
        axis = rotation_fields.vector_fields("axis", model.axis, (-1, 1), "the axis turned about")
        model.axis = axis if any(axis) else model.axis


def _untwist_slider(model: CoverModel) -> None:
    if model.t < 1:
        widgets.note("At 720° the belts can be moved, with their ends held.")
        return
    tip = "Move each belt round its cube, with both ends held still."
    moved = widgets.slider("Move", model.untwist, (0, 1), tip)
    if moved != model.untwist:
        model.untwist, model.playing = moved, False


PANEL = Panel(panel, {"t": timeline, "stops": angle_buttons}, essentials=("t", "stops"))
