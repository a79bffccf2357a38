"""Checks of the volumes against each other and against the time bands.

Tariffs differ a millionfold in size, so a slip of unit shows only against the rest of its row.
"""

from modelgen.methodology.cdcm.time_bands import TimeBands
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.levels import CIRCUITS_HV
from modelgen.methodology.tariffs import (
    CAPACITY,
    EXCEEDED,
    FIXED,
    RATE_1,
    RATE_2,
    RATE_3,
    REACTIVE,
    UNITS,
    VOLUMES,
    Component,
    EndUser,
    TariffList,
    Use,
)
from modelgen.tables import (
    UNCITED,
    Check,
    Expression,
    Input,
    Member,
    Operand,
    Suspects,
    Table,
    across,
    equal,
    fixed,
    flag,
    lookup,
    maximum,
    positions,
    table,
    total,
    when,
)

# The limits are wide of every company's figures from 2019/20 to 2022/23.
_SPREAD = 30  # either way from the typical units for each MPAN
_ANY_METER = 600  # MWh: a year at 100 A on three phases, which even the smallest meters can pass
_SLIGHT_UNITS, _SLIGHT_MPANS = 100, 5  # rows with no more than this can be in any proportion
_SLIGHT_FOR_RATES = 10  # MWh: even one small customer's units are spread over the time bands
_LEAST_AT_RATE_2, _LEAST_AT_RATE_3 = 0.003, 0.02
_KVA_PER_MWH = 0.005, 50
_EXCEEDED_PER_KVA = 0.00002, 1
_MOST_MVARH_PER_MWH = 5

_PER_MPAN = Member("Typical units for each MPAN", unit="MWh")
_AT_RATE_1 = Member("Least share of units at rate 1", unit="%")
_MOST_AT_RATE_1 = Member("Greatest share of units at rate 1", unit="%")
_REACTIVE = Member("Least MVArh for each MWh", unit="factor")


def volume_checks(tariffs: TariffList, entered: Input, units: Table) -> tuple[Check, ...]:
    mpans = entered[FIXED.volume]
    no_customers = table(
        "Units with no customers",
        "flag",
        UNCITED,
        "1 where a demand tariff has units but no MPANs.",
        flag((units > _SLIGHT_UNITS) & equal(mpans, 0)),
        applies=lambda tariff: tariff.has(FIXED) and not tariff.user.generation,
    )
    odd = _out_of_proportion(tariffs, entered, units)
    return (
        Check(
            "Tariffs with units have customers",
            "",
            total(no_customers),
            "Give the tariff's MPANs. Otherwise other customers pay its share of the residual.",
            warning=True,
            problem="A tariff has units but no MPANs",
            suspects=Suspects(no_customers),
        ),
        Check(
            "Volumes are in proportion",
            "",
            total(odd),
            f"Check the row's figures and their units. '{odd.title}' gives its column.",
            warning=True,
            problem="Unusual size: a volume against the rest of its row",
            suspects=Suspects(odd, numbered=VOLUMES),
        ),
    )


def units_have_hours(volumes: Volumes, bands: TimeBands) -> Check:
    stranded = table(
        "Units in a time band with no hours",
        "flag",
        UNCITED,
        "1 where no hour of the year could have them.",
        flag((volumes.by_user[UNITS] > 0) & equal(bands.shares.renamed(UNITS), 0)),
        applies=lambda user, _: user.rates == len(UNITS),
    )
    return Check(
        "Time bands with units have hours",
        "",
        total(stranded),
        "Give the hours of each time band that has units.",
        suspects=Suspects(stranded),
    )


def _out_of_proportion(tariffs: TariffList, entered: Input, units: Table) -> Table:
    proportions = across("Proportion", [_PER_MPAN, _AT_RATE_1, _MOST_AT_RATE_1, _REACTIVE])
    usual = fixed(
        "Usual proportions of volumes",
        "",
        UNCITED,
        "Used only to warn of a slip of unit.",
        _usual,
        rows=tariffs.users,
        columns=proportions,
    )
    user = positions("End user", UNCITED, tariffs.published, tariffs.users, lambda each: each.user)
    per_mpan, *at_rate_1, reactive = (lookup(usual[each], row=user) for each in proportions)

    def outside(
        component: Component, base: Expression, least: Operand, most: Operand
    ) -> Expression:
        volume = entered[component.volume]
        odd = (volume < least * base) | (volume > most * base)
        return (units > _SLIGHT_UNITS) & (volume > 0) & odd

    def scant(rate: Component, least: float) -> Expression:
        volume = entered[rate.volume]
        return (units > _SLIGHT_FOR_RATES) & (volume > 0) & (volume < least * units)

    mpans = entered[FIXED.volume]
    most_per_mpan = maximum(_ANY_METER, _SPREAD * per_mpan)
    too_few = (units > _SLIGHT_UNITS) & (mpans > 0) & (units > most_per_mpan * mpans)
    too_many = (mpans > _SLIGHT_MPANS) & (units > 0) & (_SPREAD * units < per_mpan * mpans)
    tests = (
        outside(RATE_1, units, *at_rate_1),
        scant(RATE_2, _LEAST_AT_RATE_2),
        scant(RATE_3, _LEAST_AT_RATE_3),
        too_few | too_many,
        outside(CAPACITY, units, *_KVA_PER_MWH),
        outside(EXCEEDED, entered[CAPACITY.volume], *_EXCEEDED_PER_KVA),
        outside(REACTIVE, units, reactive, _MOST_MVARH_PER_MWH),
    )
    first: Operand = 0
    for number, test in reversed(list(enumerate(tests, 1))):
        first = when(test, number, first)
    about = "The first column of volumes that is far from what its row suggests, or 0."
    return table("Volume out of proportion", "no.", UNCITED, about, first)


def _usual(user: EndUser, proportion: Member) -> float | None:
    if proportion == _AT_RATE_1:
        return 0.003 if user.has(FIXED) else 0.001
    if proportion == _MOST_AT_RATE_1:
        # A peaking generator may run in the red band alone.
        if user.rates < len(UNITS) or user.generation:
            return 1
        return 0.9 if user.has(FIXED) else 0.6
    if proportion == _REACTIVE:
        return 0 if user.generation else 0.0003
    if not user.has(FIXED):
        return None
    is_small = user.use is Use.AGGREGATED or "Aggregate" in user.name or "NHH" in user.name
    if user.supply == CIRCUITS_HV:
        return 300 if is_small else 2000
    if not is_small:
        return 250
    # Aggregated generation is mostly panels on roofs, which export no more than a home uses.
    return 4 if user.domestic or user.generation else 10
