"""The share of assets that each tariff's customers have already paid for (¶29 to 31)."""

from dataclasses import replace
from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import CONTRIBUTIONS, SUPPLIES, SUPPLY_TYPES
from modelgen.methodology.cdcm.load_and_losses import reaches
from modelgen.methodology.levels import GSP
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import Check, Input, Table, cite, flag, highest, lookup, positions, table


class Contributions(NamedTuple):
    entered: Input
    by_tariff: Table
    checks: tuple[Check, ...] = ()


def contributions_as_entered(tariffs: TariffList) -> Contributions:
    return Contributions(CONTRIBUTIONS, _by_tariff(tariffs, CONTRIBUTIONS))


def contributions_usually_nil(tariffs: TariffList) -> Contributions:
    entered = replace(CONTRIBUTIONS, default=0, about=f"{CONTRIBUTIONS.about} Nil from 2025/26.")
    check = Check(
        "Customer contributions are nil",
        "",
        flag(highest(entered) > 0),
        "Every company's published tariffs from 2025/26 imply that there are none. Those entered "
        "are used, and lower the capacity charges. Set them to 0 unless they are meant.",
        warning=True,
        problem="Customer contributions are not nil",
    )
    return Contributions(entered, _by_tariff(tariffs, entered), (check,))


def _by_tariff(tariffs: TariffList, entered: Input) -> Table:
    supply = positions(
        "Type of supply",
        cite(16, "29"),
        tariffs.users,
        SUPPLY_TYPES,
        lambda user: SUPPLIES[user.supply],
    )
    return table(
        "Customer contributions by tariff",
        "%",
        cite(16, "29–31"),
        "Those of the tariff's type of supply, for generation as for demand.",
        lookup(entered, row=supply),
        applies=lambda user, level: level != GSP and reaches(user, level),
    )
