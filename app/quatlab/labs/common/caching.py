"""Most of a picture stands still while t plays, and so need not be worked out in every frame."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, cast

from quatlab.labs.common.panes import State
from quatlab.scene.caching import Arguments, Result, cached

_STOPPED = {"t": 0.0, "playing": False}


def cached_ignoring_t(
    work_out: Callable[Concatenate[State, Arguments], Result],
) -> Callable[Concatenate[State, Arguments], Result]:
    """Keeps the result until a field other than t changes. The function only ever sees t = 0."""

    @cached(8)
    def from_fields(kind: type[State], fields: tuple[Any, ...], *others: Any) -> Result:
        return work_out(kind(*fields), *others)  # type: ignore[call-arg]

    @wraps(work_out)
    def from_state(state: State, *others: Any) -> Result:
        return from_fields(type(state), tuple((state.values | _STOPPED).values()), *others)

    return cast(Callable[Concatenate[State, Arguments], Result], from_state)
