"""Sheets as a model declares them: what each is for, and the tables of its steps."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, fields, is_dataclass
from enum import Enum

from modelgen.tables.axes import DefinitionError
from modelgen.tables.checks import Check
from modelgen.tables.definitions import Table


class Role(Enum):
    INPUTS = "Inputs"
    CALCULATIONS = "Calculations"
    OUTPUTS = "Outputs"
    CHECKS = "Checks"


@dataclass(frozen=True)
class Sheet:
    name: str
    role: Role
    about: str
    tables: tuple[Table, ...] = ()
    # Its tables take the cells that inputs would, so that it can be pasted over an input sheet.
    for_pasting: bool = False
    group: str = ""  # neighbours in one group share a tab colour, and a box on the Model map
    printed: bool = True  # or else only its banner is
    formerly: str = ""  # an earlier name, by which programs may still ask for it

    def __post_init__(self) -> None:
        if self.name.lower() == "history":
            raise DefinitionError("Excel keeps the sheet name 'History' for itself")


def sheets(
    role: Role, contents: Mapping[str, tuple[str, object]], *, with_checks: bool = True
) -> Iterator[Sheet]:
    """Sheets from each one's name, what it is about, and the results of its steps.

    Unless `with_checks`, the tables that only checks read are left for the Checks sheet.
    """
    for name, (about, steps) in contents.items():
        checks = checks_of(steps) if with_checks else ()
        amounts = (table for check in checks for table in check.amount.tables_read())
        yield Sheet(name, role, about, (*tables_of(steps), *amounts))


def tables_of(*steps: object) -> tuple[Table, ...]:
    """The tables in steps' results: dataclasses, tuples and dictionaries, at any depth."""
    return tuple(each for each in _contents(steps) if isinstance(each, Table))


def checks_of(*steps: object) -> tuple[Check, ...]:
    """The checks in steps' results."""
    return tuple(dict.fromkeys(each for each in _contents(steps) if isinstance(each, Check)))


def _contents(holder: object) -> Iterator[Table | Check]:
    inner: Iterable[object] = ()
    if isinstance(holder, Table | Check):
        yield holder
    elif isinstance(holder, dict):
        inner = holder.values()
    elif isinstance(holder, tuple | list):
        inner = holder
    elif is_dataclass(holder):
        inner = (getattr(holder, each.name) for each in fields(holder))
    for each in inner:
        yield from _contents(each)
