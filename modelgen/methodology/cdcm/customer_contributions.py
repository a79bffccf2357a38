"""The share of assets that each tariff's customers have already paid for (¶29 to 31)."""

from modelgen.methodology.cdcm.inputs import CONTRIBUTIONS, SUPPLIES, SUPPLY_TYPES
from modelgen.methodology.cdcm.load_and_losses import reaches
from modelgen.methodology.levels import GSP
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import Table, cite, lookup, positions, table


def customer_contributions(tariffs: TariffList) -> Table:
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
        lookup(CONTRIBUTIONS, row=supply),
        applies=lambda user, level: level != GSP and reaches(user, level),
    )
