"""The share of each level's cost that goes on capacity, not units (¶73 to 77)."""

from modelgen.methodology.cdcm.inputs import DIRECT_SHARE
from modelgen.methodology.levels import CIRCUITS_132KV, CIRCUITS_EHV, GSP, LEVELS
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import Table, cite, fixed, stack


def standing_charge_factors(tariffs: TariffList) -> Table:
    listed = fixed(
        "Standing charge factors as listed",
        "%",
        cite(16, "74–76"),
        "Unmetered supplies and generation have none.",
        lambda user, level: dict(user.standing_factors).get(level, 0),
        rows=tariffs.users,
        columns=LEVELS,
    )
    lower = LEVELS.where(lambda level: level not in (GSP, CIRCUITS_132KV))
    return stack(
        "Standing charge factors",
        "%",
        cite(16, "73–77"),
        "Where 132kV feeds HV directly, 132kV circuits take the factor of EHV circuits.",
        [
            (GSP, listed[GSP]),
            (CIRCUITS_132KV, listed[CIRCUITS_EHV] * DIRECT_SHARE),
            (lower, listed[lower]),
        ],
        rows=tariffs.users,
        columns=LEVELS,
    )
