"""Operators and functions of numbers."""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial

import numpy as np

from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.library import from_library, kernel
from modelgen.evaluator.operands import (
    BAD_NUMBER,
    DIVISION_BY_ZERO,
    NoValueError,
    as_number,
    as_single,
    as_whole,
    refusal,
)

# LibreOffice takes numbers this close, in proportion, to be the same.
_SAME = 2.0**-48
_EXACT_INTEGERS = 2.0**53
# Excel gives an error beyond about the first, and zero beyond the second.
_LARGEST_QUOTIENT = 1.1259e12
_SMALLEST_EXPONENT = -708

_plus, _times, _over = (kernel("operators", sign) for sign in "+*/")


def without_residue(total: float, term: float) -> float:
    """Zero, if the total is only what binary arithmetic leaves when a term cancels the rest."""
    if abs(total) >= abs(term) * _SAME:
        return total
    is_exact = total.is_integer() and term.is_integer() and abs(term) < _EXACT_INTEGERS
    return total if is_exact else 0.0


def _add(left: float, right: float) -> float:
    return without_residue(_plus(left, right), right)


def subtract(left: float, right: float) -> float:
    return without_residue(_plus(left, -right), right)


def _divide(left: float, right: float) -> object:
    return _over(left, right) if right else DIVISION_BY_ZERO


def _power(base: float, exponent: float) -> float:
    if base == 0 and exponent == 0:
        raise refusal("raises 0 to the power 0, on which spreadsheet programs differ")
    if base < 0 and not exponent.is_integer():
        if subtract(abs(1 / exponent) % 2, 1.0) == 0:
            raise refusal("takes an odd root of a negative number")
        raise NoValueError(BAD_NUMBER)
    if base == 0 and exponent < 0:
        raise NoValueError(DIVISION_BY_ZERO)
    return float(kernel("operators", "^")(base, exponent))


def round_decimal(number: float, places: int = 0, rule: str = ROUND_HALF_UP) -> float:
    """Round the decimal of 15 digits that a spreadsheet shows, and not its binary neighbour."""
    if number.is_integer() and places >= 0:
        return number
    places = max(-400, min(places, 400))
    shown = Decimal(f"{number:.15g}")
    return float(shown.scaleb(places).to_integral_value(rule).scaleb(-places)) + 0.0


def _floor(number: float) -> float:
    return number if number.is_integer() else float(math.floor(float(f"{number:.15g}")))


def _remainder(number: float, divisor: float) -> float:
    if divisor == 0:
        raise NoValueError(DIVISION_BY_ZERO)
    if abs(number) >= _LARGEST_QUOTIENT * abs(divisor):
        raise refusal("gives MOD a divisor so small that programs differ")
    if number.is_integer() and divisor.is_integer():
        return float(kernel("math", "MOD")(number, divisor))
    remainder = subtract(number, _floor(number / divisor) * divisor)
    if not (divisor.is_integer() or math.isclose(remainder, number % divisor, rel_tol=1e-13)):
        raise refusal("gives MOD a fraction whose remainder differs between programs")
    return remainder


def _exponential(number: float) -> object:
    if number < _SMALLEST_EXPONENT:
        raise refusal("takes EXP of a number so far below zero that programs differ")
    return quietly(from_library("math", "EXP"))(number)


def quietly(function: Callable[..., object]) -> Callable[..., object]:
    def call(*numbers: float) -> object:
        with np.errstate(all="ignore"):  # A result that is not finite becomes #NUM!.
            return function(*numbers)

    return call


def of_numbers(module: str, name: str, count: int, optional: int = 0) -> Function:
    return Function(quietly(from_library(module, name)), (as_number,) * count, optional)


def _to_multiple(rule: str) -> Function:
    """The library's divide in binary, so that its FLOOR(0.3,0.1) is 0.2."""

    def body(number: float, step: float) -> float:
        if step == 0 or (number != 0 and (number < 0) != (step < 0)):
            raise refusal("rounds to a multiple of zero or of another sign, where programs differ")
        steps = number / step
        if rule == ROUND_HALF_UP and (step * 1024) % 1 and round(steps % 1, 9) == 0.5:
            raise refusal("gives MROUND a decimal half, whose direction Excel leaves undefined")
        return round_decimal(steps, 0, rule) * step

    return Function(body, _PAIR)


def _to_any_multiple(rule: str) -> Function:
    def body(number: float, step: float = 1.0) -> float:
        return round_decimal(number / abs(step), 0, rule) * abs(step) if step else 0.0

    return Function(body, _PAIR, optional=1)


def _logarithm(number: float, base: float = 10.0) -> object:
    if min(number, base) <= 0:
        return BAD_NUMBER
    return _divide(math.log10(number), math.log10(base))


_PAIR = (as_number, as_number)
_ROUNDING = (as_number, as_whole)
_OF_ONE_NUMBER = (
    "ABS ACOS ASIN ATAN COS COSH DEGREES EVEN LN LOG10 ODD RADIANS SIGN SIN SINH SQRT TAN TANH"
)

FUNCTIONS = {
    "+": Function(_add, _PAIR, is_operator=True),
    "-": Function(subtract, _PAIR, is_operator=True),
    "*": Function(_times, _PAIR, is_operator=True),
    "/": Function(_divide, _PAIR, is_operator=True),
    "^": Function(_power, _PAIR),
    "%": Function(kernel("operators", "%"), (as_number,)),
    "U-": Function(kernel("operators", "U-"), (as_number,)),
    "U+": Function(kernel("operators", "U+"), (as_single,)),
    "POWER": Function(_power, _PAIR),
    "ROUND": Function(round_decimal, _ROUNDING),
    "ROUNDUP": Function(partial(round_decimal, rule=ROUND_UP), _ROUNDING),
    "ROUNDDOWN": Function(partial(round_decimal, rule=ROUND_DOWN), _ROUNDING),
    "TRUNC": Function(partial(round_decimal, rule=ROUND_DOWN), _ROUNDING, optional=1),
    "INT": Function(_floor, (as_number,)),
    "CEILING": _to_multiple(ROUND_UP),
    "FLOOR": _to_multiple(ROUND_DOWN),
    "MROUND": _to_multiple(ROUND_HALF_UP),
    "CEILING.MATH": _to_any_multiple(ROUND_CEILING),
    "FLOOR.MATH": _to_any_multiple(ROUND_FLOOR),
    "LOG": Function(_logarithm, _PAIR, optional=1),
    "ATAN2": of_numbers("math", "ATAN2", 2),
    "MOD": Function(_remainder, _PAIR),
    "EXP": Function(_exponential, (as_number,)),
    "PI": of_numbers("math", "PI", 0),
    **{name: of_numbers("math", name, 1) for name in _OF_ONE_NUMBER.split()},
}
