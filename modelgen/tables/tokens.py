"""The pieces of a formula, before its tables have cells."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from modelgen.tables.definitions import Table


class Binding(IntEnum):
    """How tightly a formula holds together, which decides where brackets go."""

    COMPARISON = 1
    JOIN = 2
    SUM = 3
    PRODUCT = 4
    POWER = 5
    ATOM = 6


@dataclass(slots=True)
class Stretch:
    """The rows, or the columns, of a table that a reference covers."""

    start: int = 0
    count: int = 1
    follows: bool = False  # moves as the formula is filled: no dollar sign


@dataclass(slots=True)
class Reference:
    """Cells of a table, as read by the first cell of a block."""

    table: Table
    rows: Stretch
    columns: Stretch


@dataclass(frozen=True)
class OwnRowNumber:
    """The cell that numbers the formula's own row."""


@dataclass(frozen=True)
class ByCell:
    """A piece that differs from cell to cell, as when each links to a row of its own."""

    tokens: Callable[[int, int], Iterable[Token]]  # given a row and a column of the block, from 0
    tables: tuple[Table, ...]  # all that it may read


@dataclass(frozen=True)
class GuardCount:
    """The cell in which a workbook counts its input tables that are out of place."""


Token = str | Reference | OwnRowNumber | ByCell | GuardCount


def tables_in(tokens: Iterable[Token]) -> Iterator[Table]:
    for token in tokens:
        if isinstance(token, Reference):
            yield token.table
        elif isinstance(token, ByCell):
            yield from token.tables
