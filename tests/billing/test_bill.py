"""Bills against arithmetic done here. The rates are those of tests/support/billing.py."""

import math
import random
from datetime import UTC, datetime, timedelta

import pytest

from tests.support.billing import charges, meter_lines, starts, write_schedule

DOMESTIC, SITE = "Domestic Aggregated with Residual", "LV Site Specific Band 1"
GENERATION = "HV Generation Site Specific"
JUNE, FEBRUARY = "2023-06-01T00:00+01:00", "2024-02-01T00:00Z"


def test_the_printed_bill(bill):
    result = bill(DOMESTIC, meter_lines(JUNE, 48))
    assert result.exit_code == 0
    assert result.stdout.splitlines() == [
        "charge,quantity,unit,rate,pounds",
        "Red units,6,kWh,10,0.60",
        "Amber units,18,kWh,2,0.36",
        "Green units,24,kWh,0.5,0.12",
        "Fixed,1,days,20,0.20",
        "Total,,,,1.28",
    ]


@pytest.mark.parametrize(
    ("midnight", "half_hours", "amber"),
    [("2023-10-29T00:00+01:00", 50, 4), ("2024-03-31T00:00Z", 46, 0)],
)
def test_the_days_when_the_clocks_change(bill, midnight, half_hours, amber):
    # On Sundays amber is 01:00 to 02:00: the hour that comes twice, or never.
    result = bill(DOMESTIC, meter_lines(midnight, half_hours, (100, 0, 0, 0)))
    assert (result.exit_code, "Warning" in result.stderr) == (0, False)
    found = charges(result)
    assert (found["Amber units"], found["Green units"]) == ((amber * 100, amber * 2), (4600, 23))
    assert found["Total"][1] == pytest.approx(amber * 2 + 23 + 0.2)


def test_bands_follow_the_clock_in_summer(bill):
    at_15_utc = {32: (7, 0, 0, 0)}
    assert charges(bill(DOMESTIC, meter_lines(JUNE, 48, (0,) * 4, at_15_utc)))["Red units"][0] == 7


def test_a_leap_february_with_exceeded_capacity(bill):
    leap_day_noon = 28 * 48 + 24
    unusual = {leap_day_noon: (60, 0, 10, 80), 3: (0, 5, 500, 0)}
    found = charges(
        bill(SITE, meter_lines(FEBRUARY, 29 * 48, (10, 0, 3, 0), unusual), "--capacity", 150)
    )
    assert found["Red units"] == (21 * 6 * 10, 100.80)
    assert found["Fixed"] == (29, 87)
    assert found["Capacity"] == (150 * 29, 130.50)
    # 2 × √(60² + 80²) = 200 kVA. The 500 kVArh came with no import, so it does not count.
    assert found["Exceeded capacity 2024-02"] == (50 * 29, 101.50)
    assert found["Reactive power"] == (80 - 0.33 * 60, 0.15)


def test_a_whole_year_of_random_readings(bill):
    chance = random.Random(16)
    summer = datetime(2023, 10, 29, 1, tzinfo=UTC), datetime(2024, 3, 31, 1, tzinfo=UTC)
    lines, peaks = [], {}
    pence = 366 * (300 + 3 * 290)
    for start in starts("2023-04-01T00:00+01:00", 366 * 48):
        kwh, lagging, leading = (chance.randint(0, 1100) / 10 for _ in range(3))
        lines.append(f"{start.isoformat()},{kwh},1,{lagging},{leading}")
        clock = start + timedelta(hours=not summer[0] <= start < summer[1])
        if clock.weekday() < 5:
            pence += kwh * (8 if 16 <= clock.hour < 19 else 1 if 7 <= clock.hour < 16 else 0.1)
        else:
            pence += kwh * (1 if clock.hour == 1 else 0.1)
        if kwh:
            pence += 0.25 * max(max(lagging, leading) - 0.33 * kwh, 0)
            kva = 2 * math.hypot(kwh, max(lagging, leading))
            peaks[clock.month] = max(peaks.get(clock.month, 0), kva)
    days = dict(enumerate([31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31], start=1))
    pence += sum(7 * max(kva - 290, 0) * days[month] for month, kva in peaks.items())
    result = bill(SITE, lines, "--capacity", 290)
    found = charges(result)
    assert (result.exit_code, len(found)) == (0, 6 + 12 + 1)
    assert found["Total"][1] == pytest.approx(pence / 100, abs=0.005 * 18)  # each line is rounded


def test_a_breach_belongs_to_its_month_by_the_clock(bill):
    first_of_july = {30 * 48: (100, 0, 0, 0)}  # still 30 June in UTC
    result = bill(SITE, meter_lines(JUNE, 31 * 48, unusual=first_of_july), "--capacity", 150)
    exceeded = {name: row for name, row in charges(result).items() if "Exceeded" in name}
    assert exceeded == {"Exceeded capacity 2023-07": (50, 3.50)}
    assert "the 1 of 31 days of July 2023" in result.stderr


def test_unmetered_bands_are_seasonal(bill):
    found = charges(bill("Unmetered Supplies", meter_lines("2023-10-31T00:00Z", 96)))
    assert found == {
        "Black units": (6, 1.80),
        "Yellow units": (6, 0.18),
        "Green units": (84, 1.68),
        "Total": (0, 3.66),
    }


def test_generation_is_credited_on_export(bill):
    found = charges(bill(GENERATION, meter_lines(JUNE, 48, (3, 100, 0, 43), {0: (3, 0, 0, 900)})))
    assert found["Red units"] == (600, -30)
    assert found["Reactive power"] == (47 * 10, 0.47)
    assert found["Total"][1] == pytest.approx(-30 - 9 - 1.15 + 0.60 + 0.47)


def test_an_empty_rate_is_zero_but_a_single_rate_is_for_all_times(bill):
    day = meter_lines(JUNE, 48)
    assert (
        charges(bill("ldno hv: domestic aggregated or CT with residual", day))["Total"][1] == 0.42
    )
    assert charges(bill("Domestic Unrestricted", day))["Units"] == (48, 1.20)


EHV_READINGS = meter_lines(
    FEBRUARY, 29 * 48, (10, 100, 0, 0), {0: (30, 0, 40, 0), 1: (0, 300, 0, 400)}
)
EHV_TERMS = ("--capacity", 80, "--export-capacity", 800)


def test_an_ehv_site(bill):
    found = charges(bill("hill farm", EHV_READINGS, *EHV_TERMS, "--exempt-export-capacity", 200))
    assert found.pop("Total")[1] == pytest.approx(sum(pounds for _, pounds in found.values()))
    assert found == {
        "Import super-red units": (21 * 4 * 10, 12.60),
        "Import fixed": (29, 14.50),
        "Import capacity": (80 * 29, 46.40),
        "Import exceeded capacity 2024-02": (20 * 29, 14.50),
        "Export super-red units": (21 * 4 * 100, -168),
        "Export fixed": (29, 203),
        "Export capacity": (600 * 29, 8.70),
        "Export exceeded capacity 2024-02": (200 * 29, 3.48),
    }


def test_the_grid_code_takes_out_reactive_flows_only(bill):
    terms = ("--capacity", 80, "--export-capacity", 500, "--grid-code")
    found = charges(bill("Hill Farm", EHV_READINGS, *terms))
    assert "Import exceeded capacity 2024-02" not in found
    assert found["Export exceeded capacity 2024-02"][0] == (600 - 500) * 29


def test_an_idle_side_without_its_capacity_is_left_out_aloud(bill):
    result = bill("Hill Farm", meter_lines(JUNE, 48), "--capacity", 100)
    assert charges(result)["Total"][1] == 2.50
    assert "export charges are left out" in result.stderr


@pytest.mark.parametrize(
    ("megawatts", "unplanned", "planned", "baseline", "pounds"),
    [(5, 300, 240, 60, -60), (1, 150, 0, 0, -5), (1, 149, 0, 0, 0), (5, 10, 0, 500, 0)],
)
def test_the_rebate(bill, megawatts, unplanned, planned, baseline, pounds):
    options = ("--rebate-capacity", megawatts, "--rebate-unplanned", unplanned)
    options += ("--rebate-planned", planned, "--rebate-baseline", baseline)
    found = charges(bill(GENERATION, meter_lines(JUNE, 48), *options))
    assert found["Network unavailability rebate"][1] == pounds
    assert found["Total"][1] == pytest.approx(0.60 + pounds)


DAY = meter_lines(JUNE, 48)


@pytest.mark.parametrize(
    ("lines", "message", "kwh"),
    [
        (DAY[:2] + DAY[4:], "2 half hours (2023-06-01 01:00 BST to 2023-06-01 02:00 BST)", 46),
        (meter_lines(JUNE, 48, unusual={5: ("", 0, 0, 0)}), "Gap in import_kwh", 47),
        (DAY + DAY[:1], "Duplicate", 48),
        (meter_lines("2023-03-31T00:00+01:00", 96), "Outside the schedule's charging year", 48),
    ],
)
def test_flawed_readings_are_billed_and_reported(bill, lines, message, kwh):
    result = bill(DOMESTIC, lines)
    found = charges(result)
    assert (result.exit_code, found["Fixed"][0]) == (1, 1)
    assert message in result.stderr
    assert sum(quantity for name, (quantity, _) in found.items() if "units" in name) == kwh


@pytest.mark.parametrize("blank_day", [0, 1])
def test_blank_readings_at_either_end_are_a_gap(bill, blank_day):
    blanks = dict.fromkeys(range(48 * blank_day, 48 * blank_day + 48), ("",) * 4)
    by_half_hour = bill(DOMESTIC, meter_lines(JUNE, 96, unusual=blanks))
    days = [f"2023-06-0{day + 1}" + ("," if day == blank_day else ",1") * 48 for day in (0, 1)]
    headings = ",".join(["date", *map(str, range(1, 49))])
    by_day = bill(DOMESTIC, days, "--time-zone", "Europe/London", headings=headings)
    for result in (by_half_hour, by_day):
        assert (result.exit_code, charges(result)["Fixed"][0]) == (1, 2)
        assert "billed as nothing: 48 half hours" in result.stderr


def test_what_has_no_effect_is_reported(bill):
    assert "--export-capacity is not used" in bill("=Works", DAY, *EHV_TERMS).stderr
    assert "is empty or zero" in bill("LDNO HV: LV Generation", DAY).stderr


def test_choosing_the_days(bill):
    two_utc_days = meter_lines("2023-06-01T00:00Z", 96)
    loose = bill(DOMESTIC, two_utc_days)
    assert (loose.exit_code, charges(loose)["Fixed"][0]) == (0, 3)
    assert "only part of 2023-06-03" in loose.stderr
    exact = bill(DOMESTIC, two_utc_days, "--from", "2023-06-02", "--to", "2023-06-02")
    assert (exact.exit_code, charges(exact)["Total"][1]) == (0, 1.28)
    assert bill(DOMESTIC, two_utc_days, "--from", "2023-06-01").exit_code == 1


def test_absent_reactive_columns_are_reported(bill):
    lines = [line.removesuffix(",0,0,0") for line in DAY]
    result = bill(SITE, lines, "--capacity", 10, headings="start,import_kwh")
    assert "no import_kvarh or export_kvarh readings" in result.stderr


@pytest.mark.parametrize(
    ("tariff", "lines", "options", "message"),
    [
        (SITE, DAY, (), "with --capacity"),
        (SITE, DAY, ("--capacity", "nan"), "not a number"),
        (SITE, DAY, ("--capacity", -1), "not from 0"),
        ("LV Site Specific", DAY, (), "Did you mean 'LV Site Specific Band 1'"),
        ("Domestic Two Rate", DAY, (), "two rates"),
        ("Hill Farm", EHV_READINGS, EHV_TERMS[:2], "with --export-capacity"),
        ("Hill Farm", DAY, (*EHV_TERMS, "--exempt-export-capacity", 801), "cannot be more"),
        (DOMESTIC, DAY, ("--grid-code",), "not an EHV site"),
        (DOMESTIC, DAY, ("--rebate-capacity", 1), "above 1,000 volts"),
        (GENERATION, DAY, ("--rebate-planned", 1), "--rebate-capacity"),
        (GENERATION, DAY, ("--rebate-capacity", 1, "--rebate-planned", 6e5), "over a year"),
        (DOMESTIC, DAY, ("--to", "2024-04-01"), "outside"),
        (DOMESTIC, meter_lines("2022-06-01T00:00Z", 48), (), "none is in the schedule's"),
        (DOMESTIC, DAY + meter_lines(JUNE, 1, (2, 0, 0, 0)), (), "meter.csv:50"),
    ],
)
def test_refusals(bill, tariff, lines, options, message):
    result = bill(tariff, lines, *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_time_bands_from_another_file(bill, schedule, tmp_path):
    bare = write_schedule(tmp_path / "bare.xlsx", bands={})
    assert "Give them with --time-bands" in bill(DOMESTIC, DAY, on=bare).stderr
    assert charges(bill(DOMESTIC, DAY, "--time-bands", schedule, on=bare))["Total"][1] == 1.28
    own = tmp_path / "bands.yaml"
    own.write_text("format: 1\nmetered:\n- days: Every day\n  red: 00:00 to 24:00\n")
    assert charges(bill(DOMESTIC, DAY, "--time-bands", own))["Red units"][0] == 48
