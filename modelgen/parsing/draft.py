"""What a reader found in a file, before any of it is checked against a model."""

import math
from contextlib import suppress
from dataclasses import dataclass, field, replace
from numbers import Real
from pathlib import Path

from modelgen.errors import Fault, InputError
from modelgen.formats.evidence import Evidence, LogEntry, Provenance
from modelgen.parsing.labels import label_key
from modelgen.parsing.numbers import DecimalMark
from modelgen.tables import Array

Raw = str | float | bool | None  # None is a blank

MOST_FAULTS = 200


# Places and entries never change. They are not frozen, since that makes each slow to create.
@dataclass(slots=True, unsafe_hash=True)
class Place:
    """Where something is, in the file's own words."""

    file: str = ""
    line: int | None = None
    table: str = ""
    row: str = ""
    column: str = ""

    def fault(self, problem: str) -> Fault:
        return Fault(problem, self.file, self.line, self.table, self.row, self.column)

    def whole_table(self) -> "Place":
        return replace(self, row="", column="")


@dataclass(slots=True, unsafe_hash=True)
class Entry:
    """One cell's value."""

    key: str  # the input's
    # Its row's label, then its column's, for the axes that the input has.
    # A row of a user's list goes by its number, from "1".
    labels: tuple[str, ...]
    value: Raw
    place: Place
    decimal: DecimalMark = "."
    list_key: str = ""  # the list that the file put it in, if the file has records


@dataclass
class Draft:
    kind: str
    file: str
    entries: list[Entry] = field(default_factory=list)
    in_bulk: dict[str, Array] = field(default_factory=dict)  # sound numbers, by their input's key
    version: str = ""  # the model version, if the file names one
    file_format: int | None = None  # if it is our YAML
    version_is_fitted: bool = False  # `version` is the one that its tables fit, not its year's
    options: dict[str, int | str] = field(default_factory=dict)  # those that the file settles
    lists: dict[str, Place] = field(default_factory=dict)  # by key: all there are, even if empty
    other_files: list[Path] = field(default_factory=list)  # those that it points to
    blank_is_zero: bool = False  # as in a spreadsheet; otherwise a blank counts as left out
    unentered: set[str] = field(default_factory=set)  # the keys of a form's wholly blank inputs
    # A fault already says that part of the file is missing, so absent tables need no other.
    incomplete: bool = False
    faults: list[Fault] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # By the input's key or title, each with where it was said.
    sources: dict[str, tuple[Provenance, Place]] = field(default_factory=dict)
    log: list[LogEntry] = field(default_factory=list)

    def add_evidence(self, evidence: Evidence) -> None:
        self.sources |= {key: (each, Place(self.file)) for key, each in evidence.sources.items()}
        self.log += evidence.log

    def add(self, key: str, labels: tuple[str, ...], value: Raw, place: Place) -> None:
        self.entries.append(Entry(key, labels, value, place))

    def refuse(self, place: Place, problem: str) -> None:
        """Note a fault and carry on, until there are more than anyone would read."""
        if len(self.faults) >= MOST_FAULTS:
            raise InputError([*self.faults, Fault("there are more: mend these first.", self.file)])
        if (fault := place.fault(problem)) not in self.faults:
            self.faults.append(fault)

    def entries_of(self, *keys: str) -> list[Entry]:
        wanted = set(map(label_key, keys))
        return [entry for entry in self.entries if label_key(entry.key) in wanted]

    def rows_used(self, *keys: str) -> int:
        """The number of the last row of a user's list that has any of these inputs."""
        named = (each for each in self.entries_of(*keys) if not is_blank(each.value))
        numbers = (each.labels[0] for each in named if each.labels)
        return max((int(each) for each in numbers if each.isdecimal() and len(each) < 7), default=0)


def as_raw(value: object) -> Raw:
    """A value from Python. One that is too large for a float is left for the checks to refuse."""
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, Real):
        with suppress(OverflowError):
            return float(value)
        return math.inf
    return str(value).strip() or None


def is_blank(value: Raw) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())
