"""Values as people and programs are shown them."""

from modelgen.display import GENERAL, displayed, with_unit
from modelgen.evaluator.operands import Scalar, Unjudged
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
    code = book.number_formats.get(cell, GENERAL) if cell else GENERAL
    if unit == "%" and "%" not in code:
        return measured(value, unit)
    return with_unit(displayed(value, code), unit)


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
