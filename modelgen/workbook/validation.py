"""What a spreadsheet program lets the user type in an input cell, and what it shades."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from modelgen.tables import Array, Input, Range, Sizes, Text
from modelgen.tables.usual_sizes import unusual_in
from modelgen.workbook.formula_text import Place, column_name

_LONGEST_MESSAGE = 255  # Excel's limit, for a list of choices too
_LARGEST = 1e300


def validations(table: Input, at: Place) -> list[dict[str, Any]]:
    """XlsxWriter's options for the cells that apply, and for those that do not."""
    allowed = table.allowed
    rule = _choice(allowed) if isinstance(allowed, Text) else _number(allowed)
    hint = " A percentage is a fraction: 95% or 0.95." if table.unit == "%" else ""
    wanted = {"error_message": f"Enter {allowed}.{hint}"[:_LONGEST_MESSAGE]}
    nothing = {"validate": "length", "criteria": "==", "value": 0}
    nothing |= {"error_message": "This cell does not apply: leave it blank."}
    return [
        options | {"error_title": "Not a valid input", "multi_range": _areas(cells, at)}
        for options, cells in ((rule and rule | wanted, table.applies), (nothing, ~table.applies))
        if options and cells.any()
    ]


def unusual_sizes(table: Input, at: Place) -> Iterator[tuple[str, str]]:
    """Areas of an input, each with the formula that shades a cell of an unusual size."""
    for block, limits in table.usual.blocks(table) if isinstance(table.usual, Sizes) else ():
        rows, columns = block.row_cells, block.column_cells
        corner = Place(at.sheet, at.top + rows.start, at.left + columns.start)
        first = f"{column_name(corner.left)}{corner.top}"
        yield corner.cells(rows.count, columns.count), f"={unusual_in(first, *limits)}"


def _choice(allowed: Text) -> dict[str, Any]:
    listed = ",".join(allowed.choices)
    if not listed or len(listed) > _LONGEST_MESSAGE or listed.count(",") >= len(allowed.choices):
        return {}
    return {"validate": "list", "source": list(allowed.choices)}


def _number(allowed: Range) -> dict[str, Any]:
    rule: dict[str, Any] = {"validate": "integer" if allowed.whole else "decimal"}
    least = max(allowed.minimum, -_LARGEST)
    if math.isinf(allowed.maximum):
        return rule | {"criteria": ">" if allowed.above_minimum else ">=", "value": least}
    if allowed.above_minimum:
        least += max(abs(least), 1) * 1e-12
    return rule | {"criteria": "between", "minimum": least, "maximum": allowed.maximum}


def _areas(cells: Array, at: Place) -> str:
    """The marked cells, as runs down each column."""
    areas = []
    for column, flags in enumerate(cells.T.tolist(), at.left):
        name, stop = column_name(column), at.top
        for marked, run in groupby(flags):
            top, stop = stop, stop + len(list(run))
            if marked:
                areas.append(f"{name}{top}:{name}{stop - 1}")
    return " ".join(areas)
