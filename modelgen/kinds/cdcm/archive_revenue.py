"""Table 1001 of an archived CDCM: allowed revenue."""

from modelgen.inputs.archive.tables import Archive
from modelgen.methodology.cdcm import revenue_2020 as revenue
from modelgen.methodology.cdcm.allowed_revenue import EDCM_REVENUE, AllowedRevenue
from modelgen.methodology.cdcm.revenue_2026 import CONVERSION_FACTOR
from modelgen.parsing.labels import Labels
from modelgen.tables import Input

_TABLE, _VALUES = 1001, 4

# The archive's name of each row of an input, in the input's order, where it is not ours.
ROWS: dict[Input, tuple[str, ...]] = {
    revenue.BASE_REVENUE: (
        "Base Demand Revenue before inflation",
        "Annual Iteration adjustment before inflation",
        "RPI True-up before inflation",
    ),
    revenue.PRICE_INDEX: ("Price index adjustment RPI index",),
    revenue.PASS_THROUGH: (
        "Pass-Through Licence Fees",
        "Pass-Through Business Rates",
        "Pass-Through Transmission Connection Point Charges",
        "Pass-through Smart Meter Communication Licence Costs",
        "Pass-through Smart Meter IT Costs",
        "Pass-through Ring Fence Costs",
        "Pass-Through Others",
    ),
    revenue.LAST_RESORT: ("Pass-through Supplier of Last Resort Adjustment",),
    revenue.BAD_DEBT: ("Pass-through Eligible Bad Debt Adjustment",),
    revenue.INCENTIVES: (
        "Broad Measure of Customer Service incentive",
        "Quality of Service incentive",
        "Connections Engagement incentive",
        "Time to Connect incentive",
        "Losses Discretionary Reward incentive",
        "Network Innovation Allowance",
        "Low Carbon Network Fund Tier 1 unrecoverable",
        "Low Carbon Network Fund Tier 2 Discretionary Funding",
        "Connection Guaranteed Standards Systems Processes penalty",
        "Residual Losses and Growth Incentive Losses",
        "Residual Losses and Growth Incentive Growth",
    ),
    revenue.CORRECTION: ("Correction Factor",),
    revenue.OTHER_REVENUE: (
        "Other 1 Excluded services Top-up standby and enhanced system security",
        "Other 2 Excluded services Revenue protection services",
        "Other 3 Excluded services Miscellaneous",
        "Other 4 Please describe if used",
        "Other 5 Please describe if used",
    ),
    EDCM_REVENUE: ("1 Revenue raised outside CDCM EDCM and Certain Interconnector Revenue",),
    revenue.OUTSIDE_REVENUE: (
        "2 Revenue raised outside CDCM Voluntary under-recovery",
        "3 Revenue raised outside CDCM Please describe if used",
        "4 Revenue raised outside CDCM Please describe if used",
    ),
    CONVERSION_FACTOR: ("Real to nominal prices conversion factor splice index for RIIO-2",),
}
_SUBTOTALS = (
    "Base demand revenue",
    "Allowed Pass-Through Items",
    "Incentive Revenue and Other Adjustments",
    "Total allowed Revenue",
    "Total other revenue recovered by Use of System Charges",
    "Total Revenue for Use of System Charges",
    "Total Revenue to be raised outside the CDCM",
    "Latest forecast of CDCM Revenue",
)
_STEP_5 = (revenue.LAST_RESORT, revenue.BAD_DEBT)
_FIRST_YEAR_WITH_STEP_5_ROWS = 2020


def take_revenue(archive: Archive, allowed: AllowedRevenue, year: int) -> None:
    targets: list[tuple[tuple[str, ...], tuple[str, ...]]] = [((), (x,)) for x in _SUBTOTALS]
    for table in allowed.inputs:
        own = [row.name for row in table.rows] if table.rows else [table.title]
        for ours, theirs in zip(own, ROWS.get(table, own), strict=True):
            address = (table.key, ours) if table.rows else (table.key,)
            # The later table does not number its lines.
            targets.append((address, (theirs, theirs.lstrip("0123456789 "))))
    rows = Labels(targets)
    archive.ignore(_TABLE)  # the other columns describe the items, or restate them in £m
    column = archive.column(_TABLE, _VALUES)
    for cell in column.cells:
        target = rows.find(cell.row)
        if target is None:
            archive.draft.refuse(cell.place, f"there is no such row. {rows.advice(cell.row)}")
        elif target:
            archive.take(cell, *target)
        else:
            archive.refuse_unless_nothing(cell, "a subtotal is calculated from its items")
    for table in (each for each in _STEP_5 if each in allowed.inputs):
        if year < _FIRST_YEAR_WITH_STEP_5_ROWS and not archive.draft.entries_of(table.key):
            archive.draft.add(table.key, (), 0.0, column.place)
