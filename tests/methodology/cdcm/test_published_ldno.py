"""The LDNO steps of the CDCM and the EDCM turn each published Annex 1 into its Annex 4.

Annex 1 and the adders are published rounded, so the steps run on the least and on the most that
they can have been. Each published LDNO charge must lie between the two results.
"""

from decimal import Decimal
from functools import cache

import numpy as np
import pytest

from modelgen.inputs.checking import empty_table
from modelgen.methodology.cdcm.customer_inputs import DISCOUNT_TYPES
from modelgen.methodology.cdcm.model import define_cdcm
from modelgen.methodology.cdcm.pass_through import BAD_DEBT_ADDER, LAST_RESORT_ADDER, pays
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.edcm import versions as edcm_versions
from modelgen.methodology.edcm.model import define_edcm
from modelgen.methodology.edcm.structure import Structure
from modelgen.methodology.ldno_boundaries import BOUNDARIES, END_USER_CLASSES
from modelgen.methodology.model_versions import version_named
from modelgen.methodology.tariffs import COMPONENTS, FIXED
from modelgen.parsing.tariff_names import tariff_key
from modelgen.tables import Values, rewire
from tests.support.published import published_rows
from tests.support.shared import AREAS, needs_reference

pytestmark = needs_reference

HALF_A_PLACE = np.array([0.5 * 10.0**-each.decimals for each in COMPONENTS])
ADDERS = {
    "supplier_of_last_resort": LAST_RESORT_ADDER,
    "excess_supplier_of_last_resort": LAST_RESORT_ADDER,
    "eligible_bad_debt": BAD_DEBT_ADDER,
}
# Their published annexes disagree with each other.
INCONSISTENT = {
    "2025-26": {"WPD-SWales", "WPD-SWest"},
    "2027-28": {"ENWL", "SPEN-SPD", "SPEN-SPM"},
}


@cache
def implied_discounts():
    return {
        (row["year"], row["area"], row["use"], row["boundary"], row["end_user"]): (
            float(row["lowest"]) + float(row["highest"])
        )
        / 2
        for row in published_rows("implied_discounts.csv")
    }


def adders(year, area, tariffs, side):
    (row,) = (each for each in published_rows(f"adders/{year}.csv") if each["area"] == area)
    total = np.zeros((len(tariffs), 1))
    for key, adder in ADDERS.items():
        if row[key] and float(row[key]):
            places = max(2, -Decimal(row[key]).as_tuple().exponent)
            amount = float(row[key]) + side * 0.5 * 10.0**-places
            total += [[amount * pays(each.user, adder)] for each in tariffs]
    return total


def charges(published, tariffs):
    rows = (published[tariff_key(each.name)] for each in tariffs)
    return np.array([[float(row[each.key] or 0) for each in COMPONENTS] for row in rows])


def count_misfits(year, area):
    """How many LDNO tariffs there are, and how many of their charges are out of reach."""
    version = version_named(year)
    cdcm = define_cdcm(VERSIONS[version])
    edcm = define_edcm(edcm_versions.VERSIONS[version], Structure())
    taken, tariffs = edcm.from_cdcm, VERSIONS[version].tariffs.all_the_way
    # The EDCM's inputs for them stand in for the CDCM's matched tariffs and adders.
    swaps = {cdcm.matched: taken.tariffs, cdcm.pass_through.adder: taken.adder}
    tables = rewire([cdcm.tariffs], swaps)[cdcm.tariffs], edcm.ldno.tariffs
    published = {tariff_key(x["tariff"]): x for x in published_rows(f"tariffs/{year}/{area}.csv")}
    implied = implied_discounts()
    low_levels = (each.name.removeprefix("LDNO ").removesuffix(" user") for each in DISCOUNT_TYPES)
    discounts = (
        [[implied[year, area, "CDCM", *each.split(": ")]] for each in low_levels],
        [
            [implied[year, area, "EDCM", b.name, c.name] for c in END_USER_CLASSES]
            for b in BOUNDARIES
        ],
    )
    count = misfits = 0
    for table, model, discount in zip(tables, (cdcm.model, edcm.model), discounts, strict=True):
        bounds = []
        for side in (-1, 1):
            adder = adders(year, area, tariffs, side)
            matched = charges(published, tariffs) + side * HALF_A_PLACE
            matched[:, [COMPONENTS.index(FIXED)]] -= adder
            given = {each.key: empty_table(each) for each in model.inputs} | {
                taken.tariffs.key: matched,
                taken.adder.key: adder,
                "ldno_discounts": np.array(discount),
            }
            bounds.append(Values(given)[table])
        due = table.applies & [[bool(each.boundary)] for each in table.rows]
        expected = charges(published, table.rows)
        count += due.any(axis=1).sum()
        misfits += (due & ~((bounds[0] <= expected) & (expected <= bounds[1]))).sum()
    return count, misfits


@pytest.mark.parametrize("year", ["2023-24", "2024-25", "2025-26", "2026-27", "2027-28"])
def test_annex_4_follows_from_annex_1_wherever_the_two_agree(year):
    found = {area: count_misfits(year, area) for area in AREAS}
    assert {count for count, _ in found.values()} == {190}
    assert {area for area, (_, misfits) in found.items() if misfits} == INCONSISTENT.get(
        year, set()
    )
