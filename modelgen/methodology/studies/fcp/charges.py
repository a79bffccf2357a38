"""When each branch needs reinforcing, and the charge that pays for it (Annex 1, 7.6 to 9.6)."""

from typing import NamedTuple

from modelgen.methodology.studies.common import FCP, FCP_ANNEX
from modelgen.methodology.studies.fcp.inputs import (
    LOAD_KVAR,
    LOAD_KW,
    Branches,
    Groups,
    HybridParts,
)
from modelgen.methodology.studies.hybrids import blend
from modelgen.tables import (
    Check,
    Table,
    cite,
    equal,
    exponential,
    fixed,
    flag,
    highest,
    lookup,
    lowest,
    pointing_to,
    ratio,
    row_number,
    square_root,
    table,
    total,
    total_where,
    when,
)

RECOVERY_YEARS = fixed(
    "Period over which a reinforcement is paid for",
    "years",
    cite(FCP_ANNEX, "9.2"),
    "T in the charging formula.",
    10,
)


class Reinforcements(NamedTuple):
    needed: Table
    years: Table
    checks: tuple[Check, ...]


class GroupCharges(NamedTuple):
    shares: Table
    charge: Table
    demand: Table
    checks: tuple[Check, ...]


def reinforcements(branches: Branches) -> Reinforcements:
    timing = cite(FCP_ANNEX, "7.6")
    year = fixed(
        "Years from the charging year",
        "years",
        timing,
        "The charging year is year 0.",
        branches.years.index,
        columns=branches.years,
    )
    over = branches.first_outage.flows > branches.first_outage.rating
    if branches.second_outage:
        over |= branches.second_outage.flows > branches.second_outage.rating
    overloaded = table(
        "Overloaded", "flag", timing, "1 where a flow is over its rating.", flag(over)
    )
    candidates = table(
        "Year, if overloaded",
        "years",
        timing,
        "Otherwise the year after the study ends.",
        when(overloaded > 0, year, highest(year) + 1),
    )
    needed = table(
        "Reinforced within the study",
        "flag",
        cite(FCP_ANNEX, "7.7"),
        "A branch counts once, however often it is overloaded.",
        highest(overloaded, branches.years),
    )
    years = table(
        "Years to reinforcement",
        "years",
        timing,
        "The first year with an overload, or the year after the study ends.",
        lowest(candidates, branches.years),
    )
    already = table(
        "Overloaded from the start",
        "flag",
        timing,
        "1 for a branch with a cost that is overloaded in the charging year.",
        flag(equal(years, 0) & (branches.cost > 0)),
    )
    check = Check(
        "No branch is overloaded in the charging year",
        "branches",
        total(already),
        "It is charged for as if reinforced at once. Check its rating and contingencies.",
        warning=True,
        problem="A branch is overloaded in the charging year",
    )
    return Reinforcements(needed, years, (check,))


def group_charges(groups: Groups, branches: Branches, due: Reinforcements) -> GroupCharges:
    formula = cite(FCP_ANNEX, "9.2")
    demand = table(
        "Group demand",
        "kVA",
        formula,
        "D in the charging formula: the group's load, without losses or generation.",
        square_root(groups.demand[LOAD_KW] ** 2 + groups.demand[LOAD_KVAR] ** 2),
    )
    rate = table(
        "Recovery rate",
        "%",
        formula,
        "The yearly payment that repays £1 over the period, with continuous interest.",
        FCP.discount_rate / (1 - exponential(-(FCP.discount_rate * RECOVERY_YEARS))),
    )
    yearly = table(
        "Cost to recover in the charging year",
        "£/year",
        formula,
        "The charging formula with its growth rate put in, which cancels the later demand C.",
        due.needed * rate * branches.cost * exponential(-(2 * FCP.discount_rate * due.years)),
    )
    payers = table(
        "Demand that pays for the branch",
        "kVA",
        cite(FCP_ANNEX, "9.1"),
        "That of the branch's own group.",
        when(branches.group > 0, lookup(demand, row=branches.group), 0),
    )
    shares = table(
        "Charge for the branch",
        "£/kVA/year",
        formula,
        "Its cost for the year over its group's demand.",
        ratio(yearly, payers),
    )
    charge = table(
        "Charge 1 for the group's own branches",
        "£/kVA/year",
        cite(FCP_ANNEX, "9.1–9.2"),
        "The EDCM adds the charges of the parent and the grandparent.",
        total_where(shares, branches.group, row_number(groups.listed.rows)),
    )
    unpaid = table(
        "Cost that no demand pays for",
        "£/year",
        formula,
        "Where a branch is in no group, or in one without load.",
        when(payers > 0, 0, yearly),
    )
    check = Check(
        "Every reinforcement has demand to pay for it",
        "£/year",
        total(unpaid),
        "A branch with a cost is overloaded, but its group has no load: it is in no charge.",
        warning=True,
        problem="A reinforcement has no demand to pay for it",
    )
    return GroupCharges(shares, charge, groups.demand, (check,))


def with_hybrids(groups: Groups, parts: HybridParts, own: GroupCharges) -> GroupCharges:
    citation = cite(FCP_ANNEX, "9.4–9.6")
    mix = blend(groups.listed, parts.hybrid, parts.group, parts.weight, citation)
    about = "A hybrid takes the weighted average of its parts."
    charge = table(
        "Charge 1, with hybrids",
        "£/kVA/year",
        citation,
        about,
        own.charge + mix.average(own.charge),
    )
    demand = table(
        "Demand, with hybrids", "", citation, about, own.demand + mix.average(own.demand)
    )
    return GroupCharges(own.shares, charge, demand, ())


def within_reach(groups: Groups, charge: Table) -> Check:
    """The EDCM stops at a site's grandparent, but 132/66/33/11 kV makes four levels of group."""
    citation = cite(17, "6.1–6.2")
    row: Table = groups.parent
    for kin in ("Grandparent", "Great-grandparent"):
        above = when(row > 0, lookup(groups.parent, row=row), 0)
        row = table(f"{kin} group", "no.", citation, "Its row number, or 0 if none.", above)
        row = pointing_to(groups.listed.names, row)
    missed = table(
        "Charge 1 out of the EDCM's reach",
        "£/kVA/year",
        citation,
        "That of the great-grandparent, which a site in the group would not pay.",
        when(row > 0, lookup(charge, row=row), 0),
    )
    return Check(
        "No charge 1 is more than two groups above another",
        "£/kVA/year",
        highest(missed),
        "The EDCM applies only three levels of group, so sites at a fourth would miss a charge.",
        warning=True,
        problem="A charge 1 is more than two groups above another",
    )
