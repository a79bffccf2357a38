"""The PCDM's steps in order. Most are taken twice: for the CDCM, then for the EDCM (¶20)."""

from functools import cache
from typing import NamedTuple

from modelgen.methodology.identity import IDENTITY, year_fits_version
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.pcdm import expenditure, inputs
from modelgen.methodology.pcdm.allocation import allocation, revenue_and_units
from modelgen.methodology.pcdm.alternatives import UNDERLYING_INPUTS
from modelgen.methodology.pcdm.connections import CONNECTION_INPUTS, connections
from modelgen.methodology.pcdm.discounts import cdcm_discounts, edcm_discounts
from modelgen.methodology.pcdm.drivers import cdcm_drivers, edcm_drivers
from modelgen.methodology.pcdm.mains_split import MAINS_INPUTS, lv_mains_split
from modelgen.methodology.pcdm.meav import meav
from modelgen.methodology.pcdm.net_capex import CAPEX_INPUTS, net_capex
from modelgen.methodology.pcdm.summary import discount_list, pcdm_summary
from modelgen.methodology.pcdm.versions import VERSIONS
from modelgen.methodology.version_descriptions import DESCRIPTIONS
from modelgen.tables import Model, Options, Role, Table, checks_of, cite, sheets, table

_PASTE = "In the layout of that model's input."


class PcdmOutputs(NamedTuple):
    cdcm_discounts: Table
    edcm_discounts: Table


class Pcdm(NamedTuple):
    """The model, and the tables that other models build on."""

    model: Model
    hand_over: PcdmOutputs


def define(model_version: ModelVersion, options: Options) -> Model:
    return define_pcdm(model_version).model


@cache
def define_pcdm(model_version: ModelVersion) -> Pcdm:
    version = VERSIONS[model_version]
    rules, added = expenditure.category_rules(version.categories), version.added_costs()
    connecting = connections()
    capex = net_capex(connecting)
    mains_split = lv_mains_split()
    assets = meav()
    drivers = [each(assets.by_level, capex.by_level) for each in (cdcm_drivers, edcm_drivers)]
    reported = expenditure.reported_costs(
        rules, connecting.load_related_costs.used, added, assets.services_share
    )
    revenue = revenue_and_units(connecting.further_revenue.used)

    costs, expensed, direct, allocations = [], [], [], []
    for each in drivers:
        costs.append(expenditure.costs_by_level(rules, reported, each))
        expensed.append(expenditure.expensed_proportions(rules, costs[-1], each.use))
        direct.append(expenditure.direct_proportions(rules, costs[-1], each.use))
        allocations.append(allocation(revenue, each, expensed[-1].proportions))
    for_cdcm = cdcm_discounts(allocations[0], direct[0], mains_split.used)
    for_edcm = edcm_discounts(allocations[1], direct[1], assets.ehv_shares)

    summary = discount_list(for_cdcm.percentages, for_edcm.percentages)
    outputs = PcdmOutputs(
        table("LDNO discounts for the CDCM", "%", cite(29, "40–44"), _PASTE, for_cdcm.percentages),
        table("LDNO discounts for the EDCM", "%", cite(29, "46"), _PASTE, for_edcm.percentages),
    )

    general = (IDENTITY, inputs.GENERAL_INPUTS, MAINS_INPUTS, added.inputs)
    history = (inputs.PRICE_CONTROL_INPUTS, CONNECTION_INPUTS, CAPEX_INPUTS, inputs.REPORTED_INPUTS)
    entries = {
        "General inputs": ("The figures that change from year to year.", general),
        inputs.DNO_INPUTS: ("Revenue, costs and assets from the 2005 price control.", history),
        UNDERLYING_INPUTS: ("Optional: to work out the figures that are left blank.", ()),
    }
    calculations = {
        "Connections": ("Load related costs and further revenue.", connecting),
        "Net capex": ("Ten years' net capital expenditure by level.", capex),
        "LV mains split": ("The mains that an LDNO at LV uses.", mains_split),
        "MEAV": ("Modern equivalent asset values by level.", assets),
        "Drivers": ("The shares that allocate costs and revenue.", drivers),
        "Expenditure": ("Operating expenditure by category and level.", (added, reported, costs)),
        "Expensed": ("Each level's share of the costs that are not capitalised.", expensed),
        "Rev allocation": ("Each level's share of revenue per unit.", (revenue, allocations)),
        "Direct": ("The share of each level's costs that is direct.", direct),
        "CDCM discounts": ("For boundaries at LV and HV.", for_cdcm),
        "EDCM discounts": ("For HVplus and higher boundaries.", for_edcm),
    }
    results = {
        "Discount summary": ("Every discount, in one list.", summary.tables),
        "Output to other models": ("What the CDCM and the EDCM take from here.", outputs),
    }
    model = Model(
        kind="pcdm",
        title="Price Control Disaggregation Model (PCDM)",
        version=model_version.name,
        rests_on=DESCRIPTIONS[model_version].rests_on,
        citation=cite(29, "1A"),
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, entries),
            *sheets(Role.CALCULATIONS, calculations),
            *sheets(Role.OUTPUTS, results),
        ),
        results=(summary,),
        summary=pcdm_summary(revenue, allocations, for_cdcm.percentages, for_edcm.percentages),
        checks=(*checks_of(calculations), year_fits_version(model_version)),
    )
    return Pcdm(model, outputs)
