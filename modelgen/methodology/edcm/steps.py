"""The EDCM's steps in order."""

from typing import NamedTuple

from modelgen.methodology.edcm import export_charges, import_charges, revenue, terms
from modelgen.methodology.edcm.asset_values import (
    SharedAssets,
    SoleUseAssets,
    shared_assets,
    sole_use_assets,
)
from modelgen.methodology.edcm.capacities import Capacities, capacities
from modelgen.methodology.edcm.charge_1 import Charge1, ManagedCharge1, demand_side_management
from modelgen.methodology.edcm.contribution_rates import (
    ContributionRates,
    SoleUseCharges,
    contribution_rates,
    sole_use_charges,
)
from modelgen.methodology.edcm.cost_allocation import Costs, allocate_costs
from modelgen.methodology.edcm.import_charges import ImportCharge
from modelgen.methodology.edcm.ldno_tariffs import LdnoTariffs, ldno_tariffs
from modelgen.methodology.edcm.network_assets import AverageAssets, average_assets
from modelgen.methodology.edcm.pass_through import PassThrough
from modelgen.methodology.edcm.published_charges import Published, keep_published
from modelgen.methodology.edcm.revenue_target import Target, net_export_revenue, revenue_target
from modelgen.methodology.edcm.scaling import Drivers, Scaling
from modelgen.methodology.edcm.site_tariffs import site_tariffs
from modelgen.methodology.edcm.sites import Sites, site_inputs
from modelgen.methodology.edcm.structure import (
    Structure,
    location_list,
    published_list,
    site_list,
)
from modelgen.methodology.edcm.transmission import Transmission, transmission
from modelgen.methodology.edcm.versions import EdcmVersion
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import Table


class Steps(NamedTuple):
    """What each step gives."""

    sites: Sites
    pass_through: PassThrough
    capacity: Capacities
    average: AverageAssets
    sole_use: SoleUseAssets
    shared: SharedAssets
    charge_1: Charge1
    managed: ManagedCharge1
    exit_rates: Transmission
    rates: ContributionRates
    on_sole_use: SoleUseCharges
    export: export_charges.ExportCapacity
    target: Target
    costs: Costs
    scaling: Scaling
    fixed: ImportCharge
    on_capacity: ImportCharge
    super_red: ImportCharge
    calculated: dict[terms.Charge, Table]
    published: Published
    tariffs: Table
    ldno: LdnoTariffs
    reconciled: revenue.Reconciliation
    by_site: revenue.SiteRevenue
    summary: Table
    outputs: revenue.Outputs


def take_steps(version: EdcmVersion, structure: Structure) -> Steps:
    cdcm_tariffs = TariffList(
        version.tariffs.all_the_way.where(lambda x: structure.storage_tariffs or not x.storage)
    )
    sites = site_inputs(site_list(structure))
    pass_through = version.pass_through(cdcm_tariffs)

    capacity = capacities(sites)
    average = average_assets()
    sole_use = sole_use_assets(sites, capacity)
    shared = shared_assets(sites, capacity, average)
    charge_1 = structure.method.charge_1(location_list(structure), sites)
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
    scaling = version.share_residual(
        Drivers(sites, capacity, shared, costs, target.residual, version.model_version)
    )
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
    published, final = keep_published(published_list(structure), capacity.names, calculated)
    tariffs = site_tariffs(sites.list.rows, final)
    ldno = ldno_tariffs(cdcm_tariffs, pass_through)
    reconciled = revenue.reconcile(capacity, target, exit_rates, super_red, fixed, on_capacity)
    by_site = revenue.site_revenue(capacity, tariffs)
    summary = revenue.revenue_summary(by_site, reconciled)
    outputs = revenue.outputs(by_site, rates)
    return Steps(
        sites=sites,
        pass_through=pass_through,
        capacity=capacity,
        average=average,
        sole_use=sole_use,
        shared=shared,
        charge_1=charge_1,
        managed=managed,
        exit_rates=exit_rates,
        rates=rates,
        on_sole_use=on_sole_use,
        export=export,
        target=target,
        costs=costs,
        scaling=scaling,
        fixed=fixed,
        on_capacity=on_capacity,
        super_red=super_red,
        calculated=calculated,
        published=published,
        tariffs=tariffs,
        ldno=ldno,
        reconciled=reconciled,
        by_site=by_site,
        summary=summary,
        outputs=outputs,
    )
