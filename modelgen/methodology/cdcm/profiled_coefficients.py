"""Pseudo-load coefficients for one-rate and two-rate tariffs, whose rates span time bands."""

from modelgen.methodology.cdcm.customer_inputs import BY_CUSTOMER
from modelgen.methodology.cdcm.load_and_losses import Network
from modelgen.methodology.cdcm.load_coefficients import LoadCoefficients, band_coefficients
from modelgen.methodology.cdcm.time_bands import OWN_BANDS, PEAK, TimeBands
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import TYPING_TOLERANCE
from modelgen.methodology.tariff_lists import EQUALISED_2020
from modelgen.methodology.tariffs import RATE_1, RATE_2, RATES, Component, EndUser, TariffList
from modelgen.tables import (
    FRACTION,
    Check,
    Member,
    Table,
    absolute,
    add_up,
    cite,
    down,
    equal,
    fixed,
    flag,
    input_table,
    lookup,
    positions,
    ratio,
    row_number,
    table,
    total,
    total_where,
    when,
)

_COEFFICIENTS = cite(16, "70")
# The 2022/23 text no longer has this rule; it refines the coefficients of ¶70.
_EQUALISATION = cite(16, "70")


def rates_span_time_bands(
    tariffs: TariffList, network: Network, volumes: Volumes, bands: TimeBands
) -> LoadCoefficients:
    spreads, checks = {}, []
    for rate in RATES:
        spreads[rate], rate_checks = _spread(tariffs, bands, rate)
        checks += rate_checks
    units = table(
        "Units in each time band",
        "MWh",
        _COEFFICIENTS,
        "Each rate's units, spread over the time bands.",
        add_up(volumes.by_user[rate.volume] * spreads[rate] for rate in RATES),
    )
    found = band_coefficients(tariffs, network, volumes, bands, units[PEAK], lambda _: 1)
    scaling = _equalisation(tariffs, found.by_band, units)
    flat = fixed(
        "Coefficient of one-rate generation",
        "factor",
        cite(16, "71"),
        "Its output is taken to be the same at every level's peak.",
        lambda user: -1 if user.generation and user.rates == 1 else None,
        rows=tariffs.users,
    )

    def rate_coefficients(rate: Component) -> Table:
        spread = add_up(spreads[rate][band] * found.by_band[band] for band in OWN_BANDS)
        return table(
            f"Pseudo-load coefficients, {rate.name.lower()}",
            "factor",
            _COEFFICIENTS,
            "The time bands' coefficients, weighted by the rate's units in each, then equalised.",
            when(equal(flat, 0), scaling * spread, flat),
            applies=lambda user, _: user.has(rate),
        )

    by_rate = {rate: rate_coefficients(rate) for rate in RATES}
    return LoadCoefficients(by_rate, (*checks, *found.checks))


def _spread(tariffs: TariffList, bands: TimeBands, rate: Component) -> tuple[Table, list[Check]]:
    """The share of a rate's units that falls in each time band."""
    name, number = rate.name.lower(), RATES.index(rate)
    aligned = fixed(
        f"Time band of {name} on a three-rate tariff",
        "%",
        _COEFFICIENTS,
        "The rate is charged in one time band.",
        lambda user, band: int(OWN_BANDS.index(band) == number) if user.rates == 3 else None,
        rows=tariffs.users,
        columns=OWN_BANDS,
    )
    if rate not in (RATE_1, RATE_2):
        return aligned, []

    def is_profiled(user: EndUser, *_: Member) -> bool:
        return user.rates < 3 and user.has(rate) and not user.generation

    entered = input_table(
        f"{rate.key}_time_band_split",
        f"Split of {name} by time band",
        "%",
        cite(16, "42"),
        "The share of the rate's units in each time band, for one-rate and two-rate tariffs.",
        FRACTION,
        sheet=BY_CUSTOMER,
        rows=tariffs.users,
        columns=OWN_BANDS,
        applies=is_profiled,
    )
    whole = table(
        f"Sum of the split of {name}",
        "%",
        _COEFFICIENTS,
        "Over the three time bands.",
        total(entered, over=OWN_BANDS),
        applies=is_profiled,
    )
    wrong = table(
        f"Split of {name} does not add up",
        "flag",
        _COEFFICIENTS,
        "1 where it is neither 100% nor all zero.",
        flag(~equal(whole, 0) & (absolute(whole - 1) > TYPING_TOLERANCE)),
        applies=is_profiled,
    )
    scaled = table(
        f"Scaled split of {name}",
        "%",
        _COEFFICIENTS,
        "Scaled to 100%, or in proportion to hours if none is entered.",
        ratio(entered, whole, bands.shares),
        applies=is_profiled,
    )
    spread = table(
        f"Share of {name} in each time band",
        "%",
        _COEFFICIENTS,
        "For tariffs of any number of rates.",
        scaled + aligned,
    )
    advice = "A tariff's split does not add up to 100%, and has been scaled so that it does."
    return spread, [
        Check(
            f"The split of {name} adds up",
            "",
            total(wrong),
            advice,
            warning=True,
            problem=f"The split of {name} does not add up",
        )
    ]


def _equalisation(tariffs: TariffList, by_band: dict[Member, Table], units: Table) -> Table:
    """Factors that make a family's load cost the same with or without half-hourly data."""
    users = tariffs.users
    families = down("Half-hourly tariff", EQUALISED_2020)
    partner = {user: family for family, kin in EQUALISED_2020.items() for user in kin}
    profiled_in = positions(
        "Family of a tariff without half-hourly data", _EQUALISATION, users, families, partner.get
    )
    leads = positions(
        "Family of a half-hourly tariff",
        _EQUALISATION,
        users,
        families,
        lambda user: user if user in families else None,
    )
    family = row_number(families)
    load = table(
        "Peak load before equalisation",
        "MWh",
        _EQUALISATION,
        "Units times coefficients, over the three time bands.",
        add_up(units[band] * by_band[band] for band in OWN_BANDS),
        applies=lambda user, _: user in partner or user in families,
    )
    profiled = table(
        "Peak load of the tariffs without half-hourly data",
        "MWh",
        _EQUALISATION,
        "On their own coefficients.",
        total_where(load, profiled_in, family),
    )
    half_hourly = table(
        "Peak load of the half-hourly tariff",
        "MWh",
        _EQUALISATION,
        "On its own coefficients.",
        total_where(load, leads, family),
    )
    profiled_units = table(
        "Units of the tariffs without half-hourly data",
        "MWh",
        _EQUALISATION,
        "Added up over the family.",
        total_where(units, profiled_in, family),
    )
    repriced = table(
        "Peak load of those units on the half-hourly tariff",
        "MWh",
        _EQUALISATION,
        "The same units, on the half-hourly tariff's coefficients.",
        add_up(
            profiled_units[band] * total_where(by_band[band], leads, family) for band in OWN_BANDS
        ),
    )
    relative = table(
        "Scaling of the half-hourly tariff against the others",
        "factor",
        _EQUALISATION,
        "Makes the two prices of the same units equal.",
        ratio(profiled, repriced, 1),
    )
    overall = table(
        "Scaling of the whole family",
        "factor",
        _EQUALISATION,
        "Keeps the family's peak load as it was.",
        ratio(profiled + half_hourly, profiled + relative * half_hourly, 1),
    )
    return table(
        "Equalisation factors",
        "factor",
        _EQUALISATION,
        "1 for a tariff outside the two families.",
        when(
            leads > 0,
            lookup(overall, row=leads) * lookup(relative, row=leads),
            when(profiled_in > 0, lookup(overall, row=profiled_in), 1),
        ),
    )
