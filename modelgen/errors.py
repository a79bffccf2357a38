"""The errors that users are meant to read, and the exit statuses."""

from collections.abc import Iterable
from dataclasses import dataclass

AGREES, DIFFERS, BAD_INPUT = 0, 1, 2


class ModelgenError(Exception):
    """Bad input or usage, or a file that cannot be judged. The message says what to do."""


class NotSettledError(ModelgenError):
    """A linked set gives no figures to rely on, as when its loop does not settle."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong with an input, and where it is."""

    problem: str
    file: str = ""
    line: int | None = None
    table: str = ""
    row: str = ""
    column: str = ""

    def __str__(self) -> str:
        source = f"{self.file}:{self.line}" if self.line else self.file
        parts = {"table": self.table, "row": self.row, "column": self.column}
        place = ", ".join(f"{part} '{label}'" for part, label in parts.items() if label)
        return ": ".join(filter(None, [source, place, self.problem]))


class InputError(ModelgenError):
    """Inputs that were refused, with every fault that was found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))
