"""An archive file's tables. Whatever a translation neither reads nor ignores is refused."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from modelgen.methodology.identity import COMPANY, DATA_VERSION, YEAR
from modelgen.parsing.cells import is_nothing
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.labels import label_key
from modelgen.parsing.yaml_nodes import Items, Node, Pairs, Scalar, distinct

# A row that some files copy from the Panel's model, with the paragraph behind each column.
_REMARK = label_key("Legal text reference")


@dataclass(frozen=True)
class ArchiveCell:
    row: str
    value: str | None
    place: Place


class ArchiveColumn(NamedTuple):
    heading: str
    cells: tuple[ArchiveCell, ...]
    place: Place


class Archive:
    """Columns go by their position in a table, from 1."""

    def __init__(self, root: Pairs, draft: Draft) -> None:
        self.draft = draft
        self._tables: dict[str, list[ArchiveColumn]] = {}
        self._read: set[tuple[str, int]] = set()
        for number, line, node in distinct(root, draft):
            self._tables[number] = list(self._columns(node, Place(draft.file, line, number)))

    def __contains__(self, number: int) -> bool:
        return str(number) in self._tables

    def width(self, number: int) -> int:
        """How many columns a table has."""
        return len(self._tables.get(str(number), []))

    def column(self, number: int, position: int) -> ArchiveColumn:
        """One column of a numbered table. A missing one is a fault, and has no cells."""
        self._read.add((str(number), position))
        columns = self._tables.get(str(number), [])
        if position <= len(columns):
            return columns[position - 1]
        place = Place(self.draft.file, table=str(number))
        missing = f"column {position}" if number in self else "this table"
        self.draft.refuse(place, f"{missing} is missing. Add it.")
        self.draft.incomplete = True
        return ArchiveColumn("", (), place)

    def cells(self, number: int, position: int = 1) -> tuple[ArchiveCell, ...]:
        return self.column(number, position).cells

    def only(self, number: int, position: int = 1) -> ArchiveCell:
        """The cell of a one-row table, whose row name means nothing."""
        column = self.column(number, position)
        for extra in column.cells[1:]:
            self.draft.refuse(extra.place, "this table has one row. Remove the others.")
        return column.cells[0] if column.cells else ArchiveCell("", None, column.place)

    def take(self, cell: ArchiveCell, key: str, *labels: str) -> None:
        """Make a cell the value of an input, at its row's and column's labels."""
        if cell.place.line:  # the cell of a missing column has none, and its fault is made
            self.draft.add(key, labels, cell.value, cell.place)

    def take_identity(self, number: int) -> None:
        """Company, year and data version. Any further columns are remarks."""
        for position, table in enumerate((COMPANY, YEAR, DATA_VERSION), start=1):
            self.take(self.only(number, position), table.key)
        self.ignore(number)

    def in_order(self, number: int, headings: Sequence[str]) -> Iterator[tuple[int, str]]:
        """The position and heading of each column due. Headings that show a swap are a fault."""
        due = [_gist(each) for each in headings]
        for position, heading in enumerate(headings, start=1):
            column = self.column(number, position)
            if _gist(column.heading) in set(due) - {_gist(heading), ""}:
                problem = f"column {position} must be '{heading}'. Put the columns in order."
                self.draft.refuse(column.place, problem)
            yield position, heading

    def ignore(self, number: int, *positions: int) -> None:
        """Pass over columns that cannot change a result: by default, all of the table's."""
        everything = range(1, self.width(number) + 1)
        self._read.update((str(number), position) for position in positions or everything)

    def refuse_unless_nothing(self, cell: ArchiveCell, reason: str) -> None:
        if not is_nothing(cell.value):
            self.draft.refuse(cell.place, f"{reason}. Leave it blank.")

    def refuse_unread(self) -> None:
        known = {number for number, _ in self._read}
        for number, columns in self._tables.items():
            for position, column in enumerate(columns, start=1):
                unread = (number, position) not in self._read
                if unread and not all(is_nothing(cell.value) for cell in column.cells):
                    part = "column" if number in known else "table"
                    place = column.place if number in known else column.place.whole_table()
                    problem = f"this {part} is not an input of this model version. Remove it."
                    self.draft.refuse(place, problem)
                    if number not in known:
                        break

    def _columns(self, table: Node, place: Place) -> Iterator[ArchiveColumn]:
        if not isinstance(table, Items):
            self.draft.refuse(place, "a table is a list: its title, then its columns.")
            return
        for position, node in enumerate(table.items):
            pairs = node if isinstance(node, Pairs) else Pairs(node.line, [])
            here = replace(place, line=node.line)
            if isinstance(node, Items) or (isinstance(node, Scalar) and node.text):
                self.draft.refuse(here, "a column takes lines of 'row: value'.")
            column = self._column(pairs, replace(here, column=str(position)))
            if position:
                yield column
            elif column.cells:
                self.draft.refuse(here, "a table starts with its title alone, under '_table'.")

    def _column(self, node: Pairs, place: Place) -> ArchiveColumn:
        found = {}
        for row, line, value in distinct(node, self.draft, place.table):
            if isinstance(value, Scalar):
                found[row] = line, value.text or None
            elif not row.startswith("_"):
                self.draft.refuse(replace(place, line=line, row=row), "this takes one value.")
        heading = " ".join((found.get("_column", (0, ""))[1] or "").split())
        place = replace(place, column=heading or place.column)
        cells = (
            ArchiveCell(row, text, Place(place.file, line, place.table, row, place.column))
            for row, (line, text) in found.items()
            if not row.startswith("_") and label_key(row) != _REMARK
        )
        return ArchiveColumn(heading, tuple(cells), place)


def _gist(heading: str) -> str:
    """A heading without its unit, or the word that some tables put before a level."""
    return label_key(re.sub(r"^Assets |\([^()]*\)$", "", heading))
