"""What passes between the steps of a formula, and how one kind of value becomes another."""

import re
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from modelgen.xlsx.cells import Area, Cell, ErrorValue, Value
from modelgen.xlsx.references import NUMBER

DIVISION_BY_ZERO = ErrorValue("#DIV/0!")
NOT_AVAILABLE = ErrorValue("#N/A")
BAD_NUMBER = ErrorValue("#NUM!")
BAD_REFERENCE = ErrorValue("#REF!")
BAD_VALUE = ErrorValue("#VALUE!")

T = TypeVar("T")


@dataclass(frozen=True)
class Unjudged:
    """Stands in for a value that we cannot vouch for. Unlike an error, IFERROR cannot catch it."""

    reason: str
    #: The cell that the reason is about; any other cell merely depends on that one.
    origin: Cell | None = None

    def explain(self, cell: Cell) -> str:
        if self.origin in (cell, None):
            return self.reason
        return f"depends on {self.origin}, which {self.reason}"


Scalar = Value | Unjudged | None


class NoValueError(Exception):
    """Ends a function early, with the error or refusal that is its result."""

    def __init__(self, result: ErrorValue | Unjudged) -> None:
        self.result = result


def refusal(reason: str) -> NoValueError:
    return NoValueError(Unjudged(reason))


class Grid:
    """A range or array. Only filled cells are kept, so a whole column costs what it holds."""

    __slots__ = ("_memory", "filled", "height", "is_shared", "unjudged", "width")

    def __init__(self, height: int, width: int, filled: dict[int, Scalar]) -> None:
        self.height = height
        self.width = width
        #: By position, counting from 0 along each row in turn, and in that order.
        self.filled = filled
        self.unjudged: Unjudged | None = None
        if Unjudged in map(type, filled.values()):
            self.unjudged = next(each for each in filled.values() if isinstance(each, Unjudged))
        #: Whether it is kept for other cells to read, rather than made for one.
        self.is_shared = False
        self._memory: dict[Hashable, Any] = {}

    @classmethod
    def of(cls, height: int, width: int, values: Iterable[Scalar]) -> "Grid":
        return cls(height, width, {at: each for at, each in enumerate(values) if each is not None})

    @property
    def shape(self) -> tuple[int, int]:
        return self.height, self.width

    @property
    def size(self) -> int:
        return self.height * self.width

    def at(self, row: int, column: int) -> Scalar:
        return self.filled.get(row * self.width + column)

    def spread_at(self, row: int, column: int) -> Scalar:
        """The value when the grid is stretched over a larger one: a single line repeats."""
        row, column = row * (self.height > 1), column * (self.width > 1)
        return self.at(row, column) if row < self.height and column < self.width else NOT_AVAILABLE

    def spread(self, height: int, width: int) -> Iterable[Scalar]:
        if self.shape == (height, width):
            return map(self.filled.get, range(self.size))
        return (self.spread_at(row, column) for row in range(height) for column in range(width))

    def remember(self, work: Callable[..., T], *arguments: object) -> T:
        """`work(self, *arguments)`, done once however many rows of a list ask for it."""
        key = work, arguments
        result: T = self._memory.get(key, self)
        if result is self:
            result = work(self, *arguments)
            if isinstance(result, Grid):
                result.is_shared = self.is_shared
            # Holding on to each row's own array would take memory as the square of the rows.
            if all(each.is_shared for each in arguments if isinstance(each, Grid)):
                self._memory[key] = result
        return result

    def row(self, row: int) -> "Grid":
        return Grid.of(1, self.width, (self.at(row, column) for column in range(self.width)))

    def column(self, column: int) -> "Grid":
        width, filled = self.width, self.filled.items()
        return Grid(self.height, 1, {at // width: x for at, x in filled if at % width == column})


Operand = Scalar | Grid | Area

# Nearly every operand is one of these, so each conversion asks about them first.
_PLAIN = float, str, bool


def as_single(operand: Operand) -> Value | None:
    """One value, which may be an error or a blank."""
    if operand is None or isinstance(operand, _PLAIN):
        return operand
    if isinstance(operand, Grid) and operand.size == 1:
        operand = operand.at(0, 0)
    if isinstance(operand, Grid | Area):
        raise refusal("uses several values where one is expected, on which programs differ")
    if isinstance(operand, Unjudged):
        raise NoValueError(operand)
    return operand


def as_sound(operand: Operand) -> float | bool | str | None:
    """One value; an error ends the function."""
    if isinstance(operand, _PLAIN):
        return operand
    value = as_single(operand)
    if isinstance(value, ErrorValue):
        raise NoValueError(value)
    return value


_PLAIN_NUMBER = re.compile(rf" *[+-]?{NUMBER} *", re.ASCII)
_DATE_WORDS = re.compile(r"(?i)(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|[ap]m")
_FIGURES = re.compile(r"(?=.*\d)[\d\s.,/:%£$€()+EeT-]+")


def plain_number(text: str) -> float | None:
    return float(text) if _PLAIN_NUMBER.fullmatch(text) else None


def may_be_local_number(text: str) -> bool:
    """Whether some locale might read the text as a date, a time, a percentage or money."""
    return text.upper() in ("TRUE", "FALSE") or bool(_FIGURES.fullmatch(_DATE_WORDS.sub("", text)))


def as_number(operand: Operand) -> float:
    if type(operand) is float:
        return operand or 0.0  # not -0.0
    value = as_sound(operand)
    if not isinstance(value, str):
        return float(value or 0)
    if (number := plain_number(value)) is not None:
        return number
    if may_be_local_number(value):
        raise refusal(f'uses the text "{value}" as a number, whose meaning depends on the locale')
    raise NoValueError(BAD_VALUE)


def as_whole(operand: Operand) -> int:
    number = as_number(operand)
    is_exact = number.is_integer() and -1e15 < number < 1e15
    return int(number if is_exact else float(f"{number:.15g}"))


def as_truth(operand: Operand) -> bool:
    if type(operand) is bool:
        return operand
    value = as_sound(operand)
    if not isinstance(value, str):
        return bool(value)
    if may_be_local_number(value):
        raise refusal(f'uses the text "{value}" as a condition')
    raise NoValueError(BAD_VALUE)


def as_text(operand: Operand) -> str:
    if type(operand) is str:
        return operand
    value = as_sound(operand)
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if not isinstance(value, float):
        return value or ""
    text = f"{value + 0.0:.15g}"
    if "e" in text:
        raise refusal(f"turns {text} into text, which each spreadsheet program spells its own way")
    return text


def as_grid(operand: Operand) -> Grid:
    if not isinstance(operand, Grid):
        return Grid.of(1, 1, [as_sound(operand)])
    if operand.unjudged:
        raise NoValueError(operand.unjudged)
    return operand


def as_items(operand: Operand) -> Grid | Value | None:
    """An argument of SUM and its kind, which treat a reference unlike a value given directly."""
    return as_grid(operand) if isinstance(operand, Grid) else as_single(operand)


def as_branch(operand: Operand) -> Operand:
    """An argument that matters only if it is chosen."""
    return operand


def as_place(operand: Operand) -> Area:
    """A reference whose position is wanted, and not its values."""
    if isinstance(operand, Area):
        return operand
    if isinstance(operand, ErrorValue | Unjudged):
        raise NoValueError(operand)
    raise refusal("asks for the position or size of something other than a plain reference")
