"""The CDCM inputs of Illustrative Power Networks. Every figure is invented."""

from collections.abc import Iterator, Sequence

import numpy as np

from modelgen.inputs.checking import cells_where, labels_at
from modelgen.kinds.cdcm import example_customers
from modelgen.kinds.illustrative import COMPANY
from modelgen.methodology.catalogue import define
from modelgen.methodology.cdcm.inputs import CONTRIBUTIONS
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2020_332,
    VERSION_2021,
    VERSION_2022,
    VERSION_2023,
    VERSION_2024,
    VERSION_2025,
    VERSION_2026,
    VERSION_2027,
    InForce,
    ModelVersion,
    days_in,
)
from modelgen.parsing.draft import Draft, Place
from modelgen.tables import Input

# One value, or one for each cell that applies, row by row. Other tables have their defaults.
Figures = dict[str, str | float | Sequence[float]]

_EVERY_YEAR: Figures = {
    "company": COMPANY,
    "data_version": "Invented data",
    "lv_service_model_costs": (410, 690, 1_480, 3_250, 5_900, 240, 0, 0),
    "unmetered_service_model_use": (0, 0, 0, 0, 0, 1.6, 0, 0),
    "hv_service_model_costs": (12_400, 19_800, 6_100, 0, 0),
    "ldno_discounts": (0.342, 0.545, 0.291, 0.151),
    "edcm_ldno_domestic_customers": 6_200,
    "edcm_ldno_demand_customers": 6_550,
    "direct_132kv_hv_share": 0.08,
    "gross_assets": (71.5e6, 33.8e6, 58.2e6, 54.6e6, 4.9e6, 146e6, 78.4e6, 118e6),
    "diversity_allowances": (0.047, 0.058, 0.092, 0.36),
    "customer_contributions": (
        *(0, 0, 0, 0.1, 0.1, 0.55, 0.82, 0.94),
        *(0, 0, 0, 0.1, 0.1, 0.55, 0.82),
        *(0, 0, 0.3, 0.52, 0.52, 0.86),
    ),
    "loss_adjustment_factors": (1.004, 1.009, 1.016, 1.023, 1.039, 1.054, 1.086),
    "peaking_probabilities": (
        *(0.88, 0.76, 0.76, 0.67, 0.67, 0.76, 0.61, 0.61, 0.61),
        *(0.11, 0.2, 0.2, 0.27, 0.27, 0.2, 0.31, 0.31, 0.31),
        *(0.01, 0.04, 0.04, 0.06, 0.06, 0.04, 0.08, 0.08, 0.08),
        *(0.81, 0.69, 0.69, 0.59, 0.59, 0.69, 0.53, 0.53, 0.53),
    ),
    "kvar_per_kva": (0.17, 0.19, 0.19, 0.22, 0.24, 0.24, 0.26, 0.26, 0.26),
    "transmission_exit_charges": 14.2e6,
    "other_expenditure": (39.6e6, 104e6, 27.3e6),
    "cost_of_capital": (0.65, 0.0185, 0.06, 0.19),
    "base_revenue": (318e6, -12.4e6, -1.9e6),
    "pass_through_items": (540e3, -3.1e6, -870e3, 1.35e6, 420e3, 30e3, 0),
    "incentives": (3.2e6, 12.6e6, 0, 1.1e6, 0, 1.9e6, 0, 150e3, 0, 0, 0),
    "correction_factor": 4.7e6,
    "other_revenue": (0, 0, 0, 0, 0),
    "other_revenue_outside_cdcm": (0, 0, 0),
    "related_mpan_split": [share for share in (0, 0.12, 0.31, 0.22, 0.35) for _ in range(3)] * 3,
}


def _calendar(year: int) -> Figures:
    """Weekdays are red from 16:00 to 19:00 (black in winter), and amber from 07:30 to 21:00."""
    days = days_in(year)
    weekdays = int(np.busday_count(f"{year}-04-01", f"{year + 1}-04-01"))
    winter = int(np.busday_count(f"{year}-11-01", f"{year + 1}-03-01"))
    red, amber, black = 3 * weekdays, 10.5 * weekdays, 3 * winter
    green = 24 * days - red - amber
    return {
        "charging_year": year,
        "days": days,
        "time_band_hours": (red, amber, green),
        "unmetered_time_band_hours": (black, red + amber - black, green),
    }


def _revenue(index: float, last_resort: float, debt: float, edcm: float) -> Figures:
    """Like the LDNO discounts, the EDCM's revenue is the illustrative linked set's, rounded."""
    return {
        "price_index": index,
        "supplier_of_last_resort": last_resort,
        "eligible_bad_debt": debt,
        "edcm_revenue": edcm,
    }


_IN_2024: Figures = {"ldno_discounts": (0.354, 0.552, 0.29, 0.15)}
_COSTS_FROM_2025: Figures = {
    "ldno_discounts": (0.349, 0.549, 0.29, 0.15),
    "customer_contributions": (0,) * int(CONTRIBUTIONS.applies.sum()),
    "gross_assets": (89.4e6, 42.3e6, 72.8e6, 68.3e6, 6.1e6, 182e6, 98e6, 148e6),
    "lv_service_model_costs": (510, 860, 1_850, 4_060, 7_380, 300, 0, 0),
    "hv_service_model_costs": (15_500, 24_800, 7_600, 0, 0),
    "transmission_exit_charges": 18.1e6,
    "other_expenditure": (51.5e6, 135e6, 31.2e6),
    "cost_of_capital": (0.6, 0.031, 0.054, 0.25),
}
_REVENUE_FROM_2026: Figures = {
    "real_revenue": (
        *(84.6, 168.3, 96.2, 1.9, 23.4, 13.6, 4.1, 1.2, 0.1, 0.3, 0.1, 0),
        *(0.2, 0, 0, 0, 1.5, 0.6, 7.4, 3.2, -2.1, 24.8, -0.9),
    ),
    "price_conversion_factor": 1.342,
    "nominal_revenue": (-8.4, 0, 3.6),
    "edcm_revenue": 14.62e6,
}
_IN_2025: Figures = {"base_revenue": (352e6, -8.1e6, 0)}
_IN_2027: Figures = {
    "price_conversion_factor": 1.371,
    "nominal_revenue": (5.2, 0, 0),
    "edcm_revenue": 15.25e6,
    "ldno_discounts": (0.358, 0.554, 0.289, 0.15),
}

_BY_VERSION = InForce(
    {
        VERSION_2020: _revenue(1.225, 0, 0, 10.48e6),
        VERSION_2020_332: _revenue(1.225, 610e3, 380e3, 10.48e6),
        VERSION_2021: _revenue(1.248, 940e3, 720e3, 10.4e6),
        VERSION_2022: _revenue(1.281, 58.5e6, 460e3, 10.68e6),
        VERSION_2023: _revenue(1.42, 18.6e6, 690e3, 11.82e6),
        VERSION_2024: _revenue(1.51, 1.4e6, 240e3, 12.51e6) | _IN_2024,
        VERSION_2025: _revenue(1.56, 0, -180e3, 14.34e6) | _COSTS_FROM_2025 | _IN_2025,
        VERSION_2026: _REVENUE_FROM_2026 | _COSTS_FROM_2025,
        VERSION_2027: _REVENUE_FROM_2026 | _COSTS_FROM_2025 | _IN_2027,
    }
)


def example(model_version: ModelVersion) -> Draft:
    draft = Draft("cdcm", "", version=model_version.name)
    figures = {**_EVERY_YEAR, **_calendar(model_version.year), **_BY_VERSION[model_version]}
    for table in define("cdcm", model_version, {}).inputs:
        if table.key in figures:
            given = figures[table.key]
            values = [given] if isinstance(given, str | float | int) else given
            for labels, value in zip(_cells(table), values, strict=True):
                draft.add(table.key, labels, value, Place(table=table.key))
    for key, labels, number in example_customers.figures(VERSIONS[model_version].tariffs):
        draft.add(key, labels, number, Place(table=key))
    return draft


def _cells(table: Input) -> Iterator[tuple[str, ...]]:
    return (labels_at(table, cell) for cell in cells_where(table.applies))
