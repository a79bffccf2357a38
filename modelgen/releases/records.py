"""A release's record of one kind of model, and the workbook that it gives for a structure.

A record is a list of lines: sheets, rows, runs of like rows, and marks where a table starts and
ends. Each line, and each of its facts, holds under a rule on the model version and the options.
`tools/releases` writes the records.
"""

import json
import lzma
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from modelgen.releases.templates import FORMULA, INPUT, NUMBER, Positions
from modelgen.xlsx import Book, Cell
from modelgen.xlsx.filled_down import Formulas

RECORDS = Path(__file__).parent
RECORD_FORMAT = 1

# The facts of a line. Any other is a cell, under its column's number.
SHEET = "sheet"  # opens a sheet: its name, role and purpose
TITLE = "title"  # opens the next table number
START = "start"  # of a grid of tables, each under TABLE and its first column
TABLE = "table"
MEMBER = "member"  # a row's name, unit and note
GAP = "gap"  # the blank rows above it
HEIGHT = "height"  # 1 if it is not stated
WRAP = "wrap"  # the first and last columns over which links flow; the link is under LINK
LINK = "link"
NAME, AREA = "name", "area"  # a defined name

Options = Mapping[str, int | str]
Facts = dict[str, str]
Record = dict[str, Any]


class UnrecordedError(LookupError):
    """The record does not cover a structure."""


@dataclass
class RecordedTable:
    corner: Cell
    number: str
    height: int
    members: list[list[str]]  # empty if the rows are numbered
    facts: dict[str, Any]


@dataclass
class RecordedWorkbook:
    book: Book = field(default_factory=Book)
    inputs: set[Cell] = field(default_factory=set)
    tables: list[RecordedTable] = field(default_factory=list)
    #: Each one's role and purpose, if it holds tables.
    sheets: dict[str, list[str]] = field(default_factory=dict)


def features_of(version: str, options: Options, lengths: Container[str]) -> dict[str, str]:
    """All that a rule may ask of a structure. A list is empty, of one row, or longer."""
    features = {"version": version, "options": str(len(options))}
    for name, value in options.items():
        is_length = name in lengths and isinstance(value, int)
        features[name] = str(min(int(value), 2) if is_length else value)
        if isinstance(value, int) and not is_length:
            features[f"{name} is 1"] = str(value == 1)
        if isinstance(value, str):
            features |= {f"{name} has {each}": "1" for each in value.split(",")}
    return features


def is_recorded(release: str, kind: str) -> bool:
    return any(
        (path.parent.name, path.name) == (release, f"{kind}.json.xz")
        for path in RECORDS.glob("*/*.xz")
    )


@cache
def read_record(release: str, kind: str) -> Record:
    record: Record = json.loads(
        lzma.decompress((RECORDS / release / f"{kind}.json.xz").read_bytes())
    )
    return record


def lay_out(
    record: Record, version: str, options: Options, *, with_cells: bool = True
) -> RecordedWorkbook:
    """What the release issued for a structure. Raises UnrecordedError if that is not known."""
    at = Positions(options)
    try:
        lines = list(_placed(_lines_of(record, version, options), at))
        return _filled(lines, at, with_cells=with_cells)
    except (KeyError, ValueError) as error:
        raise UnrecordedError("its options do not fit together") from error


def _lines_of(record: Record, version: str, options: Options) -> Iterator[tuple[str, Facts]]:
    features = features_of(version, options, record["lengths"])
    for name in ("version", *options):
        value = features[name]
        if "," not in value and value not in record["features"].get(name, ()):
            raise UnrecordedError(f"its record has no '{name}' of '{options.get(name, value)}'")

    @cache
    def holds(rule: int) -> bool:
        asked, answers = record["rules"][rule]
        answer = answers.get("|".join(features.get(name, "") for name in asked))
        if answer is None:
            raise UnrecordedError("its record has no such mix of options")
        return bool(answer)

    texts = record["texts"]
    for line, rule, facts in record["lines"]:
        if holds(rule):
            yield str(line), {name: texts[text] for name, when, text in facts if holds(when)}


def _placed(lines: Iterator[tuple[str, Facts]], at: Positions) -> Iterator[tuple[int, int, Facts]]:
    """Each line's first row, height and facts, with its place noted in `at`."""
    row = major = minor = column = 0
    for line, facts in lines:
        if SHEET in facts:
            row, minor = 1, 0
            major += bool(json.loads(facts[SHEET])[1])
            at.numbers[line] = str(major)
        if TITLE in facts:
            minor += 1
            at.numbers[line] = f"{major}.{minor}"
        row += int(facts.get(GAP, 0))
        if WRAP in facts:
            first, last = json.loads(facts[WRAP])
            has_room = 0 < column < last
            row, column = (row - 1, column + 1) if has_room else (row, first)
            facts[str(column)] = facts[LINK]
        else:
            column = 0
        height = at.amount(facts[HEIGHT]) if HEIGHT in facts else 1
        if height < 0:
            raise ValueError(height)
        at.tops[line] = row
        yield row, height, facts
        row += height


def _filled(
    lines: list[tuple[int, int, Facts]], at: Positions, *, with_cells: bool
) -> RecordedWorkbook:
    found = RecordedWorkbook()
    book, sheet, start = found.book, "", 0
    grid: list[RecordedTable] = []
    formulas: dict[Cell, str] = {}
    for top, height, facts in lines:
        if SHEET in facts:
            sheet, *about = json.loads(facts[SHEET])
            book.sheets.append(sheet)
            found.sheets |= {sheet: about} if about[0] else {}
        elif NAME in facts:
            book.names[facts[NAME]] = at.text(facts[AREA])
        elif START in facts:
            start, grid = top, list(_tables(sheet, top, facts, at))
            found.tables += grid
        elif MEMBER in facts:
            for table in grid:
                table.height += height
                table.members += [json.loads(at.text(facts[MEMBER]))] if facts[MEMBER] else []
        cells = sorted((int(name), text) for name, text in facts.items() if name.isdecimal())
        for row in range(top, top + height) if with_cells else ():
            down = row - (top if HEIGHT in facts else start)
            for column, template in cells:
                text = at.text(template, row, down, row - start)
                if text[0] == FORMULA:
                    formulas[Cell(sheet, row, column)] = text[1:]
                else:
                    _put(found, Cell(sheet, row, column), text[0], text[1:])
    book.formulas = Formulas(formulas)
    return found


def _tables(sheet: str, top: int, facts: Facts, at: Positions) -> Iterator[RecordedTable]:
    lefts = (int(name.removeprefix(TABLE)) for name in facts if name.startswith(TABLE))
    for left in sorted(lefts):
        own = json.loads(at.text(facts[f"{TABLE}{left}"]))
        yield RecordedTable(Cell(sheet, top, left), own["number"].split()[-1], 0, [], own)


def _put(found: RecordedWorkbook, cell: Cell, sort: str, text: str) -> None:
    if sort == INPUT:
        found.inputs.add(cell)
    else:
        found.book.constants[cell] = float(text) if sort == NUMBER else text
