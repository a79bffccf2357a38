"""Tells whether a workbook is still the model that we issue."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from modelgen.api.arguments import AnyPath, as_list, optional_path
from modelgen.api.outcomes import Verdict
from modelgen.errors import AGREES, BAD_INPUT, ModelgenError
from modelgen.files import refuse_overwriting, replace_files, require_suffix
from modelgen.review.audit.auditor import Auditor
from modelgen.review.audit.findings import Audit
from modelgen.wording.tabulation import Tabulation

if TYPE_CHECKING:
    import pandas as pd

    from modelgen.review.audit.linked_folder import FolderAudit


@dataclass(frozen=True)
class AuditVerdict(Verdict):
    _audit: "Audit | FolderAudit" = field(repr=False)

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


def audit(
    path: AnyPath,
    output: AnyPath | None = None,
    *,
    pack: AnyPath | None = None,
    last_year: AnyPath | None = None,
    tariff: str | Sequence[str] = (),
) -> AuditVerdict:
    """Compare a workbook, or those of a linked set's folder, with a rebuild from their inputs.

    `output` is an HTML report of one workbook. `pack` is an evidence pack in HTML, which compares
    the inputs with `last_year` and gives the workings of each `tariff` or site.
    """
    source, report, pack_path = Path(path), optional_path(output), optional_path(pack)
    if pack_path is None and (last_year is not None or tariff):
        raise ModelgenError("--last-year and --tariff are for an evidence pack: give --pack too")
    if report and source.is_dir():
        raise ModelgenError(f"{source}: -o reports on one workbook. For a folder, use --pack.")
    if report and pack_path and report.resolve() == pack_path.resolve():
        raise ModelgenError("give -o and --pack different files")
    for page in filter(None, (report, pack_path)):
        refuse_overwriting(page, source)
        require_suffix(page, "report", ".html", ".htm")
    subject: Auditor | FolderAudit
    found: Audit | FolderAudit
    pages = {}
    if source.is_dir():
        from modelgen.review.audit.linked_folder import audit_folder

        subject = found = audit_folder(source)
    else:
        subject = Auditor.of(source)
        found, pages = subject.audit, {report: subject.report()} if report else {}
    if pack_path:
        from modelgen.review.pack.document import pack_html

        pages[pack_path] = pack_html(subject, optional_path(last_year), as_list(tariff))
    if pages:
        replace_files({each: page.encode(errors="replace") for each, page in pages.items()})
    return AuditVerdict(
        found.exit_status == AGREES,
        "\n".join(found.lines()),
        found,
        judged=found.exit_status != BAD_INPUT,
        written=tuple(pages),
        notes=tuple(f"Wrote {each}." for each in pages),
    )
