"""Statements: related figures as the lines of one table, each with its unit and paragraph."""

from collections.abc import Iterable

from modelgen.tables.axes import Member, common_axis, down
from modelgen.tables.citations import Citation
from modelgen.tables.definitions import Calculation, Table, stack
from modelgen.tables.expressions import Expression

Line = tuple[Member, Expression]


def line(
    label: str,
    figure: Expression,
    *,
    unit: str = "",
    citation: Citation | None = None,
    is_total: bool = False,
) -> Line:
    """A line of a statement. If the figure is a table, its unit and citation are the defaults."""
    if isinstance(figure, Table):
        unit, citation = unit or figure.unit, citation or figure.citation
    note = f"{citation}." if citation else ""
    return Member(label, unit=unit, note=note, is_total=is_total), figure


def statement(
    title: str, unit: str, citation: Citation, about: str, lines: Iterable[Line]
) -> Calculation:
    """A table with a row for each line. Leave `unit` empty if the lines differ in theirs."""
    parts = list(lines)
    rows = down("Item", (member for member, _ in parts))
    columns = common_axis(figure.columns for _, figure in parts)
    return stack(title, unit, citation, about, parts, rows=rows, columns=columns)
