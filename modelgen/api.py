"""The Python interface, which `modelgen` exports. Bad input raises `ModelgenError`."""

import os
import warnings
from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd

from modelgen import frames
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting
from modelgen.inputs.case import Case
from modelgen.inputs.changes import Change, changed
from modelgen.inputs.checking import inputs_by_name
from modelgen.inputs.scenario_table import read_scenarios, scenarios_from
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.runs.movements import explanation
from modelgen.runs.movements.attribution import attribute
from modelgen.runs.scenarios.stacks import frame_of
from modelgen.runs.scenarios.sweep import run_scenarios
from modelgen.runs.titles import find_table

_Path = str | os.PathLike[str]


class Inputs:
    """A model and checked values for its inputs. It never changes: get one from `load`."""

    def __init__(self, case: Case) -> None:
        self._case = case

    def __repr__(self) -> str:
        return f"<Inputs: {self.model} {self.model_version}, from {self._case.source}>"

    @property
    def model(self) -> str:
        return self._case.model.kind

    @property
    def model_version(self) -> str:
        return self._case.model.version

    @property
    def keys(self) -> tuple[str, ...]:
        """The name of each input table, as in input files."""
        return tuple(table.key for table in self._case.model.inputs)

    def table(self, key: str) -> pd.DataFrame:
        """A copy of one input table. A blank is NaN."""
        known = inputs_by_name(self._case.model)
        found = known.find(key)
        if found is None:
            raise ModelgenError(f"the {self.model} has no input '{key}'. {known.advice(key)}")
        return frames.labelled(Run(self._case), found)

    def change(
        self, key: str, value: float | str | None, *, row: str = "", column: str = ""
    ) -> "Inputs":
        """A copy with one cell changed, checked as a file would be. None clears the cell."""
        return Inputs(changed(self._case, [Change(key, value, row, column)]))

    def save(self, path: _Path) -> None:
        """Write these inputs as our YAML."""
        refuse_overwriting(Path(path), *self._case.other_files)
        if variant := self._case.model.variant:
            warnings.warn(f"only the inputs are saved, not the variant '{variant}'", stacklevel=2)
        write_yaml(Path(path), self._case.model, self._case.given)


class Results:
    """What a model gives. Do not rely on it unless `failed_checks` is empty."""

    def __init__(self, run: Run) -> None:
        self._run = run

    def __repr__(self) -> str:
        return f"<Results: {', '.join(self.names)}; failed checks: {len(self.failed_checks)}>"

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(result.name for result in self._run.case.model.results)

    @property
    def failed_checks(self) -> tuple[str, ...]:
        return self._run.failures

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._run.warnings

    def table(self, name: str | None = None) -> pd.DataFrame:
        """A result as `modelgen results` prints it, indexed by its columns of text."""
        return frames.result(self._run, name)

    def working(self, title: str, *, sheet: str = "") -> pd.DataFrame:
        """Any table of the workbook, by its title."""
        return frames.labelled(self._run, find_table(self._run.case.model, title, sheet))


@dataclass(frozen=True)
class Verdict:
    ok: bool  # every formula was judged and agrees, and the workbook's own checks pass
    report: str

    def __bool__(self) -> bool:
        return self.ok


def load(model: str, path: _Path | None = None, *, model_version: str | None = None) -> Inputs:
    """Read anything that `modelgen build` takes. Without a path, the illustrative DNO.

    Issues a `UserWarning` for whatever in the file is odd or is left out.
    """
    case = load_case(model.lower(), None if path is None else Path(path), model_version)
    if path is not None:
        case = replace(case, other_files=(Path(path).absolute(), *case.other_files))
    for warning in case.warnings:
        warnings.warn(warning, UserWarning, stacklevel=2)
    return Inputs(case)


def calculate(inputs: Inputs) -> Results:
    """Issues a `RuntimeWarning` if a check fails."""
    return Results(_warn_of_failures(Run(inputs._case)))


def build(inputs: Inputs, path: _Path) -> Results:
    """Write the workbook, even if a check fails, which issues a `RuntimeWarning`."""
    return Results(_warn_of_failures(build_workbook(inputs._case, Path(path))))


def verify(path: _Path, *, engine: str = "formulas") -> Verdict:
    """Recompute a workbook from its file alone, with "formulas" or "libreoffice"."""
    from modelgen.evaluator import verify_book

    verification = verify_book(path, engine)
    return Verdict(verification.ok, "\n".join(verification.lines()))


def scenarios(
    inputs: Inputs, changes: pd.DataFrame | _Path, *, table: str | None = None
) -> pd.DataFrame:
    """One result for each scenario in `changes`, as `modelgen scenarios` gives."""
    case = inputs._case
    if isinstance(changes, pd.DataFrame):
        edits = scenarios_from(case, frames.as_records(changes, "changes"))
    else:
        edits = read_scenarios(case, Path(changes))
    frame = frame_of(Run(case), table)
    batches = list(run_scenarios(case, edits, frame))
    for warning in (each for batch in batches for each in batch.warnings):
        warnings.warn(warning, UserWarning, stacklevel=2)
    return frames.by_scenario(frame, batches)


def explain(old: Inputs, new: Inputs) -> pd.DataFrame:
    """Each result's movement in parts that add up, as `modelgen explain` gives."""
    if old.model != new.model:
        raise ModelgenError(f"inputs for the {old.model} and the {new.model} cannot be compared")
    cases = (_warn_of_failures(Run(each._case)).case for each in (old, new))
    lines = (line for each in explanation.figures(attribute(*cases)) for line in each.lines())
    return pd.DataFrame(lines, columns=list(explanation.HEADINGS))


def _warn_of_failures(run: Run) -> Run:
    for failure in run.failures:
        warnings.warn(failure, RuntimeWarning, stacklevel=3)
    return run
