"""Load and coincidence factors, for each year and as the mean (Schedule 16, ¶42 to 44)."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from modelgen.methodology.constants import YES_OR_NO
from modelgen.methodology.studies.loads.readings import Coverage, Readings
from modelgen.methodology.studies.loads.structure import Structure
from modelgen.methodology.studies.loads.system_peak import PEAK_DAYS, PEAKS, SystemPeak
from modelgen.methodology.tariffs import Use
from modelgen.tables import (
    UNCITED,
    AnyAxis,
    Check,
    Expression,
    Input,
    Member,
    Operand,
    Table,
    add_up,
    beyond,
    cite,
    down,
    equal,
    fixed,
    flag,
    highest,
    highest_product,
    input_table,
    is_given_at,
    lookup,
    ratio,
    stack,
    table,
    total,
    total_where_positive,
    when,
)

_DEFINED, _AVERAGED, _CORRECTED = (cite(16, each) for each in ("42", "43", "44"))

_TOLERANCE = fixed(
    "Tolerance on units with no correction factor", "kWh", UNCITED, "For rounding in sums.", 1
)


class Characteristics(NamedTuple):
    is_corrected: Input | None
    has_load: Table  # by group and year
    load_by_year: Table
    coincidence_by_year: Table
    load: Table
    coincidence: Table
    checks: tuple[Check, ...]


def characteristics(
    structure: Structure, readings: Readings, covered: Coverage, peak: SystemPeak
) -> Characteristics:
    groups, years, factors = structure.demand, structure.years, readings.corrections
    profiled = [x for x in groups if factors and x.use in (Use.AGGREGATED, Use.RELATED_MPAN)]
    is_corrected = input_table(
        "corrected_groups",
        "Takes GSP group correction",
        "flag",
        _CORRECTED,
        "1 for an aggregated tariff, unless its customers are settled half-hourly.",
        YES_OR_NO,
        rows=groups,
        applies=profiled.__contains__,
        default=1,
    )

    def either(group: Member, corrected: Callable[[], Expression], metered: Operand) -> Operand:
        if group not in profiled:
            return metered
        return when(equal(is_corrected[group], 1), corrected(), metered)

    def measured(
        title: str,
        about: str,
        metered: Callable[[Input, Member], Operand],
        corrected: Callable[[Input, Member], Operand],
    ) -> Table:
        """By group and year, after GSP group correction for the groups that take it."""

        def tabulated(name: str, rows: AnyAxis, of: Callable[[Input, Member], Operand]) -> Table:
            return readings.tabulate(name, "kWh", _DEFINED, about, rows, lambda x, _, y: of(x, y))

        if not profiled:
            return tabulated(title, groups, metered)
        before = tabulated(f"{title}, as metered", groups, metered)
        after = tabulated(f"{title}, corrected", down(groups.name, profiled), corrected)

        def chosen(_: Input, group: Member, year: Member) -> Operand:
            return either(group, lambda: after[group, year], before[group, year])

        which = "Corrected for a group that takes GSP group correction, and otherwise as metered."
        return readings.tabulate(title, "kWh", _DEFINED, which, groups, chosen)

    def uncorrected(kwh: Input, group: Member, year: Member) -> Operand:
        def lacking() -> Expression:
            return beyond(total(kwh) - total_where_positive(kwh, factors[year]), _TOLERANCE)

        return either(group, lacking, 0)

    def at(each: Member, year: Member) -> dict[str, Expression]:
        return {"row": peak.day[each, year], "column": peak.half_hour[each, year]}

    def on_day(each: Member) -> Table:
        @cache
        def factor() -> Table:
            title = f"GSP group correction at the system's peak: {each.name.lower()}"
            parts = [(year, lookup(factors[year], **at(each, year))) for year in years]
            return stack(title, "factor", _CORRECTED, "In that half hour.", parts, columns=years)

        return measured(
            f"Load at the system's peak: {each.name.lower()}",
            "In that half hour.",
            lambda kwh, year: lookup(kwh, **at(each, year)),
            lambda kwh, year: lookup(kwh, **at(each, year)) * factor()[year],
        )

    yearly = measured(
        "Units", "Over the year.", lambda x, _: total(x), lambda x, year: total(x, factors[year])
    )
    mean = table(
        "Average load",
        "kWh",
        _DEFINED,
        "In a half hour that has a reading.",
        ratio(yearly, covered.given[groups]),
    )
    maximum = measured(
        "Maximum load",
        "The group's own highest half hour.",
        lambda x, _: highest(x),
        lambda x, year: highest_product(x, factors[year]),
    )
    coincident = table(
        "Load at the system's peak",
        "kWh",
        _DEFINED,
        "The mean over the peak days that are used.",
        add_up(peak.used[each] * on_day(each) for each in PEAKS) / PEAK_DAYS,
    )
    has_load = table(
        "Group has load", "flag", _AVERAGED, "A year with none is not averaged.", flag(maximum > 0)
    )
    load_by_year = table(
        "Load factor by year", "%", _DEFINED, "Average over maximum load.", ratio(mean, maximum)
    )
    coincidence_by_year = table(
        "Coincidence factor by year",
        "%",
        _DEFINED,
        "Load at the system's peak, over the group's maximum load.",
        ratio(coincident, maximum),
    )
    load, coincidence = (
        table(
            title,
            "%",
            _AVERAGED,
            "The simple mean of the years in which the group has load.",
            ratio(total(by_year, over=years), total(has_load, over=years)),
        )
        for title, by_year in (
            ("Load factor", load_by_year),
            ("Coincidence factor", coincidence_by_year),
        )
    )
    unknown = readings.tabulate(
        "Peaks of the system at which the group has no reading",
        "count",
        _DEFINED,
        "A gap there would be taken for no load.",
        groups,
        lambda kwh, group, year: (
            has_load[group, year]
            * add_up(when(is_given_at(kwh, **at(x, year)), 0, peak.used[x]) for x in PEAKS)
        ),
    )
    checks = [
        Check(
            "Every group has a reading at the system's peak",
            "readings",
            total(unknown),
            "Its coincidence factor cannot be known without one. Give a reading or an estimate.",
        ),
        Check(
            "Every group has load in every year",
            "years",
            len(groups) * len(years) - total(has_load),
            "Its factors are the mean of its other years, or zero if it has none.",
            warning=True,
            problem="A group has no load in some year",
        ),
    ]
    if profiled:
        about = "All the units, less those in half hours that have a factor."
        title = "Units with no correction factor"
        lacking = readings.tabulate(title, "kWh", _CORRECTED, about, groups, uncorrected)
        advice = "Units with no factor are left out. Give one for every half hour with a reading."
        checks.append(Check("GSP group correction is complete", "kWh", total(lacking), advice))
    return Characteristics(
        is_corrected if profiled else None,
        has_load,
        load_by_year,
        coincidence_by_year,
        load,
        coincidence,
        tuple(checks),
    )
