"""Weighted averages: for hybrid groups, hybrid nodes, and sites on several nodes."""

from typing import NamedTuple

from modelgen.methodology.lists import NamedList
from modelgen.tables import (
    AnyAxis,
    Citation,
    Expression,
    Input,
    Table,
    count_where,
    lookup,
    ratio,
    row_number,
    table,
    total_where,
    when,
)


class Blend(NamedTuple):
    """A list of parts, each of which gives a share of a `member` to a `whole`."""

    wholes: AnyAxis
    whole: Input
    member: Input
    shares: Table

    def average(self, source: Table) -> Expression:
        """Zero for a whole with no parts. Member 0 stands for nothing, and counts as zero."""
        weighted = table(
            f"{source.title}, weighted",
            source.unit,
            self.shares.citation,
            "Each part's value times its share.",
            when(self.member > 0, self.shares * lookup(source, row=self.member), 0),
        )
        return total_where(weighted, self.whole, row_number(self.wholes))


def blend(
    wholes: NamedList,
    whole: Input,
    member: Input,
    weights: Table,
    citation: Citation,
    title: str = "Share of each part",
) -> Blend:
    about, summed = "Over all the parts of its whole.", total_where(weights, whole, whole)
    all_parts = table(f"{title}: total weight", weights.unit, citation, about, summed)
    shares = table(
        title,
        "%",
        citation,
        "Its weight over that of all the parts. Equal shares if all the weights are zero.",
        ratio(weights, all_parts, 1 / count_where(whole, whole)),
    )
    return Blend(wholes.rows, whole, member, shares)
