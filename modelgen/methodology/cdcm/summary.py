"""The CDCM on one page: where the revenue comes from, and who pays it."""

from collections.abc import Callable

from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.customer_inputs import CustomerInputs
from modelgen.methodology.cdcm.last_year import LAST_YEAR_SHEET, LastYear, last_year
from modelgen.methodology.cdcm.net_revenue import IN_EDCM, OVER_RECOVERY, ROUNDED, NetRevenue
from modelgen.methodology.cdcm.residual import Matching, Residual
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import POUNDS_PER_MILLION
from modelgen.methodology.millions import MILLIONS, in_millions
from modelgen.methodology.tariffs import COMPONENTS, FIXED, RATES, UNITS, Tariff, TariffList, Use
from modelgen.tables import (
    UNCITED,
    Chart,
    Expression,
    Member,
    Summary,
    Table,
    across,
    bridge,
    cite,
    count,
    down,
    line,
    positions,
    ratio,
    row_number,
    stack,
    statement,
    table,
    total,
    total_where,
    when,
)

_MATCHING = cite(16, "89–91")
_SHORT_NAMES = (
    *("Red or black", "Amber or yellow", "Green"),
    *("Fixed", "Capacity", "Exceeded capacity", "Reactive"),
)
_CHARGES = across("Charge", map(Member, _SHORT_NAMES))
_COMPARED = Member("All that are compared", is_total=True)
_ALL_CHARGES = Member("All charges")


def cdcm_summary(
    tariffs: TariffList,
    customers: CustomerInputs,
    volumes: Volumes,
    allowed: AllowedRevenue,
    residual: Residual,
    matching: Matching,
    net: NetRevenue,
) -> Summary:
    steps, groups = _steps(allowed, residual, net), _by_group(tariffs, net)
    residuals = _residual_paid(tariffs, volumes, residual, matching)
    last = last_year(tariffs, customers, residual, net)
    who_pays = Chart(
        "Who pays, and through which charges",
        groups,
        _CHARGES.members,
        "stacked bar",
        colours=("red", "amber", "green"),
    )
    rows = (
        (steps, bridge("From allowed revenue to charges", steps)),
        (groups,),
        (_changes(tariffs, last), who_pays),
        (_household(tariffs, customers, residual, net, last), _headroom(residual, matching)),
        (residuals, Chart("Who pays the residual", residuals, shape="bar")),
    )
    return Summary("CDCM summary", rows)


def _steps(allowed: AllowedRevenue, residual: Residual, net: NetRevenue) -> Table:
    raised, over = net.summary[ROUNDED], net.summary[OVER_RECOVERY]
    before = residual.adjusted - residual.amount
    figures = (
        ("Allowed revenue, CDCM and EDCM", allowed.with_edcm, True),
        ("Less EDCM revenue", allowed.target - allowed.with_edcm, False),
        ("CDCM target revenue", allowed.target, True),
        ("Less adders on the EDCM's LDNO tariffs", -net.summary[IN_EDCM], False),
        ("Over-recovery", over, False),
        ("Revenue from tariffs", raised, True),
        ("Less the residual", -residual.amount, False),
        ("Less adders and over-recovery", residual.adjusted - raised, False),
        ("Revenue before matching", before, True),
    )
    return in_millions(
        "From allowed revenue to charges",
        _MATCHING,
        "Charges before matching reflect costs. The residual makes up the rest.",
        figures,
    )


def _group_of(tariff: Tariff) -> Member:
    user = tariff.user
    if tariff.boundary:
        return Member("LDNOs")
    if user.use is Use.SITE_SPECIFIC:
        return Member("Site specific")
    others = {Use.GENERATION: "Generation", Use.UNMETERED: "Unmetered"}
    return Member(others.get(user.use, "Domestic" if user.domestic else "Other non-domestic"))


def _by_group(tariffs: TariffList, net: NetRevenue) -> Table:
    groups = down("Customer group", dict.fromkeys(map(_group_of, tariffs.published)))
    group = positions("Customer group", _MATCHING, tariffs.published, groups, _group_of)
    sources = (_CHARGES, net.by_component.renamed(_CHARGES)), (_ALL_CHARGES, net.by_tariff)
    return stack(
        "Revenue by customer group and by charge",
        MILLIONS,
        _MATCHING,
        "From rounded tariffs. Credits to generation are negative.",
        [
            (place, total_where(source, group, row_number(groups)) / POUNDS_PER_MILLION)
            for place, source in sources
        ],
        rows=groups,
        columns=across("Charge", [*_CHARGES, _ALL_CHARGES]),
        totalled=True,
    )


def _changes(tariffs: TariffList, last: LastYear) -> Table:
    rows = tariffs.all_the_way
    groups = down("Customer group", dict.fromkeys(map(_group_of, rows)))
    group = positions("Customer group, all the way", UNCITED, rows, groups, _group_of)
    with_total = down("Customer group", (*groups, _COMPARED))

    def by_group(title: str, by_tariff: Table) -> Table:
        parts = (
            (groups, total_where(by_tariff, group, row_number(groups))),
            (_COMPARED, total(by_tariff)),
        )
        return stack(title, "£/year", UNCITED, "Without LDNOs.", parts, rows=with_total)

    before = by_group("Revenue at last year's tariffs, by group", last.revenue)
    change = by_group("Change in revenue, by group", last.change)
    parts = {
        Member("Last year's", unit=MILLIONS): before / POUNDS_PER_MILLION,
        Member("Change", unit=MILLIONS): change / POUNDS_PER_MILLION,
        Member("Relative", unit="%"): ratio(change, before),
    }
    return stack(
        "Change on last year's tariffs",
        "",
        UNCITED,
        f"Both on this year's volumes. Empty until '{LAST_YEAR_SHEET}' is filled in.",
        parts.items(),
        rows=with_total,
        columns=across("Measure", parts),
    )


def _household(
    tariffs: TariffList,
    customers: CustomerInputs,
    residual: Residual,
    net: NetRevenue,
    last: LastYear,
) -> Table:
    home = next(each for each in tariffs.all_the_way if each.user.domestic and each.has(FIXED))
    volumes = customers.volumes.renamed(COMPONENTS)
    charges = {x: name for x, name in zip(COMPONENTS, _SHORT_NAMES, strict=True) if home.has(x)}

    def bill(title: str, paid: Callable[[Member], Expression], in_all: Table) -> Table:
        lines = [line(name, ratio(paid(x), volumes[home, FIXED])) for x, name in charges.items()]
        lines.append(line("Bill", ratio(in_all[home], volumes[home, FIXED]), is_total=True))
        return statement(title, "£/year", _MATCHING, f"For each MPAN on {home.name}.", lines)

    now = bill(
        "The household's bill at this year's tariff",
        lambda charge: net.by_component.renamed(COMPONENTS)[home, charge],
        net.by_tariff,
    )
    each_charge = table(
        "Domestic revenue at last year's tariff",
        "£/year",
        UNCITED,
        "On this year's volumes and days.",
        last.tariffs[home] * volumes[home] * residual.pounds,
    )
    before = bill(
        "The household's bill at last year's tariff",
        lambda charge: each_charge[charge],
        last.revenue,
    )
    parts = {
        Member("This year"): now,
        Member("Last year"): before,
        Member("Change"): when(count(last.tariffs[home]) > 0, now - before, 0),
    }
    return stack(
        "The average household's bill",
        "£/year",
        _MATCHING,
        "Both years' tariffs, on this year's use.",
        parts.items(),
        rows=now.rows,
        columns=across("Tariff", parts),
    )


def _headroom(residual: Residual, matching: Matching) -> Table:
    room = matching.headroom
    figures = (
        ("Residual", residual.amount, False),
        ("Largest surplus that can be returned", room.amount - residual.amount, False),
        ("Headroom", room.amount, True),
        ("Revenue to defer", room.deferral, False),
    )
    return in_millions(
        "Headroom before matching fails",
        room.amount.citation,
        "How far the target can fall.",
        figures,
    )


def _residual_paid(
    tariffs: TariffList, volumes: Volumes, residual: Residual, matching: Matching
) -> Table:
    """By band, or by customer group in the model versions that have no bands."""
    pounds, sold = residual.pounds, volumes.by_tariff
    on_units = table(
        "Residual paid through unit rates",
        "£/year",
        _MATCHING,
        "What matching adds to them, on combined volumes.",
        total(matching.unit_rates, sold[UNITS].renamed(RATES), pounds[RATES], over=RATES),
    )
    by_tariff = table(
        "Residual paid by each tariff",
        "£/year",
        _MATCHING,
        "Through its fixed charge and its unit rates.",
        matching.fixed * sold[FIXED.volume] * pounds[FIXED] + on_units,
    )
    is_banded = any(each.band for each in tariffs.all_the_way)

    def payer(tariff: Tariff) -> Member:
        if not is_banded:
            return _group_of(tariff)
        return Member(tariff.band.name if tariff.band else "Tariffs in no band")

    names = dict.fromkeys(map(payer, sorted(tariffs.all_the_way, key=lambda each: not each.band)))
    payers = down("Band" if is_banded else "Customer group", names)
    place = positions("Payer of the residual", _MATCHING, tariffs.all_the_way, payers, payer)
    return table(
        f"Residual by {payers.name.lower()}",
        MILLIONS,
        _MATCHING,
        "LDNOs' customers are counted with their all-the-way tariffs.",
        total_where(by_tariff, place, row_number(payers)) / POUNDS_PER_MILLION,
        totalled=True,
    )
