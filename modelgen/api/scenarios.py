"""Gives a result for each of many changes to the inputs."""

import os
import warnings
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, overload

from modelgen.api.arguments import AnyPath
from modelgen.api.inputs import Inputs, case_of
from modelgen.api.outcomes import TableOutcome
from modelgen.api.sweep_table import sweep_table
from modelgen.errors import ModelgenError
from modelgen.inputs.scenario_table import HEADINGS, scenarios_from
from modelgen.parsing.lists import Records, read_records
from modelgen.runs.calculation import Run
from modelgen.runs.scenarios.stacks import frame_of
from modelgen.runs.scenarios.sweep import run_scenarios

if TYPE_CHECKING:
    import pandas as pd


@overload
def scenarios(
    inputs: Inputs, changes: "pd.DataFrame | AnyPath", *, table: str | None = None
) -> "pd.DataFrame": ...
@overload
def scenarios(
    model: str,
    source: AnyPath | None = None,
    /,
    changes: "pd.DataFrame | AnyPath | None" = None,
    *,
    table: str | None = None,
    model_version: str | None = None,
) -> TableOutcome: ...
def scenarios(  # type: ignore[misc]
    inputs: Inputs | str,
    source: "pd.DataFrame | AnyPath | None" = None,
    changes: "pd.DataFrame | AnyPath | None" = None,
    *,
    table: str | None = None,
    model_version: str | None = None,
) -> "pd.DataFrame | TableOutcome":
    """One result for each scenario in `changes`, which is a file or a DataFrame.

    `scenarios("cdcm", "inputs.yaml", changes)` gives an outcome, and `scenarios(inputs, changes)`,
    with `Inputs`, gives its table.
    """
    if changes is None:
        source, changes = None, source
    if changes is None or not isinstance(source, str | os.PathLike | None):
        raise ModelgenError("give the inputs, and then a table of changes")
    base = Run(case_of(inputs, source, model_version))
    frame = frame_of(base, table)
    batches = list(run_scenarios(base.case, scenarios_from(base.case, _records(changes)), frame))
    fresh = [each for batch in batches for each in batch.warnings]
    tabulation = sweep_table(frame, batches)
    if isinstance(inputs, Inputs):
        for warning in fresh:
            warnings.warn(warning, UserWarning, stacklevel=2)
        return tabulation.frame()
    failing = [name for batch in batches for name in compress(batch.names, batch.failed_checks)]
    said = (
        f"Checks fail in {len(failing):,} of the scenarios, first in '{x}'." for x in failing[:1]
    )
    return TableOutcome(tabulation, warnings=(*fresh, *base.warnings), failed_checks=tuple(said))


def _records(changes: "pd.DataFrame | AnyPath") -> Records:
    if isinstance(changes, str | os.PathLike):
        return read_records(Path(changes), HEADINGS)
    from modelgen.api import frames

    return frames.as_records(changes, "changes")
