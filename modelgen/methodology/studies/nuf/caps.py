"""Caps and collars, from the past factors of every area (¶18.3 to 18.8)."""

from typing import NamedTuple

from modelgen.methodology.constants import DUST_DECIMALS
from modelgen.methodology.edcm.terms import CATEGORIES, EHV_LEVELS, cite_17_and_18
from modelgen.methodology.identity import YEAR
from modelgen.methodology.lists import NamedList
from modelgen.methodology.studies.lists import study_list
from modelgen.methodology.studies.outline import Contents
from modelgen.tables import (
    NOT_NEGATIVE,
    POSITIVE,
    Check,
    Expression,
    Input,
    Member,
    Options,
    Range,
    Result,
    Table,
    count_where,
    down,
    equal,
    fixed,
    flag,
    input_table,
    is_given,
    lookup,
    maximum,
    ranked,
    ratio,
    remainder,
    rounded,
    row_number,
    stack,
    table,
    total,
    total_where,
    when,
    whole_part,
)

SHEET = "Past factor inputs"
_METHOD, _TIMETABLE, _AVERAGE = (
    cite_17_and_18("18.4"),
    cite_17_and_18("18.6"),
    cite_17_and_18("18.7"),
)

COLLAR, CAP = Member("Collar"), Member("Cap")
LIMITS = down("Limit", [COLLAR, CAP])
_YEARS_BACK = down("Year averaged", [Member(f"Year t-{back}") for back in (1, 2, 3)])

TYPED_LIMITS = input_table(
    "typed_limits",
    "Collars and caps to fall back on",
    "ratio",
    _METHOD,
    "Used only where no past factor is on that side of 1.",
    POSITIVE,
    rows=LIMITS,
    columns=EHV_LEVELS,
    optional=True,
)
_PERCENTILES = fixed(
    "Percentile of each limit",
    "%",
    _METHOD,
    "Of the factors below 1, and of those above 1.",
    {COLLAR: 0.15, CAP: 0.85}.get,
    rows=LIMITS,
)
_FIRST_YEAR = fixed("First year of the cycle", "year", _TIMETABLE, "2017/18.", 2017)
_CYCLE = fixed("Years between recalculations", "years", _TIMETABLE, "Also those averaged.", 3)
_USES = fixed(
    "Levels that each customer category uses",
    "flag",
    cite_17_and_18("15.9"),
    "By capacity, or by consumption at peak time.",
    lambda category, level: int(level in (category.connection, *category.upstream)),
    rows=CATEGORIES,
    columns=EHV_LEVELS,
)


class Past(NamedTuple):
    sites: NamedList
    listed: NamedList
    site: Input
    year: Input
    category: Input
    defaulted: Input
    factors: Input


class CapStep(NamedTuple):
    found: Table
    checks: tuple[Check, ...]


def caps_and_collars(options: Options) -> Contents:
    past = _inputs(options)
    averages = _averages(past)
    limits = _limits(past, averages.found)
    shown = table(
        "Collars and caps",
        "ratio",
        cite_17_and_18("18.5"),
        "The same for every area.",
        limits.found,
    )
    result = Result("Caps_And_Collars", (shown,), tuple(each.name for each in EHV_LEVELS), "limit")
    return Contents(
        inputs={SHEET: ("The factors of all areas' EDCM sites in earlier years.", past)},
        calculations={
            "Average factors": ("Each site's factors over three years.", averages),
            "Percentiles": ("Of the averages on each side of 1.", limits),
        },
        results={"Caps and collars": ("The limits on factors in demand scaling.", result)},
    )


def _inputs(options: Options) -> Past:
    sites = study_list(options, "past_site", "Site in any area", SHEET, _METHOD, "Each once.")
    years = study_list(options, "past_factor", "Site and year", SHEET, _AVERAGE, "Each once.")
    return Past(
        sites,
        years,
        years.reference("site", "Site of the factors", _AVERAGE, sites),
        years.column(
            "year", "Year of the factors", "year", _AVERAGE, "2019 for 2019/20.", YEAR.allowed
        ),
        years.column(
            "category",
            "Customer category",
            "no.",
            cite_17_and_18("15.6"),
            "Its row number in the table of levels that each category uses.",
            Range(1, len(CATEGORIES), whole=True),
        ),
        years.column(
            "defaulted",
            "Generation-dominated",
            "flag",
            cite_17_and_18("15.13"),
            "1 if the site had the collars as its factors. These are left out.",
            Range(0, 1, whole=True),
        ),
        years.column(
            "values", "Past factors", "ratio", _AVERAGE, "Uncapped.", NOT_NEGATIVE, EHV_LEVELS
        ),
    )


def _averages(past: Past) -> CapStep:
    reset = table(
        "Year of the latest recalculation",
        "year",
        _TIMETABLE,
        "Year t, whose limits hold for the charging year.",
        YEAR - remainder(YEAR - _FIRST_YEAR, _CYCLE),
    )
    first = table("First year averaged", "year", _AVERAGE, "Year t-3.", reset - _CYCLE)
    in_window = table(
        "Factors are averaged",
        "flag",
        _AVERAGE,
        "1 for years t-3 to t-1, unless the factors were defaults.",
        flag((past.year >= first) & (past.year < reset) & equal(past.defaulted, 0)),
    )
    counted = table(
        "Factor counts",
        "flag",
        _METHOD,
        "1 if the site's category used the level in such a year.",
        in_window * lookup(_USES, row=past.category),
    )
    kept = table("Factor that counts", "ratio", _METHOD, "Otherwise zero.", counted * past.factors)
    site = row_number(past.sites.rows)
    years = table(
        "Years with a factor",
        "count",
        _AVERAGE,
        "For the site, at the level.",
        total_where(counted, past.site, site),
    )
    averages = table(
        "Average factor",
        "ratio",
        _AVERAGE,
        "Over the years that the site has. Zero if it has none.",
        ratio(total_where(kept, past.site, site), years),
    )
    absent = table(
        "Year without any factors",
        "flag",
        _AVERAGE,
        "1 if no site has factors for the year.",
        flag(equal(count_where(past.year, reset - row_number(_YEARS_BACK)), 0)),
    )
    advice = (
        "Give factors for the three years before the latest recalculation. "
        "Those were in 2017/18, 2020/21 and every third year after."
    )
    return CapStep(
        averages, (Check("All three years have factors", "years", total(absent), advice),)
    )


def _limits(past: Past, averages: Table) -> CapStep:
    about = "So that dust cannot take a factor past 0 or 1."
    clean = table("Factor without dust", "ratio", _METHOD, about, rounded(averages, DUST_DECIMALS))
    about = "Otherwise zero. Factors of exactly 0 or 1 are in neither list."
    sides = {
        COLLAR: table(
            "Factor below 1", "ratio", _METHOD, about, when((clean > 0) & (clean < 1), averages, 0)
        ),
        CAP: table("Factor above 1", "ratio", _METHOD, about, when(clean > 1, averages, 0)),
    }

    def by_limit(title: str, unit: str, about: str, cells: dict[Member, Expression]) -> Table:
        return stack(title, unit, _METHOD, about, cells.items(), rows=LIMITS, columns=EHV_LEVELS)

    listed = {
        limit: table(f"{side.title}, listed", "flag", _METHOD, "1 if it is.", flag(side > 0))
        for limit, side in sides.items()
    }
    sizes = {limit: total(flags, over=past.sites.rows) for limit, flags in listed.items()}
    size = by_limit("Factors in the list", "count", "On each side of 1.", sizes)
    place = table(
        "Place of the percentile",
        "ratio",
        _METHOD,
        "In steps up from the lowest factor, as a spreadsheet's PERCENTILE counts.",
        _PERCENTILES * maximum(0, size - 1),
    )
    steps = table("Whole steps", "count", _METHOD, "To the factor before it.", whole_part(place))

    def neighbour(title: str, further: Expression) -> Table:
        about = "Counted from the highest factor."
        rank = table(f"Rank of the {title}", "no.", _METHOD, about, maximum(1, further))
        cells = {limit: ranked(side, rank[limit]) for limit, side in sides.items()}
        return by_limit(title.capitalize(), "ratio", "Zero if the list is empty.", cells)

    before = neighbour("factor before the percentile", size - steps)
    after = neighbour("factor after the percentile", size - steps - 1)
    limits = table(
        "Collar and cap",
        "ratio",
        _METHOD,
        "On a straight line between the two. For an empty list, the value to fall back on.",
        when(size > 0, before + (place - steps) * (after - before), TYPED_LIMITS),
    )
    lacking = table(
        "No limit can be found",
        "flag",
        _METHOD,
        "1 for an empty list with nothing to fall back on.",
        flag(equal(size, 0) & ~is_given(TYPED_LIMITS)),
    )
    advice = (
        "A level has no past factor on one side of 1, and shows 0. "
        "Give a value to fall back on, as in the parameter 'cap 132kV/HV'."
    )
    typed = table(
        "Limit is typed",
        "flag",
        _METHOD,
        "1 where the value to fall back on is used.",
        flag(equal(size, 0) & is_given(TYPED_LIMITS)),
    )
    checks = (
        Check("Every level has a collar and a cap", "", total(lacking), advice),
        Check(
            "Every limit comes from past factors",
            "limits",
            total(typed),
            "A level has no past factor on one side of 1, so the typed value is used.",
            warning=True,
            problem="A limit does not come from past factors",
        ),
    )
    return CapStep(limits, checks)
