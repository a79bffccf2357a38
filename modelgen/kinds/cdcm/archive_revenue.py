"""Table 1001 of an archived CDCM: allowed revenue."""

from modelgen.inputs.archive.tables import Archive
from modelgen.methodology.cdcm import allowed_revenue as revenue
from modelgen.parsing.labels import Labels
from modelgen.tables import Input

_TABLE, _VALUES = 1001, 4

# For each input, the archive's name of each of its rows, in the input's order.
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
    revenue.EDCM_REVENUE: (
        "1 Revenue raised outside CDCM EDCM and Certain Interconnector Revenue",
    ),
    revenue.OUTSIDE_REVENUE: (
        "2 Revenue raised outside CDCM Voluntary under-recovery",
        "3 Revenue raised outside CDCM Please describe if used",
        "4 Revenue raised outside CDCM Please describe if used",
    ),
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


def take_revenue(archive: Archive, year: int) -> None:
    targets: dict[str, tuple[str, ...]] = dict.fromkeys(_SUBTOTALS, ())
    for table, names in ROWS.items():
        labels = [(row.name,) for row in table.rows] if table.rows else [()]
        targets |= {name: (table.key, *each) for name, each in zip(names, labels, strict=True)}
    rows = Labels((target, (name,)) for name, target in targets.items())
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
    for table in _STEP_5:
        if year < _FIRST_YEAR_WITH_STEP_5_ROWS and not archive.draft.entries_of(table.key):
            archive.draft.add(table.key, (), 0.0, column.place)
