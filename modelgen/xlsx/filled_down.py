"""A workbook's formulas, with each that is filled down a column kept only once."""

import operator
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, count, islice, repeat
from typing import Any

from modelgen.xlsx.cell_map import CellMap, Run
from modelgen.xlsx.references import row_template


@dataclass(slots=True)
class _Texts(Sequence[str]):
    #: As from `row_template`.
    template: str
    rows: tuple[int, ...]
    length: int

    def __len__(self) -> int:
        return self.length

    def __getitem__(self, at: Any) -> Any:
        picked = range(self.length)[at]
        if isinstance(picked, int):
            return self.template % tuple([row + picked for row in self.rows])
        return _Texts(self.template, tuple([row + picked.start for row in self.rows]), len(picked))

    def __iter__(self) -> Iterator[str]:
        rows = zip(*map(count, self.rows), strict=True) if self.rows else repeat(())
        return islice(map(self.template.__mod__, rows), self.length)


def filled_down(formula: str, length: int) -> Sequence[str]:
    """The formula's text in its own cell, and in each beneath."""
    if length == 1:
        return [formula]
    template, rows = row_template(formula)
    return _Texts(template, tuple(rows), length)


class Formulas(CellMap[str]):
    """Each run is one formula, filled down."""

    def put_column(self, sheet: str, column: int, by_row: Mapping[int, str]) -> None:
        stop = 0
        for top in sorted(by_row):
            if top >= stop:
                # Predicting the next formula's text is several times faster than taking it apart.
                due = filled_down(by_row[top], len(by_row) + 1 if top + 1 in by_row else 1)
                differs = map(operator.ne, due, map(by_row.get, count(top)))
                stop = next(compress(count(top), differs), top + 1)
                texts = due[: stop - top] if stop > top + 1 else [by_row[top]]
                self.put(Run(sheet, column, range(top, stop), texts))
