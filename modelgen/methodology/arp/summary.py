"""The pack on one page: revenue and bills in each of the five years."""

from collections.abc import Mapping
from dataclasses import replace

from modelgen.methodology.arp.bills import Bills
from modelgen.methodology.arp.cdcm_years import CdcmYear
from modelgen.methodology.arp.household import BILL, CHANGE, GROWTH, PARTS, Household
from modelgen.methodology.arp.tariffs import RESULTS
from modelgen.methodology.arp.trends import Trends
from modelgen.methodology.arp.years import FIRST, LATER_YEARS, YEARS, Year
from modelgen.methodology.constants import POUNDS_PER_MILLION
from modelgen.methodology.millions import MILLIONS
from modelgen.tables import Input, Member, Summary, Table, down, stack


def pack_summary(
    years: Mapping[Year, CdcmYear],
    inflation: Input,
    home: Household,
    bills: Bills,
    trends: Trends,
    rules: str,
) -> Summary:
    main = stack(
        "Typical bills of the main kinds of customer",
        "£/year",
        RESULTS,
        "For one MPAN, or for 1,000 kWh on a tariff with no fixed charge. All these figures are "
        "illustrative, and are not a notice of charges.",
        [(each, bills.result.tables[0][each]) for each in trends.tariffs],
        rows=down("Tariff", trends.tariffs),
        columns=YEARS,
    )
    rows = (
        (_revenue(years, inflation, rules),),
        (_household(home.result.tables[0]),),
        home.charts,
        (main,),
        (trends.bills, trends.unit_rates),
    )
    return Summary("Annual Review Pack summary", rows)


def _revenue(years: Mapping[Year, CdcmYear], inflation: Input, rules: str) -> Table:
    cdcm = years[FIRST].cdcm
    figures = {
        Member("Allowed revenue, CDCM and EDCM", unit=MILLIONS): cdcm.allowed.with_edcm,
        Member("CDCM target revenue", unit=MILLIONS, is_total=True): cdcm.allowed.target,
        Member("Of which the residual", unit=MILLIONS): cdcm.residual.amount,
    }
    rise = Member(inflation.title, unit="%")
    amounts = (
        ((row, year), own[figure] / POUNDS_PER_MILLION)
        for row, figure in figures.items()
        for year, own in years.items()
    )
    return stack(
        "Revenue to be raised",
        "",
        RESULTS,
        f"The residual is what charges that reflect costs leave to be raised. {rules}",
        [*amounts, ((rise, LATER_YEARS), inflation[LATER_YEARS])],
        rows=down("Item", [*figures, rise]),
        columns=YEARS,
    )


def _household(bill: Table) -> Table:
    lines = {replace(cause, note=""): row for cause, row in PARTS.items()}
    lines |= {replace(BILL, is_total=True): BILL}
    changes = CHANGE, GROWTH
    return stack(
        "What a household pays",
        "",
        RESULTS,
        "Use of system charges alone, without VAT.",
        [
            *((line, bill[row]) for line, row in lines.items()),
            *(((row, LATER_YEARS), bill[row, LATER_YEARS]) for row in changes),
        ],
        rows=down("Item", [*lines, *changes]),
        columns=YEARS,
    )
