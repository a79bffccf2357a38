"""Supplier of last resort and bad debt costs, which the CDCM's adders recover (¶16.6, 25.3)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.pass_through import ADDERS, LAST_RESORT_ADDER, pays
from modelgen.methodology.edcm.inputs import FOR_LDNOS
from modelgen.methodology.edcm.pasted_charges import adders_match_costs
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import ANY_NUMBER, Check, Input, equal, flag, input_table, sizes, total


class PassThrough(NamedTuple):
    """The inputs for costs that the CDCM's adders recover. Each is None in a version without it."""

    costs: Input | None = None
    adders: Input | None = None
    checks: tuple[Check, ...] = ()


def no_pass_through(tariffs: TariffList) -> PassThrough:
    return PassThrough()


def passed_through_by_adders(tariffs: TariffList) -> PassThrough:
    costs = input_table(
        "pass_through_costs",
        "Costs that the CDCM passes through",
        "£/year",
        cite_17_and_18("16.6"),
        "They are part of allowed revenue, but EDCM sites pay none of them.",
        ANY_NUMBER,
        columns=ADDERS,
        usual=sizes(1e4, 5e7, {LAST_RESORT_ADDER.name: (2e4, 5e8)}),
    )
    adders = input_table(
        "cdcm_fixed_charge_adders",
        "CDCM fixed charge adders",
        "p/MPAN/day",
        cite_17_and_18("25.3–25.4"),
        "For supplier of last resort and bad debt costs together, unrounded.",
        ANY_NUMBER,
        sheet=FOR_LDNOS,
        rows=tariffs.all_the_way,
        applies=lambda tariff: any(pays(tariff.user, adder) for adder in ADDERS),
        default=0,
        usual=sizes(0, 30),
    )
    check = Check(
        "The LDNO tariffs have the adders that are due",
        "",
        flag((total(costs, costs) > 0) & equal(total(adders, adders), 0)),
        "There are costs to pass through but no adders are given, so the fixed charges of the "
        "LDNO tariffs lack those of paragraphs 25.3 and 25.4. Enter them from the CDCM.",
        warning=True,
        on_cover=True,
        problem="The LDNO tariffs lack adders that are due",
    )
    return PassThrough(costs, adders, (check, adders_match_costs(adders, costs)))
