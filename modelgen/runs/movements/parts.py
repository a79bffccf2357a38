"""Which inputs are switched together: as fine parts for a listing, or as the impact's causes."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from modelgen.methodology.hand_overs import CDCM, EDCM, PCDM
from modelgen.methodology.impact import structure as causes
from modelgen.tables import Input, Member

MODEL_VERSION = "Model version, with the inputs that it reshapes"
LISTS = "Lists or options, with the inputs on them"

_CARRIED = "Revenue terms that one version lacks, and the correction"
_SERVICE_MODELS = (
    "lv_service_model_costs lv_service_model_use unmetered_service_model_use "
    "hv_service_model_costs hv_service_model_use"
)
# Inputs that multiply each other, or that can restate one another. Apart, each would show a large
# part that the other takes back.
_TOGETHER = {
    "Service models": _SERVICE_MODELS,
    "Base revenue and inflation": "base_revenue price_index real_revenue price_conversion_factor",
    "Network model's assets and demand": "gross_assets network_model_demand",
    "Other expenditure and its allocated share": "other_expenditure indirect_cost_share",
    "Rate of return, if typed; Cost of capital terms": "rate_of_return cost_of_capital",
    "Time bands and peaking probabilities": (
        "time_band_hours unmetered_time_band_hours peaking_probabilities"
    ),
    "Sites' import capacity and its use": (
        "maximum_import_capacity super_red_kw_per_kva super_red_kvar_per_kva"
    ),
    "Smart meter costs and their indices": "smart_meter_communication_costs price_indices",
}
_CAUSES = {
    causes.REVENUE: (
        "base_revenue price_index pass_through_items supplier_of_last_resort eligible_bad_debt "
        "incentives correction_factor other_revenue other_revenue_outside_cdcm real_revenue "
        "excess_supplier_of_last_resort price_conversion_factor nominal_revenue allowed_revenue "
        "pass_through_costs"
    ),
    causes.VOLUMES: (
        "volumes days related_mpan_split edcm_ldno_domestic_customers edcm_ldno_demand_customers "
        "maximum_import_capacity exempt_export_capacity export_capacity_pre_2005 "
        "export_capacity_2005_2010 export_capacity_post_2010 super_red_kw_per_kva dsm_capacity "
        "super_red_kvar_per_kva super_red_export days_not_a_customer annual_consumption "
        "super_red_hours_not_a_customer"
    ),
    causes.LOAD: (
        "load_characteristics peaking_probabilities time_band_hours unmetered_time_band_hours "
        "unit_rate_1_time_band_split unit_rate_2_time_band_split super_red_hours cdcm_peak_load"
    ),
    causes.NETWORK: (
        "network_model_demand direct_132kv_hv_share gross_assets diversity_allowances power_factor "
        "customer_contributions loss_adjustment_factors kvar_per_kva cdcm_network_assets "
        "diversity_allowances_to_gsp_group"
    ),
    causes.CAPITAL: "rate_of_return cost_of_capital annuity_period",
    causes.COSTS: "transmission_exit_charges other_expenditure indirect_cost_share",
    causes.SERVICES: f"{_SERVICE_MODELS} cdcm_lv_service_assets cdcm_hv_service_assets",
    causes.DISCOUNTS: "ldno_discounts",
    causes.EDCM_DATA: "edcm_revenue",
    causes.RULES: (
        "charging_year imposed_band_grouping thin_bands_join_above dominance_from_capacities "
        "ldno_factor_with_negative_residual negative_residual_on_capacity"
    ),
}
_GROUP_OF = {key: name for name, keys in _TOGETHER.items() for key in keys.split()}
_CAUSE_OF = {key: cause for cause, keys in _CAUSES.items() for key in keys.split()}
_OTHERWISE = {CDCM: causes.RULES, EDCM: causes.EDCM_DATA, PCDM: causes.DISCOUNTS}


@dataclass(frozen=True)
class ChangedInput:
    """An input that differs."""

    kind: str
    table: Input
    is_swapped: bool  # an optional input that is filled in or cleared
    carries_revenue: bool  # a correction term that stands in for the terms of another version


@dataclass(frozen=True)
class Part:
    name: str
    keys: frozenset[tuple[str, str]]  # each with its model
    switches_model: bool = False


# From the changes, and the name of the change of model if there is one.
Parting = Callable[[Sequence[ChangedInput], str], list[Part]]


def by_table(changes: Sequence[ChangedInput], of_model: str) -> list[Part]:
    groups: dict[str, list[ChangedInput]] = {}
    for each in changes:
        name = _GROUP_OF.get(each.table.key, "" if each.is_swapped else each.table.title)
        groups.setdefault(_CARRIED if each.carries_revenue else name, []).append(each)
    parts = [Part(_name(name, own), _keys(own)) for name, own in groups.items()]
    return [*[Part(of_model, frozenset(), True)] * bool(of_model), *parts]


def by_cause(changes: Sequence[ChangedInput], of_model: str) -> list[Part]:
    switch = {MODEL_VERSION: causes.RULES, LISTS: causes.EDCM_DATA}.get(of_model)
    groups: dict[Member, list[ChangedInput]] = {switch: []} if switch else {}
    for each in changes:
        groups.setdefault(_CAUSE_OF.get(each.table.key, _OTHERWISE[each.kind]), []).append(each)
    return [Part(cause.name, _keys(own), cause == switch) for cause, own in groups.items()]


def _name(group: str, changes: Sequence[ChangedInput]) -> str:
    """A table that changes alone goes by its own title, unless it means nothing alone."""
    titles = dict.fromkeys(each.table.title for each in changes)
    is_named = len(titles) > 1 or group in (causes.SERVICES.name, _CARRIED)
    return group if group and is_named else "; ".join(titles)


def _keys(changes: Iterable[ChangedInput]) -> frozenset[tuple[str, str]]:
    return frozenset((each.kind, each.table.key) for each in changes)
