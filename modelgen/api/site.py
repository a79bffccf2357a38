"""Writes an EDCM workbook for one site."""

from pathlib import Path

from modelgen.api.arguments import AnyPath, optional_path
from modelgen.api.inputs import case_of
from modelgen.api.outcomes import Outcome, with_checks, wrote
from modelgen.files import refuse_overwriting
from modelgen.kinds.linked.member import settled_member
from modelgen.kinds.linked.recognition import is_linked_set
from modelgen.kinds.loading import find_model_version
from modelgen.methodology.hand_overs import EDCM
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.runs.single_site import single_site_case


def site(
    source: AnyPath,
    name: str,
    output: AnyPath,
    *,
    published: AnyPath | None = None,
    model_version: str | None = None,
) -> Outcome:
    """Write the EDCM for the site `name`, unless the whole EDCM fails a check.

    With the year's `published` schedule, the site is priced as it was, or would be, for that.
    """
    book, inputs, schedule = Path(output), Path(source), optional_path(published)
    refuse_overwriting(book, inputs, schedule)
    warnings: list[str] = []
    if schedule:
        runs, warnings = _as_published(inputs, name, schedule, model_version)
    elif is_linked_set(inputs):
        runs = {EDCM: Run(settled_member(EDCM, inputs, find_model_version(model_version)))}
    else:
        runs = {EDCM: Run(case_of(EDCM, source, model_version))}
    case = single_site_case(runs[EDCM], name)
    # The site's workbook could not show that the rates it was given are unsound.
    if failing := [kind.upper() for kind, run in runs.items() if run.failures]:
        note = f"{book} was not written: the whole {failing[0]} fails a check."
        return with_checks(Outcome(notes=(note,)), *runs.values())
    build_workbook(case, book)
    what = f"the EDCM for one site, model version {case.model.version}"
    return with_checks(wrote(book, what, warnings=tuple(warnings)), *runs.values())


def _as_published(
    source: Path, name: str, schedule: Path, model_version: str | None
) -> tuple[dict[str, Run], list[str]]:
    # On demand, since most calls read no schedule.
    from modelgen.kinds.linked.set_file import load_linked_set
    from modelgen.runs.schedule.new_sites import as_published
    from modelgen.schedules.reading import PublishedSchedule
    from modelgen.xlsx import read_book

    published = PublishedSchedule(read_book(schedule))
    if is_linked_set(source):
        linked = load_linked_set(source, find_model_version(model_version))
        return as_published(linked, published, name)
    return as_published(case_of(EDCM, source, model_version), published, name)
