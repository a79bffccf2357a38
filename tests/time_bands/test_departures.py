"""Time bands that Schedule 16, ¶41 does not allow."""

import numpy as np
import pytest

from modelgen.kinds.arp.forecast.periods import add_time_bands
from modelgen.methodology.arp.periods import ENTERED, PERIODS, TERMS
from modelgen.methodology.arp.time_bands import time_bands
from modelgen.methodology.arp.years import FIRST
from modelgen.parsing.draft import Draft, Place
from modelgen.tables import Values
from modelgen.time_bands import from_mapping
from tests.support.commands import modelgen

REST = {"days": "Every day", "green": "all other times"}


@pytest.mark.parametrize(
    ("scheme", "band", "days", "rule"),
    [
        ("metered", "red", "Monday to Friday", ""),
        ("metered", "red", "Monday to Friday, November to February", "throughout the year"),
        ("metered", "red", "Monday to Thursday", "from Monday to Friday"),
        ("metered", "amber", "Saturday", "on Saturday and Sunday"),
        ("unmetered", "black", "Monday to Friday, November to February", ""),
        ("unmetered", "black", "Monday to Thursday, November to February", "from Monday to Friday"),
    ],
)
def test_departures_are_warned_of(scheme, band, days, rule):
    bands = from_mapping({scheme: [{"days": days, band: "16:00 to 19:00"}, REST]})
    (table,) = bands.values()
    assert [rule in each for each in table.departures()] == [True] * bool(rule)
    pack, entered = Draft("arp", "pack.yaml"), ENTERED[FIRST]
    add_time_bands(pack, FIRST, bands, Place("pack.yaml", 7))
    periods = np.array([entry.value for entry in pack.entries]).reshape(-1, len(TERMS))
    rows = [[row.name for row in PERIODS].index(x.labels[0]) for x in pack.entries[:: len(TERMS)]]
    given = {entered.key: np.full(entered.shape, np.nan), "charging_year": np.array([[2023.0]])}
    given[entered.key][rows] = periods
    check = next(x for x in time_bands().checks if x.title.endswith("as the schedule allows"))
    assert bool(check.amount.compute(Values(given)).item()) == bool(rule)


def test_the_schedule_warns_of_a_seasonal_red_band(tmp_path):
    bands = tmp_path / "bands.yaml"
    bands.write_text(
        "format: 1\nmetered:\n- {days: 'Monday to Friday, Nov to Feb', red: 16:00 to 19:00}\n"
        "- {days: Every day, green: all other times}\n"
    )
    result = modelgen("schedule", "-o", tmp_path / "new.xlsx", "--time-bands", bands)
    assert "must apply throughout the year (Schedule 16, ¶41)" in result.stderr
