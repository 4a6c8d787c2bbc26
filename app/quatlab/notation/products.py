"""Rotations that are multiplied in the text, as in `Quaternion.Euler(…) * Quaternion.Euler(…)`."""

import re
from collections.abc import Callable
from functools import reduce
from operator import mul

from quatlab.notation.found import Found
from quatlab.notation.outcome import MATRICES, Reading
from quatlab.notation.page import Page

_TIMES = re.compile(r"[)\]](?:, [^()*@]{1,30}\))?\s*[*@]\s*(?:new )?[\w.:]+\((?![\w.:]*[Ii]nv)")


def product_of(finds: list[Found], page: Page, read: Callable[[Found], Reading]) -> Reading | None:
    """Not for matrices, which some tools multiply from the other side."""
    if len(finds) < 2 or any(found.form in MATRICES or not found.used for found in finds):
        return None
    factors = sorted(finds, key=lambda found: found.used[0].index)
    if not all(_TIMES.search(found.used[0].before) for found in factors[1:]):
        return None
    readings = list(map(read, factors))
    is_all_of_it = sum(len(found.used) for found in factors) == len(page.numbers)
    is_all_of_it &= len(re.findall("[*@]", page.skeleton)) == len(factors) - 1
    first = f"Read as the product of {len(factors)} rotations, of which the last acts first."
    first += "" if is_all_of_it else " The rest of the text was left out."
    product = reduce(mul, (reading.rotation for reading in readings))
    assumed = not is_all_of_it or any(reading.assumed for reading in readings)
    return Reading(product, readings[0].read_as, assumed, (first, *(r.notes[0] for r in readings)))
