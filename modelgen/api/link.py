"""Makes a linked set, and settles it."""

from functools import partial
from pathlib import Path

from modelgen.api.arguments import AnyPath, optional_path
from modelgen.api.outcomes import Outcome, keeping, with_checks, wrote, wrote_folder
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting
from modelgen.kinds.linked import combination
from modelgen.kinds.linked.set_file import load_linked_set, write_linked_set
from modelgen.kinds.linked.set_folder import workbook_name
from modelgen.kinds.loading import find_model_version
from modelgen.runs.linked.solution import solve, write_solved_set
from modelgen.runs.network.categories import fill_categories
from modelgen.runs.network.feed import feed_linked_set
from modelgen.runs.network.studies import workbook_files


def combine(
    cdcm: AnyPath,
    edcm: AnyPath,
    pcdm: AnyPath,
    output: AnyPath,
    *,
    model_version: str | None = None,
) -> Outcome:
    """Make a linked set's file from the three models' own inputs."""
    sources, path = {"cdcm": Path(cdcm), "edcm": Path(edcm), "pcdm": Path(pcdm)}, Path(output)
    combined = combination.combine(sources, find_model_version(model_version))
    refuse_overwriting(path, *combined.linked.files_read)
    write_linked_set(path, combined.linked)
    what = f"a linked set, model version {combined.linked.model_version.name}"
    return wrote(path, what, warnings=combined.warnings)


def link(
    source: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    network: AnyPath | None = None,
    loads: AnyPath | None = None,
    model_version: str | None = None,
) -> Outcome:
    """Solve a linked set, and write its workbooks and a report in the folder `output`.

    A set that is a folder needs no `output`: it is settled where it is. Files that are replaced are
    kept. If the loop does not settle, it raises `NotSettledError` and writes nothing.
    """
    path = optional_path(source)
    folder = optional_path(output) or path
    if folder is None or (output is None and not folder.is_dir()):
        raise ModelgenError("give a folder to write in with -o, or a folder that `link` wrote")
    categories = partial(fill_categories, Path(network)) if network else None
    linked = load_linked_set(path, find_model_version(model_version), categories)
    linked, studies = feed_linked_set(linked, Path(network)) if network else (linked, {})
    measured = []
    if loads:
        from modelgen.runs.loads_feed import feed_set, run_study

        measured = [run_study(Path(loads), linked.cdcm)]
        linked = feed_set(linked, *measured)
    solved = solve(linked)
    # A study that was read from this folder's workbook stays as it is.
    fresh = {
        kind: run
        for kind, run in studies.items()
        if Path(run.case.source).resolve() != (folder / workbook_name(kind)).resolve()
    }
    written, kept = write_solved_set(solved, folder, workbook_files(folder, fresh), studies)
    note = f"Settled in {len(solved.rounds)} rounds, on model version {solved.model_version.name}."
    outcome = keeping(wrote_folder(folder, written, note), kept)
    return with_checks(with_checks(outcome, *measured), *studies.values(), *solved.runs.values())
