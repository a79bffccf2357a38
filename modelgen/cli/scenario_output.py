"""Scenarios' results on standard output, as they are calculated."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress

import numpy as np

from modelgen.cli.output import csv_line, print_table, warn
from modelgen.runs.scenarios.stacks import Frame
from modelgen.runs.scenarios.sweep import Batch


def print_batches(frame: Frame, batches: Iterable[Batch]) -> list[str]:
    """Returns the scenarios in which a check fails."""
    headings = ("scenario", *frame.text_keys, *frame.keys, "failed_checks")
    decimals = (*[None] * (1 + len(frame.text_keys)), *frame.decimals, None)
    failing: list[str] = []
    aligned: list[tuple[object, ...]] = []
    if not sys.stdout.isatty():
        sys.stdout.write(csv_line(headings))
    for batch in batches:
        warn(batch.warnings)
        failing += compress(batch.names, batch.failed_checks)
        if sys.stdout.isatty():
            aligned += _rows(frame, batch)
        elif None in frame.decimals or not np.isfinite(batch.numbers).all():
            sys.stdout.writelines(csv_line(row, decimals) for row in _rows(frame, batch))
        else:
            sys.stdout.writelines(_rounded_lines(frame, batch))
    if aligned:
        print_table(headings, aligned, decimals)
    return failing


def _rows(frame: Frame, batch: Batch) -> Iterator[tuple[object, ...]]:
    cells = np.where(frame.applies, batch.numbers.astype(object), np.array(None)).tolist()
    for name, rows, failed in zip(batch.names, cells, batch.failed_checks.tolist(), strict=True):
        for texts, numbers in zip(frame.texts, rows, strict=True):
            yield name, *texts, *numbers, failed


def _rounded_lines(frame: Frame, batch: Batch) -> Iterator[str]:
    """One format for a whole scenario is several times faster than a call for each number."""
    row_formats = []
    for texts, applies in zip(frame.texts, frame.applies.tolist(), strict=True):
        columns = zip(frame.decimals, applies, strict=True)
        slots = (f"%.{decimals}f" if is_shown else "" for decimals, is_shown in columns)
        row_formats.append(",".join([_fixed_fields(texts), *slots]))
    # Adding zero takes the sign off -0.0.
    numbers = (batch.numbers[:, frame.applies] + 0.0).tolist()
    for name, own, failed in zip(batch.names, numbers, batch.failed_checks.tolist(), strict=True):
        start, end = f"{_fixed_fields([name])},", f",{failed}\n"
        scenario_format = start + (end + start).join(row_formats) + end
        yield scenario_format % tuple(own)


def _fixed_fields(texts: Sequence[str]) -> str:
    """CSV fields that a % format leaves as they are."""
    return csv_line(texts).removesuffix("\n").replace("%", "%%")
