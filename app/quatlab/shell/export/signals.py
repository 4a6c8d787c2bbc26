"""Holds back the signals that would end the program, while a file is half written."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_NAMES = "SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"  # Windows has no SIGHUP, and only it SIGBREAK
_ENDING_SIGNALS = [getattr(signal, name) for name in _NAMES if hasattr(signal, name)]


@contextmanager
def signals_deferred() -> Iterator[None]:
    """A signal that arrives inside the block takes effect as the block ends."""
    arrived: list[int] = []
    is_main = threading.current_thread() is threading.main_thread()  # no other may set a handler
    handlers = {
        number: signal.signal(number, lambda number, _frame: arrived.append(number))
        for number in _ENDING_SIGNALS
        if is_main and signal.getsignal(number) is not None
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in arrived:
            signal.raise_signal(number)
