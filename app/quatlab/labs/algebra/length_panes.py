"""Why rotations are kept at length 1: q v q* scales by |q|², and rounding makes |q| drift."""

from dataclasses import replace

import numpy as np

from quatlab.labs.algebra.drift import PRODUCTS
from quatlab.labs.algebra.model import LENGTHS, AlgebraModel
from quatlab.labs.algebra.state import AlgebraState
from quatlab.labs.common.context import Context
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.quaternion import sandwich
from quatlab.scene import figures, motion_cues, text
from quatlab.scene.camera import camera_to_fit, screen_axes
from quatlab.scene.elements import Board, Item, Label, Plot, Series, Solid, View
from quatlab.scene.fills import ground
from quatlab.scene.geometry import arc
from quatlab.scene.mesh_library import mesh_named
from quatlab.scene.palette import OUTLINE_COLOUR, WHITE
from quatlab.scene.shadows import shadow
from quatlab.scene.strokes import Depth, segments
from quatlab.scene.text import Block, Span, Text, bold
from quatlab.scene.transforms import IDENTITY, X, Y, Z, from_basis

_HIDES_OUTLINE = 1.02  # the scale past which the mesh hides its outline at size 1
_AXES = list(Quaternion.from_xyzw(IDENTITY[:3]))


def sandwich_matrix(q: Quaternion) -> Array:
    """What q v q* does to each axis, with no normalising."""
    return np.column_stack([sandwich(q, axis).xyzw[:3] for axis in _AXES])


def length_headline(model: AlgebraModel, context: Context) -> Text:
    palette = context.palette
    length = model.scaled.norm()
    return [
        *text.symbols("q v q* multiplies by q twice,", palette),
        " so with a length ",
        *text.symbols("|q|", palette),
        f" of {text.fixed(length, 2)}\n",
        "it scales the model by ",
        bold(f"|q|² = {text.fixed(length**2, 2)}", palette.alert),
        ".",
    ]


def drift_headline(model: AlgebraModel, context: Context) -> Text:
    palette = context.palette
    done, length = model.products_done, model.rotation.norm()
    return [
        "Multiply by a tenth of ",
        Span("a", palette.a),
        f"'s turn {done} times, keeping {model.decimals} decimals: ",
        bold(f"|q| = {text.fixed(length, model.decimals + 1)}", palette.alert),
        ".\nfloat32 drifts too, only more slowly. Renormalising stops it.",
    ]


def _compared(model: AlgebraModel, context: Context) -> list[tuple[Span, Array]]:
    """The titles and matrices of q v q*, with q as it stands and with q at length 1."""
    if model.topic == "length":
        names, unit = ("As it is", "Divided by its length"), model.scaled.normalized()
    else:
        names, unit = ("Left alone", "Renormalised"), model.drift(True)[model.products_done]
    return [
        (bold(names[0], context.palette.alert), sandwich_matrix(model.rotation)),
        (bold(names[1], context.palette.q), sandwich_matrix(unit)),
    ]


def sizes(state: AlgebraState, context: Context) -> list[View]:
    """The mesh at both sizes. The ground and camera fit its largest, so that they hold still."""
    model, view, palette = state.model, state.view, context.palette
    longest = LENGTHS[1] if model.topic == "length" else float(model.drift(False).norm().max())
    reach = 1.75 * figures.MESH_SIZE * max(longest, 1) ** 2  # of a corner, at the largest
    right, up, _ = screen_axes(view.degrees)
    outermost = np.vstack([arc(X, Z) - Y, arc(right, up)]) * reach
    camera = camera_to_fit(outermost, view.degrees, 0.03 * reach, view.zoom)
    views = []
    for title, matrix in _compared(model, context):
        scale = float(np.linalg.norm(matrix[:, 0]))
        solid = Solid(mesh_named(view.mesh), from_basis(matrix * figures.MESH_SIZE))
        unit = solid._replace(model=from_basis(matrix / scale * figures.MESH_SIZE))
        items: list[Item] = [
            ground(palette, -reach * Y, reach),
            shadow(solid, -reach, palette, slanted=False),
            solid,
            *_unit_outline(state, unit, scale, context),
        ]
        grown = text.unbroken(f"cube's size {text.fixed(scale, 2)}")
        caption = f"q's length {text.fixed(scale**0.5, 2)}, {grown}"
        views.append(View("sized", camera, items, title, bold(caption, title.colour)))
    return views


def _unit_outline(state: AlgebraState, unit: Solid, scale: float, context: Context) -> list[Item]:
    """The mesh's edges at size 1. Inside a larger mesh, the near ones are drawn through it."""
    right, up, toward = screen_axes(state.view.degrees)
    edges = motion_cues.outline(unit, context.palette.text, 2)
    ends = edges.rows[:, :6].reshape(-1, 2, 3)
    if scale > _HIDES_OUTLINE:
        depths = (ends @ toward).min(axis=1)
        starts, tips = ends[depths > depths.min() + 1e-6].transpose(1, 0, 2)
        width = 2 if state.view.mesh == "cube" else 1  # the aeroplane has many more edges
        edges = segments(starts, tips, OUTLINE_COLOUR, 2.2 * width, Depth.ON_TOP)
        edges += segments(starts, tips, WHITE, width, Depth.ON_TOP)
    corners = ends.reshape(-1, 3)
    return [edges, Label("outline:\nsize 1", corners[(corners @ (up + right)).argmax()])]


def size(state: AlgebraState, context: Context) -> View:
    return replace(sizes(state, context)[0], title="")


def matrices(model: AlgebraModel, context: Context) -> Board:
    blocks: list[Block] = []
    for title, matrix in _compared(model, context):
        blocks += [title, text.matrix_block("", matrix, context.palette)]
    return Board(blocks)


def plot(state: AlgebraState, context: Context) -> Plot:
    model, palette = state.model, context.palette
    counts = np.arange(PRODUCTS + 1.0)
    series = [
        Series("left alone", counts, model.drift(False).norm(), palette.alert),
        Series("renormalised", counts, model.drift(True).norm(), palette.q),
    ]
    lengths = np.concatenate([one.ys for one in series])
    margin = max(float(np.ptp(lengths)) * 0.1, 10.0**-model.decimals)
    limits = float(lengths.min()) - margin, float(lengths.max()) + margin
    title = text.symbols("The length of q", palette, bold=True)
    return Plot(title, series, (0, PRODUCTS), limits, "products", model.products_done)
