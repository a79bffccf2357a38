"""Whole processes, timed in turn so that a drift in the machine's speed falls on all alike."""

import os
import statistics
import subprocess
import time
from dataclasses import dataclass

# An installed package has its bytecode cached.
ENVIRONMENT = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}


@dataclass(frozen=True)
class Cost:
    seconds: list[float]
    megabytes: float

    @property
    def median(self):
        return statistics.median(self.seconds)

    def over(self, other):
        """The median of the ratios, round by round."""
        return statistics.median(a / b for a, b in zip(self.seconds, other.seconds, strict=True))


def run_once(command):
    """Seconds on the clock, and the peak memory of the largest process, in MB."""
    start = time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(list(map(str, command)), env=ENVIRONMENT, **quiet) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"exit status {process.returncode} from {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def in_turn(commands, rounds):
    counted = [[run_once(each) for each in commands.values()] for _ in range(rounds)]
    return {
        name: Cost([seconds for seconds, _ in runs], max(peak for _, peak in runs))
        for name, runs in zip(commands, zip(*counted, strict=True), strict=True)
    }
