"""Last year's tariffs, and what they would raise on this year's volumes. No tariff reads them."""

from typing import NamedTuple

from modelgen.methodology.cdcm.customer_inputs import CustomerInputs
from modelgen.methodology.cdcm.net_revenue import NetRevenue
from modelgen.methodology.cdcm.residual import Residual
from modelgen.methodology.tariffs import COMPONENTS, Tariff, TariffList
from modelgen.tables import (
    ANY_NUMBER,
    UNCITED,
    Input,
    Table,
    count,
    input_table,
    table,
    total,
    when,
)

LAST_YEAR_KEY, LAST_YEAR_SHEET = "last_year_tariffs", "Last year inputs"


class LastYear(NamedTuple):
    tariffs: Input
    revenue: Table
    change: Table


def last_year(
    tariffs: TariffList, customers: CustomerInputs, residual: Residual, net: NetRevenue
) -> LastYear:
    rows = tariffs.all_the_way
    given = input_table(
        LAST_YEAR_KEY,
        "Last year's tariffs",
        "",
        UNCITED,
        "Optional, and only for the summary. A tariff that is left blank is not compared.",
        ANY_NUMBER,
        sheet=LAST_YEAR_SHEET,
        rows=rows,
        columns=COMPONENTS,
        applies=Tariff.has,
        optional=True,
    )
    volumes = customers.volumes.renamed(COMPONENTS)[rows]
    revenue = table(
        "Revenue at last year's tariffs",
        "£/year",
        UNCITED,
        "On this year's volumes and days.",
        total(given, volumes, residual.pounds, over=COMPONENTS),
        totalled=True,
    )
    change = table(
        "Change in revenue on last year's tariffs",
        "£/year",
        UNCITED,
        "Zero where last year's tariff is not given.",
        when(count(given, over=COMPONENTS) > 0, net.by_tariff[rows] - revenue, 0),
        totalled=True,
    )
    return LastYear(given, revenue, change)
