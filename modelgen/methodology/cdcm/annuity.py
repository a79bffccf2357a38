"""The annuity that turns asset values into yearly costs (¶57, table 3)."""

from typing import NamedTuple

from modelgen.tables import (
    Check,
    Member,
    Range,
    Table,
    cite,
    count,
    down,
    equal,
    fixed,
    flag,
    highest,
    input_table,
    is_given,
    ratio,
    rounded,
    table,
    when,
)

_TABLE_3 = cite(16, "57")

GEARING, DEBT = Member("Gearing"), Member("Pre-tax cost of debt")
EQUITY, TAX = Member("Post-tax cost of equity"), Member("Corporation tax rate")
_TERMS = down("Term", [GEARING, DEBT, EQUITY, TAX])

RATE_OF_RETURN = input_table(
    "rate_of_return",
    "Rate of return, if typed",
    "%",
    _TABLE_3,
    "Pre-tax and real. Leave it blank to calculate it from the cost of capital terms.",
    Range(0, 0.5),
    optional=True,
    usual=Range(0.01, 0.15),
)
COST_OF_CAPITAL = input_table(
    "cost_of_capital",
    "Cost of capital terms",
    "%",
    _TABLE_3,
    "Used when no rate of return is typed. Give all four.",
    Range(-0.1, 0.99),
    rows=_TERMS,
    optional=True,
)
ANNUITY_YEARS = input_table(
    "annuity_period",
    "Annuity period",
    "years",
    _TABLE_3,
    "40 years in the methodology.",
    Range(1, 200),
    prescribed=40,
)
ANNUITY_INPUTS = (RATE_OF_RETURN, COST_OF_CAPITAL, ANNUITY_YEARS)


class Annuity(NamedTuple):
    rate_of_return: Table
    rate: Table
    checks: tuple[Check, ...]


def annuity() -> Annuity:
    decimals = fixed(
        "Decimal places of the cost of capital",
        "count",
        _TABLE_3,
        "Two places of a percentage are four of a fraction.",
        4,
    )
    terms = table("Cost of capital terms", "%", _TABLE_3, "As entered.", COST_OF_CAPITAL)
    gearing = terms[GEARING]
    cost_of_capital = table(
        "Weighted average cost of capital",
        "%",
        _TABLE_3,
        "Debt and pre-tax equity, weighted by gearing, then rounded.",
        rounded(
            gearing * terms[DEBT] + (1 - gearing) * ratio(terms[EQUITY], 1 - terms[TAX]), decimals
        ),
    )
    typed = is_given(RATE_OF_RETURN)
    rate = table(
        "Rate of return",
        "%",
        _TABLE_3,
        "The typed rate if there is one, otherwise the cost of capital.",
        when(typed, RATE_OF_RETURN, cost_of_capital),
    )
    discount = table(
        "Discount over the annuity period",
        "%",
        _TABLE_3,
        "The share of its value that £1 loses by being paid at the end of the period.",
        1 - (1 + rate) ** -ANNUITY_YEARS,
    )
    annuity_rate = table(
        "Annuity rate",
        "%",
        _TABLE_3,
        "The level yearly payment that repays £1 with its return.",
        when(equal(rate, 0), 1 / ANNUITY_YEARS, rate / discount),
    )
    # Four zeros are how blanks arrive when they are pasted from formulas.
    complete = (count(COST_OF_CAPITAL) >= len(_TERMS)) & (highest(terms) > 0)
    checks = (
        Check(
            "There is a rate of return",
            "",
            flag(~typed & ~complete),
            "Give the rate of return, or all four cost of capital terms.",
            refuses=RATE_OF_RETURN,
        ),
        Check(
            "The typed rate of return is the cost of capital",
            "",
            flag(typed & complete & ~equal(rounded(rate, decimals), cost_of_capital)),
            "The typed rate is used, and the cost of capital terms give another. Clear one.",
            warning=True,
            problem="The typed rate of return differs from the cost of capital",
        ),
    )
    return Annuity(rate, annuity_rate, checks)
