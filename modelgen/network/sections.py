"""sections.csv: the lengths of line and cable that make up a branch.

These are 4.8, 4.9 and 8.3 of Schedule 17's Annex 1, and 4.8, 4.9 and 7.4 of Schedule 18's.
"""

import math
from collections.abc import Callable
from dataclasses import replace

from modelgen.parsing.folder import NAME, CheckedRow, Column, Folder
from modelgen.tables import NOT_NEGATIVE, POSITIVE, Range

SECTIONS = "sections.csv"

_COST, _QUANTITY, _UNIT_COST = "cost_gbp", "quantity", "unit_cost_gbp"
_SUMMED = ("r_pu", "x_pu", "b_pu")
_RATINGS = ("winter_mva", "summer_mva", "maintenance_mva")
_RULES: dict[str, Callable[[list[float]], float]] = {
    **dict.fromkeys((*_SUMMED, _COST), math.fsum),
    **dict.fromkeys(_RATINGS, min),
}
_TOLERANCE = 0.01
COLUMNS = (
    Column("branch", NAME, required=True),
    Column("section", NAME),
    *(Column(key, Range(-100, 100), "ratio") for key in _SUMMED),
    *(Column(key, POSITIVE) for key in _RATINGS),
    Column(_QUANTITY, NOT_NEGATIVE),
    Column(_UNIT_COST, NOT_NEGATIVE, "£"),
)


def composite_rows(folder: Folder, file: str, columns: tuple[Column, ...]) -> list[CheckedRow]:
    """The branches' rows, with each blank that their sections decide filled in."""
    if not folder.has(SECTIONS):
        return folder.rows(file, columns)
    lenient = tuple(
        replace(each, required=False, default=None) if each.key in _RULES else each
        for each in columns
    )
    rows = folder.rows(file, lenient)
    sections: dict[str, list[CheckedRow]] = {row["branch"].casefold(): [] for row in rows}
    for section in folder.rows(SECTIONS, COLUMNS):
        if (own := folder.find(section, "branch", sections, file)) is not None:
            own.append(_costed(folder, section))
    filled = []
    for row in rows:
        own = sections[row["branch"].casefold()]
        values = {
            each.key: _value(folder, row, each, own) for each in columns if each.key in _RULES
        }
        filled.append(replace(row, values={**row.values, **values}))
    folder.stop_if_refused()
    return filled


def _costed(folder: Folder, section: CheckedRow) -> CheckedRow:
    quantity, unit_cost = section[_QUANTITY], section[_UNIT_COST]
    if (quantity is None) != (unit_cost is None):
        missing = _QUANTITY if quantity is None else _UNIT_COST
        folder.refuse(section, missing, f"this is missing. Give both {_QUANTITY} and {_UNIT_COST}.")
    cost = None if quantity is None or unit_cost is None else quantity * unit_cost
    return replace(section, values={**section.values, _COST: cost})


def _value(folder: Folder, row: CheckedRow, column: Column, sections: list[CheckedRow]) -> object:
    key, typed = column.key, row[column.key]
    given = [each[key] for each in sections if each[key] is not None]
    if not given:
        if typed is None and column.required:
            folder.refuse(row, key, f"this value is missing. Enter it here, or in {SECTIONS}.")
        return row.get(key, column.default)
    for lacking in (each for each in sections if each[key] is None):
        problem = "this is missing, though another section of the branch has it."
        folder.refuse(lacking, _UNIT_COST if key == _COST else key, problem)
    worked = _RULES[key](given)
    if typed is not None and not math.isclose(typed, worked, rel_tol=_TOLERANCE):
        problem = f"the typed {typed:.10g} is used, but the branch's sections give {worked:.10g}."
        folder.warnings.append(str(replace(row.place, column=key).fault(problem)))
    return row.get(key, worked)
