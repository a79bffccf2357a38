"""The outcome of verifying a workbook, and its wording."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from modelgen.errors import AGREES, BAD_INPUT, DIFFERS
from modelgen.formats.landmarks import FAILED_CHECKS
from modelgen.wording.messages import and_more, counted, first_few
from modelgen.xlsx.cells import Cell, Value, describe_value, format_value

_NEVER_CALCULATED = (
    "Likely cause: the workbook was never calculated, since every formula stores 0. "
    "Recalculate and save it in a spreadsheet program."
)


@dataclass(frozen=True)
class Mismatch:
    cell: Cell
    formula: str
    stored: Value
    recomputed: Value
    #: False if the formula reads another mismatched cell, which may be all that is wrong with it.
    is_root: bool

    def __str__(self) -> str:
        stored, recomputed = describe_value(self.stored), describe_value(self.recomputed)
        return f"{self.cell}: stored {stored}, recomputed {recomputed}, from ={self.formula}"


@dataclass(frozen=True)
class Cause:
    """An edit to any one of `inputs` would explain the mismatches in `explains`."""

    inputs: tuple[Cell, ...]
    explains: tuple[Cell, ...]
    #: If there is one input: what it holds now, and the number that fits the stored results.
    now: Value | None = None
    was: float | None = None

    def __str__(self) -> str:
        if len(self.inputs) == 1:
            fit = "" if self.was is None else f"; the stored values fit {self.was:.10g}"
            now = describe_value(self.now)
            text = f"the input {self.inputs[0]} was changed (it is now {now}{fit})"
        else:
            text = f"one of the inputs {first_few(self.inputs, 8)} was changed"
        return text + (f", or else {self.explains[0]} was" if len(self.explains) == 1 else "")


@dataclass(frozen=True)
class Verification:
    file: str
    engine: str
    formulas: int
    #: Roots first, and otherwise in the workbook's order.
    mismatches: tuple[Mismatch, ...]
    causes: tuple[Cause, ...]
    #: Why each of these cells could not be judged. Origins come before their dependants.
    unjudged: dict[Cell, str]
    #: Cells that agree with their stored value, but where that value is an error.
    errors: tuple[Cell, ...]
    #: The recomputed value of Failed_Checks; None if there is no such name or it is unjudged.
    failed_checks: Value | None
    #: Whether every formula stores 0, as some programs leave them, and not all should.
    never_calculated: bool = False

    @property
    def agreed(self) -> int:
        return self.formulas - len(self.mismatches) - len(self.unjudged)

    @property
    def checks_fail(self) -> bool:
        return self.failed_checks is not None and format_value(self.failed_checks) != "0"

    @property
    def exit_status(self) -> int:
        """1 for a mismatch or a failed check; otherwise 2 if a cell is unjudged; otherwise 0."""
        if self.mismatches or self.checks_fail:
            return DIFFERS
        return BAD_INPUT if self.unjudged else AGREES

    @property
    def ok(self) -> bool:
        return self.exit_status == AGREES

    def lines(self, limit: int = 10) -> list[str]:
        """A report for people, listing at most `limit` cells under each heading."""
        roots = [each for each in self.mismatches if each.is_root]
        others = [each for each in self.mismatches if not each.is_root]
        unjudged = [f"{cell} {reason}" for cell, reason in self.unjudged.items()]
        return [
            f"{self.file}: {self.agreed:,} of {self.formulas:,} formulas agree with their "
            f"stored values (engine: {self.engine}).",
            *([_NEVER_CALCULATED] if self.never_calculated else []),
            *(f"Likely cause: {cause}." for cause in self.causes),
            *_section("Differences start in", roots, limit),
            *_section("They carry through to", others, limit),
            *_section("No judgement is possible on", unjudged, limit),
            *_section("An error is both stored and recomputed in", self.errors, limit),
            *self._checks(),
        ]

    def _checks(self) -> Iterator[str]:
        if self.checks_fail:
            shown = describe_value(self.failed_checks)
            yield f"The workbook's own checks fail: {FAILED_CHECKS} is {shown}."
        elif self.failed_checks is not None:
            yield "The workbook's own checks pass."


def _section(heading: str, items: Sequence[object], limit: int) -> Iterator[str]:
    if items:
        yield f"{heading} {counted(len(items), 'cell')}:"
        yield from (f"  {item}" for item in items[:limit])
    if len(items) > limit:
        yield f"  {and_more(len(items) - limit)}"
