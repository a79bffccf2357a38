"""The parts of Schedule 20 in order, on their sheets."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from modelgen.methodology.arp import bills, commentary, drivers, observations, periods
from modelgen.methodology.arp.cdcm_years import CdcmYear, cdcm_year
from modelgen.methodology.arp.forecast import forecast
from modelgen.methodology.arp.forecast_checks import doubts
from modelgen.methodology.arp.history import History, history, input_sheets
from modelgen.methodology.arp.household import household
from modelgen.methodology.arp.summary import pack_summary
from modelgen.methodology.arp.tariffs import tariff_changes, tariffs_by_year
from modelgen.methodology.arp.time_bands import time_bands
from modelgen.methodology.arp.trends import trends
from modelgen.methodology.arp.years import DAYS_BY_CALENDAR, SPANS, YEARS, Year
from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.model import define_bare_cdcm
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.identity import IDENTITY
from modelgen.methodology.model_versions import (
    LATEST_VERSION,
    ModelVersion,
    charging_year,
    version_named,
)
from modelgen.methodology.version_descriptions import DESCRIPTIONS
from modelgen.tables import (
    Input,
    Model,
    Options,
    Result,
    Role,
    Sheet,
    checks_of,
    cite,
    sheets,
    table,
)

_ILLUSTRATIVE = (
    "These figures are illustrative. They rest on the company's assumptions and show what it "
    "expected at one time. The charges that it later sets may be very different, so do not take "
    "them for a notice of charges (Schedule 20, ¶3)."
)
_HOW_TO_CHANGE = (
    "Year 1 is on the CDCM's own three input sheets. To change a later year, use {}, "
    "Growth inputs or that year's typed inputs."
)


class Pack(NamedTuple):
    """The model, and the parts that input files are read into and written from."""

    model: Model
    cdcm: Model
    history: History
    drivers: drivers.Drivers
    comments: Input
    observed: dict[Input, observations.Observed]
    consumption: Input
    years: dict[Year, CdcmYear]
    revenue: AllowedRevenue


def define(model_version: ModelVersion, options: Options) -> Model:
    return define_pack(model_version, options).model


def define_pack(model_version: ModelVersion, options: Options) -> Pack:
    return _pack(model_version, tuple(sorted(options.items())))


def pack_of(model: Model) -> Pack:
    model_version = version_named(model.version)
    return define_pack(model_version, model.options)


@cache
def _pack(model_version: ModelVersion, options: tuple[tuple[str, int | str], ...]) -> Pack:
    version = VERSIONS[model_version]
    cdcm, tariffs = define_bare_cdcm(version), version.tariffs

    past = history(model_version, dict(options))
    moves = drivers.drivers(cdcm.model)
    comments = commentary.commentary(cdcm.model)
    bands = time_bands()
    observed = observations.observations(cdcm)
    inputs = forecast(cdcm.model, moves, observed, bands)
    years = {year: cdcm_year(cdcm, year, each) for year, each in inputs.items()}
    typical = bills.typical_bills(tariffs, years)
    home = household(moves, tariffs, years, typical)
    charges, changes = tariffs_by_year(tariffs, years), tariff_changes(tariffs, years)
    forecasting = doubts(inputs, moves, observed, bands, cdcm.customers.volumes, cdcm.allowed)

    entered: dict[str, tuple[str, object]] = {
        moves.inflation.sheet: (
            "RPI, CPIH or another index, and the inputs that follow it.",
            (moves.index_name, moves.inflation, moves.links),
        ),
        drivers.GROWTH_SHEET: ("Yearly growth of any input.", moves.growth),
        **{
            drivers.typed_sheet(year): ("Values that replace the forecast.", typed)
            for year, typed in moves.typed.items()
        },
        commentary.SHEET: ("The company's view of each input.", comments.comments),
        periods.SHEET: ("The days, dates and times of each year's bands.", periods.ENTERED),
        observations.SHEET: (
            "The three years of data behind each average.",
            (observations.OBSERVED_YEARS, [each.years for each in observed.values()]),
        ),
        bills.SHEET: ("Consumption to use in place of the average.", typical.typed),
    }
    typed_sheets = [drivers.typed_sheet(year) for year in moves.typed]
    shared = SPANS, DAYS_BY_CALENDAR, observed, [each.workings for each in years.values()]
    before_years = {
        "Time band hours": (
            "The calendar, and the hours in each band.",
            (bands.periods, bands.counted, bands.checks, bands.in_words.sources),
        ),
        "Forecast workings": ("What the years' inputs are worked out from.", shared),
    }
    after_years = {
        "Bill workings": (
            "Typical consumption and bills.",
            (typical.workings, typical.check, home.result.tables[0].sources),
        ),
        "Pack checks": (
            "Whether the pack is complete, and its parts agree.",
            (forecasting, comments.missing, past.checks, past.summary.sources),
        ),
    }
    spans = table(SPANS.title, "", SPANS.citation, SPANS.about, SPANS)
    moving = trends(tariffs, years, typical)
    charts = moving.bills, moving.unit_rates, moving.fixed_charge
    plotted = tuple(dict.fromkeys(chart.table for chart in charts))
    model = Model(
        kind="arp",
        title="Annual Review Pack (ARP)",
        version=model_version.name,
        rests_on=DESCRIPTIONS[model_version].rests_on,
        citation=cite(20, "2"),
        identity=IDENTITY,
        outline=(
            *input_sheets(cdcm.model),
            *(
                replace(each, group="Typed inputs" if each.name in typed_sheets else "")
                for each in sheets(Role.INPUTS, entered)
            ),
            *(sheet for each in past.years for sheet in each.sheets),
            *_workings(before_years),
            *(sheet for each in years.values() for sheet in each.sheets()),
            *_workings(after_years),
            _result_sheet("Household bill", "What a household pays, and why.", home.result),
            _result_sheet("Tariff summary", "Every tariff in every year.", charges),
            _result_sheet("Tariff changes", "Each charge against the year before.", changes),
            _result_sheet("Typical bills", "One customer's bill on every tariff.", typical.result),
            Sheet("Trends", Role.OUTPUTS, "Bills and tariffs, in charts.", plotted),
            Sheet(
                "Time bands", Role.OUTPUTS, "The time bands of each year.", (spans, bands.in_words)
            ),
            Sheet(
                "Past years",
                Role.OUTPUTS,
                "Which past years are given.",
                (past.summary,),
                formerly="History",
            ),
        ),
        results=(charges, home.result, typical.result, changes),
        checks=(
            *(check for each in years.values() for check in each.checks),
            *checks_of(forecasting, past.checks, comments.check, bands.checks, observed),
            typical.check,
        ),
        notices=(
            _ILLUSTRATIVE,
            _about_rules(model_version),
            _HOW_TO_CHANGE.format(moves.inflation.sheet),
        ),
        featured=(plotted[0], moves.inflation, comments.comments, bands.in_words, past.summary),
        charts=(*home.charts, *charts),
        summary=pack_summary(
            years, moves.inflation, home, typical, moving, _about_rules(model_version)
        ),
        results_first=True,
        dates={year.name: SPANS[year] for year in YEARS} | past.dates,
        options=past.options,
    )
    return Pack(
        model,
        cdcm.model,
        past,
        moves,
        comments.comments,
        observed,
        typical.typed,
        years,
        cdcm.allowed,
    )


def _workings(contents: Mapping[str, tuple[str, object]]) -> Iterator[Sheet]:
    return (replace(each, printed=False) for each in sheets(Role.CALCULATIONS, contents))


def _result_sheet(name: str, about: str, result: Result) -> Sheet:
    return Sheet(name, Role.OUTPUTS, about, result.tables)


def _about_rules(model_version: ModelVersion) -> str:
    rules = f"All five years run on the CDCM's rules for {charging_year(model_version.year)}"
    if model_version == LATEST_VERSION:
        return f"{rules}, the latest that modelgen has."
    return f"{rules}. The changes made for later years are not applied to any of them."
