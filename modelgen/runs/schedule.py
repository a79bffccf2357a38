"""The Schedule of charges from a CDCM, or from a linked set."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from modelgen.errors import ModelgenError
from modelgen.files import replace_file
from modelgen.kinds.illustrative import COMPANY
from modelgen.kinds.illustrative.time_bands import example_time_bands
from modelgen.kinds.linked.set_file import is_linked_set
from modelgen.kinds.loading import load_case
from modelgen.methodology import identity
from modelgen.methodology.cdcm.inputs import METERED_HOURS, UNMETERED_HOURS
from modelgen.methodology.cdcm.model import define_cdcm
from modelgen.methodology.cdcm.pass_through import ADDERS, pays
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.edcm.inputs import SUPER_RED_HOURS
from modelgen.methodology.edcm.model import edcm_of
from modelgen.methodology.edcm.structure import LOCATION_NAME
from modelgen.methodology.hand_overs import CDCM, EDCM
from modelgen.methodology.model_versions import charging_year, version_named
from modelgen.methodology.tariffs import COMPONENTS, Tariff
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve_linked_set
from modelgen.schedules.annexes import ALL_THE_WAY, EHV, LDNO, Entry
from modelgen.schedules.writing import Adders, Contents, NodalPrice, schedule_bytes
from modelgen.tables import Table
from modelgen.time_bands import METERED, SUPER_RED, UNMETERED, Scheme, TimeBands

_HOURS = {METERED: METERED_HOURS, UNMETERED: UNMETERED_HOURS, SUPER_RED: SUPER_RED_HOURS}
_CDCM_ONLY = (
    "This schedule comes from the CDCM alone. Annex 2, the nodal prices and the LDNO tariffs "
    "above HV come from the EDCM, so they are left out."
)
_NOTES = (
    "LLFCs, profile classes, MPANs and other identifiers are not model inputs: fill them in.",
    "The Annex 7 adders are included in the fixed charges. They are stored unrounded. Any excess "
    "supplier of last resort cost is part of the first adder.",
)


@dataclass(frozen=True)
class Publication:
    contents: Contents
    warnings: tuple[str, ...]  # about the schedule; the runs have their own


def load_runs(source: Path | None, model_version: str | None = None) -> dict[str, Run]:
    """By kind: a CDCM, or the three models of a linked set."""
    if source and is_linked_set(source):
        return solve_linked_set(source, model_version).runs
    return {CDCM: Run(load_case(CDCM, source, model_version))}


def write_schedule(
    path: Path,
    runs: Mapping[str, Run],
    time_bands: TimeBands | None = None,
    status: str = "Draft",
) -> Publication:
    """It is written even if a check fails, and is then a draft that says so on every sheet."""
    if path.suffix.lower() != ".xlsx":
        raise ModelgenError(f"{path}: a workbook's name must end in .xlsx")
    publication = publish(runs, time_bands, status)
    replace_file(path, schedule_bytes(publication.contents))
    return publication


def publish(runs: Mapping[str, Run], time_bands: TimeBands | None, status: str) -> Publication:
    cdcm, edcm = runs[CDCM], runs.get(EDCM)
    company = str(cdcm.case.given[identity.COMPANY.key].item())
    year = int(cdcm.case.given[identity.YEAR.key].item())
    if time_bands is None:
        time_bands = example_time_bands() if company == COMPANY else {}
    users = {METERED: cdcm, UNMETERED: cdcm} | ({SUPER_RED: edcm} if edcm else {})
    warnings = tuple(_about_time_bands(time_bands, users, year))

    failures = [failure for run in runs.values() for failure in run.failures]
    tariffs = list(_tariffs(cdcm, cdcm.result().tables[0]))
    if edcm:
        tariffs += _tariffs(edcm, edcm_of(edcm.case.model).ldno.tariffs)
    contents = Contents(
        company,
        year,
        entries=[*(entry for _, entry in tariffs), *(_sites(edcm) if edcm else ())],
        time_bands=time_bands,
        adders=_adders(cdcm, [tariff for tariff, _ in tariffs]),
        nodal_prices=_nodal_prices(edcm) if edcm else (),
        status=status,
        notes=[
            *failures,
            *dict.fromkeys(note for run in runs.values() for note in _cover_notes(run)),
            *(f"Warning: {warning}" for warning in warnings),
            f"Written by modelgen from model version {cdcm.case.model.version}. "
            "The charges are values: to change one, change the model's inputs.",
            *([] if edcm else [_CDCM_ONLY]),
            *_NOTES,
        ],
        fails_checks=bool(failures),
    )
    return Publication(contents, warnings)


def _cover_notes(run: Run) -> list[str]:
    """The warnings that a Cover would show, such as that the rules are another year's."""
    titles = {check.title for check in run.case.model.checks if check.on_cover and check.warning}
    return [str(finding) for finding in run.findings if finding.title in titles]


def _about_time_bands(bands: TimeBands, users: dict[Scheme, Run], year: int) -> Iterator[str]:
    if absent := [scheme.name for scheme in users if scheme not in bands]:
        yield (
            f"no {' or '.join(absent)} time bands were given, so the schedule leaves them blank "
            "and cannot be billed from as it stands. Give them with --time-bands."
        )
    for scheme in (each for each in users if each in bands):
        counted = list(bands[scheme].hours(year).values())
        entered = users[scheme].values[_HOURS[scheme]].ravel().tolist()
        if counted != entered:
            shown = [", ".join(f"{hours:g}" for hours in each) for each in (counted, entered)]
            yield (
                f"the {scheme.name} time bands have {shown[0]} hours in {charging_year(year)}, but "
                f"the charges were set for {shown[1]}. Check the bands and the inputs."
            )


def _tariffs(run: Run, table: Table) -> Iterator[tuple[Tariff, Entry]]:
    assert table.rows is not None
    for row, values in zip(table.rows, run.values[table].tolist(), strict=True):
        tariff = cast(Tariff, row)
        charges = {
            component.key: value if tariff.has(component) else None
            for component, value in zip(COMPONENTS, values, strict=True)
        }
        yield tariff, Entry(tariff.name, LDNO if tariff.boundary else ALL_THE_WAY, charges)


def _sites(edcm: Run) -> Iterator[Entry]:
    listing = edcm.listing()
    for name, *charges in listing.rows:
        numbers = cast(list[float | None], charges)
        yield Entry(str(name), EHV, dict(zip(listing.keys[1:], numbers, strict=True)))


def _adders(cdcm: Run, tariffs: list[Tariff]) -> list[Adders]:
    """An LDNO tariff has the adders of its all-the-way tariff (Schedule 16, ¶101 and 103)."""
    version = VERSIONS[version_named(cdcm.case.model.version)]
    values = cdcm.values[define_cdcm(version).hand_over.adders].tolist()
    rows = []
    for tariff in tariffs:
        both = zip(
            ADDERS, values[version.tariffs.all_the_way.index(tariff.all_the_way)], strict=True
        )
        rows.append(
            Adders(tariff.name, *(x if pays(tariff.user, adder) else None for adder, x in both))
        )
    return rows


def _nodal_prices(edcm: Run) -> list[NodalPrice]:
    prices = (edcm.values[each] for each in edcm_of(edcm.case.model).charge_1.nodal_prices)
    columns = (edcm.case.given[LOCATION_NAME], *prices)
    rows = zip(*(each.ravel().tolist() for each in columns), strict=True)
    return [NodalPrice(*row) for row in rows if row[0]]
