"""The illustrative DNO's comment on each CDCM input. All of it is invented."""

HELD = "Held at the charging year's value."  # for an input with no comment of its own
_SET = "Set by the methodology, so it is held."
_DESIGNS = "No change in standard connection designs is planned."
_UNIT_COSTS = "Unit costs are expected to follow inflation."
_AVERAGED = "The average of the three years observed. No trend is forecast."
_COUNTED = "Counted from the time bands. The peak runs half an hour later from year 4."
_LDNO = "Growth of 8% a year, as new housing goes to independent networks."

COMMENTARY = {
    "volumes": "Heat pumps and vehicle charging add off-peak units, while peak units fall a "
    "little. Connections grow by 0.6% a year. Units move from amber to red in year 4, with the "
    "longer peak.",
    "load_characteristics": _AVERAGED,
    "lv_service_model_costs": _UNIT_COSTS,
    "lv_service_model_use": _DESIGNS,
    "unmetered_service_model_use": _DESIGNS,
    "hv_service_model_costs": _UNIT_COSTS,
    "hv_service_model_use": _DESIGNS,
    "ldno_discounts": "Held: the PCDM is not forecast.",
    "edcm_ldno_domestic_customers": _LDNO,
    "edcm_ldno_demand_customers": _LDNO,
    "related_mpan_split": "Held, since sites stay in their bands.",
    "unit_rate_1_time_band_split": _AVERAGED,
    "unit_rate_2_time_band_split": _AVERAGED,
    "network_model_demand": _SET,
    "direct_132kv_hv_share": "No new direct transformation is planned.",
    "gross_assets": _UNIT_COSTS,
    "diversity_allowances": "Held: they change slowly.",
    "customer_contributions": "Held. No change in connection charging is assumed.",
    "loss_adjustment_factors": "Held at the latest audited values.",
    "peaking_probabilities": "The average of the three years observed, until the longer peak of "
    "year 4 takes a fifth of amber's share.",
    "kvar_per_kva": "Held: measured power factors are steady.",
    "days": "By the calendar.",
    "time_band_hours": _COUNTED,
    "unmetered_time_band_hours": _COUNTED,
    "power_factor": _SET,
    "transmission_exit_charges": "Inflation and 2% a year, as grid supply points are renewed.",
    "other_expenditure": "Inflation, less efficiency of 0.5% on direct and 1% on indirect cost.",
    "indirect_cost_share": _SET,
    "rate_of_return": "Not typed: it comes from the cost of capital.",
    "cost_of_capital": "Held at the terms of the present price control.",
    "annuity_period": _SET,
    "base_revenue": "A real rise of 6% is assumed in year 3, for more investment.",
    "real_revenue": "A real rise of 6% is assumed in year 2, for more investment.",
    "price_conversion_factor": "Follows inflation.",
    "nominal_revenue": "The correction is partly reversed in year 2. None is forecast after.",
    "price_index": "Follows inflation.",
    "pass_through_items": "Held in cash terms: they are true-ups, with no trend.",
    "supplier_of_last_resort": "Known claims are paid off by the end of year 2.",
    "eligible_bad_debt": "Held at the charging year's level.",
    "incentives": "Performance is assumed to stay as it is.",
    "correction_factor": "A small over-recovery is returned in year 2. None is forecast after.",
    "other_revenue": "None is expected.",
    "edcm_revenue": "Follows inflation, with no change in sites.",
    "other_revenue_outside_cdcm": "None is expected.",
    "imposed_band_grouping": "None is imposed: no band is expected to be thin.",
}
