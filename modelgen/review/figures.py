"""Values as people and programs are shown them."""

import math
from collections.abc import Sequence
from itertools import combinations

from modelgen.evaluator.operands import Scalar, Unjudged
from modelgen.tables import Array, Kind, Table
from modelgen.wording.display import GENERAL, displayed, with_unit
from modelgen.workbook.number_formats import cell_format
from modelgen.xlsx import Book, Cell, format_value
from modelgen.xlsx.cells import describe_value

_NOISE = 1e-9


def alike(value: object, other: object) -> bool:
    """Whether two calculations of a figure agree, as far as a reader could care."""
    if type(value) is float and type(other) is float:
        return abs(value - other) <= _NOISE * max(abs(value), abs(other), 1.0)
    return value == other


def shown(value: Scalar, digits: int = 10) -> str:
    """A value for people to read."""
    if isinstance(value, Unjudged):
        return "unknown"
    if isinstance(value, float):
        return f"{value:z,.{max(digits, len(f'{abs(value):.0f}'))}g}"
    return describe_value(value)


def measured(value: Scalar, unit: str) -> str:
    """A value in full, with its unit. Percentages are held as fractions."""
    if not isinstance(value, float):
        return shown(value)
    if unit == "year":
        return format_value(value)
    return f"{shown(value * 100)}%" if unit == "%" else with_unit(shown(value), unit)


def as_in_cell(value: Scalar, book: Book, cell: Cell | None, unit: str = "") -> str:
    """A value as this cell would display it, with its unit."""
    if not isinstance(value, float):
        return shown(value)
    code = (cell and book.number_format(cell)) or GENERAL
    if unit == "%" and "%" not in code:
        return measured(value, unit)
    return with_unit(displayed(value, code), unit)


def issued_format(table: Table, values: Array, row: int, column: int) -> str:
    """The number format that we write a cell with, which no edit of a workbook can disguise."""
    return GENERAL if table.kind is Kind.TEXT else cell_format(table, values, row, column)


def contrasted(
    values: Sequence[Scalar], code: str, unit: str, *, with_units: bool = True
) -> list[str]:
    """Values as a cell would display them; or in full, if any that differ would then look alike."""
    spoken = unit if with_units or unit in ("%", "year") else ""
    figures = [
        with_unit(displayed(each, code), spoken)
        if isinstance(each, float) and math.isfinite(each) and code != GENERAL
        else each
        if isinstance(each, str) and not with_units
        else measured(each, spoken)
        for each in values
    ]
    pairs = combinations(zip(values, figures, strict=True), 2)
    if code != GENERAL and any(x == y and not alike(a, b) for (a, x), (b, y) in pairs):
        return [measured(each, spoken) for each in values]
    return figures


def in_full(value: Scalar, figure: str, unit: str) -> str:
    """The value with its further digits, if the displayed figure hides any."""
    full = measured(value, unit)
    return "" if _digits(full) == _digits(figure) else full


def _digits(figure: str) -> str:
    return "".join(filter(str.isdigit, figure)).strip("0")


def plain(value: Scalar) -> object:
    """A value for JSON. An error is an object, so that it is not taken for text."""
    if isinstance(value, Unjudged):
        return None
    return value if isinstance(value, float | bool | str | None) else {"error": str(value)}
