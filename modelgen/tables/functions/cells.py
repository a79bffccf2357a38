"""Functions that work cell by cell."""

import functools
import operator
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from modelgen.tables.axes import AnyAxis, DefinitionError, Direction
from modelgen.tables.expressions import (
    Array,
    Expression,
    Kind,
    Operand,
    RowNumber,
    as_expression,
    call,
    compare,
    divide,
    infix,
    of_kind,
    operation,
)
from modelgen.tables.functions.direct import direct_choice
from modelgen.tables.tokens import Binding
from modelgen.tables.views import View, as_view


def when(condition: Expression, then: Operand, otherwise: Operand) -> Expression:
    """IF. An error in the branch that is not taken does no harm."""
    kind = as_expression(then).kind
    error = "#VALUE!" if kind is Kind.TEXT else np.nan

    def choose(held: Array, first: Array, second: Array) -> Array:
        return np.where(held == 1, first, np.where(held == 0, second, error))

    operands = *of_kind(Kind.CONDITION, condition), *of_kind(kind, then, otherwise)
    return direct_choice(operation("IF({0},{1},{2})", choose, *operands, kind=kind))


def flag(condition: Expression) -> Expression:
    """1 or 0. Cells never hold TRUE or FALSE, which spreadsheet programs add up differently."""
    return when(condition, 1, 0)


def equal(left: Operand, right: Operand) -> Expression:
    """`=`. Text ignores letter case. Round a computed number first: programs differ on dust."""
    if as_expression(left).kind is Kind.NUMBER:
        return compare("=", np.equal, left, right)
    same = np.vectorize(lambda first, second: first.lower() == second.lower(), otypes=[float])
    first, second = of_kind(Kind.TEXT, left, right)
    return infix("=", same, Binding.COMPARISON, first, second, Kind.CONDITION)


def is_given(source: Expression) -> Expression:
    """Whether a cell holds a number, which tells an optional input's blank from its zero."""
    cell = replace(as_view(source), blank_as=np.nan)
    test = operation("ISNUMBER({0})", lambda x: np.isfinite(x) * 1.0, cell, kind=Kind.CONDITION)
    return replace(test, from_flags=lambda flags: equal(flags, 1))


def ratio(numerator: Operand, denominator: Operand, otherwise: Operand = 0) -> Expression:
    """A quotient, or `otherwise` where the denominator is zero."""
    return when(equal(denominator, 0), otherwise, as_expression(numerator) / denominator)


def add_up(terms: Iterable[Expression]) -> Expression:
    """a+b+c."""
    return functools.reduce(operator.add, terms)


def minimum(*operands: Operand) -> Expression:
    """MIN. As in a spreadsheet, a blank cell is passed over, and all blanks give zero."""
    return _extreme("MIN", np.minimum, np.inf, operands)


def maximum(*operands: Operand) -> Expression:
    """MAX. As in a spreadsheet, a blank cell is passed over, and all blanks give zero."""
    return _extreme("MAX", np.maximum, -np.inf, operands)


def absolute(value: Operand) -> Expression:
    return operation("ABS({0})", np.abs, *of_kind(Kind.NUMBER, value))


def square_root(value: Operand) -> Expression:
    return operation("SQRT({0})", np.sqrt, *of_kind(Kind.NUMBER, value))


def remainder(value: Operand, divisor: Operand) -> Expression:
    """MOD, for whole numbers."""
    return operation("MOD({0},{1})", np.mod, *of_kind(Kind.NUMBER, value, divisor))


def rounded(value: Operand, decimals: Operand) -> Expression:
    """ROUND: halves go away from zero."""
    return operation("ROUND({0},{1})", _round, *of_kind(Kind.NUMBER, value, decimals))


def joined(first: Operand, *others: Operand) -> Expression:
    """Texts end to end."""
    text, *rest = of_kind(Kind.TEXT, first, *others)
    for piece in rest:
        text = infix("&", np.add, Binding.JOIN, text, piece, Kind.TEXT)
    return text


def row_number(axis: AnyAxis) -> Expression:
    """1, 2, 3 down the whole of the table that is being defined."""
    if axis.direction is not Direction.DOWN:
        raise DefinitionError(f"axis '{axis.name}' does not run down")
    return RowNumber(axis)


def _round(value: Array, decimals: Array) -> Array:
    scale = 10.0**decimals
    scaled = np.abs(value) * scale
    # 1.005 is stored a hair under its decimal value; spreadsheets still round it up.
    whole = np.where(scaled < 2.0**48, np.floor(scaled * (1 + 2.0**-51) + 0.5), scaled)
    return np.asarray(divide(np.copysign(whole, value), scale) + 0.0)


def _extreme(name: str, pick: np.ufunc, blank: float, operands: Iterable[Operand]) -> Expression:
    def extreme(*values: Array) -> Array:
        found = functools.reduce(pick, values)
        return np.where(found == blank, 0.0, found)

    arguments = [
        replace(each, blank_as=blank) if isinstance(each, View) else each
        for each in of_kind(Kind.NUMBER, *operands)
    ]
    return operation(call(name, len(arguments)), extreme, *arguments)
