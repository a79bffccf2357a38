"""Results for each of many scenarios, a batch at a time. A linked set is settled for each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from modelgen.inputs.case import Case
from modelgen.inputs.scenario_edits import Edit, Editable, EditOperation, Scope, Total, base_values
from modelgen.inputs.scenario_table import Scenarios
from modelgen.kinds.linked.fixed_point import settle_each
from modelgen.methodology.cdcm.model import cdcm_of
from modelgen.methodology.hand_overs import CDCM, HandOver
from modelgen.progress import start_stage
from modelgen.runs.calculation import Run
from modelgen.runs.scenarios.stacks import ResultForm, in_batches
from modelgen.tables import Array, Input, Model, Table, Values


@dataclass(frozen=True)
class Batch:
    names: Sequence[str]
    numbers: Array  # (scenarios, rows, columns)
    failed_checks: Array  # (scenarios,)
    warnings: Sequence[str]  # those that the base case lacks, each for its first scenario only
    variants: Sequence[str]  # for each scenario, the constants of the methodology that it changes


@dataclass(frozen=True)
class Subject:
    """One model, or a linked set, to run scenarios on."""

    start: Mapping[str, Case]  # as loaded, so that a scenario settles just as `link` would
    base: Mapping[str, Run]
    hand_overs: Sequence[HandOver] = ()

    @property
    def scope(self) -> Scope:
        senders = {(each.receiver, each.input.key): each.sender for each in self.hand_overs}
        totals = (_allowed_revenue(self.base[CDCM]),) if CDCM in self.base else ()
        return Scope(self.start, totals, senders)


def has_variants(batches: Iterable[Batch]) -> bool:
    return any(any(batch.variants) for batch in batches)


def run_scenarios(
    subject: Subject, scenarios: Scenarios, kind: str, form: ResultForm
) -> list[Batch]:
    """Calculate one result of the model `kind` for each scenario."""
    raised = {
        k: x.values[x.case.model.warnings.amounts][:, 0] != 0 for k, x in subject.base.items()
    }
    models = {each: case.model for each, case in subject.start.items()}
    advance, batches = start_stage("Scenarios", len(scenarios)), []
    for names in in_batches(max(models.values(), key=_size), list(scenarios)):
        count, edits = len(names), [scenarios[name] for name in names]
        values, unsettled = _calculated(subject, edits)
        unsettled = np.broadcast_to(unsettled, count)
        warnings = [
            f"The linked set does not settle in scenario '{name}', so it has no results."
            for name in np.array(names, object)[unsettled]
        ]
        failed = unsettled.astype(int)
        for each, model in models.items():
            failed += np.broadcast_to(values[each][model.failures.count][..., 0, 0], count).astype(
                int
            )
            warnings += _fresh_warnings(model, values[each], names, raised[each])
        numbers = form.numbers(values[kind], count)
        numbers[unsettled] = np.nan
        batches.append(Batch(names, numbers, failed, warnings, list(map(_variant, edits))))
        advance(count)
    return batches


def _allowed_revenue(run: Run) -> Total:
    revenue = cdcm_of(run.case.model).allowed
    total, through = revenue.total, revenue.correction
    names, base = ("allowed_revenue", total.title), float(run.values[total].item())
    return Total(CDCM, names, total.unit, base, through.table, through.cells, through.pounds)


def _size(model: Model) -> int:
    return sum(each.applies.size for each in model.tables)


def _calculated(
    subject: Subject, edits: Sequence[Sequence[Edit]]
) -> tuple[dict[str, Values], Array]:
    """Each model's values for a batch, and whether each scenario has not settled."""
    cases, held = {}, dict[str, dict[Table, Array]]()
    for kind, case in subject.start.items():
        changed = _edited(kind, case, edits)
        inputs = {table.key: x for table, x in changed.items() if isinstance(table, Input)}
        held[kind] = {table: x for table, x in changed.items() if not isinstance(table, Input)}
        cases[kind] = replace(case, given={**case.given, **inputs})
    unsettled = np.array(False)
    if subject.hand_overs:
        cases, unsettled = settle_each(cases, subject.hand_overs, held)
    return {kind: Values(case.given, held[kind]) for kind, case in cases.items()}, unsettled


def _edited(kind: str, case: Case, edits: Sequence[Sequence[Edit]]) -> dict[Editable, Array]:
    """Only the tables that some scenario changes, so that the others are calculated on once."""
    changed: dict[Editable, Array] = {}
    for number, own in enumerate(edits):
        # A total moves on top of every other line, and its last line overrides the earlier.
        additions = {x.table: x for x in own if x.operation is EditOperation.ADD}
        for edit in (
            *(x for x in own if x.operation is not EditOperation.ADD),
            *additions.values(),
        ):
            if edit.kind == kind:
                base = base_values(case, edit.table)
                if edit.table not in changed:
                    changed[edit.table] = np.repeat(base[np.newaxis], len(edits), 0)
                edit.apply(changed[edit.table][number], base)
    return changed


def _fresh_warnings(
    model: Model, values: Values, names: Sequence[str], raised: Array
) -> Iterator[str]:
    """Those that `raised` does not have yet. It gains them."""
    checklist = model.warnings
    amounts = np.broadcast_to(values[checklist.amounts][..., 0], (len(names), len(raised)))
    fresh = (amounts != 0) & ~raised
    raised |= fresh.any(axis=0)
    for check, scenarios in zip(checklist.checks, fresh.T, strict=True):
        if scenarios.any():
            first = names[scenarios.argmax()]
            yield f"{check.complaint} (first in scenario '{first}'). {check.advice}"


def _variant(edits: Sequence[Edit]) -> str:
    return "; ".join(dict.fromkeys(each.table.title for each in edits if each.changes_methodology))
