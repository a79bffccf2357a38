"""One quantity's half hours in order, put together from the parts of a file that hold it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from modelgen.errors import InputError
from modelgen.meters.columns import Columns, Numbers
from modelgen.meters.slots import Slots, as_moment, on_the_clock


@dataclass(frozen=True)
class Series:
    meter: str  # empty if the file does not say
    name: str
    starts: Slots  # rising, each once
    values: Numbers  # NaN where the half hour is listed with no reading
    repeated: Slots  # given more than once, with the same value

    def gaps(self, expected: Slots) -> Slots:
        """Those of the half hours that have no reading."""
        return expected[~np.isin(expected, self.starts[~np.isnan(self.values)])]


@dataclass(frozen=True)
class Part:
    """Some readings in the order of the file, with where each is."""

    columns: Columns
    rows: NDArray[np.intp]
    positions: NDArray[np.intp]
    starts: Slots
    values: Numbers

    def refusal(self, problem: str, index: int) -> InputError:
        return self.columns.refusal(problem, int(self.rows[index]), int(self.positions[index]))


def assemble(meter: str, name: str, parts: list[Part]) -> Series:
    """Refuses a half hour that has two different readings."""
    starts, values = parts[0].starts, parts[0].values
    if len(parts) > 1:
        starts = np.concatenate([part.starts for part in parts])
        values = np.concatenate([part.values for part in parts])
    if (starts[1:] > starts[:-1]).all():
        return Series(meter, name, starts, values, starts[:0])
    order = np.lexsort((np.isnan(values), starts))
    starts, values = starts[order], values[order]
    again = np.append(False, starts[1:] == starts[:-1])
    repeats = again & ~np.isnan(values)
    for at in np.flatnonzero(repeats & (values != np.roll(values, 1))):
        index = int(order[at])
        for part in parts:
            if index < len(part.starts):
                raise part.refusal(
                    f"a duplicate reading for {on_the_clock(as_moment(starts[at]))} gives "
                    f"{values[at]:.15g}, but an earlier row gives {values[at - 1]:.15g}. "
                    "Keep the right one.",
                    index,
                )
            index -= len(part.starts)
    return Series(meter, name, starts[~again], values[~again], np.unique(starts[repeats]))
