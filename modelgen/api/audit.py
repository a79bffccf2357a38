"""Tells whether a workbook is still the model that we issue."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from modelgen.api.arguments import AnyPath
from modelgen.api.outcomes import AGREES, BAD_INPUT, Verdict
from modelgen.api.tabulation import Tabulation
from modelgen.review.audit.auditor import audit_book
from modelgen.review.audit.findings import Audit

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class AuditVerdict(Verdict):
    _audit: Audit = field(repr=False)

    def table(self) -> "pd.DataFrame":
        """The findings, a row for each."""
        rows = [
            (each.kind.name.lower(), each.place, each.problem, each.issued, each.found)
            for each in self._audit.findings
        ]
        return Tabulation(("kind", "place", "problem", "issued", "found"), rows).frame()

    def as_json(self) -> dict[str, object]:
        """All that `modelgen audit --json` prints."""
        return self._audit.as_json()


def audit(path: AnyPath, output: AnyPath | None = None) -> AuditVerdict:
    """Compare a workbook with a rebuild from its own inputs. `output` is an HTML report."""
    found = audit_book(path, report=output)
    written = () if output is None else (Path(output),)
    return AuditVerdict(
        found.exit_status == AGREES,
        "\n".join(found.lines()),
        found,
        judged=found.exit_status != BAD_INPUT,
        written=written,
        notes=tuple(f"Wrote {each}." for each in written),
    )
