"""The highest half hour so far of each row of a list, in each year."""

from collections.abc import Sequence

import numpy as np

from modelgen.kinds.loads.folder import Piece
from modelgen.kinds.loads.years import KW_PER_KWH, Year
from modelgen.tables import Array, Input


class Peaks:
    def __init__(self, rows: int, years: Sequence[Year]) -> None:
        shape, self._years = (rows, len(years)), years
        self.counts = np.zeros(shape, dtype=int)  # of readings
        self.indices = np.zeros(shape, dtype=int)  # among the year's half hours
        self._kwh = np.full(shape, -np.inf)
        self._files = np.full(shape, "", dtype=object)

    def take(self, piece: Piece) -> None:
        """Note any new peak. Of equal half hours the earliest is kept, whichever file has it."""
        cell, index = (piece.row, piece.year), int(np.nanargmax(piece.values))
        self.counts[cell] += np.count_nonzero(~np.isnan(piece.values))
        if (piece.values[index], -index) > (self._kwh[cell], -self.indices[cell]):
            self._kwh[cell], self.indices[cell] = piece.values[index], index
            self._files[cell] = piece.file

    @property
    def kw(self) -> Array:
        """What never has any load peaks at zero."""
        return np.where(self.counts, np.maximum(self._kwh, 0) * KW_PER_KWH, np.nan)

    def inputs(self, kw: Input, day: Input, half_hour: Input, source: Input) -> dict[Input, Array]:
        places = np.full((*self.counts.shape, 2), np.nan)
        for row, year in np.argwhere(self.counts):
            places[row, year] = self._years[year].place(self.indices[row, year])
        return {
            kw: self.kw,
            day: places[..., 0],
            half_hour: places[..., 1],
            source: self._files,
        }
