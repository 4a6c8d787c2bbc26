"""The dial as a slider, the choice of picture, and the belt's untwisting."""

from quatlab.labs.common import panel_widgets
from quatlab.labs.cover.scene import PANES
from quatlab.labs.cover.state import CoverState, Picture
from quatlab.ui import rotation_fields, widgets

_PICTURES: dict[Picture, tuple[str, str]] = {
    "dial": ("Half angle", "The turn beside its quaternion, which goes half as far."),
    "projection": ("Projection", "A map of all the quaternions of length 1."),
    "belt": ("Belt trick", "Two belts, twisted by one full turn and by two."),
}
_STOPS = {
    degrees: (f"{degrees}°", f"Set the dial to {degrees}°.") for degrees in range(0, 721, 180)
}


def timeline(state: CoverState) -> None:
    panel_widgets.timeline(state, "The angle turned.", "θ", (0, 720), "°", decimals=0)


def stops(state: CoverState) -> None:
    if (degrees := widgets.choice("stop", _STOPS, round(state.t * 720), len(_STOPS))) is not None:
        state.scrub_to(degrees / 720)


def panel(state: CoverState) -> None:
    if picture := widgets.choice("picture", _PICTURES, state.picture):
        state.picture = picture
        if picture == "belt":
            state.scrub_to(1)  # or the two belts would be alike
    if state.picture == "belt":
        _passing(state)
    panel_widgets.reset_button(state, widgets.room())
    panel_widgets.pane_switches(state, PANES)
    if state.picture != "belt" and widgets.section("The axis", "Type the axis to turn about."):
        axis = rotation_fields.vector_fields("axis", state.axis, (-1, 1), "the axis turned about")
        state.axis = axis if any(axis) else state.axis


def _passing(state: CoverState) -> None:
    if state.t < 1:
        widgets.note("At 720° the belts can be moved, with their ends held.")
        return
    tip = "Move each belt round its cube, with both ends held still."
    moved = widgets.slider("Move", state.untwist, (0, 1), tip)
    if moved != state.untwist:
        state.untwist, state.playing = moved, False
