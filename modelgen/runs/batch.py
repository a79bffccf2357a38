"""Building and verifying a workbook for each of several inputs, on all cores."""

import os
import re
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePath

from modelgen.errors import BAD_INPUT, ModelgenError
from modelgen.evaluator import verify_book
from modelgen.files import make_folder, refuse_overwriting, remove_drafts
from modelgen.kinds.loading import load_case
from modelgen.progress import start_stage
from modelgen.runs.building import build_workbook

_MOST_WORKERS = 61  # Windows allows no more


@dataclass(frozen=True)
class BuiltWorkbook:
    source: Path
    workbook: Path | None  # None if the input was refused
    exit_status: int
    messages: tuple[str, ...]


def build_and_verify(
    kind: str, sources: Sequence[Path], folder: Path, model_version: str | None
) -> Iterator[BuiltWorkbook]:
    """Build and verify each input, in order. One that is refused does not stop the others."""
    names = workbook_names([source.absolute() for source in sources])
    paths = [folder / f"{name}.xlsx" for name in names]
    for path in paths:
        refuse_overwriting(path, *sources)
    make_folder(folder)
    advance = start_stage("Building and verifying", len(sources))
    pool = ProcessPoolExecutor(min(len(sources), _cores()), initializer=_leave_signals_to_parent)
    try:
        for outcome in pool.map(partial(_one, kind, model_version), sources, paths):
            advance(1)
            yield outcome
    except BrokenProcessPool as error:
        pool.shutdown()
        remove_drafts(folder)
        raise ModelgenError(
            "a worker was stopped, perhaps for lack of memory, so the batch is not complete. "
            "Run it again, with fewer inputs at a time."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _leave_signals_to_parent() -> None:
    """Ctrl-C reaches every worker. Each then finishes its workbook, and starts no other."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _one(kind: str, model_version: str | None, source: Path, path: Path) -> BuiltWorkbook:
    try:
        run = build_workbook(load_case(kind, source, model_version), path)
        verification = verify_book(path)
    except ModelgenError as error:
        return BuiltWorkbook(source, None, BAD_INPUT, (f"Error: {error}",))
    report = verification.lines() if verification.mismatches or verification.unjudged else []
    return BuiltWorkbook(
        source, path, verification.exit_status, (*run.warnings, *run.failures, *report)
    )


def workbook_names(sources: Sequence[PurePath]) -> list[str]:
    """The parts of absolute paths that tell them apart: `ENWL/inputs.yml` gives `ENWL`."""
    # A drive counts by its letter alone, or the name would lead back to that drive's root.
    paths = [
        [re.sub(r"[:\\/]+", " ", part).strip() for part in source.with_suffix("").parts]
        for source in sources
        if source.name
    ]
    names = [parts[-1] for parts in paths]
    if len(set(names)) < len(names):
        telling = [[part for part in own if not all(part in p for p in paths)] for own in paths]
        names = ["-".join(parts) for parts in telling]
    if len({name.casefold() for name in names if name}) < len(sources):
        raise ModelgenError("two inputs would give workbooks of one name. Rename one, or drop it.")
    return names


def _cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else min(os.cpu_count() or 1, _MOST_WORKERS)
