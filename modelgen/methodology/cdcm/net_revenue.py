"""What the final tariffs raise, against the target."""

from typing import NamedTuple

from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.customer_inputs import CustomerInputs
from modelgen.methodology.cdcm.final_tariffs import FinalTariffs
from modelgen.methodology.cdcm.pass_through import PassThrough
from modelgen.methodology.cdcm.residual import Residual
from modelgen.methodology.constants import REVENUE_TOLERANCE
from modelgen.methodology.tariffs import COMPONENTS, FIXED, RATE_1, UNITS, Tariff
from modelgen.tables import (
    Check,
    Member,
    Table,
    across,
    beyond,
    cite,
    down,
    fixed,
    ratio,
    rounded,
    stack,
    table,
    total,
)

_MATCHING = cite(16, "89–91")
_EARNINGS = across("Component", (Member(component.name) for component in COMPONENTS))

TARGET = Member("CDCM target revenue")
IN_EDCM = Member("Pass-through raised by the EDCM's LDNO tariffs")
UNROUNDED = Member("Revenue from unrounded tariffs")
UNMATCHED = Member("Over-recovery before rounding")
ROUNDED = Member("Revenue from rounded tariffs")
OVER_RECOVERY = Member("Over-recovery after rounding")


class NetRevenue(NamedTuple):
    summary: Table
    by_component: Table
    by_tariff: Table
    units: Table
    per_unit: Table
    per_mpan: Table
    check: Check


def net_revenue(
    customers: CustomerInputs,
    revenue: AllowedRevenue,
    residual: Residual,
    pass_through: PassThrough,
    final: FinalTariffs,
) -> NetRevenue:
    volumes = customers.volumes.renamed(COMPONENTS)

    def earnings(state: str, tariffs: Table) -> Table:
        return table(
            f"Revenue from {state} tariffs by component",
            "£/year",
            _MATCHING,
            "On the volumes as forecast. Generation credits are negative.",
            tariffs.renamed(_EARNINGS)
            * volumes.renamed(_EARNINGS)
            * residual.pounds.renamed(_EARNINGS),
            applies=Tariff.has,
            totalled=True,
        )

    exact, billed = earnings("unrounded", final.unrounded), earnings("rounded", final.rounded)
    by_tariff = table(
        "Net revenue",
        "£/year",
        _MATCHING,
        "From rounded tariffs.",
        total(billed, over=_EARNINGS),
        totalled=True,
    )
    units = table(
        "Units",
        "MWh",
        _MATCHING,
        "As forecast, at all rates.",
        total(_forecast_units(customers), over=UNITS),
        totalled=True,
    )
    per_unit = table(
        "Average charge",
        "p/kWh",
        _MATCHING,
        "Net revenue over units.",
        ratio(by_tariff / residual.pounds[RATE_1], units),
    )
    per_mpan = table(
        "Average bill",
        "£/MPAN/year",
        _MATCHING,
        "Net revenue over MPANs.",
        ratio(by_tariff, volumes[FIXED]),
        applies=lambda tariff: tariff.has(FIXED),
    )
    pence = fixed("Decimal places of a sum of money", "count", _MATCHING, "To the penny.", 2)
    due = table(
        "Revenue due from CDCM tariffs",
        "£/year",
        cite(16, "91, 101–103"),
        "The target, less the pass-through that the EDCM's LDNO tariffs raise.",
        revenue.target - pass_through.raised_in_edcm,
    )
    summary = stack(
        "Revenue against the target",
        "£/year",
        _MATCHING,
        "Only rounding should keep revenue from the target.",
        [
            (TARGET, revenue.target),
            (IN_EDCM, pass_through.raised_in_edcm),
            (UNROUNDED, total(exact)),
            (UNMATCHED, rounded(total(exact) - due, pence)),
            (ROUNDED, total(by_tariff)),
            (OVER_RECOVERY, total(by_tariff) - due),
        ],
        rows=down("Item", [TARGET, IN_EDCM, UNROUNDED, UNMATCHED, ROUNDED, OVER_RECOVERY]),
    )
    check = Check(
        "Unrounded revenue meets the target",
        "£",
        beyond(summary[UNMATCHED], REVENUE_TOLERANCE),
        "The tariffs do not raise the target revenue, so do not publish them.",
        on_cover=True,
    )
    return NetRevenue(summary, billed, by_tariff, units, per_unit, per_mpan, check)


def _forecast_units(customers: CustomerInputs) -> Table:
    return table(
        "Units by rate",
        "MWh",
        cite(16, "52"),
        "As forecast.",
        customers.volumes[UNITS],
        applies=Tariff.has,
    )
