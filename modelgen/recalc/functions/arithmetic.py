"""Operators and functions of numbers."""

import math
from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial

import numpy as np

from modelgen.recalc.functions.signature import Function
from modelgen.recalc.library import from_library, kernel
from modelgen.recalc.operands import (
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
        raise NoValueError(BAD_NUMBER)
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
    if number.is_integer() and divisor.is_integer():
        return float(kernel("math", "MOD")(number, divisor))
    return subtract(number, _floor(number / divisor) * divisor)


def _quietly(function: Callable[..., object]) -> Callable[..., object]:
    def call(*numbers: float) -> object:
        with np.errstate(all="ignore"):  # A result that is not finite becomes #NUM!.
            return function(*numbers)

    return call


def _of_numbers(module: str, name: str, count: int, optional: int = 0) -> Function:
    return Function(_quietly(from_library(module, name)), (as_number,) * count, optional)


def _annuity(name: str) -> Function:
    """PMT, PV or FV: the library passes these on to numpy-financial."""
    solve = _quietly(from_library("financial", name))

    def body(
        rate: float, periods: float, sum_: float, other: float = 0, early: float = 0
    ) -> object:
        return solve(rate, periods, sum_, other, int(early != 0))

    return Function(body, (as_number,) * 5, optional=2)


_PAIR = (as_number, as_number)
_ROUNDING = (as_number, as_whole)
_OF_ONE_NUMBER = "ABS ACOS ASIN ATAN COS DEGREES EXP LN LOG10 RADIANS SIGN SIN SQRT TAN"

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
    "MOD": Function(_remainder, _PAIR),
    "PI": _of_numbers("math", "PI", 0),
    **{name: _of_numbers("math", name, 1) for name in _OF_ONE_NUMBER.split()},
    **{name: _annuity(name) for name in ("PMT", "PV", "FV")},
}
