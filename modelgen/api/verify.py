"""Recomputes a workbook from its file alone."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from modelgen.api.arguments import AnyPath, as_list
from modelgen.api.outcomes import TableOutcome, Verdict
from modelgen.errors import BAD_INPUT
from modelgen.evaluator import parse_changes, recalculate, verify_book
from modelgen.wording.tabulation import Tabulation
from modelgen.xlsx import read_book

_NAMED = 10


def verify(path: AnyPath, *, engine: str = "formulas") -> Verdict:
    """Recompute a workbook, and compare each formula's result with its stored value.

    `path` may be a linked set's folder, for its three workbooks.
    """
    found = [verify_book(each, engine) for each in _workbooks(path)]
    report = "\n".join(line for each in found for line in each.lines())
    judged = all(each.exit_status != BAD_INPUT for each in found)
    return Verdict(all(each.ok for each in found), report, judged=judged)


def _workbooks(path: AnyPath) -> list[AnyPath]:
    if not Path(path).is_dir():
        return [path]
    from modelgen.kinds.linked.set_folder import workbooks_in

    return list(workbooks_in(Path(path)).values())


def recalc(path: AnyPath, changes: Mapping[str, float | str] | Iterable[str] = ()) -> TableOutcome:
    """Every formula's value, after typing `changes` such as {"Sheet!A1": 5} or ["Sheet!A1=5"]."""
    if isinstance(changes, Mapping):
        changes = [f"{cell}={value}" for cell, value in changes.items()]
    typed = parse_changes(as_list(changes))
    found = recalculate(read_book(path), typed)
    rows = [(cell.sheet, cell.address, value) for cell, value in found.values.items()]
    notes = [f"  {cell} {reason}" for cell, reason in list(found.unjudged.items())[:_NAMED]]
    if notes:
        count = len(found.unjudged)
        notes.insert(0, f"{path}: {count:,} formulas cannot be judged, and are left out:")
    table = Tabulation(("sheet", "cell", "value"), rows)
    return TableOutcome(table, notes=tuple(notes), judged=not found.unjudged)
