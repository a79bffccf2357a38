"""What the functions return."""

import warnings
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Protocol, TypeVar

from modelgen.errors import AGREES
from modelgen.errors import BAD_INPUT as BAD_INPUT
from modelgen.errors import DIFFERS as DIFFERS
from modelgen.wording.tabulation import Tabulation

if TYPE_CHECKING:
    import pandas as pd

    from modelgen.runs.calculation import Run

T = TypeVar("T", bound="Outcome")


class FailedCheckWarning(RuntimeWarning):
    """Makes a failed check hard to miss in a program that does not look for one."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Outcome:
    """What a command did. It is true if it is `ok`; otherwise do not rely on its output."""

    written: tuple[Path, ...] = ()
    notes: tuple[str, ...] = ()  # what was done, in words
    warnings: tuple[str, ...] = ()
    failed_checks: tuple[str, ...] = ()
    judged: bool = True  # False if a part of the work was refused, or could not be done

    def __bool__(self) -> bool:
        return self.ok

    @property
    def exit_status(self) -> int:
        return BAD_INPUT if not self.judged else DIFFERS if self.failed_checks else AGREES

    @property
    def ok(self) -> bool:
        return self.exit_status == AGREES


@dataclass(frozen=True, eq=False)
class TableOutcome(Outcome):
    """The outcome of a command that prints a table."""

    _tabulation: Tabulation

    def table(self) -> "pd.DataFrame":
        return self._tabulation.frame()


@dataclass(frozen=True)
class Verdict:
    """The judgement on a file. It is true if it is `ok`."""

    ok: bool  # everything was judged and agrees, and the workbook's own checks pass
    report: str
    _: KW_ONLY
    judged: bool = True  # False if there is no verdict either way
    written: tuple[Path, ...] = ()
    notes: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.ok

    @property
    def exit_status(self) -> int:
        return AGREES if self.ok else DIFFERS if self.judged else BAD_INPUT


class Tabulated(Protocol):
    """Any outcome with a table for the command line to print."""

    @property
    def _tabulation(self) -> Tabulation: ...


def wrote(path: Path, what: str = "", *notes: str, warnings: Iterable[str] = ()) -> Outcome:
    """The outcome of writing one file."""
    said = f"Wrote {path}: {what}." if what else f"Wrote {path}."
    return Outcome(written=(path,), notes=(said, *notes), warnings=tuple(warnings))


def wrote_folder(folder: Path, paths: Iterable[Path], *notes: str) -> Outcome:
    written = tuple(paths)
    names = ", ".join(path.name for path in written)
    return Outcome(written=written, notes=(*notes, f"Wrote {folder}: {names}."))


def keeping(outcome: T, kept: Path | None) -> T:
    """A copy that says where the files that were replaced have been kept, if any were."""
    if kept is None:
        return outcome
    return replace(outcome, notes=(*outcome.notes, f"What it replaced is kept in {kept}."))


def with_checks(outcome: T, *runs: "Run") -> T:
    """A copy with the runs' warnings and failed checks added."""
    cautions, failures = list(outcome.warnings), list[str]()
    # What is true of every model, such as that the rules are another year's, is said once.
    shared = [x for x in runs[0].warnings if all(x in run.warnings for run in runs)] if runs else []
    cautions += shared
    for run in runs:
        origin = _origin(run) if len(runs) > 1 else ""
        for each in (x for x in run.warnings if x not in shared):
            names_its_file = each.startswith(tuple(f"{x.case.source}:" for x in runs))
            cautions.append(origin * (not names_its_file) + as_warning(each))
        failures += (origin + each for each in run.failures)
    for failure in failures:
        warnings.warn(failure, FailedCheckWarning, stacklevel=3)
    failed = (*outcome.failed_checks, *failures)
    return replace(outcome, warnings=tuple(cautions), failed_checks=failed)


def _origin(run: "Run") -> str:
    source, kind = run.case.source, run.case.model.kind
    return f"{source}: " if Path(source).stem == kind else f"{source}, {kind}: "


def as_warning(message: str) -> str:
    """The message, with "Warning:" in front unless it says so already."""
    says_so = message.startswith("Warning") or ": Warning" in message
    return message if says_so else f"Warning: {message}"
