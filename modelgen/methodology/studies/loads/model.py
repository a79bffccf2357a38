"""The steps of the study of half-hourly loads in order, on their sheets."""

from dataclasses import dataclass, field, replace
from functools import cache

from modelgen.methodology.identity import IDENTITY
from modelgen.methodology.model_versions import ModelVersion, version_named
from modelgen.methodology.studies.loads import (
    generation,
    proportions,
    sites,
    substations,
    time_bands,
)
from modelgen.methodology.studies.loads.characteristics import Characteristics, characteristics
from modelgen.methodology.studies.loads.days import Calendar, calendar_of
from modelgen.methodology.studies.loads.network_levels import BY_LOAD, Levels, by_level
from modelgen.methodology.studies.loads.readings import (
    Coverage,
    Readings,
    coverage,
    readings_of,
    sheet_of,
)
from modelgen.methodology.studies.loads.structure import MOST_YEARS, Structure, structure_from
from modelgen.methodology.studies.loads.system_peak import PEAK_DAYS, SystemPeak, system_peak
from modelgen.methodology.studies.loads.units import Units, daily_shapes, units_by_band
from modelgen.methodology.tariff_lists import TARIFF_LISTS
from modelgen.tables import (
    Chart,
    Check,
    Model,
    Options,
    Result,
    Role,
    Summary,
    Table,
    checks_of,
    cite,
    in_order,
    sheets,
    table,
    year_span,
)

_OWN_BANDS = ("red_or_black", "amber_or_yellow", "green")
# These have a row for each date or a column for each half hour, and would fill dozens of pages.
_UNPRINTED = ("Calendar", "Peak search", "Time bands", "Unit workings")
_FEWER_YEARS = (
    "This study has fewer than the three years of data that Schedule 16, ¶43 and 49 ask for."
)
_NO_CORRECTION = (
    "No GSP group correction factors are given, so the readings are taken to be corrected "
    "already where Schedule 16, ¶44 asks for it."
)


@dataclass
class Study:
    """The model, and the parts that files are read into and that feed other models."""

    structure: Structure
    calendar: Calendar
    readings: Readings
    coverage: Coverage
    factors: Characteristics
    model: Model = field(init=False)
    bands: time_bands.TimeBands | None = None
    units: Units | None = None
    substation_inputs: substations.SubstationInputs | None = None
    levels: Levels | None = None
    site_inputs: sites.SiteInputs | None = None
    super_red: sites.SuperRed | None = None
    gsp_inputs: generation.GspInputs | None = None


@dataclass
class _Contents:
    """Each sheet by name: what it is about, and the steps that go on it."""

    inputs: dict[str, tuple[str, object]] = field(default_factory=dict)
    workings: dict[str, tuple[str, object]] = field(default_factory=dict)
    outputs: dict[str, tuple[str, object]] = field(default_factory=dict)
    general: list[object] = field(default_factory=list)
    checks: list[object] = field(default_factory=list)
    proportions: list[Check] = field(default_factory=list)
    results: list[Result] = field(default_factory=list)
    charts: tuple[Chart, ...] = ()

    def show(self, sheet: str, about: str, *results: Result) -> None:
        self.outputs[sheet] = about, results
        self.results += results


def define(model_version: ModelVersion, options: Options) -> Model:
    return define_study(model_version, options).model


def define_study(model_version: ModelVersion, options: Options) -> Study:
    return _study(model_version, structure_from(TARIFF_LISTS[model_version], options))


def study_of(model: Model) -> Study:
    return define_study(version_named(model.version), model.options)


@cache
def _study(model_version: ModelVersion, structure: Structure) -> Study:
    calendar, readings = calendar_of(structure), readings_of(structure)
    covered, peak = coverage(structure, readings, calendar), system_peak(readings)
    factors = characteristics(structure, readings, covered, peak)
    study, parts = Study(structure, calendar, readings, covered, factors), _Contents()
    spans = table(
        "Year of data", "", cite(16, "43"), "From April to March.", year_span(calendar.data_years)
    )
    parts.general += IDENTITY, PEAK_DAYS, calendar.data_years, factors.is_corrected
    parts.checks += covered, peak, factors
    parts.proportions += proportions.of_groups(structure, readings, factors.load_by_year)
    by_year = factors.load_by_year, factors.coincidence_by_year
    parts.workings |= {
        "Calendar": ("Weekdays and leap days.", (calendar.back, calendar.forward)),
        "Data quality": ("Gaps, part years and clock changes.", (spans, covered, calendar.changes)),
        "Peak search": ("The days and half hours of the highest load.", (peak.day, peak.half_hour)),
        "System peak": ("When the system's load was highest.", peak),
        "Group loads": (
            "Each group's average, maximum and load at the system's peak.",
            ([each.sources for each in by_year], factors.checks),
        ),
    }
    names = ("load_factor", "coincidence_factor")
    years = [f"year_{number + 1}" for number in range(structure.year_count)]
    means = Result("Load_Characteristics", (factors.load, factors.coincidence), names, "tariff")
    parts.show("Load characteristics", "What the CDCM takes: the mean of the years.", means)
    keys = tuple(f"{name}_{year}" for name in names for year in years)
    each_year = Result("Load_Characteristics_By_Year", by_year, keys, "tariff")
    parts.show("Characteristics by year", "What the ARP takes as observations.", each_year)
    if structure.seasons:
        _add_units(study, parts)
    if structure.substations:
        _add_substations(study, parts, peak)
    if structure.sites:
        _add_sites(study, parts)
    parts.checks.append(parts.proportions)
    checked = {"Proportions": ("Readings that may be in the wrong unit.", parts.proportions)}

    inputs = {
        "General inputs": ("Whose study it is, and its choices.", parts.general),
        **parts.inputs,
    }
    for year in structure.years:
        inputs[sheet_of(year)] = "Half-hourly readings.", readings.of_year(year)
    panels: list[tuple[Table | Chart, ...]] = [
        (factors.load, factors.coincidence),
        *((chart,) for chart in parts.charts),
        (spans,),
        (peak.times, covered.missing),
    ]
    study.model = Model(
        kind="loads",
        title="Study of half-hourly loads",
        version=model_version.name,
        citation=cite(16, "42–44"),
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, inputs),
            *(
                replace(sheet, printed=sheet.name not in _UNPRINTED)
                for sheet in sheets(Role.CALCULATIONS, parts.workings)
            ),
            *sheets(Role.OUTPUTS, parts.outputs),
            # After the results, since it reads some of them.
            *(replace(sheet, printed=False) for sheet in sheets(Role.CALCULATIONS, checked)),
        ),
        results=tuple(parts.results),
        checks=checks_of(parts.checks),
        notices=(
            *[_FEWER_YEARS] * (structure.year_count < MOST_YEARS),
            *[_NO_CORRECTION] * (not structure.corrected),
        ),
        summary=Summary("Load characteristics, and the data behind them", tuple(panels)),
        options=structure.options,
    )
    return study


def _add_units(study: Study, parts: _Contents) -> None:
    structure = study.structure
    bands = study.bands = time_bands.time_bands(structure.seasons, study.calendar)
    units = study.units = units_by_band(structure, study.readings, study.coverage, bands)
    parts.charts = daily_shapes(structure, units, bands)
    parts.checks.append(bands)
    parts.inputs[time_bands.SHEET] = "Change a band here, and the results follow.", bands.inputs
    drawn = [chart.table for chart in parts.charts]
    parts.workings |= {
        "Time bands": (
            "The band of each half hour.",
            (bands.day_type, bands.flags, bands.hours.sources, bands.checks),
        ),
        "Unit workings": ("Units by type of day and by time band.", (units.mwh.sources, drawn)),
    }
    keys = tuple(f"{band}_{what}" for what in ("mwh", "share") for band in _OWN_BANDS)
    by_band = Result("Units_By_Time_Band", (units.mwh, units.shares), keys, "tariff")
    hours = Result("Time_Band_Hours", (bands.hours,), ("hours",), "time_band")
    parts.show("Units by time band", "What splits the CDCM's volumes.", by_band, hours)


def _add_substations(study: Study, parts: _Contents, peak: SystemPeak) -> None:
    assert study.bands
    years = study.structure.years
    listed = study.substation_inputs = substations.substation_inputs(study.structure)
    peaks = substations.substation_peaks(listed, study.bands, years)
    levels = study.levels = by_level(listed, peaks, peak, years)
    parts.general.append(BY_LOAD)
    parts.checks += peaks, levels
    parts.proportions += proportions.of_substations(listed, peaks, levels)
    parts.inputs[substations.SHEET] = "Each substation's peak in each year.", listed
    means = levels.peaking, levels.reactive, levels.diversity
    shown = [each for mean in means for each in (mean.value, mean.years)]
    behind = [each for each in in_order(shown) if each not in shown]
    parts.workings |= {
        "Substation peaks": (
            "The time, the time band and the weight of each peak.",
            (peaks, [each for each in behind if each.named_by]),
        ),
        "Network levels": ("Each level's figures, year by year.", behind),
    }
    results = (
        ("Peaking_Probabilities", ("red", "amber", "green", "black")),
        ("Reactive_Ratios", ("kvar_per_kva",)),
        ("Diversity_Allowances", ("diversity_allowance",)),
    )
    parts.show(
        "Results by level",
        "What the CDCM takes. A level with no years of data is not passed on.",
        *(
            Result(name, (mean.years, mean.value), ("years", *keys), "level")
            for mean, (name, keys) in zip(means, results, strict=True)
        ),
    )


def _add_sites(study: Study, parts: _Contents) -> None:
    listed = study.site_inputs = sites.site_inputs(study.structure.sites)
    found = study.super_red = sites.super_red(listed)
    parts.general += sites.SUPER_RED_HOURS, sites.EXPORT_THRESHOLD
    parts.checks.append(found)
    parts.proportions += proportions.of_sites(listed)
    parts.inputs[sites.SHEET] = "Each EHV site's super-red totals, and its peak.", listed
    columns = found.kw_per_kva, found.kvar_per_kva, found.export_kw, found.export_kwh, found.times
    keys = ("super_red_kw_per_kva", "super_red_kvar_per_kva", "super_red_export_kw")
    result = Result("Sites", columns, (*keys, "super_red_export", "peak_time"), "site")
    parts.show(
        "Results by site", "What the EDCM takes. A site with no data is not passed on.", result
    )
    shown: list[Table] = [*columns]
    if study.structure.gsps:
        gsps = study.gsp_inputs = generation.gsp_inputs(study.structure.gsps)
        parts.inputs[generation.GSP_SHEET] = "The peak of each GSP's generators together.", gsps
        factors = generation.generation_coincidence(gsps, listed)
        result = Result(
            "Generation_Coincidence", factors, ("generation_coincidence", "peak_time"), "gsp"
        )
        parts.show("Results by GSP", "For the minimum demand scenario of an LRIC study.", result)
        shown += factors
    behind = [each for each in in_order(shown) if each not in shown]
    parts.workings["Site workings"] = "Averages in the super-red time band.", (behind, found.checks)
