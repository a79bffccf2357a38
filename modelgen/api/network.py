"""Goes from a network to site tariffs, draws it, and writes out its load flows."""

from dataclasses import replace
from pathlib import Path

from modelgen.api.arguments import AnyPath, one_of, optional_path, source_and_output
from modelgen.api.choices import COLOURINGS, METHODS, STUDIES_BY_GSP
from modelgen.api.outcomes import Outcome, TableOutcome, with_checks, wrote, wrote_folder
from modelgen.errors import ModelgenError
from modelgen.files import make_folder, replace_file, replace_files, require_suffix
from modelgen.kinds.loading import find_model_version
from modelgen.network.by_gsp import cases_by_gsp
from modelgen.network.flow_writing import flow_files
from modelgen.network.opening import open_folder
from modelgen.network.parameters import PARAMETERS
from modelgen.network.study import study_network
from modelgen.runs.calculation import Run
from modelgen.runs.network.categories import read_edcm
from modelgen.runs.network.drawing import drawing
from modelgen.runs.network.feed import feed_edcm
from modelgen.runs.network.studies import run_studies, write_workbooks


def network_tariffs(
    method: str,
    source: AnyPath | None = None,
    edcm: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    model_version: str | None = None,
) -> TableOutcome:
    """The EDCM's site tariffs, on a network's charge 1 and use factors.

    With `output`, the three workbooks are written in that folder.
    """
    method = one_of(METHODS, method, "method")
    typed = read_edcm(optional_path(edcm), optional_path(source), find_model_version(model_version))
    studies = run_studies(method, optional_path(source), find_model_version(typed.model.version))
    runs = studies.runs | {"edcm": Run(feed_edcm(typed, studies))}
    outcome = TableOutcome(runs["edcm"].listing().tabulation)
    if source and not edcm:
        warning = "without --edcm, the sites and revenue are the illustrative DNO's."
        outcome = replace(outcome, warnings=(warning,))
    if output:
        books = wrote_folder(Path(output), write_workbooks(Path(output), runs))
        outcome = replace(outcome, written=books.written, notes=books.notes)
    return with_checks(outcome, *runs.values())


def network_draw(
    method: str,
    source: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    colour: str = "charge",
) -> Outcome:
    """Draw a network as a single-line diagram, coloured by "charge" or by "years"."""
    method, colour = one_of(METHODS, method, "method"), one_of(COLOURINGS, colour, "colouring")
    folder, picture = source_and_output(source, output)
    require_suffix(picture, "drawing", ".svg")
    study = study_network(open_folder(folder), method)
    run = Run(study.case(method, None))
    replace_file(picture, drawing(study, run, by_years=colour == "years").encode())
    return with_checks(wrote(picture), run)


def network_flows(
    method: str, source: AnyPath | None = None, output: AnyPath | None = None
) -> Outcome:
    """Write the load flows for a method and for use factors, in the folder `output`."""
    method = one_of(METHODS, method, "method")
    network, folder = source_and_output(source, output)
    if (folder / PARAMETERS).exists():
        raise ModelgenError(
            f"{folder}: flows in a network's own folder would stand in for its load flows from "
            "then on. Give another folder, and copy them if you mean that."
        )
    study = study_network(open_folder(network), method, "nuf")
    files = flow_files(study.network, study.flows, frozenset({method}))
    contents = {folder / name: content for name, content in files.items()}
    make_folder(folder)
    replace_files(contents)
    return replace(wrote_folder(folder, contents), warnings=tuple(study.warnings))


def network_workbooks(
    model: str,
    source: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    model_version: str | None = None,
) -> Outcome:
    """Write a large study as one workbook for each GSP, in the folder `output`."""
    kind, chosen = (
        one_of(STUDIES_BY_GSP, model, "divisible study"),
        find_model_version(model_version),
    )
    network, folder = source_and_output(source, output)
    study = study_network(open_folder(network, chosen), kind)
    whole = study.case(kind, chosen)
    cases = cases_by_gsp(study, kind, whole, chosen)
    written = write_workbooks(folder, {f"{kind} {name}": Run(case) for name, case in cases.items()})
    return with_checks(wrote_folder(folder, written), Run(replace(whole, warnings=study.warnings)))
