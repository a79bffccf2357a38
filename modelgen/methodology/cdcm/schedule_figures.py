"""What a Schedule of charges shows of the CDCM, beside its tariffs."""

from typing import NamedTuple

from modelgen.methodology.cdcm.pass_through import LAST_RESORT_ADDER, PassThrough, pays
from modelgen.methodology.cdcm.residual import Matching, Residual
from modelgen.methodology.tariffs import FIXED, TariffList
from modelgen.tables import AS_PUBLISHED, Table, table


class ScheduleFigures(NamedTuple):
    yearly_residual: Table | None  # in the model versions that have bands
    ordinary_last_resort: Table | None  # in those that have an excess adder


def schedule_figures(
    tariffs: TariffList, residual: Residual, matching: Matching, adders: PassThrough
) -> ScheduleFigures:
    yearly = ordinary = None
    if any(each.band for each in tariffs.all_the_way):
        yearly = table(
            "Residual fixed charge for a year",
            "£/year",
            AS_PUBLISHED,
            "For the Schedule of charges: what matching adds for one MPAN, over every day.",
            matching.fixed * residual.pounds[FIXED],
            applies=lambda tariff: tariff.has(FIXED),
        )
    if adders.excess is not None:
        ordinary = table(
            "Supplier of last resort adder without the excess",
            "p/MPAN/day",
            AS_PUBLISHED,
            "For Annex 7 of the Schedule of charges, where the excess has its own column.",
            adders.by_tariff[LAST_RESORT_ADDER] - adders.excess,
            applies=lambda tariff: pays(tariff.user, LAST_RESORT_ADDER),
        )
    return ScheduleFigures(yearly, ordinary)
