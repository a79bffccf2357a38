"""Look-ups. The library scans a range for each; here a range is indexed once."""

import re
from bisect import bisect_right
from collections.abc import Hashable
from itertools import pairwise
from typing import Any

from modelgen.evaluator.functions.logic import Sound, check_sortable
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.operands import (
    BAD_REFERENCE,
    BAD_VALUE,
    NOT_AVAILABLE,
    Grid,
    NoValueError,
    Operand,
    Scalar,
    as_grid,
    as_place,
    as_single,
    as_sound,
    as_truth,
    as_whole,
    refusal,
)
from modelgen.xlsx.cells import Value

_WILDCARD = re.compile(r"~[*?~]|.", re.DOTALL)


def lookup_key(value: Scalar) -> Hashable:
    """Equal for values that match: case is ignored, and TRUE is not 1."""
    if isinstance(value, str):
        return value.lower()
    return (value,) if isinstance(value, bool) else value


def wildcard_pattern(text: str) -> re.Pattern[str] | None:
    """The pattern that text with `*`, `?` or `~` stands for."""
    if not any(mark in text for mark in "*?~"):
        return None
    if "~" in _WILDCARD.findall(text):
        raise refusal("looks for a ~ that is before no wildcard, on which programs differ")
    pieces = "".join(
        {"*": "\0", "?": "."}.get(piece, re.escape(piece[-1])) for piece in _WILDCARD.findall(text)
    ).split("\0")
    # Each middle piece takes its first match and keeps it, or many stars would take for ever.
    middle = "".join(f"(?>.*?{piece})" for piece in pieces[1:-1])
    ending = f".*{pieces[-1]}" if len(pieces) > 1 else ""
    return re.compile(pieces[0] + middle + ending, re.IGNORECASE | re.DOTALL)


def _first_positions(line: Grid) -> dict[Hashable, int]:
    return {lookup_key(value): at for at, value in reversed(line.filled.items())}


def _first_like(line: Grid, pattern: re.Pattern[str]) -> int | None:
    filled = line.filled.items()
    return next((at for at, x in filled if isinstance(x, str) and pattern.fullmatch(x)), None)


def _find_exact(line: Grid, wanted: Sound, wildcards: bool = True) -> int | None:
    if wildcards and isinstance(wanted, str) and (pattern := wildcard_pattern(wanted)):
        return line.remember(_first_like, pattern)
    # Files saved by Excel show that it looks for a blank as for a zero.
    return line.remember(_first_positions).get(0.0 if wanted is None else lookup_key(wanted))


def _ascending(line: Grid, kind: type, sign: int) -> tuple[list[Any], list[int]]:
    filled: dict[int, Any] = {at: x for at, x in line.filled.items() if type(x) is kind}
    if kind is str:
        check_sortable(*filled.values())
    keys = [x.lower() if kind is str else sign * x for x in filled.values()]
    if any(later < earlier for earlier, later in pairwise(keys)):
        raise refusal("makes an approximate look-up in a range that is not in order")
    return keys, list(filled)


def _find_nearest(line: Grid, wanted: Sound, sign: int) -> int | None:
    if wanted is None or (isinstance(wanted, str) and sign < 0):
        raise refusal("makes an approximate look-up of a blank, or of text in descending order")
    keys, positions = line.remember(_ascending, type(wanted), sign)
    if isinstance(wanted, str):
        check_sortable(wanted)
    count = bisect_right(keys, wanted.lower() if isinstance(wanted, str) else sign * wanted)
    return positions[count - 1] if count else None


def _find(line: Grid, wanted: Sound, order: int) -> int:
    found = _find_nearest(line, wanted, order) if order else _find_exact(line, wanted)
    if found is None or min(line.shape) > 1:
        raise NoValueError(NOT_AVAILABLE)
    return found


def _match(wanted: Sound, line: Grid, order: int = 1) -> int:
    return _find(line, wanted, max(-1, min(order, 1))) + 1


def _check_line(number: int, count: int) -> None:
    if not 1 <= number <= count:
        raise NoValueError(BAD_VALUE if number < 1 else BAD_REFERENCE)


def _vlookup(wanted: Sound, table: Grid, column: int, nearest: bool = True) -> Scalar:
    row = _find(table.remember(Grid.column, 0), wanted, nearest)
    _check_line(column, table.width)
    return table.at(row, column - 1)


def _hlookup(wanted: Sound, table: Grid, row: int, nearest: bool = True) -> Scalar:
    column = _find(table.remember(Grid.row, 0), wanted, nearest)
    _check_line(row, table.height)
    return table.at(row - 1, column)


def _lookup(wanted: Sound, keys: Grid, results: Grid | None = None) -> Scalar:
    if results is None:
        across = keys.width > keys.height
        return _hlookup(wanted, keys, keys.height) if across else _vlookup(wanted, keys, keys.width)
    if keys.size != results.size or max(min(keys.shape), min(results.shape)) > 1:
        raise refusal("gives LOOKUP ranges that are not two lines of one length")
    return results.filled.get(_find(keys, wanted, 1))


def _xlookup(
    wanted: Sound, keys: Grid, results: Grid, missing: Value | None = NOT_AVAILABLE, mode: int = 0
) -> Scalar:
    if mode or keys.shape != results.shape or min(keys.shape) > 1:
        raise refusal("uses XLOOKUP for more than an exact match between two like ranges")
    if wanted is None:  # Unlike the older look-ups, this one finds a blank.
        found = next((at for at in range(keys.size) if at not in keys.filled), None)
    else:
        found = _find_exact(keys, wanted, wildcards=False)
    return missing if found is None else results.filled.get(found)


def index_position(height: int, width: int, row: int, column: int | None) -> tuple[int, int]:
    """The row and column that INDEX takes. A 0 stands for them all."""
    if column is None:
        if min(height, width) > 1:
            raise refusal("gives INDEX one position in a block of rows and columns")
        row, column = (1, row) if height == 1 else (row, 1)
    if row < 0 or column < 0:
        raise NoValueError(BAD_VALUE)
    if row > height or column > width:
        raise NoValueError(BAD_REFERENCE)
    return row, column


def _index(grid: Grid, row: int, column: int | None = None) -> Operand:
    row, column = index_position(grid.height, grid.width, row, column)
    if row and column:
        return grid.at(row - 1, column - 1)
    if row:
        return grid.remember(Grid.row, row - 1)
    return grid.remember(Grid.column, column - 1) if column else grid


def _only(first: int, last: int) -> int:
    if first != last:
        raise refusal("asks for the ROW or COLUMN of several at once")
    return first


_TABLE = (as_sound, as_grid, as_whole, as_truth)

FUNCTIONS = {
    "MATCH": Function(_match, (as_sound, as_grid, as_whole), optional=1),
    "INDEX": Function(_index, (as_grid, as_whole, as_whole), optional=1, spreads=False),
    "VLOOKUP": Function(_vlookup, _TABLE, optional=1, spreads=False),
    "HLOOKUP": Function(_hlookup, _TABLE, optional=1, spreads=False),
    "LOOKUP": Function(_lookup, (as_sound, as_grid, as_grid), optional=1, spreads=False),
    "XLOOKUP": Function(
        _xlookup, (as_sound, as_grid, as_grid, as_single, as_whole), optional=2, spreads=False
    ),
    "ROWS": Function(lambda area: area.height, (as_place,)),
    "COLUMNS": Function(lambda area: area.width, (as_place,)),
    "ROW": Function(lambda area: _only(area.top, area.bottom), (as_place,)),
    "COLUMN": Function(lambda area: _only(area.left, area.right), (as_place,)),
}
