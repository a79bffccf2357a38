"""The XML of a sheet's cells. XlsxWriter writes the rest of the file.

Its own cell writer is several times slower, keeps 16 digits of a number where 17 are needed,
and does not keep every text as text. tests/workbook holds the seam.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import islice, pairwise
from math import isfinite
from typing import Any
from xml.sax.saxutils import escape

from xlsxwriter.worksheet import Worksheet

from modelgen.workbook.formula_text import Formula, column_name
from modelgen.workbook.strips import ErrorText, Strip
from modelgen.workbook.styles import Style

# What XML cannot hold, and text that would be taken for the format's way to spell it.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")


class StripSheet(Worksheet):  # type: ignore[misc]
    """A worksheet whose cells are strips."""

    def fill(
        self, strips: list[Strip], heights: Mapping[int, float], formats: Callable[[Style], Any]
    ) -> None:
        used = dict.fromkeys(strip.style for strip in strips)
        self._rows = _rows(strips, heights, {each: formats(each)._get_xf_index() for each in used})
        bottom = max(strip.top + len(strip.values) - 1 for strip in strips)
        for row, column in ((1, 1), (bottom, max(strip.column for strip in strips))):
            if self._check_dimensions(row - 1, column - 1):
                raise ValueError(f"sheet '{self.name}' is larger than a spreadsheet can be")

    def _write_sheet_data(self) -> None:
        self.fh.write("<sheetData>")
        self.fh.writelines(self._rows)
        self.fh.write("</sheetData>")


def _rows(
    strips: list[Strip], heights: Mapping[int, float], style_numbers: Mapping[Style, int]
) -> Iterator[str]:
    starting = defaultdict(list)
    for strip in strips:
        starting[strip.top].append(strip)
    edges = sorted({*starting, *(strip.top + len(strip.values) for strip in strips)})
    running: dict[int, tuple[int, Iterator[str]]] = {}
    for top, stop in pairwise(edges):
        running = {column: each for column, each in running.items() if each[0] > top}
        for strip in starting[top]:
            if strip.column in running:
                raise ValueError(f"two things are laid out at {column_name(strip.column)}{top}")
            cells = iter(_cells(strip, style_numbers[strip.style]))
            running[strip.column] = top + len(strip.values), cells
        columns = (islice(running[column][1], stop - top) for column in sorted(running))
        for row, row_cells in enumerate(zip(*columns, strict=True), top):
            height = f' ht="{heights[row]:.1f}" customHeight="1"' if row in heights else ""
            yield f'<row r="{row}"{height}>{"".join(row_cells)}</row>'


def _cells(strip: Strip, style: int) -> Iterable[str]:
    start, rest = f'<c r="{column_name(strip.column)}', f'" s="{style}"'
    values: Iterable[tuple[int, Any]] = enumerate(strip.values, strip.top)
    text = isinstance(strip.values[0], str)
    if strip.formula is None:
        content = _text if text else _number
        return (f"{start}{row}{rest}{content(value)}" for row, value in values)
    escaped = Formula(escape(strip.formula.template), strip.formula.first_rows)
    cells = zip(values, escaped.down(len(strip.values)), strict=True)
    if text:
        return (
            f'{start}{row}{rest} t="{"e" if isinstance(value, ErrorText) else "str"}">'
            f"<f>{formula}</f>{_element('v', value)}</c>"
            for (row, value), formula in cells
        )
    return (
        f"{start}{row}{rest}><f>{formula}</f><v>{value + 0.0!r}</v></c>"
        if isfinite(value)
        else f'{start}{row}{rest} t="e"><f>{formula}</f><v>#NUM!</v></c>'
        for (row, value), formula in cells
    )


def _number(value: float) -> str:
    return f"><v>{value!r}</v></c>" if isfinite(value) else "/>"


def _text(value: str) -> str:
    return f' t="inlineStr"><is>{_element("t", value)}</is></c>' if value else "/>"


@lru_cache(maxsize=4096)
def _element(tag: str, text: str) -> str:
    spaced = ' xml:space="preserve"' if text != text.strip() or "\n" in text else ""
    safe = _UNSAFE.sub(lambda match: f"_x{ord(match[0]):04X}_", escape(text))
    return f"<{tag}{spaced}>{safe}</{tag}>"
