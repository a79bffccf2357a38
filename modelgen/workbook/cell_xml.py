"""The XML of a sheet's cells and links. XlsxWriter writes the rest of the file.

Its own cell writer is several times slower, keeps 16 digits of a number where 17 are needed,
and does not keep every text as text. tests/workbook holds the seam.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from math import isfinite
from typing import Any

from xlsxwriter.worksheet import Worksheet

from modelgen.workbook.fitting import Fit
from modelgen.workbook.formula_text import Formula, Place, column_name
from modelgen.workbook.page import Label
from modelgen.workbook.strips import ErrorText, Strip
from modelgen.workbook.styles import Style

# What XML cannot hold, and text that would be taken for the format's way to spell it.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_LONGEST_TIP = 255
_MOST_LINKS = 65_530  # on a sheet


class StripSheet(Worksheet):  # type: ignore[misc]
    """A worksheet whose cells are strips."""

    def fill(self, fitted: Fit, links: Sequence[Label], formats: Callable[[Style], Any]) -> None:
        self._rows = _rows(fitted, cache(lambda style: f'" s="{formats(style)._get_xf_index()}"'))
        self._links = sorted(links, key=lambda label: label[:2])
        # XlsxWriter lists the text of every link among the shared strings.
        for label in links:
            self.str_table._get_shared_string_index(label.text)
        right = max([x.column + x.span - 1 if _runs_on(x) else x.column for x in fitted.strips])
        for row, column in ((1, 1), (fitted.bottom, right)):
            if self._check_dimensions(row - 1, column - 1) or len(links) > _MOST_LINKS:
                raise ValueError(f"sheet '{self.name}' is larger than a spreadsheet can be")

    def _write_sheet_data(self) -> None:
        self.fh.write("<sheetData>")
        self.fh.writelines(self._rows)
        self.fh.write("</sheetData>")

    def _write_hyperlinks(self) -> None:
        links = [
            f'<hyperlink ref="{column_name(column)}{row}" {_link(link, tip, text)}/>'
            for row, column, text, _, _, link, tip in self._links
        ]
        if links:
            self.fh.write(f"<hyperlinks>{''.join(links)}</hyperlinks>")


def _rows(fitted: Fit, attribute: Callable[[Style], str]) -> Iterator[str]:
    numbers = [str(row) for row in range(fitted.bottom + 1)]
    columns = {column: [""] * len(numbers) for column in sorted(fitted.widths)}
    starts = {column: f'<c r="{column_name(column)}' for column in columns}
    for strip in fitted.strips:
        top, column, values = strip.top, strip.column, strip.values
        cells, start, rest = columns[column], starts[column], attribute(strip.style)
        stop = top + len(values)
        if cells[top] or (stop > top + 1 and any(cells[top:stop])):
            raise _overlap(column, top)
        if strip.formula:
            cells[top:stop] = _formula_cells(start, numbers[top:stop], rest, strip.formula, values)
        else:
            content: Callable[[Any], str] = _text if isinstance(values[0], str) else _number
            row = top
            for value in values:
                cells[row] = f"{start}{numbers[row]}{rest}{content(value)}"
                row += 1
        if strip.span > 1 and _runs_on(strip):
            blank = f"{top}{attribute(strip.style.but(left=0))}/>"
            for beside in range(column + 1, column + strip.span):
                if columns[beside][top]:
                    raise _overlap(beside, top)
                columns[beside][top] = starts[beside] + blank
    heights = {row: f' ht="{each:.1f}" customHeight="1"' for row, each in fitted.heights.items()}
    for row, text in enumerate(map("".join, zip(*columns.values(), strict=True))):
        if text:
            yield f'<row r="{numbers[row]}"{heights.get(row, "")}>{text}</row>'


def _runs_on(strip: Strip) -> bool:
    """Whether the rest of its span is of blank cells, which carry its colour and its rule."""
    return bool(strip.style.bg_color or strip.style.bottom)


def _overlap(column: int, row: int) -> ValueError:
    return ValueError(f"two things are laid out at {column_name(column)}{row}")


def _formula_cells(
    start: str, rows: list[str], rest: str, formula: Formula, values: Sequence[Any]
) -> list[str]:
    if formula.is_by_cell:
        texts: Iterable[str] = map(_escape, formula.down(len(rows)))
    else:
        pieces = [_escape(each) if isinstance(each, str) else each for each in formula.pieces]
        texts = Formula(*pieces).down(len(rows))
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


@lru_cache(maxsize=4096)
def _link(target: Place, tip: str, text: str) -> str:
    shown = f' tooltip="{_quotable(tip[:_LONGEST_TIP])}"' if tip else ""
    location = target.area().replace("$", "")
    return f'location="{_quotable(location)}"{shown} display="{_quotable(text)}"'


def _quotable(text: str) -> str:
    return _escape(text).replace('"', "&quot;").replace("\n", "&#xA;")


def _number(value: float) -> str:
    return f"><v>{value!r}</v></c>" if isfinite(value) else "/>"


@lru_cache(maxsize=50_000)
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
