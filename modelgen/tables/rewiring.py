"""Applying the same definitions to other tables."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from modelgen.tables.axes import DefinitionError
from modelgen.tables.definitions import Block, Calculation, Table, in_order
from modelgen.tables.expressions import Expression


def rewire(
    roots: Iterable[Table],
    swaps: Mapping[Table, Table],
    retitle: Callable[[str], str] = str,
    adapt: Callable[[Expression], Expression] = lambda formula: formula,
) -> dict[Table, Table]:
    """Copy each table that `roots` need and that depends on a swapped one, to read the new one.

    Each formula goes through `adapt` first.
    Returns what each table has become. Those that are missing are unaffected.
    """
    for old, new in swaps.items():
        if (old.shape, old.kind) != (new.shape, new.kind):
            raise DefinitionError(f"'{new.title}' cannot stand in for '{old.title}'")
    become = dict(swaps)
    for table in in_order(roots, swaps):
        if isinstance(table, Calculation) and any(each in become for each in table.sources):
            blocks = tuple(
                Block(block.rows, block.columns, adapt(block.expression).rewired(become))
                for block in table.blocks
            )
            names = table.points_to
            names = None if names is None else become.get(names, names)
            title = retitle(table.title)
            become[table] = replace(table, title=title, blocks=blocks, points_to=names)
    return become
