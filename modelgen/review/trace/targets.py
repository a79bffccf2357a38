"""Finds the cell that a user means: by its address, or by table, row and column."""

import re
from collections.abc import Sequence
from typing import TypeVar

from modelgen.errors import ModelgenError
from modelgen.formats import landmarks
from modelgen.inputs.workbook.outline import FoundTable
from modelgen.parsing.labels import label_key
from modelgen.parsing.tariff_names import tariff_key
from modelgen.review.legend import Legend, row_name
from modelgen.wording.messages import LOOSELY_ALIKE, did_you_mean, first_few, nearest
from modelgen.xlsx import Cell, parse_cell

T = TypeVar("T")

_NUMBER = re.compile(rf"(?:{landmarks.TABLE}\s*)?(\d+\.\d+)", re.IGNORECASE)
_SUGGESTIONS = 8


def find_cell(legend: Legend, target: str, row: str | None, column: str | None) -> Cell:
    """The cell that an address, a defined name, or a table's title or number means."""
    book = legend.book
    area = book.named_area(target)
    is_one_cell = area is not None and area.height * area.width == 1
    if ("!" in target or is_one_cell) and (row or column):
        raise ModelgenError("give either one cell, or a table with its row and column")
    if "!" in target:
        cell = parse_cell(target)
        sheets = [(name, name) for name in book.sheets]
        return cell._replace(
            sheet=book.find_sheet(cell.sheet) or _pick(book.file, "sheet", cell.sheet, sheets)
        )
    if area and is_one_cell:
        return area.first
    if not legend.tables:
        raise ModelgenError(
            f"{book.file}: '{target}' is not a cell, and this workbook has no tables of ours. "
            'Give an address like "Sheet name!B7"'
        )
    tables = _tables(legend, target)
    where = f"{book.file}: table '{target}'"
    rows = [(row_name(tables[0], line), line) for line in tables[0].rows]
    columns = [(line.label or each.title, (each, line)) for each in tables for line in each.columns]
    row_line = _pick(where, "row", row, rows)
    table, column_line = _pick(where, "column", column, columns)
    return table.cell(row_line, column_line)


def _tables(legend: Legend, target: str) -> list[FoundTable]:
    """One table, or those side by side under a result's name."""
    book = legend.book
    if area := book.named_area(target):
        inside = [t for t in legend.tables if any(area.holds(cell) for _, _, cell in t.cells())]
        if inside:
            return inside
    number = _NUMBER.fullmatch(target.strip())
    if number:
        numbers = [(each.number, each) for each in legend.tables]
        return [_pick(book.file, "table", number[1], numbers)]
    namesakes = [each for each in legend.tables if label_key(each.title) == label_key(target)]
    if len(namesakes) > 1:
        listed = ", ".join(f"{each.number} (on '{each.sheet}')" for each in namesakes)
        raise ModelgenError(
            f"{book.file}: several tables are called '{target}'. Give one of {listed}"
        )
    if not namesakes:
        advice = _advice(target, [*book.names, *(each.title for each in legend.tables)])
        for table in legend.tables:
            if any(
                line.label and label_key(line.label) == label_key(target) for line in table.columns
            ):
                advice = f"It is a column of '{table.title}'"
                break
        raise ModelgenError(f"{book.file}: there is no table '{target}'. {advice}")
    return namesakes


def _pick(where: str, part: str, wanted: str | None, choices: Sequence[tuple[str, T]]) -> T:
    names = [name for name, _ in choices]
    if wanted is None:
        if len(choices) == 1:
            return choices[0][1]
        raise ModelgenError(f"{where}: say which {part}, with --{part}. {_advice('', names)}")
    exact = [each for name, each in choices if name == wanted]
    fits = exact or [each for name, each in choices if tariff_key(name) == tariff_key(wanted)]
    if len(fits) > 1:
        raise ModelgenError(f"{where}: more than one {part} is '{wanted}'. Give the cell's address")
    if not fits:
        raise ModelgenError(f"{where}: there is no {part} '{wanted}'. {_advice(wanted, names)}")
    return fits[0]


def _advice(wanted: str, names: Sequence[str]) -> str:
    by_key = {label_key(name): name for name in names if name}
    key = label_key(wanted[:200])
    words = [label_key(word) for word in wanted[:200].split()]
    near = [
        *nearest(key, by_key, 3),
        *(each for each in by_key if key and all(word in each for word in words)),
    ] or nearest(key, by_key, 3, LOOSELY_ALIKE)
    offered = [by_key[each] for each in dict.fromkeys(near or by_key)]
    if not offered:
        return "It has none with a name: leave it out"
    if near:
        return did_you_mean(offered)
    return "It has " + first_few([f"'{name}'" for name in offered], _SUGGESTIONS)
