"""Tells whether a workbook is still the model that we issue, and where not."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from importlib.metadata import version
from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.evaluator.operands import Scalar, Unjudged
from modelgen.evaluator.verifier import compare_stored
from modelgen.evaluator.workings import Workings
from modelgen.formats import landmarks
from modelgen.formats.evidence import Evidence
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.model_selection import model_for
from modelgen.inputs.workbook.evidence_sheet import read_evidence, with_evidence_as_text
from modelgen.inputs.workbook.stamp import Stamp, read_stamp
from modelgen.kinds.catalogue import kind_named
from modelgen.methodology.catalogue import IMPACT, KINDS
from modelgen.parsing.draft import Draft
from modelgen.progress import start_stage
from modelgen.releases.records import UnrecordedError, is_recorded
from modelgen.review.audit.appearance.disguises import Disguises
from modelgen.review.audit.appearance.fittings import changed_charts, changed_validation
from modelgen.review.audit.appearance.formatting import Appearance, read_appearance
from modelgen.review.audit.edits import CellComparison, FullComparison
from modelgen.review.audit.findings import Audit, AuditFinding, FindingKind
from modelgen.review.audit.issued import Issued, issue
from modelgen.review.audit.rebuild import Rebuild
from modelgen.review.audit.recorded import issue_as_recorded
from modelgen.review.audit.relocation import Relocation
from modelgen.review.audit.sorts import Sorts
from modelgen.review.figures import alike, shown
from modelgen.tables import DefinitionError
from modelgen.xlsx import Book, Cell, read_book

_OF_CALCULATIONS = (
    FindingKind.TYPED_OVER,
    FindingKind.CHANGED_FORMULA,
    FindingKind.CLEARED_FORMULA,
)


class Auditor:
    def __init__(self, book: Book, appearance: Appearance | None = None) -> None:
        self.stamp, self._damage = _stamp_of(book)
        issued, book = _issued_for(book, self.stamp), with_evidence_as_text(book)
        self._sorts = Sorts(issued, book)
        self._is_unrecorded = self.stamp.is_of_another_release and not issued.release
        self.book, self._appearance = book, appearance
        self.comparison: CellComparison = FullComparison(issued, self._sorts.book)
        self._relocation = None
        if self.stamp.variant or self._is_unrecorded:
            relocation = Relocation(issued, book)
            if not relocation.is_still:
                self._relocation, self.comparison = (
                    relocation,
                    CellComparison(issued, book, relocation),
                )
                self._sorts = Sorts(issued, Book())
        self.workings = Workings(replace(book, precision_as_displayed=False))
        start_stage("Comparing with the issued model")
        self.rebuild = Rebuild(self.comparison, self.workings, self._sorts)

    @classmethod
    def of(cls, path: Path) -> "Auditor":
        """The auditor of a workbook's file.

        Raises ModelgenError if the workbook cannot be read, or names no model that we know.
        """
        book = read_book(path, with_layouts=True)
        return cls(book, read_appearance(book))

    @cached_property
    def audit(self) -> Audit:
        rebuild = self.rebuild
        edits = [each for each in self.comparison.edits() if not self._only_names_release(each)]
        edits += (*self._sorts.findings, *self._changed_by_arrays())
        edits += self._relocation.unmatched() if self._relocation else ()
        stale, causes = self._stale({each.cell for each in edits})
        findings = [
            *edits,
            *rebuild.bad_inputs,
            *rebuild.departures(),
            *stale,
            *rebuild.failed_checks(),
        ]
        effects = tuple(rebuild.effects())
        doubts = [*self._doubts_of_origin(is_altered=bool(edits))]
        # An edit may be why cells cannot be recomputed, and it settles the verdict anyway.
        is_settled = bool(edits or rebuild.bad_inputs)
        unjudged = self._unjudged()
        doubts += [] if is_settled else unjudged
        if not (findings or doubts):
            problem = "no edit explains this. Trace it, and check how its inputs are typed."
            findings = [
                AuditFinding(FindingKind.WRONG_RESULT, problem, each.cell) for each in effects
            ]
        if self._appearance and isinstance(self.comparison, FullComparison):
            findings += Disguises(self.comparison, self.workings, self._appearance).findings()
            findings += changed_charts(self.comparison, self._appearance)
            findings += changed_validation(self.comparison, self._appearance)
        kinds = list(FindingKind)
        return Audit(
            file=self.book.file,
            stamp=self.stamp,
            formulas=len(self.comparison.issued.book.formulas),
            results=len(rebuild.results()),
            findings=tuple(
                sorted(map(self._explained, findings), key=lambda f: kinds.index(f.kind))
            ),
            effects=effects,
            doubts=tuple(doubts),
            notes=(*causes, *self._notes(), *(unjudged if is_settled else ())),
        )

    @cached_property
    def evidence(self) -> Evidence:
        return read_evidence(self.book, self.rebuild.model)[0]

    def report(self) -> str:
        from modelgen.review.report.page import report_html

        start_stage("Writing the report")
        return report_html(self.audit, self.workings, self.rebuild, self.evidence)

    def _changed_by_arrays(self) -> Iterator[AuditFinding]:
        """Excel stores a formula that is typed again as an array, which should change nothing."""
        for cell, origin in self.comparison.entered_as_arrays.items():
            is_in_table = origin in self.comparison.issued.slots
            if is_in_table and not alike(self.rebuild.value(origin), self.workings[cell]):
                problem, text = "it has been entered as an array.", f"={self.book.formulas[cell]}"
                yield AuditFinding(
                    FindingKind.CHANGED_FORMULA, problem, cell, "", text, f"{{{text}}}"
                )

    def _only_names_release(self, edit: AuditFinding) -> bool:
        """Whether a label differs only because another release of modelgen wrote it."""
        theirs = edit.issued.replace(version("modelgen"), self.stamp.generator)
        return (
            self._is_unrecorded and edit.kind is FindingKind.CHANGED_LABEL and edit.found == theirs
        )

    def _doubts_of_origin(self, *, is_altered: bool) -> Iterator[str]:
        stamp, ours = self.stamp, version("modelgen")
        if self._damage:
            yield self._damage
        if stamp.variant:
            yield (
                f"It is marked as the variant '{stamp.variant}', which cannot be rebuilt from the "
                "file. It is not the issued model. Below is how it differs from that model."
            )
        if self._is_unrecorded and (is_altered or self._relocation):
            yield (
                f"It says that another release wrote it: modelgen {stamp.generator or '?'}, where "
                f"this is {ours}, which has no record of such a workbook. Any difference below may "
                "be one between the releases. Audit it with its own release to be sure."
            )
        if self._relocation:
            yield "Its layout is another, so only its tables were compared, matched by label."

    def _stale(self, edited: set[Cell | None]) -> tuple[list[AuditFinding], list[str]]:
        """Where stored values start to disagree, and the changes of input that would explain it."""
        if not self.book.stored:
            return [], []
        workings = self.workings
        checked = compare_stored(workings.book, "formulas", workings.ordered, workings.values)
        roots = [each for each in checked.mismatches if each.is_root and each.cell not in edited]
        findings = [self._stale_value(each.cell, each.stored, each.recomputed) for each in roots]
        findings += (
            AuditFinding(
                FindingKind.STALE, "the file stores no value here, though it does elsewhere.", cell
            )
            for cell in sorted(checked.unjudged, key=self.book.position)
            if not (cell in self.book.stored or cell in edited or workings[cell] == "")
        )
        causes = [
            each for each in checked.causes if edited.isdisjoint((*each.inputs, *each.explains))
        ]
        return findings, [f"Stored values may be stale because {each}." for each in causes]

    def _stale_value(self, cell: Cell, stored: Scalar, recomputed: Scalar) -> AuditFinding:
        origin = self.comparison.origins.get(cell)
        if origin in self.comparison.issued.slots and not alike(stored, recomputed):
            assert origin
            held, due = self.rebuild.figures(origin, stored, recomputed)
        else:
            held, due = shown(stored, 15), shown(recomputed, 15)
        return AuditFinding(
            FindingKind.STALE, f"the file stores {held}, but the formula gives {due}.", cell
        )

    def _unjudged(self) -> list[str]:
        """One line for each reason, since a circle may run through thousands of cells."""
        origins: dict[str, list[Cell]] = {}
        for cell in dict.fromkeys((*self.rebuild.calculated_inputs, *self.workings.unjudged())):
            value = self.workings[cell]
            if isinstance(value, Unjudged) and value.origin == cell:
                origins.setdefault(value.reason, []).append(cell)
        return [
            f"{first} and all that depends on it cannot be recomputed: it {reason}."
            + (f" The same goes for {len(others):,} more." if others else "")
            for reason, (first, *others) in origins.items()
        ]

    def _notes(self) -> Iterator[str]:
        rebuild = self.rebuild
        for cell in rebuild.calculated_inputs:
            yield (
                f"The input {cell} holds the formula ={self.book.formulas[cell]}, which gives "
                f"{shown(self.workings[cell])}. That counts as a change of input."
            )
        if lost := sum(rebuild.places.cell(each) is None for each in rebuild.issued.inputs):
            yield f"Input cells that cannot be found: {lost:,}. The rebuild takes them as blank."
        if not self.book.stored:
            yield "The file stores no values beside its formulas. All were recomputed."
        yield from self.comparison.notes()
        if release := rebuild.issued.release:
            from modelgen.review.audit.corrections import corrections

            yield f"modelgen {release} wrote it, and it was compared with what that release issued."
            yield from corrections(self.book, rebuild)
        elif self.stamp.generator != version("modelgen"):
            yield f"The workbook says that modelgen {self.stamp.generator} wrote it."
        yield from map(str, rebuild.model.warnings.findings(rebuild.values))

    def _explained(self, finding: AuditFinding) -> AuditFinding:
        """With its table and labels, and what an edited calculation comes to."""
        origin = self.comparison.origins.get(finding.cell) if finding.cell else None
        if origin not in self.comparison.issued.slots or finding.kind is FindingKind.FAILED_CHECK:
            return finding
        assert origin
        assert finding.cell
        naming, problem = self.rebuild.naming(origin), finding.problem
        if finding.kind in _OF_CALCULATIONS:
            due, now = self.rebuild.value(origin), self.workings[finding.cell]
            problem += (
                " With these inputs the value is the same."
                if alike(due, now)
                else " It is {}, where the rebuild has {}.".format(
                    *self.rebuild.figures(origin, now, due)
                )
            )
        return replace(finding, naming=naming, problem=problem)


def _stamp_of(book: Book) -> tuple[Stamp, str]:
    """The stamp; and, if only one of its two copies can be used, what is wrong with it."""
    try:
        stamp = read_stamp(book)
    except ModelgenError as error:
        for half in (replace(book, constants={}), replace(book, properties={})):
            with suppress(ModelgenError):
                if stamp := read_stamp(half):
                    return (
                        stamp,
                        f"Its stamp is in doubt: {str(error).removeprefix(f'{book.file}: ')}",
                    )
        raise
    if stamp is None:
        raise ModelgenError(
            f"{book.file}: cannot be judged: it is not a workbook that modelgen generated, or its "
            f"sheet '{landmarks.VERSION_SHEET}' is gone. `verify` and `trace` work on any workbook"
        )
    return stamp, ""


def _issued_for(book: Book, stamp: Stamp) -> Issued:
    if stamp.is_of_another_release and is_recorded(stamp.generator, stamp.kind):
        with suppress(UnrecordedError):
            return issue_as_recorded(stamp)
    draft = Draft(stamp.kind, book.file, version=stamp.version, options=dict(stamp.options))
    try:
        if stamp.kind == IMPACT:
            return issue(model_for(ModelKind(IMPACT), draft, None))
        if stamp.kind not in KINDS:
            raise ModelgenError(f"there is no model '{stamp.kind}'.")
        return issue(model_for(kind_named(stamp.kind), draft, None))
    except (ModelgenError, DefinitionError) as error:
        raise ModelgenError(
            f"{book.file}: cannot be judged: this release cannot rebuild the model that its stamp "
            f"names, written by modelgen {stamp.generator}: "
            f"{str(error).removeprefix(f'{book.file}: ')}"
        ) from error
