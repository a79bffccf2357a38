"""Revenue matching by one p/kWh adder on all demand, as ¶92 and ¶94 stood before 2022/23."""

from modelgen.methodology.cdcm.headroom import headroom
from modelgen.methodology.cdcm.pass_through import PassThrough
from modelgen.methodology.cdcm.residual import Matching, Residual
from modelgen.methodology.cdcm.unit_adder import floored_unit_adders
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.tariffs import RATES, UNITS, Tariff, TariffList
from modelgen.tables import Member, cite, fixed, table


def match_on_units(
    tariffs: TariffList, volumes: Volumes, residual: Residual, pass_through: PassThrough
) -> Matching:
    rates = table(
        "Unit rates that are matched",
        "p/kWh",
        cite(16, "92, 95"),
        "Those of demand, except storage import.",
        residual.unmatched[RATES],
        applies=_is_matched,
    )
    units = table(
        "Units that are matched",
        "MWh",
        cite(16, "92"),
        "Their combined volumes.",
        volumes.by_tariff[UNITS].renamed(RATES),
        applies=_is_matched,
    )
    solved = floored_unit_adders(residual.amount, rates, units, applies=_is_matched)
    no_fixed = fixed(
        "Residual fixed charge",
        "p/MPAN/day",
        cite(16, "92"),
        "This model version matches revenue on unit rates alone.",
        0,
    )
    return Matching(
        no_fixed, solved.adders, headroom(residual.amount, solved.most, solved.unmatched)
    )


def _is_matched(tariff: Tariff, rate: Member) -> bool:
    return tariff.has(rate) and not tariff.user.generation and not tariff.storage
