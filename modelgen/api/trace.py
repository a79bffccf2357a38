"""Shows where a cell's value comes from."""

from dataclasses import dataclass, field

from modelgen.api.arguments import AnyPath
from modelgen.api.outcomes import TableOutcome
from modelgen.review.trace import outcome
from modelgen.review.trace.tracer import DEFAULT_DEPTH, trace_book
from modelgen.wording.tabulation import Tabulation


@dataclass(frozen=True, eq=False)
class Trace(TableOutcome):
    """Where a cell's value comes from. Its table has every input that the cell rests on."""

    _trace: outcome.TraceTree = field(repr=False)

    @property
    def report(self) -> str:
        """The steps, as a tree."""
        return "\n".join(self._trace.lines())

    def as_json(self) -> dict[str, object]:
        """All that `modelgen trace --json` prints."""
        return self._trace.as_json()


def trace(
    path: AnyPath,
    cell: str,
    *,
    row: str | None = None,
    column: str | None = None,
    depth: int | None = DEFAULT_DEPTH,
    dependants: bool = False,
) -> Trace:
    """Follow a cell, given as "Sheet!A1", as a defined name, or as a table's title or number."""
    found = trace_book(path, cell, row=row, column=column, depth=depth, dependants=dependants)
    return Trace(Tabulation(*found.input_listing()), found, judged=not found.exit_status)
