"""Finds quaternions in text: as sums of i, j and k, as labelled components, or as four numbers."""

import re
from collections.abc import Iterator
from dataclasses import replace
from math import hypot, isfinite

from quatlab.rotation.quaternion import Quaternion
from quatlab.rotation.text.outcome import ReadError, Reading, never_evaluated
from quatlab.rotation.text.runs import NUMBER, Run, to_float

_TERM = re.compile(
    rf"(?P<signs>[-+(][-+( ]{{0,6}})?(?<![\w.])(?P<size>(?>{NUMBER})|(?i:nan|inf))?"
    rf"(?:\)? ?\*? ?(?P<unit>[ijkIJK])m?)?(?![\w.])(?! ?[=:])",
    re.ASCII,
)
_COMPONENT = re.compile(r"(?:i|(?P<family>\w*_|q|quat|rot|rotation|orientation))?(?P<name>[xyzw])")
_ALIASES = dict(zip("ijk", "xyz", strict=True)) | dict.fromkeys(("r", "s", "real", "scalar"), "w")
_VECTOR_PART = ("v", "vec", "vector", "imag", "imaginary", "xyz", "ijk")
_STATED_ORDER = re.compile(
    r"(?<![a-z])(?:(?P<wxyz>q?w[ ,_]{0,2}q?x[ ,_]{0,2}q?y[ ,_]{0,2}q?z|scalar.first(?! ?= ?false))"
    r"|q?x[ ,_]{0,2}q?y[ ,_]{0,2}q?z[ ,_]{0,2}q?w|scalar.last|scalar.first)(?![a-z])",
    re.IGNORECASE,
)
# What comes just before four numbers when the scalar is likely to be first.
_SCALAR_LAST = re.compile(
    r"\bnew |THREE|tf2?::|coeffs|coords|from_quat|as_quat|FQuat|\bbtQuat|\bQuat ?\("
)
_SCALAR_FIRST = re.compile(
    r"[Qq]uaternion(?:[dfFD]\d{0,2}|\{\w+\})?(?: \w+)?(?: ?\(|[\[{])"
    r"|quat[dfh]?(?: \w+)? ?\(|QuatRotation|rotation_quaternion|quat2(?:rotm|eul|dcm)"
    r"""|\b(?:quat|ans) =\s*\n|\bquat=["']|xformOp|\bqvec\b|\b(?:q_?0|a) ?[=:]"""
    r"|time_boot_ms|ATTITUDE_QUATERNION"  # MAVLink's q1 is the scalar
)


def from_components(values: list[float], order: str, how: str, assumed: bool = False) -> Reading:
    if not all(map(isfinite, values)):
        raise ReadError("the quaternion contains NaN or infinity, so it is no rotation")
    if not any(values):
        raise ReadError("the zero quaternion is no rotation: it has no length to normalise")
    largest = max(map(abs, values))
    length = hypot(*values)
    q = Quaternion(**dict(zip(order, values, strict=True)))
    notes = [f"Read as a quaternion, {how}."]
    if abs(length - 1) > 1e-14:  # a unit one is left alone, so that a saved scene reopens exactly
        q = Quaternion.from_xyzw(q.xyzw / largest).normalized()
        notes.append(
            f"Its length was {length:.{12 if abs(length - 1) < 1e-5 else 6}g}; it was normalised."
        )
    read_as = "wxyz" if order[0] == "w" else "xyzw"
    others = ("xyzw" if read_as == "wxyz" else "wxyz",) if assumed else ()
    unlike_a_quaternion = ("axis-angle",) if assumed and abs(length - 1) > 0.1 else ()
    return Reading(q, read_as, assumed, tuple(notes), others + unlike_a_quaternion)


def find_sums(text: str) -> Iterator[Reading]:
    """`0.73 + 0.18i - 0.37j`, in any order. Missing terms are zero."""
    for terms in _chains_of_terms(text):
        units = [(term["unit"] or "w").lower() for term in terms]
        whole_text = not (text[: terms[0].start()] + text[terms[-1].end() :]).strip()
        if not any(
            term["unit"] and (term["size"] or len(terms) > 1 or whole_text) for term in terms
        ):
            continue
        if len(set(units)) < len(units):
            raise ReadError("the sum has two terms of one kind: it needs one each of 1, i, j and k")
        if any(re.search(r"-.*\(", t["signs"] or "") and _left_open(t) for t in terms[:-1]):
            raise never_evaluated("-(")
        parts = {
            _ALIASES.get(unit, unit): _coefficient(t) for unit, t in zip(units, terms, strict=True)
        }
        order = "wxyz" if units[0] == "w" else "xyzw"
        yield from_components(
            [parts.get(name, 0.0) for name in order], order, "from its i, j and k terms"
        )


def _chains_of_terms(text: str) -> list[list[re.Match[str]]]:
    chains: list[list[re.Match[str]]] = []
    for term in _TERM.finditer(text):
        if term["size"] or term["unit"]:
            if chains and not text[chains[-1][-1].end() : term.start()].strip(" ,\t)"):
                chains[-1].append(term)
            else:
                chains.append([term])
    # `i 0.1 j 0.2` is labels: a unit with no number of its own needs a sign to be a term.
    return [c for c in chains if all(t["size"] or t["signs"] for t in c[1:])]


def _left_open(term: re.Match[str]) -> bool:
    return ")" not in term[0] and not term.string[term.end() :].lstrip().startswith(")")


def _coefficient(term: re.Match[str]) -> float:
    return to_float(term["size"] or "1") * (-1) ** (term["signs"] or "").count("-")


def component(word: str) -> tuple[str, str] | None:
    """The family and the letter of a label: `qw` is ("q", "w")."""
    match = _COMPONENT.fullmatch(word.lower())
    if match:
        return match["family"] or "", match["name"]
    return ("", _ALIASES[word.lower()]) if word.lower() in _ALIASES else None


def find_labelled(runs: list[Run]) -> Iterator[Reading]:
    """Four neighbours labelled x, y, z and w in any order, perhaps beside a position's x, y, z."""
    windows = []
    in_place = False
    labelled: list[tuple[str, str, float] | None] = []
    for run in runs:
        heading = replace(run, words=run.words[:-1]).about_rotation
        name = component(run.label)
        if heading is not None or not name:
            in_place = heading is False
        # The heading of a position does not reach labels such as qx.
        if name and (name[0].startswith("q") or not in_place):
            labelled.append((*name, run.values[0]))
        else:
            labelled.append(None)
        if len(run.values) > 1:
            labelled.append(None)
    for start in range(len(labelled) - 3):
        four = [part for part in labelled[start : start + 4] if part]
        if {name for _, name, _ in four} == set("xyzw") and len({f for f, _, _ in four}) == 1:
            windows.append((start, "".join(name for _, name, _ in four), [v for *_, v in four]))
    for index, (start, order, values) in enumerate(windows):
        rivals = [w for w in windows[max(index - 3, 0) : index + 4] if abs(w[0] - start) < 4]
        if start == min(rivals, key=lambda window: round(abs(hypot(*window[2]) - 1), 2))[0]:
            yield from_components(values, order, "from its labelled components")


def find_scalar_and_vector(runs: list[Run]) -> Iterator[Reading]:
    for index, run in enumerate(runs):
        if len(run.values) == 3 and run.label in _VECTOR_PART:
            for other in runs[max(index - 1, 0) : index + 2]:
                if len(other.values) == 1 and component(other.label) == ("", "w"):
                    yield from_components(
                        run.values + other.values, "xyzw", "from its scalar and vector"
                    )


def find_bare(runs: list[Run], form: str | None) -> Iterator[Reading]:
    for run in runs:
        if run.about_rotation is False:
            continue
        if len(run.values) == 4:
            yield _in_likeliest_order(run, form)
        elif pose := _rotation_of_pose(run):
            reading = _in_likeliest_order(pose, form)
            yield replace(reading, notes=(*reading.notes, "The position beside it was left out."))


def _rotation_of_pose(run: Run) -> Run | None:
    """Three numbers and then four, perhaps after a time. Only a unit quaternion is believed."""
    count, shape = len(run.values), run.shape
    if count not in (7, 8) or shape == [4, 4]:
        return None
    four = run.part(0, 4) if shape == [4, 3] else run.part(count - 4, count)
    return four if shape[-2:] == [3, 4] or abs(hypot(*four.values) - 1) < 0.02 else None


def _in_likeliest_order(run: Run, form: str | None) -> Reading:
    before = list(_STATED_ORDER.finditer(run.before))
    if stated := (before[-1] if before else _STATED_ORDER.search(run.after)):
        order, why = "wxyz" if stated["wxyz"] else "xyzw", "as the text says"
    elif form:
        order, why = form, "as asked"
    else:
        first = _SCALAR_FIRST.search(run.before) and not _SCALAR_LAST.search(run.before)
        order = "wxyz" if first or run.shape == [1, 3] else "xyzw"
        how = f"assuming the order {', '.join(order)}: the text does not say"
        return from_components(run.values, order, how, assumed=True)
    return from_components(run.values, order, f"in the order {', '.join(order)}, {why}")
