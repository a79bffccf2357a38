"""A table of plain rows, as CSV, as aligned text or as a DataFrame."""

import csv
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

# A spreadsheet program would run a CSV field that starts with one of these.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True)
class Tabulation:
    headings: Sequence[str]
    rows: Iterable[Sequence[object]]  # it is read more than once; None is an empty cell
    decimals: Sequence[int | None] | None = None  # for each column

    def frame(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame(list(self.rows), columns=list(self.headings))

    def csv_lines(self) -> Iterator[str]:
        """Pieces of text, each of which ends with a line end."""
        yield csv_line(self.headings)
        yield from (csv_line(row, self.decimals) for row in self.rows)

    def aligned_lines(self) -> Iterator[str]:
        rows, columns = list(self.rows), []
        for number, heading in enumerate(self.headings):
            values = [row[number] for row in rows]
            places = self.decimals[number] if self.decimals else None
            texts = [heading, *(_plain(value, places) for value in values)]
            align = str.ljust if any(isinstance(value, str) for value in values) else str.rjust
            width = max(map(len, texts))
            columns.append([align(text, width) for text in texts])
        return ("  ".join(line).rstrip() for line in zip(*columns, strict=True))


def csv_line(row: Sequence[object], decimals: Sequence[int | None] | None = None) -> str:
    cells = zip(row, decimals or [None] * len(row), strict=True)
    line = io.StringIO()
    fields = (
        inert(value) if isinstance(value, str) else _plain(value, places) for value, places in cells
    )
    csv.writer(line, lineterminator="\r\n").writerow(fields)  # so that both are quoted
    return line.getvalue()[:-2] + "\n"


def inert(text: str) -> str:
    """Text that no spreadsheet program will run. Our CSV reader drops the apostrophe."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text


def _plain(value: object, decimals: int | None) -> str:
    """A number with no exponent and no thousands separator."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, float):
        return str(value)
    if not math.isfinite(value):
        return "#NUM!"
    if decimals is not None:
        return f"{value:z.{decimals}f}"
    return f"{Decimal(repr(float(value))):zf}".removesuffix(".0")
