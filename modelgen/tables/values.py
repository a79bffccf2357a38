"""The numpy values of tables."""

from collections.abc import Iterable, Mapping

import numpy as np

from modelgen.tables.axes import AnyAxis
from modelgen.tables.definitions import Calculation, Fixed, Table, in_order
from modelgen.tables.expressions import Array, Kind
from modelgen.tables.inputs import Input


class Values:
    """Each table's values, shaped (any scenario dimensions, rows, columns).

    `given` holds each input by its key, in that shape, with NaN for a blank number.
    A table is calculated when it is first asked for. `held` stands in for some constants.
    """

    def __init__(
        self, given: Mapping[str, Array], held: Mapping[Table, Array] | None = None
    ) -> None:
        self._given = given
        self._found = dict(held or {})

    def __getitem__(self, table: Table) -> Array:
        """Blanks are zero or empty text, and an error is NaN."""
        if table not in self._found:
            self.calculate([table])
        return self._found[table]

    def calculate(self, tables: Iterable[Table]) -> None:
        with np.errstate(all="ignore"):
            for table in in_order(tables, self._found):
                self._found[table] = self._compute(table)

    def blanks(self, table: Table) -> Array:
        if not isinstance(table, Input):
            return ~table.applies
        given = self._given[table.key]
        empty = given == "" if table.kind is Kind.TEXT else np.isnan(given)
        return np.asarray(empty | ~table.applies)

    def row_names(self, rows: AnyAxis) -> list[str]:
        """The names in a user's list. A spare row's is empty."""
        return list(self._given[rows.named_by][:, 0])

    def _compute(self, table: Table) -> Array:
        blank = "" if table.kind is Kind.TEXT else 0.0
        if isinstance(table, Fixed):
            return table.values
        if isinstance(table, Input):
            return np.where(self.blanks(table), blank, self._given[table.key])
        assert isinstance(table, Calculation)
        parts = [block.expression.compute(self) for block in table.blocks]
        leading = {part.shape[:-2] for part in parts}
        scenarios = leading.pop() if len(leading) == 1 else np.broadcast_shapes(*leading)
        found = np.empty(scenarios + table.shape, object if table.kind is Kind.TEXT else float)
        for block, part in zip(table.blocks, parts, strict=True):
            found[..., *block.cells] = part
        found[..., ~table.applies] = blank
        if table.kind is Kind.NUMBER:
            found[np.isinf(found)] = np.nan
        return found
