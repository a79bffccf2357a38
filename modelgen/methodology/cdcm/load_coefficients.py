"""Pseudo-load coefficients: the peak load at each level for each kW of average load (¶70, 71)."""

from collections.abc import Callable
from typing import NamedTuple

from modelgen.methodology.cdcm.load_and_losses import Network
from modelgen.methodology.cdcm.time_bands import OWN_BANDS, PEAK, TimeBands
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.tariffs import RATE_1, RATES, Component, EndUser, TariffList, Use
from modelgen.tables import (
    Axis,
    Check,
    Expression,
    Member,
    Table,
    cite,
    equal,
    fixed,
    flag,
    lookup,
    positions,
    ratio,
    table,
    total,
    total_where,
)


class LoadCoefficients(NamedTuple):
    by_rate: dict[Component, Table]
    checks: tuple[Check, ...]


class BandCoefficients(NamedTuple):
    by_band: dict[Member, Table]
    checks: tuple[Check, ...]


def rates_are_time_bands(
    tariffs: TariffList, network: Network, volumes: Volumes, bands: TimeBands
) -> LoadCoefficients:
    """Every tariff has three rates, one for each time band."""
    peak_units = volumes.by_user[RATE_1.volume]
    found = band_coefficients(
        tariffs, network, volumes, bands, peak_units, lambda user: int(user.use is Use.UNMETERED)
    )
    return LoadCoefficients(dict(zip(RATES, found.by_band.values(), strict=True)), found.checks)


def band_coefficients(
    tariffs: TariffList,
    network: Network,
    volumes: Volumes,
    bands: TimeBands,
    peak_units: Expression,
    without_peak_units: Callable[[EndUser], int],
) -> BandCoefficients:
    users = tariffs.users
    pool = pool_numbers("Pool for the correction factor", "70", users, lambda user: user.load_pool)
    observed = table(
        "Peak load by the load characteristics",
        "MWh",
        cite(16, "70"),
        "The load coefficient times units: load at system peak, times the hours in the year.",
        network.load_coefficient * volumes.units,
        applies=_is_demand,
    )
    uniform = table(
        "Peak load if even within time bands",
        "MWh",
        cite(16, "70"),
        "Load at a peak in the red or black band, if flat there, times the hours in the year.",
        ratio(peak_units, bands.shares[PEAK]),
        applies=_is_demand,
    )
    pooled_uniform = table(
        "Pool's peak load if even within time bands",
        "MWh",
        cite(16, "70"),
        "Added up over the tariffs that share a correction factor.",
        total_where(uniform, pool, pool),
        applies=_is_corrected,
    )
    fallback = fixed(
        "Correction factor where none can be calculated",
        "factor",
        cite(16, "70–71"),
        "For generation, a related MPAN in no pool, and a pool with no red or black units.",
        lambda user: -1 if user.generation else without_peak_units(user),
        rows=users,
    )
    correction = table(
        "Correction factor",
        "factor",
        cite(16, "70"),
        "Scales the time band coefficients so that the pool's peak load is the observed one.",
        ratio(total_where(observed, pool, pool), pooled_uniform, fallback),
    )
    uncorrected = table(
        "No correction factor",
        "flag",
        cite(16, "70"),
        "1 where unit rates will carry no network cost. Units with no hours have their own check.",
        flag(equal(correction, 0) & ((bands.shares[PEAK] > 0) | equal(peak_units, 0))),
    )
    by_band: dict[Member, Table] = {
        band: table(
            f"Pseudo-load coefficients, {band.name.lower()} time band",
            "factor",
            cite(16, "70–71"),
            "The time band's coefficient times the tariff's correction factor.",
            correction * lookup(bands.coefficients, row=bands.own_band[band]),
        )
        for band in OWN_BANDS
    }
    check = Check(
        "Every tariff has a correction factor",
        "",
        total(uncorrected),
        "A demand tariff has no red units or no load characteristics, so its unit rates carry "
        "no network cost. Give it a nominal volume if it may gain customers.",
        warning=True,
        problem="A tariff has no correction factor",
    )
    return BandCoefficients(by_band, (check,))


def pool_numbers(
    title: str, paragraph: str, users: Axis[EndUser], pool: Callable[[EndUser], str]
) -> Table:
    """A pool goes by the number of its first tariff. A tariff in no pool is its own."""

    def first(user: EndUser) -> EndUser:
        return next(each for each in users if pool(each) == pool(user)) if pool(user) else user

    return positions(title, cite(16, paragraph), users, users, first)


def _is_demand(user: EndUser) -> bool:
    return not user.generation


def _is_lone_related_mpan(user: EndUser) -> bool:
    return user.use is Use.RELATED_MPAN and not user.load_pool


def _is_corrected(user: EndUser) -> bool:
    return _is_demand(user) and not _is_lone_related_mpan(user)
