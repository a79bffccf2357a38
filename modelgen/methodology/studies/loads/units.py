"""Each group's units by time band (Schedule 16, ¶41 and 52), and its shape through a weekday."""

from collections.abc import Iterable
from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import METERED_BANDS, UNMETERED_BANDS
from modelgen.methodology.cdcm.time_bands import OWN_BANDS
from modelgen.methodology.constants import KILO_PER_MEGA
from modelgen.methodology.studies.loads.days import CLOCK
from modelgen.methodology.studies.loads.readings import Coverage, Readings
from modelgen.methodology.studies.loads.structure import SYSTEM, Structure
from modelgen.methodology.studies.loads.time_bands import WEEKDAYS, TimeBands
from modelgen.methodology.tariffs import Use
from modelgen.tables import (
    Chart,
    Member,
    Table,
    add_up,
    cite,
    down,
    flag,
    highest,
    ratio,
    row_number,
    stack,
    table,
    total,
    total_where,
)

_VOLUMES, _BANDS = cite(16, "41, 52"), cite(16, "41")


class Units(NamedTuple):
    by_type: dict[tuple[Member, Member], Table]  # by the system or a group, and year
    mwh: Table  # by group and its own bands
    shares: Table


def units_by_band(
    structure: Structure, readings: Readings, covered: Coverage, bands: TimeBands
) -> Units:
    groups, years = structure.groups, structure.years
    by_type: dict[tuple[Member, Member], Table] = {
        (load, year): table(
            f"{kwh.title}, by type of day",
            "kWh",
            _VOLUMES,
            "As metered, with no GSP group correction.",
            total_where(kwh, bands.day_type[year], row_number(bands.types)),
        )
        for (load, year), kwh in readings.kwh.items()
        if load != SYSTEM or year == years.members[-1]
    }
    yearly = [
        stack(
            f"{year.name}: units by time band",
            "MWh",
            _VOLUMES,
            "Unmetered supplies have time bands of their own.",
            [
                ((group, own), total(by_type[group, year], bands.flags[band]) / KILO_PER_MEGA)
                for group in groups
                for own, band in zip(
                    OWN_BANDS,
                    UNMETERED_BANDS if group.use is Use.UNMETERED else METERED_BANDS,
                    strict=True,
                )
            ],
            rows=groups,
            columns=OWN_BANDS,
        )
        for year in years
    ]
    observed = table(
        "Years with readings",
        "years",
        _VOLUMES,
        "For each group.",
        add_up(flag(covered.given[groups, year] > 0) for year in years),
    )
    mwh = table(
        "Units in a year",
        "MWh",
        _VOLUMES,
        "The mean of the years.",
        ratio(add_up(yearly), observed),
    )
    shares = table(
        "Share of units",
        "%",
        _VOLUMES,
        "What splits a forecast of units between the unit rates.",
        ratio(mwh, total(mwh, over=OWN_BANDS)),
    )
    return Units(by_type, mwh, shares)


def daily_shapes(structure: Structure, units: Units, bands: TimeBands) -> tuple[Chart, ...]:
    """The groups' shapes, and the system's in the colours of the bands."""
    latest, loads = structure.years.members[-1], structure.series
    weekdays = [each for each in bands.types if each.part == WEEKDAYS]
    summed = stack(
        "Units on the weekdays of the latest year",
        "kWh",
        _BANDS,
        "In all seasons.",
        [(x, add_up(units.by_type[x, latest][day, CLOCK] for day in weekdays)) for x in loads],
        rows=loads,
        columns=CLOCK,
    )
    shapes = table(
        "Shape of a weekday",
        "%",
        _BANDS,
        "Each half hour as a share of the highest.",
        ratio(summed, highest(summed, over=CLOCK)),
    )
    in_band = {band: bands.flags[band][weekdays[0], CLOCK] for band in METERED_BANDS}
    *timed, _ = in_band
    about = "What the chart draws."

    def of_groups(title: str, groups: Iterable[Member]) -> Chart:
        lines = {Member(f"{band.name} time band"): in_band[band] for band in timed}
        lines |= {group: shapes[group] for group in groups}
        rows = down("Line", lines)
        drawn = stack(title, "%", _BANDS, about, lines.items(), rows=rows, columns=CLOCK)
        return Chart(title, drawn, colours=("red", "amber"))

    by_group = [of_groups("Each demand group's weekday, and the time bands", structure.demand)]
    if generation := [each for each in structure.groups if each.generation]:
        by_group.append(
            of_groups("Each generation group's weekday, and the time bands", generation)
        )
    system = stack(
        "The system's weekday, by time band",
        "%",
        _BANDS,
        about,
        [(band, shapes[SYSTEM] * each) for band, each in in_band.items()],
        rows=METERED_BANDS,
        columns=CLOCK,
    )
    return (
        Chart(system.title, system, shape="stacked", colours=("red", "amber", "green")),
        *by_group,
    )
