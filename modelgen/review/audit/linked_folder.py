"""Audits the workbooks of a linked set's folder, and the figures that they hand to each other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from modelgen.errors import AGREES, BAD_INPUT, DIFFERS, ModelgenError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import cells_where, labels_at
from modelgen.inputs.reading import case_from
from modelgen.inputs.workbook.reader import inputs_of
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.set_folder import workbook_name, workbooks_in
from modelgen.methodology.catalogue import KINDS
from modelgen.methodology.hand_overs import CDCM, EDCM, LINKED_MODELS, hand_overs
from modelgen.methodology.model_versions import charging_year
from modelgen.parsing.text import refusal
from modelgen.progress import start_stage
from modelgen.review.audit.auditor import Auditor
from modelgen.review.audit.findings import JSON_FORMAT, AuditFinding, FindingKind
from modelgen.review.figures import alike, measured
from modelgen.tables import Values


@dataclass(frozen=True)
class FolderAudit:
    folder: Path
    auditors: Mapping[str, Auditor]  # by kind: the three models, then any others
    #: Where the three workbooks are not one settled set.
    mismatches: tuple[AuditFinding, ...]
    doubts: tuple[str, ...]

    @property
    def findings(self) -> tuple[AuditFinding, ...]:
        """Each workbook's, with its name in front, and then the set's."""
        own = (
            replace(each, part=", ".join(filter(None, [workbook_name(kind), each.place])))
            for kind, auditor in self.auditors.items()
            for each in auditor.audit.findings
        )
        return *own, *self.mismatches

    @cached_property
    def exit_status(self) -> int:
        own = BAD_INPUT if self.doubts else DIFFERS if self.mismatches else AGREES
        return max(own, *(each.audit.exit_status for each in self.auditors.values()))

    @property
    def verdict(self) -> str:
        if self.doubts:
            return "The hand-overs cannot be judged."
        if self.mismatches:
            return "The workbooks are not one settled set. Run `modelgen link` again."
        return "Every hand-over input is what the other workbook's inputs give."

    def lines(self) -> Iterator[str]:
        for each in self.auditors.values():
            yield from (*each.audit.lines(), "")
        yield f"{self.folder}: {self.verdict}"
        yield from (f"  {each}" for each in self.doubts)
        yield from (f"  {line}" for each in self.mismatches for line in each.lines())

    def as_json(self) -> dict[str, object]:
        return {
            "format": JSON_FORMAT,
            "folder": str(self.folder),
            "exit_status": self.exit_status,
            "verdict": self.verdict,
            "doubts": list(self.doubts),
            "findings": [each.as_json() for each in self.mismatches],
            "workbooks": [each.audit.as_json() for each in self.auditors.values()],
        }


def audit_folder(folder: Path) -> FolderAudit:
    paths = workbooks_in(folder, "Give a workbook, or the folder that `modelgen link` wrote.")
    paths |= {kind: path for kind in KINDS if (path := folder / workbook_name(kind)).exists()}
    advance, auditors = start_stage("Auditing workbooks", len(paths)), {}
    for kind, path in paths.items():
        auditors[kind] = Auditor.of(path)
        if (held := auditors[kind].audit.stamp.kind) != kind:
            raise refusal(path, f"holds the {held.upper()}, not the {kind.upper()}.")
        advance(1)
    cases, doubts = {}, []
    for name in LINKED_MODELS:
        model_kind = kind_named(name)
        try:
            cases[name] = case_from(model_kind, inputs_of(model_kind, auditors[name].book))
        except ModelgenError as error:
            doubts.append(str(error).splitlines()[0])
    findings = () if doubts else tuple(_other_years(cases)) or tuple(_unsettled(cases))
    return FolderAudit(folder, auditors, findings, tuple(doubts))


def _other_years(cases: Mapping[str, Case]) -> Iterator[AuditFinding]:
    def basis(case: Case) -> str:
        year = charging_year(case.year)
        return f"{year} on model version {case.model.version}"

    for kind, case in cases.items():
        if basis(case) != basis(cases[CDCM]):
            problem = f"it is for {basis(case)}, but the CDCM is for {basis(cases[CDCM])}."
            yield AuditFinding(FindingKind.HAND_OVER, problem, part=workbook_name(kind))


def _unsettled(cases: Mapping[str, Case]) -> Iterator[AuditFinding]:
    """The first cell of each hand-over that differs."""
    values = {kind: Values(case.given) for kind, case in cases.items()}
    version = cases[CDCM].model_version
    for each in hand_overs(version, cases[EDCM].model.options):
        table, sent = each.input, each.sent(values[each.sender])
        held = np.nan_to_num(cases[each.receiver].given[table.key])
        for cell in cells_where(table.applies):
            pair = float(held[cell]), float(sent[cell])
            if not alike(*pair):
                typed, due = (measured(value, table.unit_at(*cell)) for value in pair)
                problem = f"it is {typed}, but the {each.sender.upper()} gives {due}."
                name = " · ".join([table.title, *labels_at(table, cell)])
                part = f"{workbook_name(each.receiver)}, {name}"
                yield AuditFinding(FindingKind.HAND_OVER, problem, part=part)
                break
