"""Charts of tables."""

from dataclasses import dataclass
from typing import Literal

from modelgen.tables.axes import DefinitionError, Member
from modelgen.tables.definitions import Table
from modelgen.tables.expressions import Kind


@dataclass(frozen=True)
class Chart:
    """A series for each chosen row, along the table's columns. It stands beneath the table."""

    title: str
    table: Table
    series: tuple[Member, ...]
    shape: Literal["line", "column", "stacked"] = "line"
    categories: Table | None = None  # a row of text to label the columns with, for their headings

    def __post_init__(self) -> None:
        rows, columns = self.table.rows, self.table.columns
        if not (rows and columns and self.series and self.table.kind is Kind.NUMBER):
            raise DefinitionError(f"chart '{self.title}' needs rows and columns of numbers")

    @property
    def row_indices(self) -> list[int]:
        assert self.table.rows is not None
        return [self.table.rows.index(member) for member in self.series]
