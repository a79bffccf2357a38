"""Dates, times and percentages. To a workbook they are numbers: only their format tells."""

import io
import re
import warnings
from collections.abc import Collection, Mapping
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Any, BinaryIO
from zipfile import ZipFile

import openpyxl

from modelgen.parsing.numbers import Percentage
from modelgen.parsing.text import refusal

_HALF_A_SECOND = timedelta(seconds=0.5)  # times that were filled down drift by less
_DAY_ONE = datetime(1900, 1, 1), datetime(1904, 1, 2)  # what 24:00 is, in either calendar
_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAME = re.compile(re.escape(_STRICT) + rb"(\w+)/")
_USUAL_NAME = rb"http://schemas.openxmlformats.org/\1/2006/"


def formatted_cells(
    path: Path, extents: Mapping[str, tuple[Collection[int], int]]
) -> dict[tuple[str, int, int], str | float]:
    """The dates, as ISO text, and the percentages of a workbook, by sheet, row and column.

    `extents` has each sheet's filled rows and its width. The file must have passed `read_book`.
    """
    try:
        with _transitional(path) as stream, warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
            return {
                (sheet, row, column): shown
                for sheet, (rows, width) in extents.items()
                for row, cells in enumerate(book[sheet].iter_rows(1, max(rows), 1, width), start=1)
                if row in rows
                for column, cell in enumerate(cells, start=1)
                if (shown := _shown(cell)) is not None
            }
    except Exception as error:  # openpyxl has no error of its own for a file that it cannot take
        problem = f"its number formats cannot be read ({error}). Save it again, as .xlsx or CSV."
        raise refusal(path, problem) from error


def _transitional(path: Path) -> BinaryIO:
    """The file as openpyxl can read it, which knows nothing of Strict Open XML's namespaces."""
    with ZipFile(path) as strict:
        if _STRICT not in strict.read("_rels/.rels"):
            return path.open("rb")
        copy = io.BytesIO()
        with ZipFile(copy, "w") as usual:
            for name in strict.namelist():
                content = _STRICT_NAME.sub(_USUAL_NAME, strict.read(name))
                usual.writestr(name, content)
    return copy


def _shown(cell: Any) -> str | float | None:
    if isinstance(cell.value, datetime | time | timedelta):
        return _as_text(cell.value)
    if type(cell.value) in (int, float) and cell.number_format.endswith("%"):
        return Percentage(cell.value)
    return None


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
