"""A mapping from cells that is kept as runs down columns, and so can be read a run at a time."""

from bisect import bisect_left, bisect_right, insort
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, MutableMapping, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise, repeat
from operator import attrgetter
from typing import Any, Generic, NamedTuple, Self, TypeVar

from modelgen.xlsx.cells import Area, Cell

T = TypeVar("T")
U = TypeVar("U")

_TOP, _STOP = attrgetter("rows.start"), attrgetter("rows.stop")


class Run(NamedTuple, Generic[T]):
    """Neighbouring cells down a column. Its values are never changed, so copies can share them."""

    sheet: str
    column: int
    rows: range
    values: Sequence[T]

    @property
    def area(self) -> Area:
        return Area(self.sheet, self.rows[0], self.column, self.rows[-1], self.column)

    def cells(self) -> Iterator[Cell]:
        return cells_down(self.sheet, self.column, self.rows)

    def part(self, start: int, stop: int) -> "Run[T]":
        """Its rows from `start` to before `stop`, which may be none."""
        if start <= self.rows.start and self.rows.stop <= stop:
            return self
        span = slice(max(start - self.rows.start, 0), max(stop - self.rows.start, 0))
        return Run(self.sheet, self.column, self.rows[span], self.values[span])

    def mapped(self, work: Callable[[T], U]) -> "Run[U]":
        """With values that are worked out from its own when asked for, and so take no memory."""
        return Run(self.sheet, self.column, self.rows, _Mapped(work, self.values))


@dataclass(frozen=True)
class _Mapped(Sequence[U]):
    work: Callable[[Any], U]
    sources: Sequence[Any]

    def __len__(self) -> int:
        return len(self.sources)

    def __getitem__(self, at: Any) -> Any:
        picked = self.sources[at]
        return _Mapped(self.work, picked) if isinstance(at, slice) else self.work(picked)


def cells_down(sheet: str, column: int, rows: Iterable[int]) -> Iterator[Cell]:
    return map(Cell._make, zip(repeat(sheet), rows, repeat(column)))


def spans(rows: Iterable[int]) -> Iterator[range]:
    """Distinct numbers, as unbroken ranges in order."""
    ordered = sorted(rows)
    if ordered:
        start = ordered[0]
        if ordered[-1] - start >= len(ordered):
            for above, row in pairwise(ordered):
                if row != above + 1:
                    yield range(start, above + 1)
                    start = row
        yield range(start, ordered[-1] + 1)


class CellMap(MutableMapping[Cell, T]):
    """Its cells come sheet by sheet, and then in order of row and column."""

    def __init__(self, cells: Mapping[Cell, T] | None = None) -> None:
        self._sheets: dict[str, dict[int, list[Run[T]]]] = {}
        columns: dict[tuple[str, int], dict[int, T]] = defaultdict(dict)
        for (sheet, row, column), value in (cells or {}).items():
            columns[sheet, column][row] = value
        for (sheet, column), by_row in columns.items():
            self.put_column(sheet, column, by_row)

    def put_column(self, sheet: str, column: int, by_row: Mapping[int, T]) -> None:
        for rows in spans(by_row):
            self.put(Run(sheet, column, rows, list(map(by_row.__getitem__, rows))))

    def put(self, run: Run[T]) -> None:
        """It takes the place of whatever its cells held."""
        runs = self._sheets.setdefault(run.sheet, {}).setdefault(run.column, [])
        if runs and runs[-1].rows.stop > run.rows.start:
            _cut(runs, run.rows)
            insort(runs, run, key=_TOP)
        else:
            runs.append(run)

    def runs(self, sheet: str | None = None) -> Iterator[Run[T]]:
        """Those of one sheet, or of all."""
        for columns in self._sheets.values() if sheet is None else [self._sheets.get(sheet, {})]:
            yield from chain.from_iterable(columns.values())

    def within(self, area: Area) -> Iterator[Run[T]]:
        """The runs that meet an area, cut to it."""
        rows = range(area.top, area.bottom + 1)
        columns = self._sheets.get(area.sheet, {})
        for column in range(area.left, area.right + 1) if area.width < len(columns) else columns:
            if area.left <= column <= area.right and (runs := columns.get(column)):
                yield from (run.part(rows.start, rows.stop) for run in runs[_meeting(runs, rows)])

    def down(self, sheet: str, column: int, rows: range) -> Sequence[T | None]:
        """The value in each of these rows, or None."""
        if (run := self._run((sheet, rows.start, column))) and rows.stop <= run.rows.stop:
            return run.part(rows.start, rows.stop).values
        found: list[T | None] = [None] * len(rows)
        for part in self.within(Area(sheet, rows.start, column, rows.stop - 1, column)):
            found[part.rows.start - rows.start : part.rows.stop - rows.start] = part.values
        return found

    def on(self, sheet: str) -> Iterator[Cell]:
        """The cells of one sheet."""
        cells = (zip(repeat(sheet), run.rows, repeat(run.column)) for run in self.runs(sheet))
        return map(Cell._make, sorted(chain.from_iterable(cells)))

    def unlike(self, other: "CellMap[T]") -> Iterator[Cell]:
        """Its cells in which the other has another value, or none."""
        for sheet in self._sheets:
            cells: list[Cell] = []
            for run in self.runs(sheet):
                if (theirs := other.down(sheet, run.column, run.rows)) != run.values:
                    rows = (
                        x for x, a, b in zip(run.rows, run.values, theirs, strict=True) if a != b
                    )
                    cells += cells_down(sheet, run.column, rows)
            yield from sorted(cells)

    def without(self, cells: Iterable[Cell]) -> Self:
        kept = self.__copy__()
        for cell in cells:
            kept.pop(cell, None)
        return kept

    def _run(self, cell: Any) -> Run[T] | None:
        if cell is None:
            return None
        sheet, row, column = cell
        if (columns := self._sheets.get(sheet)) and (runs := columns.get(column)):
            run = runs[bisect_right(runs, row, key=_TOP) - 1]
            if row in run.rows:
                return run
        return None

    def __contains__(self, cell: object) -> bool:
        return self._run(cell) is not None

    def get(self, cell: Cell, default: Any = None) -> Any:
        run = self._run(cell)
        return default if run is None else run.values[cell[1] - run.rows.start]

    def __getitem__(self, cell: Cell) -> T:
        run = self._run(cell)
        if run is None:
            raise KeyError(cell)
        return run.values[cell[1] - run.rows.start]

    def __setitem__(self, cell: Cell, value: T) -> None:
        self.put(Run(cell.sheet, cell.column, range(cell.row, cell.row + 1), [value]))

    def __delitem__(self, cell: Cell) -> None:
        if cell not in self:
            raise KeyError(cell)
        _cut(self._sheets[cell.sheet][cell.column], range(cell.row, cell.row + 1))

    def __iter__(self) -> Iterator[Cell]:
        return chain.from_iterable(map(self.on, self._sheets))

    def __len__(self) -> int:
        return sum(len(run.rows) for run in self.runs())

    def __bool__(self) -> bool:
        return any(self.runs())

    def __copy__(self) -> Self:
        other = type(self)()
        for sheet, columns in self._sheets.items():
            other._sheets[sheet] = {column: list(runs) for column, runs in columns.items()}
        return other

    def __ror__(self, other: dict[Cell, T]) -> dict[Cell, T]:
        return {**other, **self}


def _meeting(runs: list[Run[T]], rows: range) -> slice:
    return slice(bisect_right(runs, rows.start, key=_STOP), bisect_left(runs, rows.stop, key=_TOP))


def _cut(runs: list[Run[T]], rows: range) -> None:
    span = _meeting(runs, rows)
    if met := runs[span]:
        ends = met[0].part(0, rows.start), met[-1].part(rows.stop, met[-1].rows.stop)
        runs[span] = [each for each in ends if each.rows]
