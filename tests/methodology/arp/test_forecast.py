"""How each year's inputs come about, against arithmetic done here."""

import numpy as np
import pytest

from modelgen.inputs.changes import Change, changed
from modelgen.kinds.arp.forecast.periods import time_bands_in
from modelgen.runs.calculation import Run
from modelgen.time_bands import METERED, UNMETERED
from tests.support import arp
from tests.support.cdcm import failures, findings, illustrative_case, value_of, with_given
from tests.support.input_files import faults_of
from tests.support.versions import TRIED_VERSIONS

RPI = "rpi: {2022/23: 9%, 2023/24: 10%, 2024/25: 0, 2025/26: 5%, 2026/27: -2%}\n"
PRICES = np.cumprod([1, 1.1, 1, 1.05, 0.98])


@pytest.mark.parametrize("version", [each.name for each in TRIED_VERSIONS])
def test_the_illustrative_pack_is_complete_and_each_year_is_a_cdcm(version):
    case = arp.illustrative_pack(version)
    run = Run(case)
    assert (run.failures, run.warnings) == ((), ())
    tariffs = arp.tariffs_by_year(case, run.values)
    np.testing.assert_array_equal(tariffs[0], arp.cdcm_tariffs(illustrative_case(version)))
    for index, span in enumerate(arp.spans_of(case)):
        np.testing.assert_array_equal(tariffs[index], arp.cdcm_tariffs(arp.standalone(case, span)))


def test_rpi_and_growth_compound_and_later_years_carry_on_from_a_typed_value(tmp_path):
    case = arp.pack_from(
        tmp_path,
        RPI
        + """forecast:
  other_expenditure:
    follows_rpi: {Direct cost: yes}
    growth: {Direct cost: 1%, Indirect cost: -2%}
  edcm_revenue: {follows_rpi: yes, 2024/25: 1000000}
  eligible_bad_debt: {2025/26: 0}
""",
    )
    years, base = np.arange(5), case.given
    direct, indirect, rates = base["other_expenditure"][:, 0]
    expected = {
        "other_expenditure": [direct * 1.01**years * PRICES, indirect * 0.98**years, [rates] * 5],
        "price_index": [base["price_index"].item() * PRICES],
        "edcm_revenue": [[10.68e6, 10.68e6 * 1.1, 1e6, 1.05e6, 1.05e6 * 0.98]],
        "eligible_bad_debt": [[460e3, 460e3, 460e3, 0, 0]],
        "days": [[365, 366, 365, 365, 365]],
    }
    for key, rows in expected.items():
        np.testing.assert_allclose(arp.input_by_year(case, key)[..., 0].T, rows, rtol=1e-14)


def test_without_time_bands_hours_are_scaled_to_the_days(tmp_path):
    case = arp.pack_from(tmp_path)
    expected = np.outer([1, 366 / 365, 1, 1, 1], case.given["time_band_hours"])
    np.testing.assert_allclose(arp.input_by_year(case, "time_band_hours")[..., 0], expected)


@pytest.mark.parametrize("first", [2000, 2020, 2025, 2030, 2035, 2040, 2045, 2094])
def test_hours_by_formula_equal_a_count_of_half_hours(first):
    case = with_given(arp.illustrative_pack(), charging_year=first)
    for scheme, key in ((METERED, "time_band_hours"), (UNMETERED, "unmetered_time_band_hours")):
        for index, hours in enumerate(arp.input_by_year(case, key)):
            bands = time_bands_in(case.given[f"year_{4 if index >= 3 else 1}_time_bands"])
            assert hours[:, 0].tolist() == list(bands[scheme].hours(first + index).values())


@pytest.mark.parametrize(
    ("row", "column", "value"),
    [
        ("Red 1", "To", 19.5),  # into amber
        ("Red 1", "From", 16.25),
        ("Red 1", "From", 20),
        ("Red 1", "Last weekday", 8),
        ("Red 1", "First day", 1.5),
        ("Red 1", "First day", 31),  # of April
        ("Black 1", "Last month", 5),  # past the end of March
        ("Black 1", "First month", 10),  # into yellow
        ("Red 2", "From", 11),  # and nothing else
    ],
)
def test_an_unsound_period_is_refused(row, column, value):
    change = Change("year_1_time_bands", value, row, column)
    (fault,) = faults_of(changed, arp.illustrative_pack(), [change])
    assert "Year 1: Time bands are sound" in fault.problem


def test_three_observations_are_averaged_and_fewer_leave_the_typed_average(tmp_path):
    def year(span, coincidence, load):
        cells = f"{{Coincidence factor: {coincidence}, Load factor: {load}}}"
        return f"  {span}: {{load_characteristics: {{LV Site Specific: {cells}}}}}\n"

    years = year("2017/18", 0.6, 0.4), year("2018/19", 0.7, ""), year("2019/20", 0.95, 0.5)
    case = arp.pack_from(tmp_path, "observations:\n" + "".join(years))
    expected = np.nan_to_num(case.given["load_characteristics"])
    users = arp.years_of(case)[0].cdcm.customers.load_characteristics.rows
    expected[[each.name for each in users].index("LV Site Specific"), 0] = 0.75
    np.testing.assert_allclose(arp.input_by_year(case, "load_characteristics"), [expected] * 5)
    found = findings(case)
    assert found["Observations come in threes: Load characteristics"].amount == 1
    assert found["Year 1 is the CDCM as typed: Load characteristics"].warning


def test_a_blank_rate_of_return_stays_blank_until_one_is_typed(tmp_path):
    case = arp.pack_from(
        tmp_path,
        """forecast:
  cost_of_capital: {2023/24: {Gearing: 0.5}}
  rate_of_return: {2025/26: 0}
""",
    )
    equity = 0.06 / 0.81
    geared = [round(share * 0.0185 + (1 - share) * equity, 4) for share in (0.65, 0.5, 0.5)]
    rates = [value_of(case, f"Year {n}: Rate of return").item() for n in range(1, 6)]
    assert rates == pytest.approx([*geared, 0, 0])
    exported = [arp.standalone(case, span).given["rate_of_return"] for span in arp.spans_of(case)]
    np.testing.assert_array_equal(np.ravel(exported), [np.nan, np.nan, np.nan, 0, 0])


def test_a_failed_check_is_named_by_its_year(tmp_path):
    case = arp.pack_from(
        tmp_path,
        """forecast:
  time_band_hours: {2024/25: {Red: 5000}}
  power_factor: {growth: 1.5%}
""",
    )
    assert set(failures(case)) == {
        "Year 3: Time bands fill the year",
        "Year 5: Valid input: Power factor of the network model",  # 0.95 × 1.015⁴ > 1
    }


def test_terms_typed_for_a_later_year_replace_a_typed_rate_of_return():
    terms = np.array([[0.6], [0.02], [0.045], [0.25]])
    case = with_given(
        arp.illustrative_pack(),
        rate_of_return=0.05,
        cost_of_capital=np.nan,
        year_3_cost_of_capital=terms,
    )
    rates = [value_of(case, f"Year {n}: Rate of return").item() for n in range(1, 6)]
    assert rates == pytest.approx([0.05, 0.05, *[0.6 * 0.02 + 0.4 * 0.045 / 0.75] * 3])
    assert not findings(case)
    np.testing.assert_array_equal(
        arp.tariffs_by_year(case)[3], arp.cdcm_tariffs(arp.standalone(case, "2025/26"))
    )


def bands_from(span, red, amber):
    rest = "{days: Every day, green: all other times}"
    rows = f"{{days: Weekdays, red: {red}, amber: {amber}}}, {rest}"
    return f"  {span}: {{metered: [{rows}]}}\n"


def test_a_doubtful_forecast_is_warned_of(tmp_path):
    doubtful = arp.pack_from(
        tmp_path,
        """typical_consumption: {Domestic Aggregated with Residual: {Rate 1 units: 2900}}
forecast:
  base_revenue: {follows_rpi: yes}
  rate_of_return: {growth: 1%}
  edcm_revenue: {growth: 0.5}
  volumes: {growth: {MPANs: 1%, Reactive power units: -0.5}}
  supplier_of_last_resort: {2024/25: 0}
  time_band_hours: {2026/27: {Red: 790, Amber: 2733.5, Green: 5236.5}}
time_bands:
"""
        + bands_from("2023/24", "15:00 to 19:00", "07:30 to 15:00; 19:00 to 21:00")
        + bands_from("2024/25", "15:00 to 19:00", "07:30 to 15:00; 19:00 to 21:00")
        + bands_from("2025/26", "16:00 to 20:00", "07:30 to 16:00; 20:00 to 21:00"),
    )
    hours, flat = "Hours in each time band", findings(arp.pack_from(tmp_path))
    assert "A one-off has a forecast: Correction factor" in flat
    assert set(flat) - set(findings(doubtful)) == {
        "A one-off has a forecast: Supplier of last resort costs"
    }
    assert set(findings(doubtful)) - set(flat) == {
        "Base revenue follows inflation once",
        "There is a value to grow: Rate of return, if typed",
        "Growth is gradual: EDCM and interconnector revenue",
        "Growth is gradual: Volume forecasts for the charging year",
        "Typical units are typed for every rate",
        f"Year 5: Hours are those of the time bands: {hours}",
        *(f"Year {n}: Volumes follow a change of time bands: {hours}" for n in (2, 4, 5)),
    }


def test_an_rpi_forecast_that_moves_nothing_is_warned_of():
    assert "Some input follows inflation" in findings(
        with_given(arp.illustrative_pack(), rpi_links=0)
    )


def test_one_period_typed_for_a_later_year_does_not_pass_for_the_whole_set():
    pack = arp.illustrative_pack()
    red_only = np.full_like(pack.given["year_1_time_bands"], np.nan)
    red_only[0] = pack.given["year_1_time_bands"][0]
    case = with_given(pack, year_2_time_bands=red_only)
    assert failures(case)["Every band has hours: Hours in each time band"].amount == 2
