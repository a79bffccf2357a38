"""Values as people and programs are shown them."""

from modelgen.evaluator.operands import Scalar, Unjudged
from modelgen.xlsx import format_value
from modelgen.xlsx.cells import describe_value

_NOISE = 1e-9
_NOT_SPOKEN = ("count", "factor", "flag", "no.")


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
    """A value with its unit. Percentages are held as fractions."""
    if not isinstance(value, float):
        return shown(value)
    if unit == "year":
        return format_value(value)
    if unit in _NOT_SPOKEN:
        return shown(value)
    return f"{shown(value * 100)}%" if unit == "%" else f"{shown(value)} {unit}".strip()


def plain(value: Scalar) -> object:
    """A value for JSON. An error is an object, so that it is not taken for text."""
    if isinstance(value, Unjudged):
        return None
    return value if isinstance(value, float | bool | str | None) else {"error": str(value)}
