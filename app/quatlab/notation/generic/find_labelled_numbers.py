"""Binds numbers to their labels, in any order and among other fields."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from quatlab.notation.candidate import Candidate, is_unit
from quatlab.notation.tokens import UNITS, Number, Tokens, subwords

Names = str | tuple[str, ...]  # letters, or words
_ALIASES = {"i": "x", "j": "y", "k": "z"} | dict.fromkeys(("r", "s", "real", "scalar"), "w")
_GLUED_FAMILY = re.compile(r"\b([eqr]|quat|rot|rotation|orientation)([xyzw])\b")
_VECTOR_PART = ("v", "vec", "vector", "imag", "imaginary", "xyz", "ijk")


@lru_cache(maxsize=4096)
def split_label(word: str, names: Names) -> tuple[str, str] | None:
    """Splits a label into its family and one of `names`: `GimbalYaw` is ("gimbal", "yaw")."""
    label = " ".join(part for part in subwords(word[-40:]) if part not in UNITS)
    label = _ALIASES.get(label, re.sub(r"^i(?=[xyz]$)", "", label)) if names == "xyzw" else label
    label = label.replace("heading", "yaw")
    parts = _GLUED_FAMILY.sub(r"\1 \2", re.sub(r"\b([xyzw])q$", r"\1 q", label)).split()
    name = next((part for part in reversed(parts) if part in list(names)), None)
    return (" ".join(part for part in parts if part != name), name) if name else None


def labelled_sets(tokens: Tokens, names: Names) -> list[dict[str, Number]]:
    """Finds sets of numbers of one family with all the names, most compact first. May overlap."""
    families = defaultdict(list)
    for number in tokens.numbers:
        label = split_label(number.words[-1], names) if number.words else None
        if label and (label[0].startswith("q") or not tokens.run_of(number).is_non_rotation):
            families[label[0]].append((label[1], number))
    windows = (dict(f[at : at + len(names)]) for f in families.values() for at in range(len(f)))
    # A label that heads a list, as R heads a matrix, is not one number's.
    heads = {run.numbers[0].index for run in tokens.runs if len(run.numbers) > 1}
    full = (window for window in windows if len(window) == len(names))
    return sorted((s for s in full if not heads & {n.index for n in [*s.values()][:-1]}), key=_span)


def _span(found: dict[str, Number]) -> int:
    first, *_, last = found.values()
    return last.index - first.index + 1


def find_labelled(tokens: Tokens) -> Iterator[Candidate]:
    """Finds quaternions labelled x, y, z and w, or as a scalar and a vector."""
    sets = [s for s in labelled_sets(tokens, "xyzw") if _span(s) == 4 or is_unit([*s.values()])]
    for parts in sorted(sets, key=lambda parts: not is_unit([*parts.values()])):
        order = "wxyz" if next(iter(parts)) == "w" else "xyzw"
        found = Candidate(order, [parts[name] for name in order], "from its labelled components")
        if sum(other["w"] is parts["w"] and _span(other) <= _span(parts) for other in sets) > 1:
            found = found.assuming("Its labels run on into other numbers with the same labels.")
        yield found
    for index, run in enumerate(tokens.runs):
        if len(run.numbers) == 3 and run.numbers[0].label in _VECTOR_PART:
            for scalar, *more in (r.numbers for r in tokens.runs[max(index - 1, 0) : index + 2]):
                if not more and split_label(scalar.label, "xyzw") == ("", "w"):
                    yield Candidate("xyzw", [*run.numbers, scalar], "from its scalar and vector")
