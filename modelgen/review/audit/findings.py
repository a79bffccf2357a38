"""What an audit can find, and its outcome as text and as JSON."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from enum import Enum

from modelgen.errors import AGREES, BAD_INPUT, DIFFERS
from modelgen.inputs.workbook.stamp import Stamp
from modelgen.review.figures import alike, contrasted, plain
from modelgen.review.legend import Naming
from modelgen.wording.display import GENERAL
from modelgen.wording.messages import and_more, counted
from modelgen.xlsx import Cell, Value

JSON_FORMAT = 1


class FindingKind(Enum):
    """Gravest first. JSON has the names in lower case, and people see the values."""

    TYPED_OVER = "Constants typed over formulas"
    CHANGED_FORMULA = "Changed formulas"
    CLEARED_FORMULA = "Deleted formulas"
    CHANGED_FIXED_INPUT = "Changed fixed inputs"
    FILLED_BLANK = "Entries in blank or grey cells that formulas read"
    BAD_INPUT = "Inputs that cannot be right"
    DEPARTURE = "Inputs that depart from the value in the schedule"
    SORTED = "Sorted tables"
    SHEET = "Added, deleted, renamed or moved sheets"
    TABLE = "Tables that do not match"
    ROW_OR_COLUMN = "Added or deleted rows and columns"
    HIDDEN = "Hidden sheets, rows and columns"
    DISGUISED = "Formatting that hides a cell or shows something else"
    CHART = "Changed charts"
    VALIDATION = "Changed data validation"
    NAME = "Changed defined names"
    SETTING = "Calculation settings and macros"
    STALE = "Stale stored values"
    FAILED_CHECK = "Failed checks"
    HAND_OVER = "Hand-overs that are not what the other workbook gives"
    WRONG_RESULT = "Results that differ from the rebuild for no cause found"
    CHANGED_LABEL = "Changed labels"
    ADDED_CELL = "Added entries that no issued formula reads"


@dataclass(frozen=True)
class AuditFinding:
    kind: FindingKind
    problem: str
    cell: Cell | None = None
    #: The sheet, rows, columns or name, where it is about no one cell.
    part: str = ""
    #: What the cell or name holds as issued, and what it holds now.
    issued: str = ""
    found: str = ""
    naming: Naming = field(default_factory=Naming)

    @property
    def place(self) -> str:
        return self.part or str(self.cell or "")

    def lines(self) -> Iterator[str]:
        name = f" ({self.naming})" if str(self.naming) else ""
        yield f"{self.place}{name}: {self.problem}" if self.place else self.problem
        if self.issued:
            yield f"  issued: {self.issued}"
        if self.issued or self.found:
            yield f"  found:  {self.found or 'blank'}"

    def as_json(self) -> dict[str, object]:
        return {
            "kind": self.kind.name.lower(),
            "place": self.place,
            **asdict(self.naming),
            "problem": self.problem,
            "issued": self.issued,
            "found": self.found,
        }


@dataclass(frozen=True)
class Effect:
    """A result that the workbook does not give as the issued model does."""

    cell: Cell | None  # None if it has been deleted
    naming: Naming
    rebuilt: Value | None
    recomputed: Value | None
    stored: Value | None
    #: Why there is no recomputed value, such as "is gone".
    gap: str = ""
    number_format: str = GENERAL

    @property
    def change(self) -> float | None:
        if type(self.rebuilt) is float and type(self.recomputed) is float:
            return float(f"{self.recomputed - self.rebuilt:.9g}")
        return None

    @property
    def is_stale(self) -> bool:
        return not (self.gap or self.stored is None or alike(self.stored, self.recomputed))

    @property
    def figures(self) -> list[str]:
        """The rebuilt, the recomputed and the stored."""
        values = self.rebuilt, self.recomputed, self.stored
        return contrasted(values, self.number_format, self.naming.unit)

    def __str__(self) -> str:
        due, now, stored = self.figures
        text = f"{self.naming}: should be {due}, {self.gap or f'comes to {now}'}"
        return text + (f", is stored as {stored}" if self.is_stale else "")


@dataclass(frozen=True)
class Audit:
    file: str
    stamp: Stamp
    formulas: int  # of the issued model
    results: int  # the figures compared with the rebuild
    findings: tuple[AuditFinding, ...]
    effects: tuple[Effect, ...]
    #: Why the workbook cannot be judged. Findings are then only differences.
    doubts: tuple[str, ...]
    #: Worth knowing, but no fault.
    notes: tuple[str, ...]

    @property
    def exit_status(self) -> int:
        return BAD_INPUT if self.doubts else DIFFERS if self.findings else AGREES

    @property
    def verdict(self) -> str:
        count = counted(len(self.findings), "finding")
        if self.doubts:
            return "This workbook cannot be judged."
        if not self.findings:
            return "This is the model as issued."
        kinds = {each.kind for each in self.findings}
        if kinds == {FindingKind.DEPARTURE}:
            return f"The formulas are as issued, but the inputs depart from the schedule: {count}."
        if kinds <= {
            FindingKind.BAD_INPUT,
            FindingKind.DEPARTURE,
            FindingKind.FAILED_CHECK,
            FindingKind.STALE,
        }:
            return f"The formulas are as issued, but the results cannot be relied on: {count}."
        return f"This is not the model as issued: {count}."

    @property
    def effect_summary(self) -> str:
        rebuild = "a rebuild from the workbook's own inputs"
        if not self.effects:
            return f"All {self.results:,} results agree with {rebuild}."
        return f"Of {self.results:,} results, {len(self.effects):,} do not agree with {rebuild}."

    def by_kind(self) -> dict[FindingKind, list[AuditFinding]]:
        groups = {
            kind: [each for each in self.findings if each.kind is kind] for kind in FindingKind
        }
        return {kind: group for kind, group in groups.items() if group}

    def lines(self, limit: int = 20) -> list[str]:
        """A report for people, listing at most `limit` under each heading."""
        stamp = self.stamp
        lines = [
            f"{self.file}: {self.verdict}",
            *self.doubts,
            f"Compared with the {stamp.kind.upper()} {stamp.version}: {self.formulas:,} formulas.",
        ]
        for kind, group in self.by_kind().items():
            lines += ["", f"{kind.value} ({len(group):,}):"]
            lines += _listed([list(each.lines()) for each in group], limit)
        lines += ["", self.effect_summary, *_listed([[str(each)] for each in self.effects], limit)]
        if self.notes:
            lines += ["", "Notes:", *_listed([[each] for each in self.notes], limit)]
        return lines

    def as_json(self) -> dict[str, object]:
        return {
            "format": JSON_FORMAT,
            "file": self.file,
            "model": self.stamp.kind,
            "model_version": self.stamp.version,
            "generator_version": self.stamp.generator,
            "exit_status": self.exit_status,
            "verdict": self.verdict,
            "doubts": list(self.doubts),
            "findings": list(map(AuditFinding.as_json, self.findings)),
            "effects": list(map(_effect_json, self.effects)),
            "notes": list(self.notes),
        }


def _listed(items: Sequence[list[str]], limit: int) -> list[str]:
    lines = [f"  {line}" for item in items[:limit] for line in item]
    rest = len(items) - limit
    return [*lines, f"  {and_more(rest)}: --json has them all"] if rest > 0 else lines


def _effect_json(effect: Effect) -> dict[str, object]:
    return {
        "cell": effect.cell and str(effect.cell),
        **asdict(effect.naming),
        "rebuilt": plain(effect.rebuilt),
        "recomputed": plain(effect.recomputed),
        "stored": plain(effect.stored),
        "gap": effect.gap,
    }
