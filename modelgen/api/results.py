"""Calculates a model, and writes its workbook."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from modelgen.api.arguments import AnyPath, optional_path, source_and_output
from modelgen.api.inputs import Inputs, case_of, is_set_name
from modelgen.api.outcomes import Outcome, with_checks
from modelgen.api.table_files import with_table_file
from modelgen.files import refuse_overwriting
from modelgen.progress import start_stage
from modelgen.runs.calculation import Run
from modelgen.runs.result_choice import ChosenResult, choose, named_results
from modelgen.runs.titles import find_among
from modelgen.wording.tabulation import Tabulation

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False, repr=False)
class Results(Outcome):
    """What a model or a linked set gives. Do not rely on it unless `failed_checks` is empty."""

    _runs: Mapping[str, Run]
    _chosen: ChosenResult | None = None  # the table that `results` was asked for
    _always_true: bool = False  # for the calls of 0.1.0, whose programs may take it for "not None"

    def __bool__(self) -> bool:
        return self._always_true or self.ok

    def __repr__(self) -> str:
        return f"<Results: {', '.join(self.names)}; failed checks: {len(self.failed_checks)}>"

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(named_results(self._runs))

    @property
    def _tabulation(self) -> Tabulation:
        run, result, _ = self._chosen or choose(self._runs)
        return run.listing(result).tabulation

    def table(self, name: str | None = None) -> "pd.DataFrame":
        """A result as `modelgen results` prints it, indexed by its columns of text."""
        from modelgen.api import frames

        chosen = self._chosen if name is None else None
        run, result, _ = chosen or choose(self._runs, name)
        return frames.result(run, result)

    def working(self, title: str, *, sheet: str = "") -> "pd.DataFrame":
        """Any table of the workbook, by its title."""
        from modelgen.api import frames

        models = {kind: run.case.model for kind, run in self._runs.items()}
        kind, table = find_among(models, title, sheet)
        return frames.labelled(self._runs[kind], table)


def calculate(inputs: Inputs) -> Results:
    """Calculate inputs that are loaded. A failed check issues a `RuntimeWarning`."""
    run = Run(inputs._case)
    return with_checks(Results({inputs.model: run}, _always_true=True), run)


def results(
    model: Inputs | str,
    source: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    table: str | None = None,
    sheet: str = "",
    model_version: str | None = None,
) -> Results:
    """Calculate a model or a linked set, with no workbook. Without a source, the illustrative DNO.

    `table` is a result's name or any table's title. `output` is a .csv or .xlsx file for it.
    """
    start_stage("Reading the inputs and calculating")
    if is_set_name(model):
        from modelgen.runs.linked.solution import solve_linked_set

        runs = solve_linked_set(optional_path(source), model_version).runs
    else:
        case = case_of(model, source, model_version)
        runs = {case.model.kind: Run(case)}
    chosen = choose(runs, table, sheet)
    found = with_checks(Results(runs, chosen), *runs.values())
    if output is None:
        return found
    cases = [run.case for run in runs.values()]
    return with_table_file(
        found, found._tabulation, Path(output), chosen, cases, optional_path(source)
    )


def build(
    inputs: Inputs | str,
    path: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    model_version: str | None = None,
) -> Results:
    """Write a workbook, even if a check fails, which issues a `RuntimeWarning`.

    Call it as `build("cdcm", "inputs.yaml", "cdcm.xlsx")`, or as `build(inputs, "cdcm.xlsx")`.
    """
    from modelgen.runs.building import build_workbook

    if isinstance(inputs, Inputs) and output is None:
        path, output = None, path
    source, book = source_and_output(path, output)
    refuse_overwriting(book, source)
    start_stage("Reading the inputs")
    run = build_workbook(case_of(inputs, source, model_version), book)
    model = run.case.model
    note = f"Wrote {book}: {model.kind.upper()}, model version {model.version}."
    loaded = isinstance(inputs, Inputs)
    built = Results({model.kind: run}, _always_true=loaded, written=(book,), notes=(note,))
    return with_checks(built, run)
