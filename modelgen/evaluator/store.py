"""The values of a workbook's cells, kept by column so that strips read and write them fast."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache, partial

from modelgen.evaluator.operands import Grid, Scalar
from modelgen.xlsx.cell_map import CellMap
from modelgen.xlsx.cells import Area, Cell

_RANGES_KEPT = 128


@lru_cache(maxsize=256)
def row_numbers(top: int, bottom: int) -> tuple[int, ...]:
    """Columns side by side share these as their keys, where a range would make each afresh."""
    return tuple(range(top, bottom + 1))


class Store:
    def __init__(self, *layers: Mapping[Cell, Scalar]) -> None:
        """Later layers override earlier ones."""
        self._sheets: dict[str, dict[int, dict[int, Scalar]]] = defaultdict(
            partial(defaultdict, dict)
        )
        for layer in layers:
            if isinstance(layer, CellMap):
                for sheet, column, rows, values in layer.runs():
                    numbers = row_numbers(rows[0], rows[-1])
                    self._sheets[sheet][column].update(zip(numbers, values, strict=True))
            else:
                for (sheet, row, column), value in layer.items():
                    self._sheets[sheet][column][row] = value
        #: For a range that many cells read. Ask only once its values are final.
        self.shared_grid = lru_cache(maxsize=_RANGES_KEPT)(self._shared_grid)

    def column(self, sheet: str, column: int) -> dict[int, Scalar]:
        """The values by row, to read or to write."""
        return self._sheets[sheet][column]

    def columns(self, sheet: str) -> Mapping[int, Mapping[int, Scalar]]:
        return self._sheets[sheet]

    def down(self, sheet: str, column: int, rows: range) -> list[Scalar]:
        return list(map(self._sheets[sheet][column].get, rows))

    def __getitem__(self, cell: Cell) -> Scalar:
        sheet, row, column = cell
        return self._sheets[sheet][column].get(row)

    def __setitem__(self, cell: Cell, value: Scalar) -> None:
        self.column(cell.sheet, cell.column)[cell.row] = value

    def grid(self, area: Area) -> Grid:
        sheet, top, left, bottom, right = area
        height, width = bottom - top + 1, right - left + 1
        columns = self._sheets[sheet]
        if height == 1 and width <= len(columns):
            return Grid.of(1, width, [columns[each].get(top) for each in range(left, right + 1)])
        if width == 1 and height <= len(columns[left]):
            return Grid.of(height, 1, map(columns[left].get, range(top, bottom + 1)))
        filled: dict[int, Scalar] = {}
        # Walk the range or the cells that exist, whichever is shorter.
        for number in range(left, right + 1) if width <= len(columns) else columns:
            if left <= number <= right and (column := columns.get(number)):
                for row in range(top, bottom + 1) if height <= len(column) else column:
                    if top <= row <= bottom and (value := column.get(row)) is not None:
                        filled[(row - top) * width + number - left] = value
        if len(filled) > 1:
            filled = {at: filled[at] for at in sorted(filled)}
        return Grid(height, width, filled)

    def rows(self, area: Area) -> Iterator[Grid]:
        """Each row of the area as a range of its own."""
        sheet, top, left, bottom, right = area
        rows = range(top, bottom + 1)
        columns = [map(self.column(sheet, each).get, rows) for each in range(left, right + 1)]
        return map(partial(Grid.of, 1, area.width), zip(*columns, strict=True))

    def _shared_grid(self, area: Area) -> Grid:
        grid = self.grid(area)
        grid.is_shared = True
        return grid

    def cells(self, area: Area) -> Iterator[Cell]:
        """The cells of the area that are not blank."""
        grid = self.grid(area)
        for at in grid.filled:
            yield Cell(area.sheet, area.top + at // grid.width, area.left + at % grid.width)
