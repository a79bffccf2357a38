"""The CDCM's steps in order, on the sheets of the Panel's model."""

from dataclasses import dataclass, replace
from functools import cache

from modelgen.methodology.cdcm import charges
from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.annuity import ANNUITY_INPUTS, annuity
from modelgen.methodology.cdcm.asset_factor import ASSET_FACTOR
from modelgen.methodology.cdcm.customer_inputs import BY_CUSTOMER, CustomerInputs, customer_inputs
from modelgen.methodology.cdcm.final_tariffs import final_tariffs, matched_tariffs
from modelgen.methodology.cdcm.hand_over import CdcmOutputs, hand_over
from modelgen.methodology.cdcm.inputs import BY_LEVEL, GENERAL_INPUTS, level_inputs
from modelgen.methodology.cdcm.last_year import LAST_YEAR_SHEET
from modelgen.methodology.cdcm.load_and_losses import load_and_losses
from modelgen.methodology.cdcm.net_revenue import NetRevenue, net_revenue
from modelgen.methodology.cdcm.pass_through import PassThrough
from modelgen.methodology.cdcm.residual import Matching, Residual, residual
from modelgen.methodology.cdcm.schedule_figures import ScheduleFigures, schedule_figures
from modelgen.methodology.cdcm.service_models import service_assets, service_charges
from modelgen.methodology.cdcm.summary import cdcm_summary
from modelgen.methodology.cdcm.system_peak import system_peak
from modelgen.methodology.cdcm.time_bands import time_bands
from modelgen.methodology.cdcm.unit_costs import unit_costs
from modelgen.methodology.cdcm.versions import VERSIONS, CdcmVersion
from modelgen.methodology.cdcm.volume_adjustments import volume_adjustments
from modelgen.methodology.cdcm.volume_checks import units_have_hours, volume_checks
from modelgen.methodology.identity import DAYS_FOLLOW_CALENDAR, IDENTITY, year_fits_version
from modelgen.methodology.model_versions import ModelVersion, version_named
from modelgen.methodology.tariffs import COMPONENTS, Tariff
from modelgen.methodology.version_descriptions import DESCRIPTIONS
from modelgen.tables import (
    Model,
    Options,
    Result,
    Role,
    Table,
    checks_of,
    cite,
    sheets,
    table,
    tables_of,
)


@dataclass(frozen=True)
class Cdcm:
    """The model, and the tables that other models build on."""

    model: Model
    customers: CustomerInputs
    tariffs: Table
    revenue: NetRevenue
    hand_over: CdcmOutputs
    rate_of_return: Table
    residual: Residual
    matching: Matching
    matched: Table
    pass_through: PassThrough
    allowed: AllowedRevenue
    published: ScheduleFigures


def define(model_version: ModelVersion, options: Options) -> Model:
    return define_cdcm(VERSIONS[model_version]).model


@cache
def define_bare_cdcm(version: CdcmVersion) -> Cdcm:
    """The CDCM without its summary and last year's tariffs, for a model that repeats it."""
    cdcm = define_cdcm(version)
    return replace(cdcm, model=replace(cdcm.model, summary=None))


def cdcm_of(model: Model) -> Cdcm:
    """The named tables of the CDCM in a model's version."""
    return define_cdcm(VERSIONS[version_named(model.version)])


@cache
def define_cdcm(version: CdcmVersion) -> Cdcm:
    tariffs = version.tariffs
    customers = customer_inputs(tariffs)
    revenue = version.allowed_revenue()

    standing = version.standing_charge_factors(tariffs)
    network = load_and_losses(tariffs, customers)
    contributions = version.customer_contributions(tariffs)
    volumes = volume_adjustments(tariffs, customers)
    bands = time_bands(tariffs, network)
    coefficients = version.load_coefficients(tariffs, network, volumes, bands)
    peak = system_peak(tariffs, customers, standing, network, volumes, coefficients)
    services = service_assets(customers, volumes, peak)
    annuity_rate = annuity()
    costs = unit_costs(annuity_rate, network, peak, services)

    initial = charges.initial_unit_rates(costs, contributions.by_tariff, standing, network)
    service = service_charges(tariffs, services, costs.expenditure_rate)
    rates = charges.unit_rates(tariffs, initial, coefficients, service)
    capacity = charges.capacity_charges(costs, initial, standing, network, peak)
    reactive, ratios = charges.reactive_charges(initial, network)
    fixed = charges.fixed_charges(tariffs, volumes, peak, capacity, service)
    before = charges.before_matching(tariffs, rates, fixed, capacity, reactive)

    adders = version.pass_through(tariffs, customers, volumes, revenue)
    gap = residual(revenue, volumes, before, adders)
    matching = version.match_revenue(tariffs, volumes, gap, adders)
    matched = matched_tariffs(tariffs, gap, matching)
    final = final_tariffs(tariffs, volumes, matched, adders)

    net = net_revenue(customers, revenue, gap, adders, final)
    proportions = volume_checks(tariffs, customers.volumes, net.units)
    summary = table(
        "Tariffs",
        "",
        cite(16, "12–14"),
        "All-the-way tariffs, then those for LDNOs. Negative charges are credits.",
        final.rounded,
        applies=Tariff.has,
        rounded=True,
    )
    outputs = hand_over(revenue, network, peak, services, costs, adders, matched)
    published = schedule_figures(tariffs, gap, matching, adders)
    on_one_page = cdcm_summary(tariffs, customers, volumes, revenue, gap, matching, net)

    general = (IDENTITY, GENERAL_INPUTS, ANNUITY_INPUTS, revenue.inputs)
    by_level = level_inputs(contributions.entered), ASSET_FACTOR
    limits = version.band_limits and version.band_limits(version.model_version)
    inputs = {
        BY_CUSTOMER: ("Volumes, load, service models and LDNO discounts.", customers),
        BY_LEVEL: ("The network model, losses and peaking probabilities.", by_level),
        "General inputs": ("The year, costs and allowed revenue.", general),
        LAST_YEAR_SHEET: ("Optional: paste the values of last year's tariffs.", ()),
    }
    calculations = {
        "Standing charge factors": ("The cost that goes on capacity, not units.", standing),
        "Load & loss characteristics": ("How much of each level a tariff uses.", network),
        "Customer contributions": ("The assets that connection charges paid for.", contributions),
        "Volume adjustments": ("LDNO discounts and combined volumes.", volumes),
        "Pseudo-load coefficients": (
            "What a unit adds to peak load.",
            (bands, coefficients, units_have_hours(volumes, bands)),
        ),
        "System peak demand": ("The load on each level at system peak.", peak),
        "Service model assets": ("The assets that serve one customer alone.", services),
        "Unit costs": ("The yearly cost of 1 kW at each level.", (annuity_rate, costs)),
        "Initial unit rates": ("Each tariff's cost for a flat load.", initial),
        "Service model charges": ("The cost of running service assets.", service),
        "Unit rate charges": ("Unit rates before matching.", rates),
        "Capacity charges": ("Capacity and exceeded capacity charges.", capacity),
        "Reactive power charges": ("Charges for reactive units.", (ratios, reactive)),
        "Fixed charges": ("Fixed charges before matching.", fixed),
        "SoLR & bad debt adders": ("Step 5: costs passed through on fixed charges.", adders),
        "Revenue matching": ("Step 3: closing the gap.", (revenue, gap, limits, matching, matched)),
        "Rounding": ("LDNO discounts, adders and rounding.", final),
    }
    results = {
        "Net revenue summary": ("What the tariffs raise, against the target.", net),
        "Tariff summary": ("The tariffs to publish.", summary),
        "Output to other models": ("What the EDCM and the PCDM take from here.", outputs),
    }
    model = Model(
        kind="cdcm",
        title="Common Distribution Charging Methodology (CDCM)",
        version=version.model_version.name,
        rests_on=DESCRIPTIONS[version.model_version].rests_on,
        citation=cite(16, "3"),
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, inputs),
            *sheets(Role.CALCULATIONS, calculations, with_checks=False),
            *sheets(Role.OUTPUTS, results),
        ),
        results=(
            Result("Tariffs", (summary,), tuple(each.key for each in COMPONENTS), "tariff"),
            Result("Average_Bills", (net.per_mpan,), ("average_bill",), "tariff"),
        ),
        summary=replace(on_one_page, published=tables_of(published)),
        checks=(
            *checks_of(net, calculations, proportions),
            version.asset_scaling(matching.headroom.amount, revenue.target),
            year_fits_version(version.model_version),
            DAYS_FOLLOW_CALENDAR,
        ),
    )
    return Cdcm(
        model,
        customers,
        summary,
        net,
        outputs,
        annuity_rate.rate_of_return,
        gap,
        matching,
        matched,
        adders,
        revenue,
        published,
    )
