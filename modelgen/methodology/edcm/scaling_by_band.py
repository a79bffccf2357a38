"""The residual as a fixed charge for each band of final demand sites (¶18.18)."""

from modelgen.methodology.band_grouping import group_bands
from modelgen.methodology.constants import HOURS_PER_DAY, PENCE_PER_POUND
from modelgen.methodology.edcm.row_checks import oddity, refusal
from modelgen.methodology.edcm.scaling import ADDER_SHARE, Drivers, Scaling
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import DAYS
from modelgen.methodology.tariffs import Band
from modelgen.tables import (
    NOT_NEGATIVE,
    Expression,
    Member,
    Range,
    Table,
    down,
    equal,
    is_given,
    lookup,
    ratio,
    row_number,
    table,
    total,
    total_where,
    when,
)

BANDS = down("Charging band", (Band(f"Band {n}", family=Member("EHV")) for n in (1, 2, 3, 4)))
_BANDING = cite_17_and_18("18.18")


def by_band(drivers: Drivers) -> Scaling:
    sites, capacity = drivers.sites, drivers.capacity
    band = sites.list.column(
        "residual_band",
        "Residual charging band",
        "no.",
        _BANDING,
        "1 to 4 for a final demand site, and 0 for any other.",
        Range(0, len(BANDS), whole=True),
        required=True,
        optional=True,
    )
    consumption = sites.list.column(
        "annual_consumption",
        "Import consumption in a full year",
        "kWh",
        _BANDING,
        "The model scales it down for a part year. It is ignored in band 0.",
        NOT_NEGATIVE,
    )

    def in_band(title: str, unit: str, about: str, by_site: Table) -> Table:
        return table(title, unit, _BANDING, about, total_where(by_site, band, row_number(BANDS)))

    count = in_band(
        "Final demand sites in the band",
        "sites",
        "A site connected for part of the year counts as that fraction.",
        capacity.year_share,
    )
    groups = group_bands(BANDS, count, _BANDING)
    share = table(
        "Share of the band's charge that the site pays",
        "%",
        cite_17_and_18("26.11"),
        "The LDNO factor applies to a fifth of it.",
        1 - ADDER_SHARE * (1 - drivers.costs.ldno_factor),
    )
    weight = table(
        "Weight of the site in its band",
        "sites",
        _BANDING,
        "The share of a full year's charge that it pays.",
        share * capacity.year_share,
    )
    units = table(
        "Weighted consumption", "kWh", _BANDING, "By the same weight.", weight * consumption
    )
    band_units = in_band("Consumption of the band", "kWh", "Weighted.", units)
    band_weight = in_band("Charges paid in the band", "sites", "The sum of the weights.", weight)

    def in_group(by_band: Table) -> Expression:
        return total_where(by_band, groups.group, groups.group)

    revenue = table(
        "Residual of the band's group",
        "£/year",
        _BANDING,
        "In proportion to consumption.",
        drivers.residual * ratio(in_group(band_units), total(band_units)),
    )
    group_weight = table(
        "Charges paid in the band's group",
        "sites",
        _BANDING,
        "Over the bands that are joined.",
        in_group(band_weight),
    )
    rate = table(
        "Residual fixed charge of the band",
        "p/day",
        _BANDING,
        "Shared equally among the group's sites. It has no floor.",
        ratio(PENCE_PER_POUND * revenue / DAYS, group_weight),
    )
    charge = table(
        "Residual fixed charge",
        "p/day",
        cite_17_and_18("18.18, 18.21A"),
        "Zero for a site that is not final demand.",
        when((band >= 1) & (band <= len(BANDS)), share * lookup(rate, row=band), 0),
    )
    named = equal(capacity.names.in_use, 1)
    checks = (
        refusal(
            "importing site without a band",
            (sites.import_capacity > 0) & ~is_given(band),
            band,
            "Enter 1 to 4 for a final demand site, or 0 for any other.",
        ),
        refusal(
            "band without a site", ~named & (band > 0), band, "Name the site, or clear its row."
        ),
        oddity(
            "final demand site without import",
            (band > 0) & equal(sites.import_capacity * consumption, 0),
            _BANDING,
            "A site in a band has no import capacity or no consumption. It pays the band's charge.",
        ),
        oddity(
            "consumption beyond the site's capacity",
            (band > 0) & (consumption > sites.import_capacity * HOURS_PER_DAY * DAYS),
            _BANDING,
            "A site uses more kWh than its capacity can carry, which moves every band's charge.",
        ),
    )
    return Scaling(
        (band, consumption),
        {"band_residual_charges": rate},
        bands=(count, groups),
        on_fixed=(charge,),
        checks=checks,
    )
