"""The shortfall or surplus that revenue matching must close (¶89 to 91)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.headroom import Headroom
from modelgen.methodology.cdcm.pass_through import PassThrough
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import KILO_PER_MEGA, PENCE_PER_POUND
from modelgen.methodology.identity import DAYS
from modelgen.methodology.tariffs import COMPONENTS, Tariff
from modelgen.tables import Check, Table, cite, lookup, stack, table, total


class Residual(NamedTuple):
    pounds: Table  # a year's revenue from one unit of each component and of its volume
    unmatched: Table  # the tariffs before matching, for each all-the-way tariff
    adjusted: Table  # the target that matching aims at
    amount: Table


class Matching(NamedTuple):
    """What a way of matching revenue adds to each all-the-way tariff."""

    fixed: Table
    unit_rates: Table
    headroom: Headroom
    checks: tuple[Check, ...] = ()


def residual(
    revenue: AllowedRevenue, volumes: Volumes, before: Table, pass_through: PassThrough
) -> Residual:
    pounds = stack(
        "Revenue from a charge of 1p on a volume of 1",
        "£/year",
        cite(16, "89"),
        "Volumes are in MWh and MVArh, and daily charges run for the whole year.",
        [(each, (DAYS if each.daily else KILO_PER_MEGA) / PENCE_PER_POUND) for each in COMPONENTS],
        columns=COMPONENTS,
    )
    raised = table(
        "Revenue before matching",
        "£/year",
        cite(16, "89"),
        "Unrounded tariffs on combined volumes. Generation credits are negative.",
        total(before, volumes.by_user.renamed(COMPONENTS), pounds, over=COMPONENTS),
        totalled=True,
    )
    adjusted = table(
        "Adjusted forecast of allowed revenue",
        "£/year",
        cite(16, "90A"),
        "The target, less the costs that Step 5 recovers.",
        revenue.target - total(pass_through.costs),
    )
    amount = table(
        "Residual",
        "£/year",
        cite(16, "91"),
        "The adjusted forecast, less revenue before matching. A surplus if negative.",
        adjusted - total(raised),
    )
    unmatched = table(
        "All-the-way tariffs before matching",
        "",
        cite(16, "92A"),
        "Each starts from its tariff before matching.",
        lookup(before, row=volumes.user),
        applies=Tariff.has,
    )
    return Residual(pounds, unmatched, adjusted, amount)
