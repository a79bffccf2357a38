"""Writes any inputs as our YAML, or rolls them forward to the next year."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import numpy as np

from modelgen.api.arguments import AnyPath, optional_path
from modelgen.api.inputs import case_of, is_set_name
from modelgen.api.outcomes import Outcome, keeping, with_checks, wrote, wrote_folder
from modelgen.errors import InputError, ModelgenError
from modelgen.files import WORKBOOK_SUFFIXES, refuse_overwriting, replace_in_folder
from modelgen.inputs import roll_forward
from modelgen.inputs.case import Case
from modelgen.inputs.model_selection import HELD_BACK
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.recording import with_blank_record, without_record
from modelgen.kinds.linked.roll_forward import next_year_set, set_moved_to
from modelgen.kinds.linked.set_file import load_linked_set, write_linked_set
from modelgen.kinds.loading import find_model_version
from modelgen.kinds.saving import write_yaml
from modelgen.methodology.model_versions import ModelVersion
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import set_workbooks, solve
from modelgen.wording.messages import first_few

T = TypeVar("T")


def convert(
    model: str,
    source: AnyPath,
    output: AnyPath,
    *,
    model_version: str | None = None,
    next_year: bool = False,
    year: str | None = None,
    loads: AnyPath | None = None,
    last_year: AnyPath | None = None,
) -> Outcome:
    """Write inputs as our commented YAML. `year` takes one year's CDCM inputs out of an ARP.

    `loads` is a study of half-hourly loads, whose results replace what was typed. `last_year`
    is last year's Schedule of charges or CDCM, for the CDCM's summary. With any option, `output`
    may be a workbook. With `next_year` or `model_version` a set's may be a folder.
    """
    kind, path = model.lower(), Path(output)
    if year is not None and (kind != "arp" or next_year):
        raise ModelgenError("--year is for an ARP, and does not go with --next-year")
    study, last = optional_path(loads), optional_path(last_year)
    if last and kind != "cdcm" and not is_set_name(kind):
        raise ModelgenError("--last-year is for a CDCM or a linked set")
    refuse_overwriting(path, Path(source), study, last)
    if is_set_name(kind):
        return _convert_set(Path(source), path, model_version, next_year, study, last)
    if next_year:
        roll_forward.refuse_unless_it_rolls(kind_named(kind))
    movable = bool(kind_named(kind).new_each_year)
    case, move_to = _loaded(lambda name: case_of(kind, source, name), model_version, movable)
    _refuse_both(next_year, move_to)
    case = without_record(case)
    refuse_overwriting(path, *case.other_files)
    start = (
        roll_forward.next_year(kind_named(kind), case)
        if next_year
        else roll_forward.Start(Case(case.model, case.given, "", evidence=case.evidence))
    )
    if move_to:
        start = roll_forward.moved_to(move_to, case)
    if year is not None:
        from modelgen.kinds.arp.forecast.export import year_as_cdcm

        start = year_as_cdcm(case, year)
    made, studies = start.case, []
    made, said = _looking_back(made, case if next_year else None, last)
    notes = *start.notes, *said
    if study:
        from modelgen.runs.loads_feed import feed, run_study

        studies = [run_study(study, made)]
        made = feed(made, *studies)
    if (next_year or model_version or year or study or last) and path.suffix.lower() == ".xlsx":
        build_workbook(_to_update(made, next_year) if next_year or move_to else made, path)
    else:
        write_yaml(path, made, notes)
    what = f"{start.case.model.kind.upper()} inputs, model version {start.case.model.version}"
    cautions = _still_due(dict.fromkeys((*case.warnings, *made.warnings)), move_to)
    return with_checks(wrote(path, what, *notes, warnings=cautions), *studies)


def _convert_set(
    source: Path,
    path: Path,
    model_version: str | None,
    next_year: bool,
    study: Path | None,
    last: Path | None,
) -> Outcome:
    as_file = path.suffix.lower() in (".yaml", ".yml")
    moves = next_year or model_version
    if not as_file and (path.suffix.lower() in (*WORKBOOK_SUFFIXES, ".csv") or not moves):
        raise ModelgenError(
            f"{path}: end a linked set's file in .yaml. For a folder of workbooks, use "
            "`modelgen link`, or give a folder's name with --next-year or --model-version."
        )
    linked, move_to = _loaded(
        lambda name: load_linked_set(source, find_model_version(name)), model_version, True
    )
    _refuse_both(next_year, move_to)
    cautions = _still_due((x for case in linked.cases.values() for x in case.warnings), move_to)
    # Workbooks keep this year's hand-overs, so that they calculate until they are linked again.
    settled = solve(linked) if next_year or not as_file else linked
    made, notes = next_year_set(settled) if next_year else (settled, [])
    if move_to:
        made, notes = set_moved_to(move_to, settled)
    cdcm, said = _looking_back(made.cdcm, settled.cdcm if next_year else None, last)
    made, notes = replace(made, cdcm=cdcm), [*notes, *(f"CDCM: {each}" for each in said)]
    if study:
        from modelgen.runs.loads_feed import feed_set, run_study

        run, before = run_study(study, made.cdcm), made
        made = feed_set(before, run)
        for kind, case in made.cases.items():
            cautions += case.warnings[len(before.cases[kind].warnings) :]
        cautions += run.warnings
    if as_file:
        refuse_overwriting(path, *linked.files_read)
        write_linked_set(path, made, notes)
        what = f"a linked set, model version {made.model_version.name}"
        return wrote(path, what, *notes, warnings=cautions)
    runs = {k: Run(with_blank_record(_to_update(x, next_year))) for k, x in made.cases.items()}
    contents = set_workbooks(path, runs)
    for book in contents:
        refuse_overwriting(book, *linked.files_read)
    kept = replace_in_folder(path, contents)
    outcome = keeping(wrote_folder(path, contents), kept)
    notes.append(f"Update the workbooks and their data version, then run `modelgen link {path}`.")
    return replace(outcome, notes=(*outcome.notes, *notes), warnings=cautions)


def _looking_back(case: Case, rolled: Case | None, last: Path | None) -> tuple[Case, list[str]]:
    """A CDCM with last year's tariffs: from the file `last`, or else from what was rolled on."""
    if case.model.kind != "cdcm":
        return case, []
    from modelgen.runs.last_year import rolled_from, with_last_year

    if last:
        return with_last_year(case, last)
    return rolled_from(rolled, case) if rolled else (case, [])


def _loaded(
    load: Callable[[str | None], T], model_version: str | None, movable: bool
) -> tuple[T, ModelVersion | None]:
    """Inputs on the version asked for; or else on their own, with the version to move them to."""
    try:
        return load(model_version), None
    except InputError as error:
        if not (model_version and movable):
            raise
        try:
            return load(None), find_model_version(model_version)
        except InputError:
            raise error from None


def _refuse_both(next_year: bool, move_to: ModelVersion | None) -> None:
    if next_year and move_to:
        raise ModelgenError(
            f"these inputs are not for model version {move_to.name}. --next-year alone moves them "
            "on one year, to that year's rules. To skip years, give --model-version alone, then "
            "change the charging year and its days in the result."
        )


def _still_due(warnings: Iterable[str], move_to: ModelVersion | None) -> tuple[str, ...]:
    """A file that is being moved on needs no advice to move it on."""
    return tuple(each for each in warnings if not (move_to and HELD_BACK in each))


def _to_update(case: Case, next_year: bool) -> Case:
    """A workbook has no comments, so the heading of every sheet says what it holds."""
    text = "Rolled forward: last year's figures" if next_year else "Moved to other rules"
    if blank := [each.title for each in roll_forward.left_blank(case.model, case.given)]:
        text += f". Enter afresh: {first_few(blank, separator='; ')}"
    label = np.full((1, 1), text, object)
    return replace(case, given={**case.given, case.model.identity.data_version.key: label})
