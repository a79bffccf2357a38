"""Writes a whole Schedule of charges: in our layout, or on one that was published."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from modelgen.errors import ModelgenError
from modelgen.kinds.illustrative import COMPANY
from modelgen.kinds.illustrative.time_bands import example_time_bands
from modelgen.kinds.linked.recording import needs_linking
from modelgen.methodology.cdcm.inputs import METERED_HOURS, UNMETERED_HOURS
from modelgen.methodology.edcm.inputs import SUPER_RED_HOURS
from modelgen.methodology.hand_overs import CDCM, EDCM
from modelgen.methodology.model_versions import charging_year
from modelgen.runs.calculation import Run
from modelgen.runs.schedule import figures
from modelgen.schedules.contents import TEMPLATES, Contents, Publication
from modelgen.schedules.identifiers import Identifiers, identified
from modelgen.schedules.reading import PublishedSchedule
from modelgen.schedules.revising.schedule import revise
from modelgen.schedules.writing import schedule_bytes
from modelgen.time_bands import METERED, SUPER_RED, UNMETERED, Scheme, TimeBands

_HOURS = {METERED: METERED_HOURS, UNMETERED: UNMETERED_HOURS, SUPER_RED: SUPER_RED_HOURS}
_CDCM_ONLY = "Annex 2, the nodal prices and the LDNO tariffs above HV are not included."
_ADDERS = "The Annex 7 adders are included in the fixed charges. They are stored unrounded."
_TO_FILL_IN = "Annexes 3 and 5 are not set by the models, so they have headings only."
_NO_CODES = "no LLFCs or MPANs were given. Give them with --identifiers, or use --from."


def publish(
    runs: Mapping[str, Run],
    time_bands: TimeBands | None = None,
    status: str = "Draft",
    identifiers: Identifiers | None = None,
) -> Publication:
    """Write a schedule in our layout. If a check fails, every sheet says that it is a draft."""
    contents, warnings = contents_of(runs, status, identifiers)
    if time_bands is None:
        time_bands = example_time_bands() if contents.company == COMPANY else {}
    if absent := [scheme.name for scheme in _users(runs) if scheme not in time_bands]:
        warnings.append(
            f"no {' or '.join(absent)} time bands were given, so the schedule leaves them blank "
            "and cannot be billed from as it stands. Give them with --time-bands."
        )
    warnings += _about_time_bands(time_bands, runs)
    notes = [_ADDERS, *[_CDCM_ONLY] * (EDCM not in runs)]
    if contents.shown_status != "Final":
        notes = [
            *(failure for run in runs.values() for failure in run.failures),
            *dict.fromkeys(note for run in runs.values() for note in _cover_notes(run)),
            *(f"Warning: {warning}" for warning in warnings),
            f"Written by modelgen from model version {runs[CDCM].case.model.version}. "
            "The charges are values: to change one, change the model's inputs.",
            _TO_FILL_IN,
            *notes,
        ]
    elif not identifiers:
        warnings.append(_NO_CODES)
    content = schedule_bytes(replace(contents, time_bands=time_bands, notes=notes))
    return Publication(content, warnings=tuple(warnings))


def publish_on(
    last: PublishedSchedule,
    runs: Mapping[str, Run],
    status: str = "Draft",
    identifiers: Identifiers | None = None,
) -> Publication:
    """Write a schedule on a published one, whose time bands are kept."""
    contents, warnings = contents_of(runs, status, identifiers)
    for scheme in _users(runs):
        try:
            if table := last.band_table(scheme):
                warnings += _about_time_bands({scheme: table}, runs)
            else:
                warnings.append(f"{last.book.file} has no {scheme.name} time bands. Type them in.")
        except ModelgenError as error:
            warnings.append(f"the {scheme.name} time bands are kept, but cannot be read. {error}")
    revised = revise(last, contents)
    return replace(revised, warnings=(*warnings, *revised.warnings))


def contents_of(
    runs: Mapping[str, Run], status: str = "Draft", identifiers: Identifiers | None = None
) -> tuple[Contents, list[str]]:
    """What the schedule is to show, with warnings about the identifiers and the status."""
    cdcm, edcm = runs[CDCM], runs.get(EDCM)
    entries, warnings = identified(figures.entries(cdcm, edcm), identifiers or {})
    if any(needs_linking(run.case) for run in runs.values()) and status != "Draft":
        warnings.append(
            f"the schedule is a Draft, not {status}, since the workbook was edited after it was "
            "linked. Give the linked set's folder instead."
        )
        status = "Draft"
    contents = Contents(
        cdcm.case.company,
        cdcm.case.year,
        entries,
        residual_bands=figures.residual_bands(cdcm, edcm),
        has_edcm=edcm is not None,
        template=TEMPLATES[cdcm.case.model_version],
        status=status,
        fails_checks=any(run.failures for run in runs.values()),
    )
    return contents, warnings


def _cover_notes(run: Run) -> list[str]:
    """The warnings that a Cover would show, such as that the rules are another year's."""
    titles = {check.title for check in run.case.model.checks if check.on_cover and check.warning}
    return [str(finding) for finding in run.findings if finding.title in titles]


def _users(runs: Mapping[str, Run]) -> dict[Scheme, Run]:
    kinds = {METERED: CDCM, UNMETERED: CDCM, SUPER_RED: EDCM}
    return {scheme: runs[kind] for scheme, kind in kinds.items() if kind in runs}


def _about_time_bands(bands: TimeBands, runs: Mapping[str, Run]) -> Iterator[str]:
    for table in bands.values():
        yield from table.departures()
    year = runs[CDCM].case.year
    for scheme, run in _users(runs).items():
        counted = list(bands[scheme].hours(year).values()) if scheme in bands else []
        entered = run.values[_HOURS[scheme]].ravel().tolist()
        if counted and counted != entered:
            shown = [", ".join(f"{hours:g}" for hours in each) for each in (counted, entered)]
            yield (
                f"the {scheme.name} time bands have {shown[0]} hours in {charging_year(year)}, but "
                f"the charges were set for {shown[1]}. Check the bands and the inputs."
            )
