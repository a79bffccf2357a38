"""Our CDCM and PCDM, through the EDCM's LDNO step, against the tariffs that DNOs published."""

import numpy as np
import pytest

from modelgen.kinds.loading import load_case
from modelgen.methodology.cdcm.pass_through import BAD_DEBT_ADDER, LAST_RESORT_ADDER, pays
from modelgen.methodology.edcm.model import edcm_of
from modelgen.methodology.hand_overs import hand_overs
from modelgen.methodology.model_versions import VERSION_2022
from modelgen.methodology.tariffs import COMPONENTS
from modelgen.tables import Values
from tests.support.cdcm import csv_cells, real_case
from tests.support.pcdm import discounts, real_pcdm
from tests.support.published import PUBLISHED, published_rows
from tests.support.shared import AREAS, needs_reference

pytestmark = needs_reference

BOUNDARIES = tuple(f"LDNO {each}:" for each in ("HVplus", "EHV", "132kV/EHV", "132kV", "0000"))


def published_adders(area, tariffs):
    (row,) = (row for row in published_rows("adders/2022-23.csv") if row.pop("area") == area)
    last_resort, excess, bad_debt = (float(text or 0) for text in row.values())
    adders = {LAST_RESORT_ADDER: last_resort + excess, BAD_DEBT_ADDER: bad_debt}
    return np.array([[sum(x * pays(each.user, k) for k, x in adders.items())] for each in tariffs])


def ldno_tariffs(area, any_edcm):
    """No site affects these tariffs, so the illustrative sites stand in for the real ones."""
    edcm = edcm_of(any_edcm.model)
    senders = {"cdcm": real_case("2022-23", area), "pcdm": real_pcdm("2022-23", area)}
    values = {kind: Values(case.given) for kind, case in senders.items()}
    given = dict(any_edcm.given)
    for each in hand_overs(VERSION_2022, any_edcm.model.options):
        if each.receiver == "edcm":
            given[each.input.key] = each.sent(values[each.sender])
    given[edcm.from_cdcm.adder.key] = published_adders(area, edcm.from_cdcm.adder.rows)
    table, found = edcm.ldno.tariffs, Values(given)
    charges = {
        (table.rows.members[row].name, COMPONENTS.members[column].key): found[table][row, column]
        for row, column in np.argwhere(table.applies)
    }
    return charges, np.count_nonzero(found[edcm.ldno.unrounded])


def test_all_but_two_published_charges_for_hvplus_to_0000_are_equal():
    """Zeros are compared too. Some schedules leave them blank."""
    any_edcm, compared, not_zero, differing = load_case("edcm"), 0, 0, {}
    for area in AREAS:
        ours, count = ldno_tariffs(area, any_edcm)
        published = csv_cells(PUBLISHED / "tariffs/2022-23" / f"{area}.csv")
        compared, not_zero = compared + len(ours), not_zero + count
        for cell in {*ours, *(each for each in published if each[0].startswith(BOUNDARIES))}:
            if gap := ours.get(cell, 0) - published.get(cell, 0):
                differing[area, *cell] = round(gap, 3)
    assert (compared, not_zero) == (11_270, 10_527)
    # This company published its excess supplier of last resort adder rounded, as 9.35.
    assert differing == {
        ("ENWL", f"LDNO {boundary}: Domestic Aggregated with Residual", "fixed"): -0.01
        for boundary in ("132kV/EHV", "132kV")
    }


@pytest.mark.parametrize("area", AREAS)
def test_cdcm_discounts_are_those_that_the_company_entered_in_its_cdcm(area):
    ours = list(discounts(real_pcdm("2022-23", area)).values())[:4]
    entered = real_case("2022-23", area).given["ldno_discounts"][:, 0]
    assert ours == pytest.approx(entered, rel=0, abs=3e-7)
