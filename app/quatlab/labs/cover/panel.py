"""The dial as a slider, the choice of picture, and the belt's untwisting."""

from quatlab.labs import controls
from quatlab.labs.cover.state import CoverState, Picture
from quatlab.scene import text
from quatlab.ui import editors, theme, widgets

_PICTURES: dict[Picture, tuple[str, str]] = {
    "dial": ("Half speed", "The turn beside its quaternion."),
    "projection": ("Projection", "Every unit quaternion, in stereographic projection."),
    "belt": ("Belt trick", "A belt remembers one full turn, but not two."),
}
_STOPS = {
    degrees: (f"{degrees}°", f"Set the dial to {degrees}°.") for degrees in range(0, 721, 180)
}


def panel(state: CoverState) -> None:
    state.picture = widgets.switch("picture", _PICTURES, state.picture)
    controls.timeline(state, "The angle turned.", "θ", (0, 720), "°", decimals=0)
    if (degrees := widgets.choice("stop", _STOPS, round(state.t * 720))) is not None:
        state.scrub_to(degrees / 720)
    if state.picture != "belt":
        axis = editors.vector_fields("axis", state.axis, (-1, 1), "the axis turned about")
        state.axis = axis if any(axis) else state.axis
    elif state.t < 1:
        widgets.note("Untwisting needs the dial at 720°.")
    else:
        tip = "Loop the belt round the cube, with both ends held still."
        untwist = widgets.slider("Untwist", state.untwist, (0, 1), tip, label_width=70)
        if untwist != state.untwist:
            state.untwist, state.playing = untwist, False

    widgets.heading("q = (axis · sin θ/2, cos θ/2)")
    rows = {"q": state.rotation, "−q": -state.rotation}
    widgets.show(text.quaternion_grid(rows, theme.palette()), tip="Opposite signs, one rotation.")
    widgets.heading("(−q) v (−q)* = q v q*")
    widgets.note("The two minus signs cancel, so both give this matrix.")
    widgets.show(text.matrix_block("R =", state.rotation.to_matrix(), theme.palette()))
    controls.reset_button(state, widgets.room())
