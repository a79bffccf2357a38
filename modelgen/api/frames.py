"""Tables and results as pandas DataFrames, and back."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from modelgen.parsing.draft import as_raw
from modelgen.parsing.lists import Records, Row
from modelgen.runs.calculation import Run
from modelgen.runs.scenarios.stacks import ResultForm, form_of
from modelgen.runs.scenarios.sweep import Batch, has_variants
from modelgen.tables import Result, Table


def labelled(run: Run, table: Table) -> pd.DataFrame:
    """A table with its row and column labels.

    Without a list's spare rows. A blank, or a cell that does not apply, is NaN.
    """
    rows = run.row_labels(table)
    columns = [member.name for member in table.columns] if table.columns else ["value"]
    frame = pd.DataFrame(run.values[table], rows, columns, copy=True)
    return frame.mask(run.values.blanks(table)).loc[[bool(label) for label in rows]]


def result(run: Run, name: Result) -> pd.DataFrame:
    """Indexed by its columns of text. A table that is no result is as `labelled` gives it."""
    if not any(name is each for each in run.case.model.results):
        return labelled(run, name.tables[0])
    form = form_of(run, name)
    numbers = np.where(form.applies, form.numbers(run.values, 1)[0], np.nan)
    texts = pd.DataFrame(list(form.texts), columns=list(form.text_keys))
    return pd.DataFrame(numbers, texts.set_index(list(form.text_keys)).index, list(form.keys))


def by_scenario(form: ResultForm, batches: Iterable[Batch]) -> pd.DataFrame:
    done = list(batches)
    names = [name for batch in done for name in batch.names]
    numbers = np.concatenate([batch.numbers for batch in done])
    numbers[:, ~form.applies] = np.nan
    height = len(form.texts)
    labels = {"scenario": np.repeat(np.array(names, object), height)}
    for number, key in enumerate(form.text_keys):
        labels[key] = np.tile(np.array([row[number] for row in form.texts], object), len(names))
    index = pd.MultiIndex.from_arrays(list(labels.values()), names=list(labels))
    failed = np.repeat(np.concatenate([batch.failed_checks for batch in done]), height)
    found = pd.DataFrame(numbers.reshape(-1, len(form.keys)), index, list(form.keys))
    found = found.assign(failed_checks=failed)
    if not has_variants(done):
        return found
    variants = np.array([each for batch in done for each in batch.variants], object)
    return found.assign(variant=np.repeat(variants, height))


def as_records(frame: pd.DataFrame, name: str) -> Records:
    """A DataFrame as if it had been read from a file, with its rows numbered from 1."""
    cells = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    rows = [Row(number, list(map(as_raw, row))) for number, row in enumerate(cells, start=1)]
    return Records(name, "", tuple(map(str, frame.columns)), 0, rows, ".")
