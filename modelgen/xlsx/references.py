"""Finds the references in a formula's text, and spells formulas so that they compare."""

import re
from functools import lru_cache
from typing import NamedTuple

from modelgen.xlsx.cells import (
    LAST_COLUMN,
    LAST_ROW,
    Area,
    Cell,
    column_letters,
    column_number,
    quote_sheet,
    unquote_sheet,
)

TEXT = r'"[^"]*(?:""[^"]*)*"'
NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]?\d+)?"
ERROR = r"#(?:N/A|NAME\?|(?:DIV/0|NULL|NUM|REF|VALUE)!)"
WORD = r"(?:[^\W\d]|\\)[\w.\\?]*"
SHEET = r"'(?:[^']|'')[^']*(?:''[^']*)*'|(?:\[\d+\])?[\w.]+(?::[\w.]+)?|\[\d+\]"
_COLUMN = r"\$?[A-Za-z]{1,3}"
_ROW = r"\$?[1-9][0-9]{0,6}"
_ADDRESS = rf"{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW}"

# All but a reference is matched only so as to step over it.
_SCANNER = re.compile(
    r"(?:[-+*/^&<>=,()]|[A-Z]+\()*"
    rf"(?:((?:(?:{SHEET})!)?(?:{_ADDRESS}))(?![\w.(\[!])"
    rf"|{TEXT}|(?:{SHEET})!(?:{WORD})?|\[[^\]]*\]|{WORD}|{NUMBER}|)"
)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)([0-9]+))?")


class Corner(NamedTuple):
    """One end of a reference. A fixed row or column is one written with `$`."""

    row: int
    column: int
    row_fixed: bool
    column_fixed: bool

    def moved(self, rows: int, columns: int) -> "Corner":
        # Spreadsheets wrap at the edge of the sheet.
        row = self.row if self.row_fixed else (self.row + rows - 1) % LAST_ROW + 1
        column = self.column if self.column_fixed else (self.column + columns - 1) % LAST_COLUMN + 1
        return Corner(row, column, self.row_fixed, self.column_fixed)

    def relative_to(self, cell: Cell) -> str:
        row = self.row if self.row_fixed else f"[{self.row - cell.row}]"
        column = self.column if self.column_fixed else f"[{self.column - cell.column}]"
        return f"R{row}C{column}".replace("[0]", "")


class Reference(NamedTuple):
    """A cell or range as a formula has it. `sheet` is empty for the formula's own sheet."""

    sheet: str
    first: Corner
    last: Corner

    @property
    def is_external(self) -> bool:
        return "[" in self.sheet

    def area(self, own_sheet: str) -> Area:
        sheet, (top, left, _, _), (bottom, right, _, _) = self
        if top > bottom:
            top, bottom = bottom, top
        if left > right:
            left, right = right, left
        return Area(sheet or own_sheet, top, left, bottom, right)

    def moved(self, rows: int, columns: int) -> "Reference":
        return Reference(
            self.sheet, self.first.moved(rows, columns), self.last.moved(rows, columns)
        )

    def __str__(self) -> str:
        first, last = self.first, self.last
        all_rows = first.row_fixed and last.row_fixed and (first.row, last.row) == (1, LAST_ROW)
        all_columns = (
            first.column_fixed
            and last.column_fixed
            and (first.column, last.column) == (1, LAST_COLUMN)
        )
        ends = [
            ("" if all_columns else "$" * end.column_fixed + column_letters(end.column))
            + ("" if all_rows and not all_columns else "$" * end.row_fixed + str(end.row))
            for end in ([first] if first == last else [first, last])
        ]
        return (f"{quote_sheet(self.sheet)}!" if self.sheet else "") + ":".join(ends)


def _corner(text: str, open_row: int, open_column: int) -> Corner:
    match = _CORNER.fullmatch(text)
    assert match
    return Corner(
        int(match[4]) if match[4] else open_row,
        column_number(match[2]) if match[2] else open_column,
        match[3] != "",
        match[1] != "",
    )


@lru_cache(maxsize=1 << 16)
def _reference(text: str) -> Reference | None:
    sheet, _, address = text.rpartition("!")
    start, _, end = address.partition(":")
    first = _corner(start, 1, 1)
    last = _corner(end, LAST_ROW, LAST_COLUMN) if end else first
    if max(first.row, last.row) > LAST_ROW or max(first.column, last.column) > LAST_COLUMN:
        return None  # ZZZ1 is a name.
    return Reference(sheet and unquote_sheet(sheet), first, last)


@lru_cache(maxsize=1 << 15)  # A formula is taken apart to read it, and again to calculate it.
def _pieces(formula: str) -> tuple[str, ...]:
    """Its text, of which every second piece is a reference."""
    pieces: list[str] = []
    position = 0
    for match in _SCANNER.finditer(formula):
        if (text := match[1]) and _reference(text):
            pieces += formula[position : match.start(1)], text
            position = match.end()
    return (*pieces, formula[position:])


def split_formula(formula: str) -> tuple[list[str], list[Reference]]:
    """The references in order, and the text before, between and after them."""
    pieces = _pieces(formula)
    return list(pieces[::2]), list(filter(None, map(_reference, pieces[1::2])))


def join_formula(texts: list[str], references: list[str]) -> str:
    """The reverse of `split_formula`, with any spelling of the references."""
    return "".join(map(str.__add__, texts, references)) + texts[-1]


def move_formula(formula: str, rows: int, columns: int) -> str:
    """The formula as it would be if copied so many rows down and columns across."""
    texts, references = split_formula(formula)
    return join_formula(texts, [str(each.moved(rows, columns)) for each in references])


_SPELLING = re.compile(
    rf"(?P<kept>{TEXT}|'(?:[^']|'')+')|(?P<truth>(?i:TRUE|FALSE))\(\)"
    rf"|(?P<word>{WORD})|(?P<number>{NUMBER})|\s+"
)


def _respell(match: re.Match[str]) -> str:
    if match["number"]:
        return f"{float(match['number']):.15g}"
    word = match["truth"] or match["word"] or ""
    return match["kept"] or word.upper().removeprefix("_XLFN.")


@lru_cache(maxsize=1 << 12)
def plain_spelling(text: str) -> str:
    return _SPELLING.sub(_respell, text)


def normal_form(formula: str, cell: Cell) -> str:
    """The formula in R1C1 style: the same in every cell of a filled block.

    Spacing, case, quoting and the spelling of numbers, which change on a save, are evened out.
    """
    texts, references = split_formula(formula)
    spelt = []
    for sheet, first, last in references:
        prefix = "" if sheet in ("", cell.sheet) else f"{quote_sheet(sheet)}!"
        ends = [first] if first == last else [first, last]
        spelt.append(prefix + ":".join(end.relative_to(cell) for end in ends))
    plain = [plain_spelling(text) for text in texts]
    # A space alone between two references is the intersection operator.
    plain[1:-1] = [text or " " for text in plain[1:-1]]
    return join_formula(plain, spelt)


_FREE_ROW = re.compile(r"(?<![$0-9])([0-9]+)")


@lru_cache(maxsize=1 << 16)
def _reference_template(text: str) -> tuple[str, tuple[int, ...]]:
    sheet, bang, address = text.replace("%", "%%").rpartition("!")
    pieces = _FREE_ROW.split(address)
    return sheet + bang + "%d".join(pieces[::2]), tuple(map(int, pieces[1::2]))


def row_template(formula: str) -> tuple[str, list[int]]:
    """The text as it stands, with `%d` for each row number that changes when it is filled down."""
    pieces = _pieces(formula)
    template = pieces[0].replace("%", "%%")
    rows: list[int] = []
    for at in range(1, len(pieces), 2):
        marked, own = _reference_template(pieces[at])
        template += marked + pieces[at + 1].replace("%", "%%")
        rows += own
    return template, rows
