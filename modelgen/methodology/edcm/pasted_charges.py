"""Warnings of a slip of unit in the tariffs and adders that are pasted from the CDCM."""

from modelgen.methodology.cdcm.pass_through import ADDERS, BAD_DEBT_ADDER, pays
from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import CIRCUITS_HV
from modelgen.methodology.tariffs import COMPONENTS, FIXED, RATE_1, RATE_2, RATE_3, Tariff, Use
from modelgen.tables import (
    UNCITED,
    Check,
    Expression,
    Input,
    Member,
    Suspects,
    absolute,
    across,
    fixed,
    flag,
    table,
    total,
    when,
)

# The limits are wide of every company's published tariffs from 2020/21 to 2027/28.
_OF_RATE_BEFORE = 0.002, 3
_CUSTOMERS = 1e5, 3e7  # who share the costs that an adder recovers

_LEAST, _MOST = Member("Least"), Member("Most")
_LIMITS = across("Limit", [_LEAST, _MOST])


def tariffs_in_proportion(tariffs: Input) -> Check:
    usual = fixed(
        "Usual fixed charges",
        "p/MPAN/day",
        UNCITED,
        "Used only to warn of a slip of unit.",
        lambda tariff, limit: _usual_fixed_charge(tariff)[limit == _MOST],
        rows=tariffs.rows,
        columns=_LIMITS,
    )

    def out_of_step(earlier: Member, later: Member) -> Expression:
        before, rate = absolute(tariffs[earlier]), absolute(tariffs[later])
        least, most = (each * before for each in _OF_RATE_BEFORE)
        return (before > 0) & (rate > 0) & ((rate < least) | (rate > most))

    # A surplus can take a fixed charge to zero, and below it by as much as the adders.
    charge = tariffs[FIXED]
    odd_charge = (charge > 0) & (charge < usual[_LEAST]) | (absolute(charge) > usual[_MOST])
    odd = table(
        "CDCM charge out of proportion",
        "no.",
        UNCITED,
        "The first column that is far from the unit rate before it or from the usual size, or 0.",
        when(
            out_of_step(RATE_1, RATE_2),
            2,
            when(out_of_step(RATE_2, RATE_3), 3, when(odd_charge, 4, 0)),
        ),
    )
    return Check(
        "CDCM tariffs are in proportion",
        "",
        total(odd),
        "Check the units of that charge and, for a unit rate, of the one before it. "
        f"'{odd.title}' gives its column.",
        warning=True,
        problem="Unusual size: a charge in the CDCM tariffs",
        suspects=Suspects(odd, numbered=COMPONENTS),
    )


def adders_match_costs(adders: Input, costs: Input) -> Check:
    """An adder is a cost shared among an area's customers, so each bounds the other."""
    liable = fixed(
        "Tariffs that pay each adder",
        "flag",
        UNCITED,
        "Used only to warn of a slip of unit.",
        lambda tariff, adder: int(pays(tariff.user, adder)),
        rows=adders.rows,
        columns=ADDERS,
    )
    due = absolute(total(liable, costs, over=ADDERS))
    each_pays = absolute(adders) * DAYS / 100
    fewest, most = _CUSTOMERS
    odd = table(
        "Adder out of proportion to its costs",
        "flag",
        UNCITED,
        f"1 where it would take under {fewest:,.0f} or over {most:,.0f} customers to pay them.",
        flag((due > 0) & (each_pays > 0) & ((due < fewest * each_pays) | (due > most * each_pays))),
        applies=lambda tariff: pays(tariff.user, BAD_DEBT_ADDER),
    )
    return Check(
        "Adders are in proportion to their costs",
        "",
        total(odd),
        f"Check the units of '{adders.title}' and of '{costs.title}'.",
        warning=True,
        problem="Unusual size: an adder against the costs that it recovers",
        suspects=Suspects(odd),
    )


def _usual_fixed_charge(tariff: Tariff) -> tuple[float, float]:
    user = tariff.user
    if user.supply == CIRCUITS_HV:
        return (1, 5e3) if user.generation else (20, 2e5 if tariff.band else 1e4)
    if user.use is Use.SITE_SPECIFIC:
        return 0.6, 2e4 if tariff.band else 2e3
    return 0.1, 2e3
