"""The results of many scenarios as one table, kept as arrays until it is written."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from modelgen.runs.scenarios.stacks import ResultForm
from modelgen.runs.scenarios.sweep import Batch, has_variants
from modelgen.wording.tabulation import Tabulation, csv_line

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class _Rows:
    form: ResultForm
    batches: Sequence[Batch]

    def __iter__(self) -> Iterator[tuple[object, ...]]:
        marked = has_variants(self.batches)
        for batch in self.batches:
            yield from _rows(self.form, batch, marked)


@dataclass(frozen=True)
class _SweepTable(Tabulation):
    rows: _Rows

    def frame(self) -> "pd.DataFrame":
        from modelgen.api import frames

        return frames.by_scenario(self.rows.form, self.rows.batches)

    def csv_lines(self) -> Iterator[str]:
        form, marked = self.rows.form, has_variants(self.rows.batches)
        yield csv_line(self.headings)
        for batch in self.rows.batches:
            if marked or None in form.decimals or not np.isfinite(batch.numbers).all():
                yield from (csv_line(row, self.decimals) for row in _rows(form, batch, marked))
            else:
                yield from _rounded_lines(form, batch)


def sweep_table(form: ResultForm, batches: Sequence[Batch]) -> Tabulation:
    """The scenarios' results, with a last column `variant` if any changes the methodology."""
    last = ("failed_checks", "variant") if has_variants(batches) else ("failed_checks",)
    headings = ("scenario", *form.text_keys, *form.keys, *last)
    decimals = (*[None] * (1 + len(form.text_keys)), *form.decimals, *[None] * len(last))
    return _SweepTable(headings, _Rows(form, batches), decimals)


def _rows(form: ResultForm, batch: Batch, marked: bool) -> Iterator[tuple[object, ...]]:
    cells = np.where(form.applies, batch.numbers.astype(object), np.array(None)).tolist()
    for number, (name, rows) in enumerate(zip(batch.names, cells, strict=True)):
        last = [int(batch.failed_checks[number]), *[batch.variants[number]] * marked]
        for texts, numbers in zip(form.texts, rows, strict=True):
            yield name, *texts, *numbers, *last


def _rounded_lines(form: ResultForm, batch: Batch) -> Iterator[str]:
    """One format for a whole scenario is several times faster than a call for each number."""
    row_formats = []
    for texts, applies in zip(form.texts, form.applies.tolist(), strict=True):
        columns = zip(form.decimals, applies, strict=True)
        slots = (f"%.{decimals}f" if is_shown else "" for decimals, is_shown in columns)
        row_formats.append(",".join([_fixed_fields(texts), *slots]))
    # Adding zero takes the sign off -0.0.
    numbers = (batch.numbers[:, form.applies] + 0.0).tolist()
    for name, own, failed in zip(batch.names, numbers, batch.failed_checks.tolist(), strict=True):
        start, end = f"{_fixed_fields([name])},", f",{failed}\n"
        scenario_format = start + (end + start).join(row_formats) + end
        yield scenario_format % tuple(own)


def _fixed_fields(texts: Sequence[str]) -> str:
    """CSV fields that a % format leaves as they are."""
    return csv_line(texts).removesuffix("\n").replace("%", "%%")
