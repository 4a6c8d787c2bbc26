"""Arranges the three pictures of the double cover."""

from quatlab.keys import Action, key_for
from quatlab.labs.cover.belt import belt_view
from quatlab.labs.cover.dials import circle_view, dial_view
from quatlab.labs.cover.projection import projection_view
from quatlab.labs.cover.state import CoverState
from quatlab.scene import figures, text
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Rect, Scene, View
from quatlab.scene.text import Text, bold

_PLAY = key_for(Action.PLAY)


def scene(state: CoverState, palette: Palette) -> Scene:
    dial, circle = dial_view(state, palette), circle_view(state, palette)
    if state.picture == "dial":
        places = [place for row in Rect().rows(5, 4) for place in row.columns(1, 1)]
        views = [dial, circle, _twin(state, 1, palette), _twin(state, -1, palette)]
    else:
        left, right = Rect().columns(5, 3)
        places = [left, *right.rows(1, 1)]
        if state.picture == "belt":
            views = [belt_view(state, palette), dial, circle]
        else:
            views = [projection_view(state, palette), _twin(state, 1, palette), circle]
    headline = _belt_headline(state) if state.picture == "belt" else _headline(state, palette)
    return Scene(headline, list(zip(places, views, strict=True)))


def _twin(state: CoverState, sign: int, palette: Palette) -> View:
    q = state.rotation * sign
    name = bold("q", palette.accent) if sign > 0 else bold("−q", palette.alert)
    items = [figures.posed(state.model, q)]
    return View(
        "twin", state.onlooker(1.05), items, ["Turned by ", name], f"w = {text.fixed(q.w, 2)}"
    )


def _headline(state: CoverState, palette: Palette) -> Text:
    degrees = round(state.t * 720)
    if degrees == 360:
        return [
            "After a full turn the model is back, but ",
            bold("q\u00a0=\u00a0−1", palette.accent),
            f". Drag the dial, or press {_PLAY}.",
        ]
    if degrees == 720:
        return ["Only after two full turns is ", bold("q = +1", palette.accent), " again."]
    if state.picture == "projection":
        return "As one of q and −q passes through the centre, the other passes through infinity."
    return "The quaternion goes round at half the model's speed, and q and −q always agree."


def _belt_headline(state: CoverState) -> Text:
    if state.untwisted == 1:
        return "The belt is flat, and neither end moved: two full turns are the same as none."
    if state.t == 1:
        return (
            "At 720° the belt's path is a closed loop, and a loop can shrink to a point.\n"
            f"Press {_PLAY}, or drag Untwist."
        )
    if round(state.t * 720) == 360:
        return (
            "At 360° the cube is back, but the belt cannot be untwisted: its path runs from "
            "+1 to −1, and with both ends held it can never shrink to a point."
        )
    return "Turning the cube twists the belt. Stop at 360°, and then at 720°."
