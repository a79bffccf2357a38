"""Revenue matching by a fixed charge for each band (¶92 to 95)."""

from modelgen.methodology.band_grouping import Sharing, group_bands
from modelgen.methodology.cdcm.headroom import headroom
from modelgen.methodology.cdcm.pass_through import PassThrough
from modelgen.methodology.cdcm.related_mpans import related_mpan_units
from modelgen.methodology.cdcm.residual import Matching, Residual
from modelgen.methodology.cdcm.unit_adder import floored_unit_adders
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import YES_OR_NO
from modelgen.methodology.tariff_lists import BANDS
from modelgen.methodology.tariffs import FIXED, RATES, UNITS, Band, Tariff, TariffList, Use
from modelgen.tables import (
    Check,
    Expression,
    Member,
    Table,
    cite,
    equal,
    highest,
    input_table,
    lookup,
    lowest,
    maximum,
    minimum,
    positions,
    ratio,
    row_number,
    table,
    total,
    total_where,
    when,
)

_SHARES = cite(16, "92, 92D")
_FLOOR = cite(16, "94–94A")

FLOOR_IN_SURPLUS_ONLY = input_table(
    "floor_in_surplus_only",
    "Fixed charges are floored only in a surplus",
    "flag",
    _FLOOR,
    "1 lets a refund of Step 5 costs make a fixed charge negative in a year of shortfall.",
    YES_OR_NO,
    default=0,
)


def match_by_band(
    tariffs: TariffList, volumes: Volumes, residual: Residual, pass_through: PassThrough
) -> Matching:
    charged_band = positions(
        "Band whose residual charge it pays",
        cite(16, "92A"),
        tariffs.all_the_way,
        BANDS,
        lambda tariff: tariff.band if _pays_residual(tariff) else None,
    )
    counted_band = positions(
        "Band that its units count towards",
        _SHARES,
        tariffs.all_the_way,
        BANDS,
        lambda tariff: tariff.band,
    )
    related = related_mpan_units(tariffs, volumes)
    all_units = table(
        "Units at all rates",
        "MWh",
        _SHARES,
        "Combined volumes.",
        total(volumes.by_tariff[UNITS], over=UNITS),
    )
    band = row_number(BANDS)
    band_units = table(
        "Units that the band's charge falls on",
        "MWh",
        _FLOOR,
        "Without related MPANs, which pay no residual.",
        total_where(volumes.by_tariff[UNITS].renamed(RATES), charged_band, band),
    )
    consumption = table(
        "Consumption of the band",
        "MWh",
        _SHARES,
        "With that of related MPANs.",
        total_where(all_units, counted_band, band) + total_where(related.units, related.band, band),
    )
    sites = table(
        "Final demand sites in the band",
        "sites",
        cite(16, "92, 92B"),
        "Combined MPANs. Unmetered supplies have none.",
        total_where(volumes.by_tariff[FIXED.volume], charged_band, band),
    )
    sharing = Sharing(ratio(residual.amount, total(consumption)), consumption, sites)
    whole_sites = _whole_sites(tariffs, volumes, charged_band)
    groups = group_bands(BANDS, sites, sharing, cite(16, "92B–92C"), whole_sites)

    def grouped(title: str, unit: str, quantity: Table) -> Table:
        about = "Added up over the bands that share a charge; each shows the whole group's."
        summed = total_where(quantity, groups.group, groups.group)
        return table(title, unit, cite(16, "92B"), about, summed)

    group_consumption = grouped("Consumption of the group", "MWh", consumption)
    group_sites = grouped("Sites in the group", "sites", sites)
    share = table(
        "Residual of the group",
        "£/year",
        _SHARES,
        "The residual, shared in proportion to consumption.",
        residual.amount * ratio(group_consumption, total(consumption)),
    )
    per_penny = table(
        "Revenue from 1p/MPAN/day",
        "£/year",
        cite(16, "92"),
        "On the sites of the group, for the whole year.",
        group_sites * residual.pounds[FIXED],
    )
    unfloored = table(
        "Fixed charge before the floor",
        "p/MPAN/day",
        cite(16, "92"),
        "The group's residual, shared equally among its sites.",
        ratio(share, per_penny),
    )
    full_fixed = table(
        "Fixed charge with the Step 5 adders",
        "p/MPAN/day",
        _FLOOR,
        "The most that a surplus can take off.",
        residual.unmatched[FIXED] + pass_through.inside_floor,
    )
    pair = _tariffs_of_each_band(tariffs)
    lowest_fixed = _lower("Lowest fixed charge in the band", "p/MPAN/day", full_fixed, pair)
    no_floor = equal(FLOOR_IN_SURPLUS_ONLY, 1) & (residual.amount >= 0)
    fixed_charge = table(
        "Residual fixed charge",
        "p/MPAN/day",
        _FLOOR,
        "Held where it would take a fixed charge in the band below zero.",
        when(equal(per_penny, 0), 0, when(no_floor, unfloored, maximum(unfloored, -lowest_fixed))),
    )
    rest = table(
        "Residual left for unit rates",
        "£/year",
        cite(16, "92D, 94"),
        "What the floor holds back, or all of it where there are no sites.",
        when(equal(per_penny, 0), share, (unfloored - fixed_charge) * per_penny),
    )
    solved = floored_unit_adders(
        rest,
        _lower("Lowest unit rates in the band", "p/kWh", residual.unmatched[RATES], pair),
        grouped("Units that the group's charge falls on", "MWh", band_units),
        over=RATES,
    )
    unmatched = table(
        "Unmatched residual, once for each group",
        "£/year",
        _FLOOR,
        "Shown against the group's lowest band.",
        when(equal(groups.group, band), solved.unmatched, 0),
    )
    most = table(
        "Most that the group can return",
        "£/year",
        _FLOOR,
        "With its lowest fixed charge and unit rates all at zero.",
        lowest_fixed * per_penny + solved.most,
    )
    limits = table(
        "Surplus at which the group has returned it",
        "£/year",
        _FLOOR,
        "The whole surplus, of which that is the group's share. One with no units sets no limit.",
        ratio(most * total(consumption), group_consumption, total(most)),
    )
    limit = when(equal(FLOOR_IN_SURPLUS_ONLY, 1), maximum(lowest(limits), 0), lowest(limits))
    by_tariff = "That of the tariff's band."
    return Matching(
        table(
            "Residual fixed charge by tariff",
            "p/MPAN/day",
            cite(16, "92A"),
            by_tariff,
            lookup(fixed_charge, row=charged_band),
            applies=lambda tariff: _pays_residual(tariff) and tariff.has(FIXED),
        ),
        table(
            "Residual unit rates by tariff",
            "p/kWh",
            cite(16, "92A"),
            by_tariff,
            lookup(solved.adders, row=charged_band),
            applies=_pays_residual,
        ),
        headroom(residual.amount, limit, unmatched),
        (related.check, *groups.checks, _floor_in_shortfall(residual, rest, per_penny)),
    )


def _floor_in_shortfall(residual: Residual, rest: Table, per_penny: Table) -> Check:
    about = "What the floor adds to the band's fixed charge."
    raised = table("Effect of the floor", "p/MPAN/day", _FLOOR, about, ratio(-rest, per_penny))
    return Check(
        "No fixed charge is floored in a shortfall",
        "p/MPAN/day",
        # The highest may be minus zero, which some programs do not count as zero.
        when((residual.amount >= 0) & (highest(raised) > 0), highest(raised), 0),
        "A refund of Step 5 costs would make it negative, so unit rates are cut instead. "
        f"¶94 speaks only of a surplus: set '{FLOOR_IN_SURPLUS_ONLY.title}' to 1 to follow it.",
        warning=True,
        problem="A fixed charge is held at zero in a year of shortfall",
    )


def _whole_sites(tariffs: TariffList, volumes: Volumes, charged_band: Table) -> Table:
    about, mpans = "With each LDNO's site counted as one.", volumes.entered[FIXED.volume]
    on_tariff = total_where(mpans, volumes.parent, row_number(tariffs.all_the_way))
    by_tariff = table("Whole sites on the tariff", "sites", cite(16, "92B"), about, on_tariff)
    in_band = total_where(by_tariff, charged_band, row_number(BANDS))
    return table("Whole sites in the band", "sites", cite(16, "92B"), about, in_band)


def _tariffs_of_each_band(tariffs: TariffList) -> list[Table]:
    """LV and LV Sub tariffs share their bands. Any other band has one tariff, named twice."""

    def payers(band: Band) -> list[Tariff]:
        return [each for each in tariffs.all_the_way if each.band == band and _pays_residual(each)]

    return [
        positions(
            "First tariff in the band", _FLOOR, BANDS, tariffs.all_the_way, lambda b: payers(b)[0]
        ),
        positions(
            "Last tariff in the band", _FLOOR, BANDS, tariffs.all_the_way, lambda b: payers(b)[-1]
        ),
    ]


def _lower(title: str, unit: str, charges: Expression, pair: list[Table]) -> Table:
    about = "Where two tariffs share a band, the one that would reach zero first."
    lower = minimum(*(lookup(charges, row=tariff) for tariff in pair))
    return table(title, unit, _FLOOR, about, lower)


def _pays_residual(tariff: Tariff, *_: Member) -> bool:
    return tariff.band is not None and tariff.user.use is not Use.RELATED_MPAN
