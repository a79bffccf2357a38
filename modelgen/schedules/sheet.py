"""One sheet of a published schedule, searched by the words in its cells."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from pathlib import Path

from modelgen.errors import Fault, InputError
from modelgen.schedules.annexes import plain
from modelgen.wording.messages import SURELY_MEANT
from modelgen.xlsx import Book, Cell, Value, format_value
from modelgen.xlsx.markings import Markings, markings_of

_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_LAST_DIGITS = re.compile(r"[0#?](?:\.([0#?]*))?[^0#?%Ee]*$")


@dataclass(frozen=True)
class PublishedSheet:
    book: Book
    name: str
    rows: dict[int, dict[int, Value]]  # in order, without empty cells

    @classmethod
    def of(cls, book: Book, name: str) -> "PublishedSheet":
        rows: dict[int, dict[int, Value]] = {}
        cells = [*(cell for cell in book.constants if cell.sheet == name), *book.stored.on(name)]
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

    def find_misspelt(self, heading: str, rivals: Collection[str], row: int) -> Iterator[Cell]:
        """The cells of a row that are like a heading, and less like each of the others."""
        for cell in self.find(".", row):
            text = self.text(row, cell.column)[:200]
            others = (_likeness(text, each) for each in rivals if each != heading)
            own = _likeness(text, heading)
            if own >= SURELY_MEANT and own > max(others, default=0):
                yield cell

    def is_struck(self, row: int, column: int) -> bool:
        return Cell(self.name, row, column) in self._markings.struck

    def merged_from(self, row: int, column: int) -> Cell | None:
        """The other cell whose value shows here, because the two are merged."""
        for area in self._markings.merged:
            if area.top <= row <= area.bottom and area.left <= column <= area.right:
                return None if (row, column) == (area.top, area.left) else area.first
        return None

    def decimals(self, row: int, column: int) -> int | None:
        """Those that a number's format shows, if it fixes them."""
        code = self.book.number_format(Cell(self.name, row, column))
        digits = _LAST_DIGITS.search(_LITERALS.sub("", code).split(";")[0])
        return len(digits[1] or "") if digits else None

    def fault(self, problem: str, cell: Cell | None = None) -> Fault:
        where = f"{cell}: " if cell else ""
        return Fault(where + problem, self.book.file, table="" if cell else self.name)

    def refusal(self, problem: str, cell: Cell | None = None) -> InputError:
        return InputError([self.fault(problem, cell)])

    @cached_property
    def _markings(self) -> Markings:
        file = Path(self.book.file)
        return markings_of(file, self.name) if file.is_file() else Markings()


@lru_cache(maxsize=4096)
def _likeness(text: str, heading: str) -> float:
    return SequenceMatcher(None, plain(text), plain(heading)).ratio()


def annex_sheets(book: Book, number: int | str) -> list[str]:
    """Annex 2a is not Annex 2."""
    return sheets_like(book, rf"annex ?{number}\b")


def sheets_like(book: Book, pattern: str) -> list[str]:
    """The sheets whose names fit a pattern.

    By the start of their `plain` names. A hidden copy gives way to one that is shown.
    """
    names = [name for name in book.sheets if re.match(pattern, plain(name))]
    return [name for name in names if name not in book.hidden_sheets] or names
