"""Calculates a model, and writes its workbook."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from modelgen.api.arguments import AnyPath, source_and_output
from modelgen.api.inputs import Inputs, case_of
from modelgen.api.outcomes import Outcome
from modelgen.api.tabulation import Tabulation
from modelgen.files import refuse_overwriting
from modelgen.runs.calculation import Run
from modelgen.runs.titles import find_table

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False, repr=False)
class Results(Outcome):
    """What a model gives. Do not rely on it unless `failed_checks` is empty."""

    _run: Run
    _chosen: str | None = None  # the table that `results` was asked for

    def __repr__(self) -> str:
        return f"<Results: {', '.join(self.names)}; failed checks: {len(self.failed_checks)}>"

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(result.name for result in self._run.case.model.results)

    @property
    def tabulation(self) -> Tabulation:
        return Tabulation.of(self._run.listing(self._chosen))

    def table(self, name: str | None = None) -> "pd.DataFrame":
        """A result as `modelgen results` prints it, indexed by its columns of text."""
        from modelgen.api import frames

        return frames.result(self._run, name or self._chosen)

    def working(self, title: str, *, sheet: str = "") -> "pd.DataFrame":
        """Any table of the workbook, by its title."""
        from modelgen.api import frames

        return frames.labelled(self._run, find_table(self._run.case.model, title, sheet))


def calculate(inputs: Inputs) -> Results:
    """Calculate inputs that are loaded. A failed check issues a `RuntimeWarning`."""
    run = Run(inputs._case)
    return Results(run).with_checks(run)


def results(
    model: Inputs | str,
    source: AnyPath | None = None,
    *,
    table: str | None = None,
    model_version: str | None = None,
) -> Results:
    """Calculate a model, with no workbook. Without a source, the illustrative DNO."""
    run = Run(case_of(model, source, model_version))
    return Results(run, run.result(table).name).with_checks(run)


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
    run = build_workbook(case_of(inputs, source, model_version), book)
    model = run.case.model
    note = f"Wrote {book}: {model.kind.upper()}, model version {model.version}."
    return Results(run, written=(book,), notes=(note,)).with_checks(run)
