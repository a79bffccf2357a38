"""Functions whose result is a reference: OFFSET, the colon, and INDEX beside either."""

from modelgen.evaluator.functions.lookup import index_position
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.operands import (
    BAD_REFERENCE,
    Operand,
    as_number,
    as_place,
    as_whole,
    refusal,
)
from modelgen.xlsx.cells import LAST_COLUMN, LAST_ROW, Area, ErrorValue

#: Stands for a height or width that is left out, which is not the same as a blank one.
SAME_SIZE = ErrorValue("the same size")


def _as_distance(operand: Operand) -> int:
    number = as_number(operand)
    if number < 0 and not number.is_integer():
        raise refusal("gives OFFSET a negative fraction, on which programs differ")
    return as_whole(number)


def as_size(operand: Operand) -> int | None:
    if operand is SAME_SIZE:
        return None
    size = as_whole(operand)
    if size < 0 or (size == 0 and as_number(operand)):
        raise refusal("gives OFFSET a size that is negative or under 1, on which programs differ")
    return size


def _offset(
    start: Area, down: int, across: int, height: int | None = None, width: int | None = None
) -> Operand:
    top, left = start.top + down, start.left + across
    bottom = top + (start.height if height is None else height) - 1
    right = left + (start.width if width is None else width) - 1
    fits = 1 <= top <= bottom <= LAST_ROW and 1 <= left <= right <= LAST_COLUMN
    return Area(start.sheet, top, left, bottom, right) if fits else BAD_REFERENCE


def _span(one: Area, other: Area) -> Area:
    if one.sheet != other.sheet:
        raise refusal("builds a range whose ends are on different sheets")
    top, left = min(one.top, other.top), min(one.left, other.left)
    return Area(one.sheet, top, left, max(one.bottom, other.bottom), max(one.right, other.right))


def _index(area: Area, row: int, column: int | None = None) -> Area:
    row, column = index_position(area.height, area.width, row, column)
    top, bottom = (area.top + row - 1,) * 2 if row else (area.top, area.bottom)
    left, right = (area.left + column - 1,) * 2 if column else (area.left, area.right)
    return Area(area.sheet, top, left, bottom, right)


FUNCTIONS = {
    "OFFSET": Function(
        _offset, (as_place, _as_distance, _as_distance, as_size, as_size), 2, spreads=False
    ),
    ":": Function(_span, (as_place, as_place)),
}
#: INDEX where its position is wanted, and not its value.
INDEX = Function(_index, (as_place, as_whole, as_whole), optional=1, spreads=False)
