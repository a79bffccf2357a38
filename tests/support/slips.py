"""Scales inputs as a slip of unit would, and finds the slips that move a result in silence."""

import re
from typing import NamedTuple

import numpy as np

from modelgen.inputs.checking import cells_where, labels_at
from modelgen.tables import Kind, Values

FACTORS = 1e3, 1e-3, 1e6, 1e-6
_MONEY_OR_VOLUME = re.compile(r"£|p/|^[kMG](W|Wh|VA|VAr|VArh)$|MPANs|quantity|km|count|per MWh")
_BATCH = 200
_ABOUT_SIZES = re.compile("^Usual size| in proportion|^(Tariffs|Time bands) with units")


class Slip(NamedTuple):
    key: str
    labels: tuple  # empty for a whole table
    factor: float
    moves: bool  # a result, by over 1%
    caught: bool


def money_and_volumes(model):
    for each in model.inputs:
        cells = cells_where(each.applies) if each.kind is Kind.NUMBER else ()
        if any(_MONEY_OR_VOLUME.search(each.unit_at(*cell)) for cell in cells):
            yield each


def about_sizes(case):
    """The titles of the checks on sizes that do not hold."""
    values = Values(case.given)
    checks = (*case.model.warnings.checks, *case.model.failures.checks)
    chosen = [each for each in checks if _ABOUT_SIZES.search(each.title)]
    assert chosen
    return [each.title for each in chosen if each.amount.compute(values).any()]


def slips(case, *, by_cell, every=1, keys=None):
    """Each filled cell, or each whole table, scaled by each factor."""
    base = Values(case.given)
    for table in money_and_volumes(case.model):
        figures = case.given[table.key]
        filled = np.abs(base[table]) > 1e-9
        if not filled.any() or (keys and table.key not in keys):
            continue
        places = list(cells_where(filled))[::every] if by_cell else [...]
        trials = [(place, factor) for place in places for factor in FACTORS]
        for start in range(0, len(trials), _BATCH):
            batch = trials[start : start + _BATCH]
            scaled = np.repeat(figures[np.newaxis], len(batch), axis=0)
            for one, (place, factor) in zip(scaled, batch, strict=True):
                one[place] *= factor
            values = Values({**case.given, table.key: scaled})
            verdicts = _verdicts(case.model, base, values, len(batch))
            for (place, factor), verdict in zip(batch, verdicts, strict=True):
                yield Slip(table.key, labels_at(table, place) if by_cell else (), factor, *verdict)


def _verdicts(model, base, values, length):
    moves, caught = np.zeros(length, bool), np.zeros(length, bool)
    for table in (table for result in model.results for table in result.tables):
        if table.kind is Kind.NUMBER:
            near = np.isclose(values[table], base[table], rtol=0.01, atol=1e-9)
            moves |= ~near.all(axis=(-2, -1))
    for amounts in (model.failures.amounts, model.warnings.amounts):
        caught |= ((values[amounts] != 0) & (base[amounts] == 0)).any(axis=(-2, -1))
    return zip(moves.tolist(), caught.tolist(), strict=True)
