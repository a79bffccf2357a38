"""Ends a command that went wrong with a plain message, and with a status that says so.

Left to Python or to click, most of these would exit 1, which means a difference.
"""

import io
import os
import signal
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

import click

from modelgen import ModelgenError, NotSettledError
from modelgen.api.outcomes import BAD_INPUT, DIFFERS

_TRACEBACK = "MODELGEN_TRACEBACK"
_SIGNALLED = 128  # plus the signal's number, as shells have it


class _Terminated(BaseException):
    """Unwinds like Ctrl-C, so that half-written files are cleared away."""


@contextmanager
def plain_endings() -> Iterator[None]:
    try:
        with _unwinding_when_terminated():
            yield
    except (click.ClickException, click.exceptions.Exit):
        raise
    except NotSettledError as error:
        _end(DIFFERS, f"Failed: {error}\nNothing was written.")
    except ModelgenError as error:
        _end(BAD_INPUT, f"Error: {error}")
    except KeyboardInterrupt:
        _end(_SIGNALLED + signal.SIGINT, "Interrupted: the work is not complete.")
    except _Terminated:
        _end(_SIGNALLED + signal.SIGTERM, "Stopped: the work is not complete.")
    except MemoryError:
        _end(BAD_INPUT, "Error: there is not enough memory, so the work is not complete.")
    except OSError as error:
        sys.stdout = io.StringIO()  # or the flush at exit would fail again
        if isinstance(error, BrokenPipeError):
            sys.exit(BAD_INPUT)
        _end(BAD_INPUT, f"Error: the output is not complete: {error}")
    except Exception as error:
        if os.environ.get(_TRACEBACK):
            traceback.print_exc()
        _end(
            BAD_INPUT,
            f"Error: modelgen itself went wrong ({type(error).__name__}: {error}), so the work is "
            f"not complete. To report it, set {_TRACEBACK}=1 and run it again.",
        )


@contextmanager
def _unwinding_when_terminated() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield  # only the main thread may handle signals
        return

    def unwind(*_: object) -> NoReturn:
        raise _Terminated

    before = signal.signal(signal.SIGTERM, unwind)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before or signal.SIG_DFL)


def _end(status: int, message: str) -> NoReturn:
    click.echo(message, err=True)
    sys.exit(status)
