"""Caches the parts of a picture that stand still while t plays."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, cast

from quatlab.labs.common.panes import State
from quatlab.scene.caching import Arguments, Result, cached

_STOPPED = {"t": 0.0, "playing": False}


def cached_ignoring_t(
    function: Callable[Concatenate[State, Arguments], Result],
) -> Callable[Concatenate[State, Arguments], Result]:
    """Caches a result until a value other than t changes. The function only ever sees t = 0."""

    @cached(8)
    def from_values(cls: type[State], values: tuple[tuple[str, Any], ...], *others: Any) -> Result:
        return function(cls.from_values(**dict(values)), *others)  # type: ignore[call-arg]

    @wraps(function)
    def from_state(state: State, *others: Any) -> Result:
        return from_values(type(state), tuple((state.values | _STOPPED).items()), *others)

    return cast(Callable[Concatenate[State, Arguments], Result], from_state)
