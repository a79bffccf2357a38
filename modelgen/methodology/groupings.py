"""The eight ways to join four residual bands, and the two rules for choosing among them."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from modelgen.methodology.constants import DUST_DECIMALS
from modelgen.methodology.tariffs import Band
from modelgen.tables import (
    Axis,
    Citation,
    Expression,
    Member,
    Table,
    across,
    down,
    equal,
    fixed,
    flag,
    highest,
    lookup,
    lowest,
    minimum,
    positions,
    rounded,
    row_number,
    table,
    total,
    total_where,
    when,
)


@dataclass(frozen=True, kw_only=True)
class Grouping(Member):
    leaders: tuple[int, int, int, int]  # for each of bands 1 to 4, the lowest band of its group


GROUPINGS = across(
    "Grouping",
    [
        Grouping("1, 2, 3, 4", leaders=(1, 2, 3, 4)),
        Grouping("1+2, 3, 4", leaders=(1, 1, 3, 4)),
        Grouping("1, 2+3, 4", leaders=(1, 2, 2, 4)),
        Grouping("1, 2, 3+4", leaders=(1, 2, 3, 3)),
        Grouping("1+2, 3+4", leaders=(1, 1, 3, 3)),
        Grouping("1+2+3, 4", leaders=(1, 1, 1, 4)),
        Grouping("1, 2+3+4", leaders=(1, 2, 2, 2)),
        Grouping("1+2+3+4", leaders=(1, 1, 1, 1)),
    ],
)


_PLACES = across("Band of the set", (Member(f"Band {number}") for number in (1, 2, 3, 4)))


class GroupingRules(NamedTuple):
    families: Axis[Member]
    family: Table  # by band; 0 for one that always stands alone
    members: Table  # by family: the rows of its bands
    leaders: Table
    preference: Table
    by_breaks: Table
    fewest: Table


def grouping_rules(bands: Axis[Band], citation: Citation) -> GroupingRules:
    families = down("Set of bands", dict.fromkeys(band.family for band in bands if band.family))

    def kin_of(family: Member) -> list[Band]:
        return [each for each in bands if each.family == family]

    def leader(band: Band, grouping: Grouping) -> int:
        if band.family is None:
            return bands.index(band) + 1
        kin = kin_of(band.family)
        return bands.index(kin[grouping.leaders[kin.index(band)] - 1]) + 1

    leaders = fixed(
        "Group of each band under each grouping",
        "no.",
        citation,
        "A group goes by the row number of its lowest band.",
        leader,
        rows=bands,
        columns=GROUPINGS,
    )
    preference = fixed(
        "Order of preference of the groupings",
        "no.",
        citation,
        "The lowest number that works is used.",
        lambda grouping: GROUPINGS.index(grouping) + 1,
        columns=GROUPINGS,
    )
    fewest = fixed(
        "Fewest sites in a group", "sites", citation, "A smaller band must join another.", 2
    )
    family = positions("Set that each band is in", citation, bands, families, lambda b: b.family)
    members = fixed(
        "Row of each band of the set",
        "no.",
        citation,
        "From the lowest band up.",
        lambda each, place: bands.index(kin_of(each)[_PLACES.index(place)]) + 1,
        rows=families,
        columns=_PLACES,
    )
    coded = {
        Member(f"Code {code}"): each for code, each in sorted((_breaks(x), x) for x in GROUPINGS)
    }
    by_breaks = fixed(
        "Grouping with each pattern of breaks",
        "no.",
        citation,
        "The code is 1, plus 1, 2 and 4 for a group that ends with band 1, 2 and 3.",
        lambda code: GROUPINGS.index(coded[code]) + 1,
        columns=across("Pattern of breaks", coded),
    )
    return GroupingRules(families, family, members, leaders, preference, by_breaks, fewest)


def _breaks(grouping: Grouping) -> int:
    return 1 + sum(
        1 << at for at, (low, high) in enumerate(pairwise(grouping.leaders)) if low != high
    )


def first_that_works(rules: GroupingRules, sites: Table, suffix: str = "") -> tuple[Table, Table]:
    """The thin bands under each grouping, and the first grouping that has none."""
    citation, leaders, preference = rules.leaders.citation, rules.leaders, rules.preference
    group_sites = table(
        f"Sites in each band's group under each grouping{suffix}",
        "sites",
        citation,
        "The sites of all the bands that would share the group.",
        rounded(total_where(sites, leaders, leaders), DUST_DECIMALS),
        applies=lambda band, _: band.family is not None,
    )
    thin = table(
        f"Bands left in a thin group{suffix}",
        "flag",
        citation,
        "1 where the group would have too few sites.",
        flag(group_sites < rules.fewest),
        applies=lambda band, _: band.family is not None,
    )
    thin_bands = table(
        f"Thin bands under each grouping{suffix}",
        "count",
        citation,
        "A grouping works where this is zero.",
        total_where(thin, rules.family, row_number(rules.families)),
    )
    candidates = table(
        f"Groupings that work{suffix}",
        "no.",
        citation,
        "The grouping's order of preference if it works, otherwise that of the last grouping.",
        when(equal(thin_bands, 0), preference, highest(preference)),
    )
    automatic = table(
        f"First grouping that works{suffix}",
        "no.",
        citation,
        "All four bands are joined if none works.",
        lowest(candidates, over=GROUPINGS),
    )
    return thin_bands, automatic


def joining_upward(rules: GroupingRules, sites: Table, suffix: str = "") -> Table:
    """The grouping in which a thin band joins the one above, and a thin top group the one below."""
    citation = rules.leaders.citation
    counts = table(
        f"Sites in each band of the set{suffix}",
        "sites",
        citation,
        "From the lowest band up.",
        lookup(sites, row=rules.members),
    )
    code: Expression | int = 1
    gathered: Expression = counts[_PLACES.members[0]]
    for number, above in enumerate(_PLACES.members[1:], start=1):
        higher = across(_PLACES.name, _PLACES.members[number:])
        rest = total(counts[higher], over=higher)
        ends = table(
            f"A group ends with band {number}{suffix}",
            "flag",
            citation,
            "1 if it has gathered enough sites, and there are enough above it.",
            flag(rounded(minimum(gathered, rest), DUST_DECIMALS) >= rules.fewest),
        )
        code = code + 2 ** (number - 1) * ends
        gathered = counts[above] + (1 - ends) * gathered
    return table(
        f"Grouping that joins thin bands upward{suffix}",
        "no.",
        citation,
        "A thin band joins the band above, and a thin group at the top the one below.",
        lookup(rules.by_breaks, column=code),
    )
