"""The residual charging band of each site, and the limits of the bands (¶18.18)."""

from typing import NamedTuple

from modelgen.methodology.band_thresholds import Limits
from modelgen.methodology.constants import YES_OR_NO
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.row_checks import oddity, refusal
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.tariffs import Band
from modelgen.tables import (
    AS_PUBLISHED,
    UNCITED,
    Check,
    Expression,
    Input,
    Member,
    Range,
    Table,
    across,
    add_up,
    down,
    equal,
    fixed,
    flag,
    is_given,
    lookup,
    table,
    when,
)

BANDS = down("Charging band", (Band(f"Band {n}", family=Member("EHV")) for n in (1, 2, 3, 4)))
BANDING = cite_17_and_18("18.18")

_ABOVE, _UP_TO = Member("Above"), Member("Up to and including")
_MARGIN = fixed(
    "Margin around a band's limits",
    "%",
    UNCITED,
    "A site keeps its band when its capacity changes, so only a larger gap draws a warning.",
    0.5,
)


class SiteBands(NamedTuple):
    inputs: tuple[Input, ...]
    band: Table
    checks: tuple[Check, ...]


def site_bands(sites: Sites, capacity: Capacities, limits: Limits) -> SiteBands:
    typed = sites.list.column(
        "residual_band",
        "Residual charging band",
        "no.",
        BANDING,
        "1 to 4 for a final demand site, and 0 for any other.",
        Range(0, len(BANDS), whole=True),
        optional=True,
    )
    is_new = sites.list.column(
        "band_from_capacity",
        "Band follows import capacity",
        "flag",
        AS_PUBLISHED,
        "1 for a new final demand site, whose band may then be left blank.",
        YES_OR_NO,
    )
    edges = (0, *limits, None)
    bounds = fixed(
        "Import capacity of the sites in each band",
        "kVA",
        AS_PUBLISHED,
        "For this model version's charging year. Schedule 32 sets them for the whole country.",
        lambda band, edge: edges[BANDS.index(band) + (edge == _UP_TO)],
        rows=BANDS,
        columns=across("Limit", [_ABOVE, _UP_TO]),
    )
    about = "As entered."
    kva = table("Import capacity for banding", "kVA", AS_PUBLISHED, about, sites.import_capacity)
    by_capacity = table(
        "Band that the import capacity is in",
        "no.",
        AS_PUBLISHED,
        "A band includes its upper limit.",
        1 + add_up(flag(kva > bounds[each, _UP_TO]) for each in BANDS.members[:-1]),
    )
    band = table(
        "Residual charging band, as used",
        "no.",
        BANDING,
        "As entered or, for a new site, by its capacity.",
        when(is_given(typed), typed, is_new * by_capacity),
    )
    too_large = (band < by_capacity) & (kva > (1 + _MARGIN) * of_band(bounds[_UP_TO], band))
    too_small = (kva > 0) & (kva < (1 - _MARGIN) * of_band(bounds[_ABOVE], band))
    checks = (
        refusal(
            "importing site without a band",
            (kva > 0) & ~is_given(typed) & equal(is_new, 0),
            typed,
            "Enter 1 to 4 for a final demand site, or 0 for any other. For a new final demand "
            f"site, set '{is_new.title}' to 1 instead.",
        ),
        refusal(
            "band without a site",
            equal(capacity.names.in_use, 0) & (band > 0),
            typed,
            "Name the site, or clear its row.",
        ),
        oddity(
            "site far outside its band",
            (band > 0) & (too_large | too_small),
            BANDING,
            "Its import capacity is over 50% beyond the band's limits, which are on Fixed inputs. "
            "Check the band: it sets the site's fixed charge.",
        ),
        oddity(
            "new site in a band other than that of its capacity",
            equal(is_new, 1) & ~equal(band, by_capacity),
            BANDING,
            "The typed band is used. Clear it to follow the capacity.",
        ),
    )
    return SiteBands((typed, is_new), band, checks)


def of_band(by_band: Expression, band: Table) -> Expression:
    """Zero for a site that is in no band."""
    return when((band >= 1) & (band <= len(BANDS)), lookup(by_band, row=band), 0)
