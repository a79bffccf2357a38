"""All the discounts as one list."""

from dataclasses import dataclass

from modelgen.methodology.cdcm.customer_inputs import DISCOUNTS
from modelgen.methodology.ldno_boundaries import BOUNDARIES, END_USER_CLASSES
from modelgen.methodology.levels import CIRCUITS_HV, CIRCUITS_LV, SUBSTATIONS_HV_LV
from modelgen.tables import Expression, Member, Result, Table, cite, down, fixed, stack

_SUPPLIES = {CIRCUITS_LV: "LV", SUBSTATIONS_HV_LV: "LV Sub", CIRCUITS_HV: "HV"}
_DISCOUNTS = cite(29, "40–46")


@dataclass(frozen=True)
class _Row(Member):
    use: str
    boundary: str
    end_user: str


def discount_list(cdcm: Table, edcm: Table) -> Result:
    cells: dict[_Row, Expression] = {}
    for (boundary, supply), discount in DISCOUNTS.items():
        cells[_Row(discount.name, "CDCM", boundary, _SUPPLIES[supply])] = cdcm[discount]
    for place in reversed(BOUNDARIES.members):
        for user in END_USER_CLASSES:
            row = _Row(f"LDNO {place.name}: {user.name}", "EDCM", place.name, user.name)
            cells[row] = edcm[place, user]
    rows = down("LDNO discount", cells)
    tables = (
        fixed("Use", "", _DISCOUNTS, "The model that applies it.", lambda r: r.use, rows=rows),
        fixed("Boundary", "", _DISCOUNTS, "With the LDNO.", lambda r: r.boundary, rows=rows),
        fixed(
            "End user", "", _DISCOUNTS, "On the LDNO's network.", lambda r: r.end_user, rows=rows
        ),
        stack("Discount", "%", _DISCOUNTS, "Not rounded.", cells.items(), rows=rows),
    )
    return Result("Discounts", tables, ("use", "boundary", "end_user", "discount"))
