"""The CDCM on one page: where the revenue comes from, and who pays it."""

from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.customer_inputs import CustomerInputs
from modelgen.methodology.cdcm.net_revenue import IN_EDCM, OVER_RECOVERY, ROUNDED, NetRevenue
from modelgen.methodology.cdcm.residual import Matching, Residual
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import POUNDS_PER_MILLION
from modelgen.methodology.tariffs import COMPONENTS, FIXED, RATES, UNITS, Tariff, TariffList, Use
from modelgen.tables import (
    Chart,
    Member,
    Summary,
    Table,
    across,
    bridge,
    cite,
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
)

_MATCHING = cite(16, "89–91")
_MILLIONS = "£m/year"
_SHORT_NAMES = "Red or black", "Amber or yellow", "Green", "Fixed", "Capacity", "Exceeded capacity"
_CHARGES = across("Charge", map(Member, (*_SHORT_NAMES, "Reactive")))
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
        (_household(tariffs, customers, net), who_pays),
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
    return statement(
        "From allowed revenue to charges",
        _MILLIONS,
        _MATCHING,
        "Charges before matching reflect costs. The residual makes up the rest.",
        (
            line(label, figure / POUNDS_PER_MILLION, is_total=is_total)
            for label, figure, is_total in figures
        ),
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
        _MILLIONS,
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


def _household(tariffs: TariffList, customers: CustomerInputs, net: NetRevenue) -> Table:
    home = next(each for each in tariffs.all_the_way if each.user.domestic and each.has(FIXED))
    paid, homes = net.by_component.renamed(COMPONENTS), customers.volumes[home, FIXED.volume]
    charges = [each for each in COMPONENTS if home.has(each)]
    return statement(
        "The average household's bill",
        "£/year",
        _MATCHING,
        f"For each MPAN on {home.name}.",
        [
            *(
                line(_CHARGES.members[COMPONENTS.index(each)].name, ratio(paid[home, each], homes))
                for each in charges
            ),
            line("Bill", net.per_mpan[home], is_total=True),
        ],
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
        _MILLIONS,
        _MATCHING,
        "LDNOs' customers are counted with their all-the-way tariffs.",
        total_where(by_tariff, place, row_number(payers)) / POUNDS_PER_MILLION,
        totalled=True,
    )
