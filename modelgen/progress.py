"""Tells whoever is listening how far long work has got."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    """How far one stage of the work has got."""

    stage: str
    done: int
    total: int


Listener = Callable[[Progress], object]
_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def reporting_progress(callback: Listener) -> Iterator[None]:
    """Calls `callback` as the work inside the `with` block goes on."""
    token = _listener.set(callback)
    try:
        yield
    finally:
        _listener.reset(token)


def start_stage(stage: str, total: int = 1) -> Callable[[int], None]:
    """Reports that a stage has begun. Call what it returns with each count of steps done."""
    listener, done = _listener.get(), 0

    def advance(steps: int) -> None:
        nonlocal done
        done += steps
        if listener:
            listener(Progress(stage, done, total))

    advance(0)
    return advance
