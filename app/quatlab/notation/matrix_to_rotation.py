"""Extracts the rotation from a matrix's numbers, leaving out any scale and translation."""

from dataclasses import replace

import numpy as np

from quatlab.notation.candidate import Candidate
from quatlab.notation.results import ReadError
from quatlab.rotation.arrays import Array
from quatlab.rotation.quaternion import Quaternion

_SCALE_IS_ROUNDING = 0.018  # two decimals move a column's length by half this
_OTHER = {"rows": "columns", "columns": "rows"}
_SHAPES = {9: (3, 3), 12: (3, 4), 16: (4, 4)}
NO_LAYOUT = "The text does not say whether it is by rows or by columns."
_MAX_ENTRY = 1.01  # of a rotation, allowing for rounding
_EXACT = 1e-12
_ORTHOGONAL, _SINGULAR = 0.998, 1e-6  # volumes of the box on three unit columns


def matrix_rotation(found: Candidate) -> tuple[Quaternion, str, Candidate]:
    """Returns a matrix's rotation, its description, and the candidate with any notes added.

    Rows and columns are swapped if only that makes sense, as when the translation is at the bottom.
    """
    count, other = len(found.numbers), _OTHER[found.form]
    may_swap = NO_LAYOUT in found.assumptions or (count == 16 and found.how != "as asked")
    outcomes, errors = {}, []
    for order in (found.form, other) if may_swap else (found.form,):
        try:
            outcomes[order] = _rotation(found.values, order)
        except ReadError as error:
            errors.append(error)
    if not outcomes:
        raise errors[-1] if "last row" in str(errors[0]) else errors[0]
    order, (q, notes) = next(iter(outcomes.items()))
    if errors and count == 16:  # the 0 0 0 1 settles it. Twelve numbers have too many layouts
        found = found.resolved(NO_LAYOUT, order, "as only then is it a rotation and translation")
    elif NO_LAYOUT in found.assumptions and not errors:
        found = replace(found, alternatives=(other,))
    first, last = found.values[0::4], found.values[3::4]
    has_names = max(map(abs, first)) > _MAX_ENTRY or (len(set(last)) == 1 and any(last))
    if count == 12 and not found.how and has_names:
        found = found.assuming("One of its columns may be something else, such as row numbers.")
    what = "a {}×{} matrix, by {}".format(*_SHAPES[count], order)
    return q, what, replace(found, form=order, notes=(*notes, *found.notes))


def _rotation(values: list[float], order: str) -> tuple[Quaternion, list[str]]:
    if not np.isfinite(values).all():
        raise ReadError("the matrix contains NaN or infinity, so it is no rotation")
    matrix = np.reshape(values, _SHAPES[len(values)], order="C" if order == "rows" else "F")
    if order == "rows" and len(values) == 12:
        matrix = _with_translation_last(values, matrix)
    if len(matrix) == 4 and not np.allclose(matrix[3], (0, 0, 0, 1), atol=1e-3):
        why = "so it is a projection, or is written in the other order. Give a model or view matrix"
        raise ReadError(f"the 4×4 matrix's last row is not 0 0 0 1, {why}")
    translation = matrix[:3, 3:].ravel()
    notes = [f"Its translation {_listed(translation)} was left out."] if translation.any() else []
    unscaled = _without_scale(matrix[:3, :3], notes)
    try:
        q = Quaternion.from_matrix(unscaled)
    except ValueError as error:
        raise ReadError(str(error).replace("scaled, sheared or singular", "sheared")) from None
    if (distance := np.linalg.norm(q.to_matrix() - unscaled)) > _EXACT:
        notes.append(f"It was snapped to the nearest rotation, a distance of {distance:.2g}.")
    return q, notes


def _with_translation_last(values: list[float], beside_the_rows: Array) -> Array:
    """Arranges twelve numbers as a 3×4 matrix whose last column is the translation.

    That may be written beside the rows, after all nine (Godot), or before them (Roblox).
    """
    after = np.column_stack([np.reshape(values[:9], (3, 3)), values[9:]])
    before = np.column_stack([np.reshape(values[3:], (3, 3)), values[:3]])
    frames = (
        matrix
        for matrix in (beside_the_rows, after, before)
        if _has_orthogonal_columns(matrix[:, :3])
    )
    return next(frames, beside_the_rows)


def _has_orthogonal_columns(matrix: Array) -> bool:
    """Whether its columns are at right angles, whatever their lengths."""
    with np.errstate(all="ignore"):
        return bool(abs(np.linalg.det(matrix / np.hypot.reduce(matrix, axis=0))) > _ORTHOGONAL)


def _without_scale(matrix: Array, notes: list[str]) -> Array:
    """Divides out the scale, and notes it. M = R · S, so it is the length of each column."""
    with np.errstate(all="ignore"):
        scale = np.hypot.reduce(matrix, axis=0)
        directions = matrix / scale
    if not np.isfinite(directions).all() or abs(np.linalg.det(directions)) < _SINGULAR:
        raise ReadError("the matrix is singular: its determinant is 0, so it flattens space")
    if np.abs(scale - 1).max() < _SCALE_IS_ROUNDING:
        return matrix
    notes.append(f"Its scale {_listed(scale)} was taken out.")
    return directions


def _listed(vector: Array) -> str:
    return "(" + ", ".join(f"{value:z.4g}" for value in vector) + ")"
