"""Writes blank workbooks, for people who would rather not fill in YAML."""

from dataclasses import replace
from pathlib import Path

from modelgen.api.outcomes import Outcome, keeping, wrote, wrote_folder
from modelgen.files import replace_in_folder, replace_keeping_copy
from modelgen.inputs.case import Case
from modelgen.inputs.roll_forward import blank_template
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.recording import with_blank_record
from modelgen.kinds.linked.set_inputs import LinkedSet
from modelgen.methodology.blank_form import BLANK_FORM
from modelgen.methodology.catalogue import define
from modelgen.runs.building import workbook_of
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import set_workbooks

# An unfinished form cannot be built again with longer lists, so it starts with room for a DNO's.
_LIST_ROWS = 500
_TO_DO = "The checks fail until the yellow tables are filled in"


def write_form(example: Case, path: Path) -> Outcome:
    kept = replace_keeping_copy(path, workbook_of(_form(_blank(example))))
    what = f"a blank {example.model.kind.upper()}, model version {example.model.version}"
    return keeping(wrote(path, what, f"{_TO_DO}."), kept)


def write_forms(example: LinkedSet, folder: Path) -> Outcome:
    runs = {kind: _form(with_blank_record(_blank(x))) for kind, x in example.cases.items()}
    contents = set_workbooks(folder, runs)
    outcome = keeping(wrote_folder(folder, contents), replace_in_folder(folder, contents))
    to_do = f"{_TO_DO} and you run `modelgen link {folder}`, which fills in the blue ones."
    return replace(outcome, notes=(*outcome.notes, to_do))


def _blank(example: Case) -> Case:
    return blank_template(kind_named(example.model.kind), example, _LIST_ROWS).case


def _form(case: Case) -> Run:
    options = {**case.model.options, BLANK_FORM: 1}
    return Run(replace(case, model=define(case.model.kind, case.model_version, options)))
