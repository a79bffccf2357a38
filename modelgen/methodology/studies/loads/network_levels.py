"""Peaking probabilities, kVAr for each kVA and diversity, from the peaks of substations."""

from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import BLACK, METERED_BANDS
from modelgen.methodology.constants import YES_OR_NO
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
from modelgen.methodology.studies.loads.substations import LEVEL_ROWS, Peaks, SubstationInputs
from modelgen.methodology.studies.loads.system_peak import PEAKS, SystemPeak
from modelgen.tables import (
    AnyAxis,
    Check,
    Citation,
    Expression,
    Member,
    Table,
    absolute,
    across,
    cite,
    down,
    equal,
    flag,
    input_table,
    lookup,
    lowest,
    positions,
    ratio,
    row_number,
    square_root,
    stack,
    table,
    total,
    total_where,
    when,
)

PEAKING_BANDS = across("Time band", [*METERED_BANDS, BLACK])
DIVERSE_LEVELS = down(LEVELS.name, [GSP, CIRCUITS_132KV, CIRCUITS_EHV, CIRCUITS_HV])

_PEAKING, _REACTIVE, _DIVERSITY = (cite(16, each) for each in ("48–49", "50–51", "26–28"))

# Circuits with no data of their own take after the substations that feed them.
_FEEDERS = {
    CIRCUITS_132KV: GSP,
    CIRCUITS_EHV: SUBSTATIONS_132KV_EHV,
    CIRCUITS_HV: SUBSTATIONS_EHV_HV,
    CIRCUITS_LV: SUBSTATIONS_HV_LV,
}
_FEEDER = positions(
    "Level that stands in", _PEAKING, LEVEL_ROWS, LEVEL_ROWS, lambda x: _FEEDERS.get(x, x)
)

BY_LOAD = input_table(
    "weight_by_load",
    "Substations are weighted by their peak load",
    "flag",
    _PEAKING,
    "For peaking probabilities. 0 gives each substation the same weight.",
    YES_OR_NO,
    default=1,
)


class Mean(NamedTuple):
    """A figure by level, and how many years it is the mean of."""

    value: Table
    years: Table


class Levels(NamedTuple):
    peaking_by_year: dict[Member, Table]  # by band
    has_peaks: Table  # by level and year
    peaking: Mean
    reactive: Mean
    diversity: Mean
    check: Check


def by_level(listed: SubstationInputs, peaks: Peaks, system: SystemPeak, years: AnyAxis) -> Levels:
    def summed(
        title: str, unit: str, about: str, formula: Expression, cited: Citation = _PEAKING
    ) -> Table:
        each = table(title, unit, cited, about, formula)
        added = total_where(each, peaks.level, row_number(LEVEL_ROWS))
        return table(f"{title}, by level", unit, cited, "Over the level's substations.", added)

    def or_feeder(own: Table, weight: Table) -> Expression:
        return when(weight > 0, ratio(own, weight), ratio(*(_fed(x) for x in (own, weight))))

    count = listed.stands_for
    weights = table(
        "Weight",
        "",
        _PEAKING,
        "Its peak load, or else 1, for each substation that it stands for.",
        count * when(equal(BY_LOAD, 1), listed.kw, flag(listed.kw > 0)),
    )
    weight = table(
        "Weight, by level",
        "",
        _PEAKING,
        "Over the level's substations.",
        total_where(weights, peaks.level, row_number(LEVEL_ROWS)),
    )
    peaking_by_year: dict[Member, Table] = {}
    for band in PEAKING_BANDS:
        names, colour = peaks.unmetered_band if band == BLACK else peaks.metered_band, band.name
        about = "Zero unless it peaks then."
        own = summed(
            f"Weight in {colour.lower()}", "", about, when(equal(names, colour), weights, 0)
        )
        peaking_by_year[band] = table(
            f"Peaking probability by year: {colour.lower()}",
            "%",
            _PEAKING,
            "Circuits with no data take that of the substations that feed them.",
            or_feeder(own, weight),
        )
    has_peaks = table(
        "Level has peaks", "flag", _PEAKING, "1 if so.", flag(weight + _fed(weight) > 0)
    )
    observed = table(
        "Years with peaks", "years", _PEAKING, "0 for no data.", total(has_peaks, over=years)
    )
    peaking = stack(
        "Peaking probability",
        "%",
        _PEAKING,
        "The simple mean of the years that have data.",
        [(x, ratio(total(each, over=years), observed)) for x, each in peaking_by_year.items()],
        rows=LEVEL_ROWS,
        columns=PEAKING_BANDS,
    )

    kvar = absolute(listed.kvar)
    flow = summed("Reactive flow", "kVAr", "Whether it leads or lags.", count * kvar, _REACTIVE)
    about = "Of its active and reactive flows."
    kva = table(
        "Apparent power at the peak", "kVA", _REACTIVE, about, square_root(listed.kw**2 + kvar**2)
    )
    weighted = summed(
        "Reactive flow times kVAr for each kVA",
        "kVAr",
        "At the substation's own peak.",
        count * kvar * ratio(kvar, kva),
        _REACTIVE,
    )
    reactive = _mean(
        "kVAr for each kVA",
        "factor",
        _REACTIVE,
        "Weighted by reactive flow. Circuits with no data take that of their substations.",
        or_feeder(weighted, flow),
        flow + _fed(flow) > 0,
        years,
    )
    load = summed(
        "Sum of peaks", "kW", "For all that it stands for.", count * listed.kw, _DIVERSITY
    )
    diversity, check = _diversity(load, system, years)
    return Levels(peaking_by_year, has_peaks, Mean(peaking, observed), reactive, diversity, check)


def _fed(by_level: Table) -> Expression:
    return lookup(by_level, row=_FEEDER)


def _mean(
    title: str,
    unit: str,
    cited: Citation,
    about: str,
    figure: Expression,
    known: Expression,
    years: AnyAxis,
) -> Mean:
    has = table(f"{title}: has data", "flag", cited, "1 if so.", flag(known))
    yearly = table(f"{title} by year", unit, cited, about, when(equal(has, 1), figure, 0))
    observed = table(f"{title}: years", "years", cited, "0 for no data.", total(has, over=years))
    mean = ratio(total(yearly, over=years), observed)
    return Mean(table(title, unit, cited, "The mean of the years that have data.", mean), observed)


def _diversity(load: Table, system: SystemPeak, years: AnyAxis) -> tuple[Mean, Check]:
    bulk, primary, direct = (
        load[each] for each in (SUBSTATIONS_132KV_EHV, SUBSTATIONS_EHV_HV, SUBSTATIONS_132KV_HV)
    )
    sums = {
        GSP: (system.kw[PEAKS.members[0]], load[GSP]),
        CIRCUITS_132KV: (load[GSP], when(bulk > 0, bulk + direct, 0)),
        CIRCUITS_EHV: (when(bulk > 0, bulk, load[GSP]), primary),
        CIRCUITS_HV: (when(primary > 0, primary + direct, 0), load[SUBSTATIONS_HV_LV]),
    }
    above, below = (
        stack(
            f"Sum of the peaks {side}",
            "kW",
            _DIVERSITY,
            about,
            [(level, pair[index]) for level, pair in sums.items()],
            rows=DIVERSE_LEVELS,
            columns=years,
        )
        for index, side, about in (
            (0, "above", "Above the GSPs is the system. With no 132kV/EHV, the GSPs feed EHV."),
            (1, "below", "Direct 132kV/HV substations are beneath 132kV and above HV."),
        )
    )
    allowance = _mean(
        "Diversity allowance",
        "%",
        _DIVERSITY,
        "How far the peaks below add up to more than those above.",
        below / above - 1,
        (above > 0) & (below > 0),
        years,
    )
    check = Check(
        "Diversity allowances are not negative",
        "",
        flag(lowest(allowance.value) < 0),
        "Some substations must be missing, so that allowance is not passed on. List them all, or "
        "say how many each stands for.",
        warning=True,
        problem="A diversity allowance is negative",
    )
    return allowance, check
