"""Parts of months, sites, de-energised days and profiles, against arithmetic done here."""

import pytest

from tests.support.billing import HEADINGS, charges, meter_lines

DOMESTIC, SITE = "Domestic Aggregated with Residual", "LV Site Specific Band 1"
JUNE = "2023-06-01T00:00+01:00"


@pytest.mark.parametrize("second_peak", [150, 120, 1])
def test_the_parts_of_a_month_pay_its_exceeded_capacity_once(bill, second_peak):
    peaks = {2 * 48: (150, 0, 0, 0), 20 * 48: (second_peak, 0, 0, 0)}
    month = meter_lines("2024-01-01T00:00Z", 31 * 48, unusual=peaks)
    parts = [
        charges(bill(SITE, month, "--capacity", 100, *days))["Exceeded capacity 2024-01"]
        for days in (("--to", "2024-01-15"), ("--from", "2024-01-16"))
    ]
    assert parts == [(200 * 15, 210), (200 * 16, 224)]


def test_both_readings_for_a_grid_code_site(bill):
    month = meter_lines(JUNE, 30 * 48, unusual={9: (100, 0, 50, 0)})
    charged = bill("Hill Farm", month, "--capacity", 80, "--grid-code")
    exempt = bill("Hill Farm", month, "--capacity", 80, "--grid-code-exempt")
    assert "£90.00 is charged for exceeded import capacity" in charged.stderr  # 120 × 30 × 2.5p
    assert charges(charged)["Total"][1] - charges(exempt)["Total"][1] == pytest.approx(90)


def test_the_rebate_is_for_sites_that_generate(bill):
    terms = ("--capacity", 10, "--rebate-capacity", 1, "--rebate-unplanned", 600)
    day = meter_lines(JUNE, 48)
    assert "is for generation" in bill("=Works", day, *terms).stderr
    assert charges(bill("Hill Farm", day, *terms))["Network unavailability rebate"][1] == -20


def test_several_mpans_as_one_site(bill):
    first = [f"1000000000011,{x}" for x in meter_lines(JUNE, 48, unusual={3: (40, 0, 0, 0)})]
    second = [f"1000000000022,{x}" for x in meter_lines(JUNE, 48, unusual={3: (30, 0, 0, 0)})]

    def site(lines, *options):
        return bill(SITE, lines, "--capacity", 100, *options, headings=f"MPAN,{HEADINGS}")

    found = charges(site(first + second, "--one-site"))
    assert (found["Fixed"][0], found["Capacity"][0], found["Red units"][0]) == (1, 100, 12)
    assert found["Exceeded capacity 2023-06"][0] == 2 * (40 + 30) - 100
    assert charges(site(first + second, "--mpan", "1000000000022"))["Red units"][0] == 6
    short = site(first + second[:-1], "--one-site")
    assert (short.exit_code, "Gap in import_kwh of 1000000000022" in short.stderr) == (1, True)


@pytest.mark.parametrize(("last", "warned"), [("2023-06-03", False), ("2023-06-04", True)])
def test_de_energised_days(bill, last, warned):
    lines = meter_lines(JUNE, 48) + meter_lines("2023-06-04T00:00+01:00", 48)
    result = bill(SITE, lines, "--capacity", 100, "--de-energised", "2023-06-02", last)
    found = charges(result)
    assert (result.exit_code, found["Fixed"][0], found["Capacity"][0]) == (0, 2, 200)
    assert ("advances on 2023-06-04" in result.stderr) == warned


def test_profile_settled_consumption(bill):
    profile = meter_lines(JUNE, 48, (0.001,), {33: (0.003,)})
    terms = ("--profiled-kwh", 500, "--mpan-count", 40)
    found = charges(bill(DOMESTIC, profile, *terms, headings="start,Profile coefficient"))
    units = [found[f"{band} units"][0] for band in ("Red", "Amber", "Green")]
    assert (units, found["Fixed"]) == ([80, 180, 240], (40, 8))
    assert "own half hours" in bill(SITE, meter_lines(JUNE, 48), *terms).stderr


def test_the_highest_export_is_reported(bill):
    lines = meter_lines(JUNE, 48, (0, 5, 0, 0), {7: (0, 30, 0, 40), 8: (9, 0, 900, 0)})
    assert "highest export is 100.0 kVA" in bill("HV Generation Site Specific", lines).stderr


def test_options_that_say_what_a_file_means(bill):
    lines = meter_lines("2023-06-01T00:30+01:00", 48, (2,))
    options = ("--column", "At=timestamp", "--column", "Load=value", "--readings", "import kW")
    result = bill(DOMESTIC, lines, *options, "--stamps", "end", headings="At,Load")
    assert charges(result)["Total"][1] == 1.28
    assert "a direction and a unit" in bill(DOMESTIC, lines, "--readings", "import").stderr
