"""Tells a register's readings, which add up what was used, from those of each half hour."""

from collections.abc import Iterable
from enum import Enum, auto
from pathlib import Path

import numpy as np

from modelgen.meters.series import Series
from modelgen.parsing.text import refusal
from modelgen.wording.messages import first_few

_ADVICE = "Give what was used in each half hour: each reading less the one before."

_LONGEST_DAY, _FEW, _FEWEST = 50, 12, 3
# A register stands far above its advance in a half hour. Fewer readings need a wider margin.
_STEPS_TO_FIRST, _STEPS_TO_FIRST_OF_FEW = 100, 1000


class _Rise(Enum):
    NONE = auto()
    DOUBTFUL = auto()
    REGISTER = auto()


def check_for_registers(path: Path, series: Iterable[Series]) -> list[str]:
    """Refuses what must be a register's readings, and gives a warning of what may be."""
    doubtful = []
    for each in series:
        rise = _rise_of(each)
        if rise is _Rise.REGISTER:
            raise refusal(path, f"its {each.name} readings only rise, like a register's. {_ADVICE}")
        if rise is _Rise.DOUBTFUL:
            doubtful.append(each.name)
    if not doubtful:
        return []
    return [f"its {first_few(doubtful)} readings keep rising, like a running total. {_ADVICE}"]


def _rise_of(series: Series) -> _Rise:
    """A register may drop out to zero, and start again when it rolls over or is replaced."""
    # The first days nearly always show an ordinary fall, which saves reading years.
    for some in (series.values[: 2 * _LONGEST_DAY], series.values):
        values = some[some > 0]
        steps, restarts = np.diff(values), values[1:] < values[:-1] / 2
        if (steps[~restarts] < 0).any():
            return _Rise.NONE
    steps = steps[~restarts]
    rises = np.count_nonzero(steps)
    if rises < max(_FEWEST, _FEW * restarts.sum()):
        return _Rise.NONE
    is_busy = 4 * rises >= len(steps)
    margin = _STEPS_TO_FIRST if len(values) >= _FEW else _STEPS_TO_FIRST_OF_FEW
    is_long = len(values) > _LONGEST_DAY and (is_busy or rises > _LONGEST_DAY)
    if (is_busy and values[0] > margin * steps.mean()) or (is_long and not restarts.any()):
        return _Rise.REGISTER
    return _Rise.DOUBTFUL if rises >= _FEW else _Rise.NONE
