"""Expressions: what a table is made of. Each has a numpy value and a formula."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache
from typing import TYPE_CHECKING, Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from modelgen.tables.axes import AnyAxis, DefinitionError, Direction, common_axis
from modelgen.tables.tokens import Binding, OwnRowNumber, Token, tables_in

if TYPE_CHECKING:
    from modelgen.tables.definitions import Table
    from modelgen.tables.values import Values

# Shaped (any scenario dimensions, rows or 1, columns or 1). Text has dtype object.
# A value that is not finite stands for an error in the cell.
Array = NDArray[Any]


class Kind(Enum):
    NUMBER = "number"
    TEXT = "text"
    CONDITION = "condition"


class Expression:
    """Operators broadcast by axis. Use `equal` for `=`, and `&`, `|`, `~` on conditions.

    None ever changes. The commonest kinds are not frozen only because that makes them slow to make.
    """

    rows: AnyAxis | None
    columns: AnyAxis | None
    kind: Kind
    __array_ufunc__ = None

    def compute(self, values: Values) -> Array:
        raise NotImplementedError

    def tokens(self) -> list[Token]:
        raise NotImplementedError

    def rewired(self, swaps: Mapping[Table, Table]) -> Expression:
        """The same expression, reading other tables."""
        return self

    @property
    def binding(self) -> Binding:
        return Binding.ATOM

    def as_operand(self) -> Expression:
        return self

    def tables_read(self) -> Iterator[Table]:
        return tables_in(self.as_operand().tokens())

    def axis(self, direction: Direction) -> AnyAxis | None:
        return self.rows if direction is Direction.DOWN else self.columns

    def __bool__(self) -> NoReturn:
        raise DefinitionError("a table has no truth value in Python: branch in cells with `when`")

    def __add__(self, other: Operand) -> Expression:
        return _arithmetic("+", np.add, Binding.SUM, self, other)

    def __radd__(self, other: Operand) -> Expression:
        return _arithmetic("+", np.add, Binding.SUM, other, self)

    def __sub__(self, other: Operand) -> Expression:
        return _arithmetic("-", np.subtract, Binding.SUM, self, other)

    def __rsub__(self, other: Operand) -> Expression:
        return _arithmetic("-", np.subtract, Binding.SUM, other, self)

    def __mul__(self, other: Operand) -> Expression:
        return _arithmetic("*", np.multiply, Binding.PRODUCT, self, other)

    def __rmul__(self, other: Operand) -> Expression:
        return _arithmetic("*", np.multiply, Binding.PRODUCT, other, self)

    def __truediv__(self, other: Operand) -> Expression:
        return _arithmetic("/", divide, Binding.PRODUCT, self, other)

    def __rtruediv__(self, other: Operand) -> Expression:
        return _arithmetic("/", divide, Binding.PRODUCT, other, self)

    def __pow__(self, other: Operand) -> Expression:
        # Python and spreadsheets group a chain of powers in opposite ways.
        base, power = (_bracket(side, Binding.ATOM) for side in of_kind(Kind.NUMBER, self, other))
        return operation("{0}^{1}", np.power, base, power, binding=Binding.POWER)

    def __neg__(self) -> Expression:
        # Loosest of all, so bracketed wherever it is used: evaluators disagree on 1+-A1^2.
        (value,) = of_kind(Kind.NUMBER, self)
        return operation(
            "-{0}", np.negative, _bracket(value, Binding.ATOM), binding=Binding.COMPARISON
        )

    def __lt__(self, other: Operand) -> Expression:
        return compare("<", np.less, self, other)

    def __le__(self, other: Operand) -> Expression:
        return compare("<=", np.less_equal, self, other)

    def __gt__(self, other: Operand) -> Expression:
        return compare(">", np.greater, self, other)

    def __ge__(self, other: Operand) -> Expression:
        return compare(">=", np.greater_equal, self, other)

    def __and__(self, other: Expression) -> Expression:
        return _logic("AND", np.minimum, self, other)

    def __or__(self, other: Expression) -> Expression:
        return _logic("OR", np.maximum, self, other)

    def __invert__(self) -> Expression:
        (test,) = of_kind(Kind.CONDITION, self)
        return operation("NOT({0})", lambda held: 1 - held, test, kind=Kind.CONDITION)


Operand = Expression | float | str


@dataclass(eq=False)
class Literal(Expression):
    value: float | str
    kind: Kind
    rows: AnyAxis | None = None
    columns: AnyAxis | None = None

    def compute(self, values: Values) -> Array:
        return np.array([[self.value]], dtype=object if self.kind is Kind.TEXT else float)

    def tokens(self) -> list[Token]:
        if isinstance(self.value, str):
            return ['"' + self.value.replace('"', '""') + '"']
        return [_numeral(self.value)]

    @property
    def binding(self) -> Binding:
        negative = not isinstance(self.value, str) and self.value < 0
        return Binding.COMPARISON if negative else Binding.ATOM


@dataclass(frozen=True, eq=False)
class RowNumber(Expression):
    rows: AnyAxis
    columns: AnyAxis | None = None
    kind: Kind = Kind.NUMBER

    @property
    def numbers(self) -> Array:
        return np.arange(1.0, len(self.rows) + 1)[:, np.newaxis]

    def compute(self, values: Values) -> Array:
        return self.numbers

    def tokens(self) -> list[Token]:
        return [OwnRowNumber()]


@dataclass(eq=False)
class Operation(Expression):
    """A formula template, with `{0}` for the first operand, beside its numpy function."""

    template: str
    function: Callable[..., Array]
    operands: tuple[Expression, ...]
    rows: AnyAxis | None
    columns: AnyAxis | None
    kind: Kind
    holds: Binding
    # Set where the operation asks which cells are blank: the same question, put to flags of 1 or 0.
    from_flags: Callable[[Expression], Expression] | None = None

    def compute(self, values: Values) -> Array:
        return self.function(*[operand.compute(values) for operand in self.operands])

    def tokens(self) -> list[Token]:
        tokens: list[Token] = []
        for piece in _pieces(self.template):
            if isinstance(piece, str):
                tokens.append(piece)
            else:
                tokens += self.operands[piece].tokens()
        return tokens

    def rewired(self, swaps: Mapping[Table, Table]) -> Operation:
        return replace(self, operands=tuple([each.rewired(swaps) for each in self.operands]))

    @property
    def binding(self) -> Binding:
        return self.holds


@cache
def _numeral(number: float) -> str:
    # Never 1E-09, which some programs misread, nor -0.
    return np.format_float_positional(number + 0.0, 16, fractional=False, trim="-")


@cache
def _pieces(template: str) -> tuple[str | int, ...]:
    """A template's texts, and the numbers of the operands between them."""
    parts = enumerate(template.replace("}", "{").split("{"))
    return tuple(int(part) if index % 2 else part for index, part in parts if part)


def operation(
    template: str,
    function: Callable[..., Array],
    *operands: Expression,
    kind: Kind = Kind.NUMBER,
    binding: Binding = Binding.ATOM,
) -> Operation:
    rows = columns = None
    for operand in operands:
        if operand.rows is not None and operand.rows is not rows:
            rows = common_axis((rows, operand.rows))
        if operand.columns is not None and operand.columns is not columns:
            columns = common_axis((columns, operand.columns))
    return Operation(template, function, operands, rows, columns, kind, binding)


def call(name: str, count: int) -> str:
    """The template of a function with `count` arguments."""
    return f"{name}({','.join(f'{{{number}}}' for number in range(count))})"


def as_expression(operand: Operand) -> Expression:
    if isinstance(operand, Expression):
        return operand.as_operand()
    if isinstance(operand, str):
        return Literal(operand, Kind.TEXT)
    return Literal(float(operand), Kind.NUMBER)


def of_kind(kind: Kind, *operands: Operand) -> list[Expression]:
    expressions = [as_expression(operand) for operand in operands]
    for expression in expressions:
        if expression.kind is not kind:
            raise DefinitionError(f"a {expression.kind.value} is used where a {kind.value} is due")
    return expressions


def infix(
    symbol: str,
    function: Callable[..., Array],
    binding: Binding,
    left: Expression,
    right: Expression,
    kind: Kind = Kind.NUMBER,
) -> Expression:
    # The right side keeps its brackets even in a+(b+c), so that numpy and cells round alike.
    sides = _bracket(left, binding), _bracket(right, Binding(binding + 1))
    return operation("{0}" + symbol + "{1}", function, *sides, kind=kind, binding=binding)


def compare(symbol: str, test: Callable[..., Array], left: Operand, right: Operand) -> Expression:
    def holds(first: Array, second: Array) -> Array:
        return np.where(np.isfinite(first) & np.isfinite(second), test(first, second), np.nan)

    first, second = of_kind(Kind.NUMBER, left, right)
    return infix(symbol, holds, Binding.COMPARISON, first, second, Kind.CONDITION)


def divide(numerator: Array, denominator: Array) -> Array:
    # Infinity could come back as a plausible zero further on, where a cell stays an error.
    return np.where(denominator == 0, np.nan, numerator / denominator)


def _arithmetic(
    symbol: str, function: Callable[..., Array], binding: Binding, left: Operand, right: Operand
) -> Expression:
    first, second = of_kind(Kind.NUMBER, left, right)
    return infix(symbol, function, binding, first, second)


def _logic(name: str, combine: np.ufunc, left: Expression, right: Expression) -> Expression:
    def fold(*held: Array) -> Array:
        return np.asarray(combine.reduce(np.broadcast_arrays(*held)))

    tests: list[Expression] = []
    for side in of_kind(Kind.CONDITION, left, right):
        if isinstance(side, Operation) and side.template.startswith(name):
            tests += side.operands
        else:
            tests.append(side)
    return operation(call(name, len(tests)), fold, *tests, kind=Kind.CONDITION)


def _bracket(operand: Expression, needed: Binding) -> Expression:
    if operand.binding >= needed:
        return operand
    return operation("({0})", lambda value: value, operand, kind=operand.kind)
