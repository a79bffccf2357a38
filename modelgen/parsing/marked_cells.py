"""Struck-through and merged cells, which tell the eye something other than what they hold."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from modelgen.errors import Fault
from modelgen.parsing.blocks import Block, is_remark
from modelgen.parsing.draft import Place
from modelgen.parsing.numbers import quoted
from modelgen.parsing.rows import as_text
from modelgen.xlsx.markings import Markings, markings_of


def marked_cells(path: Path, blocks: list[Block]) -> Iterator[Fault]:
    """Those in the records of a workbook. Titles, headings and notes may be marked in any way."""
    markings = cache(partial(markings_of, path))
    for block in blocks:
        yield from _faults(path, block, markings(block.sheet))


def _faults(path: Path, block: Block, markings: Markings) -> Iterator[Fault]:
    headings = {n + 1: as_text(cell) for n, cell in block.heading.filled().items()}
    read = {column for column, heading in headings.items() if not is_remark(heading)}
    rows = {row.line: row for row in block.rows}
    lines = sorted(rows)

    def fault(line: int, column: int, problem: str) -> Fault:
        return Place(str(path), line, block.sheet, column=headings[column]).fault(problem)

    struck: dict[int, int] = {}
    for _, line, column in sorted(markings.struck):
        if line in rows and column in read and rows[line].at(column - 1) is not None:
            struck.setdefault(line, column)
    for line, column in struck.items():
        shown = quoted(as_text(rows[line].at(column - 1)))
        advice = "Delete what no longer applies, or take the line off it."
        yield fault(line, column, f"{shown} is struck through. {advice}")
    for area in markings.merged:
        value = rows[area.top].at(area.left - 1) if area.top in rows else None
        columns = sorted(each for each in read if area.left <= each <= area.right)
        down = bisect_right(lines, area.bottom) - bisect_left(lines, area.top) > 1
        # A label such as "Total" often runs across a row, and is never taken for a figure.
        across = len(columns) > 1 and isinstance(value, float)
        if value is not None and columns and (down or across):
            problem = f"{quoted(as_text(value))} is merged over {area.address}"
            advice = "Unmerge those cells, and give each its own value."
            yield fault(area.top, columns[0], f"{problem}, but only the first holds it. {advice}")
