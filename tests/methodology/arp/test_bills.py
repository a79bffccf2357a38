"""Typical bills, against arithmetic done here on the printed tariffs."""

import numpy as np
import pytest

from modelgen.inputs.changes import Change, changed
from modelgen.runs.calculation import Run
from tests.support import arp
from tests.support.cdcm import with_given

HOME = "Domestic Aggregated with Residual"


def rows_of(case, name):
    return {row[0]: row[1:] for row in Run(case).listing(name).rows}


@pytest.mark.parametrize("version", ["2020-21", "2022-23"])
def test_every_bill_is_the_tariff_on_average_consumption(version):
    pack = arp.illustrative_pack(version)
    case = with_given(pack, typical_consumption=np.nan)
    bills, charges = rows_of(case, "Typical_Bills"), iter(Run(case).listing().rows)
    for index, span in enumerate(arp.spans_of(case)):
        given = arp.standalone(case, span).given
        days = given["days"].item()
        for *units, mpans, capacity, exceeded, reactive in np.nan_to_num(given["volumes"]):
            year, name, *rates = next(charges)
            *unit_rates, fixed, on_capacity, on_exceeded, on_reactive = (x or 0 for x in rates)
            pence = 1000 * (np.dot(units, unit_rates) + reactive * on_reactive)
            pence += days * (mpans * fixed + capacity * on_capacity + exceeded * on_exceeded)
            customers = sum(units) if rates[3] is None else mpans
            assert year == span
            assert bills[name][index] == pytest.approx(pence / 100 / customers, rel=1e-12)
    for row in bills.values():
        steps = np.diff(row[:5])
        assert row[5:13] == pytest.approx([*steps, *steps / np.abs(row[:4])])


def test_typed_consumption_replaces_the_average_even_if_it_is_zero():
    typed = {"Rate 1 units": 300, "Rate 2 units": 0, "Rate 3 units": 1500}
    changes = [Change("typical_consumption", kwh, HOME, rate) for rate, kwh in typed.items()]
    case = changed(arp.illustrative_pack(), changes)
    red, _, green, fixed = arp.tariffs_by_year(case)[:, 0, :4].T
    days = np.array([365, 366, 365, 365, 365])
    expected = (300 * red + 1500 * green + days * fixed) / 100
    row = rows_of(case, "Typical_Bills")[HOME]
    assert row[:5] == pytest.approx(expected)
    assert row[-2:] == (1800, "Typed")


def test_a_tariff_with_too_few_customers_for_an_average_says_so():
    name, unused = "LDNO LV: Non-Domestic Aggregated Band 2", "HV Generation Site Specific"
    columns = "Rate 1 units", "Rate 2 units", "Rate 3 units", "MPANs"
    changes = [Change("year_2_volumes", 0, unused, each) for each in columns]
    case = changed(arp.illustrative_pack(), [*changes, Change("volumes", 0.01, name, "MPANs")])
    bills = rows_of(case, "Typical_Bills")
    row, parent = (list(bills).index(x) for x in (name, name.removeprefix("LDNO LV: ")))
    *units, mpans = case.given["volumes"][parent, :4]
    *rates, fixed = arp.tariffs_by_year(case)[0, row, :4]
    assert bills[name][0] == pytest.approx(10 * np.dot(units, rates) / mpans + 3.65 * fixed)
    assert [bills[each][-1] for each in (name, unused, HOME, "Unmetered Supplies")] == [
        *("All-the-way average", "No units: type them", "Average MPAN", "Per MWh")
    ]


@pytest.mark.parametrize("version", ["2020-21", "2021-22", "2022-23"])
def test_the_household_breakdowns_add_up(version):
    case = arp.illustrative_pack(version)
    lines = {name: np.array(row, float) for name, row in rows_of(case, "Household_Bill").items()}

    def added(start):
        return sum(row for name, row in lines.items() if name.startswith(start))

    bill = arp.result(case, "Typical_Bills")[0]
    for total in (lines["Household bill"], added("Made of"), added("Paid in")):
        assert total == pytest.approx(bill)
    assert added("Due to")[1:] == pytest.approx(np.diff(bill))
    assert np.abs(lines["Made of: rounding"]).max() < 0.05


def test_a_change_is_put_down_to_its_cause(tmp_path):
    text = "forecast: {correction_factor: {2025/26: 3e7}, supplier_of_last_resort: {2026/27: 0}}"
    case = arp.pack_from(tmp_path, text)
    lines = rows_of(case, "Household_Bill")
    moved = {
        year: [name for name, row in lines.items() if "Due" in name and abs(row[year - 1]) > 0.05]
        for year in (4, 5)
    }
    assert moved == {4: ["Due to: residual"], 5: ["Due to: pass-through"]}


def test_tariff_changes_are_differences():
    case = arp.illustrative_pack()
    changes = [[x or 0 for x in row[2:]] for row in Run(case).listing("Tariff_Changes").rows]
    expected = np.diff(arp.tariffs_by_year(case), axis=0).reshape(-1, 7)
    np.testing.assert_allclose(changes, expected, atol=1e-9)
