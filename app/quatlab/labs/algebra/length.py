"""Why rotations are kept at length 1: q v q* scales by |q|², and rounding makes |q| drift."""

import numpy as np

from quatlab.labs.algebra.drift import PRODUCTS
from quatlab.labs.algebra.state import AlgebraState
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene import figures, text
from quatlab.scene.models import model
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Board, Plot, Rect, Scene, Series, Solid, View
from quatlab.scene.text import Text, bold
from quatlab.scene.transforms import IDENTITY, scaling


def sandwich_matrix(q: Quaternion) -> Array:
    """What q v q* does to each axis, with no normalising."""
    return np.column_stack([(q * axis * q.conjugate()).xyzw[:3] for axis in _AXES])


_AXES = list(Quaternion.from_xyzw(IDENTITY[:3]))


def length_scene(state: AlgebraState, palette: Palette) -> Scene:
    q = state.scaled
    raw, normalised = sandwich_matrix(q), q.to_matrix()
    size = bold(f"|q|² = {text.fixed(q.norm() ** 2, 2)}", palette.alert)
    headline: Text = [
        f"With |q| = {text.fixed(q.norm(), 2)}, q v q* scales the model by ",
        size,
        ".",
    ]
    top, bottom = Rect().rows(5, 2)
    views = [
        _sized(state, raw, 2.0, bold("q v q*", palette.alert)),
        _sized(state, normalised, 2.0, bold("The matrix of q / |q|", palette.accent)),
    ]
    boards = [Board([text.matrix_block("", matrix, palette)]) for matrix in (raw, normalised)]
    return Scene(
        headline,
        [
            *zip(top.columns(1, 1), views, strict=True),
            *zip(bottom.columns(1, 1), boards, strict=True),
        ],
    )


def drift_scene(state: AlgebraState, palette: Palette) -> Scene:
    done, counts = state.products_done, np.arange(PRODUCTS + 1.0)
    runs = [
        ("left alone", state.drift(False), palette.alert),
        ("renormalised", state.drift(True), palette.accent),
    ]
    series = [Series(name, counts, history.norm(), colour) for name, history, colour in runs]
    lengths = np.concatenate([one.ys for one in series])
    margin = max(float(np.ptp(lengths)) * 0.1, 10.0**-state.decimals)
    limits = float(lengths.min()) - margin, float(lengths.max()) + margin
    plot = Plot(bold("Length |q|"), series, (0, PRODUCTS), limits, "products", done)
    views = [
        _sized(
            state, sandwich_matrix(history[done]), limits[1] ** 2, bold(name.capitalize(), colour)
        )
        for name, history, colour in runs
    ]
    length = bold(f"|q| = {text.fixed(series[0].ys[done], state.decimals + 1)}", palette.alert)
    headline: Text = [
        f"Multiply by a tenth of a's turn {done} times, keeping {state.decimals} decimals: ",
        length,
        ".\nfloat32 drifts too, only more slowly. Renormalising stops it.",
    ]
    top, bottom = Rect().rows(1, 1)
    return Scene(headline, [*zip(top.columns(1, 1), views, strict=True), (bottom, plot)])


def _sized(state: AlgebraState, matrix: Array, largest: float, title: Text) -> View:
    placed = IDENTITY.copy()
    placed[:3, :3] = matrix
    solid = Solid(model(state.model), placed @ scaling(figures.MODEL_SIZE))
    caption = bold(f"size {text.fixed(float(np.linalg.norm(matrix[:, 0])), 2)}")
    return View("sized", state.onlooker(largest * 1.05), [solid], title, caption)
