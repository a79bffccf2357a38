"""The residual as a fixed charge for each band of final demand sites (¶18.18)."""

from modelgen.methodology.band_grouping import Sharing, group_bands
from modelgen.methodology.band_thresholds import THRESHOLDS
from modelgen.methodology.constants import HOURS_PER_DAY, PENCE_PER_POUND, YES_OR_NO
from modelgen.methodology.edcm.bands import BANDING, BANDS, of_band, site_bands
from modelgen.methodology.edcm.inputs import SUPER_RED_HOURS
from modelgen.methodology.edcm.row_checks import oddity
from modelgen.methodology.edcm.scaling import ADDER_SHARE, Drivers, Scaling
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import DAYS
from modelgen.tables import (
    AS_PUBLISHED,
    NOT_NEGATIVE,
    Check,
    Expression,
    Table,
    equal,
    flag,
    input_table,
    ratio,
    row_number,
    sizes,
    table,
    total,
    total_where,
    when,
)

ON_CAPACITY = input_table(
    "negative_residual_on_capacity",
    "A negative residual comes off capacity charges",
    "flag",
    AS_PUBLISHED,
    "0 follows the methodology. 1 shares a band's negative residual by kVA, as some DNOs have.",
    YES_OR_NO,
    default=0,
)


def by_band(drivers: Drivers) -> Scaling:
    sites, capacity = drivers.sites, drivers.capacity
    banded = site_bands(sites, capacity, THRESHOLDS[drivers.model_version].ehv)
    band = banded.band
    consumption = sites.list.column(
        "annual_consumption",
        "Import consumption in a full year",
        "kWh",
        BANDING,
        "The model scales it down for a part year. It is ignored in band 0.",
        NOT_NEGATIVE,
        usual=sizes(1000, 3e9),
    )

    def in_band(title: str, unit: str, about: str, by_site: Table) -> Table:
        return table(title, unit, BANDING, about, total_where(by_site, band, row_number(BANDS)))

    count = in_band(
        "Final demand sites in the band",
        "sites",
        "A site connected for part of the year counts as that fraction.",
        capacity.year_share,
    )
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
        BANDING,
        "The share of a full year's charge that it pays.",
        share * capacity.year_share,
    )
    units = table(
        "Weighted consumption", "kWh", BANDING, "By the same weight.", weight * consumption
    )
    band_units = in_band("Consumption of the band", "kWh", "Weighted.", units)
    band_weight = in_band("Charges paid in the band", "sites", "The sum of the weights.", weight)
    per_unit = ratio(drivers.residual, total(band_units))
    groups = group_bands(BANDS, count, Sharing(per_unit, band_units, band_weight), BANDING)

    def in_group(by_band: Table) -> Expression:
        return total_where(by_band, groups.group, groups.group)

    group_units = table(
        "Consumption of the band's group",
        "kWh",
        BANDING,
        "Over the bands that are joined.",
        in_group(band_units),
    )
    revenue = table(
        "Residual of the band's group",
        "£/year",
        BANDING,
        "In proportion to consumption.",
        drivers.residual * ratio(group_units, total(band_units)),
    )
    group_weight = table(
        "Charges paid in the band's group",
        "sites",
        BANDING,
        "Over the bands that are joined.",
        in_group(band_weight),
    )
    by_kva = table(
        "Residual is shared by capacity",
        "flag",
        AS_PUBLISHED,
        "1 if that is asked for, and the residual is negative.",
        ON_CAPACITY * flag(drivers.residual < 0),
    )
    daily = PENCE_PER_POUND * revenue / DAYS
    rate = table(
        "Residual fixed charge of the band",
        "p/day",
        BANDING,
        "Shared equally among the group's sites. It has no floor.",
        when(equal(by_kva, 1), 0, ratio(daily, group_weight)),
    )
    yearly = table(
        "Residual fixed charge of the band for a year",
        "£/year",
        AS_PUBLISHED,
        "For the Schedule of charges: the daily charge, for every day.",
        rate * (DAYS / PENCE_PER_POUND),
    )
    kva = table(
        "Weighted import capacity",
        "kVA",
        AS_PUBLISHED,
        "By the site's weight.",
        share * capacity.imports,
    )
    band_kva = in_band("Import capacity of the band", "kVA", "Weighted.", kva)
    group_kva = table(
        "Import capacity of the band's group",
        "kVA",
        AS_PUBLISHED,
        "Over the bands that are joined.",
        in_group(band_kva),
    )
    capacity_rate = table(
        "Residual capacity charge of the band",
        "p/kVA/day",
        AS_PUBLISHED,
        "The group's residual over its import capacity, if it is shared that way.",
        when(equal(by_kva, 1), ratio(daily, group_kva), 0),
    )
    about = "Zero for a site that is not final demand."
    charged = table("Band whose charges it pays", "no.", BANDING, about, band)
    charge = table(
        "Residual fixed charge",
        "p/day",
        cite_17_and_18("18.18, 18.21A"),
        about,
        share * of_band(rate, charged),
    )
    on_capacity = table(
        "Residual capacity charge",
        "p/kVA/day",
        AS_PUBLISHED,
        about,
        share * of_band(capacity_rate, charged),
    )
    hours = SUPER_RED_HOURS - sites.hours_absent
    super_red_units = sites.import_capacity * sites.super_red_kw * hours
    checks = (
        Check(
            "The residual is a fixed charge",
            "",
            by_kva,
            "The negative residual comes off capacity charges. That is not in the methodology, so "
            "it needs a direction of the Authority.",
            warning=True,
            on_cover=True,
            problem="The residual is not a fixed charge",
        ),
        oddity(
            "final demand site without import",
            (band > 0) & equal(sites.import_capacity * consumption, 0),
            BANDING,
            "A site in a band has no import capacity or no consumption. It pays the band's charge.",
        ),
        oddity(
            "consumption beyond the site's capacity",
            (band > 0) & (consumption > sites.import_capacity * HOURS_PER_DAY * DAYS),
            BANDING,
            "A site uses more kWh than its capacity can carry, which moves every band's charge.",
        ),
        oddity(
            "consumption below the site's super-red units",
            (band > 0) & (consumption > 0) & (consumption < super_red_units),
            BANDING,
            "A site uses fewer kWh in a year than in the super-red hours. Check the unit (kWh).",
        ),
    )
    return Scaling(
        (*banded.inputs, consumption, ON_CAPACITY),
        {"band_residual_charges": rate, "band_residual_capacity_charges": capacity_rate},
        band=band,
        yearly=yearly,
        bands=(banded, count, groups),
        on_capacity=(on_capacity,),
        on_fixed=(charge,),
        checks=checks,
    )
