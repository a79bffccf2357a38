"""The EDCM as a model, and the tables that other models build on."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import EXIT_CHARGES, EXPENDITURE
from modelgen.methodology.edcm import inputs, revenue
from modelgen.methodology.edcm.charge_1 import Charge1
from modelgen.methodology.edcm.ldno_tariffs import DISCOUNTS, LdnoTariffs
from modelgen.methodology.edcm.revenue_target import Target
from modelgen.methodology.edcm.sheets import calculation_sheets, input_sheets, result_sheets
from modelgen.methodology.edcm.single_site import SiteView, single_site_model
from modelgen.methodology.edcm.site_tariffs import tariffs_result
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.steps import Steps, take_steps
from modelgen.methodology.edcm.structure import (
    LOCATIONS,
    METHOD,
    SINGLE_SITE,
    SITES,
    STORAGE_TARIFFS,
    Structure,
    structure_from,
    switch,
)
from modelgen.methodology.edcm.summary import edcm_summary
from modelgen.methodology.edcm.versions import VERSIONS, EdcmVersion
from modelgen.methodology.identity import DAYS, DAYS_FOLLOW_CALENDAR, IDENTITY, year_fits_version
from modelgen.methodology.model_versions import ModelVersion, version_named
from modelgen.methodology.version_descriptions import DESCRIPTIONS
from modelgen.tables import Input, Model, Options, Role, Table, checks_of, cite, sheets


class HandOverInputs(NamedTuple):
    """Named and shaped as in `cdcm.hand_over.CdcmOutputs`. None where the version has no Step 5."""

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


class Edcm(NamedTuple):
    """The model, and the tables that other models build on."""

    model: Model
    from_cdcm: HandOverInputs
    discounts: Input  # from the PCDM
    hand_over: revenue.Outputs
    sites: Sites
    charge_1: Charge1
    target: Target
    tariffs: Table
    ldno: LdnoTariffs
    site_view: SiteView
    band: Table | None  # of each site, in the versions that have bands
    yearly_residual: Table | None  # of each band
    dominated: Table  # 1 for a generation-dominated site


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
    method, steps = structure.method, take_steps(version, structure)
    calculations = calculation_sheets(steps, method.name)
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
        rests_on=DESCRIPTIONS[version.model_version].rests_on,
        citation=cite(method.schedule, "1.3"),
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, input_sheets(steps)),
            *sheets(Role.CALCULATIONS, calculations),
            *sheets(Role.OUTPUTS, result_sheets(steps)),
        ),
        results=(tariffs_result(steps.tariffs), steps.ldno.result),
        checks=(
            *checks_of(steps.reconciled, calculations),
            year_fits_version(version.model_version),
            DAYS_FOLLOW_CALENDAR,
        ),
        summary=edcm_summary(steps),
        options=options,
    )
    return Edcm(
        model,
        HandOverInputs(
            steps.ldno.cdcm_tariffs, steps.pass_through.costs, steps.pass_through.adders
        ),
        DISCOUNTS,
        steps.outputs,
        steps.sites,
        steps.charge_1,
        steps.target,
        steps.tariffs,
        steps.ldno,
        _site_view(steps),
        steps.scaling.band,
        steps.scaling.yearly,
        steps.shared.dominated,
    )


def _site_view(steps: Steps) -> SiteView:
    from_others = {
        "network_rates_contribution_rate": steps.rates.network_rates,
        "direct_costs_contribution_rate": steps.rates.direct,
        "exit_charging_rate": steps.exit_rates.rate,
        "export_capacity_rate": steps.export.rate,
        "asset_charging_rate": steps.costs.asset_rate,
        "indirect_cost_charging_rate": steps.costs.indirect_rate,
        "ldno_factor": steps.costs.ldno_rate,
        "sole_use_assets_moved": steps.sole_use.moved,
        **steps.scaling.rates,
        **steps.charge_1.at_site,
    }
    name, published_row = steps.sites.name, steps.published.row
    return SiteView(name, steps.capacity, steps.calculated, from_others, published_row)
