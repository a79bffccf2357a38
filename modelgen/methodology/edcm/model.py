"""The EDCM's steps in order, on the sheets of the Panel's model."""

from dataclasses import dataclass, replace
from functools import cache

from modelgen.methodology.cdcm.inputs import EXIT_CHARGES, EXPENDITURE
from modelgen.methodology.edcm import export_charges, import_charges, inputs, revenue, terms
from modelgen.methodology.edcm.asset_values import shared_assets, sole_use_assets
from modelgen.methodology.edcm.capacities import capacities
from modelgen.methodology.edcm.charge_1 import Charge1, demand_side_management
from modelgen.methodology.edcm.contribution_rates import contribution_rates, sole_use_charges
from modelgen.methodology.edcm.cost_allocation import allocate_costs
from modelgen.methodology.edcm.ldno_tariffs import DISCOUNTS, LdnoTariffs, ldno_tariffs
from modelgen.methodology.edcm.lists import UserList
from modelgen.methodology.edcm.network_assets import average_assets
from modelgen.methodology.edcm.published_charges import keep_published
from modelgen.methodology.edcm.revenue_target import Target, net_export_revenue, revenue_target
from modelgen.methodology.edcm.scaling import Drivers
from modelgen.methodology.edcm.single_site import SiteView, single_site_model
from modelgen.methodology.edcm.site_tariffs import site_tariffs, tariffs_result
from modelgen.methodology.edcm.sites import Sites, site_inputs
from modelgen.methodology.edcm.structure import (
    LOCATION_NAME,
    LOCATIONS,
    METHOD,
    PUBLISHED_NAME,
    SINGLE_SITE,
    SITE_NAME,
    SITES,
    STORAGE_TARIFFS,
    Structure,
    structure_from,
    switch,
)
from modelgen.methodology.edcm.transmission import transmission
from modelgen.methodology.edcm.versions import VERSIONS, EdcmVersion
from modelgen.methodology.identity import DAYS, DAYS_FOLLOW_CALENDAR, IDENTITY, year_fits_version
from modelgen.methodology.model_versions import ModelVersion, version_named
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import Input, Model, Options, Role, Table, checks_of, cite, sheets, user_list


@dataclass(frozen=True)
class HandOverInputs:
    """Named and shaped as in `cdcm.hand_over.HandOver`. None where the version has no Step 5."""

    tariffs: Input
    pass_through_costs: Input | None
    adder: Input | None
    days: Input = DAYS
    allowed_revenue: Input = inputs.ALLOWED_REVENUE
    exit_charges: Input = EXIT_CHARGES
    expenditure: Input = EXPENDITURE
    diversity: Input = inputs.DIVERSITY
    loss_factors: Input = inputs.LOSS_FACTORS
    peak_load: Input = inputs.PEAK_LOAD
    network_assets: Input = inputs.NETWORK_ASSETS
    lv_service_assets: Input = inputs.LV_SERVICE_ASSETS
    hv_service_assets: Input = inputs.HV_SERVICE_ASSETS


@dataclass(frozen=True)
class Edcm:
    """The model, and the tables that other models build on."""

    model: Model
    from_cdcm: HandOverInputs
    discounts: Input  # from the PCDM
    hand_over: revenue.Outputs
    sites: Sites
    charge_1: Charge1
    target: Target
    reconciliation: revenue.Reconciliation
    tariffs: Table
    ldno: LdnoTariffs
    site_view: SiteView


def define(model_version: ModelVersion, options: Options) -> Model:
    version, structure = VERSIONS[model_version], structure_from(options)
    if switch(options, SINGLE_SITE, usual=False):
        alone = define_edcm(version, Structure(structure.method, sites=1, locations=1))
        return single_site_model(alone.model, alone.site_view)
    if not any(tariff.storage for tariff in version.tariffs.all_the_way):
        # The model does not record the option then, and `edcm_of` must find the same tables.
        structure = replace(structure, storage_tariffs=True)
    return define_edcm(version, structure).model


def edcm_of(model: Model) -> Edcm:
    """The named tables of a whole EDCM that `define` gave."""
    version = VERSIONS[version_named(model.version)]
    return define_edcm(version, structure_from(model.options))


@cache
def define_edcm(version: EdcmVersion, structure: Structure) -> Edcm:
    method = structure.method
    site_list = UserList(user_list("Site", structure.sites, SITE_NAME), inputs.BY_SITE)
    locations = UserList(
        user_list("Location", structure.locations, LOCATION_NAME), f"{method.name} inputs"
    )
    published_list = UserList(
        user_list("Published charges", structure.sites, PUBLISHED_NAME), "Published inputs"
    )
    cdcm_tariffs = TariffList(
        version.tariffs.all_the_way.where(lambda x: structure.storage_tariffs or not x.storage)
    )
    sites = site_inputs(site_list)
    pass_through = version.pass_through(cdcm_tariffs)

    capacity = capacities(sites)
    average = average_assets()
    sole_use = sole_use_assets(sites, capacity)
    shared = shared_assets(sites, capacity, average)
    charge_1 = method.charge_1(locations, sites)
    managed = demand_side_management(capacity, charge_1)
    exit_rates = transmission(sites, capacity, shared)
    rates = contribution_rates(sole_use, shared)
    on_sole_use = sole_use_charges(sites, capacity, sole_use, rates)

    credit = export_charges.export_super_red(sites, capacity, charge_1)
    export = export_charges.export_capacity(sites, capacity, exit_rates)
    export_exceeded = export_charges.export_exceeded(capacity, export)
    from_export = net_export_revenue(capacity, credit, on_sole_use.exports, export.charge)

    target = revenue_target(
        capacity, sole_use, shared, rates, on_sole_use, managed, from_export, pass_through
    )
    costs = allocate_costs(sites, capacity, shared, target)
    scaling = version.share_residual(Drivers(sites, capacity, shared, costs, target.residual))
    fixed = import_charges.import_fixed(on_sole_use, scaling)
    on_capacity = import_charges.import_capacity(sites, managed, exit_rates, costs, scaling)
    units = import_charges.daily_units(capacity)
    super_red = import_charges.import_super_red(sites, managed, on_capacity, units)
    exceeded = import_charges.import_exceeded(capacity, charge_1, on_capacity, units)

    calculated = {
        terms.IMPORT_SUPER_RED: super_red.rounded,
        terms.IMPORT_FIXED: fixed.rounded,
        terms.IMPORT_CAPACITY: on_capacity.rounded,
        terms.IMPORT_EXCEEDED: exceeded,
        terms.EXPORT_SUPER_RED: credit,
        terms.EXPORT_FIXED: on_sole_use.exports,
        terms.EXPORT_CAPACITY: export.charge,
        terms.EXPORT_EXCEEDED: export_exceeded,
    }
    published, final = keep_published(published_list, capacity.names, calculated)
    tariffs = site_tariffs(site_list.rows, final)
    ldno = ldno_tariffs(cdcm_tariffs, pass_through)
    reconciled = revenue.reconcile(capacity, target, exit_rates, super_red, fixed, on_capacity)
    by_site = revenue.site_revenue(capacity, tariffs)
    summary = revenue.revenue_summary(by_site, reconciled)
    outputs = revenue.outputs(by_site, rates)

    general = (IDENTITY, inputs.GENERAL_INPUTS, pass_through.costs)
    for_ldnos = (DISCOUNTS, ldno.cdcm_tariffs, pass_through.adders)
    input_sheets = {
        inputs.GENERAL: ("The year, costs, revenue, and figures from the CDCM.", general),
        locations.sheet: ("The results of the power flow study.", charge_1.inputs),
        inputs.BY_SITE: ("To add a site, fill in a spare row.", (sites, scaling.inputs)),
        published_list.sheet: ("Charges that stay as published.", published.inputs),
        inputs.FOR_LDNOS: ("CDCM tariffs and PCDM discounts.", for_ldnos),
    }
    at_site = (charge_1.at_site, charge_1.capacity, charge_1.super_red, charge_1.for_credit)
    calculations = {
        "Capacities": ("Capacities and use, adjusted for part years.", capacity),
        "Network assets": ("The average assets that each category uses.", average),
        "Asset values": ("Each site's sole use and shared assets.", (sole_use, shared)),
        "Locations": ("Charge 1 and power flows at each location.", charge_1.workings),
        f"Charge 1 ({method.name})": ("At each site.", (at_site, managed, charge_1.checks)),
        "Transmission": ("Exit charges and credits.", exit_rates),
        "Contribution rates": ("The yearly cost of each £ of assets.", rates),
        "Fixed": ("Fixed charges on sole use assets.", on_sole_use),
        "Export super-red": ("Charge 1 as a credit.", credit),
        "Export capacity": ("The generation revenue target, and its charge.", export),
        "Export exceeded": ("The charge for exceeded export capacity.", export_exceeded),
        "Revenue target": ("What import charges must raise.", target),
        "Cost allocation": ("Network rates, direct costs and indirect costs.", costs),
        "Residual bands": ("The grouping of thin bands.", scaling.bands),
        "Residual charge": ("The residual, and the import fixed charge.", (scaling, fixed)),
        "Import capacity": ("The import capacity charge.", on_capacity),
        "Import super-red": ("The import unit rate.", super_red),
        "Import exceeded": ("The charge for exceeded import capacity.", exceeded),
        "Published charges": ("Section 22: the sites that keep their charges.", published),
        "LDNO Calculations": ("Discounts and adders.", (ldno.unrounded, pass_through.checks)),
        "Revenue": ("Import revenue against the target.", reconciled),
    }
    results = {
        "EHV tariffs": ("The site charges to publish.", tariffs),
        "LDNO tariffs": ("The LDNO tariffs to publish.", ldno.result.tables),
        "Revenue by site": ("What each site's charges raise.", by_site),
        "Revenue summary": ("What the site charges raise, against the target.", summary),
        "Outputs to other models": ("What the CDCM and the PCDM take from here.", outputs),
    }
    options: dict[str, int | str] = {
        METHOD: method.name.lower(),
        SITES: structure.sites,
        LOCATIONS: structure.locations,
    }
    if any(tariff.storage for tariff in version.tariffs.all_the_way):
        options[STORAGE_TARIFFS] = int(structure.storage_tariffs)
    model = Model(
        kind="edcm",
        title=f"EHV Distribution Charging Methodology (EDCM), {method.name}",
        version=version.model_version.name,
        citation=cite(method.schedule, "1.3"),
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, input_sheets),
            *sheets(Role.CALCULATIONS, calculations),
            *sheets(Role.OUTPUTS, results),
        ),
        results=(tariffs_result(tariffs), ldno.result),
        checks=(
            *checks_of(reconciled, calculations),
            year_fits_version(version.model_version),
            DAYS_FOLLOW_CALENDAR,
        ),
        options=options,
    )
    from_others = {
        "network_rates_contribution_rate": rates.network_rates,
        "direct_costs_contribution_rate": rates.direct,
        "exit_charging_rate": exit_rates.rate,
        "export_capacity_rate": export.rate,
        "asset_charging_rate": costs.asset_rate,
        "indirect_cost_charging_rate": costs.indirect_rate,
        "ldno_factor": costs.ldno_rate,
        **scaling.rates,
        **charge_1.at_site,
    }
    return Edcm(
        model,
        HandOverInputs(ldno.cdcm_tariffs, pass_through.costs, pass_through.adders),
        DISCOUNTS,
        outputs,
        sites,
        charge_1,
        target,
        reconciled,
        tariffs,
        ldno,
        SiteView(sites.name, capacity, calculated, from_others, published.row),
    )
