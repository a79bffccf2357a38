"""Grouping thin residual bands, which the CDCM and the EDCM do by the same rule."""

from typing import NamedTuple

from modelgen.methodology.constants import DUST_DECIMALS, YES_OR_NO
from modelgen.methodology.groupings import (
    GROUPINGS,
    GroupingRules,
    first_that_works,
    grouping_rules,
    joining_upward,
)
from modelgen.methodology.tariffs import Band
from modelgen.tables import (
    Axis,
    Check,
    Citation,
    Expression,
    Input,
    Range,
    Table,
    absolute,
    down,
    equal,
    flag,
    highest,
    input_table,
    lookup,
    names_of,
    pointing_to,
    ratio,
    rounded,
    table,
    total,
    total_where,
    when,
)


class Sharing(NamedTuple):
    """How the residual falls on the bands, to give the size of a difference between readings."""

    per_unit: Expression  # £/year
    units: Table
    payers: Table


class BandGroups(NamedTuple):
    group: Table  # for each band, a number that the bands of its group share
    checks: tuple[Check, ...]


def group_bands(
    bands: Axis[Band],
    sites: Table,
    sharing: Sharing,
    citation: Citation,
    whole_sites: Table | None = None,
) -> BandGroups:
    """Join bands so that no group has too few sites.

    `whole_sites` counts an LDNO's site as one, where `sites` counts it as a fraction.
    """
    rules = grouping_rules(bands, citation)
    imposed = input_table(
        "imposed_band_grouping",
        "Imposed grouping of bands",
        "no.",
        citation,
        "Leave at 0 to group thin bands automatically, or give an order of preference, 1 to 8.",
        Range(0, len(GROUPINGS), whole=True),
        rows=rules.families,
        default=0,
    )
    upward = _switch(
        "thin_bands_join_above",
        "A thin band joins the band above",
        citation,
        "0 takes the first grouping that works, in the order of preference. 1 joins upward.",
    )

    def used(name: str, about: str, automatic: Expression) -> Table:
        return table(name, "no.", citation, about, when(equal(imposed, 0), automatic, imposed))

    counted, other_count = sites, None
    if whole_sites is not None:
        whole = _switch(
            "ldno_sites_count_whole",
            "An LDNO's site counts as one in the test for a thin band",
            citation,
            "0 counts it as the fraction of the tariff that the LDNO pays, as for volumes.",
        )
        counted, other_count = (
            table(title, "sites", citation, about, when(equal(whole, on), whole_sites, sites))
            for title, about, on in (
                ("Sites in the test for a thin band", "With LDNOs' sites as chosen.", 1),
                ("Sites by the other count", "With LDNOs' sites the other way.", 0),
            )
        )
    thin_bands, first = first_that_works(rules, counted)
    joined = joining_upward(rules, counted)
    automatic = when(equal(upward, 1), joined, first)
    chosen = used("Grouping used", "By the reading chosen, unless one is imposed.", automatic)
    chosen = pointing_to(names_of(down("Grouping", GROUPINGS), citation), chosen)
    group = pointing_to(names_of(bands, citation), _group_of_band(rules, chosen))

    other = used(
        "Grouping on the other reading",
        "Unless one is imposed.",
        when(equal(upward, 1), first, joined),
    )
    doubts = [
        Check(
            "Both readings of the rule for thin bands give the same charges",
            "£/year",
            _largest_move(rules, sharing, group, other, ", on the other reading"),
            "The text joins a thin band to the band above, but its order of preference joins it to "
            "the band below. The amount is the most that one site's residual depends on this. "
            f"'{upward.title}' chooses: 0 for the order of preference, 1 for the band above.",
            warning=True,
            problem="The charges depend on how the rule for thin bands is read",
        )
    ]
    if other_count is not None:
        suffix = ", by the other count"
        recounted = when(
            equal(upward, 1),
            joining_upward(rules, other_count, suffix),
            first_that_works(rules, other_count, suffix)[1],
        )
        other = used("Grouping by the other count", "Unless one is imposed.", recounted)
        doubts.append(
            Check(
                "Both ways to count LDNOs' sites give the same charges",
                "£/year",
                _largest_move(rules, sharing, group, other, suffix),
                "A band is thin only if an LDNO's site counts as a fraction. The amount is the "
                f"most that one site's residual depends on this. '{whole.title}' chooses: 0 for a "
                "fraction, 1 for a whole site.",
                warning=True,
                problem="The charges depend on how LDNOs' sites are counted",
            )
        )
    return BandGroups(group, (*_checks(thin_bands, automatic, chosen), *doubts))


def _switch(key: str, title: str, citation: Citation, about: str) -> Input:
    return input_table(key, title, "flag", citation, about, YES_OR_NO, default=0)


def _group_of_band(rules: GroupingRules, chosen: Table, suffix: str = "") -> Table:
    citation, family, leaders = chosen.citation, rules.family, rules.leaders
    grouping = table(
        f"Grouping that applies to the band{suffix}",
        "no.",
        citation,
        "A band outside the sets of four always stands alone.",
        when(equal(family, 0), 1, lookup(chosen, row=family)),
    )
    return table(
        f"Group of the band{suffix}",
        "no.",
        citation,
        "The row of its lowest band. The bands of a group share one residual charge.",
        lookup(leaders, column=grouping),
    )


def _largest_move(
    rules: GroupingRules, sharing: Sharing, group: Table, grouping: Table, suffix: str
) -> Expression:
    """The most that a site's residual would change under another grouping."""
    other = _group_of_band(rules, grouping, suffix)

    def per_site(by: Table, title: str) -> Table:
        units, payers = (total_where(each, by, by) for each in (sharing.units, sharing.payers))
        about = "Over the band's group."
        return table(title + suffix, sharing.units.unit, by.citation, about, ratio(units, payers))

    now, then = per_site(group, "Units for each site now"), per_site(other, "Units for each site")
    move = absolute(sharing.per_unit * (then - now))
    return highest(
        table(
            f"Change in a site's residual{suffix}",
            "£/year",
            group.citation,
            "Its size, before any floor. Zero for a band with no site.",
            when(sharing.payers > 0, rounded(move, DUST_DECIMALS), 0),
        )
    )


def _checks(thin_bands: Table, automatic: Expression, chosen: Table) -> tuple[Check, ...]:
    citation = chosen.citation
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
        "1 where the imposed grouping is not that of the rule.",
        flag(~equal(chosen, automatic)),
    )
    return (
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
            "Its four bands are joined.",
            warning=True,
            problem="A set of bands has fewer than two sites",
        ),
        Check(
            "Bands are grouped in the order of preference",
            "",
            total(overruled),
            "The imposed grouping is not that of the rule. Set it to 0 to follow the rule.",
            warning=True,
            problem="Bands are grouped out of the order of preference",
        ),
    )
