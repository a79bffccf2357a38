"""The dates and times on a sheet. To the file they are numbers: only their format tells."""

import warnings
from collections.abc import Collection
from datetime import datetime, time, timedelta
from pathlib import Path

import openpyxl

from modelgen.parsing.text import refusal

_HALF_A_SECOND = timedelta(seconds=0.5)  # times that were filled down drift by less
_DAY_ONE = datetime(1900, 1, 1), datetime(1904, 1, 2)  # what 24:00 is, in either calendar


def dated_cells(
    path: Path, sheet: str, rows: Collection[int], width: int
) -> dict[tuple[int, int], str]:
    """As ISO text, by row and column. The file must already have passed `read_book`."""
    try:
        with path.open("rb") as stream, warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
            lines = book[sheet].iter_rows(max_row=max(rows), max_col=width, values_only=True)
            return {
                (row, column): _as_text(value)
                for row, values in enumerate(lines, start=1)
                if row in rows
                for column, value in enumerate(values, start=1)
                if isinstance(value, datetime | time | timedelta)
            }
    except Exception as error:  # openpyxl has no error of its own for a file that it cannot take
        problem = f"its number formats cannot be read ({error}). Save it again, as .xlsx or CSV."
        raise refusal(path, problem) from error


def _as_text(value: datetime | time | timedelta) -> str:
    if value in _DAY_ONE:
        value = timedelta(days=1)
    if isinstance(value, datetime):
        moment = (value + _HALF_A_SECOND).isoformat(" ", "seconds")
        return moment.removesuffix(" 00:00:00")
    if isinstance(value, time):
        value = datetime.combine(datetime.min, value) - datetime.min
    minutes, seconds = divmod(round(value.total_seconds()), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}".removesuffix(":00")
