"""Charts of tables, which the workbook draws from the tables' own cells."""

from dataclasses import dataclass
from enum import Enum, auto

from modelgen.tables.axes import DefinitionError, Member
from modelgen.tables.definitions import Table


class Shape(Enum):
    LINES = auto()
    STACKED_COLUMNS = auto()


@dataclass(frozen=True)
class Chart:
    """A series for each of a table's `rows`, plotted across its columns."""

    title: str
    unit: str
    shape: Shape
    table: Table
    rows: tuple[Member, ...]
    categories: Table  # one row of text: what to call each column

    def __post_init__(self) -> None:
        if self.categories.rows or self.categories.columns != self.table.columns:
            raise DefinitionError(f"chart '{self.title}' needs one category for each column")
