"""Chooses the sheet of each table, and its order there."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace

from modelgen.tables.definitions import Fixed, Table, in_order
from modelgen.tables.inputs import Input
from modelgen.tables.outline import Role, Sheet
from modelgen.tables.pointers import by_name

FIXED_INPUTS = "Fixed inputs"
_SHORT = 12  # rows: on an output sheet, such tables come before the long ones


def placed(outline: Sequence[Sheet], in_results: Container[Table]) -> tuple[Sheet, ...]:
    """Each table goes on the sheet of the first step that needs it."""
    homes: dict[Table, str] = {}
    named: set[Table] = set()
    for sheet in outline:
        # A result's tables stay together, so all that they read goes first.
        shown = [table for table in sheet.tables if table in in_results]
        workings = [source for table in shown for source in table.sources]
        roots = [table for table in [*sheet.tables, *workings] if table not in in_results]
        # Row numbers are shown only if a formula still reads them.
        roots = [table for table in roots if table.fixed_positions is None]
        for table in in_order(_with_names(in_order(roots + shown, homes), named), homes):
            if isinstance(table, Input):
                homes[table] = table.sheet
            elif isinstance(table, Fixed) and table not in in_results:
                homes[table] = FIXED_INPUTS
            else:
                homes[table] = sheet.name
    filled = (
        replace(sheet, tables=tuple(table for table, home in homes.items() if home == sheet.name))
        for sheet in outline
    )
    return tuple(sheet for sheet in filled if sheet.tables)


def arranged(sheet: Sheet) -> Sheet:
    """Workings stay in the order of calculation. Short answers lead, and like constants gather."""
    tables = list(sheet.tables)
    if sheet.role is Role.OUTPUTS:
        tables.sort(key=lambda table: table.nominal_height > _SHORT)
    if sheet.role is Role.CALCULATIONS and not sheet.for_pasting:
        tables = _gathered(tables)
    if sheet.name == FIXED_INPUTS:
        axes = [table.rows for table in sheet.tables]
        tables.sort(key=lambda table: (bool(table.rows), axes.index(table.rows), table.shape[1]))
    return replace(sheet, tables=tuple(tables))


def _gathered(tables: list[Table]) -> list[Table]:
    """Each table of one column joins the last like it, if all that it reads stands before that."""
    ordered: list[Table] = []
    for table in tables:
        place = len(ordered)
        for index in reversed(range(len(ordered)) if table.columns is None else ()):
            other = ordered[index]
            if other.columns is None and other.rows == table.rows:
                place = index + 1
                break
            if other in table.sources:
                break
        ordered.insert(place, table)
    return ordered


def _with_names(tables: Iterable[Table], named: set[Table]) -> list[Table]:
    """Row numbers are followed by their names. Those of an input come before its first reader."""
    found: list[Table] = []
    for table in tables:
        inputs = (each for each in table.sources if isinstance(each, Input) and each not in named)
        typed = [each for each in inputs if each.points_to is not None and each.rows == table.rows]
        named.update(typed)
        found += *map(by_name, typed), table
        if table.points_to is not None and not isinstance(table, Input):
            found.append(by_name(table))
    return found
