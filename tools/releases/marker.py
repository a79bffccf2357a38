"""Puts tokens in a cell's text for its rows, table numbers and lengths of lists."""

import json
import re

from modelgen.releases.templates import MARK

_CORNER = r"(\$?[A-Z]{1,3})(\$?)(\d+)"
_RANGE = rf"{_CORNER}(?::{_CORNER})?"
_COUNT = r"(?<![\w.])\d+(?!\w|\.\d)"
_IN_FORMULA = re.compile(
    rf'"(?:[^"]|"")*"|(?<![\w.])(?:(\'[^\']+\'|\w+)!)?{_RANGE}(?![\w(])|{_COUNT}'
)
_IN_TEXT = re.compile(rf"(Table|Sheet) (\d+(?:\.\d+)?)|{_COUNT}")
_TABLES = re.compile(r"^'Columns of tables? ")
_ADDRESS = re.compile(rf"(.+)!{_RANGE}")
# A formula may count the cells of a list that has several columns.
WIDTHS = range(1, 7)


def token(text):
    return f"{MARK}{text}{MARK}"


def numbers_in(workbook):
    """Those that a list's length must not be, if it is to be told from them."""
    found = {
        int(v)
        for (*_, column), v in workbook["constants"].items()
        if type(v) is float and column > 2
    }
    texts = {v for v in workbook["constants"].values() if isinstance(v, str) and not v.isdecimal()}
    texts |= {re.sub(_RANGE, "", each) for each in workbook["formulas"].values()}
    texts.add(json.dumps([each["facts"] for each in workbook["tables"]]))
    return found | {int(number) for text in texts for number in re.findall(_COUNT, text)}


class Marker:
    """The part of `Lines` that rewrites text. It reads the places that `Lines` has found."""

    def _listed_numbers(self, text, sheet):
        """The numbers of tables and sheets, as the front pages list them."""
        if sheet == "Version control":
            return text
        return re.sub(r"[\d.]+", lambda number: self._numeral(number[0]), text)

    def _numeral(self, number):
        return token(f"t{self._numbered[number]}") if number in self._numbered else number

    def _count(self, number):
        return token(f"n{self._lengths[number]}") if number in self._lengths else number

    def _text(self, text):
        if text[1:] in self._options:
            return text[0] + self._options[text[1:]]
        if _TABLES.search(text):
            return self._listed_numbers(text, "")
        if address := _ADDRESS.fullmatch(text):
            sheet, *corners = address.groups()
            if sheet.strip("'") in self._cells:
                return f"{sheet}!{self._range(corners, sheet.strip(chr(39)), None, None)}"
        return _IN_TEXT.sub(
            lambda m: f"{m[1]} {self._numeral(m[2])}" if m[1] else self._count(m[0]), text
        )

    def _formula(self, text, sheet, row, down):
        def marked(match):
            if match[0].isdecimal() and not self._workbook["sheets"][sheet][0]:
                return self._cells_counted(match[0], sheet, row)
            if not match[2]:
                return self._text(match[0])
            prefix, *corners = match.groups()
            if prefix:
                return f"{prefix}!{self._range(corners, prefix.strip(chr(39)), None, down)}"
            return self._range(corners, sheet, row, down)

        return _IN_FORMULA.sub(marked, text)

    def _cells_counted(self, number, sheet, row):
        """A line above a list that holds no table may count its cells and its headings."""
        beneath = (self._grid_at.get((sheet, row + each)) for each in (1, 3))
        grid = None if (sheet, row) in self._grid_at else next(filter(None, beneath), None)
        if grid is None or not grid.is_list or self._twin or int(number) < len(grid.members):
            return number
        times, rest = divmod(int(number), len(grid.members))
        return token(f"n{self._sums[len(grid.members)] * times}+{rest}")

    def _range(self, corners, sheet, own_row, down):
        left, fixed, top, right, end_fixed, bottom = corners
        top, bottom = int(top), int(bottom or top)
        grid, last = self._grid_at.get((sheet, top)), self._grid_at.get((sheet, bottom))
        # A table may have more rows in another structure, and a range over all of them follows.
        is_whole = right and last and bottom == self._at.tops[last.end] - 1 and top < bottom
        if fixed and is_whole and (grid is None or top == self._at.tops[grid.start]):
            above = top - self._at.tops[last.start]
            start = token(f"r{last.start}" + (f"{above:+}" if above else ""))
            return f"{left}${start}:{right}${token(f'r{last.end}-1')}"
        first = left + fixed + self._row_token(sheet, top, own_row, None if fixed else down)
        if not right:
            return first
        row = self._row_token(sheet, bottom, own_row, None if end_fixed else down)
        return f"{first}:{right}{end_fixed}{row}"

    def _row_token(self, sheet, row, own_row, down):
        if down is not None and row == own_row:
            return token("=")
        if down is None and (sheet, row) in self._line_at:
            return token(f"r{self._line_at[sheet, row]}")
        grid = self._grid_at.get((sheet, row)) or self._grid_at.get((sheet, row + 1))
        if grid is None:
            return token(f"r{self._grid_at[sheet, row - 1].end}")
        offset = row - self._at.tops[grid.start] - (down or 0)
        terms = self._sums.get(offset) if grid.is_list else None
        terms = terms or (f"{offset:+}" if offset else "")
        return token(f"{'r' if down is None else 'f'}{grid.start}{terms}")
