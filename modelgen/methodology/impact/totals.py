"""The impact added up: in all, by customer group, by cause, and for each area side by side."""

from dataclasses import replace
from typing import NamedTuple

from modelgen.methodology.constants import POUNDS_PER_MILLION
from modelgen.methodology.impact.inputs import BEFORE, ImpactInputs
from modelgen.methodology.impact.payments import POUNDS, Payments, growth
from modelgen.methodology.impact.structure import (
    COMPARISON,
    HOUSEHOLDS,
    WITH_TYPICAL_BILLS,
    Structure,
)
from modelgen.methodology.millions import MILLIONS
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import (
    AnyAxis,
    Expression,
    Member,
    Table,
    across,
    down,
    equal,
    line,
    ratio,
    row_number,
    stack,
    statement,
    table,
    total,
    total_where,
    when,
)

CHANGE, SHARE = Member("Change", unit=MILLIONS), Member("Per cent", unit="%")
IN_BILL = Member("Change in bill", unit=POUNDS)
_AMOUNTS = Member("Before", unit=MILLIONS), Member("After", unit=MILLIONS), CHANGE, SHARE
_BILLS = Member("Bill before", unit=POUNDS), Member("Bill after", unit=POUNDS), IN_BILL


class Totals(NamedTuple):
    revenue: Table
    by_group: Table
    by_cause: Table


def totals(structure: Structure, given: ImpactInputs, paid: Payments) -> Totals:
    groups = structure.groups
    by_group = _added_up(
        "Impact by customer group",
        "At the new volumes. A bill is the group's average for one MPAN or site.",
        paid,
        groups,
        given.group,
        given.group,
    )
    typical = [
        [group in WITH_TYPICAL_BILLS or x in _AMOUNTS for x in _columns(True)] for group in groups
    ]
    by_group = replace(by_group, applies=by_group.applies & typical)
    return Totals(_revenue(given, paid), by_group, _by_cause(structure, given, paid))


def side_by_side(
    structure: Structure, tariffs: TariffList | None, given: ImpactInputs, paid: Payments
) -> tuple[Table, ...]:
    """The table of the areas' totals comes first."""
    areas, numbers = structure.areas, row_number(structure.areas)
    about = "At the new volumes." + " The bill is the average household's." * bool(tariffs)
    homes = None
    if tariffs:
        homes = table(
            "Area of a household's tariff",
            "count",
            COMPARISON,
            "0 for any other row.",
            when(equal(given.group, structure.groups.index(HOUSEHOLDS) + 1), given.area, 0),
        )
    by_area = _added_up("Impact by area", about, paid, areas, given.area, homes)
    in_all = total_where(given.causes, given.area, numbers) / POUNDS_PER_MILLION
    causes = table("Causes by area", MILLIONS, COMPARISON, "For all customers.", in_all)
    if tariffs is None or homes is None:
        return by_area, causes
    each = ratio(*(total_where(x, homes, numbers) for x in (given.causes, paid.customers)))
    of_homes = table("Causes by area, for a household", POUNDS, COMPARISON, "On its bill.", each)
    rows, columns, size = tariffs.published, across("Area", areas), len(tariffs.published)
    runs = [
        replace(structure.rows, members=structure.rows.members[start : start + size])
        for start in range(0, size * len(areas), size)
    ]
    by_tariff = (
        stack(
            title,
            source.unit,
            COMPARISON,
            "For each tariff and area, at the new volumes.",
            [(area, source[run].renamed(rows)) for area, run in zip(columns, runs, strict=True)],
            rows=rows,
            columns=columns,
        )
        for title, source in (
            ("Change in per cent, by tariff", paid.percent),
            ("Change in the typical bill, by tariff", paid.bills[-1]),
            ("Change for all customers, by tariff", paid.change),
        )
    )
    return by_area, causes, of_homes, *by_tariff


def _columns(with_bills: bool) -> AnyAxis:
    return across("Figure", (*_AMOUNTS, *_BILLS * with_bills))


def _added_up(
    title: str, about: str, paid: Payments, rows: AnyAxis, keys: Table, billed: Table | None
) -> Table:
    """`keys` number the row that each payment goes to, and `billed` each that a bill is of."""

    def added(source: Table, by: Table) -> Expression:
        return total_where(source, by, row_number(rows))

    amounts = paid.before, paid.after, paid.change
    before, after, change = (added(each, keys) for each in amounts)
    figures = [*(x / POUNDS_PER_MILLION for x in (before, after, change)), growth(change, before)]
    if billed is not None:
        figures += (ratio(added(x, billed), added(paid.customers, billed)) for x in amounts)
    columns = _columns(billed is not None)
    parts = zip(columns, figures, strict=True)
    return stack(title, "", COMPARISON, about, parts, rows=rows, columns=columns)


def _revenue(given: ImpactInputs, paid: Payments) -> Table:
    old, before = total(given.revenue[BEFORE]), total(paid.before)
    figures = (
        ("Old revenue, on the old volumes", old, True),
        ("Change in volumes", before - old, False),
        ("Before: old charges, new volumes", before, True),
        ("The impact: change in charges", total(paid.change), False),
        ("After: new charges, new volumes", total(paid.after), True),
    )
    return statement(
        "Revenue",
        MILLIONS,
        COMPARISON,
        "The impact is the change in revenue at the new volumes.",
        (line(label, x / POUNDS_PER_MILLION, is_total=is_total) for label, x, is_total in figures),
    )


def _by_cause(structure: Structure, given: ImpactInputs, paid: Payments) -> Table:
    causes = structure.causes
    parts: list[tuple[tuple[Member, Member], Expression]] = [
        ((cause, CHANGE), total(given.causes[cause]) / POUNDS_PER_MILLION) for cause in causes
    ]
    if structure.has_tariffs:
        homes = structure.groups.index(HOUSEHOLDS) + 1
        count = total_where(paid.customers, given.group, homes)
        parts += (
            ((cause, IN_BILL), ratio(total_where(given.causes[cause], given.group, homes), count))
            for cause in causes
        )
    return stack(
        "Why charges moved",
        "",
        COMPARISON,
        "For all customers" + ", and on the average household's bill" * structure.has_tariffs + ".",
        parts,
        rows=down("Cause", causes),
        columns=across("Figure", [CHANGE, *[IN_BILL] * structure.has_tariffs]),
        totalled=True,
    )
