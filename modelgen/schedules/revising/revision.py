"""A published schedule being edited, with what was decided in it and what is to be reported."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache
from itertools import chain
from pathlib import Path

from modelgen.evaluator import recalculate
from modelgen.schedules.annex_rows import day_zero
from modelgen.schedules.annexes import plain
from modelgen.schedules.reading import PublishedSchedule
from modelgen.wording.messages import first_few
from modelgen.workbook.styles import Style
from modelgen.workbook.text_size import lines_needed
from modelgen.xlsx import Book, Cell, ErrorValue, Value
from modelgen.xlsx.cell_map import CellMap
from modelgen.xlsx.editing import Editor

_PADDING = 0.7  # in digits
_LINE, _TALLEST = 13, 409  # in points


@dataclass
class Revision:
    schedule: PublishedSchedule
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    #: What the models say of each cell, at its new address.
    decided: dict[Cell, Value | None] = field(default_factory=dict)
    #: The cells that hold a date as text, which programs in other locales may read differently.
    dates: dict[Cell, date] = field(default_factory=dict)
    #: The rows, by sheet and new number, whose text may need more height than they have.
    rows_to_fit: set[tuple[str, int]] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.editor = Editor(Path(self.schedule.book.file))

    def decide(self, cell: Cell, value: Value | None, was_at: Cell | None) -> None:
        """Give a cell the models' value.

        `was_at` is None in a new row. A formula is kept for now, as it may give the value.
        """
        book = self.schedule.book
        self.decided[cell] = value
        if was_at is None:
            if value is not None:
                self.editor.put(cell, value)
        elif was_at not in book.formulas and not says(book.value(was_at), value):
            self.editor.put(cell, value)

    def finish(self) -> Book:
        """Brings the stored values up to date. Gives the workbook with them."""
        book, values = self._calculated()
        wrong = [
            x
            for x in book.formulas
            if x in self.decided and not says(values.get(x), self.decided[x])
        ]
        if wrong:
            for cell in wrong:
                self.editor.put(cell, self.decided[cell])
            self.notes.append(f"Formulas gave way to the models' figures in {first_few(wrong)}.")
            book, values = self._calculated()
        for cell in book.formulas:
            old, new = book.stored.get(cell), values.get(cell)
            if not (type(old) is type(new) and _same(old, new)):
                self.editor.store(cell, new)
        if unjudged := [cell for cell in book.formulas if cell not in values]:
            self.editor.calculate_on_opening()
            self.warnings.append(
                f"the formulas in {first_few(unjudged)} could not be worked out, so they have no "
                "stored value. Open and save the workbook before you publish it."
            )
        errors = (cell for cell, value in values.items() if isinstance(value, ErrorValue))
        if broken := [cell for cell in errors if book.stored.get(cell) != values[cell]]:
            self.warnings.append(f"the formulas in {first_few(broken)} now give errors.")
        self._fit_rows(book, values)
        return replace(book, stored=CellMap(values))

    def _fit_rows(self, book: Book, values: Mapping[Cell, Value]) -> None:
        """Programs differ on whether they fit a row on opening, so it is given its height."""
        width = cache(self.editor.width)
        for (sheet, row, column), text in chain(book.constants.items(), values.items()):
            if isinstance(text, str) and (sheet, row) in self.rows_to_fit:
                # Some publishers set names in bold. Digits are as wide either way.
                style = Style(bold=not text[:1].isdigit())
                lines = lines_needed(text, style, max(width(sheet, column) - _PADDING, 1))
                if lines > 1:
                    self.editor.heighten(sheet, row, min(lines * _LINE, _TALLEST))

    def _calculated(self) -> tuple[Book, dict[Cell, Value]]:
        book = self.editor.book()
        result = recalculate(book)
        if not (result.unjudged and self.dates):
            return book, result.values
        days = {cell: float((day - day_zero(book)).days) for cell, day in self.dates.items()}
        rest = replace(
            book,
            constants={**book.constants, **result.values, **days},
            formulas=book.formulas.without(result.values),
            arrays={cell: area for cell, area in book.arrays.items() if cell in result.unjudged},
        )
        return book, result.values | recalculate(rest).values


def says(held: Value | None, wanted: Value | None) -> bool:
    """Whether a cell gives a value. Publishers show no charge as a blank, a dash or a zero."""
    if not wanted:
        return not held or (isinstance(held, str) and plain(held) in ("", "n a"))
    return _same(held, wanted)


def _same(old: Value | None, new: Value | None) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-14)
    return old == new
