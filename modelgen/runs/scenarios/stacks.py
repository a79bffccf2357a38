"""One model's results for many sets of inputs at once, along a leading axis in numpy."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.runs.calculation import Run
from modelgen.tables import Array, Kind, Model, Result, Values

T = TypeVar("T")

# Every table is held for a whole batch, so this bounds the memory.
_CELLS_IN_A_BATCH = 3_000_000


@dataclass(frozen=True)
class ResultForm:
    """What stays the same in a result from one set of inputs to the next."""

    result: Result
    text_keys: tuple[str, ...]
    texts: tuple[tuple[str, ...], ...]  # for each row
    keys: tuple[str, ...]  # of the columns of numbers
    units: tuple[str, ...]
    decimals: tuple[int | None, ...]
    applies: Array
    named: Array  # which of the tables' rows are not spare

    def numbers(self, values: Values, count: int) -> Array:
        """The result's numbers, shaped (sets of inputs, rows, columns)."""
        tables = [each for each in self.result.tables if each.kind is Kind.NUMBER]
        parts = [np.broadcast_to(values[each], (count, *each.shape)) for each in tables]
        return np.concatenate(parts, axis=-1)[:, self.named]


def has_numbers(result: Result) -> bool:
    return any(each.kind is Kind.NUMBER for each in result.tables)


def form_of(run: Run, name: Result | str | None = None) -> ResultForm:
    result, listing = run.result(name), run.listing(name)
    if not has_numbers(result):
        raise ModelgenError(f"'{result.name}' has no numbers to compare. Choose another table.")
    kinds = [Kind.TEXT] if result.label_key else []
    kinds += (each.kind for each in result.tables for _ in range(each.shape[1]))
    texts = [column for column, kind in enumerate(kinds) if kind is Kind.TEXT]
    numbers = [column for column, kind in enumerate(kinds) if kind is not Kind.TEXT]
    numeric = [each for each in result.tables if each.kind is Kind.NUMBER]
    named = np.array([bool(label) for label in run.row_labels(result.tables[0])])
    units = (
        each.unit or unit
        for each in numeric
        for unit in ([member.unit for member in each.columns] if each.columns else [""])
    )
    return ResultForm(
        result=result,
        text_keys=tuple(listing.keys[column] for column in texts),
        texts=tuple(tuple(str(row[column]) for column in texts) for row in listing.rows),
        keys=tuple(listing.keys[column] for column in numbers),
        units=tuple(units),
        decimals=tuple(listing.decimals[column] for column in numbers),
        applies=np.concatenate([each.applies for each in numeric], axis=-1)[named],
        named=named,
    )


def in_batches(model: Model, items: Sequence[T]) -> Iterator[Sequence[T]]:
    size = max(1, _CELLS_IN_A_BATCH // sum(each.applies.size for each in model.tables))
    return (items[start : start + size] for start in range(0, len(items), size))
