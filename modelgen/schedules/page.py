"""A sheet of the schedule being written. Text is always written as text."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from modelgen.schedules.styles import Style

_A4 = 9
_LINE_HEIGHT, _PADDING, _TALLEST = 13.5, 5, 409


class SchedulePage:
    """A sheet that is being written.

    Rows and columns count from 1. A row is as tall as its text needs.
    """

    def __init__(self, book: Any, name: str, widths: Sequence[int]) -> None:
        self._book, self._sheet = book, book.add_worksheet(name)
        self._formats: dict[frozenset[object], Any] = {}
        self._heights: dict[int, float] = {}
        self._widths = widths
        for column, width in enumerate(widths):
            self._sheet.set_column(column, column, width)
        self._sheet.hide_gridlines(2)
        self._sheet.set_paper(_A4)
        self._sheet.set_landscape()
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_footer("&L&A&RPage &P of &N")

    def put(
        self, row: int, column: int, value: str | float | None, style: Style, span: int = 1
    ) -> None:
        at, look = (row - 1, column - 1), self._format(style)
        if span > 1:
            self._sheet.merge_range(*at, at[0], at[1] + span - 1, "", look)
        if isinstance(value, str) and value:
            self._sheet.write_string(*at, value, look)
            self._make_room(row, value, sum(self._widths[at[1] : at[1] + span]), style)
        elif isinstance(value, float | int):
            self._sheet.write_number(*at, value + 0.0, look)
        else:
            self._sheet.write_blank(*at, None, look)

    def put_row(self, row: int, cells: Iterable[tuple[str | float | None, Style]]) -> None:
        for column, (value, style) in enumerate(cells, start=1):
            self.put(row, column, value, style)

    def banner(self, column: int, text: str, style: Style) -> None:
        """Across the rest of the first row, and at the head of every printed page."""
        self.put(1, column, text, style, span=len(self._widths) - column + 1)
        if text:
            self._sheet.set_header(f"&C&B{text}")

    def link(self, row: int, text: str, sheet: str, style: Style) -> None:
        look = self._format(style)
        self._sheet.write_url(row - 1, 0, f"internal:'{sheet}'!A1", look, text)

    def repeat_in_print(self, row: int) -> None:
        self._sheet.repeat_rows(row - 1)

    def _format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._formats:
            self._formats[key] = self._book.add_format(dict(style))
        return self._formats[key]

    def _make_room(self, row: int, text: str, width: int, style: Style) -> None:
        scale = int(style.get("font_size", 10)) / 10
        letters = width / scale / (1.1 if style.get("bold") else 1)
        lines = sum(math.ceil(len(line) / letters) or 1 for line in text.split("\n"))
        height = min(lines * _LINE_HEIGHT * scale + _PADDING, _TALLEST)
        self._heights[row] = max(height, self._heights.get(row, 0))
        self._sheet.set_row(row - 1, self._heights[row])
