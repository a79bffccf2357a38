"""One case's inputs in the shape of another's, so that each can be switched on its own."""

from dataclasses import replace

import numpy as np

from modelgen.inputs.case import Case
from modelgen.inputs.checking import empty_table
from modelgen.inputs.user_lists import user_lists
from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.model import cdcm_of
from modelgen.methodology.edcm.structure import SITE_NAME
from modelgen.methodology.hand_overs import CDCM, EDCM
from modelgen.parsing.matching import match_labels
from modelgen.runs.movements.succession import Succession, tariffs_of
from modelgen.tables import Array, Input, Text, Values

VOLUMES = "volumes"


def same(first: Array, second: Array) -> bool:
    return np.array_equal(first, second, equal_nan=first.dtype != object)


def translated(other: Case, own: Case) -> dict[str, Array]:
    """The inputs of `other` in the shape of `own`, by key, less any that cannot take it."""
    theirs = {table.key: table for table in other.model.inputs}
    names = [each.names.key for each in user_lists(own.model)]
    lists_agree = all(x in other.given and same(own.given[x], other.given[x]) for x in names)
    found: dict[str, Array] = {}
    for table in own.model.inputs:
        twin, key = theirs.get(table.key), table.key
        if twin is None or twin.columns != table.columns:
            continue
        if table.named_by and not lists_agree:
            if not _points_to_a_row(table):
                found[key] = _by_name(table, other, own)
        elif twin.rows == table.rows:
            found[key] = other.given[key]
        elif (own.model.kind, key) == (CDCM, VOLUMES):
            succession = Succession(tariffs_of(other.model), tariffs_of(own.model))
            found[key] = succession.volumes(other.given[key], own.given[key])
        elif twin.rows and table.rows:
            pairs = match_labels(*([row.name for row in x] for x in (twin.rows, table.rows)))
            if len(pairs) == len(twin.rows) == len(table.rows):
                found[key] = other.given[key][[row for row, _ in pairs]]
    return found | _corrected(other, own, found)


def carries_revenue(key: str, other: Case, own: Case, found: Array) -> bool:
    """Whether `found` is a correction term that stands in for terms that `own` lacks."""
    if own.model.kind != CDCM or key != _allowed(own).correction.table.key:
        return False
    return key not in other.given or not same(found, other.given[key])


def with_common_sites(own: Case, other: Case) -> Case:
    """An EDCM without the sites that the other lacks. It is `own` itself if there are none."""
    if own.model.kind != EDCM:
        return own
    names, others = own.given[SITE_NAME][:, 0], set(other.given[SITE_NAME][:, 0]) - {""}
    alone = np.array([[name != "" and name not in others] for name in names])
    if not alone.any() or others.isdisjoint(names):
        return own
    listed = (each for each in own.model.inputs if each.named_by == SITE_NAME)
    cleared = {x.key: np.where(alone, empty_table(x), own.given[x.key]) for x in listed}
    return replace(own, given={**own.given, **cleared})


def _points_to_a_row(table: Input) -> bool:
    return table.unit == "no." or (isinstance(table.allowed, Text) and not table.allowed.choices)


def _by_name(table: Input, other: Case, own: Case) -> Array:
    """A row that the other lacks keeps its own values."""
    rows = {name: row for row, name in enumerate(other.given[table.named_by][:, 0]) if name}
    found = np.array(own.given[table.key])
    for row, name in enumerate(own.given[table.named_by][:, 0]):
        if name in rows:
            found[row] = other.given[table.key][rows[name]]
    return found


def _allowed(cdcm: Case) -> AllowedRevenue:
    return cdcm_of(cdcm.model).allowed


def _corrected(other: Case, own: Case, found: dict[str, Array]) -> dict[str, Array]:
    """The correction term that gives `own` the other's allowed revenue, where versions differ."""
    if own.model.kind != CDCM or own.model.version == other.model.version:
        return {}
    theirs, ours = _allowed(other), _allowed(own)
    given, through = {**own.given, **found}, ours.correction
    gap = Values(other.given)[theirs.total].item() - Values(given)[ours.total].item()
    moved = given[through.table.key] + through.cells * gap / through.pounds
    return {through.table.key: moved} if round(gap, 2) else {}
