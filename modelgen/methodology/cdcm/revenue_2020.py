"""Allowed revenue up to 2025/26 (¶54), in the form of Schedule 15, table 1."""

from dataclasses import replace

from modelgen.methodology.cdcm.allowed_revenue import (
    EDCM_REVENUE,
    AllowedRevenue,
    Correction,
    target_revenue,
)
from modelgen.tables import (
    ANY_NUMBER,
    AS_PUBLISHED,
    NOT_NEGATIVE,
    Input,
    Member,
    Range,
    Sizes,
    Table,
    cite,
    down,
    input_table,
    sizes,
    table,
    total,
)

_FORECAST = cite(16, "54")


def _amount(key: str, title: str, about: str, usual: Sizes) -> Input:
    return input_table(key, title, "£/year", _FORECAST, about, ANY_NUMBER, usual=usual)


def _items(key: str, title: str, about: str, *names: str, usual: Sizes) -> Input:
    rows = down("Item", map(Member, names))
    return input_table(key, title, "£/year", _FORECAST, about, ANY_NUMBER, rows=rows, usual=usual)


BASE_REVENUE = _items(
    "base_revenue",
    "Base demand revenue before inflation",
    "Terms A1 to A3, in the prices of the price control.",
    "Opening base revenue",
    "Annual iteration adjustment",
    "RPI true-up",
    usual=sizes(1e5, 3e8, {"Opening base revenue": (1e7, 5e9)}, never_nil=True),
)
PRICE_INDEX = input_table(
    "price_index",
    "Price index",
    "factor",
    _FORECAST,
    "Term A4: takes base revenue to the prices of the charging year.",
    Range(0, 10, above_minimum=True),
    usual=Range(0.9, 3),
)
PASS_THROUGH = _items(
    "pass_through_items",
    "Pass-through items",
    "Terms B1 to B6 and B9.",
    "Licence fees",
    "Business rates",
    "Transmission connection point charges",
    "Smart meter communication licence costs",
    "Smart meter IT costs",
    "Ring fence costs",
    "Other pass-through",
    usual=sizes(
        5e4,
        3e8,
        {
            "Licence fees": (5e3, 2e7),
            "Transmission connection point charges": (5e3, 3e8),  # a true-up, of either sign
            "Smart meter IT costs": (2e3, 2e7),
            "Ring fence costs": (1e3, 2e7),
        },
    ),
)
LAST_RESORT = _amount(
    "supplier_of_last_resort", "Supplier of last resort costs", "Term B7.", usual=sizes(2e4, 5e8)
)
BAD_DEBT = _amount(
    "eligible_bad_debt", "Eligible bad debt costs", "Term B8.", usual=sizes(1e4, 5e7)
)
INCENTIVES = _items(
    "incentives",
    "Incentive revenue and other adjustments",
    "Terms C1 to C9. Penalties are negative.",
    "Broad measure of customer service",
    "Quality of service",
    "Connections engagement",
    "Time to connect",
    "Losses discretionary reward",
    "Network innovation allowance",
    "Low carbon network fund, tier 1",
    "Low carbon network fund, tier 2",
    "Connection guaranteed standards",
    "Residual losses incentive",
    "Residual growth incentive",
    usual=sizes(1e4, 2e7, {"Quality of service": (1e5, 1e8)}),
)
CORRECTION = _amount(
    "correction_factor",
    "Correction factor",
    "Term D: positive to make up an under-recovery.",
    usual=sizes(1e5, 3.5e8),
)
OTHER_REVENUE = _items(
    "other_revenue",
    "Other revenue recovered by use of system charges",
    "Terms F1 to F5.",
    "Top-up, standby and enhanced security",
    "Revenue protection services",
    "Miscellaneous excluded services",
    "Other 4",
    "Other 5",
    usual=sizes(2e4, 5e7),
)
OUTSIDE_REVENUE = _items(
    "other_revenue_outside_cdcm",
    "Other revenue raised outside the CDCM",
    "Terms H2 to H4, which are deducted.",
    "Voluntary under-recovery",
    "Other 3",
    "Other 4",
    usual=sizes(5e4, 2e8),
)

EXCESS_LAST_RESORT = input_table(
    "excess_supplier_of_last_resort",
    "Excess supplier of last resort costs",
    "£/year",
    AS_PUBLISHED,
    "Further costs, added to domestic fixed charges after revenue is matched. "
    "Leave them out of the other lines.",
    NOT_NEGATIVE,
    default=0,
    usual=sizes(1e5, 2e8),
)

_INPUTS = (
    BASE_REVENUE,
    PRICE_INDEX,
    PASS_THROUGH,
    LAST_RESORT,
    BAD_DEBT,
    INCENTIVES,
    CORRECTION,
    OTHER_REVENUE,
    EDCM_REVENUE,
    OUTSIDE_REVENUE,
)


def revenue_by_term() -> AllowedRevenue:
    return _revenue(LAST_RESORT)


def revenue_with_excess() -> AllowedRevenue:
    """Allowed revenue, with an input for excess supplier of last resort costs.

    In 2022/23 and 2023/24 most companies raised tariffs that they had already set.
    """
    last_resort = table(
        "All supplier of last resort costs",
        "£/year",
        _FORECAST,
        "Term B7, and any excess.",
        LAST_RESORT + EXCESS_LAST_RESORT,
    )
    plain = _revenue(last_resort)
    return replace(
        plain,
        inputs=(*plain.inputs, EXCESS_LAST_RESORT),
        one_offs=(*plain.one_offs, (EXCESS_LAST_RESORT, None)),
        excess_last_resort=EXCESS_LAST_RESORT,
    )


def _revenue(last_resort: Table) -> AllowedRevenue:
    base = table(
        "Base demand revenue",
        "£/year",
        _FORECAST,
        "Term A: in the prices of the charging year.",
        total(BASE_REVENUE) * PRICE_INDEX,
    )
    passed_through = table(
        "Allowed pass-through",
        "£/year",
        _FORECAST,
        "Term B.",
        total(PASS_THROUGH) + last_resort + BAD_DEBT,
    )
    allowed = table(
        "Total allowed revenue",
        "£/year",
        _FORECAST,
        "Term E: base revenue, pass-through, incentives and the correction factor.",
        base + passed_through + total(INCENTIVES) + CORRECTION,
    )
    with_edcm = table(
        "Revenue to raise from the CDCM and the EDCM",
        "£/year",
        _FORECAST,
        "Allowed and other revenue, less what neither methodology raises.",
        allowed + total(OTHER_REVENUE) - total(OUTSIDE_REVENUE),
    )
    return AllowedRevenue(
        _INPUTS,
        with_edcm,
        target_revenue(with_edcm),
        last_resort,
        BAD_DEBT,
        total=allowed,
        correction=Correction(CORRECTION),
        price_index=PRICE_INDEX,
        in_real_prices=BASE_REVENUE,
        one_offs=((LAST_RESORT, None), (CORRECTION, None)),
    )
