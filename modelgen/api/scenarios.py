"""Gives a result for each of many changes to the inputs."""

import os
import warnings
from collections.abc import Iterator, Sequence
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, overload

from modelgen.api.arguments import AnyPath, optional_path
from modelgen.api.inputs import Inputs, case_of, is_set_name
from modelgen.api.outcomes import TableOutcome
from modelgen.api.sweep_table import sweep_table
from modelgen.api.table_files import with_table_file
from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.inputs.scenario_table import HEADINGS, scenarios_from
from modelgen.kinds.linked.recording import without_record
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.kinds.loading import find_model_version
from modelgen.parsing.lists import Records, read_records
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve
from modelgen.runs.result_choice import choose
from modelgen.runs.scenarios.stacks import form_of
from modelgen.runs.scenarios.sweep import Batch, Subject, run_scenarios
from modelgen.wording.messages import first_few

if TYPE_CHECKING:
    import pandas as pd

_HELD_FIXED = {
    "cdcm": "EDCM revenue and the LDNO discounts",
    "edcm": "the figures from the CDCM and the LDNO discounts",
    "pcdm": "the CDCM's and the EDCM's notional assets",
}


@overload
def scenarios(
    inputs: Inputs, changes: "pd.DataFrame | AnyPath", *, table: str | None = None, sheet: str = ""
) -> "pd.DataFrame": ...
@overload
def scenarios(
    model: str,
    source: AnyPath | None = None,
    /,
    changes: "pd.DataFrame | AnyPath | None" = None,
    output: AnyPath | None = None,
    *,
    table: str | None = None,
    sheet: str = "",
    model_version: str | None = None,
) -> TableOutcome: ...
def scenarios(  # type: ignore[misc]
    inputs: Inputs | str,
    source: "pd.DataFrame | AnyPath | None" = None,
    changes: "pd.DataFrame | AnyPath | None" = None,
    output: AnyPath | None = None,
    *,
    table: str | None = None,
    sheet: str = "",
    model_version: str | None = None,
) -> "pd.DataFrame | TableOutcome":
    """One result for each scenario in `changes`, which is a file or a DataFrame.

    `scenarios("cdcm", "inputs.yaml", changes)` gives an outcome, and `scenarios(inputs, changes)`,
    with `Inputs`, gives its table. `table` and `output` are as for `results`.
    """
    if changes is None:
        source, changes = None, source
    if changes is None or not isinstance(source, str | os.PathLike | None):
        raise ModelgenError("give the inputs, and then a table of changes")
    subject = _subject(inputs, source, model_version)
    chosen = choose(subject.base, table, sheet)
    form = form_of(chosen.run, chosen.result)
    edits = scenarios_from(subject.scope, _records(changes))
    batches = run_scenarios(subject, edits, chosen.run.case.model.kind, form)
    fresh = list(_warnings(batches))
    outcome = TableOutcome(
        sweep_table(form, batches),
        notes=() if subject.hand_overs else tuple(_left_out(chosen.run.case)),
        warnings=(*fresh, *dict.fromkeys(x for run in subject.base.values() for x in run.warnings)),
        failed_checks=tuple(_failures(batches)),
    )
    if output is not None:
        read = [Path(each) for each in (source, changes) if isinstance(each, str | os.PathLike)]
        cases = list(subject.start.values())
        outcome = with_table_file(outcome, outcome._tabulation, Path(output), chosen, cases, *read)
    if not isinstance(inputs, Inputs):
        return outcome
    for warning in fresh:
        warnings.warn(warning, UserWarning, stacklevel=2)
    return outcome.table()


def _subject(model: Inputs | str, source: AnyPath | None, model_version: str | None) -> Subject:
    if is_set_name(model):
        linked = load_linked_set(optional_path(source), find_model_version(model_version))
        return Subject(linked.cases, solve(linked).runs, linked.hand_overs)
    case = without_record(case_of(model, source, model_version))
    return Subject({case.model.kind: case}, {case.model.kind: Run(case)})


def _left_out(case: Case) -> Iterator[str]:
    if what := _HELD_FIXED.get(case.model.kind):
        yield (
            f"These scenarios are on the {case.model.kind.upper()} alone, so they leave out how "
            f"{what} would move. `modelgen scenarios linked` settles all three models for each."
        )


def _warnings(batches: Sequence[Batch]) -> Iterator[str]:
    yield from (each for batch in batches for each in batch.warnings)
    if names := [f"'{x}'" for batch in batches for x in compress(batch.names, batch.variants)]:
        yield f"These scenarios are variants, not the methodology in force: {first_few(names)}."


def _failures(batches: Sequence[Batch]) -> Iterator[str]:
    if names := [x for batch in batches for x in compress(batch.names, batch.failed_checks)]:
        yield f"Checks fail in {len(names):,} of the scenarios, first in '{names[0]}'."


def _records(changes: "pd.DataFrame | AnyPath") -> Records:
    if isinstance(changes, str | os.PathLike):
        return read_records(Path(changes), HEADINGS)
    from modelgen.api import frames

    return frames.as_records(changes, "changes")
