"""The tariffs and sites in order, from the largest rise to the largest fall."""

from typing import NamedTuple

from modelgen.methodology.impact.inputs import ImpactInputs
from modelgen.methodology.impact.payments import POUNDS, Payments, to_the_penny
from modelgen.methodology.impact.structure import COMPARISON, Structure
from modelgen.tables import (
    Expression,
    Member,
    Table,
    across,
    down,
    fixed,
    lookup,
    maximum,
    minimum,
    ranked,
    rounded,
    row_number,
    stack,
    table,
    whole_part,
)

_ROOM = fixed(
    "Room for a row number", "count", COMPARISON, "A sort key ends in five such digits.", 100_000
)
_DUST = fixed("Decimal places before sorting", "count", COMPARISON, "So that halves agree.", 4)
_MOST = fixed("Largest change that is sorted", "%", COMPARISON, "Any beyond it tie.", 1000)


class Ranking(NamedTuple):
    row: Table
    shown: tuple[Table, ...]  # the name, the change in £, in per cent, and for one customer


def rankings(structure: Structure, given: ImpactInputs, paid: Payments) -> tuple[Ranking, Ranking]:
    """The tariffs and sites ranked by the change in pounds, and by the change in per cent."""

    def ranking(by: str, size: Expression) -> Ranking:
        places = down(f"Rank by {by}", structure.rows)
        keys = table(
            f"Sort key by {by}",
            "count",
            COMPARISON,
            "The change as a whole number, then digits that break a tie and tell the row.",
            (rounded(rounded(size, _DUST), 0) + 1) * _ROOM - row_number(structure.rows),
        )
        about = "From the largest down."
        key = table(
            f"Sorted key by {by}", "count", COMPARISON, about, ranked(keys, row_number(places))
        )
        about = "From the key's last digits."
        number = (whole_part(key / _ROOM) + 1) * _ROOM - key
        row = table(f"Row at each rank by {by}", "count", COMPARISON, about, number)
        about = f"From the largest rise in {by} to the largest fall."
        columns = (
            ("Tariff or site", "", given.names),
            ("Change", POUNDS, paid.change),
            ("Change in per cent", "%", paid.percent),
        )
        shown = (
            table(x, unit, COMPARISON, about, lookup(own, row=row)) for x, unit, own in columns
        )
        each = to_the_penny("For one customer", {"Change": lookup(paid.bills[-1], row=row)})
        return Ranking(row, (*shown, each))

    share = maximum(minimum(paid.percent, _MOST), -_MOST)
    return ranking("pounds", paid.change), ranking("per cent", share * _ROOM)


def leaders(ranking: Ranking, title: str, most: int, *, falls: bool) -> tuple[Table, Table]:
    """The first few or the last few: their names, and their figures."""
    names, *figures = ranking.shown
    assert names.rows
    count = min(most, len(names.rows))
    places = down("Rank", (Member(str(number)) for number in range(1, count + 1)))
    sources = [len(names.rows) - 1 - n if falls else n for n in range(count)]
    pairs = list(zip(places, sources, strict=True))
    columns = across(
        "Figure",
        (
            Member("Change", unit="£"),
            Member("Per cent", unit="%"),
            Member("Each", unit=POUNDS, decimals=2),
        ),
    )
    return (
        stack(
            title, "", COMPARISON, "Ranked.", [(p, names.cell(n, 0)) for p, n in pairs], rows=places
        ),
        stack(
            f"{title}: how much",
            "",
            COMPARISON,
            "Each is for one customer.",
            [
                ((place, column), figure.cell(n, 0))
                for place, n in pairs
                for column, figure in zip(columns, figures, strict=True)
            ],
            rows=places,
            columns=columns,
            rounded=True,
        ),
    )
