"""Each EHV site's use of the super-red time band."""

from typing import NamedTuple

from modelgen.methodology.constants import YES_OR_NO
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.lists import NamedList, row_names
from modelgen.methodology.studies.common import LRIC_ANNEX
from modelgen.methodology.studies.loads.days import DAY_NUMBER, HALF_HOUR_NUMBER, time_in_words
from modelgen.tables import (
    ANY_NUMBER,
    FRACTION,
    NOT_NEGATIVE,
    Check,
    Citation,
    Expression,
    Input,
    Range,
    Table,
    Text,
    absolute,
    cite,
    flag,
    input_table,
    is_given,
    maximum,
    minimum,
    ratio,
    square_root,
    table,
    total,
    when,
)

SHEET = "Site inputs"

_AVERAGES, _REACTIVE, _EXPORT = (
    cite_17_and_18("6.2, 15.11"),
    cite(17, "6.2"),
    cite_17_and_18("16.6"),
)
COINCIDENCE = cite(LRIC_ANNEX, "5.37–5.40")

SUPER_RED_HOURS = input_table(
    "super_red_hours",
    "Super-red hours in the latest year of data",
    "hours",
    _AVERAGES,
    "Sites were reduced over these hours. To move the super-red band, read their files again.",
    Range(0, 8784, above_minimum=True),
)
EXPORT_THRESHOLD = input_table(
    "export_kvar_threshold",
    "Reactive flow that is put down to export",
    "%",
    _REACTIVE,
    "As a share of import capacity. Above it, an exporting site's kVAr is over export capacity.",
    FRACTION,
    default=0.5,
)


class Peak(NamedTuple):
    """The columns that say what and when a row's highest half hour was."""

    kw: Input
    day: Input
    half_hour: Input
    source: Input


def peak_inputs(listed: NamedList, what: str, cited: Citation, about: str) -> Peak:
    def number(key: str, title: str, unit: str, about: str, allowed: Range) -> Input:
        return listed.column(key, title, unit, cited, about, allowed, optional=True)

    return Peak(
        number("peak_kw", f"Peak {what}", "kW", about, NOT_NEGATIVE),
        number("peak_day", f"Row of the date of peak {what}", "count", "1 April is 1.", DAY_NUMBER),
        number(
            "peak_half_hour",
            f"Column of the time of peak {what}",
            "count",
            "00:00 is 1.",
            HALF_HOUR_NUMBER,
        ),
        listed.column("file", f"File of peak {what}", "", cited, "For the record.", Text()),
    )


class Flow(NamedTuple):
    """One quantity in the super-red time band."""

    units: Input
    hours: Input


class SiteInputs(NamedTuple):
    name: Input
    import_capacity: Input
    export_capacity: Input
    gsp: Input
    has_output: Input
    imported: Flow
    reactive: Flow
    exported: Flow
    peak: Peak
    peak_export: Input


def site_inputs(length: int) -> SiteInputs:
    about = "As it is named in the EDCM. Its figures are those of the latest year of data."
    listed = NamedList(row_names("Site", length, "site", "Site", SHEET, _AVERAGES, about), "site_")

    def capacity(way: str) -> Input:
        title, about = f"Maximum {way} capacity", "Averaged over that year."
        return listed.column(f"{way}_kva", title, "kVA", _AVERAGES, about, NOT_NEGATIVE)

    def flow(key: str, what: str, unit: str, allowed: Range) -> Flow:
        return Flow(
            listed.column(
                key,
                f"Super-red {what}",
                unit,
                _AVERAGES,
                "Blank for no data.",
                allowed,
                optional=True,
            ),
            listed.column(
                f"{key}_hours",
                f"Super-red hours with readings of {what}",
                "hours",
                _AVERAGES,
                "Fewer than all where there are gaps, or for a part year.",
                NOT_NEGATIVE,
            ),
        )

    return SiteInputs(
        listed.names,
        capacity("import"),
        capacity("export"),
        listed.column("gsp", "Its GSP", "", COINCIDENCE, "For a generator.", Text()),
        listed.column(
            "has_output",
            "Its output is in its GSP's peak",
            "flag",
            COINCIDENCE,
            "1 for a generator that has readings.",
            YES_OR_NO,
        ),
        flow("import_kwh", "import", "kWh", NOT_NEGATIVE),
        flow("kvarh", "reactive flow", "kVArh", ANY_NUMBER),
        flow("export_kwh", "export", "kWh", NOT_NEGATIVE),
        peak_inputs(
            listed, "import", _AVERAGES, "For the record: its highest half hour of the year."
        ),
        listed.column(
            "peak_export_kw",
            "Peak export",
            "kW",
            _AVERAGES,
            "To check its units against its capacity.",
            NOT_NEGATIVE,
            optional=True,
        ),
    )


class SuperRed(NamedTuple):
    kw_per_kva: Table
    kvar_per_kva: Table
    export_kw: Table
    export_kwh: Table
    times: Table
    checks: tuple[Check, ...]


def super_red(sites: SiteInputs) -> SuperRed:
    kw, kvar, exported = (
        table(
            f"Average super-red {what}",
            unit,
            _AVERAGES,
            "Over the hours that have readings.",
            ratio(flow.units, flow.hours),
        )
        for what, unit, flow in (
            ("import", "kW", sites.imported),
            ("reactive flow", "kVAr", sites.reactive),
            ("export", "kW", sites.exported),
        )
    )
    active = table(
        "Import over capacity",
        "kW/kVA",
        _AVERAGES,
        "Zero with none.",
        ratio(kw, sites.import_capacity),
    )
    is_export = (absolute(kvar) > EXPORT_THRESHOLD * sites.import_capacity) & (
        sites.export_capacity > 0
    )
    about = "1 where it is over the threshold, at a site that can export."
    exporting = table(
        "Reactive flow is put down to export", "flag", _REACTIVE, about, flag(is_export)
    )
    reactive = table(
        "Reactive flow over capacity",
        "kVAr/kVA",
        _REACTIVE,
        "Over export capacity where the flow is put down to export.",
        ratio(kvar, when(exporting > 0, sites.export_capacity, sites.import_capacity)),
    )
    room = table(
        "Most kVAr for each kVA",
        "kVAr/kVA",
        _REACTIVE,
        "Active and reactive flows together may not exceed import capacity.",
        square_root(maximum(1 - active**2, 0)),
    )

    def is_short(flow: Flow) -> Expression:
        return is_given(flow.units) & (flow.hours < SUPER_RED_HOURS)

    short = table(
        "Site lacks some super-red hours",
        "flag",
        _AVERAGES,
        "1 if so.",
        flag(is_short(sites.imported) | is_short(sites.reactive) | is_short(sites.exported)),
    )
    odd = table(
        "Site imports more than its capacity",
        "flag",
        _AVERAGES,
        "1 if so, on average in the super-red hours.",
        flag(kw > sites.import_capacity),
    )
    checks = (
        Check(
            "Sites have every super-red half hour",
            "",
            total(short),
            "Their averages are over the readings that there are.",
            warning=True,
            problem="Sites have gaps or part years",
        ),
        Check(
            "Sites import within their capacity",
            "",
            total(odd),
            "Check that capacities are in kVA, and readings in kWh for each half hour.",
            warning=True,
            problem="Sites import more than their capacity",
        ),
    )
    peak = sites.peak
    return SuperRed(
        table("Super-red kW for each kVA", "kW/kVA", _AVERAGES, "Over import capacity.", active),
        table(
            "Super-red kVAr for each kVA",
            "kVAr/kVA",
            _REACTIVE,
            "Lagging is positive. It is held within the capacity.",
            maximum(-room, minimum(room, reactive)),
        ),
        table("Super-red export rate", "kW", _EXPORT, "The average.", exported),
        table(
            "Super-red export in a whole year",
            "kWh",
            _EXPORT,
            "The average, over all the super-red hours of the year of data.",
            exported * SUPER_RED_HOURS,
        ),
        table(
            "Time of peak import",
            "",
            _AVERAGES,
            "By UK clock time.",
            time_in_words("peak import", peak.day, peak.half_hour),
        ),
        checks,
    )
