"""Tables to standard output, messages to standard error, and the exit status."""

import csv
import io
import math
import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, NoReturn

import click

if TYPE_CHECKING:
    from modelgen.runs.calculation import Run

AGREES, DIFFERS, BAD_INPUT = 0, 1, 2

# A spreadsheet program would run a CSV field that starts with one of these.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def print_table(
    headings: Sequence[str],
    rows: Iterable[Sequence[object]],
    decimals: Sequence[int | None] | None = None,
) -> None:
    """Aligned on a terminal, otherwise CSV. None is empty. `decimals` is for each column."""
    if sys.stdout.isatty():
        _print_aligned(headings, list(rows), decimals or [None] * len(headings))
        return
    sys.stdout.write(csv_line(headings))
    sys.stdout.writelines(csv_line(row, decimals) for row in rows)


def csv_line(row: Sequence[object], decimals: Sequence[int | None] | None = None) -> str:
    cells = zip(row, decimals or [None] * len(row), strict=True)
    line = io.StringIO()
    fields = (
        _inert(value) if isinstance(value, str) else _plain(value, places)
        for value, places in cells
    )
    csv.writer(line, lineterminator="\r\n").writerow(fields)  # so that both are quoted
    return line.getvalue()[:-2] + "\n"


def say(message: str) -> None:
    click.echo(message, err=True)


def warn(warnings: Iterable[str], prefix: str = "") -> None:
    for warning in warnings:
        say(prefix + (warning if warning.startswith("Warning") else f"Warning: {warning}"))


def finish(*runs: "Run") -> NoReturn:
    """Report warnings and failed checks, then exit with the status that they call for."""
    for run in runs:
        prefix = f"{run.case.source}, {run.case.model.kind}: " if len(runs) > 1 else ""
        warn(run.warnings, prefix)
        for failure in run.failures:
            say(prefix + failure)
    sys.exit(DIFFERS if any(run.failures for run in runs) else AGREES)


def _inert(text: str) -> str:
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text


def _plain(value: object, decimals: int | None) -> str:
    """A number with no exponent and no thousands separator."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, float):
        return str(value)
    if not math.isfinite(value):
        return "#NUM!"
    if decimals is not None:
        return f"{value:z.{decimals}f}"
    return f"{Decimal(repr(float(value))):zf}".removesuffix(".0")


def _print_aligned(
    headings: Sequence[str], rows: list[Sequence[object]], decimals: Sequence[int | None]
) -> None:
    columns = []
    for number, (heading, places) in enumerate(zip(headings, decimals, strict=True)):
        values = [row[number] for row in rows]
        texts = [heading, *(_plain(value, places) for value in values)]
        align = str.ljust if any(isinstance(value, str) for value in values) else str.rjust
        width = max(map(len, texts))
        columns.append([align(text, width) for text in texts])
    for line in zip(*columns, strict=True):
        click.echo("  ".join(line).rstrip())
