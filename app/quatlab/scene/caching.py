"""A cache for results that scenes reuse from frame to frame."""

from collections.abc import Callable
from dataclasses import is_dataclass
from functools import lru_cache, wraps
from typing import Any, ParamSpec, TypeVar, cast

import numpy as np

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def cached(max_size: int) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """Caches the last few results. Callers share each one, so it is made read-only."""

    def decorator(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        @lru_cache(maxsize=max_size)
        @wraps(function)
        def wrapper(*arguments: Any, **options: Any) -> Result:
            make_read_only(result := function(*arguments, **options))
            return result

        return cast(Callable[Arguments, Result], wrapper)

    return decorator


def make_read_only(value: Any) -> None:
    """Locks every array in a value. Raises TypeError for a mutable container, such as a list."""
    if isinstance(value, np.ndarray):
        value.flags.writeable = False
    elif isinstance(value, tuple):
        for item in value:
            if not isinstance(item, str | float | int):
                make_read_only(item)
    elif is_dataclass(value) and value.__dataclass_params__.frozen:  # type: ignore[union-attr]
        make_read_only(tuple(vars(value).values()))
    elif isinstance(value, list | dict | set) or is_dataclass(value):
        raise TypeError(f"a {type(value).__name__} can be changed, so it must not be kept")
