"""Allowed revenue from 2026/27, in the table of DCP 421.

We have not seen its text: the lines and their signs are those of the power-models program.
"""

from modelgen.methodology.cdcm.allowed_revenue import (
    EDCM_REVENUE,
    AllowedRevenue,
    Correction,
    target_revenue,
)
from modelgen.methodology.constants import POUNDS_PER_MILLION
from modelgen.tables import (
    Check,
    Member,
    Range,
    Table,
    cite_proposal,
    down,
    fixed,
    flag,
    input_table,
    sizes,
    table,
    total,
)

_DCP_421 = cite_proposal(421)
# No company's line comes near this, so it catches £ typed for £m.
_MILLIONS = Range(-10_000, 10_000)

_LAST_RESORT = Member("Supplier of Last Resort Net Costs")
_BAD_DEBT = Member("Valid Bad Debt Claims")
_RECOVERED = Member("Failed Supplier Recovered Costs")
_ASSISTANCE = Member("Assistance for high-cost distributors adjustment (SSEH only)")
_CORRECTION, _LEGACY = Member("Correction term"), Member("Legacy Allowed Revenue")

_REAL_LINES = down(
    "Item",
    (
        Member("Fast money"),
        Member("Depreciation"),
        Member("Return"),
        Member("Licence Fee Payments"),
        Member("Prescribed Rates"),
        Member("Pass-through Transmission Connection Point Charges"),
        Member("Smart Meter Communication Licensee Costs"),
        Member("Smart Meter Information Technology Costs"),
        Member("Ring Fence Costs"),
        _LAST_RESORT,
        _BAD_DEBT,
        Member("Pension Scheme Established Deficit repair expenditure"),
        _RECOVERED,
        Member("Shetland Variable Energy Costs (SSEH only)"),
        _ASSISTANCE,
        Member("Return Adjustment"),
        Member("Equity issuance costs"),
        Member("Business plan incentive"),
        Member("Output delivery incentive"),
        Member("Other revenue allowances"),
        Member("Directly Remunerated Services"),
        Member("Tax allowance"),
        Member("Tax allowance adjustment"),
    ),
)
_LARGER_LINES = {
    **dict.fromkeys(("Fast money", "Depreciation", "Return"), (2, 2000)),
    **dict.fromkeys(
        (
            "Prescribed Rates",
            "Pass-through Transmission Connection Point Charges",
            "Shetland Variable Energy Costs (SSEH only)",
            _ASSISTANCE.name,
            "Output delivery incentive",
            "Tax allowance",
        ),
        (0.2, 200),
    ),
    _LAST_RESORT.name: (0.01, 150),
}

REAL_REVENUE = input_table(
    "real_revenue",
    "Allowed revenue in real prices",
    "£m/year",
    _DCP_421,
    "In the prices of the price control. Failed supplier recovered costs and the high-cost "
    "assistance are deducted, so type them as positive. Type any other deduction as negative.",
    _MILLIONS,
    rows=_REAL_LINES,
    usual=sizes(0.01, 45, _LARGER_LINES, largest=10, never_nil=True),
    entered_afresh=True,
)
CONVERSION_FACTOR = input_table(
    "price_conversion_factor",
    "Real to nominal prices conversion factor",
    "factor",
    _DCP_421,
    "The splice index: takes real prices to those of the charging year.",
    Range(0, 10, above_minimum=True),
    usual=Range(1, 3),
)
NOMINAL_REVENUE = input_table(
    "nominal_revenue",
    "Allowed revenue in nominal prices",
    "£m/year",
    _DCP_421,
    "In the prices of the charging year. Type a penalty or an over-recovery as negative.",
    _MILLIONS,
    rows=down("Item", [_CORRECTION, Member("Forecasting penalty"), _LEGACY]),
    usual=sizes(0.05, 350),
    entered_afresh=True,
)


def revenue_in_millions() -> AllowedRevenue:
    signs = fixed(
        "Sign of each line of revenue",
        "factor",
        _DCP_421,
        "-1 for a line that is deducted.",
        lambda line: -1 if line in (_RECOVERED, _ASSISTANCE) else 1,
        rows=_REAL_LINES,
    )
    real = table(
        "Revenue from the lines in real prices",
        "£/year",
        _DCP_421,
        "Each line, with its sign, in the prices of the charging year.",
        REAL_REVENUE * signs * CONVERSION_FACTOR * POUNDS_PER_MILLION,
        totalled=True,
    )
    nominal = table(
        "Revenue from the lines in nominal prices",
        "£/year",
        _DCP_421,
        "As entered, in pounds.",
        NOMINAL_REVENUE * POUNDS_PER_MILLION,
        totalled=True,
    )
    with_edcm = table(
        "Revenue to raise from the CDCM and the EDCM",
        "£/year",
        _DCP_421,
        "The two totals above.",
        total(real) + total(nominal),
    )

    def in_pounds(title: str, line: Member) -> Table:
        about = "In the prices of the charging year, with nothing netted off."
        cost = REAL_REVENUE[line] * CONVERSION_FACTOR * POUNDS_PER_MILLION
        return table(title, "£/year", _DCP_421, about, cost)

    check = Check(
        "Deducted lines of revenue are typed as positive",
        "",
        flag((REAL_REVENUE[_RECOVERED] < 0) | (REAL_REVENUE[_ASSISTANCE] < 0)),
        "Failed supplier recovered costs and the high-cost assistance are deducted, so a negative "
        "amount raises revenue. Check its sign.",
        warning=True,
        problem="A deducted line of revenue is typed as negative",
    )
    return AllowedRevenue(
        (REAL_REVENUE, CONVERSION_FACTOR, NOMINAL_REVENUE, EDCM_REVENUE),
        with_edcm,
        target_revenue(with_edcm),
        in_pounds("Supplier of last resort costs", _LAST_RESORT),
        in_pounds("Eligible bad debt costs", _BAD_DEBT),
        total=with_edcm,
        correction=Correction(NOMINAL_REVENUE, _CORRECTION, POUNDS_PER_MILLION.values.item()),
        price_index=CONVERSION_FACTOR,
        in_real_prices=REAL_REVENUE,
        one_offs=(
            (REAL_REVENUE, _LAST_RESORT),
            (NOMINAL_REVENUE, _CORRECTION),
            (NOMINAL_REVENUE, _LEGACY),
        ),
        checks=(check,),
    )
