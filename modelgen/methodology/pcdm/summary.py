"""All the discounts as one list, and the PCDM on one page."""

from collections.abc import Sequence
from dataclasses import dataclass

from modelgen.methodology.cdcm.customer_inputs import DISCOUNTS
from modelgen.methodology.ldno_boundaries import BOUNDARIES, END_USER_CLASSES
from modelgen.methodology.levels import CIRCUITS_HV, CIRCUITS_LV, SUBSTATIONS_HV_LV
from modelgen.methodology.millions import in_millions
from modelgen.methodology.pcdm.allocation import Allocation, Revenue
from modelgen.methodology.pcdm.inputs import ALLOWED_REVENUE
from modelgen.tables import (
    Chart,
    Expression,
    Member,
    Result,
    Summary,
    Table,
    across,
    cite,
    down,
    fixed,
    stack,
)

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


def pcdm_summary(
    revenue: Revenue, allocations: Sequence[Allocation], cdcm: Table, edcm: Table
) -> Summary:
    """The PCDM on one page. `allocations` are those for the CDCM and for the EDCM."""
    shares = _shares(allocations)
    rows = (
        (cdcm, Chart("Discounts for LV and HV boundaries", cdcm, shape="bar")),
        (edcm,),
        (Chart("Discounts for HVplus and higher boundaries", edcm, shape="column"),),
        (shares, Chart("Each level's share of revenue per unit", shares, shape="bar")),
        (_revenue(revenue),),
    )
    return Summary("PCDM summary", rows)


def _shares(allocations: Sequence[Allocation]) -> Table:
    def column(use: Member, allocation: Allocation) -> Table:
        by_level = allocation.by_level
        assert by_level.columns is not None
        parts = {Member(level.name): by_level[level] for level in by_level.columns}
        parts[Member("Not shared")] = allocation.not_shared.as_operand()
        title, about = f"Shares of revenue per unit ({use.name})", "Set out by level."
        return stack(title, "%", by_level.citation, about, parts.items(), rows=down("Level", parts))

    uses = across("Use", map(Member, ("CDCM", "EDCM")))
    columns = list(map(column, uses, allocations))
    return stack(
        "Shares of revenue per unit",
        "%",
        cite(29, "28"),
        "A discount is the share of the levels that the LDNO provides.",
        zip(uses, columns, strict=True),
        rows=columns[0].rows,
        columns=uses,
        totalled=True,
    )


def _revenue(revenue: Revenue) -> Table:
    figures = (
        ("Total allowed revenue", ALLOWED_REVENUE, True),
        ("Less incentives and exit charges", revenue.to_share - ALLOWED_REVENUE, False),
        ("Revenue to share", revenue.to_share, True),
        ("Further revenue, from connections", revenue.further, False),
    )
    return in_millions(
        "The revenue that is shared between levels",
        cite(29, "21–23"),
        "Of the 2005 price control. Only its proportions reach the discounts.",
        figures,
    )
