"""The XML of a sheet's cells. XlsxWriter writes the rest of the file.

Its own cell writer is several times slower, keeps 16 digits of a number where 17 are needed,
and does not keep every text as text. tests/workbook holds the seam.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from math import isfinite
from typing import Any

from xlsxwriter.worksheet import Worksheet

from modelgen.workbook.fitting import Fit
from modelgen.workbook.formula_text import Formula, column_name
from modelgen.workbook.strips import ErrorText
from modelgen.workbook.styles import Style

# What XML cannot hold, and text that would be taken for the format's way to spell it.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")


class StripSheet(Worksheet):  # type: ignore[misc]
    """A worksheet whose cells are strips."""

    def fill(self, fitted: Fit, formats: Callable[[Style], Any]) -> None:
        used = dict.fromkeys([strip.style for strip in fitted.strips])
        self._rows = _rows(fitted, {each: formats(each)._get_xf_index() for each in used})
        right = max(strip.column for strip in fitted.strips)
        for row, column in ((1, 1), (fitted.bottom, right)):
            if self._check_dimensions(row - 1, column - 1):
                raise ValueError(f"sheet '{self.name}' is larger than a spreadsheet can be")

    def _write_sheet_data(self) -> None:
        self.fh.write("<sheetData>")
        self.fh.writelines(self._rows)
        self.fh.write("</sheetData>")


def _rows(fitted: Fit, style_numbers: Mapping[Style, int]) -> Iterator[str]:
    numbers = [str(row) for row in range(fitted.bottom + 1)]
    columns: dict[int, list[str]] = defaultdict(lambda: [""] * len(numbers))
    attributes = {style: f'" s="{number}"' for style, number in style_numbers.items()}
    for strip in fitted.strips:
        top, column, style, values, formula, _, _ = strip
        cells, stop = columns[column], top + len(values)
        if any(cells[top:stop]):
            raise ValueError(f"two things are laid out at {column_name(column)}{top}")
        start, rest = f'<c r="{column_name(column)}', attributes[style]
        if formula:
            cells[top:stop] = _formula_cells(start, numbers[top:stop], rest, formula, values)
        else:
            content: Callable[[Any], str] = _text if isinstance(values[0], str) else _number
            for row, value in enumerate(values, top):
                cells[row] = f"{start}{numbers[row]}{rest}{content(value)}"
    heights = fitted.heights
    for row, row_cells in enumerate(zip(*map(columns.get, sorted(columns)), strict=True)):
        if text := "".join(row_cells):
            height = f' ht="{heights[row]:.1f}" customHeight="1"' if row in heights else ""
            yield f'<row r="{row}"{height}>{text}</row>'


def _formula_cells(
    start: str, rows: list[str], rest: str, formula: Formula, values: Sequence[Any]
) -> list[str]:
    texts = Formula(_escape(formula.template), formula.first_rows).down(len(rows))
    cells = zip(rows, texts, values, strict=True)
    if isinstance(values[0], str):
        return [
            f'{start}{row}{rest} t="{"e" if isinstance(value, ErrorText) else "str"}">'
            f"<f>{text}</f>{_element('v', value)}</c>"
            for row, text, value in cells
        ]
    return [
        f"{start}{row}{rest}><f>{text}</f><v>{value + 0.0!r}</v></c>"
        if isfinite(value)
        else f'{start}{row}{rest} t="e"><f>{text}</f><v>#NUM!</v></c>'
        for row, text, value in cells
    ]


def _number(value: float) -> str:
    return f"><v>{value!r}</v></c>" if isfinite(value) else "/>"


@lru_cache(maxsize=4096)
def _text(value: str) -> str:
    return f' t="inlineStr"><is>{_element("t", value)}</is></c>' if value else "/>"


@lru_cache(maxsize=4096)
def _element(tag: str, text: str) -> str:
    spaced = ' xml:space="preserve"' if text != text.strip() or "\n" in text else ""
    safe = _UNSAFE.sub(lambda match: f"_x{ord(match[0]):04X}_", _escape(text))
    return f"<{tag}{spaced}>{safe}</{tag}>"


def _escape(text: str) -> str:
    # The standard library's takes longer to import than this takes to run.
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
