"""One sheet of a published schedule, searched by the words in its cells."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from modelgen.errors import Fault, InputError
from modelgen.schedules.annexes import plain
from modelgen.xlsx import Book, Cell, Value, format_value


@dataclass(frozen=True)
class Sheet:
    book: Book
    name: str
    rows: dict[int, dict[int, Value]]  # in order, without empty cells

    @classmethod
    def of(cls, book: Book, name: str) -> "Sheet":
        rows: dict[int, dict[int, Value]] = {}
        cells = (
            cell for each in (book.constants, book.stored) for cell in each if cell.sheet == name
        )
        for cell in sorted(cells):
            value = book.value(cell)
            if value is not None and str(value).strip():
                rows.setdefault(cell.row, {})[cell.column] = value
        return cls(book, name, rows)

    def value(self, row: int, column: int) -> Value | None:
        cell = Cell(self.name, row, column)
        if cell in self.book.formulas and cell not in self.book.stored:
            raise self.refusal(
                "this formula has no stored result: save the workbook from a spreadsheet program",
                cell,
            )
        return self.rows.get(row, {}).get(column)

    def text(self, row: int, column: int) -> str:
        return format_value(self.value(row, column)).strip()

    def find(self, pattern: str, row: int | None = None) -> Iterator[Cell]:
        """The cells whose `plain` text matches, in one row or in all."""
        for number in self.rows if row is None else [row]:
            for column, value in self.rows.get(number, {}).items():
                if isinstance(value, str) and re.search(pattern, plain(value)):
                    yield Cell(self.name, number, column)

    def refusal(self, problem: str, cell: Cell | None = None) -> InputError:
        where = f"{cell}: " if cell else ""
        return InputError([Fault(where + problem, self.book.file, table="" if cell else self.name)])


def annex_sheets(book: Book, number: int) -> list[str]:
    """Annex 2a is not Annex 2. A hidden copy gives way to one that is shown."""
    names = [name for name in book.sheets if re.match(rf"annex ?{number}\b", plain(name))]
    return [name for name in names if name not in book.hidden_sheets] or names
