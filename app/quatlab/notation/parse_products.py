"""Reads products of rotations, as in `Quaternion.Euler(…) * Quaternion.Euler(…)`."""

import re
from collections.abc import Callable
from functools import reduce
from operator import mul

from quatlab.notation.candidate import Candidate
from quatlab.notation.results import MATRICES, Reading
from quatlab.notation.tokens import Tokens

_TIMES = re.compile(r"[)\]](?:, [^()*@]{1,30}\))?\s*[*@]\s*(?:new )?[\w.:]+\((?![\w.:]*[Ii]nv)")


def product_of(
    candidates: list[Candidate], tokens: Tokens, read: Callable[[Candidate], Reading]
) -> Reading | None:
    """Multiplies candidates joined by * or @, except matrices, whose order varies by tool."""
    if len(candidates) < 2 or any(found.form in MATRICES or not found.used for found in candidates):
        return None
    factors = sorted(candidates, key=lambda found: found.used[0].index)
    if not all(_TIMES.search(found.used[0].before) for found in factors[1:]):
        return None
    readings = list(map(read, factors))
    is_all_of_it = sum(len(found.used) for found in factors) == len(tokens.numbers)
    is_all_of_it &= len(re.findall("[*@]", tokens.skeleton)) == len(factors) - 1
    first = f"Read as the product of {len(factors)} rotations, of which the last acts first."
    first += "" if is_all_of_it else " The rest of the text was left out."
    product = reduce(mul, (reading.rotation for reading in readings))
    assumed = not is_all_of_it or any(reading.assumed for reading in readings)
    return Reading(product, readings[0].read_as, assumed, (first, *(r.notes[0] for r in readings)))
