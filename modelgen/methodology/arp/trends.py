"""How the bills of the main kinds of customer move over the five years (¶2(b))."""

from typing import NamedTuple

from modelgen.methodology.arp.bills import Bills
from modelgen.methodology.arp.cdcm_years import CdcmYear
from modelgen.methodology.arp.tariffs import RESULTS
from modelgen.methodology.arp.years import FIRST, SPANS, YEARS, Year
from modelgen.methodology.tariffs import FIXED, RATES, Tariff, TariffList, Use
from modelgen.tables import Chart, Member, absolute, down, ratio, stack


class Trends(NamedTuple):
    tariffs: list[Tariff]  # one for each main kind of customer
    bills: Chart
    unit_rates: Chart
    fixed_charge: Chart


def trends(tariffs: TariffList, years: dict[Year, CdcmYear], bills: Bills) -> Trends:
    chosen, amounts = _main_tariffs(tariffs), bills.result.tables[0]
    rise = stack(
        "Typical bills against year 1",
        "%",
        RESULTS,
        "The change since year 1, for one tariff of each kind of demand.",
        [
            (each, ratio(amounts[each] - amounts[each, FIRST], absolute(amounts[each, FIRST])))
            for each in chosen
        ],
        rows=down("Tariff", chosen),
        columns=YEARS,
    )
    home = chosen[0]
    components = [each for each in (*RATES, FIXED) if home.has(each)]
    rows = {each: Member(each.name, unit=each.unit) for each in components}
    charges = stack(
        "Household tariff",
        "",
        RESULTS,
        f"That of {home.name}.",
        [
            ((row, year), own.tariffs[home, component])
            for component, row in rows.items()
            for year, own in years.items()
        ],
        rows=down("Component", rows.values()),
        columns=YEARS,
    )
    *rates, daily = rows.values()
    return Trends(
        chosen,
        Chart("Typical bills: change since the first year", rise, tuple(chosen), "line", SPANS),
        Chart(
            "Household unit rates", charges, tuple(rates), "line", SPANS, ("red", "amber", "green")
        ),
        Chart("Household fixed charge", charges, (daily,), "line", SPANS),
    )


def _main_tariffs(tariffs: TariffList) -> list[Tariff]:
    """The first demand tariff of each kind and level of supply that pays a residual charge."""
    banded = any(each.band for each in tariffs.all_the_way)
    kinds: dict[object, Tariff] = {}
    for each in tariffs.all_the_way:
        user = each.user
        if user.use not in (Use.GENERATION, Use.RELATED_MPAN) and (each.band or not banded):
            level = user.supply if user.use is Use.SITE_SPECIFIC else None
            kinds.setdefault((user.use, user.domestic, level), each)
    return list(kinds.values())
