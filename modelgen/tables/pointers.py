"""Row numbers that depend on inputs, and the names that a workbook shows beside them."""

from dataclasses import replace
from typing import TypeVar

from modelgen.tables.axes import AnyAxis
from modelgen.tables.citations import Citation
from modelgen.tables.definitions import Table, fixed, table
from modelgen.tables.functions.cells import when
from modelgen.tables.functions.ranges import lookup

T = TypeVar("T", bound=Table)


def pointing_to(names: Table, numbers: T) -> T:
    """Mark a table of row numbers as counting down `names`. 0 stands for no row."""
    return replace(numbers, points_to=names)


def names_of(rows: AnyAxis, citation: Citation) -> Table:
    """The labels of fixed rows as a table, for row numbers to point to."""
    title, about = f"Name of each {rows.name.lower()}", "To show beside its number."
    return fixed(title, "", citation, about, lambda each: each.name, rows=rows)


def by_name(numbers: Table) -> Table:
    """The name of the row that each number stands for."""
    assert numbers.points_to is not None
    name = when(numbers > 0, lookup(numbers.points_to, row=numbers), "")
    about = "The name of the row that the number stands for."
    return table(f"{numbers.title}, by name", "", numbers.citation, about, name)
