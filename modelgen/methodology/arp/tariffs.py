"""Every tariff in every year, and its change on the year before (¶2(b))."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from modelgen.methodology.arp.cdcm_years import CdcmYear
from modelgen.methodology.arp.years import LATER_YEARS, SPANS, YEARS, Year, before
from modelgen.methodology.cdcm.final_tariffs import DECIMALS
from modelgen.methodology.tariffs import COMPONENTS, Tariff, TariffList
from modelgen.tables import AnyAxis, Expression, Member, Result, cite, down, fixed, rounded, stack

RESULTS = cite(20, "2(b)")


@dataclass(frozen=True, kw_only=True)
class TariffYear(Member):
    year: Year
    tariff: Tariff


def tariffs_by_year(tariffs: TariffList, years: Mapping[Year, CdcmYear]) -> Result:
    def charges(year: Year, rows: AnyAxis) -> Expression:
        return years[year].tariffs.renamed(rows)

    about = "Each year's tariffs, as the CDCM sets them. Negative charges are credits."
    return _by_year("Tariffs", about, tariffs, YEARS, charges)


def tariff_changes(tariffs: TariffList, years: Mapping[Year, CdcmYear]) -> Result:
    def change(year: Year, rows: AnyAxis) -> Expression:
        new, old = (years[each].tariffs.renamed(rows) for each in (year, before(year)))
        return rounded(new - old, DECIMALS)

    about = "Each charge, less that of the year before."
    return _by_year("Tariff_Changes", about, tariffs, LATER_YEARS, change)


def _by_year(
    name: str,
    about: str,
    tariffs: TariffList,
    years: Iterable[Year],
    charges: Callable[[Year, AnyAxis], Expression],
) -> Result:
    runs = {
        year: down(
            "Year and tariff",
            (
                TariffYear(year.titled(each.name), year=year, tariff=each)
                for each in tariffs.published
            ),
        )
        for year in years
    }
    rows = down("Year and tariff", (row for run in runs.values() for row in run))
    spans = [(run, SPANS[year]) for year, run in runs.items()]
    tables = (
        stack("Charging year", "", RESULTS, about, spans, rows=rows),
        fixed("Tariff", "", RESULTS, "As published.", lambda row: row.tariff.name, rows=rows),
        stack(
            name.replace("_", " ").capitalize(),
            "",
            RESULTS,
            about,
            [(run, charges(year, run)) for year, run in runs.items()],
            rows=rows,
            columns=COMPONENTS,
            applies=lambda row, component: row.tariff.has(component),
            rounded=True,
        ),
    )
    return Result(name, tables, ("year", "tariff", *(each.key for each in COMPONENTS)))
