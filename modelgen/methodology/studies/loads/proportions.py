"""Checks that readings fit one another. A factor looks right whatever unit its readings are in."""

from modelgen.methodology.studies.loads.network_levels import Levels
from modelgen.methodology.studies.loads.readings import Readings
from modelgen.methodology.studies.loads.sites import SiteInputs
from modelgen.methodology.studies.loads.structure import SYSTEM, Structure
from modelgen.methodology.studies.loads.substations import LEVEL_ROWS, Peaks, SubstationInputs
from modelgen.tables import (
    UNCITED,
    Check,
    Expression,
    Suspects,
    Table,
    absolute,
    fixed,
    flag,
    highest,
    lookup,
    maximum,
    row_number,
    table,
    total,
    total_where,
    when,
)

_NEAR = fixed(
    "Most that a load usually is, for each unit of what bounds it",
    "ratio",
    UNCITED,
    "Such as a site's peak for each kVA of capacity, or a group's peak over the system's.",
    2,
)
_FAR = fixed(
    "Widest usual gap between like loads",
    "ratio",
    UNCITED,
    "A load that is smaller than its like by more than this may be in the wrong unit.",
    100,
)
_UNITS = "Check that readings are in kWh or kVArh for each half hour, and not in MWh or Wh"


def _warning(subject: str, about: str, is_odd: Expression, advice: str) -> Check:
    flags = table(f"Out of proportion: {subject}", "flag", UNCITED, about, flag(is_odd))
    return Check(
        f"In proportion: {subject}",
        "",
        total(flags),
        advice,
        warning=True,
        on_cover=True,
        problem=flags.title,
        suspects=None if flags.named_by else Suspects(flags),
    )


def _is_dwarfed(small: Expression, large: Expression) -> Expression:
    return (small > 0) & (small * _FAR < large)


def of_groups(structure: Structure, readings: Readings, load_factors: Table) -> list[Check]:
    most = readings.tabulate(
        "Highest reading",
        "kWh",
        UNCITED,
        "As metered.",
        structure.series,
        lambda kwh, *_: highest(kwh),
    )
    return [
        _warning(
            "groups' readings",
            "1 if far above the system's, or far below the same load's in another year.",
            (most > _NEAR * most[SYSTEM]) | _is_dwarfed(most, highest(most, over=structure.years)),
            f"{_UNITS}.",
        ),
        _warning(
            "groups' highest readings",
            "1 if far above the group's average.",
            _is_dwarfed(load_factors, _NEAR),
            "One wrong reading can set both of a group's factors. Check its highest.",
        ),
    ]


def of_substations(listed: SubstationInputs, peaks: Peaks, levels: Levels) -> list[Check]:
    def of_level(title: str, unit: str, each: Expression) -> Expression:
        own = table(title, unit, UNCITED, "For all that it stands for.", listed.stands_for * each)
        summed = total_where(own, peaks.level, row_number(LEVEL_ROWS))
        by_level = table(f"{title}, by level", unit, UNCITED, "Over the level.", summed)
        return when(peaks.level > 0, lookup(by_level, row=peaks.level), 0)

    kvar = absolute(listed.kvar)
    count = of_level("Substations with a peak", "count", flag(listed.kw > 0))
    load = of_level("Active load", "kW", listed.kw)
    reactive = of_level("Reactive load", "kVAr", kvar)
    return [
        _warning(
            "substations' readings",
            "1 if its peak is far below its level's mean, or its reactive flow is far above it.",
            _is_dwarfed(listed.kw * count, load) | (kvar > _NEAR * listed.kw),
            f"{_UNITS}, here and at the level's other substations.",
        ),
        _warning(
            "substations' reactive flows",
            "1 if all those of its level together are far below their load.",
            _is_dwarfed(reactive, load),
            f"{_UNITS}.",
        ),
        _warning(
            "diversity allowances",
            "1 if the peaks below add up to several times those above.",
            levels.diversity.value > _NEAR,
            f"{_UNITS}. List the substations above too, or say how many each stands for.",
        ),
    ]


def of_sites(sites: SiteInputs) -> list[Check]:
    def misfits(peak: Expression, capacity: Expression) -> Expression:
        return (peak > _NEAR * capacity) | _is_dwarfed(peak, capacity)

    capacity = maximum(sites.import_capacity, sites.export_capacity)
    return [
        _warning(
            "sites' readings and capacities",
            "1 if a peak is far from its capacity, or the reactive flow is above both capacities.",
            misfits(sites.peak.kw, sites.import_capacity)
            | misfits(sites.peak_export, sites.export_capacity)
            | (absolute(sites.reactive.units) > capacity * sites.reactive.hours),
            f"{_UNITS}, and that capacities are in kVA.",
        )
    ]
