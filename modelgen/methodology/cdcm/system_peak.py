"""The load that each level carries at system peak (¶61 to 63, 80)."""

import math
from typing import NamedTuple

from modelgen.methodology.cdcm.customer_inputs import LOAD_FACTOR, CustomerInputs
from modelgen.methodology.cdcm.inputs import DIVERSITY, POWER_FACTOR
from modelgen.methodology.cdcm.load_and_losses import Network, uses
from modelgen.methodology.cdcm.load_coefficients import LoadCoefficients
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import KILO_PER_MEGA
from modelgen.methodology.levels import (
    CIRCUITS_132KV,
    CIRCUITS_EHV,
    CIRCUITS_HV,
    CIRCUITS_LV,
    GSP,
    LEVELS,
    SUBSTATIONS_132KV_EHV,
    SUBSTATIONS_132KV_HV,
    SUBSTATIONS_EHV_HV,
    SUBSTATIONS_HV_LV,
)
from modelgen.methodology.tariffs import (
    CAPACITY,
    EXCEEDED,
    RATES,
    UNITS,
    Component,
    EndUser,
    TariffList,
    Use,
)
from modelgen.tables import (
    Check,
    Expression,
    Table,
    add_up,
    cite,
    equal,
    fixed,
    flag,
    ratio,
    stack,
    table,
    total,
)

# Each level's diversity compounds the allowances of these levels.
_ALLOWANCES = {
    GSP: [GSP],
    CIRCUITS_132KV: [GSP, CIRCUITS_132KV],
    SUBSTATIONS_132KV_EHV: [GSP, CIRCUITS_132KV],
    CIRCUITS_EHV: [GSP, CIRCUITS_132KV, CIRCUITS_EHV],
    SUBSTATIONS_EHV_HV: [GSP, CIRCUITS_132KV, CIRCUITS_EHV],
    SUBSTATIONS_132KV_HV: [GSP, CIRCUITS_132KV],
    CIRCUITS_HV: [GSP, CIRCUITS_132KV, CIRCUITS_EHV, CIRCUITS_HV],
    SUBSTATIONS_HV_LV: [GSP, CIRCUITS_132KV, CIRCUITS_EHV, CIRCUITS_HV],
}


class SystemPeak(NamedTuple):
    maximum_load: Table
    diversity: Table  # 1 plus the allowance
    load_from_units: Table  # before the adjustment for standing charges
    load: Table
    is_unmetered: Table
    checks: tuple[Check, ...]


def system_peak(
    tariffs: TariffList,
    customers: CustomerInputs,
    standing: Table,
    network: Network,
    volumes: Volumes,
    coefficients: LoadCoefficients,
) -> SystemPeak:
    users = tariffs.users
    average_load = table(
        "Average load over the year, by unit rate",
        "kW",
        cite(16, "61"),
        "Units spread over all the hours of the year.",
        volumes.by_user[UNITS].renamed(RATES) * KILO_PER_MEGA / network.hours,
        applies=EndUser.has,
    )
    simultaneous = _simultaneous_load(average_load, network, coefficients)

    load_factor = customers.load_characteristics[LOAD_FACTOR]
    from_units = table(
        "Maximum load from units",
        "kW",
        cite(16, "80, 83"),
        "Average load over the load factor, where there is no agreed capacity.",
        ratio(total(average_load, over=RATES), load_factor),
        applies=_has_no_capacity,
    )
    no_load_factor = table(
        "Units but no load factor",
        "flag",
        cite(16, "42"),
        "1 where the peak load of a tariff with units cannot be worked out.",
        flag((total(average_load, over=RATES) > 0) & equal(load_factor, 0)),
        applies=lambda user: _has_no_capacity(user) or user.use is Use.SITE_SPECIFIC,
    )
    from_capacity = table(
        "Maximum load from capacity",
        "kW",
        cite(16, "80"),
        "Agreed and exceeded capacity, at the model's power factor.",
        POWER_FACTOR * (volumes.by_user[CAPACITY.volume] + volumes.by_user[EXCEEDED.volume]),
        applies=lambda user: user.use is Use.SITE_SPECIFIC,
    )
    maximum_load = table(
        "Aggregate maximum load",
        "kW",
        cite(16, "80"),
        "From units or from capacity. A related MPAN has none of its own.",
        from_units + from_capacity,
    )
    chargeable_by_user = table(
        "Chargeable aggregate maximum load by tariff",
        "kW",
        cite(16, "62"),
        "The part of maximum load that standing charges pay for, at each level.",
        maximum_load * standing * network.use,
        applies=uses,
    )
    chargeable = table(
        "Chargeable aggregate maximum load",
        "kW",
        cite(16, "62"),
        "Of all tariffs.",
        total(chargeable_by_user, over=users),
    )
    replaced = table(
        "Simultaneous load that it stands in for",
        "kW",
        cite(16, "62"),
        "The part of simultaneous load that standing charges pay for.",
        total(simultaneous, standing, over=users),
    )
    is_unmetered = fixed(
        "Is unmetered",
        "flag",
        cite(16, "36, 80"),
        "1 for unmetered supplies.",
        lambda user: int(user.use is Use.UNMETERED),
        rows=users,
    )
    lv_diversity = table(
        "Diversity factor of LV circuits",
        "factor",
        cite(16, "80"),
        "Aggregate maximum load over simultaneous load, unmetered supplies included.",
        ratio(
            _with_unmetered("maximum", chargeable[CIRCUITS_LV] + total(maximum_load, is_unmetered)),
            _with_unmetered(
                "simultaneous",
                replaced[CIRCUITS_LV] + total(simultaneous[CIRCUITS_LV], is_unmetered),
            ),
            1,
        ),
    )
    step = table(
        "Diversity factor within each level",
        "factor",
        cite(16, "26"),
        "1 plus the allowance entered.",
        1 + DIVERSITY,
        applies=lambda level: level in _ALLOWANCES[CIRCUITS_HV],
    )
    compounded = [
        (level, math.prod((step[each] for each in others), start=step[top]))
        for level, (top, *others) in _ALLOWANCES.items()
    ]
    diversity = stack(
        "Diversity factor from the GSP group to each level",
        "factor",
        cite(16, "26–28, 78, 80"),
        "The factors of the levels above, compounded.",
        [*compounded, (CIRCUITS_LV, lv_diversity)],
        columns=LEVELS,
    )
    load_from_units = table(
        "Simultaneous maximum load from forecast units",
        "kW",
        cite(16, "61"),
        "The sum over tariffs.",
        total(simultaneous, over=users),
    )
    load = table(
        "System simultaneous maximum load",
        "kW",
        cite(16, "61–63"),
        "Simultaneous load, with diversified maximum load for the part on standing charges.",
        load_from_units - replaced + ratio(chargeable, diversity),
    )
    check = Check(
        "Every tariff with units has a load factor",
        "",
        total(no_load_factor),
        "Enter the load characteristics of each demand tariff that has units.",
    )
    return SystemPeak(maximum_load, diversity, load_from_units, load, is_unmetered, (check,))


def _simultaneous_load(
    average_load: Table, network: Network, coefficients: LoadCoefficients
) -> Table:
    def at_rate(rate: Component) -> Table:
        return table(
            f"Simultaneous load, {rate.name.lower()}",
            "kW",
            cite(16, "61–62"),
            "Average load times the pseudo-load coefficient and the network use factor.",
            average_load[rate] * coefficients.by_rate[rate] * network.use,
            applies=lambda user, level: user.has(rate) and uses(user, level),
        )

    return table(
        "Simultaneous load",
        "kW",
        cite(16, "61–62"),
        "Of all unit rates. Generation is negative.",
        add_up(map(at_rate, RATES)),
        applies=uses,
    )


def _with_unmetered(kind: str, load: Expression) -> Table:
    about = "That on standing charges, and all that of unmetered supplies."
    return table(f"LV {kind} load for diversity", "kW", cite(16, "80"), about, load)


def _has_no_capacity(user: EndUser) -> bool:
    return user.use in (Use.AGGREGATED, Use.UNMETERED)
