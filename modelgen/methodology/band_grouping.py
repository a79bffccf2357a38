"""Grouping thin residual bands, which the CDCM and the EDCM do by the same rule."""

from dataclasses import dataclass

from modelgen.methodology.constants import DUST_DECIMALS
from modelgen.methodology.tariffs import Band
from modelgen.tables import (
    Axis,
    Check,
    Citation,
    Member,
    Range,
    Table,
    across,
    down,
    equal,
    fixed,
    flag,
    highest,
    input_table,
    lookup,
    lowest,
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


@dataclass(frozen=True)
class BandGroups:
    group: Table  # for each band, a number that the bands of its group share
    checks: tuple[Check, ...]


def group_bands(bands: Axis[Band], sites: Table, citation: Citation) -> BandGroups:
    """Take the first grouping, in order of preference, that leaves no group with too few sites."""
    families = down("Set of bands", dict.fromkeys(band.family for band in bands if band.family))

    def leader(band: Band, grouping: Grouping) -> int:
        if band.family is None:
            return bands.index(band) + 1
        kin = [each for each in bands if each.family == band.family]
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
    imposed = input_table(
        "imposed_band_grouping",
        "Imposed grouping of bands",
        "no.",
        citation,
        "Leave at 0 to group thin bands automatically, or give an order of preference, 1 to 8.",
        Range(0, len(GROUPINGS), whole=True),
        rows=families,
        default=0,
    )

    group_sites = table(
        "Sites in each band's group under each grouping",
        "sites",
        citation,
        "The sites of all the bands that would share the group.",
        rounded(total_where(sites, leaders, leaders), DUST_DECIMALS),
        applies=lambda band, _: band.family is not None,
    )
    thin = table(
        "Bands left in a thin group",
        "flag",
        citation,
        "1 where the group would have too few sites.",
        flag(group_sites < fewest),
        applies=lambda band, _: band.family is not None,
    )
    thin_bands = table(
        "Thin bands under each grouping",
        "count",
        citation,
        "A grouping works where this is zero.",
        total_where(thin, family, row_number(families)),
    )
    candidates = table(
        "Groupings that work",
        "no.",
        citation,
        "The grouping's order of preference if it works, otherwise that of the last grouping.",
        when(equal(thin_bands, 0), preference, highest(preference)),
    )
    automatic = table(
        "First grouping that works",
        "no.",
        citation,
        "All four bands are joined if none works.",
        lowest(candidates, over=GROUPINGS),
    )
    chosen = table(
        "Grouping used",
        "no.",
        citation,
        "The first that works, unless another is imposed.",
        when(equal(imposed, 0), automatic, imposed),
    )
    too_few = table(
        "Thin even when all are joined",
        "flag",
        citation,
        "1 where the four bands have too few sites between them.",
        flag(thin_bands[GROUPINGS.members[-1]] > 0),
    )
    left_thin = table(
        "Thin under the imposed grouping",
        "flag",
        citation,
        "1 where the grouping used leaves a thin group that another would not.",
        flag(equal(too_few, 0) & (lookup(thin_bands, column=chosen) > 0)),
    )
    overruled = table(
        "Order of preference overruled",
        "flag",
        citation,
        "1 where the imposed grouping is not the first that works.",
        flag(~equal(chosen, automatic)),
    )
    grouping = table(
        "Grouping that applies to the band",
        "no.",
        citation,
        "A band outside the sets of four always stands alone.",
        when(equal(family, 0), 1, lookup(chosen, row=family)),
    )
    group = table(
        "Group of the band",
        "no.",
        citation,
        "Bands with the same number share one residual charge.",
        lookup(leaders, column=grouping),
    )
    checks = (
        Check(
            "No group of bands is thin",
            "",
            total(left_thin),
            "The imposed grouping leaves fewer than two sites in a group. Set it to 0.",
        ),
        Check(
            "Each set of bands has two sites",
            "",
            total(too_few),
            "A set of four bands has fewer than two sites in all, so the four are joined.",
            warning=True,
        ),
        Check(
            "Bands are grouped in the order of preference",
            "",
            total(overruled),
            "The imposed grouping is not the first that works. Set it to 0 to follow the rule.",
            warning=True,
        ),
    )
    return BandGroups(group, checks)
