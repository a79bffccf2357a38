"""Annuities, discounting and depreciation. The library passes most on to numpy-financial."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import log, log1p

import numpy as np

from modelgen.evaluator.functions.aggregates import Item, all_numbers
from modelgen.evaluator.functions.arithmetic import of_numbers, quietly, subtract
from modelgen.evaluator.functions.dates import as_day
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.library import from_library
from modelgen.evaluator.operands import Grid, as_grid, as_items, as_number, refusal

# Beyond this, a payment's principal is the difference of two numbers that are nearly the same.
_MOST_GROWTH = 1000
# Outside these, a program's search may give up.
_LOWEST_RATE, _HIGHEST_RATE = -0.5, 10


def _annuity(name: str, needed: int = 3) -> Function:
    """After those needed come a closing sum, and whether payments are made in advance."""
    solve = quietly(from_library("financial", name))

    def body(*numbers: float) -> object:
        rate = numbers[0]
        if rate <= -1:
            raise refusal("has a rate of -100% or less, on which programs differ")
        if name == "PPMT" and abs(numbers[2] * log1p(rate)) > log(_MOST_GROWTH):
            raise refusal("splits a payment at so much interest that programs differ")
        closing, early = (*numbers[needed:], 0.0, 0.0)[:2]
        return solve(*numbers[:needed], closing, int(early != 0))

    return Function(body, (as_number,) * (needed + 2), optional=2)


_PAYMENT, _PRINCIPAL, _PERIODS = _annuity("PMT"), _annuity("PPMT", needed=4), _annuity("NPER")


def _interest(rate: float, period: float, *others: float) -> float:
    """The library's is #NUM! for many loans that are sound."""
    principal = _PRINCIPAL.body(rate, period, *others)
    return subtract(_PAYMENT.body(rate, *others), principal)


def _periods(rate: float, payment: float, sum_: float, closing: float = 0, *early: float) -> object:
    if payment == 0 and 0 in (rate, sum_):
        raise refusal("counts the periods of an annuity that never changes")
    # At a rate of zero, the library's loses the sign.
    return (
        _PERIODS.body(rate, payment, sum_, closing, *early) if rate else -(sum_ + closing) / payment
    )


def _discounted(rate: float, flows: Sequence[float], years: Sequence[float]) -> float:
    if rate <= -1:
        raise refusal("discounts at -100% or less, on which programs differ")
    return float(sum(flow / (1 + rate) ** at for flow, at in zip(flows, years, strict=True)))


def _present_value(rate: float, *items: Item) -> float:
    flows = all_numbers(items)
    return _discounted(rate, flows, range(1, len(flows) + 1))


def _dated_present_value(rate: float, amounts: Grid, dates: Grid) -> float:
    flows, days = all_numbers([amounts]), list(map(as_day, all_numbers([dates])))
    if not (len(flows) == amounts.size == len(days) == dates.size and days[0] == min(days)):
        raise refusal("gives XNPV a gap, or a date before the first")
    if rate <= 0:
        raise refusal("gives XNPV a rate that is not positive, on which programs differ")
    return _discounted(rate, flows, [(day - days[0]) / 365 for day in days])


def _only_rate(flows: Sequence[float], rate: object) -> float:
    """With one change of sign there is one rate, so a program's search cannot end at another."""
    signs = [flow > 0 for flow in flows if flow]
    changes = sum(one != other for one, other in pairwise(signs))
    if changes != 1 or not (isinstance(rate, float) and rate > -1):
        raise refusal("seeks a rate of return where there may be none, or several")
    if not _LOWEST_RATE < rate < _HIGHEST_RATE:
        raise refusal("seeks a rate of return so extreme that programs differ")
    return rate


def _rate_of_return(amounts: Grid, _guess: float = 0.1) -> float:
    flows = all_numbers([amounts])
    return _only_rate(flows, from_library("financial", "IRR")(np.array(flows)))


def _annuity_rate(
    periods: float, payment: float, sum_: float, closing: float = 0, early: float = 0, *guess: float
) -> float:
    first = payment * (early != 0)
    flows = [sum_ + first, payment * (periods > 1), payment - first + closing]
    solve = quietly(from_library("financial", "RATE"))
    return _only_rate(flows, solve(periods, payment, sum_, closing, int(early != 0), *guess))


FUNCTIONS = {
    **{name: _annuity(name) for name in ("PMT", "PV", "FV")},
    "PPMT": _PRINCIPAL,
    "IPMT": replace(_PRINCIPAL, body=_interest),
    "NPER": replace(_PERIODS, body=_periods),
    "NPV": Function(_present_value, (as_number, as_items), repeated=1),
    "XNPV": Function(_dated_present_value, (as_number, as_grid, as_grid)),
    "IRR": Function(_rate_of_return, (as_grid, as_number), optional=1),
    "RATE": Function(_annuity_rate, (as_number,) * 6, optional=3),
    "SLN": of_numbers("financial", "SLN", 3),
    "EFFECT": of_numbers("financial", "EFFECT", 2),
    "NOMINAL": of_numbers("financial", "NOMINAL", 2),
}
