"""Finds rotation matrices in text, and separates the rotation from scale and translation."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.rotation.quaternion import Quaternion
from quatlab.rotation.text.outcome import ReadError, Reading
from quatlab.rotation.text.runs import Run

_BY_COLUMNS = re.compile(r"\b(?:d?mat[34](?:x[34])?\s?\(|simd_\w+|matrix3d\()|\bcol(?:umn)?.major")
_LIKELY_COLUMNS = re.compile(  # tools that store columns, or whose vectors are rows
    r"elements|Float(?:32|64)Array|from_cols|ArrayStorage|Matrix[34] \["
    r"|\bmatrix[34]d\b|Gf\.?Matrix|MMatrix|FMatrix|XMMATRIX"
)
_VECTOR_NAMES = {
    "columns": re.compile(r"([xyzwo])(?:_?axis|rigin)?|c(?:ol|olumn)?_?(\d)"),
    "rows": re.compile(r"r(?:ow)?_?(\d)"),
}
_ENTRY = re.compile(r"_?[a-z]?_?(\d)_?(\d)")
_SCALE_IS_ROUNDING = 0.018  # two decimals move a column's length by half this
_OTHER = {"rows": "columns", "columns": "rows"}


class Found(NamedTuple):
    values: list[float]
    order: str
    assumed: bool
    runs_used: int = 1


def find_matrices(runs: list[Run], form: str | None) -> Iterator[Reading]:
    index = 0
    while index < len(runs):
        found = (
            _named_vectors(runs[index : index + 4])
            or _named_entries(runs[index : index + 16])
            or _plain(runs[index])
        )
        if found:
            yield _as_asked(found.values, form) if form else _as_found(found)
        index += found.runs_used if found else 1


def _named_vectors(runs: list[Run]) -> Found | None:
    """`X: (…), Y: (…), Z: (…)`, or `row0 = …`."""
    size = len(runs[0].values)
    for order, pattern in _VECTOR_NAMES.items() if size in (3, 4) else ():
        matches = [len(run.values) == size and pattern.fullmatch(run.label) for run in runs]
        names = "".join(match[match.lastindex or 0] if match else "?" for match in matches)
        if names.startswith(("xyz", "012", "123")):
            count = 4 if names[3:] in ("w", "o", "3", "4") else 3
            if (size, count) == (4, 3) and order == "columns":
                return None
            return Found(
                [value for run in runs[:count] for value in run.values], order, False, count
            )
    return None


def _named_entries(runs: list[Run]) -> Found | None:
    """`m00 = …`. Libraries disagree on which index is the row, and on which side vectors go."""
    entries = {}
    for run in runs:
        if not (len(run.values) == 1 and (match := _ENTRY.fullmatch(run.label))):
            break
        entries[match.groups()] = run.values[0]
    if len(entries) not in (9, 12, 16):
        return None
    for_row_vectors = runs[0].words[-1] in ("M11", "_11")  # .NET and Direct3D
    values = [entries[place] for place in sorted(entries)]
    return Found(values, "columns" if for_row_vectors else "rows", True, len(entries))


def _plain(run: Run) -> Found | None:
    count, shape = len(run.values), run.shape
    if count not in (9, 12, 16) or run.about_rotation is False:
        return None
    laid_out = shape in ([3] * 3, [4] * 3, [4] * 4)
    if _BY_COLUMNS.search(run.before) and count != 12:
        return Found(run.values, "columns", not laid_out)
    from_unreal = shape == [4] * 4 and run.before.strip() == "[" and run.on_one_line
    if _LIKELY_COLUMNS.search(run.before) or shape == [3] * 4 or from_unreal:
        return Found(run.values, "columns", True)
    # Sixteen in a line have most likely come from OpenGL, and nine or twelve from numpy or a file.
    return Found(run.values, "columns" if count == 16 and not laid_out else "rows", not laid_out)


def _as_asked(values: list[float], order: str) -> Reading:
    return _reading(values, order, "as asked")


def _as_found(found: Found) -> Reading:
    """The other order wins if only it makes sense, as when the translation is along the bottom."""
    values, order, assumed, _ = found
    try:
        reading = _reading(values, order, "assuming so: the text does not say" if assumed else "")
    except ReadError as error:
        if not assumed and len(values) != 16:
            raise
        try:
            return _reading(values, _OTHER[order], "as only then is it a rotation and translation")
        except ReadError as other_error:
            raise (other_error if "last row" in str(error) else error) from None
    if not assumed:
        return reading
    try:
        _reading(values, _OTHER[order], "")
    except ReadError:
        return _reading(values, order, "as only then is it a rotation and translation")
    return replace(reading, assumed=True, alternatives=(_OTHER[order],))


def _reading(values: list[float], order: str, why: str) -> Reading:
    if not np.isfinite(values).all():
        raise ReadError("the matrix contains NaN or infinity, so it is no rotation")
    height, width = {9: (3, 3), 12: (3, 4), 16: (4, 4)}[len(values)]
    matrix = np.reshape(values, (height, width), order="C" if order == "rows" else "F")
    first_nine = np.reshape(values[:9], (3, 3))
    if (
        order == "rows"
        and height < width
        and _is_frame(first_nine)
        and not _is_frame(matrix[:, :3])
    ):
        matrix = np.column_stack([first_nine, values[9:]])  # Godot puts the translation last
    if height == 4 and not np.allclose(matrix[3], (0, 0, 0, 1), atol=1e-3):
        raise ReadError(
            "the 4×4 matrix's last row is not 0 0 0 1, so it is a projection, or is written in "
            "the other order. Give a model or view matrix"
        )
    notes = [f"Read as a {height}×{width} matrix, by {order}{why and ', '}{why}."]
    if width == 4 and matrix[:3, 3].any():
        notes.append(f"Its translation {_listed(matrix[:3, 3])} was left out.")
    unscaled = _without_scale(matrix[:3, :3], notes)
    try:
        q = Quaternion.from_matrix(unscaled)
    except ValueError as error:
        raise ReadError(str(error).replace("scaled, sheared or singular", "sheared")) from None
    if (distance := np.linalg.norm(q.to_matrix() - unscaled)) > 1e-12:
        notes.append(f"It was snapped to the nearest rotation, a distance of {distance:.2g}.")
    return Reading(q, order, False, tuple(notes))


def _is_frame(matrix: Array) -> bool:
    """Whether its columns are at right angles, whatever their lengths."""
    with np.errstate(all="ignore"):
        return bool(abs(np.linalg.det(matrix / np.hypot.reduce(matrix, axis=0))) > 0.998)


def _without_scale(matrix: Array, notes: list[str]) -> Array:
    """M = R · S, so the scale is the length of each column."""
    with np.errstate(all="ignore"):
        scale = np.hypot.reduce(matrix, axis=0)
        directions = matrix / scale
    if not np.isfinite(directions).all() or abs(np.linalg.det(directions)) < 0.01:
        raise ReadError("the matrix is singular: its determinant is 0, so it flattens space")
    if np.abs(scale - 1).max() < _SCALE_IS_ROUNDING:
        return matrix
    notes.append(f"Its scale {_listed(scale)} was taken out.")
    return directions


def _listed(vector: Array) -> str:
    return "(" + ", ".join(f"{value:z.4g}" for value in vector) + ")"
