"""Results for each of many scenarios, a batch at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from modelgen.inputs.case import Case
from modelgen.inputs.scenario_table import Scenarios
from modelgen.runs.scenarios.stacks import Frame, in_batches
from modelgen.tables import Array, Values


@dataclass(frozen=True)
class Batch:
    names: Sequence[str]
    numbers: Array  # (scenarios, rows, columns)
    failed_checks: Array  # (scenarios,)
    warnings: Sequence[str]  # those that the base case lacks, each for its first scenario only


def run_scenarios(case: Case, scenarios: Scenarios, frame: Frame) -> Iterator[Batch]:
    checklist = case.model.warnings
    given_already = Values(case.given)[checklist.amounts][:, 0] != 0
    for names in in_batches(case.model, list(scenarios)):
        # An input that no scenario of the batch changes is calculated on once.
        changed: dict[str, Array] = {}
        for number, name in enumerate(names):
            for edit in scenarios[name]:
                if edit.key not in changed:
                    changed[edit.key] = np.repeat(case.given[edit.key][np.newaxis], len(names), 0)
                changed[edit.key][number][edit.cells] = edit.values(case.given[edit.key])
        values = Values({**case.given, **changed})
        failed = np.broadcast_to(values[case.model.failures.count], (len(names), 1, 1))
        amounts = np.broadcast_to(values[checklist.amounts], (len(names), len(given_already), 1))
        fresh = (amounts[..., 0] != 0) & ~given_already
        given_already = given_already | fresh.any(axis=0)
        warnings = [
            f"{check.complaint} (first in scenario '{names[raised.argmax()]}'). {check.advice}"
            for check, raised in zip(checklist.checks, fresh.T, strict=True)
            if raised.any()
        ]
        yield Batch(names, frame.numbers(values, len(names)), failed[:, 0, 0].astype(int), warnings)
