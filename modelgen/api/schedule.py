"""Writes the Schedule of charges."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from modelgen.api.arguments import AnyPath, as_list, one_of, optional_path, source_and_output
from modelgen.api.choices import STATUSES
from modelgen.api.outcomes import Outcome, with_checks, wrote
from modelgen.billing.band_files import read_time_bands
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, replace_file, require_suffix
from modelgen.inputs.case import Case
from modelgen.kinds.linked.recognition import is_linked_set
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.kinds.linked.set_inputs import LinkedSet
from modelgen.kinds.loading import find_model_version, load_case
from modelgen.methodology.hand_overs import CDCM, EDCM
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve
from modelgen.runs.schedule import new_sites as mid_year
from modelgen.runs.schedule.publication import publish, publish_on
from modelgen.schedules.identifiers import Identifiers, read_identifiers
from modelgen.schedules.reading import PublishedSchedule
from modelgen.xlsx import read_book


def schedule(
    source: AnyPath | None = None,
    last: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    time_bands: AnyPath | None = None,
    identifiers: AnyPath | None = None,
    status: str | None = None,
    new_site: str | Sequence[str] = (),
    model_version: str | None = None,
) -> Outcome:
    """Write the Schedule of charges of a linked set or a CDCM, on the published one `last`.

    With two paths, the second is the output. A `new_site` is added to Annex 6 of `last`.
    """
    if output is None:
        last, output = None, last
    inputs, book = source_and_output(source, output)
    require_suffix(book, "workbook", ".xlsx")
    if last and time_bands:
        raise ModelgenError("--from keeps its schedule's time bands, so leave out --time-bands")
    shown = one_of(STATUSES, status or "Draft", "status")
    names = as_list(new_site)
    bands = read_time_bands(Path(time_bands)) if time_bands else None
    codes = read_identifiers(Path(identifiers)) if identifiers else None
    published = PublishedSchedule(read_book(last)) if last else None
    loaded = _load(inputs, EDCM if names else CDCM, model_version)
    lists = loaded.files_read if isinstance(loaded, LinkedSet) else loaded.other_files
    refuse_overwriting(book, inputs, *map(optional_path, (last, time_bands, identifiers)), *lists)

    if names or (isinstance(loaded, LinkedSet) and mid_year.without_published_charges(loaded.edcm)):
        if published is None or status:
            raise ModelgenError(
                "a site that is priced after the others were published goes into their schedule, "
                "in which nothing else changes. Give that schedule with --from, and no --status."
            )
        return _add_sites(loaded, published, names, codes, book)

    runs = solve(loaded).runs if isinstance(loaded, LinkedSet) else {CDCM: Run(loaded)}
    made = (
        publish_on(published, runs, shown, codes)
        if published
        else publish(runs, bands, shown, codes)
    )
    moved = mid_year.repricing(published, runs) if published else ()
    made = replace(made, warnings=(*moved, *made.warnings))
    replace_file(book, made.content)
    what = f"Schedule of charges, model version {runs[CDCM].case.model.version}"
    return with_checks(wrote(book, what, *made.notes, warnings=made.warnings), *runs.values())


def _load(source: Path | None, kind: str, model_version: str | None) -> LinkedSet | Case:
    if source and is_linked_set(source):
        return load_linked_set(source, find_model_version(model_version))
    return load_case(kind, source, model_version)


def _add_sites(
    loaded: LinkedSet | Case,
    published: PublishedSchedule,
    names: Sequence[str],
    codes: Identifiers | None,
    book: Path,
) -> Outcome:
    case = loaded.edcm if isinstance(loaded, LinkedSet) else loaded
    chosen = mid_year.chosen_sites(case, published, names)
    edcm, runs = Run(case), dict[str, Run]()
    if isinstance(loaded, LinkedSet):
        edcm, runs = mid_year.with_published_hand_overs(loaded, published, chosen)
    checked = (runs | {EDCM: edcm}).values()
    # A schedule that is already published cannot be marked as a draft for one row.
    if any(run.failures for run in checked):
        return with_checks(Outcome(notes=(f"{book} was not written: a check fails.",)), *checked)
    made = mid_year.publish_new_sites(published, edcm, chosen, codes, runs.get(CDCM))
    replace_file(book, made.content)
    what = "no published charge has changed"
    return with_checks(wrote(book, what, *made.notes, warnings=made.warnings), *checked)
