"""How many decimals a number is shown with."""

import numpy as np

from modelgen.tables import Array, Input, Range, Table

_COUNTS = {"", "count", "flag", "no.", "year", "years", "days", "sites", "tables", "rows"}
_BULK = {"£", "£/year", "kW", "kVA", "kWh", "MWh", "MVArh", "MPANs", "hours"}
_WHOLE = _COUNTS | _BULK
_USUAL_DECIMALS = 3
_MOST_DECIMALS = 6


def cell_format(table: Table, values: Array, row: int, column: int) -> str:
    """The number format that a cell of numbers is written with."""
    unit, decimals = table.unit_at(row, column), decimals_at(table, row, column)
    return number_format(table, unit, decimals, figures_like(table, values, row, column))


def decimals_at(table: Table, row: int, column: int) -> int | None:
    """The decimals that the methodology rounds a cell to, if it does."""
    if table.columns is not None:
        return table.columns.members[column].decimals if table.rounded else None
    return table.rows.members[row].decimals if table.rows else None


def figures_like(table: Table, values: Array, row: int, column: int) -> Array:
    """The figures that share a cell's unit, and so its format."""
    if table.unit:
        return values
    rows, columns = (
        [each.unit == axis.members[own].unit for each in axis] if axis else [True]
        for axis, own in ((table.rows, row), (table.columns, column))
    )
    return values[np.ix_(rows, columns)]


def number_format(table: Table, unit: str, decimals: int | None, numbers: Array) -> str:
    """The number format that suits some figures.

    For the cells of a table that are in one unit. `decimals` is set if they are rounded.
    """
    if unit == "%":
        return "0.00%"
    if decimals is None:
        decimals = _decimals(table, unit, np.abs(numbers[np.isfinite(numbers)]))
    whole = "0" if unit in ("year", "no.") else "#,##0"
    return f"{whole}.{'0' * decimals}" if decimals else whole


def shown_length(code: str, numbers: Array) -> int:
    """The characters that the longest of these numbers takes, with a sign. Commas are narrow."""
    largest = float(np.abs(numbers[np.isfinite(numbers)]).max(initial=0))
    decimals = code.partition(".")[2].count("0")
    text = f"-{largest:,.{decimals}{'%' if '%' in code else 'f'}}"
    return len(text) - text.count(",") // 2


def _decimals(table: Table, unit: str, sizes: Array) -> int:
    if isinstance(table, Input) and isinstance(table.allowed, Range) and table.allowed.whole:
        return 0
    largest = sizes.max(initial=0)
    whole = bool((sizes == sizes.round()).all())
    if unit.startswith("p/") and unit != "p/£" and 100 <= largest < 1e7:
        return 2
    with_pence = 1e4 if table.shape == (1, 1) else 1e6
    # A household's bill needs its pence, though an HV site's stands in the same column.
    if unit.startswith("£") and not whole and 100 <= largest < with_pence:
        return 2
    if unit.startswith("£m"):
        return 2
    if largest >= 10_000 or (whole and (unit in _WHOLE or largest >= 100)):
        return 0
    if largest >= 100:
        return 1
    if 10.0**-_MOST_DECIMALS <= largest < 0.01:
        return min(_MOST_DECIMALS, 2 - int(np.floor(np.log10(largest))))
    return 2 if unit in _BULK else _USUAL_DECIMALS
