"""Why rotations are kept at length 1: q v q* scales by |q|², and rounding makes |q| drift."""

from dataclasses import replace

import numpy as np

from quatlab.labs.algebra.drift import PRODUCTS
from quatlab.labs.algebra.state import LENGTHS, AlgebraState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.quaternion import sandwich
from quatlab.scene import figures, text
from quatlab.scene.models import model
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Board, Plot, Series, Solid, View
from quatlab.scene.text import Block, Span, Text, bold
from quatlab.scene.transforms import IDENTITY, from_basis


def sandwich_matrix(q: Quaternion) -> Array:
    """What q v q* does to each axis, with no normalising."""
    return np.column_stack([sandwich(q, axis).xyzw[:3] for axis in _AXES])


_AXES = list(Quaternion.from_xyzw(IDENTITY[:3]))


def length_headline(state: AlgebraState, palette: Palette) -> Text:
    length = state.scaled.norm()
    return [
        f"q v q* multiplies by q twice, so with a length |q| of {text.fixed(length, 2)}\n",
        "it scales the model by ",
        bold(f"|q|² = {text.fixed(length**2, 2)}", palette.alert),
        ".",
    ]


def drift_headline(state: AlgebraState, palette: Palette) -> Text:
    done, length = state.products_done, state.rotation.norm()
    return [
        f"Multiply by a tenth of a's turn {done} times, keeping {state.decimals} decimals: ",
        bold(f"|q| = {text.fixed(length, state.decimals + 1)}", palette.alert),
        ".\nfloat32 drifts too, only more slowly. Renormalising stops it.",
    ]


def _compared(state: AlgebraState, palette: Palette) -> list[tuple[Span, Array]]:
    """What q v q* does as q stands, and what it does once q is kept at length 1."""
    if state.topic == "length":
        names, kept = ("As it is", "Divided by its length"), state.scaled.normalized()
    else:
        names, kept = ("Left alone", "Renormalised"), state.drift(True)[state.products_done]
    return [
        (bold(names[0], palette.alert), sandwich_matrix(state.rotation)),
        (bold(names[1], palette.q), sandwich_matrix(kept)),
    ]


def sizes(state: AlgebraState, palette: Palette) -> list[View]:
    longest = LENGTHS[1] if state.topic == "length" else float(state.drift(False).norm().max())
    views = []
    for title, matrix in _compared(state, palette):
        scale = float(np.linalg.norm(matrix[:, 0]))
        solid = Solid(model(state.model), from_basis(matrix * figures.MODEL_SIZE))
        items = figures.standing(solid, palette)
        length = text.fixed(scale**0.5, 2)
        caption = bold(f"q's length {length}, cube's size {text.fixed(scale, 2)}", title.colour)
        views.append(
            View(
                "sized",
                state.onlooker(max(longest, 1) ** 2 * 1.15, lowered=0.2),
                items,
                title,
                caption,
            )
        )
    return views


def size(state: AlgebraState, palette: Palette) -> View:
    return replace(sizes(state, palette)[0], title="")


def matrices(state: AlgebraState, palette: Palette) -> Board:
    blocks: list[Block] = []
    for title, matrix in _compared(state, palette):
        blocks += [title, text.matrix_block("", matrix, palette)]
    return Board(blocks)


def plot(state: AlgebraState, palette: Palette) -> Plot:
    counts = np.arange(PRODUCTS + 1.0)
    series = [
        Series("left alone", counts, state.drift(False).norm(), palette.alert),
        Series("renormalised", counts, state.drift(True).norm(), palette.q),
    ]
    lengths = np.concatenate([one.ys for one in series])
    margin = max(float(np.ptp(lengths)) * 0.1, 10.0**-state.decimals)
    limits = float(lengths.min()) - margin, float(lengths.max()) + margin
    return Plot(
        bold("The length of q"), series, (0, PRODUCTS), limits, "products", state.products_done
    )
