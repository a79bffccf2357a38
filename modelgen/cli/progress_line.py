"""A line on the terminal that shows how long work is getting on."""

import shutil
import sys
import threading
import time

from modelgen import Progress

_QUIET_SECONDS = 1.5
_SECONDS_BETWEEN_DRAWS = 0.2
_NO_STAGE = Progress("Working", 0, 1)


class ProgressLine:
    """Drawn from a thread, so that the clock moves even while one long step runs."""

    def __init__(self) -> None:
        self._latest = _NO_STAGE
        self._stopping = threading.Event()
        self._thread: threading.Thread | None = None

    def start(self) -> None:
        if sys.stderr and sys.stderr.isatty():
            self._latest = _NO_STAGE
            self._stopping.clear()
            self._thread = threading.Thread(target=self._keep_drawing, daemon=True)
            self._thread.start()

    def update(self, progress: Progress) -> None:
        self._latest = progress if progress.done < progress.total else _NO_STAGE

    def stop(self) -> None:
        """Wipes the line, so that output can take its place."""
        if self._thread:
            self._stopping.set()
            self._thread.join()
            self._thread = None

    def _keep_drawing(self) -> None:
        began, pause, width = time.monotonic(), _QUIET_SECONDS, 0
        while not self._stopping.wait(pause):
            now = self._latest
            share = f" {now.done / now.total:.0%}" if now.total > 1 else ""
            text = f"{now.stage}{share} ({time.monotonic() - began:.0f} s)"
            text = text[: shutil.get_terminal_size().columns - 1]
            _draw(text.ljust(width))
            pause, width = _SECONDS_BETWEEN_DRAWS, len(text)
        if width:
            _draw(" " * width + "\r")


def _draw(text: str) -> None:
    sys.stderr.write("\r" + text)
    sys.stderr.flush()


status_line = ProgressLine()
