"""Building and verifying a workbook for each of several inputs, on all cores."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.evaluator import verify_book
from modelgen.files import make_folder, refuse_overwriting
from modelgen.kinds.loading import load_case
from modelgen.runs.building import build_workbook


@dataclass(frozen=True)
class Outcome:
    source: Path
    workbook: Path | None  # None if the input was refused
    exit_status: int
    messages: tuple[str, ...]


def build_and_verify(
    kind: str, sources: Sequence[Path], folder: Path, model_version: str | None
) -> Iterator[Outcome]:
    """In the order given. One input that is refused does not stop the others."""
    paths = [folder / f"{name}.xlsx" for name in _names(sources)]
    for path in paths:
        refuse_overwriting(path, *sources)
    make_folder(folder)
    with ProcessPoolExecutor(min(len(sources), _cores())) as pool:
        yield from pool.map(partial(_one, kind, model_version), sources, paths)


def _one(kind: str, model_version: str | None, source: Path, path: Path) -> Outcome:
    try:
        run = build_workbook(load_case(kind, source, model_version), path)
        verification = verify_book(path)
    except ModelgenError as error:
        return Outcome(source, None, 2, (f"Error: {error}",))
    report = verification.lines() if verification.mismatches or verification.unjudged else []
    return Outcome(source, path, verification.exit_status, (*run.warnings, *run.failures, *report))


def _names(sources: Sequence[Path]) -> list[str]:
    """The parts of the paths that tell them apart: `ENWL/inputs.yml` gives `ENWL`."""
    paths = [source.absolute().with_suffix("").parts for source in sources if source.name]
    names = [parts[-1] for parts in paths]
    if len(set(names)) < len(names):
        telling = [[part for part in own if not all(part in p for p in paths)] for own in paths]
        names = ["-".join(parts) for parts in telling]
    if len({name.casefold() for name in names if name}) < len(sources):
        raise ModelgenError("two inputs would give workbooks of one name. Rename one, or drop it.")
    return names


def _cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1
